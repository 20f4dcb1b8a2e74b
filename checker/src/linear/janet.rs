//! Janet and Janet-like division. The cones are worked out from the leaders, and so are disjoint; they must cover.

use super::basis::Basis;
use super::ranking::term;
use super::staircase::{Interval, Region, holds};
use crate::format::{Form, Product};
use crate::refusal::{Checked, each, require};

/// How far the cone of a leader with exponent `own` reaches, given the exponents of the leaders that agree with it in
/// the function and in all earlier variables. It grows away from zero until, or unless, it would meet another.
fn reach(form: Form, own: i32, group: impl Iterator<Item = i32> + Clone) -> Interval {
    let next = group.clone().filter(|&other| other > own).min();
    let previous = group.filter(|&other| other < own).max();
    let like = form == Form::JanetLike;
    let high = if own < 0 { own } else { next.map_or(i32::MAX, |next| if like { next - 1 } else { own }) };
    let low = if own > 0 { own } else { previous.map_or(i32::MIN, |previous| if like { previous + 1 } else { own }) };
    (low, high)
}

/// Checks that distinct leaders of the whole staircase are the minimal Janet or Janet-like set. Returns their cones.
pub(super) fn verify(basis: &Basis<'_>, form: Form, leaders: &[&Product]) -> Checked<Vec<Region>> {
    let variables = basis.kernel.ring.variables.len();
    // In this order, the leaders that share a function and their first exponents stand together.
    let mut sorted: Vec<(&Product, usize)> = leaders.iter().copied().zip(0..).collect();
    sorted.sort_unstable();
    let group = |prefix: &[i32]| {
        let start = sorted.partition_point(|(leader, _)| leader[..prefix.len()] < *prefix);
        let members = &sorted[start..sorted.partition_point(|(leader, _)| leader[..prefix.len()] <= *prefix)];
        basis.kernel.budget.spend(1 + members.len() / 4).map(|()| members)
    };
    let cones = each("stated element", leaders, |leader| {
        let mut cone = Vec::new();
        for slot in 1..=variables {
            let (own, peers) = (leader[slot], group(&leader[..slot])?);
            let (low, high) = reach(form, own, peers.iter().map(|(peer, _)| peer[slot]));
            // Minimal: at an exponent where the division starts a longer cone, the staircase must change.
            let level = group(&leader[..=slot])?;
            let starts = own != 0 && (form == Form::JanetLike || low < high) && level[0].0 == *leader;
            if starts {
                let mut changes = false;
                for (peer, _) in level {
                    let mut nearer = (*peer).clone();
                    nearer[slot] -= own.signum();
                    changes = changes || basis.staircase.divisors(&nearer, basis.kernel)? == 0;
                }
                require(changes, "the basis is not minimal")?;
            }
            cone.push((low, high));
        }
        Ok(cone)
    })?;
    each("stated element", leaders.iter().zip(&cones), |(leader, cone)| {
        for (slot, &(low, high)) in (1..).zip(cone) {
            let forward = (leader[slot] >= 0 && high != i32::MAX).then(|| high + 1);
            let backward = (leader[slot] <= 0 && low != i32::MIN).then(|| low - 1);
            for exponent in forward.into_iter().chain(backward) {
                let mut prolonged = (*leader).clone();
                prolonged[slot] = exponent;
                let point = term(&prolonged).unwrap_or_default().1;
                let covered = group(&prolonged[..slot])?.iter().any(|(_, index)| holds(&cones[*index], point));
                require(covered, "a prolongation of its leader lies in no cone")?;
            }
        }
        Ok(())
    })?;
    Ok(cones)
}
