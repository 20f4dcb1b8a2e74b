//! The masters: the terms that no leader divides, which are a basis of the quotient module.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::basis::Basis;
use super::ranking::term;
use super::series::{Series, show_expanded};
use super::staircase::{Region, cone, lattice, matches, outside};
use super::wording;
use crate::format::{Coefficient, Node, Pattern, Product};
use crate::refusal::{Checked, require};
use crate::report::notation::{expansion, power};
use crate::report::{Json, Report};

/// More masters than this are given as boxes only.
const MOST_LISTED: usize = 100_000;
/// A numerator of higher degree keeps its factors `1 - t`, since without them it would be long.
const MOST_CANCELLED: u32 = 64;

pub(super) fn verify(
    basis: &Basis<'_>,
    leaders: &[Product],
    vanishing: &[Pattern],
    trees: &[Vec<Node>],
    report: &mut Report,
) -> Checked<()> {
    let (ring, budget) = (basis.kernel.ring, basis.kernel.budget);
    require(leaders.iter().eq(basis.leaders.iter().copied()), "the stated leaders are not the basis's")?;
    let terms = leaders.iter().filter_map(|leader| term(leader));
    let mut cones: Vec<_> = terms.map(|(function, exponents)| (function, cone(exponents))).collect();
    cones.extend(matches(ring, vanishing)?);
    let boxes = if basis.staircase.is_everything() {
        require(trees.is_empty(), "an inconsistent system has nothing to count")?;
        Vec::new()
    } else {
        outside(basis.kernel, &lattice(ring), &cones, trees)?
    };
    let series = Series::of_boxes(&boxes, &vec![0; ring.variables.len()], 1, budget)?;

    wording::ranking(basis.kernel.ring, basis.order.ranking, report);
    report.say("The leaders of a Groebner basis:");
    report.list(leaders.iter().map(|leader| ring.show_product(leader)));
    wording::vanishing(ring, vanishing, report);
    let known = match (ring.given.is_empty(), basis.equations.iter().any(|own| own.coefficient(&[]).is_some())) {
        (true, false) => "",
        (true, true) => ", over the constant term",
        (false, false) => ", over the given functions",
        (false, true) => ", over the given functions and the constant term",
    };
    report.say(if vanishing.is_empty() {
        format!("The masters are the terms that no leader divides. They are a basis of the quotient module{known}.")
    } else {
        format!(
            "The masters are the terms that no leader divides and that are not struck. They span{known} at the points \
             where the struck terms are zero and no cancelled factor is. Their independence there is not claimed."
        )
    });
    let width = |&(low, high): &(i32, i32)| (low != i32::MIN && high != i32::MAX).then(|| BigInt::from(high - low + 1));
    let sizes = boxes.iter().flatten().map(|region| region.iter().map(width).product::<Option<BigInt>>());
    let count = sizes.sum::<Option<BigInt>>();
    report.field("finite", Json::Bool(count.is_some()));
    report.say(
        count.as_ref().map_or("There are infinitely many:".to_owned(), |count| format!("Their number is {count}:")),
    );
    let located =
        || boxes.iter().enumerate().flat_map(|(function, own)| own.iter().map(move |region| (function, region)));
    if count.as_ref().and_then(BigInt::to_usize).is_some_and(|count| count <= MOST_LISTED) {
        let mut masters: Vec<_> = located().flat_map(|(function, region)| points(function, region)).collect();
        budget.spend(masters.len() * 64)?;
        masters
            .sort_by_cached_key(|(function, exponents)| basis.order.key(*function, &super::ranking::slots(exponents)));
        let shown =
            masters.iter().map(|(function, exponents)| ring.show_applied(ring.function_name(*function), exponents));
        let shown: Vec<_> = shown.collect();
        report.field("masters", Json::texts(&shown));
        report.list(shown);
    } else {
        let shown = wording::regions(ring, located().map(|(function, region)| (function, region.clone())));
        report.field("cones", Json::texts(&shown));
        report.list(shown);
    }
    report.fields.extend(count.map(|count| ("count".to_owned(), Json::Number(count))));
    hilbert(basis, series, report)
}

fn points(function: usize, region: &Region) -> Vec<(usize, Vec<i32>)> {
    region.iter().fold(vec![(function, Vec::new())], |points, &(low, high)| {
        let extend = |(_, point): &(usize, Vec<i32>), value| (function, [point.as_slice(), &[value]].concat());
        points.iter().flat_map(|point| (low..=high).map(move |value| extend(point, value))).collect()
    })
}

fn hilbert(basis: &Basis<'_>, mut series: Series, report: &mut Report) -> Checked<()> {
    let budget = basis.kernel.budget;
    let polynomial = show_expanded(&series.binomial_form(budget)?, &["r".to_owned()], budget)?;
    let (from, values) = (series.start()[0], series.values(8));
    while series.poles[0] > 0
        && series.numerator.degree(0) <= MOST_CANCELLED
        && series.numerator.0.iter().map(|(_, value)| &value.0).sum::<BigInt>().is_zero()
    {
        // The numerator vanishes at 1, so its quotient by 1 - t is a polynomial: its series' first terms.
        let quotient = Series { numerator: series.numerator, poles: vec![1] }.values(MOST_CANCELLED as usize);
        series.numerator =
            Coefficient((0..).zip(quotient).flat_map(|(k, value)| Coefficient::power(0, k, value).0).collect());
        series.poles[0] -= 1;
    }
    let numerator = expansion(&series.numerator, &1.into(), |_, exponent| power("t", exponent));
    let closed = match series.poles[0] {
        0 => numerator,
        poles => format!("({numerator})/{}", power("(1 - t)", poles)),
    };
    let shown: Vec<_> = values.iter().map(BigInt::to_string).collect();
    report.say(format!("Hilbert series, with t^r for each master of order r: {closed}"));
    report.say(format!("Hilbert function, their number for r = 0, 1, 2, ...: {}, ...", shown.join(", ")));
    report.say(format!("Hilbert polynomial, their number for all r >= {from}: {polynomial}"));
    report.field("hilbert_series", Json::Text(closed));
    report.field("hilbert_function", Json::List(values.into_iter().map(Json::Number).collect()));
    report.field("hilbert_polynomial", Json::Text(polynomial));
    report.field("from", Json::number(from));
    Ok(())
}
