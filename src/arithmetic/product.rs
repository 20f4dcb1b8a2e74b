//! Products of polynomials: in an array where the result fills its box of exponents, else in a hash map.

use std::ops::Mul;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::packing::{Packing, Radix, Unpacked};
use super::{LongSum, Poly};

const MOST_DENSE: u64 = 1 << 22;

/// A running sum of products of integers.
trait Accumulator: Clone + Default {
    type Factor;

    fn factor(value: &IBig) -> Self::Factor;
    fn add_product(&mut self, left: &Self::Factor, right: &Self::Factor);
    fn total(self) -> IBig;
}

impl Accumulator for i128 {
    type Factor = i64;

    fn factor(value: &IBig) -> i64 {
        i64::try_from(value).expect("the lengths were checked")
    }

    fn add_product(&mut self, left: &i64, right: &i64) {
        *self = self.wrapping_add(i128::from(*left) * i128::from(*right));
    }

    fn total(self) -> IBig {
        self.into()
    }
}

impl Accumulator for LongSum {
    type Factor = IBig;

    fn factor(value: &IBig) -> IBig {
        value.clone()
    }

    fn add_product(&mut self, left: &IBig, right: &IBig) {
        self.add_product(left, right);
    }

    fn total(mut self) -> IBig {
        self.take()
    }
}

fn packed<P: Packing, A: Accumulator>(packing: &P, poly: &Poly) -> Vec<(P::Key, A::Factor)> {
    poly.terms().iter().map(|(monomial, value)| (packing.pack(monomial), A::factor(value))).collect()
}

fn unpacked<P: Packing, A: Accumulator>(packing: &P, descending: impl Iterator<Item = (P::Key, A)>) -> Poly {
    let nonzero = descending.map(|(key, sum)| (key, sum.total())).filter(|(_, sum)| !sum.is_zero());
    Poly::from_sorted(nonzero.map(|(key, sum)| (packing.unpack(key), sum)).collect())
}

fn sparse<P: Packing, A: Accumulator>(packing: &P, left: &Poly, right: &Poly) -> Poly {
    let right = packed::<P, A>(packing, right);
    let mut sums = FxHashMap::<P::Key, A>::with_capacity_and_hasher(2 * right.len(), Default::default());
    for (first, a) in &packed::<P, A>(packing, left) {
        for (second, b) in &right {
            sums.entry(P::times(first, second)).or_default().add_product(a, b);
        }
    }
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_unstable_by(|a, b| b.0.cmp(&a.0));
    unpacked(packing, sums.into_iter())
}

fn dense<A: Accumulator>(radix: &Radix, left: &Poly, right: &Poly) -> Poly {
    let right = packed::<Radix, A>(radix, right);
    let mut sums = vec![A::default(); radix.volume as usize];
    for (first, a) in &packed::<Radix, A>(radix, left) {
        for (second, b) in &right {
            sums[(first + second) as usize].add_product(a, b);
        }
    }
    unpacked(radix, sums.into_iter().enumerate().rev().map(|(key, sum)| (key as u64, sum)))
}

fn multiply<A: Accumulator>(left: &Poly, right: &Poly) -> Poly {
    let (mut degrees, others) = (left.degrees(), right.degrees());
    degrees.resize(degrees.len().max(others.len()), 0);
    degrees.iter_mut().zip(others).for_each(|(degree, other)| *degree += other);
    let products = left.terms().len() as u64 * right.terms().len() as u64;
    match Radix::new(&degrees) {
        Some(radix) if radix.volume <= MOST_DENSE.min(4 * products) => dense::<A>(&radix, left, right),
        Some(radix) => sparse::<_, A>(&radix, left, right),
        None => sparse::<_, A>(&Unpacked, left, right),
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: &Poly) -> Poly {
        let (short, long) = if self.terms().len() <= other.terms().len() { (self, other) } else { (other, self) };
        match short.terms() {
            [] => Poly::ZERO,
            [(monomial, value)] => long.times_term(monomial, value),
            [(first, a), (second, b)] => long.times_term(first, a) + long.times_term(second, b),
            terms => {
                let (a, b) = (short.bits(), long.bits());
                if a.max(b) < 63 && a + b + terms.len().ilog2() as usize <= 124 {
                    multiply::<i128>(short, long)
                } else {
                    multiply::<LongSum>(short, long)
                }
            }
        }
    }
}

impl Poly {
    pub fn pow(&self, exponent: u32) -> Poly {
        match exponent {
            0 => Poly::one(),
            1 => self.clone(),
            _ => {
                let half = self.pow(exponent / 2);
                let square = &half * &half;
                if exponent % 2 == 1 { &square * self } else { square }
            }
        }
    }
}
