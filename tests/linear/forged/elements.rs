//! Stated bases in their three forms, eliminations and compatibility conditions.

use sigmacert_check::format::{
    Combination, Conclusion, Evidence, Form, Lemma, LinearProof, LinearStatement, Polynomial, Ranking, Step,
};

use super::{Genuine, TWO_CURVES, double, fields, integer, polynomial};

/// The Janet basis adds u(x+1, y+2) and u(x+2, y+2); the Janet-like one adds nothing.
const GAP: &str = "u(x+3, y) = 0\nu(x, y+2) = 0";

fn stated<'a>(
    statement: &'a mut LinearStatement,
    proof: &'a mut LinearProof,
) -> (&'a mut Vec<Polynomial>, &'a mut Vec<usize>) {
    match (&mut statement.conclusion, &mut proof.evidence) {
        (Conclusion::Basis { elements, .. } | Conclusion::Elimination { elements, .. }, Evidence::Elements(facts)) => {
            (elements, facts)
        }
        _ => panic!("no elements are stated"),
    }
}

fn remove(position: usize) -> impl FnOnce(&mut LinearStatement, &mut LinearProof) {
    move |statement, proof| {
        let (elements, facts) = stated(statement, proof);
        elements.remove(position);
        facts.remove(position);
    }
}

/// States a shift of the first equation, which has one term, as a further, greatest element.
fn append(shift: [i32; 2]) -> impl FnOnce(&mut LinearStatement, &mut LinearProof) {
    move |statement, proof| {
        let fact = polynomial(&[(&[0, 3 + shift[0], shift[1], 1], 1)]);
        let reason =
            Combination { steps: vec![Step(0, shift.to_vec(), integer(1), Vec::new())], multiplier: integer(1) };
        let number = statement.equations.len() + proof.lemmas.len();
        proof.lemmas.push(Lemma { fact: fact.clone(), reason });
        let (elements, facts) = stated(statement, proof);
        elements.push(fact);
        facts.push(number);
    }
}

#[test]
fn a_stated_element_dropped_changed_or_unproved() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    for position in 0..3 {
        genuine.refused("no stated element accounts for", remove(position));
        genuine.refused("it is not the fact that was derived", |statement, proof| {
            double(&mut stated(statement, proof).0[position].0[0].1)
        });
    }
    genuine.refused("there is not one fact for each stated element", |statement, proof| {
        stated(statement, proof).0.push(polynomial(&[(&[], 1)]));
    });
    genuine.refused("the evidence is for another kind of conclusion", |_, proof| {
        proof.evidence = Evidence::Reductions(Vec::new())
    });
}

#[test]
fn a_basis_that_is_not_reduced() {
    Genuine::new(GAP, &["basis"]).refused("another's leader divides its own", append([1, 0]));
    Genuine::new("u(n+1) + v(n) = 0\nv(n) = 0", &["basis"]).refused("its tail is reducible", |statement, proof| {
        let first = statement.equations[0].clone();
        let (elements, facts) = stated(statement, proof);
        (elements[1], facts[1]) = (first, 0);
    });
}

#[test]
fn missing_cones() {
    let genuine = Genuine::new(GAP, &["basis", "--form", "janet"]);
    // By ascending leader: (0, 2), (1, 2), (3, 0), (2, 2).
    for position in [1, 3] {
        genuine.refused("its leader lies in no cone", remove(position));
    }
    for (problem, claimed) in [(GAP, Form::Janet), ("u(x+2, y, z+1) = 0\nu(x, y+2, z) = 0", Form::JanetLike)] {
        Genuine::new(problem, &["basis"]).refused("its leader lies in no cone", |statement, _| {
            fields!(statement.conclusion, Conclusion::Basis { form });
            *form = claimed;
        });
    }
    let both_ways = Genuine::new(
        "shifts both\nu(x+2, y) + u(x-2, y) = u(x, y)\nu(x, y+1) = u(x, y)",
        &["basis", "--form", "janet"],
    );
    let mut copy = both_ways.clone();
    for position in 0..stated(&mut copy.statement, &mut copy.proof).0.len() {
        both_ways.refused("invalid: ", remove(position));
    }
}

#[test]
fn overlapping_or_needless_cones() {
    for form in ["janet", "janet-like"] {
        let genuine = Genuine::new(GAP, &["basis", "--form", form]);
        genuine.refused("leaders do not strictly ascend", |statement, proof| {
            let (elements, facts) = stated(statement, proof);
            elements.insert(0, elements[0].clone());
            facts.insert(0, facts[0]);
        });
        genuine.refused("the basis is not minimal", append([1, 0]));
        genuine.refused("the basis is not minimal", append([0, 1]));
    }
}

#[test]
fn wrong_cofactors_over_the_equations() {
    let genuine = Genuine::new(TWO_CURVES, &["basis", "--cofactors"]);
    genuine.refused("cofactors of element 3: the identity does not hold", |statement, _| {
        fields!(statement.conclusion, Conclusion::Basis { cofactors });
        double(&mut cofactors.as_mut().unwrap()[2].multiplier);
    });
    genuine.refused("there are not cofactors for each stated element", |statement, _| {
        fields!(statement.conclusion, Conclusion::Basis { cofactors });
        cofactors.as_mut().unwrap().pop();
    });
}

#[test]
fn a_missing_compatibility_condition() {
    let gradient = "variables x, y, z\nfunctions u\ngiven f, g, h\ndiff(u, x) = f\ndiff(u, y) = g\ndiff(u, z) = h";
    let genuine = Genuine::new(gradient, &["compatibility"]);
    for position in 0..3 {
        genuine.refused("no stated element accounts for", remove(position));
    }
    genuine.refused("a stated element holds a function that is not kept", |statement, proof| {
        let first = statement.equations[0].clone();
        let (elements, facts) = stated(statement, proof);
        elements.push(first);
        facts.push(0);
    });
}

#[test]
fn an_elimination_under_the_wrong_ranking() {
    let genuine = Genuine::new("functions v, u\nv(n+1) = u(n)", &["eliminate", "--keep", "u"]);
    let refused = |reason, functions: &[usize], other: Ranking| {
        genuine.refused(reason, |statement, _| {
            fields!(statement.conclusion, Conclusion::Elimination { kept, ranking });
            (*kept, *ranking) = (functions.to_vec(), other);
        });
    };
    refused("does not put the other functions above the kept ones", &[1], Ranking::Orderly);
    refused("does not put the other functions above the kept ones", &[1], Ranking::Lex);
    refused("does not put the other functions above the kept ones", &[0], Ranking::Elimination);
    refused("not unknown functions in ascending order", &[1, 0], Ranking::Elimination);
    refused("not unknown functions in ascending order", &[2], Ranking::Elimination);
    refused("the blocks are not a partition", &[1], Ranking::Blocks(vec![vec![0]]));
}
