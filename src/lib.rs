//! Difference algebra whose answers carry proofs.

mod arithmetic;
mod certificate;
#[doc(hidden)]
pub mod cli;
mod commands;
mod limit;
mod problem;

pub use commands::{Answer, Error};
pub use problem::{InputError, Problem};
