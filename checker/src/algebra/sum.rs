//! Running sums of products, which is nearly all the arithmetic that the checker does.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::power_of;
use crate::budget::{Budget, MAX_MONOMIALS};
use crate::format::{Coefficient, Integer, Polynomial, Powers, Product};
use crate::refusal::{Checked, within};

/// The standard hasher would take most of the time on these short keys.
#[derive(Default)]
struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, bytes: &[u8]) {
        for word in bytes.as_chunks::<4>().0 {
            let mixed = self.0.rotate_left(26) ^ u64::from(u32::from_le_bytes(*word));
            self.0 = mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        }
    }

    fn finish(&self) -> u64 {
        self.0.rotate_left(26)
    }
}

type Table<K, V> = HashMap<K, V, BuildHasherDefault<WordHasher>>;

/// Applies `change` to the entry for `key`, copying the key only when it is new.
fn update<K, V, R>(table: &mut Table<Vec<K>, V>, key: &[K], change: impl FnOnce(&mut V) -> R) -> R
where
    K: Clone + Eq + std::hash::Hash,
    V: Default,
{
    match table.get_mut(key) {
        Some(value) => change(value),
        None => change(table.entry(key.to_vec()).or_default()),
    }
}

/// The integer `small + large`; products of machine words go to `small` while it has room.
#[derive(Default)]
struct IntegerSum {
    small: i128,
    large: BigInt,
}

impl IntegerSum {
    fn add_product(&mut self, left: &BigInt, right: &BigInt) {
        let words = left.to_i64().zip(right.to_i64());
        match words.and_then(|(a, b)| self.small.checked_add(i128::from(a) * i128::from(b))) {
            Some(sum) => self.small = sum,
            None => self.large += left * right,
        }
    }
}

#[derive(Default)]
pub(crate) struct CoefficientSum {
    constant: IntegerSum,
    monomials: Table<Powers, IntegerSum>,
}

impl CoefficientSum {
    pub fn add_product(&mut self, left: &Coefficient, right: &Coefficient, budget: &Budget) -> Checked<()> {
        budget.spend(left.weight().saturating_mul(right.weight()))?;
        let mut powers = Vec::new();
        for (first, Integer(a)) in &left.0 {
            for (second, Integer(b)) in &right.0 {
                powers.clear();
                for symbol in 0..first.len().max(second.len()) {
                    let power = power_of(first, symbol).saturating_add(power_of(second, symbol));
                    within(power < u32::MAX, "a power beyond 32 bits")?;
                    powers.push(power);
                }
                if powers.is_empty() {
                    self.constant.add_product(a, b);
                } else {
                    update(&mut self.monomials, &powers, |sum| sum.add_product(a, b));
                }
            }
            within(self.monomials.len() <= MAX_MONOMIALS, "a sum of too many monomials")?;
        }
        Ok(())
    }

    pub fn finish(self) -> Coefficient {
        let sums = self.monomials.into_iter().chain([(Vec::new(), self.constant)]);
        let values = sums.map(|(powers, sum)| (powers, Integer(sum.large + sum.small)));
        let mut monomials: Vec<_> = values.filter(|(_, value)| !value.0.is_zero()).collect();
        monomials.sort_unstable();
        Coefficient(monomials)
    }
}

#[derive(Default)]
pub(crate) struct PolynomialSum {
    summands: Table<Product, CoefficientSum>,
    monomials: usize,
}

impl PolynomialSum {
    /// Adds `left * right * product`.
    pub fn add(&mut self, left: &Coefficient, right: &Coefficient, product: &[i32], budget: &Budget) -> Checked<()> {
        budget.spend(product.len() / 16)?;
        self.monomials += update(&mut self.summands, product, |sum| {
            let before = sum.monomials.len();
            sum.add_product(left, right, budget).map(|()| sum.monomials.len() - before)
        })?;
        within(self.monomials + self.summands.len() <= MAX_MONOMIALS, "a sum of too many monomials")
    }

    pub fn finish(self) -> Polynomial {
        let values = self.summands.into_iter().map(|(product, sum)| (product, sum.finish()));
        let mut summands: Vec<_> = values.filter(|(_, value)| !value.is_zero()).collect();
        summands.sort_unstable();
        Polynomial(summands)
    }
}
