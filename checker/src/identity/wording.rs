//! An identity's statement in words, and the parameter values that it excludes.

use std::collections::BTreeSet;

use super::formulas::Names;
use crate::format::{Affine, Expr, IdentityProof, IdentityStatement, Relation};
use crate::refusal::{Checked, lookup};
use crate::report::{Json, Report};

fn relation(statement: &IdentityStatement, relation: &Relation) -> Checked<String> {
    let names = Names::of(statement, relation);
    let bound = |(name, least): (&String, &Option<Affine>)| match least {
        Some(least) => Ok(format!("{name} >= {}", names.affine(least)?)),
        None => Ok(format!("every integer {name}")),
    };
    let bounds = relation.names.iter().zip(&relation.range).map(bound).collect::<Checked<Vec<_>>>()?;
    let range = if bounds.is_empty() { String::new() } else { format!(" for {}", bounds.join(", ")) };
    Ok(format!("{} = {}{range}", names.show(&relation.left)?, names.show(&relation.right)?))
}

/// The definitions and the claims.
pub(super) fn problem(statement: &IdentityStatement) -> Checked<Report> {
    let mut report = Report::default();
    if !statement.parameters.is_empty() {
        report.say(format!("Generic parameters: {}.", statement.parameters.join(", ")));
    }
    for sequence in &statement.sequences {
        let start = sequence.start.map_or("on all integers".to_owned(), |start| format!("from index {start}"));
        let mut line = format!("Sequence {}, {start}", sequence.name);
        for (index, value) in &sequence.values {
            line += &format!(", {}({index}) = {}", sequence.name, Names::new(statement, &[], 0).show(value)?);
        }
        report.say(line + ".");
    }
    for (title, relations) in [("Equation", &statement.equations), ("Claim", &statement.claims)] {
        if !relations.is_empty() {
            report.say(format!("{title}{}:", if relations.len() > 1 { "s" } else { "" }));
            report.list(relations.iter().map(|stated| relation(statement, stated)).collect::<Checked<Vec<_>>>()?);
        }
    }
    for (word, convention) in [
        ("binomial(", "Here binomial(a, b) is 0 unless 0 <= b <= a."),
        ("sum(", "A sum whose upper limit is below its lower limit is 0."),
        ("product(", "A product whose upper limit is below its lower limit is 1."),
    ] {
        if report.lines.iter().any(|line| line.contains(word)) {
            report.say(convention);
        }
    }
    Ok(report)
}

/// Collects the factors of divisors that may vanish for special parameters. With `divides`, `expr` is such a divisor.
/// Tells whether `expr` may depend on the parameters.
fn divisors(names: &Names<'_>, expr: &Expr, divides: bool, found: &mut BTreeSet<String>) -> Checked<bool> {
    let mut depends = matches!(expr, Expr::Parameter(_) | Expr::Term(..));
    match expr {
        Expr::Product(factors) => {
            for (base, exponent) in factors {
                depends |= divisors(names, base, divides || *exponent < 0, found)?;
            }
            return Ok(depends);
        }
        Expr::Power(base, exponent) => {
            return divisors(names, base, divides || !names.is_natural(exponent), found);
        }
        Expr::Sum(parts) => {
            for part in parts {
                depends |= divisors(names, part, false, found)?;
            }
        }
        Expr::Fold(_, body, low, _) => depends = divisors(&names.inside(low)?, body, false, found)?,
        _ => {}
    }
    if divides && depends {
        found.insert(format!("{} != 0", names.show(expr)?));
    }
    Ok(depends)
}

/// An identity of rational functions specialises wherever nothing that is divided by vanishes.
pub(super) fn assumptions(statement: &IdentityStatement, proof: &IdentityProof, report: &mut Report) -> Checked<()> {
    let mut found = BTreeSet::new();
    if !statement.parameters.is_empty() {
        for (_, value) in statement.sequences.iter().flat_map(|sequence| &sequence.values) {
            divisors(&Names::new(statement, &[], 0), value, false, &mut found)?;
        }
        for relation in statement.equations.iter().chain(&statement.claims) {
            divisors(&Names::of(statement, relation), &relation.difference(), false, &mut found)?;
        }
        for rule in proof.rules.iter().flat_map(|(up, down)| down.iter().chain([up])) {
            let (first, _) = lookup(&rule.combination, 0, "a rule uses no equation")?;
            let names = Names::of(statement, &statement.equations[*first]);
            divisors(&names, &rule.lead, true, &mut found)?;
            for expr in rule.combination.iter().map(|(_, cofactor)| cofactor).chain([&rule.formula]) {
                divisors(&names, expr, false, &mut found)?;
            }
        }
    }
    let found: Vec<_> = found.into_iter().collect();
    if !found.is_empty() {
        let list = found.join(", ");
        report.say(format!("It also holds for special values of the parameters with {list}, wherever these are used."));
    } else if !statement.parameters.is_empty() {
        report.say("It also holds for all special values of the parameters.");
    }
    report.field("assumptions", Json::texts(&found));
    Ok(())
}

pub(super) fn refutation(
    statement: &IdentityStatement,
    (number, claim): (usize, &Relation),
    (point, minimal): (&[i64], bool),
    (left, right): &(Expr, Expr),
    report: &mut Report,
) -> Checked<()> {
    let named = || claim.names.iter().zip(point);
    let place: Vec<_> = named().map(|(name, value)| format!("{name} = {value}")).collect();
    let place = if place.is_empty() { String::new() } else { format!(" at {}", place.join(", ")) };
    let subject = if statement.claims.len() == 1 { "the claim".to_owned() } else { format!("claim {}", number + 1) };
    let least = if minimal && !point.is_empty() { ", and at no smaller point of its range" } else { "" };
    let scope = if statement.sequences.is_empty() { "" } else { "in every solution, " };
    report.say(format!("Refuted: {scope}{subject} fails{place}{least}."));
    let names = Names::new(statement, &[], 0);
    let (left, right) = (names.show(left)?, names.show(right)?);
    report.list([format!("left side:  {left}"), format!("right side: {right}")]);
    report.field("verdict", Json::text("refuted"));
    report.field("claim", Json::number(number + 1));
    report.field("counterexample", Json::Object(named().map(|(name, at)| (name.clone(), Json::number(*at))).collect()));
    report.field("sides", Json::texts(&[left, right]));
    report.field("assumptions", Json::List(Vec::new()));
    Ok(())
}
