//! The kernel rule: `c * p = q1 * T1(p1) + ... + qk * Tk(pk)`.
//!
//! This module checks the identity. Which `c` may be cancelled and which `q` are allowed depends on where solutions
//! live, so each kind of statement adds those conditions itself.

use crate::algebra::PolynomialSum;
use crate::budget::Budget;
use crate::format::{Combination, Polynomial, Ring, Step};
use crate::refusal::{Checked, each, lookup, require};

/// A ring whose names have been admitted, and the work left.
#[derive(Clone, Copy)]
pub(crate) struct Kernel<'a> {
    pub ring: &'a Ring,
    pub budget: &'a Budget,
}

impl<'a> Kernel<'a> {
    pub fn new(ring: &'a Ring, budget: &'a Budget) -> Checked<Self> {
        ring.admit_names()?;
        Ok(Self { ring, budget })
    }

    /// The sum of the steps over premises that the ring has admitted.
    pub fn sum<'s>(
        self,
        steps: impl IntoIterator<Item = &'s Step>,
        premises: &[&Polynomial],
    ) -> Checked<PolynomialSum> {
        let mut sum = PolynomialSum::default();
        each("step", steps, |step| {
            let Step(position, operator, coefficient, product) = step;
            let premise = lookup(premises, *position, "it uses a premise that is not available")?;
            self.ring.admit_operator(operator)?;
            self.ring.admit_coefficient(coefficient)?;
            self.ring.admit_product(product)?;
            require(!coefficient.is_zero(), "its cofactor is zero")?;
            self.ring.add_step(&mut sum, step, premise, self.budget)
        })?;
        Ok(sum)
    }

    /// Checks that the multiplier is not zero, and that times `fact` it is the sum of the steps.
    pub fn identity(self, fact: &Polynomial, reason: &Combination, premises: &[&Polynomial]) -> Checked<()> {
        self.ring.admit(fact)?;
        self.ring.admit_coefficient(&reason.multiplier)?;
        require(!reason.multiplier.is_zero(), "the multiplier is zero")?;
        let mut difference = self.sum(&reason.steps, premises)?;
        let opposite = reason.multiplier.negated();
        for (product, coefficient) in &fact.0 {
            difference.add(&opposite, coefficient, product, self.budget)?;
        }
        require(difference.finish().is_zero(), "the identity does not hold")
    }
}
