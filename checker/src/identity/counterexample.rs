//! A point at which a claim fails.

use super::definitions::Definitions;
use super::indices::{NODE_WORK, require_inside};
use crate::format::{Affine, Expr, Relation};
use crate::refusal::{Checked, require};

/// Checks that the sides have these two different values at the point. Tells whether the point is also minimal, which
/// is checked when every index has a lower bound.
pub(super) fn verify(
    definitions: &Definitions<'_>,
    claim: &Relation,
    point: &[i64],
    (left, right): &(Expr, Expr),
) -> Checked<bool> {
    let point: Vec<_> = point.iter().copied().map(Affine::constant).collect();
    require_inside(&claim.range, &point, "the counterexample is outside the claim's range")?;
    for (side, value) in [(&claim.left, left), (&claim.right, right)] {
        require(
            vanishes(definitions, &side.clone().minus(value.at(&[], definitions.budget)?), &point)?,
            "a side has another value",
        )?;
    }
    let difference = claim.difference();
    require(!vanishes(definitions, &difference, &point)?, "the claim holds at the counterexample")?;
    let Some(bounds) = claim.range.iter().cloned().collect::<Option<Vec<_>>>() else { return Ok(false) };
    visit_below(definitions, &bounds, &point, &[], &|other| {
        require(other == point || vanishes(definitions, &difference, other)?, "the claim fails at a smaller point")
    })?;
    Ok(true)
}

fn vanishes(definitions: &Definitions<'_>, expr: &Expr, point: &[Affine]) -> Checked<bool> {
    Ok(definitions.scope(0).evaluate(&expr.at(point, definitions.budget)?)?.above.is_zero())
}

/// Visits the points of the range that start with `prefix` and nowhere exceed `corner`.
fn visit_below(
    definitions: &Definitions<'_>,
    bounds: &[Affine],
    corner: &[Affine],
    prefix: &[Affine],
    visit: &impl Fn(&[Affine]) -> Checked<()>,
) -> Checked<()> {
    let Some(least) = bounds.get(prefix.len()) else { return visit(prefix) };
    (least.at(prefix)?.0..=corner[prefix.len()].0).try_for_each(|value| {
        definitions.budget.spend(NODE_WORK)?;
        visit_below(definitions, bounds, corner, &[prefix, &[Affine::constant(value)]].concat(), visit)
    })
}
