//! Faults that stand in one place of several: one variable of two, one equation of two, each field of a step.

use sigmacert_check::format::Inference::{Absurd, Derive, Reach, Split};

use super::*;

const PLANE: &str = "variables x, t\nfunctions y\n";
const UNDECLARED: &str = "a coefficient holds an undeclared symbol";

fn undeclared() -> Coefficient {
    Coefficient(vec![(vec![0, 0, 0, 1], Integer(1.into()))])
}

fn plane(equations: &str) -> Forgery {
    Forgery::of(&format!("{PLANE}{equations}"), &["decompose"])
}

#[test]
fn every_polynomial_of_a_tree_is_admitted() {
    let valid = Forgery::of("variables x\nfunctions y\ny^2 = 0", &["follows", "y"]);
    let stray = || Polynomial(vec![(Vec::new(), undeclared())]);
    let with = |summands, multiplier| Identity { units: Vec::new(), summands, multiplier };
    for inference in [
        Split(stray()),
        Derive(stray(), identity(&[], &[])),
        Absurd(with(vec![Summand(0, vec![0], stray())], number(1))),
        Absurd(with(Vec::new(), undeclared())),
    ] {
        valid.refused(UNDECLARED, |own| own.tree().insert(0, inference));
    }
}

#[test]
fn an_operator_is_judged_in_each_variable() {
    for operator in [[0, 1], [1, 0]] {
        let summands = vec![Summand(0, operator.to_vec(), poly("1"))];
        let shifted = Absurd(Identity { summands, ..identity(&[], &[]) });
        plane("y(x+1, t) = y^2").refused("its operator is not allowed", |own| own.evidence().shape[0] = vec![shifted]);
        plane("diff(y, x) = y^2\ny != 0").refused("the derivative of an inequation may be zero", |own| {
            *own.tree() = vec![Absurd(Identity { units: vec![Unit(1, operator.to_vec(), 1)], ..identity(&[], &[]) })];
        });
    }
    for variable in 0..2 {
        plane("y(x+1, t) = y^2").refused("not all shifted forward or all differentiated", |own| {
            own.statement.ring.variables[variable].1 = Action::Derivation;
        });
    }
}

#[test]
fn a_window_is_judged_for_each_equation() {
    let place = |own: &mut Forgery, window| {
        own.component().window = Some(window);
        let model = Model { point: Point(7, Vec::new()), closure: vec![Reach(0, Vec::new())], irreducible: Vec::new() };
        own.evidence().model = Some(model);
    };
    let swap = Forgery::of("variables x\nfunctions y, z\ny(x+1) = z\nz(x+1) = y", &["decompose"]);
    for window in [[Orders(0, 1), Orders(0, 0)], [Orders(0, 0), Orders(0, 1)]] {
        swap.refused("an equation lies outside", |own| place(own, window.to_vec()));
    }
    // A root is a generator too, though it leads an equation.
    plane("y^2 = 2\ny(x+1, t) = y\ny(x, t+1) = y").refused("too near the window's edge", |own| {
        place(own, vec![Orders(0, 1)]);
    });
}

#[test]
fn two_shifts_are_not_counted_both_ways() {
    let mut valid =
        Forgery::of(&format!("{PLANE}shifts forward\ny^2 = 2\ny(x+1, t) = y\ny(x, t+1) = y"), &["strength"]);
    assert_eq!(valid.decomposition().0.strength, Some(Counted::Forward));
    valid
        .refused("only one shift can be counted both ways", |own| own.decomposition().0.strength = Some(Counted::Both));
}

#[test]
fn every_part_of_a_standard_basis_is_checked() {
    let valid = Forgery::of(&format!("{PLANE}y*y(x+1, t) = 1"), &["reduce", "y(x+2, t)"]);
    valid.refused(UNDECLARED, |own| own.basis().reductions[0].0.0.0[0].1 = undeclared());
    valid.refused(UNDECLARED, |own| own.basis().reductions[0].1.1 = undeclared());
    valid.refused("a polynomial is not in normal form", |own| {
        own.basis().reductions[0].1.0.0.push((Vec::new(), number(1)))
    });
    valid.refused("do not strictly ascend", |own| own.own_basis(&["y00", "y00"]));
    valid.refused("its two shifts have a common factor", |own| {
        let Overlap(left, right, _) = &mut own.pairs()[0];
        (left.1[1], right.1[1]) = (1, 1);
    });
}
