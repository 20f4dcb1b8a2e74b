//! Why a certificate was not accepted.

use std::fmt;

use crate::budget::factor;

/// The reason that [`check`](crate::check) did not accept a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The file is damaged or its proof is wrong. The text names the step and the reason.
    Invalid(String),
    /// The file has a format version that this checker does not know. It may be right or wrong.
    UnknownVersion(u64),
    /// Checking would pass a stated limit. The certificate may be right or wrong.
    Limit(String),
}

pub(crate) type Checked<T> = Result<T, Refusal>;

impl Refusal {
    pub(crate) fn invalid(reason: impl Into<String>) -> Self {
        Self::Invalid(reason.into())
    }

    /// Names the item at fault, counting from 1.
    pub(crate) fn at(self, name: &str, index: usize) -> Self {
        match self {
            Self::Invalid(reason) => Self::Invalid(format!("{name} {}: {reason}", index + 1)),
            other => other,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(reason) => write!(out, "invalid: {reason}"),
            Self::UnknownVersion(version) => {
                write!(out, "not checked: format version {version} is unknown to this checker")
            }
            Self::Limit(limit) if factor() > 1 => write!(out, "not checked: raised limit reached: {limit}"),
            Self::Limit(limit) => write!(out, "not checked: limit reached: {limit}; see --raise-limits"),
        }
    }
}

impl std::error::Error for Refusal {}

/// A condition that the certificate must meet.
pub(crate) fn require(condition: bool, reason: &str) -> Checked<()> {
    if condition { Ok(()) } else { Err(Refusal::invalid(reason)) }
}

/// A condition that the checker needs in order to go on.
pub(crate) fn within(condition: bool, limit: &str) -> Checked<()> {
    if condition { Ok(()) } else { Err(Refusal::Limit(limit.to_owned())) }
}

/// The item that a certificate refers to by position.
pub(crate) fn lookup<'a, T>(items: &'a [T], index: usize, reason: &str) -> Checked<&'a T> {
    items.get(index).ok_or_else(|| Refusal::invalid(reason))
}

/// Checks each item in turn. A refusal names the item.
pub(crate) fn each<T, U>(
    name: &str,
    items: impl IntoIterator<Item = T>,
    mut check: impl FnMut(T) -> Checked<U>,
) -> Checked<Vec<U>> {
    let items = items.into_iter().enumerate();
    items.map(|(index, item)| check(item).map_err(|refusal| refusal.at(name, index))).collect()
}
