//! Certificates that are right in all but one condition, which elsewhere a later condition would back up.

use sigmacert_check::format::*;

use super::{Forgery, constant, number};

/// Each equation is a scheme for `u = 0`.
fn schemes(equations: &[&str]) -> Forgery {
    let conditions: String = equations.iter().map(|own| format!("pde u = 0\n{own} = 0\n")).collect();
    Forgery::bare(&format!("variables x, y\nfunctions u\nparameters h, k\nsteps x: h, y: k\n{conditions}"))
}

fn times_power(coefficient: Coefficient, power: i32) -> Polynomial {
    Polynomial(vec![(if power == 0 { Vec::new() } else { vec![0, 0, 0, power] }, coefficient)])
}

fn steps(monomials: &[&[u32]]) -> Coefficient {
    Coefficient(monomials.iter().map(|powers| (powers.to_vec(), Integer(1.into()))).collect())
}

const H: &[u32] = &[0, 0, 1];
const K: &[u32] = &[0, 0, 0, 1];

impl Forgery {
    /// Multiplies the first equation, `u = 0`, by a sum of steps. The engine would cancel them.
    fn scaled(mut self, monomials: &[&[u32]]) -> Self {
        self.statement.scheme.equations[0] = times_power(steps(monomials), 1);
        self.proof.limits[0].0 = 1;
        (self.statement.assessments[0].strong, self.proof.assessments[0].0) = (None, None);
        self.accepted()
    }

    fn only_weak(mut self) -> Self {
        self.statement.decomposition = None;
        (self.statement.assessments, self.proof.assessments) = (Vec::new(), Vec::new());
        self.accepted()
    }

    /// The facts of the component `u = 0`.
    fn known(&self) -> usize {
        1 + self.proof.components[0].units.len()
    }

    /// Shows of each `coefficient * u^power` that it is zero, or with the power 0 that it is not.
    fn shown(&self, owed: &[(Coefficient, i32)]) -> Generic {
        let mut tree = Vec::new();
        for (position, (coefficient, power)) in (self.known()..).zip(owed.iter().cloned()) {
            let by = |fact, cofactor, multiplier| {
                let summands = vec![Summand(fact, vec![0, 0], cofactor)];
                Identity { units: Vec::new(), summands, multiplier }
            };
            let own = times_power(coefficient.clone(), power);
            tree.extend(match power {
                0 => vec![Inference::Split(own), Inference::Absurd(by(position, constant(1), coefficient))],
                _ => vec![Inference::Derive(own, by(0, times_power(coefficient, power - 1), number(1)))],
            });
        }
        tree.push(Inference::Reach(0, (self.known()..).take(owed.len()).collect()));
        Generic(Vec::new(), tree)
    }

    fn lifted(&mut self, leaders: &[usize], relations: Vec<LiftedRelation>, owed: &[(i64, i32)]) {
        let generic = self.shown(&Vec::from_iter(owed.iter().map(|&(value, power)| (number(value), power))));
        self.statement.assessments[0].strong = Some(true);
        self.proof.assessments[0].0 =
            Some(StrongProof::Lift { extra: Vec::new(), generic, leaders: leaders.to_vec(), relations });
    }
}

#[test]
fn weak_consistency_needs_no_decomposition_and_keeps_its_conditions() {
    let valid = schemes(&["u(x, y)", "u(x, y)"]).scaled(&[H]).only_weak();
    valid.refused("not differentiated", |own| own.statement.ring.variables[0].1 = Action::Forward);
    valid.refused("does not start at the stated order", |own| own.proof.limits[0].0 = 2);
    valid.refused("its limit is not the stated one", |own| own.proof.limits[0].1 = constant(1));
    valid.refused("a PDE holds a step", |own| own.statement.pdes.equations = own.statement.scheme.equations.clone());
    valid.refused("not one PDE for each equation", |own| own.statement.pdes.equations.truncate(1));
}

#[test]
fn a_lift_that_shows_all_that_it_admits_to_owing() {
    let relation = |order| {
        let summands = vec![Summand(0, vec![0, 0], constant(-1)), Summand(1, vec![0, 0], constant(1))];
        vec![LiftedRelation(summands, order, 0)]
    };
    let (mut valid, owed) = (schemes(&["u(x, y)", "u(x, y)"]), [(1, 1), (1, 0), (1, 1), (1, 0), (1, 0)]);
    valid.lifted(&[0, 0], relation(0), &owed);
    let valid = valid.accepted();
    valid.refused("terms below the stated order", |own| own.lifted(&[0, 0], relation(1), &owed));
    valid.refused("a cross-derivative is not lifted", |own| own.lifted(&[0, 0], Vec::new(), &owed[..4]));
    // That 0 is not zero would make any tree hold.
    valid.refused("guard 1: it is zero", |own| {
        let units = vec![Unit(own.known(), vec![0, 0], 1)];
        let absurd = Inference::Absurd(Identity { units, summands: Vec::new(), multiplier: number(1) });
        *own.generic() = Generic(vec![Polynomial::default()], vec![absurd]);
    });
    schemes(&["u(x, y)^2"]).refused("it has no leader", |own| own.lifted(&[1], Vec::new(), &[(1, 2), (2, 1)]));
}

#[test]
fn errors_that_all_vanish_and_are_still_not_measured() {
    let (h, k) = ((steps(&[H]), 1), (steps(&[K]), 1));
    let exact = |own: &mut Forgery, count: usize, owed: &[(Coefficient, i32)]| {
        own.statement.assessments[0].accuracy = Some((0, vec![Vec::new(); count]));
        own.proof.assessments[0].1 = Some(own.shown(owed));
    };
    let mut valid = schemes(&["u(x, y)"]).scaled(&[H]);
    exact(&mut valid, 1, std::slice::from_ref(&h));
    valid.accepted().refused("not one error for each", |own| exact(own, 2, std::slice::from_ref(&h)));
    schemes(&["u(x, y)"]).scaled(&[K, H]).refused("several monomials in the steps", |own| exact(own, 1, &[k, h]));
}
