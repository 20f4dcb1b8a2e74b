//! The rules of inference.

use sigmacert_check::format::Inference::{Absurd, Derive, Reach, Split};

use super::*;

fn follows(action: Action, equations: &[&str], inequations: &[&str], expression: &str, tree: Tree) -> Forgery {
    let functions = vec!["y".to_owned(), "z".to_owned()];
    let ring = Ring { given: Vec::new(), functions, variables: vec![("x".to_owned(), action)], parameters: Vec::new() };
    let [equations, inequations] = [equations, inequations].map(|all| all.iter().map(|own| poly(own)).collect());
    let statement = NonlinearStatement {
        ring,
        system: System { equations, inequations },
        finding: Finding::Follows(poly(expression)),
    };
    Forgery { statement, proof: NonlinearProof::Derivation(tree) }
}

/// From `y(x+1)^2 = 0`, that `y = 0`.
fn root() -> Forgery {
    let tree = vec![Split(poly("y0")), Reach(0, vec![1]), Absurd(identity(&[(1, 1), (1, 1)], &[(0, 0, "1")]))];
    follows(Action::Forward, &["y1^2"], &[], "y0", tree).accepted()
}

#[test]
fn a_tree_has_each_branch_once() {
    root().refused("ends before every branch does", |own| drop(own.tree().pop()));
    root().refused("ends before every branch does", |own| own.tree().clear());
    root().refused("no branch is left", |own| own.tree().push(Reach(0, vec![1])));
}

#[test]
fn a_hypothesis_stays_in_its_branch() {
    // In the second case, fact 1 is `y != 0`, and what the first case derived is gone.
    root().refused("not the fact that is cited", |own| own.tree()[2] = Reach(0, vec![1]));
    root().refused("cites an inequation", |own| own.tree()[2] = Absurd(identity(&[(1, 0)], &[(1, 0, "1")])));
    root().refused("not in force", |own| {
        own.tree().insert(1, Derive(poly("y0"), identity(&[], &[(1, 0, "1")])));
        own.tree()[3] = Absurd(identity(&[(1, 0)], &[(2, 0, "1")]));
    });
    root().refused("not in force", |own| own.tree().insert(0, Derive(poly("y0"), identity(&[], &[(1, 0, "1")]))));
}

#[test]
fn a_branch_reaches_the_whole_goal() {
    root().refused("no such goal", |own| own.tree()[1] = Reach(1, vec![1]));
    root().refused("not one fact for each condition", |own| own.tree()[1] = Reach(0, Vec::new()));
    root().refused("not the fact that is cited", |own| own.tree()[1] = Reach(0, vec![0]));
    root().refused("not the fact that is cited", |own| own.statement.finding = Finding::Follows(poly("z0")));
}

#[test]
fn only_inequations_are_cancelled() {
    let cancelling =
        |units: &[(usize, i32)]| vec![Derive(poly("z0"), identity(units, &[(0, 0, "1")])), Reach(0, vec![2])];
    let valid = follows(Action::Forward, &["y0 z0"], &["y0"], "z0", cancelling(&[(1, 0)])).accepted();
    valid.refused("the identity does not hold", |own| *own.tree() = cancelling(&[]));
    valid.refused("cites an equation", |own| {
        let System { equations, inequations } = &mut own.statement.system;
        equations.append(inequations);
    });
    valid.refused("the multiplier is zero", |own| {
        own.tree()[0] = Derive(poly("z0"), Identity { multiplier: number(0), ..identity(&[], &[]) });
    });
    valid.refused("the identity does not hold", |own| *own.tree() = vec![Absurd(identity(&[], &[]))]);
}

#[test]
fn an_inequation_is_shifted_but_never_differentiated() {
    let tree = vec![Absurd(identity(&[(1, 1)], &[(0, 0, "1")]))];
    let valid = follows(Action::Forward, &["y1"], &["y0"], "1", tree).accepted();
    valid.refused("the derivative of an inequation may be zero", |own| {
        own.statement.ring.variables[0].1 = Action::Derivation
    });
    valid.refused("not all shifted forward", |own| own.statement.ring.variables[0].1 = Action::Both);
}

#[test]
fn membership_in_the_ideal_takes_no_roots() {
    root().refused("cannot be split into cases", |own| own.statement.finding = Finding::Consequences(vec![poly("y0")]));
    let tree = vec![Derive(poly("z0"), identity(&[(1, 0)], &[(0, 0, "1")])), Reach(0, vec![2])];
    let valid = follows(Action::Forward, &["y0 z0"], &["y0"], "z0", tree).accepted();
    valid.refused("no inequation", |own| own.statement.finding = Finding::Consequences(vec![poly("z0")]));
    valid.refused("another kind of finding", |own| own.statement.finding = Finding::DoesNotFollow(poly("z0")));
}

#[test]
fn a_small_certificate_cannot_demand_huge_powers() {
    let valid = follows(Action::Forward, &["y0"], &["y0^20000"], "y0", vec![Reach(0, vec![0])]).accepted();
    valid.refused("limit reached", |own| {
        *own.tree() = vec![Absurd(Identity { units: vec![Unit(1, vec![0], u16::MAX)], ..identity(&[], &[]) })];
    });
}

/// Found by fuzzing: each derivative has a few more small summands than the last.
#[test]
fn a_high_derivative_is_charged_for_its_summands() {
    let clairaut =
        Forgery::of("functions y; y = x*diff(y, x) + diff(y, x)^2", &["follows", "y - x*diff(y, x) - diff(y, x)^2"]);
    let differentiated = |order| Inference::Absurd(identity(&[], &[(0, order, "1")]));
    clairaut.refused("the identity does not hold", |forgery| *forgery.tree() = vec![differentiated(100)]);
    clairaut.refused("more work than a file", |forgery| *forgery.tree() = vec![differentiated(4000)]);
    clairaut.refused("a derivative beyond 2^15", |forgery| *forgery.tree() = vec![differentiated(32769)]);
}
