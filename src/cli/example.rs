//! `sigmacert example`: the problems of `examples/`, built into the program.

use std::io::{self, Write};

use clap::builder::PossibleValuesParser;
use sigmacert_check::command::write_status;

struct Example {
    topic: &'static str,
    name: &'static str,
    text: &'static str,
}

const EXAMPLES: &[Example] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

pub(super) fn names() -> PossibleValuesParser {
    PossibleValuesParser::new(EXAMPLES.iter().map(|example| example.name))
}

pub(super) fn run(name: Option<&str>) -> u8 {
    let text = EXAMPLES.iter().find(|example| Some(example.name) == name).map_or_else(listing, Example::printed);
    write_status(io::stdout().write_all(text.as_bytes()))
}

fn listing() -> String {
    let width = EXAMPLES.iter().map(|example| example.name.len()).max().unwrap_or(0);
    let mut text = String::new();
    for examples in EXAMPLES.chunk_by(|one, other| one.topic == other.topic) {
        text += &format!("{}\n", examples[0].topic);
        text.extend(examples.iter().map(|example| format!("  {:width$}  {}\n", example.name, example.summary())));
    }
    text + "\nPrint one with `sigmacert example NAME`.\n"
}

impl Example {
    /// The first sentence of the opening comment, without its source.
    fn summary(&self) -> String {
        let comment: Vec<_> = self.text.lines().map_while(|line| line.strip_prefix("# ")).collect();
        let comment = comment.join(" ");
        let sentence = comment.split(". ").next().unwrap_or_default().trim_end_matches('.');
        let is_source = |(_, end): &(&str, &str)| end.ends_with(')') && end.starts_with(char::is_uppercase);
        sentence.rsplit_once(" (").filter(is_source).map_or(sentence, |parts| parts.0).to_owned()
    }

    /// The runs that test the file become commands to try, and their answers are left out.
    fn printed(&self) -> String {
        let line = |line: &str| match line.strip_prefix("#> ") {
            Some(run) => {
                let (command, options) = run.split_at(run.find(' ').unwrap_or(run.len()));
                format!("# Try: sigmacert example {} | sigmacert {command} -{options}\n", self.name)
            }
            None => format!("{line}\n"),
        };
        self.text.lines().filter(|line| !line.starts_with("#=")).map(line).collect()
    }
}
