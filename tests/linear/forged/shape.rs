//! Names, terms and polynomials that the ring does not admit.

use sigmacert_check::format::{Action, Coefficient};

use super::{Genuine, integer, monomial};

fn genuine() -> Genuine {
    Genuine::new("variables n\nfunctions u\nparameters a\nu(n+1) = a*u(n)", &["basis"])
}

#[test]
fn misleading_names() {
    let genuine = genuine();
    for name in ["", "2a", "a = 0, b", "a\nvalid", "\u{430}", "diff", "_a", &"a".repeat(65)] {
        genuine.refused("a name is not an identifier", |statement, _| statement.ring.parameters[0] = name.to_owned());
    }
    genuine.refused("a name is declared twice", |statement, _| statement.ring.parameters[0] = "n".to_owned());
    genuine.refused("a name is declared twice", |statement, _| statement.ring.given.push("u".to_owned()));
}

#[test]
fn malformed_terms() {
    let genuine = genuine();
    for (product, reason) in [
        (&[0, 1][..], "a term has the wrong length"),
        (&[1, 1, 1], "a term's function is undeclared"),
        (&[-1, 1, 1], "a term's function is undeclared"),
        (&[0, -1, 1], "a backward step, which the ring lacks"),
        (&[0, 1, 0], "a term's power is not positive"),
        (&[0, 1, 2], "it is not linear"),
        (&[0, 1, 1, 0, 2, 1], "it is not linear"),
        (&[0, 2, 1, 0, 1, 1], "a product is not in normal form"),
        (&[0, 0, 1], "a polynomial is not in normal form"),
        (&[0, (1 << 24) + 1, 1], "limit reached: a shift beyond 2^24"),
        (&[0, 1, i32::MAX], "limit reached: a power or a derivative beyond 2^15"),
    ] {
        genuine.refused(reason, |statement, _| statement.equations[0].0[1].0 = product.to_vec());
    }
}

#[test]
fn malformed_coefficients() {
    let genuine = genuine();
    let sum = |parts: [Coefficient; 2]| Coefficient(parts.into_iter().flat_map(|part| part.0).collect());
    for (coefficient, reason) in [
        (Coefficient::default(), "a polynomial has a zero summand"),
        (monomial(&[0, 0, 1], 1), "a coefficient holds an undeclared symbol"),
        (monomial(&[(1 << 15) + 1], 1), "limit reached: a power or a derivative beyond 2^15"),
        (monomial(&[1], 0), "is not in canonical form"),
        (monomial(&[1, 0], 1), "is not in canonical form"),
        (sum([integer(1), integer(-1)]), "is not in canonical form"),
        (sum([monomial(&[1], 1), integer(1)]), "is not in canonical form"),
    ] {
        genuine.refused(reason, |statement, _| statement.equations[0].0[1].1 = coefficient);
    }
}

#[test]
fn too_many_variables() {
    let variables = (0..65).map(|index| (format!("x{index}"), Action::Forward)).collect();
    genuine().refused("limit reached: more than 64 variables", |statement, _| statement.ring.variables = variables);
}
