//! Flat lifts.

use sigmacert_check::format::*;

use super::{Forgery, constant, scale};
use crate::case;

const NOT_LIFTED: &str = "a cross-derivative is not lifted";
const NOT_GENERIC: &str = "the generic solution";

impl Forgery {
    fn relations(&mut self) -> &mut Vec<LiftedRelation> {
        let StrongProof::Lift { relations, .. } = self.strong() else { panic!("it is no lift") };
        relations
    }

    fn leaders(&mut self) -> &mut Vec<usize> {
        let StrongProof::Lift { leaders, .. } = self.strong() else { panic!("it is no lift") };
        leaders
    }

    fn extra(&mut self) -> &mut Vec<(Polynomial, GridLimit)> {
        let StrongProof::Lift { extra, .. } = self.strong() else { panic!("it is no lift") };
        extra
    }
}

/// The relation shifted in one variable, minus itself. Its cofactors are constant.
fn differenced(LiftedRelation(summands, order, above): &LiftedRelation, variable: usize) -> LiftedRelation {
    let (mut ahead, mut behind) = (summands.clone(), summands.clone());
    ahead.iter_mut().for_each(|summand| summand.1[variable] += 1);
    behind.iter_mut().flat_map(|summand| &mut summand.2.0).for_each(|(_, coefficient)| scale(coefficient, -1));
    LiftedRelation([ahead, behind].concat(), order + 1, *above)
}

#[test]
fn every_cross_derivative_is_lifted() {
    for name in ["published/stokes3d_wide_pressure", "published/quadratic_central_one_step", "further/variable_janet"] {
        let genuine = Forgery::bare(&case(name));
        let count = genuine.clone().relations().len();
        assert!(count > 0);
        (0..count).for_each(|position| genuine.refused(NOT_LIFTED, |own| drop(own.relations().remove(position))));
    }
}

#[test]
fn a_relation_is_exact_and_has_the_right_limit() {
    let genuine = Forgery::bare(&case("published/gradient_forward"));
    genuine.refused("its sum is not zero", |own| drop(own.relations()[0].0.pop()));
    genuine.refused("not in force", |own| own.relations()[0].0[0].0 = 3);
    genuine.refused("terms below the stated order", |own| own.relations()[0].1 += 1);
    // Its limit is zero, or is taken as that.
    genuine.refused("its limit has no head", |own| own.relations()[0].1 -= 1);
    genuine.refused("its limit has no head", |own| own.relations()[0].0.clear());
    genuine.refused("its limit has no head", |own| own.relations()[0].2 = 9);
    // Its limit is another relation: a derivative of the one that is owed, or one with a lower head.
    for variable in 0..2 {
        genuine.refused(NOT_LIFTED, |own| own.relations()[0] = differenced(&own.relations()[0], variable));
    }
    genuine.refused(NOT_LIFTED, |own| own.relations()[0].2 = 1);
}

#[test]
fn a_head_is_not_zero_and_nothing_stands_above_it() {
    let genuine = Forgery::bare(&case("published/gradient_forward"));
    genuine.refused(NOT_GENERIC, |own| {
        let LiftedRelation(summands, order, _) = own.relations()[0].clone();
        own.relations().push(LiftedRelation(summands, order, 1));
    });
    let genuine = Forgery::bare(&case("published/two_species_forward"));
    genuine.refused("not one leader for each element", |own| own.leaders().truncate(1));
    Forgery::bare(&case("further/heat_explicit")).refused(NOT_GENERIC, |own| own.leaders()[0] = 1);
    genuine.refused("it has no leader", |own| own.leaders()[1] = 9);
    // Where u is zero the highest derivative has no coefficient, so it cannot lead.
    let genuine = Forgery::bare(&case("further/porous_medium"));
    genuine.refused("assessment 2: the generic solution", |own| match &mut own.proof.assessments[1].0 {
        Some(StrongProof::Lift { leaders, .. }) => leaders[0] = 0,
        _ => panic!("it is no lift"),
    });
    Forgery::bare(&case("further/square")).refused("it has no leader", |own| own.relations().clear());
}

#[test]
fn the_limits_of_a_groebner_basis_are_not_enough() {
    let (sound, genuine) =
        (case("published/mixed_derivatives_forward"), case("published/groebner_limits_are_not_enough"));
    let (sound, genuine) = (Forgery::bare(&sound), Forgery::bare(&genuine));
    genuine.refused("its sum is not zero", |own| own.borrow_verdict(&sound));
    genuine.refused(NOT_LIFTED, |own| {
        own.borrow_verdict(&sound);
        own.relations().clear();
    });
}

#[test]
fn no_equation_of_the_scheme_is_left_out() {
    // Without its last equation the scheme is strongly consistent.
    let whole = case("further/twice");
    let part = Forgery::bare(&whole.replacen("pde diff(u, x) = u\n", "", 1).replace("Cx(u) = u", ""));
    let genuine = Forgery::bare(&whole);
    genuine.refused("not one leader for each element", |own| own.borrow_verdict(&part));
    genuine.refused(NOT_LIFTED, |own| {
        own.borrow_verdict(&part);
        own.leaders().push(0);
    });
}

#[test]
fn the_limits_of_the_elements_follow_from_the_pdes() {
    let sound = Forgery::bare(&case("published/lax_friedrichs"));
    Forgery::bare(&case("published/missing_factor_two")).refused(NOT_GENERIC, |own| own.borrow_verdict(&sound));
    let genuine = Forgery::bare(&case("further/stokes_without_pressure_equation"));
    genuine.refused("extra element 1: its expansion does not start", |own| own.extra()[0].1.0 += 1);
    genuine.refused("extra element 1: its limit is not", |own| own.extra()[0].1.1 = constant(1));
}

#[test]
fn the_series_keeps_the_inequations() {
    // The scheme and the negation of its equation have no solution, so everything is a consequence.
    Forgery::bare(&case("further/heat_explicit")).refused(NOT_GENERIC, |own| {
        own.statement.scheme.inequations = own.statement.scheme.equations.clone();
        own.proof.limits.push(own.proof.limits[0].clone());
    });
}
