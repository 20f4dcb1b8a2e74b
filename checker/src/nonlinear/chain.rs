//! The shape of one component: triangular, passive, and perhaps simple.

use std::collections::BTreeSet;

use super::terms::{Term, constant, distance, rank, shifted};
use super::tree::{Condition, Rules};
use crate::format::{Action, Coefficient, Component, ComponentProof, Inference, Polynomial, Shape};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::refusal::{Checked, Refusal, each, require};

/// An equation or inequation, seen as a polynomial in its leader.
pub(crate) struct Link<'a> {
    pub polynomial: &'a Polynomial,
    pub leader: &'a Term,
    pub degree: i32,
    pub rank: Vec<i64>,
}

/// A component whose shape has been checked. Only [`Chain::establish`] makes one.
pub(crate) struct Chain<'a> {
    pub kernel: Kernel<'a>,
    pub component: &'a Component,
    pub equations: Vec<Link<'a>>,
    pub inequations: Vec<Link<'a>>,
    /// For each equation, how often each variable may act on it within its cone; `i32::MAX` is no bound.
    pub cones: Vec<Vec<i32>>,
    units: &'a [Polynomial],
}

impl Kernel<'_> {
    /// A system without variables counts as differential.
    pub fn is_differential(self) -> bool {
        self.ring.variables.iter().all(|(_, action)| *action == Action::Derivation)
    }

    /// The operator that steps in one variable.
    pub fn along(self, variable: usize, steps: i32) -> Vec<i32> {
        (0..self.ring.variables.len()).map(|other| if other == variable { steps } else { 0 }).collect()
    }
}

impl<'a> Chain<'a> {
    pub fn establish(
        kernel: Kernel<'a>,
        order: &Order<'_>,
        component: &'a Component,
        proof: &'a ComponentProof,
    ) -> Checked<Self> {
        let conditions = component.system.conditions(kernel)?;
        kernel.budget.spend(conditions.len().saturating_pow(2).saturating_mul(kernel.ring.term_width()))?;
        let link = |polynomial| {
            let leader = kernel.terms(polynomial)?.into_iter().max_by_key(|term| rank(order, term));
            let leader = leader.ok_or_else(|| Refusal::invalid("it holds no function"))?;
            Ok(Link { polynomial, leader, degree: kernel.degree(polynomial, leader), rank: rank(order, leader) })
        };
        let equations = each("equation", &component.system.equations, link)?;
        let inequations = each("inequation", &component.system.inequations, link)?;
        require(equations.is_sorted_by(|a, b| a.rank < b.rank), "the equations' leaders do not strictly ascend")?;
        require(inequations.is_sorted_by(|a, b| a.rank <= b.rank), "the inequations' leaders do not ascend")?;

        // Janet-like division: a cone ends before the next leader that agrees with its own in all earlier variables.
        let reach = |leader: &Term, slot: usize| {
            let peers = equations.iter().filter(|peer| peer.leader[..slot] == leader[..slot]);
            peers.map(|peer| peer.leader[slot] - leader[slot] - 1).filter(|&gap| gap >= 0).min().unwrap_or(i32::MAX)
        };
        let cone = |link: &Link<'_>| (1..link.leader.len()).map(|slot| reach(link.leader, slot)).collect();
        let cones = equations.iter().map(cone).collect();
        let chain = Self { kernel, component, equations, inequations, cones, units: &proof.units };

        let units = each("unit", &proof.units, |unit| kernel.ring.admit(unit).map(|()| Condition::Nonzero(unit)))?;
        kernel.implies("the units", Rules::Algebra, &conditions, &proof.nonzero, units)?;
        chain.passivity(&proof.passive)?;
        if component.shape >= Shape::QuasiSimple {
            let gapless = chain.cones.iter().flatten().all(|&reach| reach == 0 || reach == i32::MAX);
            require(gapless, "the leaders are not Janet complete")?;
            each("inequation", &chain.inequations, |link| chain.reduced(link))?;
        }
        chain.initials_and_discriminants(&conditions, &proof.shape)?;
        Ok(chain)
    }

