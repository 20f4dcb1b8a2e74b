//! The value of an expression for all natural values of its indices at once.
//!
//! Symbols are numbered parameters first, then indices, then atoms: the terms, sums, powers and factorials that are
//! kept as unknown quantities. Evaluation succeeds only if the expression has a value at every point.

use std::collections::BTreeMap;

use super::indices::NODE_WORK;
use super::signs::Signs;
use super::value::Value;
use crate::algebra::power_of;
use crate::budget::Budget;
use crate::format::{Affine, Coefficient, Expr, Fold, Integer, Powers};
use crate::refusal::{Checked, lookup, require};

/// Atoms that are known to have a value, and that value.
pub(super) type Atoms = BTreeMap<Expr, Value>;

pub(super) struct Scope<'a> {
    pub budget: &'a Budget,
    /// The atoms without indices, which all scopes share.
    table: &'a Atoms,
    pub atoms: Atoms,
    pub entries: Vec<Value>,
    parameters: usize,
    indices: usize,
    symbols: usize,
    /// Whether the expression in hand is already known to have a value.
    trusting: bool,
}

impl<'a> Scope<'a> {
    pub fn new(parameters: usize, indices: usize, table: &'a Atoms, budget: &'a Budget) -> Self {
        let (atoms, entries, symbols) = (Atoms::new(), Vec::new(), parameters + indices);
        Self { budget, table, atoms, entries, parameters, indices, symbols, trusting: false }
    }

    /// The value of an expression that is known to have one. So its divisors are not zero, and its atoms have values.
    pub fn assume(&mut self, expr: &Expr) -> Checked<Value> {
        self.trusting = true;
        let value = self.evaluate(expr);
        self.trusting = false;
        value
    }

    /// Checks that a value has one of these signs: by its own form, or because it equals an entry that has.
    pub fn require_signs(&self, value: &Value, signs: Signs, reason: &str) -> Checked<()> {
        let mut shown = value.signs.implies(signs);
        for entry in self.entries.iter().rev() {
            self.budget.spend(1)?;
            shown = shown || entry.signs.implies(signs) && entry.equals(value, self.budget)?;
        }
        require(shown, reason)
    }

    pub fn evaluate(&mut self, expr: &Expr) -> Checked<Value> {
        self.budget.spend(NODE_WORK + self.symbols)?;
        let value = match expr {
            Expr::Integer(Integer(value)) => Value::whole(Coefficient::integer(value.clone()), Signs::of(value)),
            Expr::Parameter(parameter) => {
                require(*parameter < self.parameters, "a parameter is not declared")?;
                Value::whole(Coefficient::power(*parameter, 1, 1), Signs::POSITIVE)
            }
            Expr::Index(index) => self.index(index)?,
            Expr::Sum(parts) => {
                let summands = parts.iter().map(|part| self.evaluate(part)).collect::<Checked<_>>()?;
                Value::sum(summands, self.budget)?
            }
            Expr::Product(factors) => self.product(factors)?,
            Expr::Power(base, exponent) => self.exponential(base, exponent)?,
            Expr::Factorial(index) => self.factorial(index)?,
            Expr::Binomial(top, bottom) => self.binomial(top, bottom)?,
            Expr::Fold(fold, _, low, high) if low.at_least(&high.moved(1)?)? => {
                Value::integer((*fold == Fold::Product).into())
            }
            Expr::Term(..) | Expr::Fold(..) => {
                let known = self.trusting || self.atoms.contains_key(expr) || self.table.contains_key(expr);
                require(known, "a term, sum or product is not known to have a value")?;
                self.atom(expr, Signs::ANY)
            }
            Expr::Entry(entry) => lookup(&self.entries, *entry, "it uses an entry that is not available")?.clone(),
        };
        value.charge(self.budget)?;
        let evident = self.evident_signs(&value.above).times(self.evident_signs(&value.below).and(Signs::NONZERO));
        Ok(Value { signs: value.signs.and(evident), ..value })
    }

    fn holds_atom(&self, polynomial: &Coefficient) -> bool {
        polynomial.0.iter().any(|(powers, _)| powers.len() > self.parameters + self.indices)
    }

    /// The signs of a polynomial without atoms are those of its leading part in the parameters, where that is not 0.
    fn evident_signs(&self, polynomial: &Coefficient) -> Signs {
        let alike = |a: &Powers, b: &Powers| (0..self.parameters).all(|at| power_of(a, at) == power_of(b, at));
        let leading = polynomial.0.chunk_by(|a, b| alike(&a.0, &b.0)).next_back().unwrap_or_default();
        let signs = leading.iter().fold(Signs::ZERO, |signs, (powers, Integer(value))| {
            let monomial = if powers.len() > self.parameters { Signs::NONNEGATIVE } else { Signs::POSITIVE };
            signs.plus(monomial.times(Signs::of(value)))
        });
        let decides = signs.implies(Signs::NONZERO) || leading.len() == polynomial.0.len();
        if decides && !self.holds_atom(polynomial) { signs } else { Signs::ANY }
    }

