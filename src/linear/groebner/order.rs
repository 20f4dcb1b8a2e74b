//! Rankings, as keys that compare like the terms.

use sigmacert_check::format::{Ranking, Ring};
use smallvec::SmallVec;

use crate::linear::Term;

/// The numbers that a ranking compares, packed in a code that keeps their order and is short for small ones.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key(u128, Option<Box<[u64]>>);

#[derive(Default)]
struct KeyWriter {
    words: SmallVec<[u64; 2]>,
    bits: usize,
}

impl KeyWriter {
    fn bit(&mut self, bit: bool) {
        if self.bits.is_multiple_of(64) {
            self.words.push(0);
        }
        self.words[self.bits / 64] |= u64::from(bit) << (63 - self.bits % 64);
        self.bits += 1;
    }

    /// The length in unary, then the bits after the first. No code starts another, so `flip` reverses the order.
    fn number(&mut self, value: u64, flip: bool) {
        let length = u64::BITS - value.leading_zeros();
        (0..=length).for_each(|position| self.bit((position < length) != flip));
        (0..length.saturating_sub(1)).rev().for_each(|position| self.bit((value >> position & 1 == 1) != flip));
    }

    fn ascending(&mut self, value: u64) {
        self.number(value, false);
    }

    fn descending(&mut self, value: u64) {
        self.number(value, true);
    }

    fn finish(mut self) -> Key {
        self.words.resize(self.words.len().max(2), 0);
        let (head, rest) = self.words.split_at(2);
        Key(u128::from(head[0]) << 64 | u128::from(head[1]), (!rest.is_empty()).then(|| rest.into()))
    }
}

/// The forward parts of the exponents, then the backward parts.
pub(super) fn slots(exponents: &[i32]) -> impl DoubleEndedIterator<Item = u32> + Clone {
    let forward = exponents.iter().map(|&exponent| exponent.max(0).unsigned_abs());
    forward.chain(exponents.iter().map(|&exponent| exponent.min(0).unsigned_abs()))
}

#[derive(Clone, Debug)]
pub(crate) struct Order {
    /// For each function; block 0 ranks highest.
    blocks: Vec<usize>,
    /// This many of the first functions compare their shifts lexicographically.
    lexicographic: usize,
    /// Blocks of variables whose orders are bounded separately; none for an ordinary basis.
    pub(super) grading: Vec<Vec<usize>>,
    /// The block of the grading whose order is compared first.
    favoured: usize,
}

impl Order {
    pub fn new(ring: &Ring, ranking: &Ranking) -> Self {
        let unknowns = ring.functions.len();
        let mut blocks = vec![0; unknowns];
        match ranking {
            Ranking::Orderly | Ranking::Lex => {}
            Ranking::Elimination => blocks = (0..unknowns).collect(),
            Ranking::Blocks(listed) => {
                for (number, block) in listed.iter().enumerate() {
                    block.iter().for_each(|&function| blocks[function] = number);
                }
            }
        }
        blocks.extend(ring.given.iter().map(|_| unknowns));
        let lexicographic = if *ranking == Ranking::Lex { unknowns } else { 0 };
        Self { blocks, lexicographic, grading: Vec::new(), favoured: 0 }
    }

    pub(super) fn graded(&self, grading: &[Vec<usize>], favoured: usize) -> Self {
        Self { grading: grading.to_vec(), favoured, ..self.clone() }
    }

    pub(super) fn function_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn is_degree_compatible(&self) -> bool {
        self.lexicographic == 0 && self.grading.is_empty() && self.blocks.iter().all(|&block| block == 0)
    }

    /// The order in each block of the grading.
    pub(super) fn degrees(&self, slots: &[u32]) -> Vec<u32> {
        let degree = |block: &Vec<usize>| block.iter().map(|&v| slots[v] + slots[v + slots.len() / 2]).sum();
        self.grading.iter().map(degree).collect()
    }

    pub(super) fn key(&self, function: usize, slots: &[u32]) -> Key {
        let mut key = KeyWriter::default();
        // The default key, which is that of the constant term, stays below all others.
        key.bit(true);
        if let Some(&degree) = self.degrees(slots).get(self.favoured) {
            key.ascending(degree.into());
        }
        key.descending(self.blocks[function] as u64);
        if function < self.lexicographic {
            slots.iter().for_each(|&slot| key.ascending(slot.into()));
        } else {
            key.ascending(slots.iter().map(|&slot| u64::from(slot)).sum());
            slots.iter().rev().for_each(|&slot| key.descending(slot.into()));
        }
        key.descending(function as u64);
        key.finish()
    }

    pub fn key_of(&self, term: Option<&Term>) -> Key {
        term.map_or_else(Key::default, |term| self.key(term.function, &slots(&term.exponents).collect::<Vec<_>>()))
    }
}
