//! The commands and their options.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand};

/// Difference algebra whose answers carry proofs.
#[derive(Parser)]
#[command(name = "sigmacert", version, after_help = EXIT_STATUS)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

const EXIT_STATUS: &str = "Exit status: 0 computed, proved or valid; 1 refuted or invalid; 2 bad input; 3 undecided.";

#[derive(Subcommand)]
pub(super) enum Command {
    /// Check certificates, and print the statements that they prove
    Check {
        /// Certificate files, or - for standard input
        #[arg(required = true, value_name = "CERT")]
        certificates: Vec<PathBuf>,
        /// Also require that each certificate is about this problem file
        #[arg(long, value_name = "FILE")]
        problem: Option<PathBuf>,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
}

/// What a command on one problem takes.
#[derive(Args)]
pub(super) struct Job {
    /// The problem file, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub options: Options,
}

/// What every computing command takes.
#[derive(Args)]
pub(super) struct Options {
    /// Print the result as one JSON object
    #[arg(long)]
    pub json: bool,
    /// Where to write the certificate [default: NAME.COMMAND.cert in the current folder]
    #[arg(long, value_name = "PATH")]
    pub cert: Option<PathBuf>,
    /// Give up after this long, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds, such as 60 or 0.5")
}