    /// The value of an atom that has one. A new one becomes a symbol.
    fn atom(&mut self, atom: &Expr, signs: Signs) -> Value {
        if let Some(value) = self.atoms.get(atom).or_else(|| self.table.get(atom)) {
            return value.clone();
        }
        let value = Value::whole(Coefficient::power(self.symbols, 1, 1), signs);
        self.symbols += 1;
        self.atoms.insert(atom.clone(), value.clone());
        value
    }

    /// The point at which each index is itself.
    pub fn identity(&self) -> Vec<Affine> {
        Affine::identity(self.indices)
    }

    fn declared(&self, index: &Affine) -> Checked<Affine> {
        index.at(&self.identity())
    }

    fn index(&self, index: &Affine) -> Checked<Value> {
        let index = self.declared(index)?;
        let mut polynomial = Coefficient::integer(index.0);
        for (position, &multiple) in index.1.iter().enumerate().rev() {
            polynomial.0.extend(Coefficient::power(self.parameters + position, 1, multiple).0);
        }
        Ok(Value::whole(polynomial, index.signs()))
    }

    fn product(&mut self, factors: &[(Expr, i32)]) -> Checked<Value> {
        let mut product = Value::integer(1);
        for (base, exponent) in factors {
            let mut base = self.evaluate(base)?;
            if *exponent < 0 {
                require(!base.above.is_zero(), "a divisor is zero")?;
                if !self.trusting {
                    self.require_signs(&base, Signs::NONZERO, "a divisor is not known to be nonzero")?;
                }
                base.signs = base.signs.and(Signs::NONZERO);
            }
            product = product.times(&base.power((*exponent).into(), self.budget)?, self.budget)?;
        }
        Ok(product)
    }

    /// `c^(a*x + b)` is `(c^x)^a * c^b`, with an atom `c^x` for each index.
    fn exponential(&mut self, base: &Expr, exponent: &Affine) -> Checked<Value> {
        let (value, exponent) = (self.evaluate(base)?, self.declared(exponent)?);
        let allowed = value.signs.implies(Signs::NONZERO) || exponent.at_least(&Affine::constant(0))?;
        require(allowed, "a base that may be zero has an exponent that may be negative")?;
        let signs = [Signs::POSITIVE, Signs::NONZERO].into_iter().find(|signs| value.signs.implies(*signs));
        let mut power = value.power(exponent.0, self.budget)?;
        for (index, &multiple) in exponent.1.iter().enumerate().filter(|(_, multiple)| **multiple != 0) {
            let base = base.at(&self.identity(), self.budget)?;
            let atom = self.atom(&Expr::Power(Box::new(base), Affine::index(index)), signs.unwrap_or(Signs::ANY));
            power = power.times(&atom.power(multiple, self.budget)?, self.budget)?;
        }
        Ok(power)
    }

    /// `top * (top - 1) * ...`, with `count` factors.
    fn falling(&self, top: &Affine, count: i64) -> Checked<Value> {
        (0..count).try_fold(Value::integer(1), |product, below| {
            self.budget.spend(NODE_WORK)?;
            product.times(&self.index(&top.moved(-below)?)?, self.budget)
        })
    }

    fn factorial(&mut self, index: &Affine) -> Checked<Value> {
        let index = self.declared(index)?;
        require(index.at_least(&Affine::constant(0))?, "a factorial's argument may be negative")?;
        if index.1.is_empty() {
            return self.falling(&index, index.0);
        }
        Ok(self.atom(&Expr::Factorial(index), Signs::POSITIVE))
    }

    /// Zero unless `0 <= bottom <= top`. It is an atom where no one formula holds at all points.
    fn binomial(&mut self, top: &Affine, bottom: &Affine) -> Checked<Value> {
        let (top, bottom) = (self.declared(top)?, self.declared(bottom)?);
        let (rest, zero, minus_one) = (top.plus(-1, &bottom)?, Affine::constant(0), Affine::constant(-1));
        if minus_one.at_least(&bottom)? || minus_one.at_least(&rest)? {
            return Ok(Value::integer(0));
        }
        let count = [&bottom, &rest].into_iter().filter(|part| part.1.is_empty()).map(|part| part.0).min();
        let (above, below) = match count {
            Some(count) if top.at_least(&zero)? => {
                (self.falling(&top, count)?, self.factorial(&Affine::constant(count))?)
            }
            _ if bottom.at_least(&zero)? && rest.at_least(&zero)? => {
                (self.factorial(&top)?, self.factorial(&bottom)?.times(&self.factorial(&rest)?, self.budget)?)
            }
            _ => return Ok(self.atom(&Expr::Binomial(top, bottom), Signs::NONNEGATIVE)),
        };
        above.times(&below.power(-1, self.budget)?, self.budget)
    }
}
