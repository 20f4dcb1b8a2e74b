//! The strength: the dimension of the span of the terms of bounded order, as a polynomial in the bounds.

use num_bigint::BigInt;

use super::basis::Basis;
use super::completeness::corner;
use super::ranking::{block_numbers, term};
use super::series::{Series, growth, show_binomial, show_expanded};
use super::staircase::{cone, lattice, outside};
use crate::budget::Budget;
use crate::format::{Coefficient, Conclusion, LinearProof, LinearStatement, Node};
use crate::refusal::{Checked, Refusal, each, require};
use crate::report::{Json, Report};

const VALUES_SHOWN: usize = 8;

/// The series of the count. A further coordinate for each block takes up the slack between an order and its bound.
fn count(basis: &Basis<'_>, trees: &[Vec<Node>]) -> Checked<Series> {
    let ring = basis.kernel.ring;
    let (variables, graded) = (ring.variables.len(), basis.grading.0.len());
    let orders = graded.max(1);
    let mut blocks = if graded > 0 { block_numbers(&basis.grading.0, variables)? } else { vec![0; variables] };
    blocks.extend(0..orders);
    let mut space = lattice(ring);
    space.resize(variables + orders, (0, i32::MAX));
    let mut cones = Vec::new();
    for (element, leader) in basis.elements.iter().zip(&basis.leaders) {
        let Some((function, exponents)) = term(leader) else {
            require(trees.is_empty(), "an inconsistent system has nothing to count")?;
            return Series::of_boxes(&[], &blocks, orders, basis.kernel.budget);
        };
        let mut point = exponents.to_vec();
        let shortfalls = corner(&basis.grading, element, exponents).split_off(2 * variables);
        point.extend(shortfalls.into_iter().map(|shortfall| i32::try_from(shortfall).unwrap_or(i32::MAX)));
        point.resize(variables + orders, 0);
        cones.push((function, cone(&point)));
    }
    Series::of_boxes(&outside(basis.kernel, &space, &cones, trees)?, &blocks, orders, basis.kernel.budget)
}

pub(super) fn verify(
    basis: &Basis<'_>,
    partition: Option<&[Vec<usize>]>,
    binomial: &Coefficient,
    from: &[u32],
    trees: &[Vec<Node>],
    report: &mut Report,
) -> Checked<()> {
    let (ring, budget) = (basis.kernel.ring, basis.kernel.budget);
    require(ring.given.is_empty(), "a strength counts unknown functions only, but some are given")?;
    require(basis.order.is_degree_compatible(), "the count's ranking is not degree-compatible")?;
    let series = count(basis, trees)?;
    require(series.binomial_form(budget)? == *binomial, "the stated polynomial is not that of the count")?;
    require(series.start() == from, "the stated start of the polynomial is not that of the count")?;

    let names: Vec<String> = match partition {
        Some(blocks) => (1..=blocks.len()).map(|number| format!("r{number}")).collect(),
        None => vec!["r".to_owned()],
    };
    let bound = |(name, block): (&String, &Vec<usize>)| {
        let variables: Vec<_> = block.iter().map(|&variable| ring.variables[variable].0.as_str()).collect();
        format!("{name} in ({})", variables.join(", "))
    };
    let bounds = partition.map_or(names.clone(), |blocks| names.iter().zip(blocks).map(bound).collect());
    let starts: Vec<_> = names.iter().zip(from).map(|(name, start)| format!("{name} >= {start}")).collect();
    let sharp = if from.len() == 1 && from[0] > 0 { ", and from no smaller value" } else { "" };
    let (expanded, canonical) = (show_expanded(binomial, &names, budget)?, show_binomial(binomial, &names));
    report
        .say(format!("Strength: the number of free values among the terms of order at most {} is", bounds.join(", ")));
    report.list([expanded.clone(), format!("= {canonical}")]);
    report.say(format!("for all {}{sharp}.", starts.join(", ")));
    if ring.symbol_names().any(|name| names.contains(name)) {
        report.say("This bound on the order has nothing to do with the declared symbol of the same name.");
    }
    report.field("polynomial", Json::Text(expanded));
    report.field("binomial_form", Json::Text(canonical));
    let start = |&start: &u32| Json::number(start);
    report.field(
        "from",
        if partition.is_some() { Json::List(from.iter().map(start).collect()) } else { start(&from[0]) },
    );
    if let [name] = names.as_slice() {
        let values = series.values(VALUES_SHOWN);
        let shown: Vec<_> = values.iter().map(BigInt::to_string).collect();
        report.say(format!("The number for {name} = 0, 1, 2, ... is {}, ...", shown.join(", ")));
        report.field("values", Json::List(values.into_iter().map(Json::Number).collect()));
    }
    invariants(basis, binomial, &names, report);
    Ok(())
}

