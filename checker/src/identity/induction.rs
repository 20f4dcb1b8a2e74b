//! Theorems: facts that hold throughout a range, by induction, cases and derivations.

use std::collections::BTreeSet;

use super::definitions::{Definitions, End};
use super::indices::{MAX_INDICES, require_inside};
use super::scope::Scope;
use super::signs::Signs;
use super::value::Value;
use crate::format::{Affine, Argument, Deduction, Expr, Fact, Range, Theorem};
use crate::refusal::{Checked, Refusal, each, lookup, require, within};

/// The facts that have been proved. Only [`Theory::prove`] adds to them.
pub(super) struct Theory<'a> {
    definitions: &'a Definitions<'a>,
    facts: Vec<(&'a Range, &'a Fact)>,
}

/// To show the facts at `point`, a list of affine forms, for all natural values of the indices in those.
#[derive(Clone)]
struct Goal<'a> {
    facts: &'a [Fact],
    point: Vec<Affine>,
    /// In an induction's step: its index, and how many base cases there were.
    induction: Option<(usize, i64)>,
}

impl Goal<'_> {
    /// The goal with one index replaced. Hypotheses are not carried along.
    fn with(&self, index: usize, replacement: Affine) -> Checked<Self> {
        let mut substitution = Affine::identity(self.point.len());
        substitution[index] = replacement;
        let point = self.point.iter().map(|form| form.at(&substitution)).collect::<Checked<_>>()?;
        Ok(Self { facts: self.facts, point, induction: None })
    }

    fn index(&self, index: usize) -> Checked<Affine> {
        require(index < self.point.len(), "an index is not declared")?;
        Ok(Affine::index(index))
    }
}

impl<'a> Theory<'a> {
    pub fn new(definitions: &'a Definitions<'a>) -> Self {
        Self { definitions, facts: Vec::new() }
    }

    pub fn proved(&self) -> BTreeSet<(&Range, &Fact)> {
        self.facts.iter().copied().collect()
    }

    /// A bounded index is its bound plus a natural number `x`; any other is `x` in one case and `-1 - x` in another.
    pub fn prove(&mut self, Theorem { cases, facts, range }: &'a Theorem) -> Checked<()> {
        within(range.len() <= MAX_INDICES, "more than 16 indices")?;
        let unbounded = range.iter().filter(|least| least.is_none()).count();
        require(cases.len() == 1 << unbounded, "there is not one case for each choice of signs")?;
        each("case", cases.iter().enumerate(), |(mut choices, argument)| {
            let mut point = Vec::new();
            for (position, least) in range.iter().enumerate() {
                let (origin, direction) = match least {
                    Some(least) => (least.at(&point)?, 1),
                    None if choices.is_multiple_of(2) => (Affine::constant(0), 1),
                    None => (Affine::constant(-1), -1),
                };
                choices >>= u8::from(least.is_none());
                point.push(origin.plus(direction, &Affine::index(position))?);
            }
            self.argue(&Goal { facts, point, induction: None }, argument)
        })?;
        self.facts.extend(facts.iter().map(|fact| (range, fact)));
        Ok(())
    }

    fn argue(&self, goal: &Goal<'_>, argument: &Argument) -> Checked<()> {
        match argument {
            Argument::Direct(inferences) => {
                let mut scope = self.definitions.scope(goal.point.len());
                each("inference", inferences, |inference| self.infer(&mut scope, goal, inference))?;
                for Fact(expr, sign) in goal.facts {
                    let value = scope.evaluate(&expr.at(&goal.point, scope.budget)?)?;
                    scope.require_signs(&value, Signs::named(*sign), "the fact is not shown")?;
                }
                Ok(())
            }
            Argument::Induction { step, bases, index } => {
                let (variable, mut count) = (goal.index(*index)?, 0);
                each("base case", bases, |base| {
                    self.argue(&goal.with(*index, Affine::constant(count))?, base)?;
                    count += 1;
                    Ok(())
                })?;
                self.argue(
                    &Goal { induction: Some((*index, count)), ..goal.with(*index, variable.moved(count)?)? },
                    step,
                )
            }
            Argument::Order(first, second, at_least, less) => {
                let sum = goal.index(*first)?.plus(1, &goal.index(*second)?)?;
                require(first != second, "an index is compared with itself")?;
                self.argue(&goal.with(*first, sum.clone())?, at_least)?;
                self.argue(&goal.with(*second, sum.moved(1)?)?, less)
            }
        }
    }

    fn infer(&self, scope: &mut Scope<'_>, goal: &Goal<'_>, inference: &Deduction) -> Checked<()> {
        let budget = scope.budget;
        let mut assume = |Fact(expr, sign): &Fact, point: &[Affine]| {
            let value = scope.assume(&expr.at(point, budget)?)?;
            Ok::<_, Refusal>(Value { signs: value.signs.and(Signs::named(*sign)), ..value })
        };
        let entry = match inference {
            Deduction::Instance(fact, point) => {
                let (range, fact) = lookup(&self.facts, *fact, "it uses a fact that is not yet proved")?;
                let identity = Affine::identity(goal.point.len());
                let point = point.iter().map(|form| form.at(&identity)).collect::<Checked<Vec<_>>>()?;
                require_inside(range, &point, "a fact is used outside its range")?;
                assume(fact, &point)?
            }
            Deduction::Hypothesis(fact, distance) => {
                let (index, bases) = goal.induction.ok_or_else(|| Refusal::invalid("this is no induction step"))?;
                let distance = i64::from(*distance);
                require(distance > 0, "the hypothesis is the goal itself")?;
                require(distance <= bases, "a hypothesis reaches below the base cases")?;
                let earlier = goal.with(index, Affine::index(index).moved(-distance)?)?;
                assume(lookup(goal.facts, *fact, "the hypothesis is no fact of the theorem")?, &earlier.point)?
            }
            Deduction::Unfold(atom, value) => return self.definitions.unfold(scope, atom, End::Last, value),
            Deduction::Peel(atom, value) => return self.definitions.unfold(scope, atom, End::First, value),
            Deduction::Rewrite(atom, value) => {
                let difference = scope.evaluate(&atom.clone().minus(value.clone()))?;
                scope.require_signs(&difference, Signs::ZERO, "the two are not known to be equal")?;
                let value = scope.evaluate(value)?;
                scope.atoms.insert(atom.clone(), value);
                return Ok(());
            }
            Deduction::Derive(expr) => scope.evaluate(expr)?,
            Deduction::Root(expr, exponent) => {
                let value = scope.evaluate(expr)?;
                let power = value.clone().power((*exponent).into(), budget)?;
                scope.require_signs(&power, Signs::ZERO, "the power is not known to be zero")?;
                Value { signs: Signs::ZERO, ..value }
            }
            Deduction::Factor(expr, other) => {
                let product = scope.evaluate(&Expr::Product(vec![(expr.clone(), 1), (other.clone(), 1)]))?;
                scope.require_signs(&product, Signs::NONZERO, "the product is not known to be nonzero")?;
                Value { signs: Signs::NONZERO, ..scope.evaluate(expr)? }
            }
        };
        scope.entries.push(entry);
        Ok(())
    }
}
