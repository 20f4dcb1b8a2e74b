//! Statements about linear systems, and their proofs.

use serde::{Deserialize, Serialize};

use super::{Coefficient, Combination, Lemma, Polynomial, Product, Ring, Step};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinearStatement {
    pub ring: Ring,
    pub equations: Vec<Polynomial>,
    pub conclusion: Conclusion,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Conclusion {
    /// The `cofactors`, if any, write each element over the equations.
    Basis {
        form: Form,
        ranking: Ranking,
        elements: Vec<Polynomial>,
        cofactors: Option<Vec<Combination>>,
    },
    /// The reduced basis of the consequences in the `kept` unknowns and the given functions.
    Elimination {
        kept: Vec<usize>,
        ranking: Ranking,
        elements: Vec<Polynomial>,
    },
    NormalForms {
        ranking: Ranking,
        vanishing: Vec<Pattern>,
        reductions: Vec<Reduction>,
    },
    /// The masters are the terms that are no shift of a leader and match no pattern.
    Masters {
        leaders: Vec<Product>,
        ranking: Ranking,
        vanishing: Vec<Pattern>,
    },
    /// Powers `i` in `binomial` stand for `binomial(r+i, i)`. No `partition` means one block.
    Strength {
        from: Vec<u32>,
        binomial: Coefficient,
        partition: Option<Vec<Vec<usize>>>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Form {
    Groebner,
    Janet,
    JanetLike,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ranking {
    Orderly,
    Elimination,
    Lex,
    Blocks(Vec<Vec<usize>>),
    /// Orderly, with the slots taken in this order.
    Permuted(Vec<usize>),
}

/// The terms of a function whose shift in each variable is the one given or, where flagged, at least that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pattern(pub usize, pub Vec<(i32, bool)>);

/// A sum of `numerator / denominator * product`.
pub type Expression = Vec<(Product, Coefficient, Coefficient)>;

/// `expression - result - struck` follows from the equations; the `cofactors`, if any, say how.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduction {
    pub result: Expression,
    pub struck: Expression,
    pub cofactors: Option<Combination>,
    pub expression: Expression,
}

/// Facts are numbered equations first, then lemmas. The steps of `pairs` and `inputs` refer to positions in `basis`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinearProof {
    /// The facts that form a Gröbner basis.
    pub basis: Vec<usize>,
    /// One list of S-pairs for each order: one in all, or one for each block of a partition.
    pub pairs: Vec<Vec<Pair>>,
    /// Each equation over the basis.
    pub inputs: Vec<Combination>,
    pub lemmas: Vec<Lemma>,
    pub evidence: Evidence,
    pub assumptions: Option<Assumptions>,
}

/// Steps that sum to zero. Without `right`, the partner of `left` is the relation between a shift and its inverse.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pair {
    pub left: Step,
    pub below: Vec<Step>,
    pub right: Option<Step>,
}

/// What a conclusion needs beyond the basis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Evidence {
    /// The fact that each stated element is.
    Elements(Vec<usize>),
    /// Each `expression - result - struck` over the facts.
    Reductions(Vec<Combination>),
    /// One tree for each unknown function, in preorder.
    Count { trees: Vec<Vec<Node>>, ranking: Ranking },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Node {
    /// The part where the coordinate is below the value comes next, then the rest.
    Split(usize, i32),
    /// The box lies in the cone at this position: the basis's leaders, then the patterns.
    In(usize),
    /// The box meets no cone.
    Out,
}

/// Polynomials in the parameters, and the products of their powers that the proof needs to be nonzero.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assumptions {
    pub nonzero: Vec<Coefficient>,
    pub products: Vec<Vec<u16>>,
}
