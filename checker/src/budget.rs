//! The checker's limits, so that a small file cannot demand unbounded work.

use std::cell::Cell;
use std::sync::atomic::{AtomicU16, Ordering::Relaxed};

use crate::refusal::{Checked, within};

pub(crate) const MAX_VARIABLES: usize = 64;
const BASE_WORK: usize = 1 << 28;
const WORK_PER_BYTE: usize = 1 << 15;

/// The user's factor on the limits. It can turn "not checked" into a verdict, and changes no verdict.
static FACTOR: AtomicU16 = AtomicU16::new(1);

pub(crate) fn raise_limits(factor: u16) {
    FACTOR.store(factor, Relaxed);
}

pub(crate) fn factor() -> u16 {
    FACTOR.load(Relaxed)
}

pub(crate) fn raised(limit: usize) -> usize {
    limit.saturating_mul(factor().into())
}

/// For numbers whose sums must fit a word, and for the depth of the stack.
fn raised_a_little(limit: u32) -> u32 {
    limit * u32::from(factor().min(16))
}

pub(crate) fn max_file_bytes() -> usize {
    raised(1 << 31)
}

pub(crate) fn max_nesting() -> usize {
    raised_a_little(256) as usize
}

pub(crate) fn max_shift() -> u32 {
    raised_a_little(1 << 24)
}

/// Bounds powers and orders of derivatives.
pub(crate) fn max_degree() -> u32 {
    raised_a_little(1 << 15)
}

/// Bounds the monomials of one sum, and so its memory.
pub(crate) fn max_monomials() -> usize {
    raised(1 << 23)
}

/// The work that is left, in units of about one operation on a small monomial.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub fn for_file(bytes: usize) -> Self {
        Self(Cell::new(raised(bytes.saturating_mul(WORK_PER_BYTE).saturating_add(BASE_WORK))))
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
