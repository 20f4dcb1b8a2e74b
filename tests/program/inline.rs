//! Problems on the command line, and in other notations.

use crate::support::{Run, finish, program, solve};

fn call(words: &[&str]) -> Run {
    finish(program(tempfile::tempdir().unwrap().path()).args(words).arg("--json"))
}

#[test]
fn the_problem_may_stand_anywhere_among_the_arguments() {
    let problem = "-F(n+2) + F(n+1) + F(n) = 0";
    for words in [["reduce", "-e", problem, "-F(n+5)"], ["reduce", "-F(n+5)", "-e", problem]] {
        let answer = call(&words).json();
        assert_eq!(answer["normal_form"], "-5*F(n+1) - 3*F(n)");
        assert_eq!(answer["certificate"], "inline.reduce.cert");
    }
    assert_eq!(call(&["compare", "-e", "diff(u, t) = diff(u, x, x)", "--scheme", "forward,symmetric"]).status, 0);
}

#[test]
fn each_option_is_a_line() {
    let run = call(&["prove", "-e", "a(n+1) = 2a(n)", "-e", "a(0) = 1,5"]);
    assert_eq!((run.status, &run.json()["line"], &run.json()["file"]), (2, &2.into(), &"the command line".into()));
}

#[test]
fn a_file_and_a_text_exclude_each_other() {
    for words in [&["prove", "file.sig", "-e", "claim 1 = 1"][..], &["prove"], &["compare"], &["reduce", "-e", "u(n)"]]
    {
        let run = call(words);
        assert!(run.status == 2 && run.stderr.contains("Usage"), "{}", run.stderr);
    }
}

#[test]
fn notes_on_the_reading_reach_the_user() {
    let run = call(&["prove", "-e", "a_n = na_{n-1}, a_0 = 1; claim a_n = n! for n >= 0"]);
    assert_eq!(run.json()["verdict"], "proved");
    assert!(run.stderr.contains("`na` is read as `n*a`") && run.json()["notes"][0].is_string());
}

#[test]
fn options_take_greek_names() {
    let run = call(&["eliminate", "-e", "φ(ξ+1) = ψ(ξ); ψ(ξ+1) = -φ(ξ)", "--keep", "ψ"]);
    assert_eq!(run.json()["basis"][0], "psi(xi+2) + psi(xi)");
    assert_eq!(call(&["strength", "-e", "u(ξ+1, τ) = u(ξ, τ+1)", "--partition", "ξ;τ"]).status, 0);
    assert_eq!(call(&["discretize", "-e", "diff(u, ξ) = u", "--scheme", "ξ=forward", "--steps", "τ"]).status, 0);
}

#[test]
fn a_worksheet_gives_the_certificate_of_the_plain_file() {
    let worksheet = include_str!("../../examples/linear/lda-worksheet.sig");
    let [pasted, plain] =
        [worksheet, include_str!("../../examples/linear/laplace-scheme.sig")].map(|text| solve(text, &["basis"]));
    assert_eq!(pasted.certificate, plain.certificate);
}
