//! Valid certificates with one thing changed in the statement, the rules, the values or the obligations.

use sigmacert_check::format::{Affine, Expr, Fact, Fold, Sign, Verdict};

use crate::building::{Forgery, at, minus, n, number, term, times};

fn cassini() -> Forgery {
    Forgery::of("@F; claim F(n+2)*F(n) - F(n+1)^2 = (-1)^(n+1) for n >= 0")
}

#[test]
fn an_auxiliary_sequence_that_is_not_a_definition() {
    // A further equation or value that contradicts the rest would make any claim hold.
    cassini().refuses("equation 2: no lemma says that it holds", |statement, _| {
        statement.equations.push(statement.equations[0].clone());
        statement.equations[1].right = number(0);
    });
    cassini().refuses("where a value may be given", |statement, _| statement.sequences[0].values.push((5, number(6))));
    // The equation `F(n+2) = F(n+2)` holds, and determines nothing.
    cassini().refuses("not known to have a value", |statement, proof| {
        statement.equations[0].right = term(2);
        proof.rules[0].0.formula = term(2);
    });
    cassini().refuses("not known to have a value", |statement, _| drop(statement.sequences[0].values.pop()));
    cassini()
        .refuses("not known to have a value", |statement, _| statement.sequences[0].values[1].1 = Expr::Term(0, at(0)));
}

#[test]
fn rules_follow_from_the_equations() {
    let base = cassini();
    base.refuses("does not follow", |_, proof| proof.rules[0].0.formula = term(1));
    base.refuses("does not follow", |_, proof| proof.rules[0].0.lead = number(2));
    base.refuses("does not follow", |_, proof| proof.rules[0].0.combination.clear());
    base.refuses("equation that is not stated", |_, proof| proof.rules[0].0.combination[0].0 = 1);
    base.refuses("outside its range", |_, proof| proof.rules[0].0.from = -1);
    base.refuses("no one rule covers", |_, proof| proof.rules[0].0.from = 1);
    base.refuses("not one rule for each sequence", |_, proof| proof.rules.clear());
    base.refuses("not known to be nonzero", |_, proof| {
        let rule = &mut proof.rules[0].0;
        (rule.lead, rule.combination[0].1) = (number(0), number(0));
    });
    base.refuses("a divisor is not known", |_, proof| {
        proof.rules[0].0.combination[0].1 = Expr::Product(vec![(term(0), -1)])
    });
    base.refuses("gives another value", |_, proof| proof.values[0].1 = number(2));
    base.refuses("not declared", |_, proof| proof.values[0].0 = term(2));
    let both = Forgery::of("shifts both; @F; claim F(-n) = (-1)^(n+1)*F(n) for n >= 0");
    both.refuses("two rules overlap", |_, proof| proof.rules[0].1.as_mut().unwrap().from += 1);
    both.refuses("does not follow", |_, proof| proof.rules[0].1.as_mut().unwrap().formula = term(1));
    both.refuses("outside its range", |statement, _| statement.equations[0].range = vec![Some(at(-9))]);
}

#[test]
fn every_obligation_has_its_lemma() {
    let base = cassini();
    base.refuses("claim 1: no lemma", |_, proof| drop(proof.lemmas.pop()));
    base.refuses("claim 1: no lemma", |statement, _| statement.claims[0].right = number(1));
    base.refuses("claim 1: no lemma", |statement, _| statement.claims[0].range = vec![Some(at(-1))]);
    base.refuses("claim 1: no lemma", |_, proof| proof.lemmas.last_mut().unwrap().facts[0].1 = Sign::Any);
    base.refuses("claim 2: no lemma", |statement, _| {
        statement.claims.push(statement.claims[0].clone());
        statement.claims[1].left = number(1);
    });
    base.refuses("equation 1: no lemma", |_, proof| drop(proof.lemmas.remove(1)));
    base.refuses("all its terms have values", |statement, _| statement.sequences[0].start = None);
    base.refuses("there is no claim", |statement, _| statement.claims.clear());
    base.refuses("for another verdict", |_, proof| proof.sides = Some((number(0), number(1))));
    base.refuses("case 1: base case 1: the fact is not shown", |_, proof| {
        proof.lemmas[0].facts.push(Fact(minus(term(0), number(1)), Sign::Zero));
    });
}

