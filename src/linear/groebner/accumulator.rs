//! A row being reduced: a value for every term, and a heap of the terms that are in use.

use std::collections::BinaryHeap;

use super::order::Key;
use super::terms::{TermId, Terms};

#[derive(Clone, Default)]
pub(super) struct Accumulator<V> {
    values: Vec<V>,
    queued: Vec<bool>,
    heap: BinaryHeap<(Key, TermId)>,
}

impl<V: Clone + Default> Accumulator<V> {
    /// Applies `add` to the value of each term, with that term's coefficient.
    pub fn add<C>(&mut self, ids: &[TermId], coefficients: &[C], terms: &Terms, add: impl Fn(&mut V, &C)) {
        if self.values.len() < terms.count() {
            self.values.resize(terms.count(), V::default());
            self.queued.resize(terms.count(), false);
        }
        for (&id, coefficient) in ids.iter().zip(coefficients) {
            if !std::mem::replace(&mut self.queued[id as usize], true) {
                self.heap.push((terms.key(id).clone(), id));
            }
            add(&mut self.values[id as usize], coefficient);
        }
    }

    /// Takes out the greatest term. Its value may be zero.
    pub fn pop(&mut self) -> Option<(TermId, V)> {
        let (_, id) = self.heap.pop()?;
        self.queued[id as usize] = false;
        Some((id, std::mem::take(&mut self.values[id as usize])))
    }

    pub fn change_all(&mut self, change: impl Fn(&mut V)) {
        self.heap.iter().for_each(|(_, id)| change(&mut self.values[*id as usize]));
    }

    pub fn clear(&mut self) {
        for (_, id) in self.heap.drain() {
            self.queued[id as usize] = false;
            self.values[id as usize] = V::default();
        }
    }
}
