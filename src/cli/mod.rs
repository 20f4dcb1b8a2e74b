//! The command line: arguments, files, output and exit status.

mod arguments;
mod check;
mod discretize;
mod example;
mod files;
mod help;
mod input;
mod publish;
mod run;

use std::ffi::OsString;

use arguments::{Arguments, Command};
use input::Inputs;

use crate::commands::{self, linear, nonlinear, prove};

const REFUTED: u8 = 1;
const BAD_INPUT: u8 = 2;
const UNDECIDED: u8 = 3;

/// Runs a command line, whose first word is the program's name, and gives the exit status.
///
/// A computation that has timed out goes on until the process ends, so the caller should end it.
pub fn run(words: Vec<OsString>) -> u8 {
    match Arguments::read(words) {
        Ok(arguments) => dispatch(arguments.command),
        Err(message) => run::after_writing(if message.use_stderr() { BAD_INPUT } else { 0 }, message.print()),
    }
}

fn dispatch(command: Command) -> u8 {
    match command {
        Command::Prove(job) => run::one("prove", job, prove),
        Command::Strength { job, scheme, partition, budget } => {
            run::one("strength", job, move |problem| commands::strength(problem, scheme, partition.as_deref(), budget))
        }
        Command::Compare { files, inline, scheme, options } => {
            run::several("compare", Inputs { files, inline }, &options, move |problems| {
                linear::compare(problems, &scheme)
            })
        }
        Command::Basis { job, form, cofactors, style, budget } => {
            run::one("basis", job, move |problem| commands::basis(problem, form.into(), cofactors, style, budget))
        }
        Command::Reduce { job, expressions, cofactors, style, budget } => {
            run::one("reduce", job, move |problem| commands::reduce(problem, &expressions, cofactors, style, budget))
        }
        Command::Masters(job) => run::one("masters", job, linear::masters),
        Command::Compatibility { job, style } => {
            run::one("compatibility", job, move |problem| linear::compatibility(problem, style))
        }
        Command::Eliminate { job, keep, style } => {
            run::one("eliminate", job, move |problem| linear::eliminate(problem, &keep, style))
        }
        Command::Decompose { job, method, budget } => {
            run::one("decompose", job, move |problem| nonlinear::decompose(problem, method, budget))
        }
        Command::Follows { job, expression, budget } => {
            run::one("follows", job, move |problem| nonlinear::follows(problem, &expression, budget))
        }
        Command::Consistency { job, order, budget } => {
            run::one("consistency", job, move |problem| commands::consistency::consistency(problem, order, budget))
        }
        Command::Discretize(request) => discretize::run(request),
        Command::Report(report) => report.run(),
        Command::Export(export) => export.run(),
        Command::Check { checking, problem } => check::run(&checking, problem.as_deref()),
        Command::Example { name } => example::run(name.as_deref()),
        Command::Completions { shell } => help::completions(shell),
    }
}
