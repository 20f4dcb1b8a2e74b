//! Witnesses that a difference chain is irreducible and has a solution.

use sigmacert_check::format::Inference::Reach;

use super::*;

fn chain(conditions: &str) -> Forgery {
    Forgery::of(&format!("variables x\nfunctions y, z\n{conditions}"), &["decompose"])
}

impl Forgery {
    pub(super) fn model(&mut self) -> &mut Model {
        self.evidence().model.as_mut().unwrap()
    }

    /// States a window, with a point modulo 7 whose residues are those of `x` and of the terms by ascending rank.
    pub(super) fn place(&mut self, window: &[(u16, u16)], residues: &[u16], irreducible: Vec<Point>) {
        self.component().window = Some(window.iter().map(|&(least, most)| Orders(least, most)).collect());
        let closure = vec![Reach(0, Vec::new())];
        self.evidence().model = Some(Model { point: Point(7, residues.to_vec()), closure, irreducible });
    }
}

#[test]
fn the_point_is_a_simple_zero_modulo_a_prime() {
    let mut valid = chain("y^2 = 2\nz != 0");
    valid.place(&[(0, 0), (0, 0)], &[0, 1, 3], vec![Point(5, vec![0; 3])]);
    let valid = valid.accepted();
    valid.refused("not prime", |own| own.model().point.0 = 14);
    valid.refused("not prime", |own| own.model().point.0 = 1);
    valid.refused("not prime", |own| own.model().point.0 = 251 * 251);
    valid.refused("one residue for each", |own| own.model().point.1.push(0));
    valid.refused("no zero of the tower", |own| own.model().point.1[2] = 2);
    valid.refused("a multiple zero", |own| own.model().point = Point(2, vec![0, 1, 0]));
    valid.refused("it is zero at the point", |own| own.model().point.1[1] = 7);
    let mut scaled = chain("7*y = 0");
    scaled.restate(&["7 y0"], &[]);
    scaled.evidence().shape =
        vec![vec![Inference::Absurd(Identity { multiplier: number(7), ..identity(&[], &[(0, 0, "1")]) })]];
    scaled.refused("an initial is zero", |own| own.place(&[(0, 0), (0, 0)], &[0, 0, 0], Vec::new()));
}

#[test]
fn each_nonlinear_equation_stays_irreducible() {
    let mut valid = chain("y^2 = 2");
    valid.place(&[(0, 0), (0, 0)], &[0, 0, 3], vec![Point(5, vec![0; 3])]);
    let valid = valid.accepted();
    valid.refused("not one point for each", |own| own.model().irreducible.clear());
    // Two roots, and a double one.
    valid.refused("does not stay irreducible", |own| own.model().irreducible[0].0 = 7);
    valid.refused("does not stay irreducible", |own| own.model().irreducible[0].0 = 2);
    // The leading coefficient vanishes.
    chain("5*y^2 + y = 1").refused("does not stay irreducible", |own| {
        own.place(&[(0, 0), (0, 0)], &[0, 0, 5], vec![Point(5, vec![0; 3])]);
        own.model().point = Point(17, vec![0, 0, 12]);
    });
    // Modulo 5 there is no root of y^2 = 2, but that says nothing over the field of z^2 = 2.
    chain("y^2 = 2\nz^2 = 2").refused("irreducibility 2: the point is no zero", |own| {
        own.place(&[(0, 0), (0, 0)], &[0, 3, 3], vec![Point(5, vec![0; 3]); 2]);
    });
}

#[test]
fn the_window_holds_the_component() {
    let valid = chain("y(x+1) = z\nz(x+1) = y");
    valid.refused("not one window for each", |own| own.component().window = Some(Vec::new()));
    valid.refused("an equation lies outside", |own| own.place(&[(0, 0), (0, 0)], &[0; 3], Vec::new()));
    valid.refused("a term lies outside", |own| own.place(&[(0, 1), (1, 1)], &[0; 4], Vec::new()));
    valid.refused("limit reached", |own| own.place(&[(0, u16::MAX), (0, 1)], &[], Vec::new()));
    let differential = Forgery::of("variables x\ndiff(y, x) = y^2", &["decompose"]);
    differential.refused("only a difference system", |own| own.place(&[(0, 1)], &[0; 3], Vec::new()));
}

#[test]
fn the_shift_is_injective_and_keeps_the_tower() {
    // Here y = z follows, so y and z are not independent, as the window would have them.
    chain("y(x+1) = z\nz(x+1) = z").refused("not shown to be injective", |own| {
        own.place(&[(0, 1), (0, 1)], &[0, 1, 2, 1, 1], Vec::new());
    });
    let closed = chain("y^2 = 2\ny(x+1) = -y");
    closed.refused("shift of the tower 1: it is not derived", |own| own.model().closure = vec![Reach(0, Vec::new())]);
}

#[test]
fn several_shifts_commute() {
    let valid = Forgery::of("variables x, t\nfunctions y\ny(x+1, t) = 2*y\ny(x, t+1) = 3*y", &["decompose"]);
    valid.refused("too near the window's edge", |own| own.place(&[(0, 1)], &[0; 5], Vec::new()));
}

