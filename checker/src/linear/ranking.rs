//! Terms and their rankings. A ranking is known by its name; a certificate never supplies a comparison.

use crate::format::{Coefficient, Polynomial, Product, Ranking, Ring};
use crate::refusal::{Checked, require};

/// The function and the exponents of an admitted linear product, or nothing for the product 1.
pub(super) fn term(product: &[i32]) -> Option<(usize, &[i32])> {
    match product {
        [function, exponents @ .., _power] => Some((function.unsigned_abs() as usize, exponents)),
        _ => None,
    }
}

/// The forward parts of the exponents, then the backward parts: a monomial in the operators and their partners.
pub(crate) fn slots(exponents: &[i32]) -> Vec<i64> {
    let part = |sign: i64| exponents.iter().map(move |&exponent| (sign * i64::from(exponent)).max(0));
    part(1).chain(part(-1)).collect()
}

/// The total degree of `slots` in some of the variables.
pub(super) fn degree(slots: &[i64], variables: &[usize]) -> i64 {
    variables.iter().map(|&variable| slots[variable] + slots[variable + slots.len() / 2]).sum()
}

/// For each of `count` items, the block that holds it.
pub(super) fn block_numbers(blocks: &[Vec<usize>], count: usize) -> Checked<Vec<usize>> {
    let mut members: Vec<(usize, usize)> = Vec::new();
    for (number, block) in blocks.iter().enumerate() {
        require(!block.is_empty() && block.is_sorted(), "a block is empty or out of order")?;
        members.extend(block.iter().map(|&member| (member, number)));
    }
    members.sort_unstable();
    require(members.iter().map(|(member, _)| *member).eq(0..count), "the blocks are not a partition")?;
    Ok(members.into_iter().map(|(_, number)| number).collect())
}

/// The blocks of variables whose orders are bounded separately. Fewer than two need no grading, and give none.
#[derive(Default)]
pub(super) struct Grading(pub Vec<Vec<usize>>);

impl Grading {
    pub fn new(ring: &Ring, partition: Option<&[Vec<usize>]>) -> Checked<Self> {
        let Some(blocks) = partition else { return Ok(Self::default()) };
        require(!blocks.is_empty(), "the partition has no block")?;
        block_numbers(blocks, ring.variables.len())?;
        Ok(Self(if blocks.len() > 1 { blocks.to_vec() } else { Vec::new() }))
    }

    pub fn degrees(&self, slots: &[i64]) -> Vec<i64> {
        self.0.iter().map(|block| degree(slots, block)).collect()
    }
}

#[derive(Clone)]
pub(crate) struct Order<'a> {
    pub ranking: &'a Ranking,
    /// For each function; lower numbers rank higher.
    pub blocks: Vec<usize>,
    unknowns: usize,
    /// The degree in these variables is compared before the ranking is.
    pub favoured: Vec<usize>,
}

impl<'a> Order<'a> {
    pub fn new(ring: &Ring, ranking: &'a Ranking) -> Checked<Self> {
        let unknowns = ring.functions.len();
        let mut blocks = match ranking {
            Ranking::Orderly | Ranking::Lex => vec![0; unknowns],
            Ranking::Permuted(slots) => {
                let mut sorted = slots.clone();
                sorted.sort_unstable();
                require(sorted.into_iter().eq(0..2 * ring.variables.len()), "the slots are not permuted")?;
                vec![0; unknowns]
            }
            Ranking::Elimination => (0..unknowns).collect(),
            Ranking::Blocks(blocks) => block_numbers(blocks, unknowns)?,
        };
        blocks.resize(ring.function_count(), unknowns);
        Ok(Self { ranking, blocks, unknowns, favoured: Vec::new() })
    }

    /// Whether a term of higher total order always ranks higher.
    pub fn is_degree_compatible(&self) -> bool {
        *self.ranking != Ranking::Lex && self.blocks.iter().all(|&block| block == 0)
    }

    /// Terms compare as their keys do.
    pub fn key(&self, function: usize, slots: &[i64]) -> Vec<i64> {
        let descending = |index: usize| -i64::try_from(index).unwrap_or(i64::MAX);
        let mut key = Vec::with_capacity(slots.len() + 4);
        key.extend([degree(slots, &self.favoured), descending(self.blocks[function])]);
        if *self.ranking == Ranking::Lex && function < self.unknowns {
            key.extend(slots);
        } else {
            key.push(slots.iter().sum());
            let permuted = if let Ranking::Permuted(order) = self.ranking { order.as_slice() } else { &[] };
            key.extend((0..slots.len()).rev().map(|index| -slots[permuted.get(index).copied().unwrap_or(index)]));
        }
        key.push(descending(function));
        key
    }

    /// The product 1 gets the least key.
    pub fn key_of(&self, product: &[i32]) -> Vec<i64> {
        term(product).map_or_else(Vec::new, |(function, exponents)| self.key(function, &slots(exponents)))
    }

    pub fn leading<'p>(&self, polynomial: &'p Polynomial) -> Checked<&'p (Product, Coefficient)> {
        let leading = polynomial.0.iter().max_by_key(|(product, _)| self.key_of(product));
        leading.ok_or_else(|| crate::Refusal::invalid("it is zero"))
    }
}
