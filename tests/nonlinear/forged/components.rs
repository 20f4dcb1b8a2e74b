//! Decompositions and the shapes of their components.

use sigmacert_check::format::Inference::{Absurd, Derive, Reach, Split};

use super::*;

const ODE: &str = "variables x\nfunctions y, z\n0*diff(y, x)\n";

fn thomas(header: &str, conditions: &str) -> Forgery {
    Forgery::of(&format!("{header}{conditions}"), &["decompose"])
}

#[test]
fn the_components_cover() {
    let valid = thomas(ODE, "y*z = 0");
    valid.refused("no such goal", |own| {
        let (stated, proofs) = own.decomposition();
        (stated.components, *proofs) = (Vec::new(), Vec::new());
    });
    valid.refused("ends before every branch does", |own| {
        let first = own.tree().iter().position(|inference| matches!(inference, Reach(..))).unwrap();
        own.tree().truncate(first + 1);
    });
    valid.refused("not one proof for each component", |own| drop(own.decomposition().1.pop()));
}

#[test]
fn the_components_add_nothing() {
    let valid = thomas(ODE, "y = 0");
    valid.refused("the converse", |own| own.statement.system.equations[0] = poly("z0"));
    valid.refused("the converse", |own| own.statement.system.inequations.push(poly("z0")));
}

#[test]
fn disjoint_components_imply_their_branches() {
    // Both cases of a split on z end in the whole of y = 0.
    let mut twice = thomas(ODE, "y = 0");
    let (stated, proofs) = twice.decomposition();
    stated.components.push(stated.components[0].clone());
    stated.disjoint = false;
    proofs.push(proofs[0].clone());
    *twice.tree() = vec![Split(poly("z0")), Reach(0, vec![1]), Reach(1, vec![1])];
    let twice = twice.accepted();
    twice.refused("component 1: the converse", |own| own.decomposition().0.disjoint = true);
    twice.refused("exactly one branch", |own| {
        own.decomposition().0.disjoint = true;
        own.tree()[2] = Reach(0, vec![1]);
    });
}

#[test]
fn a_component_is_triangular_and_reduced() {
    let valid = thomas(ODE, "y = 0");
    valid.refused("holds no function", |own| own.restate(&["1"], &[]));
    valid.refused("do not strictly ascend", |own| own.restate(&["y0", "y0 + 1"], &[]));
    valid.refused("inequations' leaders do not ascend", |own| own.restate(&[], &["y0", "z0"]));
    valid.refused("the leader of an equation", |own| own.restate(&["y0^2 + -1"], &["y0 + 1"]));
    valid.refused("it is not reduced", |own| own.restate(&["z0^2 + 1"], &["y0 + z0^2"]));
    valid.refused("it is not reduced", |own| own.restate(&["y0^2 + 1"], &["y1"]));
}

#[test]
fn initials_and_discriminants_do_not_vanish() {
    let valid = thomas(ODE, "y*z = 1");
    valid.refused("its initial: the proof is missing", |own| drop(own.evidence().shape.pop()));
    valid.refused("a proof for no initial", |own| own.evidence().shape.push(Vec::new()));
    valid.refused("the units", |own| own.evidence().units[0] = poly("y0 + 1"));
    // The equation itself would refute z = 0, but then not every z would extend to a solution.
    valid.refused("condition 1: its initial", |own| {
        own.restate(&["y0 z0 + -1"], &[]);
        let evidence = own.evidence();
        (evidence.units, evidence.nonzero) = (Vec::new(), vec![Reach(0, Vec::new())]);
        evidence.shape = vec![vec![Absurd(identity(&[], &[(0, 0, "-1"), (1, 0, "y0")]))]];
    });
    let linear = thomas(ODE, "y = 0");
    linear.refused("its discriminant", |own| own.restate(&["y0^2"], &[]));
    linear.refused("its discriminant", |own| own.restate(&[], &["y0^2 + z0"]));
    linear.refused("its discriminant", |own| {
        own.restate(&["y0^2"], &[]);
        own.component().shape = Shape::QuasiSimple;
    });
    linear.refused("a common root", |own| {
        own.restate(&[], &["y0", "y0 + z0"]);
        let first = own.evidence().shape[0].clone();
        own.evidence().shape.push(first);
    });
    linear.refused("its initial: inference 1: summand 1: its operator is not allowed", |own| {
        own.evidence().shape[0] = vec![Absurd(identity(&[], &[(0, 1, "1")]))];
    });
}

