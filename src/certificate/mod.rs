//! Writing the engine's results in the checker's types.

mod coefficient;
pub(crate) mod consistency;
mod identity;
pub(crate) mod linear;
pub(crate) mod nonlinear;
mod opened;
#[cfg(test)]
mod tests;

pub(crate) use coefficient::{from_coefficient, to_coefficient};
pub(crate) use identity::identity;
pub(crate) use opened::Opened;
