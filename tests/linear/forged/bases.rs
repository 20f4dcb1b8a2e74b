//! Both inclusions, and completeness.

use sigmacert_check::format::{Coefficient, Combination, Conclusion, Evidence, Lemma, Pair, Step};

use super::{Genuine, TWO_CURVES, double, fields, integer, monomial, polynomial};

fn step(position: usize, operator: &[i32], cofactor: i64) -> Step {
    Step(position, operator.to_vec(), integer(cofactor), Vec::new())
}

#[test]
fn a_changed_cofactor_anywhere() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    let proof = &genuine.proof;
    assert!(!proof.lemmas.is_empty() && proof.pairs[0].len() == 2);
    for (i, lemma) in proof.lemmas.iter().enumerate() {
        for j in 0..lemma.reason.steps.len() {
            let reason = format!("lemma {}: the identity does not hold", i + 1);
            genuine.refused(&reason, |_, proof| double(&mut proof.lemmas[i].reason.steps[j].2));
        }
    }
    for i in 0..2 {
        let reason = format!("input {}: the identity does not hold", i + 1);
        genuine.refused(&reason, |_, proof| double(&mut proof.inputs[i].steps[0].2));
        let reason = format!("S-pair {}: its steps do not sum to zero", i + 1);
        genuine.refused(&reason, |_, proof| double(&mut proof.pairs[0][i].left.2));
        genuine.refused(&reason, |_, proof| double(&mut proof.pairs[0][i].below[0].2));
    }
}

#[test]
fn a_zero_multiplier_or_cofactor() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    let nothing = || Combination { steps: Vec::new(), multiplier: Coefficient::default() };
    genuine.refused("the multiplier is zero", |_, proof| {
        proof.lemmas.push(Lemma { fact: polynomial(&[(&[], 1)]), reason: nothing() })
    });
    genuine.refused("input 2: the multiplier is zero", |_, proof| proof.inputs[1] = nothing());
    genuine.refused("S-pair 1: step 1: its cofactor is zero", |_, proof| {
        let pair = &mut proof.pairs[0][0];
        (pair.left.2, pair.right.as_mut().unwrap().2, pair.below) = Default::default();
    });
}

#[test]
fn a_lemma_that_uses_itself() {
    Genuine::new(TWO_CURVES, &["basis"]).refused("it uses a premise that is not available", |_, proof| {
        let reason = Combination { steps: vec![step(2 + proof.lemmas.len(), &[0, 0], 1)], multiplier: integer(1) };
        proof.lemmas.push(Lemma { fact: polynomial(&[(&[], 1)]), reason });
    });
}

#[test]
fn an_operator_that_passes_its_coefficient_by() {
    for problem in ["u(n+1) = n*u(n)", "diff(u, n) = n*u"] {
        Genuine::new(problem, &["basis"]).refused("the identity does not hold", |statement, proof| {
            let mut fact = statement.equations[0].clone();
            fact.0.iter_mut().for_each(|(product, _)| product[1] += 1);
            proof
                .lemmas
                .push(Lemma { fact, reason: Combination { steps: vec![step(0, &[1], 1)], multiplier: integer(1) } });
        });
    }
}

#[test]
fn a_backward_step_where_there_is_none() {
    for problem in ["u(n+1) = 0", "diff(u, n) = 0"] {
        Genuine::new(problem, &["basis"]).refused("a backward step, which the ring lacks", |_, proof| {
            let reason = Combination { steps: vec![step(0, &[-1], 1)], multiplier: integer(1) };
            proof.lemmas.push(Lemma { fact: polynomial(&[(&[0, 0, 1], 1)]), reason });
        });
    }
}

#[test]
fn a_cofactor_that_holds_a_term() {
    let genuine = Genuine::new("u(n+1) = 0", &["basis"]);
    genuine.refused("a cofactor holds a term", |_, proof| {
        let reason = Combination { steps: vec![Step(0, vec![0], integer(1), vec![0, 1, 1])], multiplier: integer(1) };
        proof.lemmas.push(Lemma { fact: polynomial(&[(&[0, 1, 2], 1)]), reason });
    });
    Genuine::new(TWO_CURVES, &["basis"]).refused("S-pair 1: step 1: a cofactor holds a term", |_, proof| {
        let Pair { left, below, right } = &mut proof.pairs[0][0];
        below.iter_mut().chain(right).chain([left]).for_each(|step| step.3 = vec![0, 0, 0, 1]);
    });
}

#[test]
fn a_dropped_basis_element() {
    // The equations alone generate the module, so only completeness is wanting.
    Genuine::new(TWO_CURVES, &["basis"]).refused(
        "the S-pair of basis element 1 and basis element 2 is missing",
        |statement, proof| {
            fields!(statement.conclusion, Conclusion::Basis { elements });
            *elements = vec![statement.equations[1].clone(), statement.equations[0].clone()];
            (proof.basis, proof.evidence, proof.pairs) = (vec![1, 0], Evidence::Elements(vec![1, 0]), vec![Vec::new()]);
            proof.inputs = [1, 0]
                .map(|position| Combination { steps: vec![step(position, &[0, 0], 1)], multiplier: integer(1) })
                .into();
        },
    );
    Genuine::new("u(n+1) = 0\nv(n+2) = 0", &["strength"]).refused(
        "it uses a premise that is not available",
        |_, proof| {
            proof.basis.pop();
        },
    );
}

