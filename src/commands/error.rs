//! Why a command has no answer.

use std::fmt;

use crate::limit;
use crate::problem::InputError;

/// The reason that a command gave no certified answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Error {
    /// The problem or an argument is wrong.
    Input(InputError),
    /// No method applies, or a stated limit was reached. The text says which.
    Undecided(String),
    /// The checker rejected the engine's own certificate, which is a fault in the engine.
    Rejected(String),
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(error) => error.fmt(out),
            Self::Undecided(reason) => write!(out, "undecided: {reason}"),
            Self::Rejected(reason) => write!(
                out,
                "undecided: the checker rejected the engine's certificate ({reason}); \
                 this is a fault in sigmacert, so please report it with the problem file"
            ),
        }
    }
}

impl std::error::Error for Error {}

/// Runs a command, and turns a limit reached on the way into an error.
pub(crate) fn within_limits<T>(command: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    limit::guard(command).unwrap_or_else(|limit| Err(Error::Undecided(format!("limit reached: {limit}"))))
}
