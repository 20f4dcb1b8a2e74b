//! `sigmacert discretize`, whose result is a problem file and has no certificate.

use std::io::{self, Write};
use std::time::Duration;

use sigmacert_check::Json;
use sigmacert_check::command::write_status;

use super::arguments::seconds;
use super::input::{Input, Inputs};
use super::run::{in_time, show_error};
use crate::commands::consistency::{Choices, discretize};
use crate::commands::nonlinear::Budget;

#[derive(clap::Args)]
pub(super) struct Request {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    choices: Choices,
    /// Print one JSON object, with the file's text as `problem`
    #[arg(long)]
    json: bool,
    /// Give up after this long, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    budget: Budget,
}

pub(super) fn run(Request { input, choices, json, timeout, budget }: Request) -> u8 {
    let write = move || {
        let problem = Inputs::from(input).read()?.remove(0);
        discretize(&problem, &choices, budget).map(|(text, notes)| (text, [problem.notes, notes].concat()))
    };
    let (text, notes) = match in_time(timeout, write) {
        Ok(written) => written,
        Err(error) => return show_error(&error, json),
    };
    for note in &notes {
        let _ = writeln!(io::stderr(), "note: {note}");
    }
    let mut fields = vec![("problem".to_owned(), Json::text(&text))];
    fields.extend((!notes.is_empty()).then(|| ("notes".to_owned(), Json::list(notes.iter().map(Json::text)))));
    write_status(if json {
        writeln!(io::stdout(), "{}", Json::object(&fields).0)
    } else {
        write!(io::stdout(), "{text}")
    })
}
