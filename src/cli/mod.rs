//! The command line: arguments, files, output and exit status.

mod arguments;
mod check;
mod files;
mod run;

use std::process::ExitCode;

use arguments::{Arguments, Command};

use crate::commands::{linear, prove};

const REFUTED: u8 = 1;
const BAD_INPUT: u8 = 2;
const UNDECIDED: u8 = 3;

pub fn main() -> ExitCode {
    ExitCode::from(match Arguments::read().command {
        Command::Prove(job) => run::one("prove", job, prove),
        Command::Strength { job, scheme, partition } => {
            run::one("strength", job, move |problem| linear::strength(problem, scheme, partition.as_deref()))
        }
        Command::Compare { files, scheme, options } => {
            run::several("compare", files, &options, move |problems| linear::compare(problems, &scheme))
        }
        Command::Basis { job, form, cofactors, style } => {
            run::one("basis", job, move |problem| linear::basis(problem, form.into(), cofactors, style))
        }
        Command::Reduce { job, expressions, cofactors, style } => {
            run::one("reduce", job, move |problem| linear::reduce(problem, &expressions, cofactors, style))
        }
        Command::Masters(job) => run::one("masters", job, linear::masters),
        Command::Compatibility { job, style } => {
            run::one("compatibility", job, move |problem| linear::compatibility(problem, style))
        }
        Command::Eliminate { job, keep, style } => {
            run::one("eliminate", job, move |problem| linear::eliminate(problem, &keep, style))
        }
        Command::Check { certificates, problem, json } => check::run(&certificates, problem.as_deref(), json),
    })
}
