//! The parts of a linear statement in words and formulas. Everything passed here has been admitted.

use std::cmp::Reverse;

use super::basis::Basis;
use super::staircase::{Interval, Region, lattice, matching};
use crate::format::{
    Action, Coefficient, Combination, Expression, Form, Pattern, Polynomial, Product, Ranking, Ring, Step,
};
use crate::report::notation::{offset, power, product, sum};
use crate::report::{Json, Report};

fn show_sum<'p>(
    basis: &Basis<'_>,
    summands: impl Iterator<Item = (&'p Product, &'p Coefficient, &'p Coefficient)>,
) -> String {
    let mut summands: Vec<_> = summands.collect();
    summands.sort_by_cached_key(|(terms, ..)| Reverse(basis.order.key_of(terms)));
    sum(summands.into_iter().map(|(terms, above, below)| basis.kernel.ring.show_summand(terms, above, below)))
}

pub(super) fn polynomial(basis: &Basis<'_>, polynomial: &Polynomial) -> String {
    let one = Coefficient::integer(1);
    show_sum(basis, polynomial.0.iter().map(|(terms, coefficient)| (terms, coefficient, &one)))
}

pub(super) fn expression(basis: &Basis<'_>, expression: &Expression) -> String {
    show_sum(basis, expression.iter().map(|(terms, above, below)| (terms, above, below)))
}

/// The ring and the equations.
pub(super) fn system(basis: &Basis<'_>) -> Report {
    let ring = basis.kernel.ring;
    let mut report = ring.describe();
    let symbols: Vec<_> = ring.symbol_names().map(String::as_str).collect();
    let field = if symbols.is_empty() { "Q".to_owned() } else { format!("Q({})", symbols.join(", ")) };
    report.say(format!("Linear equations, with coefficients in {field}:"));
    let numbered = (1..).zip(&basis.equations);
    report.list(numbered.map(|(number, equation)| format!("[{number}] {} = 0", polynomial(basis, equation))));
    if basis.staircase.is_everything() {
        report.say("The equations are inconsistent: they imply 1 = 0, and modulo them every expression is 0.");
    }
    report.field("consistent", Json::Bool(!basis.staircase.is_everything()));
    report
}

pub(crate) fn ranking(ring: &Ring, ranking: &Ranking, report: &mut Report) {
    let block = |block: &Vec<usize>| {
        format!("[{}]", block.iter().map(|&function| ring.function_name(function)).collect::<Vec<_>>().join(", "))
    };
    let name = match ranking {
        Ranking::Orderly => "orderly (total order, reverse lexicographic, function)".to_owned(),
        Ranking::Elimination => "elimination (function, then orderly)".to_owned(),
        Ranking::Lex => "lex (lexicographic, then function)".to_owned(),
        Ranking::Permuted(slots) => format!("orderly, with the forward and backward slots in the order {slots:?}"),
        Ranking::Blocks(blocks) => {
            format!("blocks {}", blocks.iter().map(block).collect::<Vec<_>>().join(", "))
        }
    };
    let given = if ring.given.is_empty() { "" } else { "; the given functions last, orderly" };
    report.say(format!("Ranking: {name}{given}."));
}

/// Boxes of terms, each as one term with a fresh index for each exponent that varies, and the indices' ranges.
pub(super) fn regions(ring: &Ring, boxes: impl Iterator<Item = (usize, Region)>) -> Vec<String> {
    let names = ring.symbol_names().chain(&ring.functions).chain(&ring.given);
    let stem = "j".repeat(1 + names.map(|name| name.len() - name.trim_start_matches('j').len()).max().unwrap_or(0));
    boxes.map(|(function, sides)| region(ring, &stem, function, &sides)).collect()
}

fn region(ring: &Ring, stem: &str, function: usize, region: &[Interval]) -> String {
    let (mut operators, mut arguments, mut ranges) = (String::new(), Vec::new(), Vec::new());
    for (&(low, high), (name, action)) in region.iter().zip(&ring.variables) {
        let index = format!("{stem}{}", ranges.len() + 1);
        ranges.extend((low < high).then(|| match (low, high) {
            (i32::MIN, i32::MAX) => format!("any {index}"),
            (i32::MIN, _) => format!("{index} <= {high}"),
            (_, i32::MAX) => format!("{index} >= {low}"),
            _ => format!("{low} <= {index} <= {high}"),
        }));
        if *action != Action::Derivation {
            arguments.push(if low < high { format!("{name}+{index}") } else { offset(name, low.into()) });
            continue;
        }
        if high > 0 {
            operators += &format!("D({name})^{}*", if low < high { index } else { low.to_string() });
        }
        arguments.push(name.clone());
    }
    let term = format!("{operators}{}({})", ring.function_name(function), arguments.join(", "));
    if ranges.is_empty() { term } else { format!("{term} for {}", ranges.join(", ")) }
}

pub(super) fn vanishing(ring: &Ring, patterns: &[Pattern], report: &mut Report) {
    if !patterns.is_empty() {
        report.say("Boundary relations strike these terms:");
        report.list(regions(ring, patterns.iter().map(|pattern| (pattern.0, matching(pattern)))));
    }
}

/// For each leader its multiplicative variables, or the powers of the others that lead out of its cone.
pub(super) fn janet(
    ring: &Ring,
    form: Form,
    leaders: &[&Product],
    cones: &[Region],
    report: &mut Report,
) -> Vec<String> {
    let (key, title) = match form {
        Form::JanetLike => ("difference_powers", "difference powers"),
        _ => ("multiplicative", "multiplicative"),
    };
    let (mut remarks, mut lists) = (Vec::new(), Vec::new());
    for (leader, cone) in leaders.iter().zip(cones) {
        let mut items = Vec::new();
        for (variable, (&(low, high), (least, _))) in cone.iter().zip(lattice(ring)).enumerate() {
            let (name, own) = (&ring.variables[variable].0, leader[variable + 1]);
            if form == Form::JanetLike {
                items.extend((own >= 0 && high != i32::MAX).then(|| power(name, high.abs_diff(own) + 1)));
                items.extend((own <= 0 && low != i32::MIN).then(|| format!("{name}^{}", low - own - 1)));
            } else {
                items.extend((high == i32::MAX).then(|| name.clone()));
                items.extend((low == i32::MIN && least < 0).then(|| format!("{name}^-1")));
            }
        }
        remarks.push(format!("{title}: {}", if items.is_empty() { "none".to_owned() } else { items.join(", ") }));
        lists.push(Json::texts(&items));
    }
    report.field(key, Json::List(lists));
    remarks
}

/// `multiplier*(subject)` as a sum over the equations, each applied like a function.
pub(super) fn cofactors(ring: &Ring, subject: &str, reason: &Combination) -> String {
    let step = |Step(equation, operator, coefficient, _): &Step| {
        product([ring.show_factor(coefficient), ring.show_applied(&format!("[{}]", equation + 1), operator)])
    };
    let left = product([ring.show_factor(&reason.multiplier), format!("({subject})")]);
    format!("{left} = {}", sum(reason.steps.iter().map(step)))
}

pub(super) fn over_equations(identities: Vec<String>, report: &mut Report) {
    report.say("Cofactors, with [k] for the left side of equation k:");
    report.field("cofactors", Json::texts(&identities));
    report.list(identities);
}
