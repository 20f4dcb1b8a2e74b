//! Difference algebra whose answers carry proofs.

mod arithmetic;
mod limit;
mod problem;
