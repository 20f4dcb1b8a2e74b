//! Running sums of products, which is nearly all the arithmetic that the checker does.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use super::power_of;
use super::words::{Factor, WordSum};
use crate::budget::{Budget, MAX_MONOMIALS};
use crate::format::{Coefficient, Integer, Polynomial, Powers, Product};
use crate::refusal::{Checked, within};

const TOO_MANY: &str = "a sum of too many monomials";

/// Small numbers as the bytes of one, each raised by 64. The sum of two such keys has no carries and is not zero; its
/// bytes are the sums of the numbers, raised by 128.
fn key(numbers: impl ExactSizeIterator<Item = i64> + DoubleEndedIterator) -> Option<u128> {
    let padding = (numbers.len() <= 16).then_some(u128::from_le_bytes([64; 16]))?;
    numbers.rev().try_fold(padding, |key, number| {
        (number.abs() < 64).then(|| key << 8 | u128::from((number + 64).unsigned_abs()))
    })
}

fn numbers(sum_of_keys: u128) -> [i32; 16] {
    sum_of_keys.to_le_bytes().map(|byte| i32::from(byte) - 128)
}

/// Summands by their keys.
type Keyed<'a> = Vec<(u128, Factor<'a>)>;

fn keyed_monomials(coefficient: &Coefficient) -> Option<Keyed<'_>> {
    coefficient
        .0
        .iter()
        .map(|(powers, value)| Some((key(powers.iter().map(|&p| p.into()))?, (&value.0).into())))
        .collect()
}

/// The sum of two parts, which may hold the same monomials.
#[derive(Default)]
pub(crate) struct CoefficientSum {
    /// By the powers of the first two symbols, so that the table in use is small enough to be fast.
    keyed: BTreeMap<u128, WordSum>,
    general: BTreeMap<Powers, BigInt>,
    size: usize,
}

impl CoefficientSum {
    pub fn add_product(&mut self, left: &Coefficient, right: &Coefficient, budget: &Budget) -> Checked<()> {
        budget.spend(left.weight().saturating_mul(right.weight()))?;
        let long = left.0.len() * right.0.len() > 4;
        let Some((left, right)) = long.then(|| keyed_monomials(left).zip(keyed_monomials(right))).flatten() else {
            return self.add_general(left, right, budget);
        };
        let alike = |a: &(u128, _), b: &(u128, _)| a.0 & 0xffff == b.0 & 0xffff;
        let groups: Vec<_> = right.chunk_by(alike).collect();
        for (rows, columns) in left.chunk_by(alike).flat_map(|rows| groups.iter().map(move |columns| (rows, columns))) {
            let table = self.keyed.entry((rows[0].0 + columns[0].0) & 0xffff).or_default();
            for &(first, a) in rows {
                self.size -= table.len;
                table.add(first, a, columns);
                self.size += table.len;
                within(self.size <= MAX_MONOMIALS, TOO_MANY)?;
            }
        }
        Ok(())
    }

    fn add_general(&mut self, left: &Coefficient, right: &Coefficient, budget: &Budget) -> Checked<()> {
        for ((first, a), (second, b)) in left.0.iter().flat_map(|row| right.0.iter().map(move |column| (row, column))) {
            budget.spend(4)?;
            let symbols = 0..first.len().max(second.len());
            let powers: Powers = symbols.map(|s| power_of(first, s).saturating_add(power_of(second, s))).collect();
            within(!powers.contains(&u32::MAX), "a power beyond 32 bits")?;
            self.size -= self.general.len();
            *self.general.entry(powers).or_default() += &a.0 * &b.0;
            self.size += self.general.len();
            within(self.size <= MAX_MONOMIALS, TOO_MANY)?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Coefficient {
        for (key, sum) in self.keyed.into_values().flat_map(WordSum::finish) {
            for (powers, Integer(value)) in Coefficient::monomial(numbers(key).map(i32::unsigned_abs).into(), sum).0 {
                *self.general.entry(powers).or_default() += value;
            }
        }
        Coefficient(
            self.general
                .into_iter()
                .filter(|(_, sum)| !sum.is_zero())
                .map(|(powers, sum)| (powers, Integer(sum)))
                .collect(),
        )
    }
}

/// A sum of single terms with constant coefficients. Every operator only raises its exponents.
pub(crate) struct Plain<'a> {
    summands: Keyed<'a>,
    weight: usize,
}

impl<'a> Plain<'a> {
    /// `width` is the length of one term.
    pub fn new(polynomial: &'a Polynomial, width: usize) -> Option<Self> {
        let mut summands = Vec::with_capacity(polynomial.0.len());
        for (product, coefficient) in &polynomial.0 {
            let single = product.len() == width && product[width - 1] == 1;
            let term = key(product.iter().map(|&word| word.into())).filter(|_| single)?;
            summands.push((term, (&coefficient.as_constant()?.0).into()));
        }
        let weight = polynomial.0.iter().map(|(_, coefficient)| coefficient.weight()).sum();
        Some(Self { summands, weight })
    }
}

/// The sum of two parts, which may hold the same products.
#[derive(Default)]
pub(crate) struct PolynomialSum {
    plain: WordSum,
    /// The length of the plain part's terms.
    width: usize,
    general: BTreeMap<Product, CoefficientSum>,
    monomials: usize,
}

impl PolynomialSum {
    /// Adds `left * right * product`.
    pub fn add(&mut self, left: &Coefficient, right: &Coefficient, product: &[i32], budget: &Budget) -> Checked<()> {
        budget.spend(4 + product.len() / 4)?;
        let sum = self.general.entry(product.to_vec()).or_default();
        self.monomials -= sum.size;
        sum.add_product(left, right, budget)?;
        self.monomials += sum.size;
        within(self.monomials <= MAX_MONOMIALS, TOO_MANY)
    }

    /// Adds `factor * operator(premise)`, and says so, if the factor is constant and the operator small.
    pub fn add_plain(
        &mut self,
        factor: &Coefficient,
        operator: &[i32],
        premise: &Plain<'_>,
        budget: &Budget,
    ) -> Checked<bool> {
        let raises: Vec<i64> = [0].iter().chain(operator).map(|&exponent| exponent.into()).collect();
        let Some((raise, constant)) = key(raises.into_iter()).zip(factor.as_constant()) else { return Ok(false) };
        budget.spend(factor.weight().saturating_mul(premise.weight))?;
        self.width = operator.len() + 2;
        self.plain.add(raise, (&constant.0).into(), &premise.summands);
        within(self.plain.len <= MAX_MONOMIALS, TOO_MANY).map(|()| true)
    }

    pub fn finish(mut self) -> Polynomial {
        for (key, sum) in self.plain.finish() {
            *self
                .general
                .entry(numbers(key)[..self.width].to_vec())
                .or_default()
                .general
                .entry(Vec::new())
                .or_default() += sum;
        }
        let values = self.general.into_iter().map(|(product, sum)| (product, sum.finish()));
        Polynomial(values.filter(|(_, value)| !value.is_zero()).collect())
    }
}
