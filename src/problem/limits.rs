//! The stated limits. Each is listed in `docs/language.md`.

use super::{InputError, Result};

pub(crate) const FILE_BYTES: usize = 16 << 20;
/// Bounds the height of every tree, so that all later passes may recurse.
pub(super) const DEPTH: usize = 100;
pub(super) const NAME_LENGTH: usize = 64;
pub(super) const DIGITS: usize = 100_000;
pub(super) const VARIABLES: usize = 64;
pub(super) const PARAMETERS: usize = 1_000;
pub(super) const FUNCTIONS: usize = 10_000;

pub(super) fn check_size(name: &str, bytes: usize) -> Result<()> {
    if bytes <= FILE_BYTES {
        return Ok(());
    }
    Err(InputError::unplaced(
        format!("{name} is larger than the limit of {} MiB", FILE_BYTES >> 20),
        "check that this is the problem file; named operators can shorten long equations",
    ))
}
