//! `sigmacert check`: the checker, and the tie between a certificate and its problem file.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use sigmacert_check::Json;
use sigmacert_check::command::{Outcome, worst, write_status};

use super::REFUTED;
use super::files::read_problem;
use super::run::show_error;
use crate::commands::{self, Error, within_limits};
use crate::problem::Problem;

pub(super) fn run(certificates: &[PathBuf], problem: Option<&Path>, json: bool) -> u8 {
    let check_all = || {
        let problem = problem.map(read_problem).transpose()?;
        certificates.iter().map(|path| check(path, problem.as_ref(), json)).collect::<Result<Vec<_>, Error>>()
    };
    check_all().map_or_else(|error| show_error(&error, json), |statuses| worst(&statuses))
}

fn check(path: &Path, problem: Option<&Problem>, json: bool) -> Result<u8, Error> {
    let outcome = Outcome::of(path);
    let out = &mut io::stdout().lock();
    let (Outcome::Valid(verified), Some(problem)) = (&outcome, problem) else {
        return Ok(worst(&[outcome.status(), write_status(outcome.write(out, path, json, &[]))]));
    };
    let difference = within_limits(|| commands::difference(problem, verified.statement()))?;
    let mut extra = vec![("about_problem".to_owned(), Json::Bool(difference.is_none()))];
    extra.extend(difference.iter().map(|difference| ("difference".to_owned(), Json::text(difference))));
    let name = problem.source.name().replace(char::is_control, "?");
    let written = outcome.write(out, path, json, &extra).and_then(|()| match &difference {
        _ if json => Ok(()),
        None => writeln!(out, "It is about {name}."),
        Some(difference) => writeln!(out, "But it is NOT about {name}: {difference}."),
    });
    Ok(worst(&[if difference.is_some() { REFUTED } else { 0 }, write_status(written)]))
}
