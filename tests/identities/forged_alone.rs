//! Certificates that are right in all but one condition, which elsewhere a later condition would back up.

use sigmacert_check::format::{Affine, Deduction, Expr, Fact, Range, Recursion, Relation, Sign, Theorem};

use crate::building::{Forgery, at, direct, induction, minus, n, number, raised};

fn doubling() -> Forgery {
    Forgery::of("parameters p; a(n+1) = 2*a(n); a(0) = 1; claim 0 = 0")
}

/// Claims that an expression is zero, with a lemma that evaluates it.
fn claiming(left: Expr, names: &[&str], range: Range) -> Forgery {
    let (mut own, names) = (doubling(), names.iter().map(|&name| name.to_owned()).collect());
    let facts = vec![Fact(minus(left.clone(), number(0)), Sign::Zero)];
    own.proof.lemmas.push(Theorem { cases: vec![direct(&[])], facts, range: range.clone() });
    own.statement.claims = vec![Relation { left, names, range, right: number(0) }];
    own
}

#[test]
fn a_true_claim_that_is_badly_written() {
    let (natural, padded) = (Some(at(0)), Affine(0, vec![0]));
    claiming(Expr::Index(at(0)), &["n", "m"], vec![natural.clone(); 2]).accepted();
    claiming(number(0), &[], vec![natural.clone()]).refused("an index has no name");
    claiming(Expr::Index(padded.clone()), &["n"], vec![natural.clone()]).refused("an index is not in normal form");
    claiming(number(0), &["n", "m"], vec![natural, Some(padded)]).refused("a bound is not in normal form");
    claiming(Expr::Term(1, at(0)), &[], Vec::new()).refused("a sequence is not declared");
}

#[test]
fn given_values_that_the_proof_does_not_use() {
    let valid = doubling();
    valid.refuses("do not ascend", |statement, _| statement.sequences[0].values.insert(0, (0, number(5))));
    valid.refuses("given before its start", |statement, _| statement.sequences[0].values.insert(0, (-1, number(5))));
    valid.refuses("an index has no name", |statement, _| statement.sequences[0].values[0].1 = Expr::Index(n(0)));
    valid.refuses("outside its derivation", |statement, _| statement.sequences[0].values[0].1 = Expr::Entry(0));
}

#[test]
fn rules_that_hold_and_define_nothing() {
    Forgery::of("shifts both; a(n+1) = 2*a(n); a(0) = 1; claim a(-1) = 0")
        .refuses("before its sequence's start", |statement, _| statement.sequences[0].start = Some(0));
    let idle = |from, formula| Recursion { from, lead: number(0), offset: 0, formula, combination: Vec::new() };
    doubling().refuses("a rule uses no equation", |_, proof| proof.rules[0].1 = Some(idle(-1, number(0))));
    Forgery::of("a(n+1) = 2*a(n); a(0) = 1; claim a(0) = 0").refuses("a divisor is zero", |_, proof| {
        (proof.rules[0].0, proof.values) = (idle(1, raised(number(0), -1)), Vec::new());
    });
}

#[test]
fn an_induction_from_no_base_case_would_prove_anything() {
    let step = direct(&[Deduction::Hypothesis(0, 1)]);
    doubling().with(1, number(1), Sign::Zero, induction(0, step)).refused("reaches below the base cases");
}
