//! The same malformed value in each place that can hold one, and lists with an entry too many.

use sigmacert_check::format::{Assumptions, Coefficient, Conclusion, Evidence, Reduction};

use super::{Genuine, fields, integer, monomial};

const UNDECLARED: &str = "a coefficient holds an undeclared symbol";

fn undeclared() -> Coefficient {
    monomial(&[0, 0, 0, 1], 1)
}

#[test]
fn each_part_of_an_identity_is_admitted() {
    let genuine = Genuine::new("variables x, y\nu(x+1, y) = a*u(x, y)", &["basis"]);
    genuine.refused(UNDECLARED, |_, proof| proof.inputs[0].steps[0].2 = undeclared());
    genuine.refused(UNDECLARED, |_, proof| proof.inputs[0].multiplier = undeclared());
    let assuming = |factor| Some(Assumptions { nonzero: vec![factor], products: Vec::new() });
    genuine.refused(UNDECLARED, |_, proof| proof.assumptions = assuming(undeclared()));
    for powers in [&[1][..], &[0, 1]] {
        genuine.refused("it holds a variable", |_, proof| proof.assumptions = assuming(monomial(powers, 1)));
    }
    genuine.refused("a product is not in normal form", |statement, _| {
        statement.equations[0].0[1].0 = statement.equations[0].0[1].0.repeat(2);
    });
}

#[test]
fn each_part_of_a_reduction_is_admitted() {
    let genuine = Genuine::new("F(n+2) = F(n+1) + F(n)", &["reduce", "F(n+3)"]);
    let refused = |reason, change: fn(&mut Vec<Reduction>)| {
        genuine.refused(reason, |statement, _| {
            fields!(statement.conclusion, Conclusion::NormalForms { reductions });
            change(reductions);
        });
    };
    refused("a term's function is undeclared", |all| all[0].result[1].0[0] = 1);
    refused(UNDECLARED, |all| all[0].result[0].1 = undeclared());
    refused(UNDECLARED, |all| all[0].result[0].2 = undeclared());
    refused("a numerator or a denominator is zero", |all| all[0].result[0].1 = Coefficient::default());
    refused("an expression is not in normal form", |all| all[0].result[1] = all[0].result[0].clone());
    genuine.refused("there is not one identity for each expression", |statement, proof| {
        fields!(statement.conclusion, Conclusion::NormalForms { reductions });
        (*reductions, proof.evidence) = (Vec::new(), Evidence::Reductions(Vec::new()));
    });
    for (reason, multiplier, product) in
        [(UNDECLARED, undeclared(), &[][..]), ("a cofactor holds a term", integer(1), &[0, 0, 1])]
    {
        genuine.refused(reason, |_, proof| {
            let Evidence::Reductions(reasons) = &mut proof.evidence else { panic!() };
            (reasons[0].multiplier, reasons[0].steps[0].3) = (multiplier, product.to_vec());
        });
    }
}

#[test]
fn an_inconsistent_system_has_no_further_proof() {
    let (genuine, reason) = (Genuine::new("u(n) = 1\nu(n) = 2", &["basis"]), "basis is not just a constant");
    genuine.refused(reason, |_, proof| proof.pairs.push(Vec::new()));
    genuine.refused(reason, |_, proof| proof.inputs.push(proof.lemmas[0].reason.clone()));
}

#[test]
fn an_elimination_has_nothing_twice() {
    let genuine = Genuine::new("functions v, u\nv(n) = 0\nu(n+1) = 0\nu(n+2) = 0", &["eliminate", "--keep", "u"]);
    genuine.refused("not unknown functions in ascending order", |statement, _| {
        fields!(statement.conclusion, Conclusion::Elimination { kept });
        kept.push(1);
    });
    genuine.refused("another's leader divides its own", |statement, proof| {
        fields!(statement.conclusion, Conclusion::Elimination { elements });
        let Evidence::Elements(facts) = &mut proof.evidence else { panic!() };
        elements.push(statement.equations[2].clone());
        facts.push(2);
    });
}
