//! What the program says about itself: help, examples and completions.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::support::cases::files_under;
use crate::support::{Run, finish, program};

fn call(words: &[&str]) -> Run {
    finish(program(Path::new(".")).args(words))
}

/// The indented lines under a heading of a help page.
fn section<'a>(page: &'a str, heading: &str) -> Vec<&'a str> {
    page.lines().skip_while(|line| *line != heading).skip(1).map_while(|line| line.strip_prefix("  ")).collect()
}

fn commands() -> Vec<String> {
    let page = call(&["--help"]).stdout;
    let names = section(&page, "Commands:").into_iter().filter_map(|line| line.split(' ').next());
    names.filter(|name| !["", "help"].contains(name)).map(str::to_owned).collect()
}

fn shell(folder: &Path, script: &str) -> Run {
    let programs = Path::new(env!("CARGO_BIN_EXE_sigmacert")).parent().unwrap();
    finish(Command::new("/bin/sh").args(["-ec", script]).env("PATH", programs).current_dir(folder))
}

#[test]
fn every_command_has_examples_that_run() {
    assert!(commands().len() > 12);
    for command in commands().iter().map(String::as_str).chain([""]) {
        let page = call(&[command, "--help"][usize::from(command.is_empty())..]).stdout;
        let script = section(&page, "Examples:").join("\n");
        assert!(script.contains(&format!("sigmacert {command}")), "{command} has no example in src/cli/help.rs");
        let run = shell(tempfile::tempdir().unwrap().path(), &script);
        assert_eq!(run.status, 0, "{script}\n{}{}", run.stdout, run.stderr);
    }
}

#[test]
fn every_example_is_listed_and_printed() {
    let listing = call(&["example"]).stdout;
    for path in files_under("examples", "sig") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        assert_eq!(listing.matches(&format!("\n  {name} ")).count(), 1, "{name}");
        let statements = |text: &str| text.lines().filter(|line| !line.starts_with('#')).collect::<String>();
        assert_eq!(statements(&call(&["example", name]).stdout), statements(&std::fs::read_to_string(&path).unwrap()));
    }
    let run = call(&["example", "casini"]);
    assert!(run.status == 2 && run.stderr.contains("'cassini'"), "{}", run.stderr);
}

#[test]
fn an_example_says_how_to_run_it() {
    let text = call(&["example", "laplace-scheme"]).stdout;
    let script: Vec<_> = text.lines().filter_map(|line| line.strip_prefix("# Try: ")).collect();
    let run = shell(tempfile::tempdir().unwrap().path(), &script.join("\n"));
    assert_eq!((run.status, run.stdout.matches("Certificate checked").count()), (0, 3));
}

#[test]
fn completions_know_every_command() {
    let commands = commands();
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = call(&["completions", shell]).stdout;
        assert!(commands.iter().all(|command| script.contains(command)) && script.contains("timeout"), "{shell}");
    }
}

#[test]
fn no_color_is_honoured() {
    for words in [&["--help"][..], &["prove"], &["prove", "-e", "a = ("]] {
        let text = |no_color| {
            let run = finish(program(Path::new(".")).args(words).env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color));
            run.stdout + &run.stderr
        };
        assert!(!text("1").contains('\u{1b}'));
        assert!(words.len() > 1 || text("").contains('\u{1b}'));
    }
}

#[test]
fn a_closed_pipe_changes_no_status() {
    let folder = tempfile::tempdir().unwrap();
    for (words, status) in [
        (&["--help"][..], 0),
        (&["example"], 0),
        (&["completions", "bash"], 0),
        (&["prove", "-e", "claim n = 1"], 1),
        (&["check", "inline.prove.cert"], 0),
        (&["discretize", "-e", "diff(u, x) = u", "--scheme", "forward"], 0),
        (&["prove", "--json", "-e", "claim n = ("], 2),
        (&["prove"], 2),
    ] {
        let closed = || Stdio::from(std::io::pipe().unwrap().1);
        let outcome = program(folder.path()).args(words).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(outcome.code(), Some(status), "{words:?}");
    }
}
