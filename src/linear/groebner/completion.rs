//! The main loop: reduce generators and pairs, least first, until nothing new remains.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::basis::Basis;
use super::derivation::{Derivation, FactId, Step};
use super::multiple::{Element, multi_order};
use super::order::Key;
use super::pairs::{Criteria, Pair, Partner};
use super::reduction::{Head, Reducer};
use super::row::Row;
use super::scalar::Scalar;
use super::terms::{ONE, Terms};

/// Whether pairs that vanish modulo a prime are passed over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Search {
    Probing,
    Exact,
}

enum Task {
    Generator(FactId),
    Pair(Pair),
}

struct Completion<'a, S> {
    basis: Basis<S>,
    derivation: &'a mut Derivation<S>,
    reducer: Reducer<S>,
    criteria: Criteria,
    search: Search,
    /// By degree, leader and age; each with its sugar.
    tasks: BTreeMap<(u64, Key, usize), (Task, u64)>,
    scheduled: usize,
    /// Whether an element has come since the tails were last reduced.
    stale: bool,
}

/// A Gröbner basis of the generators by ascending leader, reduced unless there is a grading. It is the one fact `1 = 0`
/// if they imply that. The table of terms is handed back.
pub(super) fn complete<S: Scalar>(
    terms: Terms,
    derivation: &mut Derivation<S>,
    generators: &[FactId],
    search: Search,
) -> (Terms, Vec<FactId>) {
    let basis = Basis::new(terms);
    let (criteria, reducer, tasks) = (Criteria::new(&basis), Reducer::default(), BTreeMap::new());
    let mut completion = Completion { basis, derivation, reducer, criteria, search, tasks, scheduled: 0, stale: false };
    generators.iter().for_each(|&generator| completion.schedule_generator(generator));
    let facts = completion.run();
    (completion.basis.terms, facts)
}

impl<S: Scalar> Completion<'_, S> {
    fn run(&mut self) -> Vec<FactId> {
        let mut current = 0;
        while let Some(((degree, ..), (task, sugar))) = self.tasks.pop_first() {
            if degree > current {
                self.reduce_tails();
            }
            current = degree;
            let Some((remainder, steps)) = self.reduce(&task).filter(|(remainder, _)| !remainder.terms.is_empty())
            else {
                continue;
            };
            let inconsistent = remainder.terms[0] == ONE;
            let fact = self.derivation.record(remainder, steps);
            if inconsistent {
                return vec![fact];
            }
            self.insert(fact, sugar);
        }
        self.reduce_tails();
        self.basis.ascending().into_iter().map(|element| self.basis.elements[element].fact).collect()
    }

    fn schedule(&mut self, task: Task, function: usize, slots: &[u32], sugar: u64) {
        let order = self.basis.terms.order();
        let own = slots.iter().map(|&slot| u64::from(slot)).sum();
        let degree = if order.is_degree_compatible() && std::env::var_os("SUGAR").is_none() { own } else { sugar };
        self.scheduled += 1;
        self.tasks.insert((degree, order.key(function, slots), self.scheduled), (task, sugar));
    }

    fn schedule_generator(&mut self, fact: FactId) {
        let (terms, row) = (&self.basis.terms, self.derivation.row(fact));
        let Some(&leader) = row.terms.iter().max_by_key(|&&id| terms.key(id)) else { return };
        if leader == ONE {
            self.tasks.insert((0, Key::default(), 0), (Task::Generator(fact), 0));
            return;
        }
        let order_of = |&id: &u32| terms.exponents(id).iter().map(|exponent| u64::from(exponent.unsigned_abs())).sum();
        let graded = multi_order(row, terms).into_iter().map(u64::from).sum();
        let sugar = row.terms.iter().map(order_of).fold(graded, u64::max);
        self.schedule(Task::Generator(fact), terms.function(leader), &terms.slots(leader), sugar);
    }

    fn insert(&mut self, fact: FactId, sugar: u64) {
        let element = self.basis.push(Element::new(fact, self.derivation.row(fact), sugar, &self.basis.terms));
        for pair in self.criteria.pairs_of(&self.basis, element) {
            let sugar_from = |side: usize| {
                let side = &self.basis.elements[side];
                side.sugar + pair.lcm.degree() - side.corner.degree()
            };
            let sugar = match pair.partner {
                Partner::Element(other) => sugar_from(element).max(sugar_from(other)),
                Partner::Inverse(_) => sugar_from(element),
            };
            let slots = pair.lcm.powers[..2 * self.basis.terms.actions.len()].to_vec();
            self.schedule(Task::Pair(pair), self.basis.function(element), &slots, sugar);
        }
        self.basis.retire_multiples_of(element);
        self.stale = true;
    }

    fn identity(&self) -> Arc<[i32]> {
        vec![0; self.basis.terms.actions.len()].into()
    }

    /// The task's remainder and the steps that sum to it, unless it can be passed over.
    fn reduce(&mut self, task: &Task) -> Option<(Row<S>, Vec<Step<S>>)> {
        match task {
            Task::Generator(fact) => {
                let row = self.derivation.row(*fact);
                let bound = multi_order(row, &self.basis.terms);
                Some(self.reducer.reduce(&mut self.basis, row, Head::Reduce, &bound).of_fact(*fact, self.identity()))
            }
            Task::Pair(pair) => {
                let meeting = self.criteria.claim(&self.basis, pair).then(|| pair.meeting(&mut self.basis))?;
                let (left, bound) = (&meeting.left, &meeting.bound);
                if self.search == Search::Probing
                    && self.reducer.seems_to_vanish(&mut self.basis, left, meeting.head(), bound)
                {
                    return None;
                }
                Some(
                    self.reducer
                        .reduce(&mut self.basis, &left.row, meeting.head(), bound)
                        .of_fact(left.fact, left.operator.clone()),
                )
            }
        }
    }

    /// Reduced tails keep the coefficients small. Under a grading they could change the corners, so they are left.
    fn reduce_tails(&mut self) {
        if !std::mem::take(&mut self.stale) || !self.basis.terms.order().grading.is_empty() {
            return;
        }
        for position in self.basis.ascending() {
            let Element { fact, row, sugar, .. } = self.basis.elements[position].clone();
            if row.terms[1..].iter().any(|&term| self.basis.reducer(term, &[]).is_some()) {
                let (remainder, steps) =
                    self.reducer.reduce(&mut self.basis, &row, Head::Keep, &[]).of_fact(fact, self.identity());
                let fact = self.derivation.record(remainder, steps);
                self.basis.elements[position] = Element::new(fact, self.derivation.row(fact), sugar, &self.basis.terms);
            }
        }
    }
}
