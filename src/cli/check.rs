//! `sigmacert check`: the checker, and the tie between a certificate and its problem file.

use std::path::Path;
use std::sync::OnceLock;

use sigmacert_check::Verified;
use sigmacert_check::command::Checking;

use super::files::read_problem;
use super::run::show_error;
use crate::commands::{self, within_limits};

pub(super) fn run(checking: &Checking, problem: Option<&Path>) -> u8 {
    let problem = match problem.map(read_problem) {
        None => return checking.run(None),
        Some(Ok(problem)) => problem,
        Some(Err(error)) => return show_error(&error.into(), checking.json),
    };
    let failure = OnceLock::new();
    let difference = |verified: &Verified| {
        within_limits(|| commands::difference(&problem, verified.statement())).unwrap_or_else(|error| {
            failure.get_or_init(|| error);
            Some("the file cannot be read as a problem of its kind".to_owned())
        })
    };
    let status = checking.run(Some((problem.source.name(), &difference)));
    failure.into_inner().map_or(status, |error| show_error(&error, false))
}
