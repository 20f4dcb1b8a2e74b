//! The parts of a nonlinear statement in words and formulas. Everything passed here has been checked.

use std::cmp::Reverse;

use super::basis::Products;
use super::chain::{Chain, Link};
use crate::format::{Coefficient, Monomials, Orders, Polynomial, Quotient, Shape, System};
use crate::linear::ranking::Order;
use crate::report::notation::sum;
use crate::report::{Json, Report};

pub(crate) fn over(products: Products<'_>, numerator: &Polynomial, denominator: &Coefficient) -> String {
    let mut summands: Vec<_> = numerator.0.iter().collect();
    summands.sort_by_cached_key(|(product, _)| Reverse(products.key(product)));
    sum(summands.into_iter().map(|(product, above)| products.0.ring.show_summand(product, above, denominator)))
}

pub(crate) fn polynomial(products: Products<'_>, polynomial: &Polynomial) -> String {
    over(products, polynomial, &Coefficient::integer(1))
}

pub(crate) fn relations(equations: &[String], inequations: &[String]) -> Vec<String> {
    let equations = equations.iter().map(|equation| format!("{equation} = 0"));
    equations.chain(inequations.iter().map(|inequation| format!("{inequation} != 0"))).collect()
}

pub(super) fn system(products: Products<'_>, system: &System) -> Report {
    let mut report = products.0.ring.describe();
    let show = |polynomials: &[Polynomial]| polynomials.iter().map(|p| polynomial(products, p)).collect::<Vec<_>>();
    report.say("The system:");
    report.list(relations(&show(&system.equations), &show(&system.inequations)));
    report
}

pub(super) fn reductions(products: Products<'_>, reductions: &[(Quotient, Quotient)], report: &mut Report) {
    let show = |Quotient(numerator, denominator): &Quotient| over(products, numerator, denominator);
    let results: Vec<_> = reductions.iter().map(|(_, result)| show(result)).collect();
    if let Some(first) = results.first() {
        report.say("Normal forms modulo that ideal:");
        report.list(
            reductions
                .iter()
                .zip(&results)
                .map(|((expression, _), result)| format!("{} -> {result}", show(expression))),
        );
        report.field("normal_form", Json::text(first));
        report.field("normal_forms", Json::texts(&results));
    }
}

/// The inequations of a quasi-simple system that share a leader are one inequation, in factors.
pub(super) fn conditions(chain: &Chain<'_>, order: &Order<'_>) -> Report {
    let show = |link: &Link<'_>| polynomial(Products(chain.kernel, order, Monomials::Lex), link.polynomial);
    let product = |factors: &[Link<'_>]| match factors {
        [only] => show(only),
        _ => factors.iter().map(|factor| format!("({})", show(factor))).collect::<Vec<_>>().join("*"),
    };
    let groups = chain.inequations.chunk_by(|a, b| a.leader == b.leader && chain.component.shape > Shape::Chain);
    let (equations, inequations): (Vec<_>, Vec<_>) =
        (chain.equations.iter().map(show).collect(), groups.map(product).collect());
    let mut report = Report { lines: relations(&equations, &inequations), fields: Vec::new() };
    report.field("equations", Json::texts(&equations));
    report.field("inequations", Json::texts(&inequations));
    report
}

pub(super) fn component(chain: &Chain<'_>, order: &Order<'_>) -> Report {
    let (kernel, ring) = (chain.kernel, chain.kernel.ring);
    let mut report = conditions(chain, order);
    let mut properties = match chain.component.shape {
        Shape::Chain => vec!["triangular", "coherent"],
        Shape::QuasiSimple => vec!["triangular", "passive", "quasi-simple"],
        Shape::Simple => vec!["triangular", "passive", "simple"],
    };
    properties.extend(chain.component.window.as_ref().map(|_| "irreducible"));
    properties.extend(chain.is_solvable().then_some("solvable"));
    let unknown = if chain.is_solvable() { "" } else { " That it has a solution is not certified." };
    report.say(format!("It is {}.{unknown}", properties.join(", ")));
    report.field("properties", Json::texts(&properties));
    if let Some(window) = &chain.component.window {
        let range = |(function, Orders(least, most)): (usize, &Orders)| {
            format!("{} from {least} to {most}", ring.function_name(function))
        };
        let ranges: Vec<_> = window.iter().enumerate().map(range).collect();
        report.say(format!("Irreducibility is that of its shifts within the orders: {}.", ranges.join(", ")));
    }
    let leaders: Vec<_> = chain.equations.iter().map(|link| ring.show_product(&[link.leader, &[1]].concat())).collect();
    report.field("leaders", Json::texts(&leaders));
    if ring.variables.len() <= 1 {
        let mut orders = std::collections::BTreeMap::new();
        for Link { polynomial, leader, .. } in &chain.equations {
            let terms = polynomial.0.iter().flat_map(|(product, _)| kernel.powers(product));
            let shifts = terms.filter(|(term, _)| term[0] == leader[0] && !kernel.is_differential());
            let least = shifts.map(|(term, _)| term[1]).min().unwrap_or(0);
            orders.entry(leader[0]).or_insert(i64::from(leader.get(1).unwrap_or(&0) - least));
        }
        let (dimension, order) = (ring.function_count() - orders.len(), orders.values().sum::<i64>());
        report.say(format!("As a chain it has dimension {dimension} and order {order}."));
        report.field("dimension", Json::number(dimension));
        report.field("order", Json::number(order));
    }
    report
}