#[test]
fn every_passivity_condition_is_owed() {
    let valid = thomas("variables x, t\nfunctions y\n", "diff(y, x) = y^2\ndiff(y, t) = y^2");
    valid
        .refused("passivity condition 1: it is not derived", |own| own.evidence().passive = vec![Reach(0, Vec::new())]);
    // A prolongation follows from its own equation, of course.
    valid.refused("its operator is not allowed", |own| {
        let itself = Identity { summands: vec![Summand(0, vec![1, 0], poly("1"))], ..identity(&[], &[]) };
        own.evidence().passive = vec![Derive(poly("y11 + -2 y00 y10"), itself), Reach(0, vec![2])];
    });
    valid.refused("its operator is not allowed", |own| {
        let by = |fact, operator| Identity { summands: vec![Summand(fact, operator, poly("1"))], ..identity(&[], &[]) };
        let copy = Derive(poly("y01 + -1 y00^2"), by(0, vec![0, 0]));
        own.evidence().passive = vec![copy, Derive(poly("y11 + -2 y00 y10"), by(2, vec![1, 0])), Reach(0, vec![3])];
    });
    valid.refused("lies in no cone", |own| own.restate(&["y01", "y13"], &[]));
}

#[test]
fn a_thomas_component_has_no_gaps() {
    let gapped = Forgery::of(
        "variables x\nfunctions y, z\ny^2 = z\nz(x+2) = z\ny(x+2) = y\nz(x+1) != z",
        &["decompose", "--method", "ritt-wu"],
    );
    gapped.refused("not Janet complete", |own| own.component().shape = Shape::QuasiSimple);
}

#[test]
fn a_strength_needs_free_terms() {
    let valid = Forgery::of("variables x\nfunctions y\ny(x+1) = y^2", &["strength"]);
    valid.refused("not degree-compatible", |own| own.decomposition().0.ranking = Ranking::Lex);
    valid.refused("not shown to be free", |own| (own.component().window, own.evidence().model) = (None, None));
    valid.refused("go together", |own| own.evidence().model = None);
    let differential = Forgery::of("variables x\ndiff(y, x) = y^2", &["strength"]);
    differential.refused("only one shift", |own| own.decomposition().0.strength = Some(Counted::Both));
    // With y(x+1) = z(x) = z(x+1), the value of y is not free, which only the raised window makes up for.
    let mut shifted =
        Forgery::of("variables x\nfunctions y, z\ny(x+1) = z\nz(x+1) = z", &["decompose", "--method", "ritt-wu"]);
    shifted.decomposition().0.ranking = Ranking::Orderly;
    shifted.accepted().refused("not shown to be free", |own| own.decomposition().0.strength = Some(Counted::Forward));
}

#[test]
fn a_counterexample_has_a_solution_on_which_the_expression_is_not_zero() {
    let valid = Forgery::of("variables x\nfunctions y\ny(x+1) = y^2", &["follows", "y"]);
    valid.refused("the converse", |own| own.statement.finding = Finding::DoesNotFollow(poly("y1 + -1 y0^2")));
    valid.refused("not shown to have a solution", |own| {
        let NonlinearProof::Counterexample { proof, component, .. } = &mut own.proof else { unreachable!() };
        (proof.model, component.window) = (None, None);
    });
    let differential = Forgery::of("variables x\ndiff(y, x) = y^2", &["follows", "1"]);
    differential.refused("not shown to have a solution", |own| {
        let NonlinearProof::Counterexample { component, .. } = &mut own.proof else { unreachable!() };
        component.shape = Shape::Chain;
    });
}
