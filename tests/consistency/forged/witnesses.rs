//! Witnesses, and the generic solutions on which their limits are not zero.

use sigmacert_check::format::*;

use super::{Forgery, scale};
use crate::case;

impl Forgery {
    fn witness(&mut self) -> (&mut Vec<(Polynomial, GridLimit)>, &mut Tree) {
        let StrongProof::Witness { factors, derivation, .. } = self.strong() else { panic!("it is no witness") };
        (factors, derivation)
    }

    /// Offers the first equation of the scheme, whose limit is the first PDE.
    fn offer_own_equation(&mut self) -> Polynomial {
        let factor = (self.statement.scheme.equations[0].clone(), self.proof.limits[0].clone());
        let (factors, derivation) = self.witness();
        (*factors, *derivation) = (vec![factor.clone()], vec![Inference::Reach(0, vec![0])]);
        factor.1.1
    }
}

#[test]
fn a_witness_is_a_consequence_with_the_stated_limit() {
    let genuine = Forgery::bare(&case("published/quadratic_forward"));
    genuine.refused("factor 1: its expansion does not start", |own| own.witness().0[0].1.0 += 1);
    genuine.refused("factor 1: its limit is not", |own| scale(&mut own.witness().0[0].1.1.0[0].1, 2));
    genuine.refused("it is not the fact that is cited", |own| {
        own.witness().0[0].0.0.iter_mut().for_each(|(_, coefficient)| scale(coefficient, 2));
    });
    genuine.refused("the tree ends before", |own| own.witness().1.clear());
    genuine.refused("there is no such goal", |own| own.witness().0.clear());
    // It is a consequence of the scheme with unequal steps only.
    let equal = Forgery::bare(
        &case("published/quadratic_forward_backward_one_step").replace("parameters h", "parameters h, k"),
    );
    let unequal = Forgery::bare(&case("published/quadratic_forward_backward_two_steps"));
    equal.refused("assessment 1", |own| own.borrow_verdict(&unequal));
}

#[test]
fn a_shift_adds_the_step_to_a_coordinate() {
    // Fact 0 has h*y where the equation has y.
    Forgery::bare(&case("further/variable_product")).refused("the identity does not hold", |own| {
        let equation = own.statement.scheme.equations[0].clone();
        let summands = vec![Summand(0, vec![0, 0], super::constant(1))];
        let identity = Identity { units: Vec::new(), summands, multiplier: super::number(1) };
        own.witness().1.insert(0, Inference::Derive(equation, identity));
    });
}

#[test]
fn a_witness_that_follows_from_the_pdes_is_none() {
    let genuine = Forgery::bare(&case("published/quadratic_forward"));
    genuine.refused("the generic solution", |own| drop(own.offer_own_equation()));
    // Assuming that its limit is not zero would make any tree hold.
    genuine.refused("guard 1: it holds a term of a cone", |own| {
        let limit = own.offer_own_equation();
        *own.generic() = Generic(vec![limit], vec![Inference::Reach(0, vec![2])]);
    });
    genuine.refused("guard 2: it holds a term of a cone", |own| {
        own.generic().0.push(Polynomial(vec![(vec![0, 2, 3, 1], super::number(1))]));
    });
    genuine.refused("guard 2: it is zero", |own| own.generic().0.push(Polynomial::default()));
    genuine.refused("the generic solution", |own| own.generic().0.clear());
}

#[test]
fn the_component_has_a_solution() {
    Forgery::bare(&case("published/quadratic_forward")).refused("not shown to have a solution", |own| {
        own.statement.decomposition.as_mut().unwrap().components[0].shape = Shape::Chain;
    });
}
