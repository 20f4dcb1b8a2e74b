//! Polynomials with integer coefficients in the variables and parameters.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::CoefficientSum;
use crate::budget::Budget;
use crate::format::{Coefficient, Integer, Powers};
use crate::refusal::Checked;

pub(crate) fn power_of(powers: &[u32], symbol: usize) -> u32 {
    powers.get(symbol).copied().unwrap_or(0)
}

impl Coefficient {
    pub(crate) fn monomial(mut powers: Powers, value: impl Into<BigInt>) -> Self {
        while powers.pop_if(|power| *power == 0).is_some() {}
        let value = value.into();
        Self(if value.is_zero() { Vec::new() } else { vec![(powers, Integer(value))] })
    }

    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Self::monomial(Vec::new(), value)
    }

    /// `value * symbol^power`.
    pub(crate) fn power(symbol: usize, power: u32, value: impl Into<BigInt>) -> Self {
        Self::monomial([vec![0; symbol], vec![power]].concat(), value)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The value of a nonzero constant.
    pub(super) fn as_constant(&self) -> Option<&Integer> {
        if let [(powers, value)] = self.0.as_slice() { powers.is_empty().then_some(value) } else { None }
    }

    pub(crate) fn into_integer(mut self) -> Option<BigInt> {
        let (powers, Integer(value)) = self.0.pop().unwrap_or((Vec::new(), Integer(BigInt::ZERO)));
        powers.is_empty().then_some(value)
    }

    pub(crate) fn degree(&self, symbol: usize) -> u32 {
        self.0.iter().map(|(powers, _)| power_of(powers, symbol)).max().unwrap_or(0)
    }

    /// The size by which work is charged: a product costs the product of its factors' weights.
    pub(crate) fn weight(&self) -> usize {
        self.0.iter().map(|(powers, value)| 1 + powers.len() / 16 + value.0.iter_u64_digits().len() / 8).sum()
    }

    pub(crate) fn negated(&self) -> Self {
        Self(self.0.iter().map(|(powers, value)| (powers.clone(), Integer(-&value.0))).collect())
    }

    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Checked<Self> {
        Self::sum_of_products(&[(self, other)], budget)
    }

    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Checked<Self> {
        let one = Self::integer(1);
        Self::sum_of_products(&[(self, &one), (other, &one)], budget)
    }

    pub(crate) fn sum_of_products(products: &[(&Self, &Self)], budget: &Budget) -> Checked<Self> {
        let mut sum = CoefficientSum::default();
        for (left, right) in products {
            sum.add_product(left, right, budget)?;
        }
        Ok(sum.finish())
    }

    /// Replaces each power `k` of `symbol`, the zeroth included, by `image(k)`.
    pub(crate) fn map_powers(
        &self,
        symbol: usize,
        budget: &Budget,
        image: impl Fn(u32) -> Checked<Self>,
    ) -> Checked<Self> {
        let mut images = std::collections::BTreeMap::new();
        let mut sum = CoefficientSum::default();
        for (powers, Integer(value)) in &self.0 {
            let mut others = powers.clone();
            let power = others.get_mut(symbol).map_or(0, std::mem::take);
            let image = match images.get(&power) {
                Some(known) => known,
                None => images.entry(power).or_insert(image(power)?),
            };
            sum.add_product(&Self::monomial(others, value.clone()), image, budget)?;
        }
        Ok(sum.finish())
    }

    /// Replaces `symbol` by `symbol + distance`, by the binomial theorem.
    pub(crate) fn shifted(&self, symbol: usize, distance: i32, budget: &Budget) -> Checked<Self> {
        self.map_powers(symbol, budget, |power| {
            let mut value = BigInt::one();
            let mut monomials = Vec::new();
            for k in (0..=power).rev() {
                budget.spend(value.iter_u64_digits().len())?;
                monomials.extend(Self::power(symbol, k, value.clone()).0);
                value = value * distance * k / (power - k + 1);
            }
            monomials.reverse();
            Ok(Self(monomials))
        })
    }

    pub(crate) fn derivative(&self, symbol: usize, budget: &Budget) -> Checked<Self> {
        self.map_powers(symbol, budget, |power| Ok(Self::power(symbol, power.saturating_sub(1), power)))
    }
}
