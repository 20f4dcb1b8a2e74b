//! Proof trees: the kernel rule with inequations to cancel, and the split into `p = 0` and `p != 0`.
//!
//! Nothing more is needed. Factors, powers and shifts come off an equation by splitting on what is to remain.

use super::terms::constant;
use crate::algebra::PolynomialSum;
use crate::format::{Action, Coefficient, Identity, Inference, Polynomial, Summand, System, Unit};
use crate::kernel::Kernel;
use crate::refusal::{Checked, Refusal, each, lookup, require};

/// Its polynomial has been admitted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Condition<'a> {
    Zero(&'a Polynomial),
    Nonzero(&'a Polynomial),
}

impl System {
    /// The equations, then the inequations.
    pub(crate) fn conditions(&self, kernel: Kernel<'_>) -> Checked<Vec<Condition<'_>>> {
        let mut conditions = each("equation", &self.equations, |p| kernel.ring.admit(p).map(|()| Condition::Zero(p)))?;
        conditions
            .extend(each("inequation", &self.inequations, |p| kernel.ring.admit(p).map(|()| Condition::Nonzero(p)))?);
        Ok(conditions)
    }
}

/// What a tree may do, and so what its conclusions mean.
#[derive(Clone, Copy)]
pub(crate) enum Rules<'r> {
    /// Everything: they hold on each solution in a difference or differential field.
    Field,
    /// No operator: they hold for all values of the terms, taken as independent unknowns.
    Algebra,
    /// No split, and only those operators on facts that pass the test: they lie in an ideal, saturated by the units.
    Ideal(&'r dyn Fn(usize, &[i32]) -> Checked<bool>),
}

/// One side of a split. The two sides stand at the positions `2k` and `2k + 1`.
struct Case<'a> {
    condition: Condition<'a>,
    parent: Option<usize>,
    reaches_a_goal: bool,
}

/// A tree that has been checked: each of its branches is absurd or reaches a goal.
pub(crate) struct Cases<'a> {
    cases: Vec<Case<'a>>,
    /// For each goal, the last case of each branch that reaches it.
    pub leaves: Vec<Vec<Option<usize>>>,
}

impl<'a> Cases<'a> {
    /// The conditions that part a branch from the others that reach a goal, outermost first.
    pub fn separating(&self, kernel: Kernel<'_>, leaf: Option<usize>) -> Checked<Vec<Condition<'a>>> {
        let path: Vec<_> = std::iter::successors(leaf, |&case| self.cases[case].parent).collect();
        kernel.budget.spend(path.len())?;
        let separates = |case: &usize| self.cases[case ^ 1].reaches_a_goal;
        Ok(path.into_iter().rev().filter(separates).map(|case| self.cases[case].condition).collect())
    }
}

impl Kernel<'_> {
    /// Shows that the hypotheses imply all the conditions of some goal.
    pub fn cases<'a>(
        self,
        rules: Rules<'_>,
        hypotheses: &[Condition<'a>],
        tree: &'a [Inference],
        goals: &[Vec<Condition<'_>>],
    ) -> Checked<Cases<'a>> {
        self.budget.spend(hypotheses.len())?;
        let (mut facts, mut cases, mut leaves) = (hypotheses.to_vec(), Vec::new(), vec![Vec::new(); goals.len()]);
        // The second cases that are still owed, each with the number of facts that hold before its split.
        let (mut owed, mut current, mut complete) = (Vec::new(), None, false);
        each("inference", tree, |inference| {
            require(!complete, "no branch is left for it")?;
            match inference {
                Inference::Derive(fact, identity) => {
                    self.ring.admit(fact)?;
                    self.cancel(rules, &facts, fact, identity)?;
                    facts.push(Condition::Zero(fact));
                    return Ok(());
                }
                Inference::Split(polynomial) => {
                    require(!matches!(rules, Rules::Ideal(_)), "membership in an ideal cannot be split into cases")?;
                    self.ring.admit(polynomial)?;
                    let sides = [Condition::Zero(polynomial), Condition::Nonzero(polynomial)];
                    cases.extend(sides.map(|condition| Case { condition, parent: current, reaches_a_goal: false }));
                    owed.push((cases.len() - 1, facts.len()));
                    current = Some(cases.len() - 2);
                    facts.push(sides[0]);
                    return Ok(());
                }
                Inference::Absurd(identity) => {
                    self.cancel(rules, &facts, &constant(Coefficient::integer(1)), identity)?
                }
                Inference::Reach(goal, positions) => {
                    let conditions = lookup(goals, *goal, "there is no such goal")?;
                    require(
                        conditions.len() == positions.len(),
                        "there is not one fact for each condition of the goal",
                    )?;
                    each("condition", conditions.iter().zip(positions), |(condition, &position)| {
                        let (Condition::Zero(polynomial) | Condition::Nonzero(polynomial)) = condition;
                        self.budget.spend(polynomial.0.iter().map(|(_, coefficient)| coefficient.weight()).sum())?;
                        require(facts.get(position) == Some(condition), "it is not the fact that is cited")
                    })?;
                    leaves[*goal].push(current);
                    while let Some(case) = current.filter(|&case| !cases[case].reaches_a_goal) {
                        cases[case].reaches_a_goal = true;
                        current = cases[case].parent;
                    }
                }
            }
            match owed.pop() {
                Some((case, known)) => {
                    facts.truncate(known);
                    facts.push(cases[case].condition);
                    current = Some(case);
                }
                None => complete = true,
            }
            Ok(())
        })?;
        require(complete, "the tree ends before every branch does")?;
        Ok(Cases { cases, leaves })
    }

