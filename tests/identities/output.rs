//! What is printed and written.

use serde_json::json;
use sigmacert::Error;

use crate::support::{check_against, run};
use crate::{answer, file, json, prove};

const CASSINI: &str = "@F; claim F(n+2)*F(n) - F(n+1)^2 = (-1)^(n+1) for n >= 0";

#[test]
fn a_proof_shows_the_definitions_the_step_and_the_base_case() {
    let text = answer(CASSINI).to_string();
    for line in [
        "F(0) = 0, F(1) = 1",
        "F(n+2) = F(n+1) + F(n) for n >= 0",
        "F(n+2)*F(n) - F(n+1)^2 = (-1)^(n+1) for n >= 0",
        "(not certified)",
        "Step: h(n+1) = -h(n) for n >= 0.",
        "Base case: h(0) = 0.",
    ] {
        assert!(text.contains(line), "no {line} in\n{text}");
    }
}

#[test]
fn a_refutation_shows_both_sides_and_a_near_miss() {
    for (problem, sides, hint) in [
        ("@F; claim F(n+2)*F(n) - F(n+1)^2 = (-1)^n for n >= 0", ["-1", "1"], "opposite sign"),
        ("a(n+1) = (n-2)*a(n); a(0) = 1/2; claim a(n) = 0 for n >= 0", ["1/2", "0"], "holds for n >= 3"),
        ("@F; claim sum(F(k), k, 0, n) = F(n+2) for n >= 0", ["0", "1"], "minus the right is -1"),
    ] {
        let answer = json(problem);
        assert_eq!(answer["sides"], json!(sides));
        assert!(answer["not_certified"]["hints"][0].as_str().unwrap().contains(hint), "{answer}");
    }
}

#[test]
fn assumptions_are_the_divisors_that_hold_parameters() {
    for (problem, assumptions) in [
        (CASSINI, json!([])),
        ("claim sum(x^k, k, 0, n)*(x - 1) = x^(n+1) - 1 for n >= 0", json!([])),
        ("claim sum(x^k, k, 0, n) = (x^(n+1) - 1)/(2*(x - 1)^2)*2*(x - 1) for n >= 0", json!(["x - 1 != 0"])),
        ("claim x^(n-1)*x = x^n for n >= 0", json!(["x != 0"])),
        ("(n+1)*(n+r)*u(n+1) = u(n); u(0) = 1/c; claim u(n) = u(n) for n >= 0", json!(["c != 0", "n + r != 0"])),
        ("a(n+1)*a(n) = 1; a(0) = c; claim a(n+2) = a(n) for n >= 0", json!(["a(n) != 0"])),
        ("shifts both; a(n+1) = q*a(n); a(0) = 1; claim a(n)*a(-n) = 1 for n >= 0", json!(["q != 0"])),
    ] {
        assert_eq!(json(problem)["assumptions"], assumptions, "{problem}");
    }
}

/// Each value is worked out by hand, so the brackets of both the typed and the printed form are tested.
#[test]
fn printed_claims_read_back_with_the_same_value() {
    for (side, value) in [
        ("-n^2", "-9"),
        ("(-n)^2", "9"),
        ("-2^n", "-8"),
        ("(-2)^n", "-8"),
        ("2^(-n)", "1/8"),
        ("(n^2)^3", "729"),
        ("(2^n)^2/2^n", "8"),
        ("12/(n*2)", "2"),
        ("12/(n/2)", "8"),
        ("12*(1/n)/2", "2"),
        ("1/n^-2", "9"),
        ("1 - (n - 5)", "3"),
        ("1 - -n", "4"),
        ("2*-n - -(1 - n)*2", "-10"),
        ("0.5^n - 0.25", "-1/8"),
        ("n^0 + sum(sum(k*n, n, 1, k), k, 1, n)", "26"),
    ] {
        let typed = json(&format!("claim {side} = 1000 for n >= 3"));
        let statement = typed["statement"].as_str().unwrap();
        let printed = statement.lines().find(|line| line.ends_with("= 1000 for n >= 3")).unwrap();
        assert_eq!(typed["sides"][0], value, "{side}");
        assert_eq!(json(&format!("claim {printed}"))["sides"][0], value, "{side} printed as {printed}");
    }
}

#[test]
fn a_missing_range_is_inferred_and_noted() {
    let answer = answer("@F; claim F(n+1)*F(n-1) - F(n)^2 = (-1)^n");
    assert!(answer.notes()[0].ends_with("is read for n >= 1"), "{:?}", answer.notes());
}

#[test]
fn deep_and_long_expressions_are_proved_or_refused() {
    let nested = |depth: usize| format!("claim {}n{} = n for n >= 0", "1*(".repeat(depth), ")".repeat(depth));
    assert_eq!(json(&nested(46))["verdict"], "proved");
    assert!(matches!(prove(&nested(60)), Err(Error::Input(error)) if error.message().contains("nested more than")));
    assert_eq!(json(&format!("claim n{} = 5001*n for n >= 0", " + n".repeat(5000)))["verdict"], "proved");
    let doubling: String = (1..40).map(|at| format!("operator A{at} = A{0} + A{0}; ", at - 1)).collect();
    let problem = format!("variables n; functions F; operator A0 = S(n); {doubling}@F; claim A39(F(n)) = 0 for n >= 0");
    assert!(matches!(prove(&problem), Err(Error::Input(error)) if error.message().contains("nested more than")));
}

#[test]
fn a_certificate_is_reproducible_and_tied_to_its_problem() {
    let certificate = run(&file(CASSINI), &["prove"]).certificate;
    assert_eq!(certificate, answer(CASSINI).certificate());
    assert_eq!(check_against(&certificate, &file(CASSINI)).status, 0);
    for (old, new, difference) in [
        ("F(1) = 1", "F(1) = -1", "given values differ"),
        ("+ F(n)\n", "+ 2*F(n)\n", "equations differ"),
        ("n >= 0", "n >= 1", "claims differ"),
        ("claim", "#", "the file has none"),
    ] {
        let checked = check_against(&certificate, &file(CASSINI).replace(old, new));
        assert!(checked.status == 1 && checked.stdout.contains(difference), "{}", checked.stdout);
    }
}

#[test]
fn an_exponent_without_a_range_is_told_to_get_one() {
    let run = crate::support::run("claim 2^n*2^n = 4^n", &["prove"]);
    assert!(run.status == 2 && run.stderr.contains("give its range"), "{}", run.stderr);
}
