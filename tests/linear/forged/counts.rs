//! Strengths, masters and comparisons.

use sigmacert_check::format::{Conclusion, Evidence, Node, Pattern, Proof, Ranking, Statement, Step};

use super::{Genuine, TWO_CURVES, double, fields, integer};
use crate::support::{assert_refused, open, solve};

const HEAT: &str = "variables x, t\ndiff(u, t) = diff(u, x, x)";

#[track_caller]
fn tree_refused(reason: &str, tree: &[Node]) {
    Genuine::new(HEAT, &["strength"]).refused(reason, |_, proof| {
        fields!(proof.evidence, Evidence::Count { trees });
        trees[0] = tree.to_vec();
    });
}

#[test]
fn a_wrong_box() {
    use Node::{In, Out, Split};
    tree_refused("node 2: a box that is counted meets the staircase", &[Split(0, 3), Out, In(0)]);
    tree_refused("node 3: a box that is not counted leaves its cone", &[Split(0, 1), Out, In(0)]);
    tree_refused("node 2: a box that is not counted leaves its cone", &[Split(0, 2), In(0), In(0)]);
    tree_refused("node 3: a box that is not counted leaves its cone", &[Split(0, 2), Out, In(1)]);
    tree_refused("it ends before every box is placed", &[Split(0, 2), Out]);
    tree_refused("it ends before every box is placed", &[]);
    tree_refused("no box is left for it", &[Split(0, 2), Out, In(0), Out]);
    tree_refused("a split does not divide its box", &[Split(0, 0), Out, Split(0, 2), Out, In(0)]);
    tree_refused("a split does not divide its box", &[Split(0, 2), Split(0, 2), Out, Out, In(0)]);
    tree_refused("a split does not divide its box", &[Split(3, 1)]);
    tree_refused("a shift beyond 2^24", &[Split(0, i32::MAX)]);
}

#[test]
fn a_function_left_uncounted() {
    let genuine = Genuine::new("functions u, v\nv(n) = 0", &["strength"]);
    genuine.refused("there is not one tree for each function", |_, proof| {
        fields!(proof.evidence, Evidence::Count { trees });
        trees.pop();
    });
    genuine.refused("tree 1: node 1: a box that is not counted leaves its cone", |_, proof| {
        fields!(proof.evidence, Evidence::Count { trees });
        trees[0] = vec![Node::In(0)];
    });
}

#[test]
fn another_polynomial_or_start() {
    let genuine = Genuine::new("diff(u, x, x, x) = 0", &["strength"]);
    genuine.refused("the stated polynomial is not that of the count", |statement, _| {
        fields!(statement.conclusion, Conclusion::Strength { binomial });
        double(binomial);
    });
    for wrong in [vec![1], vec![3], Vec::new()] {
        genuine.refused("the stated start of the polynomial is not that of the count", |statement, _| {
            fields!(statement.conclusion, Conclusion::Strength { from });
            *from = wrong;
        });
    }
}

#[test]
fn a_count_under_a_ranking_that_is_not_degree_compatible() {
    // The leaders stay the same, so nothing else is wrong.
    let genuine = Genuine::new("functions u, v\ndiff(u, x) = v", &["strength"]);
    for other in [Ranking::Lex, Ranking::Elimination, Ranking::Blocks(vec![vec![0], vec![1]])] {
        genuine.refused("the count's ranking is not degree-compatible", |_, proof| {
            fields!(proof.evidence, Evidence::Count { ranking });
            *ranking = other;
        });
    }
    for slots in [vec![0], vec![0, 0], vec![0, 2], vec![0, 1, 2]] {
        genuine.refused("the slots are not permuted", |_, proof| {
            fields!(proof.evidence, Evidence::Count { ranking });
            *ranking = Ranking::Permuted(slots);
        });
    }
    genuine.refused("a strength counts unknown functions only", |statement, _| {
        statement.ring.given.extend(statement.ring.functions.pop());
    });
}

#[test]
fn an_unsaturated_homogenisation() {
    // The leaders are u(x+1, y) and v(x+1, y) when x comes first, but the orders in y cancel to leave a lower relation.
    let problem = "variables x, y\nfunctions u, v, w\nshifts forward\nu(x+1, y) = w(x, y+1)\nv(x+1, y) = w(x, y+1)";
    let partitioned = Genuine::new(problem, &["strength", "--partition", "x;y"]);
    partitioned.refused("the S-pair of basis element 1 and basis element 2 is missing", |_, proof| {
        (proof.basis, proof.pairs) = (vec![0, 1], vec![Vec::new(), Vec::new()]);
        for (position, input) in proof.inputs.iter_mut().enumerate() {
            (input.steps, input.multiplier) = (vec![Step(position, vec![0, 0], integer(1), Vec::new())], integer(1));
        }
    });
    partitioned.refused("there is not one list of S-pairs for each order", |_, proof| drop(proof.pairs.pop()));

    // Lower in x, and so below the lcm, but of higher order in y.
    Genuine::new(TWO_CURVES, &["strength", "--partition", "x;y"]).refused(
        "it exceeds the lcm's order in a block",
        |statement, proof| {
            let in_x = |fact: usize| {
                let fact =
                    fact.checked_sub(2).map_or_else(|| &statement.equations[fact], |lemma| &proof.lemmas[lemma].fact);
                fact.0.iter().map(|(product, _)| product[1].abs()).max()
            };
            let lowest = (0..proof.basis.len()).min_by_key(|&position| in_x(proof.basis[position])).unwrap();
            let steps = [1, -1].map(|sign| Step(lowest, vec![0, 9], integer(sign), Vec::new()));
            proof.pairs[0]
                .iter_mut()
                .find(|pair| pair.right.is_none() && pair.left.1[0] != 0)
                .unwrap()
                .below
                .extend(steps);
        },
    );
}