    /// Shows that the hypotheses imply all the conditions. A refusal names the purpose.
    pub fn implies(
        self,
        purpose: &str,
        rules: Rules<'_>,
        hypotheses: &[Condition<'_>],
        tree: &[Inference],
        conditions: Vec<Condition<'_>>,
    ) -> Checked<()> {
        self.cases(rules, hypotheses, tree, &[conditions]).map(drop).map_err(|refusal| match refusal {
            Refusal::Invalid(reason) => Refusal::Invalid(format!("{purpose}: {reason}")),
            other => other,
        })
    }

    /// The sum of the summands, each of which is a multiple of a shift or derivative of an equation.
    pub fn combine<'s>(
        self,
        rules: Rules<'_>,
        facts: &[Condition<'_>],
        summands: impl IntoIterator<Item = &'s Summand>,
    ) -> Checked<PolynomialSum> {
        let mut sum = PolynomialSum::default();
        each("summand", summands, |Summand(position, operator, cofactor)| {
            let Condition::Zero(equation) = self.cited(rules, facts, *position, operator)? else {
                return Err(Refusal::invalid("it cites an inequation"));
            };
            self.ring.admit(cofactor)?;
            self.add_product(&mut sum, cofactor, &self.image(operator, equation)?)
        })?;
        Ok(sum)
    }

    /// In a field, a product of nonzero factors and `fact` is zero only if `fact` is.
    fn cancel(self, rules: Rules<'_>, facts: &[Condition<'_>], fact: &Polynomial, identity: &Identity) -> Checked<()> {
        self.ring.admit_coefficient(&identity.multiplier)?;
        require(!identity.multiplier.is_zero(), "the multiplier is zero")?;
        let mut cancelled = constant(identity.multiplier.negated());
        each("unit", &identity.units, |Unit(position, operator, power)| {
            let Condition::Nonzero(inequation) = self.cited(rules, facts, *position, operator)? else {
                return Err(Refusal::invalid("it cites an equation"));
            };
            // A shift is injective on a field. A derivation is not.
            let shifts = |(variable, &exponent)| exponent == 0 || self.ring.action(variable) != Action::Derivation;
            require(operator.iter().enumerate().all(shifts), "the derivative of an inequation may be zero")?;
            let unit = self.image(operator, inequation)?;
            for _ in 0..*power {
                self.budget.spend(1)?;
                cancelled = self.times(&unit, &cancelled)?;
            }
            Ok(())
        })?;
        let mut difference = self.combine(rules, facts, &identity.summands)?;
        self.add_product(&mut difference, &cancelled, fact)?;
        require(difference.finish().is_zero(), "the identity does not hold")
    }

    fn cited<'a>(
        self,
        rules: Rules<'_>,
        facts: &[Condition<'a>],
        position: usize,
        operator: &[i32],
    ) -> Checked<Condition<'a>> {
        let fact = lookup(facts, position, "it cites a fact that is not in force")?;
        self.ring.admit_operator(operator)?;
        let allowed = match rules {
            Rules::Field => true,
            Rules::Algebra => operator.iter().all(|&exponent| exponent == 0),
            Rules::Ideal(allows) => allows(position, operator)?,
        };
        require(allowed, "its operator is not allowed here").map(|()| *fact)
    }
}
