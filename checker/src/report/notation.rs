//! Formulas in the syntax of problem files.

use std::cmp::Reverse;

use num_rational::BigRational;
use num_traits::Signed;

use super::Report;
use crate::format::{Action, Coefficient, Ring};

/// Joins summands, each of which may start with a minus sign.
pub(crate) fn sum(summands: impl IntoIterator<Item = String>) -> String {
    let mut text = String::new();
    for summand in summands {
        match summand.strip_prefix('-') {
            _ if text.is_empty() => text = summand,
            Some(magnitude) => text.extend([" - ", magnitude]),
            None => text.extend([" + ", &summand]),
        }
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

/// Joins factors, leaving out ones. The first may start with a minus sign.
pub(crate) fn product(factors: impl IntoIterator<Item = String>) -> String {
    let factors: Vec<_> = factors.into_iter().filter(|factor| factor != "1").collect();
    match factors.as_slice() {
        [] => "1".to_owned(),
        [sign, rest @ ..] if sign == "-1" && !rest.is_empty() => format!("-{}", rest.join("*")),
        _ => factors.join("*"),
    }
}

pub(crate) fn power(base: &str, exponent: u32) -> String {
    match exponent {
        0 => "1".to_owned(),
        1 => base.to_owned(),
        _ => format!("{base}^{exponent}"),
    }
}

/// `polynomial / divisor`, highest degree first, with `factor(symbol, power)` naming each power.
pub(crate) fn expansion(
    polynomial: &Coefficient,
    divisor: &num_bigint::BigInt,
    factor: impl Fn(usize, u32) -> String,
) -> String {
    let mut monomials: Vec<_> = polynomial.0.iter().rev().collect();
    monomials.sort_by_key(|(powers, _)| Reverse(powers.iter().map(|&power| u64::from(power)).sum::<u64>()));
    sum(monomials.into_iter().map(|(powers, value)| {
        let number = BigRational::new_raw(value.0.clone(), divisor.clone());
        let number = if number.is_integer() { number } else { number.reduced() };
        let present = powers.iter().enumerate().filter(|(_, power)| **power > 0);
        product([number.to_string()].into_iter().chain(present.map(|(symbol, &power)| factor(symbol, power))))
    }))
}

/// `name+offset`.
pub(crate) fn offset(name: &str, offset: i64) -> String {
    if offset == 0 { name.to_owned() } else { format!("{name}{offset:+}") }
}

impl Ring {
    /// The lines that declare the names.
    pub(crate) fn describe(&self) -> Report {
        let variable = |(name, action): &(String, Action)| match action {
            Action::Forward => format!("{name} (shifted forward)"),
            Action::Both => format!("{name} (shifted both ways)"),
            Action::Derivation => format!("{name} (differentiated)"),
        };
        let variables = self.variables.iter().map(variable).collect();
        let mut report = Report::default();
        for (title, names) in [
            ("Variables", &variables),
            ("Unknown functions", &self.functions),
            ("Given functions", &self.given),
            ("Generic parameters", &self.parameters),
        ] {
            if !names.is_empty() {
                report.say(format!("{title}: {}.", names.join(", ")));
            }
        }
        report
    }

    pub(crate) fn function_name(&self, function: usize) -> &str {
        self.functions.get(function).unwrap_or_else(|| &self.given[function - self.functions.len()])
    }

    pub(crate) fn show_coefficient(&self, coefficient: &Coefficient) -> String {
        let name = |symbol: usize| match self.variables.get(symbol) {
            Some((name, _)) => name,
            None => &self.parameters[symbol - self.variables.len()],
        };
        expansion(coefficient, &1.into(), |symbol, exponent| power(name(symbol), exponent))
    }

    /// A coefficient that is to be multiplied: a sum gets brackets, with its leading sign outside them.
    pub(crate) fn show_factor(&self, coefficient: &Coefficient) -> String {
        let text = self.show_coefficient(coefficient);
        match coefficient.0.len() {
            0 | 1 => text,
            _ if text.starts_with('-') => {
                format!("-({})", self.show_coefficient(&coefficient.negated()))
            }
            _ => format!("({text})"),
        }
    }

    /// The operator with these exponents, applied to `name`.
    pub(crate) fn show_applied(&self, name: &str, exponents: &[i32]) -> String {
        let (mut arguments, mut derivations) = (Vec::new(), String::new());
        for ((variable, action), &exponent) in self.variables.iter().zip(exponents) {
            if *action == Action::Derivation {
                (0..exponent).for_each(|_| derivations.extend([", ", variable]));
            }
            let shift = if *action == Action::Derivation { 0 } else { exponent };
            arguments.push(offset(variable, shift.into()));
        }
        let shifts = self.variables.iter().any(|(_, action)| *action != Action::Derivation);
        let applied = if shifts { format!("{name}({})", arguments.join(", ")) } else { name.to_owned() };
        if derivations.is_empty() { applied } else { format!("diff({applied}{derivations})") }
    }

    pub(crate) fn show_product(&self, terms: &[i32]) -> String {
        let width = self.term_width();
        product(terms.chunks(width).map(|term| {
            let name = self.function_name(term[0].unsigned_abs() as usize);
            power(&self.show_applied(name, &term[1..width - 1]), term[width - 1].unsigned_abs())
        }))
    }

    /// `numerator * terms / denominator`.
    pub(crate) fn show_summand(&self, terms: &[i32], numerator: &Coefficient, denominator: &Coefficient) -> String {
        let above = product([self.show_factor(numerator), self.show_product(terms)]);
        let below = self.show_coefficient(denominator);
        let single = matches!(denominator.0.as_slice(), [(_, value)] if value.0.is_positive());
        match below.as_str() {
            "1" => above,
            _ if single && !below.contains('*') => format!("{above}/{below}"),
            _ => format!("{above}/({below})"),
        }
    }
}
