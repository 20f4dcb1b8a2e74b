//! Each term is stored once and known by its number, so that rows are short and sums need no search.

use hashbrown::HashTable;
use sigmacert_check::format::Action;
use smallvec::SmallVec;

use super::corner::mask;
use super::order::{Key, Order, slots};
use crate::limit::give_up;
use crate::linear::{Term, exponent_limit};

pub(super) type TermId = u32;

/// The constant term 1. Shifts leave it as it is.
pub(super) const ONE: TermId = 0;
const MOST_TERMS: usize = 1 << 25;

#[derive(Clone)]
pub(super) struct Terms {
    pub actions: Vec<Action>,
    order: Order,
    /// For each term its function, then its exponents.
    words: Vec<i32>,
    keys: Vec<Key>,
    masks: Vec<u64>,
    index: HashTable<TermId>,
    scratch: Vec<i32>,
}

fn hash(words: &[i32]) -> u64 {
    let mix = |hash: u64, &word: &i32| hash.wrapping_add(word as u64).wrapping_mul(0xf135_7aea_2e62_a9c5);
    words.iter().fold(0, mix).rotate_left(26)
}

impl Terms {
    pub fn new(actions: Vec<Action>, order: Order) -> Self {
        let words = vec![0; actions.len() + 1];
        let (keys, masks) = (vec![Key::default()], vec![0]);
        Self { actions, order, scratch: words.clone(), words, keys, masks, index: HashTable::new() }
    }

    pub fn count(&self) -> usize {
        self.keys.len()
    }

    pub fn order(&self) -> &Order {
        &self.order
    }

    pub fn reorder(&mut self, order: Order) {
        if order == self.order {
            return;
        }
        self.keys = (0..self.count() as TermId).map(|id| order.key_of(self.term(id).as_ref())).collect();
        self.order = order;
    }

    fn words_of(&self, id: TermId) -> &[i32] {
        &self.words[id as usize * self.scratch.len()..][..self.scratch.len()]
    }

    pub fn function(&self, id: TermId) -> usize {
        self.words_of(id)[0] as usize
    }

    pub fn exponents(&self, id: TermId) -> &[i32] {
        &self.words_of(id)[1..]
    }

    pub fn slots(&self, id: TermId) -> Vec<u32> {
        slots(self.exponents(id)).collect()
    }

    pub fn key(&self, id: TermId) -> &Key {
        &self.keys[id as usize]
    }

    pub fn mask(&self, id: TermId) -> u64 {
        self.masks[id as usize]
    }

    pub fn term(&self, id: TermId) -> Option<Term> {
        (id != ONE).then(|| Term { function: self.function(id), exponents: self.exponents(id).to_vec() })
    }

    pub fn intern(&mut self, term: Option<&Term>) -> TermId {
        let Some(term) = term else { return ONE };
        self.scratch[0] = term.function as i32;
        self.scratch[1..].copy_from_slice(&term.exponents);
        self.intern_scratch()
    }

    /// The term with `operator` added to its exponents.
    pub fn raised(&mut self, id: TermId, operator: &[i32]) -> TermId {
        if id == ONE {
            return ONE;
        }
        let width = self.scratch.len();
        self.scratch.copy_from_slice(&self.words[id as usize * width..][..width]);
        self.scratch[1..]
            .iter_mut()
            .zip(operator)
            .for_each(|(exponent, raise)| *exponent = exponent.wrapping_add(*raise));
        self.intern_scratch()
    }

    fn intern_scratch(&mut self) -> TermId {
        let code = hash(&self.scratch);
        if let Some(&id) = self.index.find(code, |&id| self.words_of(id) == self.scratch) {
            return id;
        }
        if self.count() >= MOST_TERMS {
            give_up("more than 2^25 different terms");
        }
        let exponents = &self.scratch[1..];
        if exponents.iter().zip(&self.actions).any(|(exponent, &action)| exponent.abs() > exponent_limit(action)) {
            give_up("a shift beyond 2^24 or a derivative beyond 2^15");
        }
        let id = self.count() as TermId;
        let slots: SmallVec<[u32; 32]> = slots(exponents).collect();
        self.keys.push(self.order.key(self.scratch[0] as usize, &slots));
        self.masks.push(mask(&slots));
        self.words.extend(&self.scratch);
        let (words, width) = (&self.words, self.scratch.len());
        self.index.insert_unique(code, id, |&id| hash(&words[id as usize * width..][..width]));
        id
    }
}
