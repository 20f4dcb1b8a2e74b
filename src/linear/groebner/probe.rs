//! Coefficients modulo a prime, at a fixed point: enough to tell cheaply that a pair will reduce to zero.
//!
//! The answer is only a guess. The proof reduces every pair that it needs exactly, and so finds a wrong one.

use dashu_int::IBig;

use crate::arithmetic::Poly;

pub(crate) type Residue = u32;

const PRIME: u64 = (1 << 31) - 1;

/// Congruent to the argument and below 2^34, so that a product of residues can be added without overflow.
pub(super) fn folded(value: u64) -> u64 {
    (value & PRIME) + (value >> 31)
}

pub(super) fn reduced(value: u64) -> Residue {
    (value % PRIME) as Residue
}

fn multiply(left: Residue, right: Residue) -> Residue {
    reduced(u64::from(left) * u64::from(right))
}

fn power(base: Residue, exponent: u32) -> Residue {
    (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |result, bit| {
        let square = multiply(result, result);
        if exponent >> bit & 1 == 1 { multiply(square, base) } else { square }
    })
}

/// The residues scaled so that the first is -1, unless it is zero.
pub(super) fn normalised(mut residues: Vec<Residue>) -> Option<Vec<Residue>> {
    let leading = Some(residues[0]).filter(|&leading| leading != 0)?;
    let scale = power(PRIME as Residue - leading, PRIME as u32 - 2);
    residues.iter_mut().for_each(|residue| *residue = multiply(*residue, scale));
    Some(residues)
}

pub(super) fn of_integer(value: &IBig) -> Residue {
    (value % PRIME as i64).rem_euclid(PRIME as i64) as Residue
}

pub(super) fn of_poly(poly: &Poly) -> Residue {
    let point = |symbol: usize| power(48_271, 1_000_003u32.wrapping_mul((symbol as u32 + 7).pow(2)));
    let tables: Vec<Vec<Residue>> = (poly.degrees().into_iter().enumerate())
        .map(|(symbol, degree)| {
            let base = point(symbol);
            std::iter::successors(Some(1), |&last| Some(multiply(last, base))).take(degree as usize + 1).collect()
        })
        .collect();
    let values = poly.terms().iter().map(|(monomial, value)| {
        let factors = monomial.powers().zip(&tables).map(|(power, table)| table[power as usize]);
        u64::from(factors.fold(of_integer(value), multiply))
    });
    reduced(values.sum())
}
