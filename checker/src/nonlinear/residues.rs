//! Values at a point modulo a prime below 2^16, ranks of matrices there, and Berlekamp's test for irreducibility.

use std::collections::BTreeMap;

use num_integer::Integer as _;
use num_traits::ToPrimitive;

use super::terms::Term;
use crate::format::{Point, Polynomial};
use crate::kernel::Kernel;
use crate::refusal::{Checked, Refusal, require};

pub(super) struct Residues<'a> {
    kernel: Kernel<'a>,
    prime: u64,
    symbols: &'a [u16],
    terms: BTreeMap<&'a Term, u16>,
}

impl<'a> Residues<'a> {
    pub fn new(kernel: Kernel<'a>, terms: &'a [Vec<i32>], Point(prime, values): &'a Point) -> Checked<Self> {
        require(*prime > 1 && (2..256.min(*prime)).all(|divisor| prime % divisor != 0), "the modulus is not prime")?;
        let count = kernel.ring.symbol_names().count();
        require(values.len() == count + terms.len(), "there is not one residue for each symbol and term")?;
        let (symbols, values) = values.split_at(count);
        let terms = terms.iter().map(Vec::as_slice).zip(values.iter().copied()).collect();
        Ok(Self { kernel, prime: u64::from(*prime), symbols, terms })
    }

    fn times_power(&self, value: u64, base: u16, exponent: u32) -> u64 {
        let square = |power: u64, bit: u32| power * power * u64::from(base).pow(exponent >> bit & 1) % self.prime;
        value * (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, square) % self.prime
    }

    /// The coefficients, lowest first, of a polynomial in one term, with all else at its value.
    pub fn in_term(&self, polynomial: &Polynomial, kept: &Term) -> Checked<Vec<u64>> {
        let mut values = vec![0; self.kernel.degree(polynomial, kept).unsigned_abs() as usize + 1];
        for (product, coefficient) in &polynomial.0 {
            self.kernel.budget.spend(values.len() + product.len() + 16 * coefficient.weight())?;
            let mut value = 0;
            for (powers, integer) in &coefficient.0 {
                let residue = integer.0.mod_floor(&self.prime.into()).to_u64().unwrap_or(0);
                let factors = self.symbols.iter().zip(powers);
                value += factors.fold(residue, |value, (&base, &power)| self.times_power(value, base, power));
                value %= self.prime;
            }
            for (term, power) in self.kernel.powers(product).filter(|(term, _)| *term != kept) {
                let base = self.terms.get(term).ok_or_else(|| Refusal::invalid("a term lies outside the window"))?;
                value = self.times_power(value, *base, power.unsigned_abs());
            }
            let slot = &mut values[self.kernel.power_in(product, kept).unsigned_abs() as usize];
            *slot = (*slot + value) % self.prime;
        }
        Ok(values)
    }

    pub fn value(&self, polynomial: &Polynomial) -> Checked<u64> {
        Ok(self.in_term(polynomial, &[])?[0])
    }

    pub fn rank(&self, mut rows: Vec<Vec<u64>>) -> Checked<usize> {
        let mut rank = 0;
        while let Some(pivot) = rows.pop() {
            self.kernel.budget.spend(rows.len() * pivot.len())?;
            let Some(column) = pivot.iter().position(|&entry| entry != 0) else { continue };
            rank += 1;
            for row in &mut rows {
                let factor = self.prime - row[column];
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(own, other)| *own = (*own * pivot[column] + factor * other) % self.prime);
            }
        }
        Ok(rank)
    }

    /// The quotient ring is a field if the Frobenius map on it is injective and fixes the constants only.
    pub fn is_irreducible(&self, coefficients: &[u64]) -> Checked<bool> {
        let (prime, degree) = (self.prime, coefficients.len() - 1);
        let Ok(leading @ 1..) = u16::try_from(coefficients[degree]) else { return Ok(false) };
        let inverse = self.times_power(1, leading, u32::try_from(prime - 2).unwrap_or(0));
        let mut power: Vec<u64> = (0..degree).map(|position| (position == 0).into()).collect();
        let mut frobenius = Vec::new();
        for _ in 0..degree {
            frobenius.push(power.clone());
            for _ in 0..prime {
                self.kernel.budget.spend(1 + degree / 4)?;
                power.insert(0, 0);
                let excess = prime - power.pop().unwrap_or(0) * inverse % prime;
                power.iter_mut().zip(coefficients).for_each(|(own, other)| *own = (*own + excess * other) % prime);
            }
        }
        let mut moved = frobenius.clone();
        moved.iter_mut().enumerate().for_each(|(position, row)| row[position] = (row[position] + prime - 1) % prime);
        Ok(self.rank(frobenius)? == degree && self.rank(moved)? == degree - 1)
    }
}