#[test]
fn a_statement_cannot_mislead() {
    let base = cassini();
    base.refuses("declared twice", |statement, _| statement.claims[0].names[0] = "F".to_owned());
    base.refuses("declared twice", |statement, _| statement.parameters.push("n".to_owned()));
    base.refuses("not an identifier", |statement, _| statement.sequences[0].name = "F(0) = 1, G".to_owned());
    base.refuses("an index has no name", |statement, _| statement.claims[0].names.clear());
    base.refuses("not declared", |statement, _| statement.claims[0].range = vec![Some(n(0))]);
    base.refuses("not declared", |statement, _| statement.claims[0].left = Expr::Index(Affine(0, vec![0, 1])));
    base.refuses("not declared", |statement, _| statement.claims[0].left = times(number(0), Expr::Parameter(0)));
    base.refuses("index is not in normal form", |statement, _| {
        statement.claims[0].left = Expr::Index(Affine(0, vec![0]))
    });
    base.refuses("bound index has no name", |statement, _| {
        statement.claims[0].left = Expr::Fold(Fold::Sum, Box::new(number(1)), at(1), at(0));
    });
    base.refuses("do not ascend", |statement, _| statement.sequences[0].values[1].0 = 0);
    base.refuses("given before its start", |statement, _| statement.sequences[0].start = Some(1));
}

#[test]
fn a_counterexample_is_one_and_is_least() {
    let base = Forgery::of("claim binomial(n, 2)*binomial(m, 1) = 0 for n >= 0, m >= 0");
    let refuted = |claim, point: &[i64]| Verdict::Refuted { claim, point: point.to_vec() };
    assert_eq!(base.statement.verdict, refuted(0, &[2, 1]));
    for (point, left, reason) in [
        (&[1, 1][..], 0, "holds at the counterexample"),
        (&[2, 1], 2, "a side has another value"),
        (&[3, 1], 3, "fails at a smaller point"),
        (&[2, 2], 2, "fails at a smaller point"),
        (&[2, -1], 0, "outside the claim's range"),
        (&[2], 1, "not one value for each index"),
    ] {
        base.refuses(reason, |statement, proof| {
            (statement.verdict, proof.sides) = (refuted(0, point), Some((number(left), number(0))));
        });
    }
    base.refuses("a side has another value", |_, proof| proof.sides = Some((number(1), number(2))));
    base.refuses("refuted claim is not stated", |statement, _| statement.verdict = refuted(1, &[2, 1]));
    base.refuses("for another verdict", |statement, _| statement.verdict = Verdict::Proved);
    base.refuses("for another verdict", |_, proof| proof.lemmas = cassini().proof.lemmas);
}

#[test]
fn nesting_and_bounds() {
    let nested = |depth, wrap: fn(Expr) -> Expr| (0..depth).fold(number(1), |inner, _| wrap(inner));
    cassini().refuses("a bound is not in normal form", |statement, _| {
        statement.claims[0].names.push("m".to_owned());
        statement.claims[0].range.push(Some(Affine(0, vec![0])));
    });
    cassini().refuses("limit reached: more than 16 indices", |statement, _| statement.claims[0].range = vec![None; 17]);
    cassini().refuses("limit reached: sums nested too deeply", |statement, _| {
        statement.claims[0].left = nested(40, |body| Expr::Fold(Fold::Sum, Box::new(body), at(0), at(0)));
    });
    cassini().refuses("limit reached: nesting beyond 256", |statement, _| {
        statement.claims[0].left = nested(130, |part| Expr::Sum(vec![part]));
    });
}
