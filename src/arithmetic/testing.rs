//! Seeded random polynomials for property tests.

use dashu_int::IBig;
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

use super::{Monomial, Poly};

pub fn holds(cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(8, 2012)).tests(cases).quickcheck(property);
}

pub fn below(source: &mut Gen, bound: u32) -> u32 {
    *source.choose(&(0..bound).collect::<Vec<_>>()).unwrap()
}

/// Small, or near the edge of a machine word, or beyond it.
pub fn integer(source: &mut Gen, large: bool) -> IBig {
    let small = IBig::from(below(source, 9)) - IBig::from(4);
    let bits = *source.choose(&[0, 31, 61, 62, 63, 64, 127, 128, 200]).unwrap();
    match large {
        true if bool::arbitrary(source) => small + (IBig::ONE << bits),
        true => small - (IBig::ONE << bits),
        false => small,
    }
}

pub fn poly(source: &mut Gen, symbols: u32, degree: u32) -> Poly {
    let large = below(source, 3) == 0;
    let terms = (0..=below(source, 6)).map(|_| {
        let powers: Vec<_> = (0..symbols).map(|_| below(source, degree + 1)).collect();
        (Monomial::from_powers(powers), integer(source, large))
    });
    Poly::from_terms(terms.collect())
}

/// Three polynomials in the same symbols: few enough to be dense, or too many to pack into a word.
#[derive(Clone, Debug)]
pub struct Triple(pub Poly, pub Poly, pub Poly);

impl Arbitrary for Triple {
    fn arbitrary(source: &mut Gen) -> Self {
        let (symbols, degree) = *source.choose(&[(1, 4), (2, 2), (3, 2), (5, 2), (9, 1), (40, 2)]).unwrap();
        let [a, b, c] = [(); 3].map(|()| poly(source, symbols, degree));
        Self(a, b, c)
    }
}
