//! A Gröbner basis together with all that shows it to be one.

use sigmacert_check::format::Ranking;

use super::basis::Basis;
use super::completion::{Search, complete};
use super::derivation::{Derivation, FactId, Reason, Step};
use super::multiple::{Element, multi_order};
use super::order::Order;
use super::pairs::Criteria;
use super::reduction::{Head, Reduced, Reducer};
use super::row::Row;
use super::scalar::Scalar;
use super::terms::{ONE, Terms};
use crate::linear::{Equation, System, Term};

/// Steps that sum to zero: those of the pair's one or two sides, then the lower ones.
pub(crate) struct LiftedPair<S> {
    pub sides: usize,
    pub steps: Vec<Step<S>>,
}

pub(crate) struct Solution<S> {
    pub derivation: Derivation<S>,
    /// Without a grading, the reduced basis by ascending leader.
    pub facts: Vec<FactId>,
    /// One list for each order.
    pub pairs: Vec<Vec<LiftedPair<S>>>,
    /// Each equation over the basis.
    pub inputs: Vec<Reason<S>>,
    /// Those of the basis under each order, and of the elements derived since.
    pub leading_coefficients: Vec<S>,
    /// Under the first order; empty if the system is inconsistent.
    basis: Basis<S>,
    reducer: Reducer<S>,
}

impl<S: Scalar> Solution<S> {
    /// With a `grading` of two or more blocks, the basis is one for each block's order, in Levin's sense.
    pub fn new(system: &System, ranking: &Ranking, grading: &[Vec<usize>]) -> Self {
        let order = Order::new(&system.ring, ranking);
        let orders: Vec<_> = match grading.len() {
            0 | 1 => vec![order],
            blocks => (0..blocks).map(|block| order.graded(grading, block)).collect(),
        };
        let attempt = |search| Self::attempt(system, &orders, search);
        attempt(Search::Probing).or_else(|| attempt(Search::Exact)).expect("an exact search gives a Gröbner basis")
    }

    /// Fails if the search passed over a pair that does not vanish.
    fn attempt(system: &System, orders: &[Order], search: Search) -> Option<Self> {
        let actions = system.ring.variables.iter().map(|(_, action)| *action).collect();
        let mut terms = Terms::new(actions, orders[0].clone());
        let mut derivation =
            Derivation::new(system.equations.iter().map(|e| Row::of_equation(e, &mut terms)).collect());
        let mut facts: Vec<FactId> = (0..system.equations.len()).collect();

        // Each order saturates by its block's homogenising variable. Only then can the earlier orders' bases be final.
        let (last, earlier) = orders.split_last()?;
        for (round, order) in earlier.iter().chain([last]).chain(earlier).enumerate() {
            terms.reorder(order.clone());
            let found;
            (terms, found) = complete(terms, &mut derivation, &facts, search);
            if found.first().is_some_and(|&fact| derivation.row(fact).terms == [ONE]) {
                let (basis, reducer) = (Basis::new(terms), Reducer::default());
                let leading_coefficients = derivation.row(found[0]).coefficients.to_vec();
                let (pairs, inputs) = (Vec::new(), Vec::new());
                return Some(Self { derivation, facts: found, pairs, inputs, leading_coefficients, basis, reducer });
            }
            if round < orders.len() {
                facts = found;
            } else {
                facts.extend(found);
                facts.sort_unstable();
                facts.dedup();
            }
        }

        let (mut basis, mut reducer, mut pairs) = (Basis::new(terms), Reducer::default(), Vec::new());
        let mut leading_coefficients = Vec::new();
        for order in orders.iter().rev() {
            basis.terms.reorder(order.clone());
            basis = Basis::new(basis.terms);
            for &fact in &facts {
                basis.push(Element::new(fact, derivation.row(fact), 0, &basis.terms));
            }
            leading_coefficients.extend(basis.elements.iter().map(|element| element.row.coefficients[0].clone()));
            pairs.insert(0, lift_pairs(&mut basis, &mut reducer)?);
        }
        let over_basis = |equation| {
            let row = derivation.row(equation);
            let bound = multi_order(row, &basis.terms);
            let (remainder, reason) = difference(reducer.reduce(&mut basis, row, Head::Reduce, &bound));
            remainder.terms.is_empty().then_some(reason)
        };
        let inputs = (0..system.equations.len()).map(over_basis).collect::<Option<_>>()?;
        Some(Self { derivation, facts, pairs, inputs, leading_coefficients, basis, reducer })
    }

    pub fn is_consistent(&self) -> bool {
        self.facts.len() == self.basis.elements.len()
    }

    pub fn equation(&self, fact: FactId) -> Equation {
        self.derivation.row(fact).to_equation(&self.basis.terms)
    }

    /// The leader of each of `facts`, with its shortfall in each block of the grading. None if inconsistent.
    pub fn leaders(&self) -> Vec<(Term, Vec<u32>)> {
        let (terms, slots) = (&self.basis.terms, 2 * self.basis.terms.actions.len());
        let leader =
            |element: &Element<S>| Some((terms.term(element.leader())?, element.corner.powers[slots..].to_vec()));
        self.basis.elements.iter().filter_map(leader).collect()
    }

    /// Derives the element with an irreducible tail whose leader is this reducible term.
    pub fn element_led_by(&mut self, leader: &Term) -> FactId {
        let leader = self.basis.terms.intern(Some(leader));
        let multiple = self.basis.reducer(leader, &[]).expect("the term is reducible");
        let reduced = self.reducer.reduce(&mut self.basis, &multiple.row, Head::Keep, &[]);
        let (element, steps) = reduced.of_fact(multiple.fact, multiple.operator.clone());
        let fact = self.derivation.record(element, steps);
        self.leading_coefficients.push(self.derivation.row(fact).coefficients[0].clone());
        fact
    }

    /// A remainder and a reason, with `multiplier * expression - remainder` the sum of the steps.
    pub fn divide(&mut self, expression: &Equation) -> (Equation, Reason<S>) {
        let row = Row::of_equation(expression, &mut self.basis.terms);
        let (remainder, reason) = difference(self.reducer.reduce(&mut self.basis, &row, Head::Reduce, &[]));
        (remainder.to_equation(&self.basis.terms), reason)
    }
}

/// Moves the steps to the other side.
fn difference<S: Scalar>(Reduced { scale, mut steps, remainder }: Reduced<S>) -> (Row<S>, Reason<S>) {
    steps.iter_mut().for_each(|step| step.cofactor.negate());
    (remainder, Reason { multiplier: scale, steps })
}

/// Reduces a minimal set of pairs over the finished basis, unless one of them leaves a remainder.
fn lift_pairs<S: Scalar>(basis: &mut Basis<S>, reducer: &mut Reducer<S>) -> Option<Vec<LiftedPair<S>>> {
    let mut criteria = Criteria::new(basis);
    let mut lifted = Vec::new();
    for element in 0..basis.elements.len() {
        for pair in criteria.pairs_of(basis, element) {
            if criteria.claim(basis, &pair) {
                let meeting = pair.meeting(basis);
                let reduced = reducer.reduce(basis, &meeting.left.row, meeting.head(), &meeting.bound);
                let (remainder, steps) = reduced.of_fact(meeting.left.fact, meeting.left.operator.clone());
                let sides = 1 + usize::from(meeting.right.is_some());
                lifted.push(remainder.terms.is_empty().then_some(LiftedPair { sides, steps })?);
            }
        }
    }
    Some(lifted)
}