/// What does not depend on the choice of generators.
fn invariants(basis: &Basis<'_>, binomial: &Coefficient, names: &[String], report: &mut Report) {
    // No forward shift of such a function is a multiple of a leader, so its terms satisfy no relation.
    let is_free = |function: &usize| {
        let backward = |leader: &&[i32]| leader.iter().any(|&exponent| exponent < 0);
        !basis.staircase.is_everything() && basis.staircase.leaders_of(*function).iter().all(backward)
    };
    let functions = &basis.kernel.ring.functions;
    let free: Vec<&str> = (0..functions.len()).filter(is_free).map(|index| functions[index].as_str()).collect();
    let total = |powers: &[u32]| i64::from(powers.iter().sum::<u32>());
    let degree = binomial.0.iter().map(|(powers, _)| total(powers)).max().unwrap_or(-1);
    let top = Coefficient(binomial.0.iter().filter(|(powers, _)| total(powers) == degree).cloned().collect());
    report.field("dimension", Json::number(free.len()));
    report.field("type", Json::number(degree));
    let last = if names.len() == 1 {
        let typical: BigInt = top.0.iter().map(|(_, value)| &value.0).sum();
        report.field("typical_dimension", Json::Number(typical.clone()));
        format!("typical dimension {typical}")
    } else {
        report.field("leading_form", Json::Text(show_binomial(&top, names)));
        format!("leading form {}", show_binomial(&top, names))
    };
    report.say(format!("Invariants: dimension {}, type {degree}, {last}.", free.len()));
    if !free.is_empty() {
        report.say(format!("A maximal independent set of the functions: {}.", free.join(", ")));
    }
    report.field("independent", Json::texts(&free));
}

/// Checks several strengths, and ranks them by their values for large `r`.
pub(crate) fn compare(systems: &[LinearStatement], proofs: &[LinearProof], budget: &Budget) -> Checked<Report> {
    require(!systems.is_empty() && systems.len() == proofs.len(), "there is not one proof for each system")?;
    let checked = each("system", systems.iter().zip(proofs), |(system, proof)| {
        let Conclusion::Strength { binomial, partition: None, .. } = &system.conclusion else {
            return Err(Refusal::invalid("it states no strength in one variable"));
        };
        let report = super::verify(system, proof, budget)?;
        Ok((growth(binomial), report, show_expanded(binomial, &["r".to_owned()], budget)?))
    })?;
    budget.spend(checked.len().saturating_mul(checked.len()))?;
    let (mut report, mut rows, mut entries) = (Report::default(), Vec::new(), Vec::new());
    for (index, (growth, own, polynomial)) in checked.iter().enumerate() {
        let rank = 1 + checked.iter().filter(|(other, ..)| other < growth).count();
        report.say(format!("System {}:", index + 1));
        report.list(own.lines.iter().cloned());
        rows.push((rank, index + 1, polynomial));
        entries.push(Json::Object([own.fields.clone(), vec![("rank".to_owned(), Json::number(rank))]].concat()));
    }
    rows.sort();
    report.say("By the number of free values for large r, fewest (strongest) first:");
    report.list(rows.iter().map(|(rank, number, polynomial)| format!("rank {rank}: system {number}, {polynomial}")));
    report.field("systems", Json::List(entries));
    Ok(report)
}
