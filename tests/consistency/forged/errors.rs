//! Orders of accuracy, and modified equations.

use sigmacert_check::format::*;

use super::{Forgery, number, scale};
use crate::example;

impl Forgery {
    fn accuracy(&mut self) -> &mut (u16, Vec<Vec<Vec<i64>>>) {
        self.statement.assessments[0].accuracy.as_mut().unwrap()
    }

    fn modified(&mut self) -> &mut (u16, Vec<Vec<Quotient>>) {
        self.statement.modified.as_mut().unwrap()
    }
}

#[test]
fn an_order_is_neither_too_high_nor_too_low() {
    let genuine = Forgery::of(&example("quadratic-second-order"), &[]);
    for equation in 0..2 {
        genuine.refused("the generic solution", |own| own.accuracy().1[equation] = vec![vec![1]]);
        genuine.refused("the generic solution", |own| own.accuracy().1[equation].clear());
        genuine.refused("the generic solution", |own| {
            own.accuracy().0 = 3;
            own.accuracy().1[equation] = vec![vec![3]];
        });
        for grade in [vec![3], vec![-1], vec![2, 0], vec![]] {
            genuine.refused("a listed monomial does not occur", |own| own.accuracy().1[equation].push(grade));
        }
    }
    genuine.refused("not one error for each equation", |own| own.accuracy().1.truncate(1));
    genuine.refused("go together", |own| own.proof.assessments[0].1 = None);
    // The error in one step does not bound that in the other.
    let genuine = Forgery::of(&example("crank-nicolson"), &[]);
    genuine.refused("the generic solution", |own| own.accuracy().1[0].truncate(1));
}

#[test]
fn an_error_is_measured_against_one_monomial() {
    let problem = example("upwind");
    let plain = Forgery::of(&problem, &[]);
    let scaled = problem.replace("Ft(u) + a*Bx(u) = 0", "(tau + h)*(Ft(u) + a*Bx(u)) = 0");
    Forgery::of(&scaled, &[]).refused("several monomials in the steps", |own| own.borrow_verdict(&plain));
}

#[test]
fn a_modified_equation_is_equivalent_to_its_own() {
    let genuine = Forgery::of(&example("quadratic-first-order"), &["--order", "2"]);
    let (wrong, foreign) = ("does not hold to the stated order", "does not start with its own equation");
    for equation in 0..2 {
        for order in 0..3 {
            genuine.refused(wrong, |own| scale(&mut own.modified().1[equation][order].1, 2));
        }
        genuine.refused(wrong, |own| own.modified().1[equation].truncate(2));
        genuine.refused("a denominator is zero", |own| own.modified().1[equation][1].1 = number(0));
        genuine.refused("the multiplier is zero", |own| own.proof.modified[equation].0 = number(0));
        genuine.refused(foreign, |own| own.proof.modified[equation].0 = number(1));
        genuine.refused(foreign, |own| own.proof.modified[equation].1.clear());
        genuine.refused(foreign, |own| own.proof.modified[equation].1[0].0 = 1 - equation);
        genuine.refused(foreign, |own| own.proof.modified[equation].1[0].1 = vec![0, 1]);
        genuine.refused(foreign, |own| own.proof.modified[equation].1[0].2.0[0].0 = vec![0, 0, 0, 1]);
        // The equation minus itself would give the modified equation 0 = 0.
        genuine.refused("a further summand is not of higher order", |own| {
            let first = own.proof.modified[equation].1[0].clone();
            let mut opposite = first.clone();
            scale(&mut opposite.2.0[0].1, -1);
            own.proof.modified[equation].1 = vec![first, opposite];
            own.modified().1[equation].clear();
        });
    }
    genuine.refused(wrong, |own| own.modified().0 = 3);
    genuine.refused("not one modified equation for each", |own| own.modified().1.truncate(1));
    genuine.refused("not one modified equation for each", |own| own.proof.modified.truncate(1));
}
