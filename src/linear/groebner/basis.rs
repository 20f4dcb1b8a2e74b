//! The elements found so far, and the choice of a reducer for each term.

use std::sync::Arc;

use super::corner::mask;
use super::multiple::{Element, Multiple};
use super::scalar::Scalar;
use super::terms::{ONE, TermId, Terms};

/// The multiples kept for reuse are dropped when they weigh more than this.
const MOST_KEPT: usize = 1 << 26;

#[derive(Clone)]
enum Lookup<S> {
    /// None of this many of the first elements divides the term.
    Irreducible(usize),
    Reducer(Arc<Multiple<S>>),
}

#[derive(Clone)]
pub(super) struct Basis<S> {
    pub terms: Terms,
    pub elements: Vec<Element<S>>,
    /// For each function, its elements that are not retired, with the masks of their leaders.
    active: Vec<Vec<(usize, u64)>>,
    lookups: Vec<Lookup<S>>,
    kept: usize,
}

impl<S: Scalar> Basis<S> {
    pub fn new(terms: Terms) -> Self {
        let active = vec![Vec::new(); terms.order().function_count()];
        Self { terms, elements: Vec::new(), active, lookups: Vec::new(), kept: 0 }
    }

    pub fn push(&mut self, element: Element<S>) -> usize {
        let leader = element.leader();
        self.active[self.terms.function(leader)].push((self.elements.len(), mask(&self.terms.slots(leader))));
        self.elements.push(element);
        self.elements.len() - 1
    }

    pub fn function(&self, element: usize) -> usize {
        self.terms.function(self.elements[element].leader())
    }

    pub fn active_of(&self, function: usize) -> impl Iterator<Item = usize> {
        self.active[function].iter().map(|&(element, _)| element)
    }

    /// The elements that are not retired, by ascending leader.
    pub fn ascending(&self) -> Vec<usize> {
        let mut active: Vec<_> = self.active.iter().flatten().map(|&(element, _)| element).collect();
        active.sort_by_key(|&element| self.terms.key(self.elements[element].leader()));
        active
    }

    pub fn retire_multiples_of(&mut self, divisor: usize) {
        let (function, corner) = (self.function(divisor), self.elements[divisor].corner.clone());
        self.active[function].retain(|&(position, _)| {
            let element = &mut self.elements[position];
            element.retired = position != divisor && corner.divides(&element.corner);
            !element.retired
        });
    }

    pub fn multiple(&mut self, element: usize, operator: Arc<[i32]>) -> Arc<Multiple<S>> {
        Arc::new(self.elements[element].multiple(element, operator, &mut self.terms))
    }

    /// Whether the element's multiple at the term keeps within the orders of `bound`.
    fn fits(&self, element: usize, term: TermId, bound: &[u32]) -> bool {
        bound.is_empty() || {
            let slots = self.terms.slots(term);
            let shortfalls = &self.elements[element].corner.powers[slots.len()..];
            let degrees = self.terms.order().degrees(&slots);
            degrees.iter().zip(shortfalls).zip(bound).all(|((degree, shortfall), bound)| degree + shortfall <= *bound)
        }
    }

    /// The lightest element, from position `start` on, whose leader divides the term.
    fn divisor(&self, term: TermId, start: usize, bound: &[u32]) -> Option<usize> {
        let (absent, exponents) = (!self.terms.mask(term), self.terms.exponents(term));
        let divides = |&element: &usize| {
            let mut both = self.terms.exponents(self.elements[element].leader()).iter().zip(exponents);
            both.all(|(own, &other)| (other.min(0)..=other.max(0)).contains(own)) && self.fits(element, term, bound)
        };
        let recent = self.active[self.terms.function(term)].iter().rev().take_while(|(element, _)| *element >= start);
        let likely = recent.filter(|(_, mask)| mask & absent == 0).map(|&(element, _)| element);
        likely.filter(divides).min_by_key(|&element| self.elements[element].weight)
    }

    /// A multiple whose leader is the term. Under a grading, `bound` limits its order in each block.
    pub fn reducer(&mut self, term: TermId, bound: &[u32]) -> Option<Arc<Multiple<S>>> {
        if term == ONE {
            return None;
        }
        if self.kept > MOST_KEPT {
            self.lookups.clear();
            self.kept = 0;
        }
        if self.lookups.len() <= term as usize {
            self.lookups.resize(self.terms.count(), Lookup::Irreducible(0));
        }
        let start = match &self.lookups[term as usize] {
            Lookup::Irreducible(start) if *start == self.elements.len() => return None,
            Lookup::Irreducible(start) => *start,
            Lookup::Reducer(multiple) => {
                let element = &self.elements[multiple.element];
                if !element.retired && element.fact == multiple.fact && self.fits(multiple.element, term, bound) {
                    return Some(multiple.clone());
                }
                0
            }
        };
        let Some(element) = self.divisor(term, start, bound) else {
            if bound.is_empty() {
                self.lookups[term as usize] = Lookup::Irreducible(self.elements.len());
            }
            return None;
        };
        let leader = self.terms.exponents(self.elements[element].leader());
        let operator = self.terms.exponents(term).iter().zip(leader).map(|(goal, own)| goal - own).collect();
        let multiple = self.multiple(element, operator);
        let shared = Arc::ptr_eq(&multiple.row.coefficients, &self.elements[element].row.coefficients);
        self.kept += 32 + if shared { multiple.row.terms.len() } else { 8 * self.elements[element].weight };
        self.lookups[term as usize] = Lookup::Reducer(multiple.clone());
        Some(multiple)
    }
}