    /// The equations, then the units.
    pub fn premises(&self) -> Vec<Condition<'a>> {
        let equations = self.equations.iter().map(|link| Condition::Zero(link.polynomial));
        equations.chain(self.units.iter().map(Condition::Nonzero)).collect()
    }

    pub fn is_multiplicative(&self, equation: usize, operator: &[i32]) -> bool {
        operator.iter().zip(&self.cones[equation]).all(|(exponent, &reach)| (0..=reach).contains(exponent))
    }

    /// The equation in whose cone a term lies, and the operator that leads there. The cones are disjoint.
    pub fn owner(&self, term: &Term) -> Checked<Option<(usize, Vec<i32>)>> {
        self.kernel.budget.spend(self.equations.len())?;
        let related = self.equations.iter().enumerate().filter(|(_, link)| link.leader[0] == term[0]);
        let mut candidates = related.map(|(equation, link)| (equation, distance(link.leader, term)));
        Ok(candidates.find(|(equation, operator)| self.is_multiplicative(*equation, operator)))
    }

    /// Shows that prolongations lie in the ideal of the multiplicative ones, using only premises that pass `usable`.
    pub fn reduces(
        &self,
        purpose: &str,
        prolongations: Vec<(usize, Vec<i32>)>,
        tree: &[Inference],
        usable: impl Fn(Condition<'_>, &[i32]) -> Checked<bool>,
    ) -> Checked<()> {
        let premises = self.premises();
        let allows = |fact: usize, operator: &[i32]| match premises.get(fact) {
            Some(Condition::Zero(_)) if !self.is_multiplicative(fact, operator) => Ok(false),
            Some(&premise) => usable(premise, operator),
            None => Ok(operator.iter().all(|&exponent| exponent == 0)),
        };
        // Each goal must be written out in the tree, so the file's size bounds their memory.
        let written: BTreeSet<_> = tree
            .iter()
            .filter_map(|inference| if let Inference::Derive(fact, _) = inference { Some(&fact.0) } else { None })
            .collect();
        let goals = each(purpose, &prolongations, |(equation, operator)| {
            let prolongation = self.kernel.image(operator, self.equations[*equation].polynomial)?;
            require(written.contains(&prolongation.0), "it is not derived").map(|()| prolongation)
        })?;
        self.kernel.implies(
            purpose,
            Rules::Ideal(&allows),
            &premises,
            tree,
            goals.iter().map(Condition::Zero).collect(),
        )
    }

    fn passivity(&self, tree: &[Inference]) -> Checked<()> {
        let mut prolongations = Vec::new();
        for (equation, cone) in self.cones.iter().enumerate() {
            for (variable, reach) in cone.iter().enumerate().filter(|(_, reach)| **reach < i32::MAX) {
                let operator = self.kernel.along(variable, reach + 1);
                let covered = self.owner(&shifted(self.equations[equation].leader, &operator))?.is_some();
                require(covered, "a prolongation's leader lies in no cone")?;
                prolongations.push((equation, operator));
            }
        }
        self.reduces("passivity condition", prolongations, tree, |_, _| Ok(true))
    }

    fn reduced(&self, link: &Link<'_>) -> Checked<()> {
        for term in self.kernel.terms(link.polynomial)? {
            let Some((equation, _)) = self.owner(term)? else { continue };
            let Link { leader, degree, .. } = self.equations[equation];
            require(leader != link.leader, "it has the leader of an equation")?;
            self.kernel.budget.spend(link.polynomial.0.len())?;
            let degree = if self.kernel.is_differential() && term != leader { 1 } else { degree };
            require(self.kernel.degree(link.polynomial, term) < degree, "it is not reduced")?;
        }
        Ok(())
    }

    /// Each may use only the conditions with lower leaders, so that their every solution extends.
    fn initials_and_discriminants(&self, conditions: &[Condition<'_>], trees: &[Vec<Inference>]) -> Checked<()> {
        let (kernel, shape, mut trees) = (self.kernel, self.component.shape, trees.iter());
        let links: Vec<_> = self.equations.iter().chain(&self.inequations).collect();
        let owed = if shape == Shape::Chain { self.equations.len() } else { links.len() };
        each("condition", links.iter().enumerate().take(owed), |(position, link)| {
            let lower = conditions.iter().zip(&links).filter(|(_, other)| other.rank < link.rank);
            let mut never_zero = |purpose, polynomials: &[&Polynomial]| {
                let tree = trees.next().ok_or_else(|| Refusal::invalid(format!("{purpose}: the proof is missing")))?;
                let assumed = polynomials.iter().map(|polynomial| Condition::Zero(polynomial));
                let hypotheses: Vec<_> = lower.clone().map(|(condition, _)| *condition).chain(assumed).collect();
                let one = constant(Coefficient::integer(1));
                kernel.implies(purpose, Rules::Algebra, &hypotheses, tree, vec![Condition::Zero(&one)])
            };
            never_zero("its initial", &[&kernel.initial(link.polynomial, link.leader)?])?;
            let is_equation = position < self.equations.len();
            if link.degree > 1 && (shape == Shape::Simple || is_equation && kernel.is_differential()) {
                never_zero("its discriminant", &[link.polynomial, &kernel.partial(link.polynomial, link.leader)?])?;
            }
            for earlier in
                links[..position].iter().filter(|other| shape == Shape::Simple && other.leader == link.leader)
            {
                never_zero("a common root", &[earlier.polynomial, link.polynomial])?;
            }
            Ok(())
        })?;
        require(trees.next().is_none(), "there is a proof for no initial or discriminant")
    }
}
