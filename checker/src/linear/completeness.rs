//! Buchberger's criterion: the relations among the leaders all lift to relations among the elements.
//!
//! There is no product criterion, which is false for modules and for variable coefficients.

use std::collections::{BTreeMap, BTreeSet};

use super::basis::admit_steps;
use super::ranking::{Grading, Order, slots, term};
use crate::budget::Budget;
use crate::format::{Action, Pair, Polynomial, Product, Ring, Step};
use crate::kernel::{Kernel, premises};
use crate::refusal::{Checked, Refusal, each, require};

/// A leader as a monomial: its slots, then for each block of the grading how far it falls short of its element's order.
pub(super) type Corner = Vec<i64>;

/// Whose leader a corner is: the relation "forward times backward is 1" of a variable, or an element of the basis.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Inverse(usize),
    Element(usize),
}

fn combine(left: &[i64], right: &[i64], join: impl Fn(i64, i64) -> i64) -> Vec<i64> {
    left.iter().zip(right).map(|(&a, &b)| join(a, b)).collect()
}

fn divides(left: &[i64], right: &[i64]) -> bool {
    left.iter().zip(right).all(|(a, b)| a <= b)
}

pub(super) fn corner(grading: &Grading, element: &Polynomial, leader: &[i32]) -> Corner {
    let mut corner = slots(leader);
    let own = grading.degrees(&corner);
    if !own.is_empty() {
        let terms = element.0.iter().filter_map(|(product, _)| term(product));
        let degrees = terms.map(|(_, exponents)| grading.degrees(&slots(exponents)));
        let highest = degrees.fold(own.clone(), |highest, next| combine(&highest, &next, i64::max));
        corner.extend(combine(&highest, &own, |a, b| a - b));
    }
    corner
}

struct Corners<'a> {
    ring: &'a Ring,
    order: &'a Order<'a>,
    grading: &'a Grading,
    /// The function and the corner of each element.
    elements: Vec<(usize, Corner)>,
}

pub(super) fn verify(
    kernel: Kernel<'_>,
    order: &Order<'_>,
    grading: &Grading,
    elements: &[&Polynomial],
    leaders: &[&Product],
    pairs: &[Pair],
) -> Checked<()> {
    let located = each("basis element", elements.iter().zip(leaders), |(element, leader)| {
        let (function, exponents) = term(leader).ok_or_else(|| Refusal::invalid("it is constant"))?;
        Ok((function, corner(grading, element, exponents)))
    })?;
    let corners = Corners { ring: kernel.ring, order, grading, elements: located };
    let members = premises(elements);
    let lifted = kernel.each_apart("S-pair", pairs.len(), |kernel, index| {
        let pair = &pairs[index];
        let steps = || [&pair.left].into_iter().chain(&pair.right).chain(&pair.below);
        admit_steps(steps())?;
        // This also admits every step's position and operator, and shows its cofactor to be nonzero.
        let sum = kernel.sum(steps(), &members)?;
        let owners = corners.bound(pair)?;
        require(sum.finish().is_zero(), "its steps do not sum to zero")?;
        Ok(owners)
    })?;
    corners.connect(&lifted.into_iter().collect(), kernel.budget)
}

