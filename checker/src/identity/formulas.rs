//! Expressions in the syntax of problem files. Reading one back gives the same value at the same points.

use crate::format::{Affine, Expr, Fold, IdentityStatement, Relation};
use crate::refusal::{Checked, Refusal, lookup};
use crate::report::notation::{product, sum};

/// The names with which an expression is printed.
#[derive(Clone)]
pub struct Names<'a> {
    statement: &'a IdentityStatement,
    indices: Vec<&'a str>,
    /// The names of bound indices that are still free, outermost first.
    bound: &'a [String],
    /// For each index, whether its lower bound keeps it from being negative.
    natural: Vec<bool>,
}

/// Brackets all but a name, a natural number or an application.
fn tight(text: String) -> String {
    let mut depth = 0;
    let loose = text.chars().any(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0 && "+-*/^".contains(letter)
    });
    if loose { format!("({text})") } else { text }
}

impl<'a> Names<'a> {
    /// The first `indices` of `names` are the free indices.
    pub fn new(statement: &'a IdentityStatement, names: &'a [String], indices: usize) -> Self {
        let (indices, bound) = names.split_at(indices.min(names.len()));
        Self { statement, indices: indices.iter().map(String::as_str).collect(), bound, natural: Vec::new() }
    }

    pub fn of(statement: &'a IdentityStatement, relation: &'a Relation) -> Self {
        let mut names = Self::new(statement, &relation.names, relation.range.len());
        for least in &relation.range {
            names.natural.push(least.as_ref().is_some_and(|least| names.is_natural(least)));
        }
        names
    }

    /// The names in the body of a sum or product that starts at `low`.
    pub(super) fn inside(&self, low: &Affine) -> Checked<Self> {
        let name = lookup(self.bound, 0, "a bound index has no name")?;
        let indices = [&[name.as_str()], &self.indices[..]].concat();
        let natural = [&[self.is_natural(low)], &self.natural[..]].concat();
        Ok(Self { statement: self.statement, indices, bound: &self.bound[1..], natural })
    }

    /// Whether the form is evidently never negative.
    pub(super) fn is_natural(&self, Affine(constant, multiples): &Affine) -> bool {
        let natural =
            |(at, &multiple): (usize, &i64)| multiple == 0 || multiple > 0 && self.natural.get(at) == Some(&true);
        *constant >= 0 && multiples.iter().enumerate().all(natural)
    }

    pub fn affine(&self, Affine(constant, multiples): &Affine) -> Result<String, Refusal> {
        let mut summands = Vec::new();
        for (position, multiple) in multiples.iter().enumerate().filter(|(_, multiple)| **multiple != 0) {
            let name = lookup(&self.indices, position, "an index has no name")?;
            summands.push(product([multiple.to_string(), name.to_string()]));
        }
        summands.extend((*constant != 0).then(|| constant.to_string()));
        summands.sort_by_key(|summand| summand.starts_with('-'));
        Ok(sum(summands).replace(' ', ""))
    }

    pub fn show(&self, expr: &Expr) -> Result<String, Refusal> {
        Ok(match expr {
            Expr::Integer(value) => value.0.to_string(),
            Expr::Parameter(at) => lookup(&self.statement.parameters, *at, "a parameter is not declared")?.clone(),
            Expr::Index(index) => self.affine(index)?,
            Expr::Term(sequence, index) => {
                let sequence = lookup(&self.statement.sequences, *sequence, "a sequence is not declared")?;
                format!("{}({})", sequence.name, self.affine(index)?)
            }
            Expr::Sum(parts) => sum(parts.iter().map(|part| self.show(part)).collect::<Checked<Vec<_>>>()?),
            Expr::Product(factors) => self.product(factors)?,
            Expr::Power(base, exponent) => format!("{}^{}", tight(self.show(base)?), tight(self.affine(exponent)?)),
            Expr::Factorial(index) => format!("factorial({})", self.affine(index)?),
            Expr::Binomial(top, bottom) => format!("binomial({}, {})", self.affine(top)?, self.affine(bottom)?),
            Expr::Fold(fold, body, low, high) => {
                let inside = self.inside(low)?;
                let (body, name) = (inside.show(body)?, inside.indices[0]);
                let word = if *fold == Fold::Sum { "sum" } else { "product" };
                format!("{word}({body}, {name}, {}, {})", self.affine(low)?, self.affine(high)?)
            }
            Expr::Entry(_) => return Err(Refusal::invalid("an entry is used outside its derivation")),
        })
    }

    fn product(&self, factors: &[(Expr, i32)]) -> Checked<String> {
        let mut text = String::new();
        for (base, exponent) in factors {
            let shown = self.show(base)?;
            let factor = match (exponent.unsigned_abs(), base) {
                (1, Expr::Power(..)) => shown,
                (1, Expr::Integer(_)) if *exponent > 0 && text.is_empty() => shown,
                (1, Expr::Product(_)) if *exponent > 0 && !shown.starts_with('-') => shown,
                (1, _) => tight(shown),
                (power, _) => format!("{}^{power}", tight(shown)),
            };
            match (text.as_str(), *exponent < 0) {
                ("", true) => text.push_str("1/"),
                (_, true) => text.push('/'),
                ("", false) => {}
                ("-1", false) => text.truncate(1),
                (_, false) => text.push('*'),
            }
            text.push_str(&factor);
        }
        Ok(if text.is_empty() { "1".to_owned() } else { text })
    }
}
