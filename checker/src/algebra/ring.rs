//! What a ring admits: its names, operators, terms and polynomials.

use std::collections::BTreeSet;

use crate::budget::{MAX_VARIABLES, max_degree, max_shift};
use crate::format::{Action, Coefficient, Polynomial, Ring};
use crate::refusal::{Checked, require, within};

/// Words of the printed formulas, which a name could be mistaken for.
const RESERVED: [&str; 6] = ["diff", "sum", "product", "factorial", "binomial", "for"];

fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
        && name.len() <= 64
        && !RESERVED.contains(&name)
}

impl Ring {
    pub(crate) fn symbol_names(&self) -> impl Iterator<Item = &String> {
        self.variables.iter().map(|(name, _)| name).chain(&self.parameters)
    }

    pub(crate) fn function_count(&self) -> usize {
        self.functions.len() + self.given.len()
    }

    pub(crate) fn action(&self, variable: usize) -> Action {
        self.variables[variable].1
    }

    /// The words that one term takes in a product.
    pub(crate) fn term_width(&self) -> usize {
        self.variables.len() + 2
    }

    pub(crate) fn admit_names(&self) -> Checked<()> {
        within(self.variables.len() <= MAX_VARIABLES, "more than 64 variables")?;
        let mut seen = BTreeSet::new();
        for name in self.symbol_names().chain(&self.functions).chain(&self.given) {
            require(is_identifier(name), "a name is not an identifier")?;
            require(seen.insert(name), "a name is declared twice")?;
        }
        Ok(())
    }

    pub(crate) fn admit_operator(&self, exponents: &[i32]) -> Checked<()> {
        require(exponents.len() == self.variables.len(), "there is not one exponent for each variable")?;
        for (&exponent, (_, action)) in exponents.iter().zip(&self.variables) {
            require(exponent >= 0 || *action == Action::Both, "a backward step, which the ring lacks")?;
            let most = if *action == Action::Derivation { max_degree() } else { max_shift() };
            within(exponent.unsigned_abs() <= most, "a shift beyond 2^24 or a derivative beyond 2^15")?;
        }
        Ok(())
    }

    pub(crate) fn admit_coefficient(&self, coefficient: &Coefficient) -> Checked<()> {
        let symbols = self.variables.len() + self.parameters.len();
        for (powers, _) in &coefficient.0 {
            require(powers.len() <= symbols, "a coefficient holds an undeclared symbol")?;
            within(powers.iter().all(|&power| power <= max_degree()), "a power beyond 2^15")?;
        }
        Ok(())
    }

    pub(crate) fn admit_product(&self, product: &[i32]) -> Checked<()> {
        let width = self.term_width();
        require(product.len().is_multiple_of(width), "a term has the wrong length")?;
        for term in product.chunks(width) {
            let declared = usize::try_from(term[0]).is_ok_and(|index| index < self.function_count());
            require(declared, "a term's function is undeclared")?;
            self.admit_operator(&term[1..width - 1])?;
            require(term[width - 1] > 0, "a term's power is not positive")?;
            within(term[width - 1].unsigned_abs() <= max_degree(), "a power beyond 2^15")?;
        }
        let sorted = product.chunks(width).is_sorted_by(|a, b| a[..width - 1] < b[..width - 1]);
        require(sorted, "a product is not in normal form")
    }

    pub(crate) fn admit(&self, polynomial: &Polynomial) -> Checked<()> {
        for (product, coefficient) in &polynomial.0 {
            self.admit_product(product)?;
            self.admit_coefficient(coefficient)?;
            require(!coefficient.is_zero(), "a polynomial has a zero summand")?;
        }
        require(polynomial.0.is_sorted_by(|a, b| a.0 < b.0), "a polynomial is not in normal form")
    }

    /// Whether an admitted product is 1 or a single term.
    pub(crate) fn is_linear(&self, product: &[i32]) -> bool {
        product.is_empty() || product.len() == self.term_width() && product.last() == Some(&1)
    }
}
