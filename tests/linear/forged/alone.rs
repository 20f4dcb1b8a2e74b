//! Certificates that are right in all but one condition, which elsewhere a later condition would back up.

use sigmacert_check::format::*;

use super::{Genuine, fields, integer, monomial, polynomial};

const MONOMIALS: &str = "u(x+3, y) = 0\nu(x, y+2) = 0";

/// A system with `1 = 0`, whose first equation is therefore only admitted.
fn inconsistent() -> Genuine {
    let mut own = Genuine::new("variables n\nfunctions u, v\nu(n) = 0", &["basis"]);
    let one = polynomial(&[(&[], 1)]);
    own.statement.equations.push(one.clone());
    fields!(own.statement.conclusion, Conclusion::Basis { elements });
    *elements = vec![one];
    own.proof = unproved(Evidence::Elements(vec![1]));
    (own.proof.basis, own.proof.pairs) = (vec![1], Vec::new());
    own.accepted()
}

/// For a system without equations.
fn unproved(evidence: Evidence) -> LinearProof {
    LinearProof { basis: vec![], pairs: vec![vec![]], inputs: vec![], lemmas: vec![], evidence, assumptions: None }
}

#[test]
fn what_is_only_stated_is_still_well_formed() {
    let valid = inconsistent();
    valid.refused("it is not linear", |statement, _| statement.equations[0].0[0].0[2] = 2);
    valid.refused("is not in canonical form", |statement, _| statement.equations[0].0[0].1 = monomial(&[1, 0], 1));
    valid.refused("a block is empty or out of order", |statement, _| {
        fields!(statement.conclusion, Conclusion::Basis { ranking });
        *ranking = Ranking::Blocks(vec![vec![1, 0]]);
    });
    valid.refused("an expression is not linear", |statement, proof| {
        let expression = vec![(vec![0, 0, 2], integer(1), integer(1))];
        let reductions = vec![Reduction { result: vec![], struck: vec![], cofactors: None, expression }];
        statement.conclusion = Conclusion::NormalForms { ranking: Ranking::Orderly, vanishing: vec![], reductions };
        proof.evidence = Evidence::Reductions(Vec::new());
    });
}

#[test]
fn a_pair_that_sums_to_zero_from_the_wrong_heads() {
    Genuine::new(MONOMIALS, &["basis"]).refused("its head is not the lcm", |_, proof| {
        let Pair { left, right, .. } = &mut proof.pairs[0][0];
        right.iter_mut().chain([left]).for_each(|step| step.1[0] += 1);
    });
    // A shift and its inverse cancel, so one head can vanish without a second.
    Genuine::new("shifts both\nu(n+1) = u(n)", &["basis"]).refused("its two heads differ", |_, proof| {
        let mut pair = proof.pairs[0].iter().find(|pair| pair.right.is_none()).unwrap().clone();
        pair.right = pair.below.pop();
        proof.pairs[0].push(pair);
    });
}

#[test]
fn a_true_count_of_the_wrong_thing() {
    let valid = Genuine::new(MONOMIALS, &["masters"]);
    valid.refused("the stated leaders are not the basis's", |statement, proof| {
        fields!(statement.conclusion, Conclusion::Masters { leaders });
        fields!(proof.evidence, Evidence::Count { trees });
        (*leaders, *trees) = (Vec::new(), vec![vec![Node::Out]]);
    });
    valid.refused("the count is under another ranking", |_, proof| {
        fields!(proof.evidence, Evidence::Count { ranking });
        *ranking = Ranking::Lex;
    });

    // One unknown number has one free value.
    let ring = Ring { given: vec![], functions: vec!["u".to_owned()], variables: vec![], parameters: vec![] };
    let strength = |binomial, partition| Conclusion::Strength { from: vec![0], binomial, partition };
    let count = |trees| unproved(Evidence::Count { trees, ranking: Ranking::Orderly });
    let statement = LinearStatement { ring, equations: vec![], conclusion: strength(integer(1), None) };
    let valid = Genuine { statement, proof: count(vec![vec![Node::Out]]) }.accepted();
    valid.refused("has no block", |statement, _| statement.conclusion = strength(integer(1), Some(Vec::new())));
    valid.refused("unknown functions only", |statement, proof| {
        statement.ring.given.extend(statement.ring.functions.pop());
        (statement.conclusion, *proof) = (strength(Coefficient::default(), None), count(Vec::new()));
    });
}

#[test]
fn an_expression_as_its_own_normal_form() {
    Genuine::new(MONOMIALS, &["reduce", "u(x+3, y)"]).refused("its remainder is reducible", |statement, proof| {
        fields!(statement.conclusion, Conclusion::NormalForms { reductions });
        reductions[0].result = reductions[0].expression.clone();
        proof.evidence = Evidence::Reductions(vec![Combination { steps: Vec::new(), multiplier: integer(1) }]);
    });
}

#[test]
fn a_power_of_no_assumption() {
    Genuine::new("parameters a\na*u(n+1) = a*u(n)", &["basis"]).refused("one power for each", |_, proof| {
        proof.assumptions.as_mut().unwrap().products[0].push(1);
    });
}