impl Corners<'_> {
    fn slot_count(&self) -> usize {
        2 * self.ring.variables.len()
    }

    fn inverse(&self, variable: usize) -> Corner {
        let mut corner = vec![0; self.slot_count() + self.grading.0.len()];
        corner[variable] = 1;
        corner[variable + self.slot_count() / 2] = 1;
        corner
    }

    /// The function and the corner of a step, with no forward shift cancelled against a backward one.
    fn of_step(&self, Step(position, operator, ..): &Step) -> (usize, Corner) {
        let (function, mut corner) = self.elements[*position].clone();
        corner.iter_mut().zip(slots(operator)).for_each(|(slot, raise)| *slot += raise);
        (function, corner)
    }

    /// The order, block by block, that a step with this corner can reach.
    fn reach(&self, corner: &[i64]) -> Vec<i64> {
        let (slots, shortfalls) = corner.split_at(self.slot_count());
        combine(&self.grading.degrees(slots), shortfalls, |a, b| a + b)
    }

    /// Checks that the pair's head stands at the lcm of two leaders and the rest below it. Returns whose they are.
    fn bound(&self, pair: &Pair) -> Checked<(Owner, Owner)> {
        let count = self.slot_count();
        let (function, left) = self.of_step(&pair.left);
        let (partner, partner_corner) = if let Some(step) = &pair.right {
            let (other_function, right) = self.of_step(step);
            require(step.0 != pair.left.0, "it pairs an element with itself")?;
            require(other_function == function && right[..count] == left[..count], "its two heads differ")?;
            (Owner::Element(step.0), self.elements[step.0].1.clone())
        } else {
            let opposed = |&variable: &usize| left[variable] > 0 && left[variable + count / 2] > 0;
            let variable = (0..count / 2).find(opposed);
            let variable = variable.ok_or_else(|| Refusal::invalid("its one head undoes no shift"))?;
            (Owner::Inverse(variable), self.inverse(variable))
        };
        let lcm = combine(&self.elements[pair.left.0].1, &partner_corner, i64::max);
        require(left[..count] == lcm[..count], "its head is not the lcm of the leaders")?;
        let (top, reach) = (self.order.key(function, &lcm[..count]), self.reach(&lcm));
        each("lower step", &pair.below, |step| {
            let (function, corner) = self.of_step(step);
            require(self.order.key(function, &corner[..count]) < top, "it is not below the lcm")?;
            require(divides(&self.reach(&corner), &reach), "it exceeds the lcm's order in a block")
        })?;
        let own = Owner::Element(pair.left.0);
        Ok((own.min(partner), own.max(partner)))
    }

    /// Checks that the lifted pairs generate all relations among the leaders.
    fn connect(&self, lifted: &BTreeSet<(Owner, Owner)>, budget: &Budget) -> Checked<()> {
        let ring = self.ring;
        let inversive = (0..ring.variables.len()).filter(|&variable| ring.action(variable) == Action::Both);
        let inverses: Vec<_> = inversive.map(|v| (Owner::Inverse(v), self.inverse(v))).collect();
        let mut by_function = BTreeMap::new();
        for (position, (function, corner)) in self.elements.iter().enumerate() {
            let nodes = by_function.entry(*function).or_insert_with(|| inverses.clone());
            nodes.push((Owner::Element(position), corner.clone()));
        }
        for nodes in by_function.values() {
            for (last, (owner, corner)) in nodes.iter().enumerate().skip(inverses.len()) {
                // An element's pairs with the earlier ones follow from those whose lcm is minimal.
                let lcms = nodes[..last].iter().map(|(other, earlier)| (combine(corner, earlier, i64::max), *other));
                let mut lcms: Vec<_> = lcms.collect();
                lcms.sort_by_cached_key(|(lcm, _)| lcm.iter().sum::<i64>());
                let mut minimal: Vec<&Corner> = Vec::new();
                for (lcm, other) in &lcms {
                    budget.spend(4 + minimal.len() / 4)?;
                    if !minimal.iter().any(|smaller| divides(smaller, lcm)) {
                        minimal.push(lcm);
                        if !lifted.contains(&(*other, *owner)) && !linked(nodes, *other, *owner, lcm, lifted, budget)? {
                            return Err(self.missing(*other, *owner));
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn missing(&self, first: Owner, second: Owner) -> Refusal {
        let name = |owner| match owner {
            Owner::Inverse(variable) => {
                format!("the inverse shift in {}", self.ring.variables[variable].0)
            }
            Owner::Element(position) => format!("basis element {}", position + 1),
        };
        Refusal::invalid(format!("the S-pair of {} and {} is missing", name(first), name(second)))
    }
}

/// Whether a chain of divisors of `lcm` leads from `start` to `goal`, each link being lifted or having a smaller lcm.
fn linked(
    nodes: &[(Owner, Corner)],
    start: Owner,
    goal: Owner,
    lcm: &[i64],
    lifted: &BTreeSet<(Owner, Owner)>,
    budget: &Budget,
) -> Checked<bool> {
    budget.spend(nodes.len())?;
    let divisors = nodes.iter().filter(|(_, corner)| divides(corner, lcm));
    let (mut frontier, mut unseen): (Vec<_>, Vec<_>) = divisors.partition(|(owner, _)| *owner == start);
    while let Some((owner, corner)) = frontier.pop() {
        if *owner == goal {
            return Ok(true);
        }
        budget.spend(unseen.len())?;
        frontier.extend(unseen.extract_if(.., |(other, other_corner)| {
            let pair = (*owner.min(other), *owner.max(other));
            // The relation of an inverse is central, so for it alone coprime leaders do suffice.
            let coprime = || corner.iter().zip(other_corner).all(|(a, b)| *a == 0 || *b == 0);
            lifted.contains(&pair)
                || matches!(pair.0, Owner::Inverse(_)) && coprime()
                || combine(corner, other_corner, i64::max) != lcm
        }));
    }
    Ok(false)
}
