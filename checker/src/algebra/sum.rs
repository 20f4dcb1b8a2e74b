//! Running sums of products, which is nearly all the arithmetic that the checker does.

use std::collections::{BTreeMap, HashMap};

use num_bigint::BigInt;
use num_traits::Zero;

use super::power_of;
use super::words::{Summands, WordSum, digits};
use crate::budget::{Budget, max_monomials};
use crate::format::{Coefficient, Integer, Polynomial, Powers, Product};
use crate::refusal::{Checked, within};

const TOO_MANY: &str = "a sum of too many monomials";
/// Finding a summand's place takes as long as this many products of monomials.
const SUMMAND_WORK: usize = 48;

/// Small numbers as the fields of one, each raised by a quarter of its range. The sum of two such keys has no carries;
/// its fields are the sums of the numbers, raised by half the range.
fn key<T: Copy + Into<i64>>(numbers: &[T], bits: usize) -> Option<u128> {
    let field =
        |index: usize| u128::try_from(numbers.get(index).map_or(0, |&number| number.into()) + (1 << (bits - 2))).ok();
    let append = |key: u128, index| Some(key << bits | field(index).filter(|field| field >> (bits - 1) == 0)?);
    (0..128 / bits).rev().try_fold(0, append).filter(|_| numbers.len() <= 128 / bits)
}

fn numbers(sum_of_keys: u128, bits: usize) -> Vec<i32> {
    let field = |bytes: &[u8]| bytes.iter().rev().fold(0, |field, &byte| field << 8 | i32::from(byte));
    sum_of_keys.to_le_bytes().chunks(bits / 8).map(|bytes| field(bytes) - (1 << (bits - 1))).collect()
}

fn keyed_monomials(coefficient: &Coefficient, bits: usize) -> Option<Vec<(u128, Vec<i64>)>> {
    coefficient.0.iter().map(|(powers, value)| key(powers, bits).zip(digits(&value.0))).collect()
}

/// The sum of several parts, which may hold the same monomials.
#[derive(Default)]
pub(crate) struct CoefficientSum {
    /// By the bits of a field, and by the end of the key, so that the table in use is small enough to be fast.
    keyed: BTreeMap<(usize, u128), WordSum>,
    general: BTreeMap<Powers, BigInt>,
    size: usize,
}

impl CoefficientSum {
    pub fn add_product(&mut self, left: &Coefficient, right: &Coefficient, budget: &Budget) -> Checked<()> {
        budget.spend(left.weight().saturating_mul(right.weight()))?;
        let (short, long) = if left.0.len() < right.0.len() { (left, right) } else { (right, left) };
        let with = |bits| Some((bits, keyed_monomials(short, bits)?, keyed_monomials(long, bits)?));
        let keyed = (short.0.len() * long.0.len() > 8).then(|| with(8).or_else(|| with(16)));
        let Some((bits, rows, mut columns)) = keyed.flatten() else { return self.add_general(left, right, budget) };
        let alike = |a: &(u128, _), b: &(u128, _)| a.0 & 0xffff == b.0 & 0xffff;
        let groups: Vec<_> = columns.chunk_by_mut(alike).map(|group| (group[0].0, Summands::new(group))).collect();
        let mut blocks: Vec<_> = rows.chunk_by(alike).flat_map(|rows| groups.iter().map(move |g| (rows, g))).collect();
        let target = |(rows, (first, _)): &(&[(u128, _)], &(u128, _))| (rows[0].0 + first) & 0xffff;
        blocks.sort_unstable_by_key(target);
        for block @ (rows, (_, summands)) in &blocks {
            let table = self.keyed.entry((bits, target(block))).or_default();
            self.size -= table.size();
            rows.iter().try_for_each(|(raise, factor)| table.add(*raise, factor, summands))?;
            self.size += table.size();
            within(self.size <= max_monomials(), TOO_MANY)?;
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
            within(self.size <= max_monomials(), TOO_MANY)?;
        }
        Ok(())
    }

    pub fn finish(self) -> Coefficient {
        let mut monomials: Vec<_> = self.general.into_iter().map(|(powers, sum)| (powers, Integer(sum))).collect();
        for (&(bits, _), table) in &self.keyed {
            let powers = |key| numbers(key, bits).into_iter().map(i32::unsigned_abs).collect();
            monomials.extend(table.finish().flat_map(|(key, sum)| Coefficient::monomial(powers(key), sum).0));
        }
        monomials.sort();
        monomials.dedup_by(|next, kept| (next.0 == kept.0).then(|| kept.1.0 += &next.1.0).is_some());
        monomials.retain(|(_, sum)| !sum.0.is_zero());
        Coefficient(monomials)
    }
}

/// A sum of single terms with constant coefficients. Every operator only raises its exponents.
pub(crate) struct Plain {
    summands: Summands,
    weight: usize,
}

impl Plain {
    /// `width` is the length of one term. Its key has two bytes for the function, then the exponents.
    pub fn new(polynomial: &Polynomial, width: usize) -> Option<Self> {
        let keyed = |(product, coefficient): &(Product, Coefficient)| match product.as_slice() {
            [function, exponents @ .., 1] if product.len() == width => {
                key(&[&[function / 64, function % 64], exponents].concat(), 8)
                    .zip(digits(&coefficient.as_constant()?.0))
            }
            _ => None,
        };
        let summands = Summands::new(&mut polynomial.0.iter().map(keyed).collect::<Option<Vec<_>>>()?);
        Some(Self { summands, weight: polynomial.0.iter().map(|(_, coefficient)| coefficient.weight()).sum() })
    }
}

/// The sum of two parts, which may hold the same products.
#[derive(Default)]
pub(crate) struct PolynomialSum {
    plain: WordSum,
    /// The length of the plain part's terms.
    width: usize,
    general: HashMap<Product, CoefficientSum>,
    monomials: usize,
}

impl PolynomialSum {
    /// Adds `left * right * product`.
    pub fn add(&mut self, left: &Coefficient, right: &Coefficient, product: &[i32], budget: &Budget) -> Checked<()> {
        budget.spend(SUMMAND_WORK + product.len() / 4)?;
        let sum = self.general.entry(product.to_vec()).or_default();
        self.monomials -= sum.size;
        sum.add_product(left, right, budget)?;
        self.monomials += sum.size;
        within(self.monomials <= max_monomials(), TOO_MANY)
    }

    /// Adds `factor * operator(premise)`, and says so, if the factor is constant and all is small.
    pub fn add_plain(
        &mut self,
        factor: &Coefficient,
        operator: &[i32],
        premise: &Plain,
        budget: &Budget,
    ) -> Checked<bool> {
        let constant = factor.as_constant().and_then(|constant| digits(&constant.0));
        let Some((raise, constant)) = key(&[&[0, 0], operator].concat(), 8).zip(constant) else { return Ok(false) };
        budget.spend(factor.weight().saturating_mul(premise.weight))?;
        self.width = operator.len() + 2;
        self.plain.add(raise, &constant, &premise.summands).map(|()| true)
    }

    pub fn finish(mut self) -> Polynomial {
        for (key, sum) in self.plain.finish() {
            let numbers = numbers(key, 8);
            let term = [&[64 * numbers[0] + numbers[1]], &numbers[2..self.width], &[1]].concat();
            *self.general.entry(term).or_default().general.entry(Vec::new()).or_default() += sum;
        }
        let values = self.general.into_iter().map(|(product, sum)| (product, sum.finish()));
        let mut summands: Vec<_> = values.filter(|(_, value)| !value.is_zero()).collect();
        summands.sort_unstable();
        Polynomial(summands)
    }
}
