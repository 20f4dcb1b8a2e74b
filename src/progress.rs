//! Counts of what long computations have done so far, which the command line shows while it waits.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

static COUNTS: Mutex<BTreeMap<&str, u64>> = Mutex::new(BTreeMap::new());

pub(crate) fn count(what: &'static str) {
    *COUNTS.lock().unwrap_or_else(PoisonError::into_inner).entry(what).or_default() += 1;
}

/// Nothing, if nothing has been counted.
pub(crate) fn summary() -> Option<String> {
    let counts = COUNTS.lock().unwrap_or_else(PoisonError::into_inner);
    let parts: Vec<_> = counts.iter().map(|(what, count)| format!("{what}: {count}")).collect();
    (!parts.is_empty()).then(|| parts.join(", "))
}
