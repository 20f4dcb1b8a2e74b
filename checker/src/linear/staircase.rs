//! The terms that are shifts of leaders, and the tree that divides the lattice into boxes inside and outside them.

use std::collections::BTreeMap;

use super::ranking::term;
use crate::budget::max_shift;
use crate::format::{Action, Node, Pattern, Product, Ring};
use crate::kernel::Kernel;
use crate::refusal::{Checked, Refusal, each, require, within};

/// The integers from the first to the second, both included. The extreme values stand for no bound.
pub(super) type Interval = (i32, i32);
/// An interval for each coordinate.
pub(super) type Region = Vec<Interval>;

pub(super) fn holds(region: &[Interval], point: &[i32]) -> bool {
    region.iter().zip(point).all(|(&(low, high), value)| (low..=high).contains(value))
}

/// The exponents of a leader's multiples: at least as far from zero, on the same side.
pub(super) fn cone(exponents: &[i32]) -> Region {
    let interval = |&k: &i32| (if k > 0 { k } else { i32::MIN }, if k < 0 { k } else { i32::MAX });
    exponents.iter().map(interval).collect()
}

/// All the exponents that the ring admits.
pub(super) fn lattice(ring: &Ring) -> Region {
    let interval = |(_, action): &(_, Action)| (if *action == Action::Both { i32::MIN } else { 0 }, i32::MAX);
    ring.variables.iter().map(interval).collect()
}

pub(super) fn matching(Pattern(_, offsets): &Pattern) -> Region {
    offsets.iter().map(|&(least, open)| (least, if open { i32::MAX } else { least })).collect()
}

/// The function and the exponents of the terms that match each pattern.
pub(super) fn matches(ring: &Ring, patterns: &[Pattern]) -> Checked<Vec<(usize, Region)>> {
    each("boundary relation", patterns, |pattern| {
        let Pattern(function, offsets) = pattern;
        require(*function < ring.function_count(), "its function is undeclared")?;
        ring.admit_operator(&offsets.iter().map(|(least, _)| *least).collect::<Vec<_>>())?;
        Ok((*function, matching(pattern)))
    })
}

/// A set of leaders, by function. The leader 1 stands under no function, and divides everything.
pub(super) struct Staircase<'a>(BTreeMap<Option<usize>, Vec<&'a [i32]>>);

impl<'a> Staircase<'a> {
    pub fn new(leaders: &[&'a Product]) -> Self {
        let mut by_function = BTreeMap::<_, Vec<_>>::new();
        for leader in leaders {
            let (function, exponents) = term(leader).unzip();
            by_function.entry(function).or_default().push(exponents.unwrap_or_default());
        }
        Self(by_function)
    }

    pub fn is_everything(&self) -> bool {
        self.0.contains_key(&None)
    }

    pub fn leaders_of(&self, function: usize) -> &[&'a [i32]] {
        self.0.get(&Some(function)).map_or(&[], Vec::as_slice)
    }

    /// How many of the leaders divide the product.
    pub fn divisors(&self, product: &[i32], kernel: Kernel<'_>) -> Checked<usize> {
        let units = self.0.get(&None).map_or(0, Vec::len);
        let Some((function, exponents)) = term(product) else { return Ok(units) };
        let leaders = self.leaders_of(function);
        kernel.budget.spend(1 + leaders.len() / 4)?;
        let divides = |(&leader, &k): (&i32, &i32)| (k.min(0)..=k.max(0)).contains(&leader);
        Ok(units + leaders.iter().filter(|leader| leader.iter().zip(exponents).all(divides)).count())
    }
}

/// For each unknown function, disjoint boxes that together are all of `space` outside its `cones`.
pub(super) fn outside(
    kernel: Kernel<'_>,
    space: &Region,
    cones: &[(usize, Region)],
    trees: &[Vec<Node>],
) -> Checked<Vec<Vec<Region>>> {
    require(trees.len() == kernel.ring.functions.len(), "there is not one tree for each function")?;
    let mut cones_of = vec![Vec::new(); kernel.ring.function_count()];
    cones.iter().enumerate().for_each(|(index, (function, _))| cones_of[*function].push(index));
    each("tree", trees.iter().zip(cones_of), |(tree, own)| {
        // Each box that still awaits its node, with the cones that meet it.
        let mut pending = vec![(space.clone(), own)];
        let mut boxes = Vec::new();
        each("node", tree, |node| {
            let (region, meeting) = pending.pop().ok_or_else(|| Refusal::invalid("no box is left for it"))?;
            kernel.budget.spend(8 * (1 + meeting.len()))?;
            match *node {
                Node::Out => {
                    require(meeting.is_empty(), "a box that is counted meets the staircase")?;
                    boxes.push(region);
                }
                Node::In(index) => {
                    let inside = |(part, whole): (&Interval, &Interval)| whole.0 <= part.0 && part.1 <= whole.1;
                    let covered = meeting.contains(&index) && region.iter().zip(&cones[index].1).all(inside);
                    require(covered, "a box that is not counted leaves its cone")?;
                }
                Node::Split(coordinate, at) => {
                    let proper = region.get(coordinate).is_some_and(|&(low, high)| low < at && at <= high);
                    require(proper, "a split does not divide its box")?;
                    within(at.unsigned_abs() <= max_shift() + 1, "a split beyond 2^24")?;
                    let (low, high) = region[coordinate];
                    for (low, high) in [(at, high), (low, at - 1)] {
                        let mut part = region.clone();
                        part[coordinate] = (low, high);
                        let meets = |&index: &usize| {
                            let (from, to) = cones[index].1[coordinate];
                            from <= high && low <= to
                        };
                        pending.push((part, meeting.iter().copied().filter(meets).collect()));
                    }
                }
            }
            Ok(())
        })?;
        require(pending.is_empty(), "it ends before every box is placed")?;
        Ok(boxes)
    })
}
