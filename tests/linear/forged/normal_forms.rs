//! Normal forms and boundary relations.

use sigmacert_check::format::{Coefficient, Conclusion, Evidence, Pattern, Reduction};

use super::{Genuine, double, fields, integer};

const FIBONACCI: &str = "F(n+2) = F(n+1) + F(n)";

#[track_caller]
fn refused(genuine: &Genuine, reason: &str, change: impl FnOnce(&mut Reduction, &mut Vec<Pattern>)) {
    genuine.refused(reason, |statement, _| {
        fields!(statement.conclusion, Conclusion::NormalForms { reductions, vanishing });
        change(reductions.last_mut().unwrap(), vanishing);
    });
}

#[test]
fn another_result() {
    let genuine = Genuine::new(FIBONACCI, &["reduce", "F(n)", "F(n+5)/n", "--cofactors"]);
    let wrong = "expression 2: the identity does not hold";
    refused(&genuine, wrong, |reduction, _| double(&mut reduction.result[0].1));
    refused(&genuine, wrong, |reduction, _| double(&mut reduction.result[1].2));
    refused(&genuine, wrong, |reduction, _| double(&mut reduction.expression[0].2));
    refused(&genuine, wrong, |reduction, _| reduction.result.clear());
    refused(&genuine, wrong, |reduction, _| reduction.result.insert(0, (Vec::new(), integer(1), integer(1))));
    refused(&genuine, wrong, |reduction, _| double(&mut reduction.cofactors.as_mut().unwrap().multiplier));
    refused(&genuine, "a term of its remainder is reducible", |reduction, _| {
        reduction.result.clone_from(&reduction.expression)
    });
    refused(&genuine, "a numerator or a denominator is zero", |reduction, _| {
        reduction.result[0].2 = Coefficient::default()
    });
    refused(&genuine, "an expression is not in normal form", |reduction, _| reduction.result.reverse());
    refused(&genuine, "an expression is not linear", |reduction, _| reduction.expression[0].0[2] = 2);
}

#[test]
fn a_reduction_without_its_reason() {
    let genuine = Genuine::new(FIBONACCI, &["reduce", "F(n+3)"]);
    genuine.refused("there is not one identity for each expression", |_, proof| {
        proof.evidence = Evidence::Reductions(Vec::new())
    });
    genuine.refused("the multiplier is zero", |_, proof| {
        let Evidence::Reductions(reasons) = &mut proof.evidence else { panic!() };
        (reasons[0].multiplier, reasons[0].steps) = Default::default();
    });
}

#[test]
fn a_struck_term_that_does_not_match() {
    let genuine = Genuine::new(&format!("{FIBONACCI}\nvanishes F(n)"), &["reduce", "F(n+5)"]);
    let unmatched = "a struck term matches no boundary relation";
    refused(&genuine, unmatched, |reduction, _| reduction.struck.append(&mut reduction.result));
    refused(&genuine, unmatched, |_, vanishing| vanishing.clear());
    refused(&genuine, unmatched, |_, vanishing| vanishing[0].1[0] = (2, true));
    refused(&genuine, "a term that matches a boundary relation is not struck", |_, vanishing| {
        vanishing[0].1[0].1 = true
    });
    refused(&genuine, "the identity does not hold", |reduction, _| reduction.struck.clear());
    let two = Genuine::new("functions F, G\nF(n+1) = G(n)\nvanishes G(n)", &["reduce", "F(n+1)"]);
    refused(&two, unmatched, |_, vanishing| vanishing[0].0 = 0);
}
