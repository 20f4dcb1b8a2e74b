//! What gives a term its value.
//!
//! A term is given, or is the formula of the one rule that covers its index, provided that the formula has a value and
//! the rule's leading coefficient is not zero there. Otherwise it has no value. This asserts nothing, so it cannot be
//! contradictory. Every solution of the equations has these values, because each rule follows from the equations.

use super::indices::require_inside;
use super::scope::{Atoms, Scope};
use super::signs::Signs;
use super::value::Value;
use crate::budget::Budget;
use crate::format::{Affine, Expr, Fold, IdentityProof, IdentityStatement, Recursion};
use crate::refusal::{Checked, Refusal, each, lookup, require};

/// Only [`Definitions::establish`] makes one.
pub(super) struct Definitions<'a> {
    pub statement: &'a IdentityStatement,
    pub budget: &'a Budget,
    rules: &'a [(Recursion, Option<Recursion>)],
    table: Atoms,
}

/// Which member of a sum or product is taken off.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    First,
    Last,
}

impl Recursion {
    fn first_term(&self) -> Checked<Affine> {
        Affine::constant(self.from).moved(self.offset)
    }
}

impl<'a> Definitions<'a> {
    pub fn establish(statement: &'a IdentityStatement, proof: &'a IdentityProof, budget: &'a Budget) -> Checked<Self> {
        let mut definitions = Self { statement, budget, rules: &proof.rules, table: Atoms::new() };
        require(proof.rules.len() == statement.sequences.len(), "there is not one rule for each sequence")?;
        let mut given = Atoms::new();
        each("sequence", statement.sequences.iter().zip(&proof.rules).enumerate(), |(at, (sequence, (up, down)))| {
            require(sequence.values.is_sorted_by(|a, b| a.0 < b.0), "its given indices do not ascend")?;
            for (index, value) in &sequence.values {
                require(sequence.start.is_none_or(|start| start <= *index), "a value is given before its start")?;
                given.insert(Expr::Term(at, Affine::constant(*index)), definitions.scope(0).evaluate(value)?);
            }
            definitions.admit_rule(at, up, 1)?;
            down.iter().try_for_each(|down| {
                require(down.first_term()?.0 < up.first_term()?.0, "its two rules overlap")?;
                definitions.admit_rule(at, down, -1)
            })
        })?;
        definitions.table = given;
        let mut scope = definitions.scope(0);
        each("value", &proof.values, |(atom, value)| {
            definitions.unfold(&mut scope, &atom.at(&[], budget)?, End::Last, value)
        })?;
        let mut computed = scope.atoms;
        definitions.table.append(&mut computed);
        Ok(definitions)
    }

    pub fn scope(&self, indices: usize) -> Scope<'_> {
        Scope::new(self.statement.parameters.len(), indices, &self.table, self.budget)
    }

    /// Checks `lead * (term - formula) = q1 * e1 + ... + qk * ek` along the rule's ray, for equations that hold there.
    fn admit_rule(&self, sequence: usize, rule: &Recursion, direction: i64) -> Checked<()> {
        let (mut scope, budget) = (self.scope(1), self.budget);
        let point = [Affine(rule.from, vec![direction])];
        let mut summands = Vec::new();
        for (equation, cofactor) in &rule.combination {
            let equation =
                lookup(&self.statement.equations, *equation, "its rule uses an equation that is not stated")?;
            require_inside(&equation.range, &point, "its rule uses an equation outside its range")?;
            let difference = scope.assume(&equation.difference().at(&point, budget)?)?;
            summands.push(difference.times(&scope.evaluate(&cofactor.at(&point, budget)?)?, budget)?);
        }
        let solved = Expr::Term(sequence, Affine(rule.offset, vec![1])).minus(rule.formula.clone());
        let solved = scope.assume(&Expr::Product(vec![(rule.lead.clone(), 1), (solved, 1)]).at(&point, budget)?)?;
        let follows = solved.equals(&Value::sum(summands, budget)?, budget)?;
        require(follows, "its rule does not follow from the equations")
    }

    /// The formula for a term, which must be one and the same rule's at every point.
    fn formula(&self, scope: &mut Scope<'_>, sequence: usize, index: &Affine) -> Checked<Expr> {
        let stated = lookup(&self.statement.sequences, sequence, "a sequence is not declared")?;
        let range = vec![stated.start.map(Affine::constant)];
        require_inside(&range, std::slice::from_ref(index), "a term may lie before its sequence's start")?;
        self.budget.spend(stated.values.len())?;
        for (given, _) in &stated.values {
            let apart = index.plus(-1, &Affine::constant(*given))?.signs().implies(Signs::NONZERO);
            require(apart, "a rule is applied where a value may be given")?;
        }
        let rule = match &self.rules[sequence] {
            (up, _) if index.at_least(&up.first_term()?)? => up,
            (_, Some(down)) if down.first_term()?.at_least(index)? => down,
            _ => return Err(Refusal::invalid("no one rule covers the term")),
        };
        let point = [index.plus(-1, &Affine::constant(rule.offset))?];
        let lead = scope.evaluate(&rule.lead.at(&point, self.budget)?)?;
        scope.require_signs(&lead, Signs::NONZERO, "a leading coefficient is not known to be nonzero")?;
        rule.formula.at(&point, self.budget)
    }

    /// Gives an atom the value that one step of its definition gives it, in the form `value`.
    pub fn unfold(&self, scope: &mut Scope<'_>, atom: &Expr, end: End, value: &Expr) -> Checked<()> {
        let meaning = match (atom, end) {
            (Expr::Term(sequence, index), End::Last) => self.formula(scope, *sequence, index)?,
            (Expr::Factorial(index), End::Last) => {
                Expr::Product(vec![(Expr::Factorial(index.moved(-1)?), 1), (Expr::Index(index.clone()), 1)])
            }
            (Expr::Fold(fold, body, low, high), _) => {
                require(high.at_least(low)?, "a member is taken off a sum or product that may be empty")?;
                let (index, low, high) = match end {
                    End::First => (low, low.moved(1)?, high.clone()),
                    End::Last => (high, low.clone(), high.moved(-1)?),
                };
                let member = body.at(&[vec![index.clone()], scope.identity()].concat(), self.budget)?;
                let others = Expr::Fold(*fold, body.clone(), low, high);
                match fold {
                    Fold::Sum => Expr::Sum(vec![others, member]),
                    Fold::Product => Expr::Product(vec![(others, 1), (member, 1)]),
                }
            }
            _ => return Err(Refusal::invalid("this has no definition to unfold")),
        };
        let (meaning, value) = (scope.evaluate(&meaning)?, scope.evaluate(value)?);
        require(meaning.equals(&value, self.budget)?, "the definition gives another value")?;
        scope.atoms.insert(atom.clone(), value);
        Ok(())
    }
}
