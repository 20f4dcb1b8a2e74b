#![forbid(unsafe_code)]

use clap::Parser;

const AFTER_HELP: &str = "Example:
  sigmacert-check cassini.prove.cert

Exit status: 0 all valid, 1 invalid, 2 unreadable, 3 unknown version or limit.";

/// Checks sigmacert certificates, and prints the statements that they prove.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(flatten)]
    checking: sigmacert_check::command::Checking,
}

fn main() -> std::process::ExitCode {
    Arguments::parse().checking.run(&|_, _| 0).into()
}
