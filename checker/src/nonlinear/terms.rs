//! Polynomials as polynomials in their terms. All arguments are admitted, and so are all results.

use std::collections::BTreeSet;

use crate::algebra::PolynomialSum;
use crate::format::{Coefficient, Polynomial, Step};
use crate::kernel::{Kernel, premises};
use crate::linear::ranking::{Order, slots};
use crate::refusal::Checked;

/// A function, then its exponents.
pub(crate) type Term = [i32];

pub(crate) fn constant(value: Coefficient) -> Polynomial {
    Polynomial(vec![(Vec::new(), value)])
}

pub(crate) fn shifted(term: &Term, operator: &[i32]) -> Vec<i32> {
    term.iter().zip([0].iter().chain(operator)).map(|(own, step)| own + step).collect()
}

/// The exponents that lead from one term to another, whatever their signs.
pub(crate) fn distance(from: &Term, to: &Term) -> Vec<i32> {
    from.iter().zip(to).skip(1).map(|(from, to)| to - from).collect()
}

/// Terms compare as their ranks do.
pub(crate) fn rank(order: &Order<'_>, term: &Term) -> Vec<i64> {
    order.key(term[0].unsigned_abs() as usize, &slots(&term[1..]))
}

impl Kernel<'_> {
    /// The terms of a product, each with its power.
    pub fn powers(self, product: &[i32]) -> impl Iterator<Item = (&Term, i32)> + Clone {
        product.chunks(self.ring.term_width()).filter_map(<[i32]>::split_last).map(|(&power, term)| (term, power))
    }

    pub fn power_in(self, product: &[i32], term: &Term) -> i32 {
        self.powers(product).find(|(own, _)| *own == term).map_or(0, |(_, power)| power)
    }

    pub fn terms(self, polynomial: &Polynomial) -> Checked<BTreeSet<&Term>> {
        self.budget.spend(polynomial.0.iter().map(|(product, _)| product.len()).sum())?;
        Ok(polynomial.0.iter().flat_map(|(product, _)| self.powers(product)).map(|(term, _)| term).collect())
    }

    pub fn degree(self, polynomial: &Polynomial, term: &Term) -> i32 {
        polynomial.0.iter().map(|(product, _)| self.power_in(product, term)).max().unwrap_or(0)
    }

    /// Replaces each `term^k` by `factor * term^(k - drop)`, where `rule(k)` is the factor.
    fn lowered(
        self,
        polynomial: &Polynomial,
        term: &Term,
        drop: i32,
        rule: impl Fn(i32) -> i32,
    ) -> Checked<Polynomial> {
        let (mut sum, divisor) = (PolynomialSum::default(), [term, &[-drop]].concat());
        self.budget.spend(polynomial.0.len())?;
        for (product, coefficient) in &polynomial.0 {
            let factor = Coefficient::integer(rule(self.power_in(product, term)));
            if !factor.is_zero() {
                sum.add(coefficient, &factor, &self.ring.multiply(product, &divisor), self.budget)?;
            }
        }
        Ok(sum.finish())
    }

    /// The coefficient of the highest power of the term.
    pub fn initial(self, polynomial: &Polynomial, term: &Term) -> Checked<Polynomial> {
        let degree = self.degree(polynomial, term);
        self.lowered(polynomial, term, degree, |power| (power == degree).into())
    }

    pub fn partial(self, polynomial: &Polynomial, term: &Term) -> Checked<Polynomial> {
        self.lowered(polynomial, term, 1, |power| power)
    }

    /// `T(polynomial)`.
    pub fn image(self, operator: &[i32], polynomial: &Polynomial) -> Checked<Polynomial> {
        let step = Step(0, operator.to_vec(), Coefficient::integer(1), Vec::new());
        self.admitted(self.sum([&step], &premises(&[polynomial]))?)
    }

    pub fn add_product(self, sum: &mut PolynomialSum, left: &Polynomial, right: &Polynomial) -> Checked<()> {
        for (product, coefficient) in &left.0 {
            let step = Step(0, vec![0; self.ring.variables.len()], coefficient.clone(), product.clone());
            self.ring.add_step(sum, &step, right, self.budget)?;
        }
        Ok(())
    }

    pub fn times(self, left: &Polynomial, right: &Polynomial) -> Checked<Polynomial> {
        let mut sum = PolynomialSum::default();
        self.add_product(&mut sum, left, right)?;
        self.admitted(sum)
    }

    pub fn admitted(self, sum: PolynomialSum) -> Checked<Polynomial> {
        let polynomial = sum.finish();
        self.ring.admit(&polynomial).map(|()| polynomial)
    }
}
