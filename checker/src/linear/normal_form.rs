//! Normal forms: one identity, and a remainder none of whose terms is reducible.

use std::collections::BTreeMap;

use super::basis::{Basis, admit_steps};
use super::ranking::term;
use super::staircase::{holds, matches};
use super::wording;
use crate::format::{Coefficient, Combination, Expression, Pattern, Reduction};
use crate::kernel::{Kernel, Premise, premises};
use crate::refusal::{Checked, each, require};
use crate::report::{Json, Report};

fn admit<'a>(basis: &mut Basis<'a>, expression: &'a Expression) -> Checked<()> {
    let ring = basis.kernel.ring;
    for (product, numerator, denominator) in expression {
        ring.admit_product(product)?;
        ring.admit_coefficient(numerator)?;
        ring.admit_coefficient(denominator)?;
        require(ring.is_linear(product), "an expression is not linear")?;
        require(!numerator.is_zero() && !denominator.is_zero(), "a numerator or a denominator is zero")?;
        basis.pivots.push(denominator);
    }
    require(expression.is_sorted_by(|a, b| a.0 < b.0), "an expression is not in normal form")
}

/// Checks that the multiplier times `expression - result - struck` is the sum of the steps. Fractions are compared
/// term by term, by multiplying out.
fn identity(kernel: Kernel<'_>, reduction: &Reduction, reason: &Combination, premises: &[Premise<'_>]) -> Checked<()> {
    let budget = kernel.budget;
    admit_steps(&reason.steps)?;
    kernel.ring.admit_coefficient(&reason.multiplier)?;
    require(!reason.multiplier.is_zero(), "the multiplier is zero")?;
    let sum = kernel.sum(&reason.steps, premises)?.finish();
    let mut fractions = BTreeMap::new();
    for (expression, subtract) in [(&reduction.expression, false), (&reduction.result, true), (&reduction.struck, true)]
    {
        for (product, numerator, denominator) in expression {
            let (above, below) = fractions.entry(product).or_insert((Coefficient::default(), Coefficient::integer(1)));
            let signed = if subtract { numerator.negated() } else { numerator.clone() };
            *above = Coefficient::sum_of_products(&[(above, denominator), (&signed, below)], budget)?;
            *below = below.times(denominator, budget)?;
        }
    }
    require(sum.0.iter().all(|(product, _)| fractions.contains_key(product)), "the identity does not hold")?;
    for (product, (above, below)) in fractions {
        let summed = sum.coefficient(product).map_or(Ok(Coefficient::default()), |sum| sum.times(&below, budget))?;
        require(summed == above.times(&reason.multiplier, budget)?, "the identity does not hold")?;
    }
    Ok(())
}

pub(super) fn verify<'a>(
    basis: &mut Basis<'a>,
    vanishing: &[Pattern],
    reductions: &'a [Reduction],
    reasons: &'a [Combination],
    report: &mut Report,
) -> Checked<()> {
    let (kernel, ring) = (basis.kernel, basis.kernel.ring);
    let regions = matches(ring, vanishing)?;
    let vanishes = |product: &[i32]| {
        kernel.budget.spend(regions.len())?;
        let matching =
            |(function, exponents)| regions.iter().any(|(own, region)| *own == function && holds(region, exponents));
        Ok(term(product).is_some_and(matching))
    };
    // Modulo an inconsistent system everything is zero, with no further reason.
    let owed = if basis.staircase.is_everything() { 0 } else { reductions.len() };
    require(!reductions.is_empty() && reasons.len() == owed, "there is not one identity for each expression")?;
    let (facts, equations) = (premises(&basis.facts), premises(&basis.equations));
    each("expression", reductions.iter().enumerate(), |(index, reduction)| {
        for expression in [&reduction.expression, &reduction.result, &reduction.struck] {
            admit(basis, expression)?;
        }
        for (product, ..) in reduction.result.iter().chain(&reduction.struck) {
            require(basis.staircase.divisors(product, kernel)? == 0, "a term of its remainder is reducible")?;
        }
        for (product, ..) in &reduction.struck {
            require(vanishes(product)?, "a struck term matches no boundary relation")?;
        }
        for (product, ..) in &reduction.result {
            require(!vanishes(product)?, "a term that matches a boundary relation is not struck")?;
        }
        for (reason, premises) in [(reasons.get(index), &facts), (reduction.cofactors.as_ref(), &equations)] {
            if let Some(reason) = reason {
                identity(kernel, reduction, reason, premises)?;
                basis.pivots.push(&reason.multiplier);
            }
        }
        Ok(())
    })?;
    show(basis, vanishing, reductions, report);
    Ok(())
}

fn show(basis: &Basis<'_>, vanishing: &[Pattern], reductions: &[Reduction], report: &mut Report) {
    wording::ranking(basis.kernel.ring, basis.order.ranking, report);
    wording::vanishing(basis.kernel.ring, vanishing, report);
    let (mut results, mut struck_terms, mut cofactors) = (Vec::new(), Vec::new(), Vec::new());
    for reduction in reductions {
        let [expression, result, struck] =
            [&reduction.expression, &reduction.result, &reduction.struck].map(|part| wording::expression(basis, part));
        let mut difference = format!("{expression} - ({result})");
        if reduction.struck.is_empty() {
            report.say(format!("The normal form of {expression} is"));
            report.list([result.clone()]);
        } else {
            report.say(format!("The normal form of {expression}, with the matching terms struck, is"));
            report.list([result.clone()]);
            report.say(
                "This is no identity in generic indices. The two are equal at the points where no cancelled factor",
            );
            report.say("is zero and the struck part is:");
            report.list([struck.clone()]);
            difference += &format!(" - ({struck})");
        }
        cofactors.extend(
            reduction.cofactors.iter().map(|reason| wording::cofactors(basis.kernel.ring, &difference, reason)),
        );
        results.push(result);
        struck_terms.push(struck);
    }
    if vanishing.is_empty() {
        report.say("An expression follows from the equations exactly when its normal form is 0.");
    } else {
        report.field("struck", Json::texts(&struck_terms));
    }
    if let [only] = results.as_slice() {
        report.field("normal_form", Json::text(only));
    }
    report.field("normal_forms", Json::texts(&results));
    if !cofactors.is_empty() {
        wording::over_equations(cofactors, report);
    }
}
