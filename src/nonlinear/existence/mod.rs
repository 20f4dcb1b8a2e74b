//! Witnesses that a difference chain is irreducible and has a solution, found modulo small primes.

mod points;
mod window;

pub(crate) use points::Point;
pub(super) use window::{Window, unbounded_direction};
