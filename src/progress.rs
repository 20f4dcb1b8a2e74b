//! What a computation has done so far, and where its time went, for the command line to show.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

#[derive(Clone, Copy)]
pub(crate) enum Phase {
    Solve,
    Certify,
    Check,
}

const PHASE_NAMES: [&str; 3] = ["solve", "certify", "check"];

struct Progress {
    counts: BTreeMap<&'static str, u64>,
    current: Option<(Phase, Instant)>,
    spent: [Duration; 3],
}

fn progress() -> MutexGuard<'static, Progress> {
    static PROGRESS: Mutex<Progress> =
        Mutex::new(Progress { counts: BTreeMap::new(), current: None, spent: [Duration::ZERO; 3] });
    PROGRESS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn count(what: &'static str) {
    *progress().counts.entry(what).or_default() += 1;
}

/// Charges the time from now on to this phase.
pub(crate) fn enter(phase: Phase) {
    let (mut progress, now) = (progress(), Instant::now());
    if let Some((previous, since)) = progress.current.replace((phase, now)) {
        progress.spent[previous as usize] += now - since;
    }
}

/// The current phase, and the counts.
pub(crate) fn summary() -> String {
    let progress = progress();
    let phase = progress.current.map(|(phase, _)| PHASE_NAMES[phase as usize].to_owned());
    let counts = progress.counts.iter().map(|(what, count)| format!("{what}: {count}"));
    phase.into_iter().chain(counts).collect::<Vec<_>>().join(", ")
}

/// The time that each phase has taken.
pub(crate) fn timings() -> Vec<(&'static str, Duration)> {
    enter(Phase::Solve);
    PHASE_NAMES.into_iter().zip(progress().spent).collect()
}
