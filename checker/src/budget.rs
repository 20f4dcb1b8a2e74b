//! The checker's limits, so that a small file cannot demand unbounded work.

use std::cell::Cell;

use crate::refusal::{Checked, within};

pub(crate) const MAX_FILE_BYTES: usize = 1 << 31;
pub(crate) const MAX_VARIABLES: usize = 64;
pub(crate) const MAX_SHIFT: u32 = 1 << 24;
/// Bounds powers and orders of derivatives.
pub(crate) const MAX_DEGREE: u32 = 1 << 15;
/// Bounds the monomials of one sum, and so its memory.
pub(crate) const MAX_MONOMIALS: usize = 1 << 23;

const BASE_WORK: usize = 1 << 28;
const WORK_PER_BYTE: usize = 1 << 15;

/// The work that is left, in units of about one operation on a small monomial.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub fn for_file(bytes: usize) -> Self {
        Self(Cell::new(bytes.saturating_mul(WORK_PER_BYTE).saturating_add(BASE_WORK)))
    }

    pub fn left(&self) -> usize {
        self.0.get()
    }

    /// A thread's own copy of what is left.
    pub fn of(left: usize) -> Self {
        Self(Cell::new(left))
    }

    pub fn spend(&self, work: usize) -> Checked<()> {
        within(work <= self.0.get(), "more work than a file of this size may ask for")?;
        self.0.set(self.0.get() - work);
        Ok(())
    }
}
