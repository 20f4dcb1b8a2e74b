//! The same malformed value in each place that can hold one, and faults in one summand of several.

use super::*;
use crate::example;

const UNDECLARED: &str = "a coefficient holds an undeclared symbol";

fn stray() -> Polynomial {
    Polynomial(vec![(Vec::new(), Coefficient(vec![([vec![0; 9], vec![1]].concat(), Integer(1.into()))]))])
}

#[test]
fn every_polynomial_is_admitted() {
    let genuine = Forgery::of(&example("quadratic-first-order"), &["--order", "2"]);
    genuine.refused(UNDECLARED, |own| own.statement.scheme.equations[0] = stray());
    genuine.refused(UNDECLARED, |own| own.proof.limits[0].1 = stray());
    genuine.refused(UNDECLARED, |own| own.generic().0.push(stray()));
    genuine.refused(UNDECLARED, |own| own.statement.modified.as_mut().unwrap().1[0][0].0 = stray());
    genuine.refused("a polynomial has a zero summand", |own| {
        let StrongProof::Lift { relations, .. } = own.strong() else { panic!("it is no lift") };
        relations[0].0[0].2 = constant(0);
    });
}

#[test]
fn every_summand_of_a_modified_equation_is_judged() {
    let genuine = Forgery::of(&example("quadratic-first-order"), &["--order", "2"]);
    genuine.refused("does not start with its own equation", |own| {
        let cofactor = &mut own.proof.modified[0].1[0].2.0;
        cofactor.push((vec![0, 0, 0, 1], cofactor[0].1.clone()));
    });
    genuine.refused("a further summand is not of higher order", |own| {
        let summands = &mut own.proof.modified[0].1;
        summands.push(summands[0].clone());
    });
}
