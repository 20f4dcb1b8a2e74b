//! Exact arithmetic. None of it is shared with the engine.

mod coefficient;
mod polynomial;
mod ring;
mod sum;
mod words;

pub(crate) use coefficient::power_of;
pub(crate) use sum::{CoefficientSum, Plain, PolynomialSum};
