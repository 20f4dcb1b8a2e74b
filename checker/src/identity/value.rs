//! Quotients of polynomials, never reduced, with what is known of their signs.

use std::collections::BTreeMap;

use super::signs::Signs;
use crate::algebra::CoefficientSum;
use crate::budget::Budget;
use crate::format::Coefficient;
use crate::refusal::Checked;

/// The work charged for each unit of weight of a value that is copied or kept, so that the budget bounds memory.
const KEEPING_WORK: usize = 32;

/// At every point under discussion the denominator is not zero, and the quotient has one of the signs.
#[derive(Clone)]
pub(super) struct Value {
    pub above: Coefficient,
    pub below: Coefficient,
    pub signs: Signs,
}

impl Value {
    pub fn whole(above: Coefficient, signs: Signs) -> Self {
        Self { above, below: Coefficient::integer(1), signs }
    }

    pub fn integer(value: i64) -> Self {
        Self::whole(Coefficient::integer(value), Signs::of(&value))
    }

    pub fn charge(&self, budget: &Budget) -> Checked<()> {
        budget.spend(KEEPING_WORK * (self.above.weight() + self.below.weight()))
    }

    pub fn sum(summands: Vec<Self>, budget: &Budget) -> Checked<Self> {
        let (mut total, one) = (Self::integer(0), Coefficient::integer(1));
        let mut by_denominator = BTreeMap::<_, CoefficientSum>::new();
        for Self { above, below, signs } in summands {
            by_denominator.entry(below).or_default().add_product(&above, &one, budget)?;
            total.signs = total.signs.plus(signs);
        }
        for (below, above) in by_denominator {
            let products = [(&total.above, &below), (&above.finish(), &total.below)];
            total.above = Coefficient::sum_of_products(&products, budget)?;
            total.below = total.below.times(&below, budget)?;
        }
        Ok(total)
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Checked<Self> {
        let (above, below) = (self.above.times(&other.above, budget)?, self.below.times(&other.below, budget)?);
        Ok(Self { above, below, signs: self.signs.times(other.signs) })
    }

    /// For a negative exponent the caller has shown that the value is not zero.
    pub fn power(self, exponent: i64, budget: &Budget) -> Checked<Self> {
        let base = if exponent < 0 { Self { above: self.below, below: self.above, ..self } } else { self };
        let exponent = exponent.unsigned_abs();
        let Some(highest) = exponent.checked_ilog2() else { return Ok(Self::integer(1)) };
        let mut power = base.clone();
        for bit in (0..highest).rev() {
            power = power.times(&power, budget)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(&base, budget)?;
            }
        }
        Ok(Self { signs: base.signs.power(exponent), ..power })
    }

    pub fn equals(&self, other: &Self, budget: &Budget) -> Checked<bool> {
        Ok(self.above.times(&other.below, budget)? == other.above.times(&self.below, budget)?)
    }
}
