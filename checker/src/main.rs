#![forbid(unsafe_code)]

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use sigmacert_check::command::{Outcome, worst, write_status};

/// Checks sigmacert certificates, and prints the statements that they prove.
#[derive(Parser)]
#[command(
    version,
    after_help = "Example:\n  sigmacert-check cassini.prove.cert\n\nExit status: 0 all valid, 1 invalid, 2 unreadable, 3 unknown version or limit."
)]
struct Arguments {
    /// Certificate files, or - for standard input
    #[arg(required = true, value_name = "CERT")]
    certificates: Vec<PathBuf>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut statuses = Vec::new();
    for path in &arguments.certificates {
        let outcome = Outcome::of(path);
        let written = outcome.write(&mut io::stdout().lock(), path, arguments.json, &[]);
        statuses.extend([outcome.status(), write_status(written)]);
    }
    ExitCode::from(worst(&statuses))
}
