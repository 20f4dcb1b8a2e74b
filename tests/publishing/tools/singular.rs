use std::fs;

use super::tool;
use crate::{between, certificate, written};

const SYSTEM: &str = "variables x, y; functions u, v, w; u(x+1, y) = a*v(x, y+2) + w(x, y); u(x, y+1) = v(x+1, y) - \
    3*w(x+1, y+1); \
    w(x+2, y) = v(x, y)";

fn singular(script: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("exported.sing"), script).unwrap();
    tool(folder.path(), "Singular", &["-q", "--no-rc", "exported.sing"]).1
}

#[track_caller]
fn assert_rejected(script: &str, reason: &str) {
    let output = singular(script);
    assert!(
        output.contains(&format!("NOT confirmed: {reason}"))
            && !output.lines().any(|line| line.starts_with("confirmed")),
        "{output}"
    );
}

#[test]
#[ignore = "needs Singular"]
fn bases_are_confirmed_and_false_variants_are_not() {
    let ranked = ["ranking orderly", "ranking lex", "ranking elimination", "ranking blocks [w], [u, v]", "shifts both"];
    let mut problems: Vec<(String, &[&str])> =
        ranked.iter().map(|line| (format!("{SYSTEM}; {line}"), &["basis"][..])).collect();
    let further: [(&str, &[&str]); 8] = [
        (SYSTEM, &["basis", "--form", "janet"]),
        (SYSTEM, &["basis", "--form", "janet-like"]),
        (SYSTEM, &["eliminate", "--keep", "v,w"]),
        ("variables x, y; functions u; given f, g; diff(u, x) = f; diff(u, y) = g", &["compatibility"]),
        ("u(x+1, y) = u(x, y) + 1; u(x, y+2) = u(x, y) + 12345678901234567890123", &["basis"]),
        ("variables x, y; diff(u, x) = 1; diff(u, y, y) = 2", &["basis"]),
        ("u(x+1) = u(x) + 1; u(x+2) = u(x)", &["basis"]),
        (
            "variables ring, i; functions std, one; parameters ideal, quit; std(ring+1, i) = ideal*one(ring, i); \
             std(ring, i+1) = quit*std(ring, i)",
            &["basis"],
        ),
    ];
    problems.extend(further.map(|(problem, words)| (problem.to_owned(), words)));
    for (problem, words) in problems {
        let script = written(&certificate(&problem, words), "singular");
        let output = singular(&script);
        assert!(output.starts_with("confirmed: ") && output.lines().count() == 1, "{problem}\n{output}");
        let with = |stated: &str| {
            script.replace(
                &format!("ideal stated ={};", between(&script, "ideal stated =", ";")),
                &format!("ideal stated = {stated};"),
            )
        };
        let stated = between(&script, "ideal stated =", ";");
        assert_rejected(&with(stated.split_once(',').map_or("0", |(_, others)| others)), "a leader is missing");
        if !output.contains("inconsistent") {
            assert_rejected(&with(&format!("{stated} + one")), "an element does not follow");
        }
    }
}

#[test]
#[ignore = "needs Singular"]
fn a_basis_that_is_not_reduced_is_not_confirmed() {
    let script = written(&certificate("variables x; functions u, v; u(x+1) = 0; v(x+1) = 0", &["basis"]), "singular");
    let with = |script: &str, stated: &str| script.replace("int minimal", &format!("stated = {stated};\nint minimal"));
    assert_rejected(&with(&script, "S_x*f_v, S_x*f_u + S_x*f_v"), "the tail of an element is reducible");
    assert_rejected(&with(&script, "S_x*f_v, S_x*f_u, S_x^2*f_u"), "one leader divides another");
    let script = script.replace("ideal dropped = 0", "ideal dropped = f_u");
    assert_rejected(&script, "an element holds a function that is not kept");
}
