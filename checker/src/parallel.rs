//! Independent items on several threads, with the outcome of doing them in order.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

/// 0 stands for as many as the machine has.
static THREADS: AtomicUsize = AtomicUsize::new(0);

pub fn set_threads(count: usize) {
    THREADS.store(count, Relaxed);
}

/// The results for `0..count`, or the first error. Each thread has its own state, from `start`.
pub fn map<S, T: Send, E: Send>(
    count: usize,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, usize) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    if THREADS.load(Relaxed) == 0 {
        set_threads(thread::available_parallelism().map_or(1, usize::from));
    }
    let mut results = share(THREADS.load(Relaxed), &AtomicUsize::new(0), count, &start, &work);
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Each thread starts the next only while work is left, so that a small job starts few.
fn share<S, T: Send, E: Send>(
    threads: usize,
    next: &AtomicUsize,
    count: usize,
    start: &(impl Fn() -> S + Sync),
    work: &(impl Fn(&mut S, usize) -> Result<T, E> + Sync),
) -> Vec<(usize, Result<T, E>)> {
    thread::scope(|scope| {
        let spawn = || thread::Builder::new().spawn_scoped(scope, || share(threads - 1, next, count, start, work)).ok();
        let helper = (threads > 1 && next.load(Relaxed) + 1 < count).then(spawn).flatten();
        let (mut state, mut results) = (None, Vec::new());
        for index in std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < count) {
            let result = work(state.get_or_insert_with(start), index);
            if result.is_err() {
                // Every earlier item has been taken, so the first error is still found.
                next.fetch_max(count, Relaxed);
            }
            results.push((index, result));
        }
        results
            .extend(helper.into_iter().flat_map(|helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic))));
        results
    })
}
