//! Polynomials in the terms, and how shifts and derivations act on them. All arguments are admitted by the ring.

use std::borrow::Cow;

use super::{PolynomialSum, power_of};
use crate::budget::Budget;
use crate::format::{Action, Coefficient, Polynomial, Product, Ring, Step};
use crate::refusal::Checked;

impl Polynomial {
    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn coefficient(&self, product: &[i32]) -> Option<&Coefficient> {
        let position = self.0.binary_search_by(|(other, _)| other.as_slice().cmp(product));
        position.ok().map(|index| &self.0[index].1)
    }
}

impl Ring {
    /// The product of products, whose terms may come in any order and have the power 0.
    pub(crate) fn multiply(&self, left: &[i32], right: &[i32]) -> Product {
        let width = self.term_width();
        let mut terms: Vec<&[i32]> = left.chunks(width).chain(right.chunks(width)).collect();
        terms.sort();
        let mut product = Vec::with_capacity(left.len() + right.len());
        for equal in terms.chunk_by(|a, b| a[..width - 1] == b[..width - 1]) {
            let power: i32 = equal.iter().map(|term| term[width - 1]).sum();
            if power != 0 {
                product.extend(&equal[0][..width - 1]);
                product.push(power);
            }
        }
        product
    }

    /// The total derivative, by the product rule.
    fn differentiate(&self, polynomial: &Polynomial, variable: usize, budget: &Budget) -> Checked<Polynomial> {
        let width = self.term_width();
        let mut sum = PolynomialSum::default();
        for (product, coefficient) in &polynomial.0 {
            sum.add(&coefficient.derivative(variable, budget)?, &Coefficient::integer(1), product, budget)?;
            for (index, term) in product.chunks(width).enumerate() {
                let mut others = product.clone();
                others[(index + 1) * width - 1] -= 1;
                let mut derivative = term.to_vec();
                derivative[1 + variable] += 1;
                derivative[width - 1] = 1;
                let power = Coefficient::integer(term[width - 1]);
                sum.add(coefficient, &power, &self.multiply(&others, &derivative), budget)?;
            }
        }
        Ok(sum.finish())
    }

    /// Adds `q * T(premise)` to `sum`.
    pub(crate) fn add_step(
        &self,
        sum: &mut PolynomialSum,
        Step(_, operator, factor, factor_terms): &Step,
        premise: &Polynomial,
        budget: &Budget,
    ) -> Checked<()> {
        let holds = |coefficient: &Coefficient, variable| {
            coefficient.0.iter().any(|(powers, _)| power_of(powers, variable) > 0)
        };
        // On single terms with coefficients free of its variable, a derivation only raises an exponent, as a
        // shift does. The others are carried out first.
        let mut raises = operator.clone();
        let mut premise = Cow::Borrowed(premise);
        for (variable, times) in raises.iter_mut().enumerate() {
            let plain = |(product, coefficient): &(Product, Coefficient)| {
                !product.is_empty() && self.is_linear(product) && !holds(coefficient, variable)
            };
            while *times > 0 && self.action(variable) == Action::Derivation && !premise.0.iter().all(plain) {
                premise = Cow::Owned(self.differentiate(&premise, variable, budget)?);
                *times -= 1;
            }
        }
        raises.insert(0, 0);
        raises.push(0);
        let moved: Vec<usize> = (0..operator.len()).filter(|variable| raises[variable + 1] != 0).collect();
        let mut raised = Vec::new();
        for (product, coefficient) in &premise.0 {
            let mut coefficient = Cow::Borrowed(coefficient);
            for &variable in &moved {
                if holds(&coefficient, variable) {
                    coefficient = Cow::Owned(coefficient.shifted(variable, raises[variable + 1], budget)?);
                }
            }
            raised.clear();
            for term in product.chunks(raises.len()) {
                raised.extend(term.iter().zip(&raises).map(|(word, raise)| word + raise));
            }
            if !factor_terms.is_empty() {
                raised = self.multiply(&raised, factor_terms);
            }
            sum.add(factor, &coefficient, &raised, budget)?;
        }
        Ok(())
    }
}
