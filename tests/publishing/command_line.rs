//! Files, refusals and exit statuses.

use std::fs::{self, File};

use sigmacert_check::format::{Expr, Integer, Statement, seal};

use crate::support::{finish, open, program};
use crate::{CASSINI, attempt, certificate};

const COMMANDS: [&[&str]; 2] = [&["report"], &["export", "--to", "coq"]];

#[test]
fn a_false_certificate_gives_nothing_and_keeps_the_old_output() {
    let mut forged = open(&certificate(CASSINI, &["prove"]));
    let Statement::Identity(statement) = &mut forged.statement else { unreachable!() };
    statement.claims[0].right = Expr::Integer(Integer(1.into()));
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("forged.cert"), seal(&forged)).unwrap();
    fs::write(folder.path().join("out"), "earlier").unwrap();
    for words in COMMANDS {
        let run = finish(program(folder.path()).args(words).args(["forged.cert", "-o", "out"]));
        assert_eq!((run.status, run.stdout.as_str()), (1, ""));
        assert!(run.stderr.starts_with("forged.cert: invalid: claim 1: no lemma"), "{}", run.stderr);
        assert_eq!(fs::read_to_string(folder.path().join("out")).unwrap(), "earlier");
        let run = finish(program(folder.path()).args(words).arg("absent.cert"));
        assert!(run.status == 2 && run.stderr.starts_with("absent.cert: cannot be read"), "{}", run.stderr);
    }
}

#[test]
fn certificates_and_problems_are_never_replaced() {
    let (folder, bytes) = (tempfile::tempdir().unwrap(), certificate(CASSINI, &["prove"]));
    let path = |name: &str| folder.path().join(name);
    fs::write(path("in.cert"), &bytes).unwrap();
    fs::write(path("problem.sig"), CASSINI).unwrap();
    fs::hard_link(path("in.cert"), path("linked.tex")).unwrap();
    let refusals = [
        ("in.cert", "replace a certificate"),
        ("./in.cert", "replace a certificate"),
        ("linked.tex", "replace a certificate"),
        ("problem.sig", "replace a problem file"),
        (".", "it is a folder"),
        ("absent/out.tex", "cannot write to absent/out.tex"),
    ];
    for (words, source) in COMMANDS.into_iter().zip(["in.cert", "-"]) {
        for (output, cause) in refusals {
            let input = File::open(path("in.cert")).unwrap();
            let run = finish(program(folder.path()).stdin(input).args(words).args([source, "--output", output]));
            assert!(run.status == 2 && run.stderr.contains(cause), "{output}: {}", run.stderr);
        }
    }
    assert_eq!(fs::read(path("in.cert")).unwrap(), bytes);
    assert_eq!(fs::read_to_string(path("problem.sig")).unwrap(), CASSINI);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn the_output_is_replaced_whole_in_the_format_that_its_name_suggests() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("in.cert"), certificate(CASSINI, &["prove"])).unwrap();
    for (name, start) in [("out.html", "<!DOCTYPE html>"), ("out.tex", "\\documentclass")] {
        fs::write(path(name), "earlier").unwrap();
        // Writing in place would change what the second name reads.
        fs::hard_link(path(name), path(&format!("{name}.old"))).unwrap();
        let run = finish(program(folder.path()).args(["report", "in.cert", "-o", name]));
        assert_eq!((run.status, run.stdout.as_str()), (0, ""));
        assert!(fs::read_to_string(path(name)).unwrap().starts_with(start));
        assert_eq!(fs::read_to_string(path(&format!("{name}.old"))).unwrap(), "earlier");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 5);
}

#[test]
fn what_cannot_be_exported_is_refused_with_the_reason() {
    let refusals: [(&str, &str, &str, &str); 6] = [
        ("u(x+1) = u(x)", "basis", "coq", "to Coq: only those of `sigmacert prove`"),
        (CASSINI, "prove", "singular", "to Singular: only those of `basis`"),
        ("u(x+1) = u(x)", "masters", "singular", "only those of `basis`"),
        ("u(x+1) = x*u(x)", "basis", "singular", "a coefficient depends on the variable x"),
        ("u(x+40000) = u(x)", "basis", "singular", "a shift is beyond 32767"),
        ("functions u; given f; ranking lex; u(x+1, y) = f(x, y)", "basis", "singular", "no monomial order"),
    ];
    for (problem, command, system, reason) in refusals {
        let run = attempt(&certificate(problem, &[command]), &["export", "--to", system]);
        assert_eq!((run.status, run.stdout.as_str()), (3, ""));
        assert!(run.stderr.contains(reason), "{}", run.stderr);
    }
}

#[test]
fn a_statement_too_long_to_read_is_refused() {
    let run = attempt(&certificate("a(n+1) = a(n)^2; a(0) = 10; claim a(n) = 0 for n >= 16", &["prove"]), &["report"]);
    assert!(run.status == 3 && run.stderr.contains("too long for a report"), "{}", run.stderr);
}

#[test]
fn a_title_that_cannot_be_shown_is_refused() {
    let bytes = certificate(CASSINI, &["prove"]);
    let status = |format, title| attempt(&bytes, &["report", "--to", format, "--title", title]).status;
    assert_eq!([status("latex", "恒等式"), status("html", "恒等式"), status("html", "two\nlines")], [2, 0, 2]);
}
