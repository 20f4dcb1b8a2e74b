//! The command line: arguments, files, output and exit status.

mod arguments;
mod check;
mod files;
mod run;

use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;

const REFUTED: u8 = 1;
const BAD_INPUT: u8 = 2;
const UNDECIDED: u8 = 3;

pub fn main() -> ExitCode {
    ExitCode::from(match Arguments::parse().command {
        Command::Check { certificates, problem, json } => check::run(&certificates, problem.as_deref(), json),
    })
}
