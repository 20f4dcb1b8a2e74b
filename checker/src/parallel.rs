//! Independent items on several threads, with the outcome of doing them in order.

use std::panic::resume_unwind;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

/// Enough for the deepest nesting that the decoder admits. Only the part that is used takes memory.
const STACK_BYTES: usize = 256 << 20;

/// How many more threads may start.
static SPARE: LazyLock<AtomicUsize> =
    LazyLock::new(|| AtomicUsize::new(thread::available_parallelism().map_or(1, usize::from) - 1));

pub(crate) fn set_threads(count: usize) {
    SPARE.store(count.saturating_sub(1), Relaxed);
}

/// Runs `work` on such a stack, if a thread can be had.
pub(crate) fn with_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(worker) => worker.join().unwrap_or_else(|panic| resume_unwind(panic)),
        Err(_) => work(),
    })
}

/// The results for `0..count`, or the first error. Each thread has its own state, from `start`.
pub fn map<S, T: Send, E: Send>(
    count: usize,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, usize) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let mut results = share(&AtomicUsize::new(0), count, &start, &work);
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Each thread starts the next only while work is left, so that a small job starts few.
fn share<S, T: Send, E: Send>(
    next: &AtomicUsize,
    count: usize,
    start: &(impl Fn() -> S + Sync),
    work: &(impl Fn(&mut S, usize) -> Result<T, E> + Sync),
) -> Vec<(usize, Result<T, E>)> {
    thread::scope(|scope| {
        let wanted =
            next.load(Relaxed) + 1 < count && SPARE.fetch_update(Relaxed, Relaxed, |n| n.checked_sub(1)).is_ok();
        let help = || (share(next, count, start, work), SPARE.fetch_add(1, Relaxed)).0;
        let helper = wanted.then(|| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, help).ok());
        let (mut state, mut results) = (None, Vec::new());
        for index in std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < count) {
            let result = work(state.get_or_insert_with(start), index);
            if result.is_err() {
                // Every earlier item has been taken, so the first error is still found.
                next.fetch_max(count, Relaxed);
            }
            results.push((index, result));
        }
        if let Some(helper) = helper.flatten() {
            results.extend(helper.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    })
}