#[test]
fn a_dropped_pair_at_any_position() {
    let coprime = "u(x+1, y) = u(x, y)\nu(x, y+1) = 2*u(x, y)";
    // All three pairs have one lcm, so each could excuse the others.
    let triangle = "u(x+1, y+1, z) = 0\nu(x+1, y, z+1) = 0\nu(x, y+1, z+1) = 0";
    for (problem, command) in [(TWO_CURVES, "basis"), (TWO_CURVES, "strength"), (coprime, "basis"), (triangle, "basis")]
    {
        let genuine = Genuine::new(problem, &[command]);
        assert!(!genuine.proof.pairs[0].is_empty());
        for position in 0..genuine.proof.pairs[0].len() {
            genuine.refused("is missing", |_, proof| drop(proof.pairs[0].remove(position)));
        }
        genuine.refused("not one list of S-pairs for each order", |_, proof| proof.pairs.clear());
    }
}

#[test]
fn a_dropped_pair_with_an_inverse() {
    let reason = "the S-pair of the inverse shift in n and basis element";
    Genuine::new("u(n+1) = 2*u(n)", &["strength"]).refused(reason, |_, proof| proof.pairs[0].clear());
}

#[test]
fn an_input_left_out() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    let extra = || polynomial(&[(&[0, 0, 0, 1], 1)]);
    genuine.refused("not every equation is written over the basis", |_, proof| drop(proof.inputs.pop()));
    Genuine::new("u(x+1, y) = 0", &["basis"]).refused("input 2: the identity does not hold", |statement, proof| {
        statement.equations.push(extra());
        proof.inputs.push(proof.inputs[0].clone());
    });
}

#[test]
fn a_representation_above_its_bound() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    genuine.refused("it is not below the lcm", |_, proof| {
        proof.pairs[0][0].below.extend([step(0, &[5, 5], 1), step(0, &[5, 5], -1)])
    });
    // At the bound, any S-polynomial would be its own representation.
    genuine.refused("lower step 1: it is not below the lcm", |_, proof| {
        let Pair { left, below, right } = &mut proof.pairs[0][0];
        *below = vec![left.clone(), right.clone().unwrap()];
        below.iter_mut().for_each(|step| step.2.0[0].1.0 *= -1);
    });
    genuine.refused("its head is not the lcm of the leaders", |_, proof| {
        let Pair { left, below, right } = &mut proof.pairs[0][0];
        below.iter_mut().chain(right).chain([left]).for_each(|step| step.1[0] += 1);
    });
}

#[test]
fn a_pair_with_the_wrong_sides() {
    let genuine = Genuine::new(TWO_CURVES, &["basis"]);
    let pair = |left, right| Pair { left, below: Vec::new(), right };
    genuine.refused("it pairs an element with itself", |_, proof| {
        proof.pairs[0].push(pair(step(0, &[0, 0], 1), Some(step(0, &[0, 0], -1))))
    });
    genuine.refused("its two heads differ", |_, proof| proof.pairs[0][0].right.as_mut().unwrap().1[1] += 1);
    genuine.refused("its one head undoes no shift", |_, proof| {
        let pair = &mut proof.pairs[0][0];
        pair.below.extend(pair.right.take());
    });
    let two = Genuine::new("u(n+1) = 0\nv(n+1) = 0", &["basis"]);
    two.refused("its two heads differ", |_, proof| {
        proof.pairs[0].push(pair(step(0, &[0], 1), Some(step(1, &[0], -1))))
    });
}

#[test]
fn a_basis_with_a_wrong_member() {
    Genuine::new(TWO_CURVES, &["basis"]).refused("basis element 4: it is no fact", |_, proof| proof.basis.push(99));
    Genuine::new("u(n) = u(n)", &["basis"]).refused("basis element 1: it is zero", |_, proof| proof.basis.push(0));
    let inconsistent = Genuine::new("u(n) = 1\nu(n) = 2", &["basis"]);
    inconsistent.refused("basis is not just a constant", |_, proof| proof.basis.push(0));
}

#[test]
fn side_conditions_that_are_too_weak() {
    let genuine = Genuine::new("variables n\nparameters a\n(a - 1)*u(n+1) = u(n)", &["basis"]);
    let refused = |reason, nonzero: Vec<Coefficient>, products: Vec<Vec<u16>>| {
        genuine.refused(reason, |_, proof| {
            proof.assumptions = Some(sigmacert_check::format::Assumptions { nonzero, products })
        });
    };
    refused("do not keep a cancelled or leading coefficient from vanishing", Vec::new(), Vec::new());
    refused("do not keep a cancelled or leading coefficient from vanishing", vec![monomial(&[0, 1], 1)], vec![vec![1]]);
    refused("it is zero, and would exclude every value", vec![Coefficient::default()], vec![vec![1]]);
    refused("it holds a variable", vec![monomial(&[1], 1)], vec![vec![1]]);
    refused("there is not one power for each assumption", vec![monomial(&[0, 1], 1)], vec![Vec::new()]);
    // Here the parameter is cancelled, and no longer shows in the basis.
    let cancelled = Genuine::new("parameters a\na*u(n+1) = a*u(n)", &["basis"]);
    cancelled.refused("do not keep a cancelled", |_, proof| proof.assumptions.as_mut().unwrap().products.clear());
}
