//! Difference algebra whose answers carry proofs.
//!
//! Each function solves a [`Problem`], writes a certificate, and has the independent checker verify it. An [`Answer`]
//! exists only once the checker has accepted it.
//!
//! ```
//! let problem = sigmacert::Problem::parse("diffusion", "diff(u, t) = a*diff(u, x, x)")?;
//! let answer = sigmacert::strength(&problem)?;
//! assert!(answer.json().contains(r#""polynomial": "2*r + 1""#));
//! assert!(sigmacert_check::check(answer.certificate()).is_ok());
//! # Ok::<(), sigmacert::Error>(())
//! ```

mod arithmetic;
mod certificate;
#[doc(hidden)]
pub mod cli;
mod commands;
mod consistency;
mod identity;
mod limit;
mod linear;
mod lowering;
mod nonlinear;
mod presentation;
mod problem;
mod progress;

use commands::nonlinear::Budget;
pub use commands::{Answer, Error, prove};
use presentation::Style;
pub use problem::{InputError, Problem};
use sigmacert_check::format::Form;

/// The reduced Gröbner basis, under the problem's ranking.
pub fn basis(problem: &Problem) -> Result<Answer, Error> {
    commands::basis(problem, Form::Groebner, false, Style::default(), Budget::default())
}

/// The normal form of an expression in the problem's names.
pub fn reduce(problem: &Problem, expression: &str) -> Result<Answer, Error> {
    commands::reduce(problem, &[expression.to_owned()], false, Style::default(), Budget::default())
}

/// The number of free values among the terms of order at most `r`, as a polynomial in `r`.
pub fn strength(problem: &Problem) -> Result<Answer, Error> {
    commands::strength(problem, None, None, Budget::default())
}
