//! Giving up from deep inside the arithmetic.
//!
//! A limit is met rarely and ends the whole computation, so it unwinds to the command and no operation needs to
//! return a `Result`. This is not a panic: no hook runs and nothing is printed.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

struct Reached(String);

pub(crate) fn give_up(limit: impl Into<String>) -> ! {
    resume_unwind(Box::new(Reached(limit.into())))
}

/// Runs `work`, or names the limit at which it gave up.
pub(crate) fn guard<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| match payload.downcast::<Reached>() {
        Ok(reached) => reached.0,
        Err(panic) => resume_unwind(panic),
    })
}
