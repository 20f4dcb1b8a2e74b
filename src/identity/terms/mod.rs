//! Expressions as the certificate stores them: building them, and turning them into fractions and back.

mod affine;
mod evaluation;
mod expression;
mod symbols;

pub(super) use affine::{Form, constant, identity, index};
pub(super) use evaluation::{Context, evaluate, power, sum, times};
pub(super) use expression::{Tree, difference, integer, negated, product, quotient};
pub(super) use symbols::Symbols;