#[test]
fn a_count_of_one_orders_leaders_alone() {
    let genuine =
        Genuine::new("variables x, y\nshifts forward\nu(x+1, y) = u(x, y+1)", &["strength", "--partition", "x;y"]);
    genuine.refused("a box that is not counted leaves its cone", |_, proof| {
        fields!(proof.evidence, Evidence::Count { trees });
        trees[0] = vec![Node::Split(0, 1), Node::Out, Node::In(0)];
    });
    for (blocks, reason) in [
        (vec![vec![0], vec![0]], "the blocks are not a partition"),
        (vec![vec![0]], "the blocks are not a partition"),
        (vec![vec![0, 1], Vec::new()], "a block is empty or out of order"),
        (vec![vec![1, 0]], "a block is empty or out of order"),
        (Vec::new(), "the partition has no block"),
    ] {
        genuine.refused(reason, |statement, _| {
            fields!(statement.conclusion, Conclusion::Strength { partition });
            *partition = Some(blocks);
        });
    }
}

#[test]
fn masters_of_other_leaders_or_patterns() {
    let genuine = Genuine::new(&format!("{TWO_CURVES}\nvanishes u(x, y+j) for j"), &["masters"]);
    genuine.refused("the stated leaders are not the basis's", |statement, _| {
        fields!(statement.conclusion, Conclusion::Masters { leaders });
        leaders.push(vec![0, 0, 0, 1]);
    });
    genuine.refused("the count is under another ranking", |statement, _| {
        fields!(statement.conclusion, Conclusion::Masters { ranking });
        *ranking = Ranking::Lex;
    });
    for (pattern, reason) in [
        (Pattern(0, vec![(0, false), (0, false)]), "a box that is not counted leaves its cone"),
        (Pattern(0, vec![(0, true), (0, true)]), "a box that is counted meets the staircase"),
        (Pattern(1, vec![(0, false), (0, true)]), "its function is undeclared"),
        (Pattern(0, vec![(0, false)]), "there is not one exponent for each variable"),
    ] {
        genuine.refused(reason, |statement, _| {
            fields!(statement.conclusion, Conclusion::Masters { vanishing });
            vanishing[0] = pattern;
        });
    }
}

#[test]
fn a_tree_for_an_inconsistent_system() {
    for command in ["masters", "strength"] {
        Genuine::new("u(n) = 1\nu(n) = 2", &[command]).refused(
            "an inconsistent system has nothing to count",
            |_, proof| {
                fields!(proof.evidence, Evidence::Count { trees });
                trees.push(vec![Node::Out]);
            },
        );
    }
}

#[test]
fn a_comparison_with_an_unproved_entry() {
    let genuine = open(&solve(HEAT, &["compare", "--scheme", "forward,symmetric"]).certificate);
    let other = Genuine::new(HEAT, &["basis"]);
    let refused = |reason, change: &dyn Fn(&mut Vec<_>, &mut Vec<_>)| {
        let mut forged = genuine.clone();
        let (Statement::Comparison(systems), Proof::Comparison(proofs)) = (&mut forged.statement, &mut forged.proof)
        else {
            panic!()
        };
        change(systems, proofs);
        assert_refused(&forged, reason);
    };
    refused("there is not one proof for each system", &|_, proofs| drop(proofs.pop()));
    refused("there is not one proof for each system", &|systems, proofs| (*systems, *proofs) = Default::default());
    refused("system 2: ", &|_, proofs| proofs[1] = proofs[0].clone());
    refused("system 2: it states no strength", &|systems, proofs| {
        (systems[1], proofs[1]) = (other.statement.clone(), other.proof.clone())
    });
    let mut mixed = genuine.clone();
    mixed.proof = Proof::Linear(other.proof.into());
    assert_refused(&mixed, "the proof is for another kind of statement");
}

#[test]
fn a_lower_step_is_bounded_by_its_leader_and_its_shortfall_together() {
    // The one S-pair stands at v(x+2, y+1). The leader of the equation for u falls short by 1 in y.
    let problem =
        "variables x, y; functions u, v, w; v(x+2, y) = 0; v(x+1, y+1) = 0; u(x+1, y) = u(x, y+1); w(x, y) = 0";
    let genuine = Genuine::new(&format!("shifts forward; {problem}"), &["strength", "--partition", "x;y"]);
    for (equation, steps) in [(2, 1), (3, 2)] {
        genuine.refused("it exceeds the lcm's order in a block", |statement, proof| {
            let facts: Vec<_> =
                statement.equations.iter().chain(proof.lemmas.iter().map(|lemma| &lemma.fact)).collect();
            let function = |fact: usize| facts[fact].0[0].0[0];
            let element = proof.basis.iter().position(|&fact| function(fact) == function(equation)).unwrap();
            let cancelling = [1, -1].map(|sign| Step(element, vec![0, steps], integer(sign), Vec::new()));
            proof.pairs[0][0].below.extend(cancelling);
        });
    }
}

#[test]
fn a_count_has_one_coordinate_for_each_variable_and_block() {
    let genuine =
        Genuine::new("variables x, y, z; functions u, v; u(x+1, y, z) = 0", &["strength", "--partition", "x;y,z"]);
    genuine.refused("a split does not divide its box", |_, proof| {
        fields!(proof.evidence, Evidence::Count { trees });
        trees[1] = vec![Node::Split(5, 1), Node::Out, Node::Out];
    });
}
