//! The kernel rule: `c * p = q1 * T1(p1) + ... + qk * Tk(pk)`.
//!
//! This module checks the identity. Which `c` may be cancelled and which `q` are allowed depends on where solutions
//! live, so each kind of statement adds those conditions itself.

use std::sync::OnceLock;

use crate::algebra::{Plain, PolynomialSum};
use crate::budget::Budget;
use crate::format::{Combination, Polynomial, Ring, Step};
use crate::parallel;
use crate::refusal::{Checked, Refusal, each, require};

/// A ring whose names have been admitted, and the work left.
#[derive(Clone, Copy)]
pub(crate) struct Kernel<'a> {
    pub ring: &'a Ring,
    pub budget: &'a Budget,
}

/// An admitted polynomial that steps may cite, with its faster form once that has been asked for.
pub(crate) struct Premise<'a>(&'a Polynomial, OnceLock<Option<Plain>>);

pub(crate) fn premises<'a>(polynomials: &[&'a Polynomial]) -> Vec<Premise<'a>> {
    polynomials.iter().map(|polynomial| Premise(polynomial, OnceLock::new())).collect()
}

impl<'a> Kernel<'a> {
    pub fn new(ring: &'a Ring, budget: &'a Budget) -> Checked<Self> {
        ring.admit_names()?;
        Ok(Self { ring, budget })
    }

    /// Checks `count` items that do not depend on one another, on several threads. A refusal names the item.
    pub fn each_apart<T: Send>(
        self,
        name: &str,
        count: usize,
        check: impl Fn(Kernel<'_>, usize) -> Checked<T> + Sync,
    ) -> Checked<Vec<T>> {
        let (ring, left) = (self.ring, self.budget.left());
        let charged = |budget: &mut Budget, index| {
            let before = budget.left();
            let value = check(Kernel { ring, budget }, index).map_err(|refusal| refusal.at(name, index))?;
            Ok((value, before - budget.left()))
        };
        let results = parallel::map(count, || Budget::of(left), charged)?;
        results.into_iter().map(|(value, work)| self.budget.spend(work).map(|()| value)).collect()
    }

    /// The sum of the steps.
    pub fn sum<'s>(
        self,
        steps: impl IntoIterator<Item = &'s Step>,
        premises: &[Premise<'_>],
    ) -> Checked<PolynomialSum> {
        self.sum_over(steps.into_iter().map(|step| (step, premises.get(step.0))))
    }

    fn sum_over<'s, 'p>(
        self,
        steps: impl Iterator<Item = (&'s Step, Option<&'p Premise<'p>>)>,
    ) -> Checked<PolynomialSum> {
        let mut sum = PolynomialSum::default();
        each("step", steps, |(step, premise)| {
            let Step(_, operator, coefficient, product) = step;
            let Premise(premise, plain) =
                premise.ok_or_else(|| Refusal::invalid("it uses a premise that is not available"))?;
            self.ring.admit_operator(operator)?;
            self.ring.admit_coefficient(coefficient)?;
            self.ring.admit_product(product)?;
            require(!coefficient.is_zero(), "its cofactor is zero")?;
            if product.is_empty()
                && let Some(premise) = plain.get_or_init(|| Plain::new(premise, self.ring.term_width()))
                && sum.add_plain(coefficient, operator, premise, self.budget)?
            {
                return Ok(());
            }
            self.ring.add_step(&mut sum, step, premise, self.budget)
        })?;
        Ok(sum)
    }

    /// Checks that the multiplier is not zero, and that times `fact` it is the sum of the steps.
    pub fn identity(self, fact: &Polynomial, reason: &Combination, premises: &[Premise<'_>]) -> Checked<()> {
        self.ring.admit(fact)?;
        self.ring.admit_coefficient(&reason.multiplier)?;
        require(!reason.multiplier.is_zero(), "the multiplier is zero")?;
        let opposite = Step(0, vec![0; self.ring.variables.len()], reason.multiplier.negated(), Vec::new());
        let steps = reason.steps.iter().map(|step| (step, premises.get(step.0)));
        let fact = Premise(fact, OnceLock::new());
        let difference = self.sum_over(steps.chain([(&opposite, Some(&fact))]))?;
        require(difference.finish().is_zero(), "the identity does not hold")
    }
}