/// A chain with one passivity condition, which the summands prove, and whose initials are the inequations or 1.
pub(super) fn by_hand(
    equations: &[&str],
    inequations: &[&str],
    shift: &str,
    summands: &[(usize, i32, &str)],
) -> Forgery {
    let mut own = Forgery::of("variables x\nfunctions y, z\nranking elimination\ny = 0", &["decompose"]);
    own.restate(equations, inequations);
    own.component().shape = Shape::Chain;
    let (cover, count) = (own.tree().clone(), equations.len());
    let constant = vec![Inference::Absurd(identity(&[], &[(0, 0, "1")]))];
    let initial = |(position, equation): (usize, &&str)| {
        let lower = position + inequations.len();
        let units = if equation.contains("y0 z0") { vec![(0, 0)] } else { Vec::new() };
        if lower == 0 { constant.clone() } else { vec![Inference::Absurd(identity(&units, &[(lower, 0, "1")]))] }
    };
    let passive = vec![Inference::Derive(poly(shift), identity(&[], summands)), Reach(0, vec![count])];
    let shape = equations.iter().enumerate().map(initial).collect();
    *own.evidence() = ComponentProof {
        model: None,
        shape,
        units: Vec::new(),
        nonzero: vec![Reach(0, Vec::new())],
        passive,
        converse: cover,
    };
    own.component().window = None;
    own.accepted()
}

#[test]
fn the_shift_of_an_inner_equation_has_a_meaning() {
    let summands = [(2, 0, "1"), (0, 1, "-1"), (0, 0, "-1")];
    let wide = by_hand(&["z1 + -1 z0", "y0 + -1 z1", "y1 + -1 z0"], &[], "y1 + -1 z2", &summands);
    wide.refused("holds a term at the window's edge", |own| own.place(&[(0, 1), (0, 1)], &[0; 5], Vec::new()));
    let scaled = by_hand(&["y0 z0", "y1"], &["z0"], "y1 z1", &[(1, 0, "z1")]);
    scaled.refused("the shift of an initial is zero", |own| own.place(&[(0, 1), (0, 1)], &[0, 1, 0, 0, 0], Vec::new()));
}

#[test]
fn the_shifts_of_the_tower_are_derived_within_the_window() {
    let mut valid = by_hand(&["y0 z0", "y1"], &["z0"], "y1 z1", &[(1, 0, "z1")]);
    valid.place(&[(0, 1), (0, 1)], &[0, 1, 1, 0, 0], Vec::new());
    valid.model().closure = valid.evidence().passive.clone();
    let valid = valid.accepted();
    valid.refused("a term lies outside", |own| {
        own.model().closure[0] = Inference::Derive(poly("y1 z1"), identity(&[], &[(1, 0, "z1"), (1, 1, "0")]));
    });
    // The unit 7*z is not zero on the component, but it is at the point, and so perhaps on the tower's field.
    valid.refused("its operator is not allowed", |own| {
        let seven = Identity { multiplier: number(7), ..identity(&[(2, 0)], &[(3, 0, "1")]) };
        let evidence = own.evidence();
        evidence.units = vec![poly("7 z0")];
        evidence.nonzero = vec![Inference::Split(poly("7 z0")), Inference::Absurd(seven), Reach(0, vec![3])];
        (evidence.passive[1], evidence.converse[0]) = (Reach(0, vec![3]), Reach(0, vec![0, 1, 3]));
        let derived = Inference::Derive(poly("y1 z1"), identity(&[(2, 0)], &[(1, 0, "7 z0 z1")]));
        own.model().closure = vec![derived, Reach(0, vec![3])];
    });
}

/// `y^3 = 2`, which has a zero modulo 5 and is irreducible modulo 7.
fn cubic() -> Forgery {
    let mut cubic = chain("y^3 = 2");
    cubic.component().shape = Shape::Chain;
    cubic.evidence().shape = vec![vec![Inference::Absurd(identity(&[], &[(0, 0, "1")]))]];
    cubic.evidence().converse = vec![Reach(0, vec![0])];
    cubic.place(&[(0, 0), (0, 0)], &[0; 3], vec![Point(7, vec![0; 3])]);
    cubic.model().point = Point(5, vec![0, 0, 3]);
    cubic.accepted()
}

#[test]
fn a_cubic_with_one_root_is_not_irreducible() {
    // (y - 1)*(y^2 - 2), whose second factor stays irreducible modulo 5.
    cubic().refused("does not stay irreducible", |own| {
        own.restate(&["y0^3 + -1 y0^2 + -2 y0 + 2"], &[]);
        own.place(&[(0, 0), (0, 0)], &[0, 0, 1], vec![Point(5, vec![0; 3])]);
    });
}

#[test]
fn the_degree_of_a_tower_is_limited() {
    cubic().refused("a tower of such a degree", |own| own.restate(&["y0^1025 + -2"], &[]));
}
