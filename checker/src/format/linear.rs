//! Statements about linear systems, and their proofs.

use super::*;

/// A sum of `numerator / denominator * product`.
pub type Expression = Vec<(Product, Coefficient, Coefficient)>;

stored!(
    pub struct LinearStatement {
        pub ring: Ring,
        pub equations: Vec<Polynomial>,
        pub conclusion: Conclusion,
    }

    /// What is stated of the module of the equations.
    ///
    /// - `Basis`: the `cofactors`, if any, write each element over the equations.
    /// - `Elimination`: the reduced basis of the consequences in the `kept` unknowns and the given functions.
    /// - `Masters`: they are the terms that are no shift of a leader and match no pattern.
    /// - `Strength`: powers `i` in `binomial` stand for `binomial(r+i, i)`. No `partition` means one block.
    pub enum Conclusion {
        Basis { form: Form, ranking: Ranking, elements: Vec<Polynomial>, cofactors: Option<Vec<Combination>> },
        Elimination { kept: Vec<usize>, ranking: Ranking, elements: Vec<Polynomial> },
        NormalForms { ranking: Ranking, vanishing: Vec<Pattern>, reductions: Vec<Reduction> },
        Masters { leaders: Vec<Product>, ranking: Ranking, vanishing: Vec<Pattern> },
        Strength { from: Vec<u32>, binomial: Coefficient, partition: Option<Vec<Vec<usize>>> },
    }

    #[derive(Copy)]
    pub enum Form {
        Groebner,
        Janet,
        JanetLike,
    }

    pub enum Ranking {
        Orderly,
        Elimination,
        Lex,
        Blocks(Vec<Vec<usize>>),
        /// Orderly, with the slots taken in this order.
        Permuted(Vec<usize>),
    }

    /// The terms of a function whose shift in each variable is the one given or, where flagged, at least that.
    pub struct Pattern(pub usize, pub Vec<(i32, bool)>);

    /// `expression - result - struck` follows from the equations; the `cofactors`, if any, say how.
    pub struct Reduction {
        pub result: Expression,
        pub struck: Expression,
        pub cofactors: Option<Combination>,
        pub expression: Expression,
    }

    /// Facts are numbered equations first, then lemmas. The steps of `pairs` and `inputs` refer to positions in `basis`.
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
    pub struct Pair {
        pub left: Step,
        pub below: Vec<Step>,
        pub right: Option<Step>,
    }

    /// What a conclusion needs beyond the basis.
    pub enum Evidence {
        /// The fact that each stated element is.
        Elements(Vec<usize>),
        /// Each `expression - result - struck` over the facts.
        Reductions(Vec<Combination>),
        /// One tree for each unknown function, in preorder.
        Count { trees: Vec<Vec<Node>>, ranking: Ranking },
    }

    #[derive(Copy)]
    pub enum Node {
        /// The part where the coordinate is below the value comes next, then the rest.
        Split(usize, i32),
        /// The box lies in the cone at this position: the basis's leaders, then the patterns.
        In(usize),
        /// The box meets no cone.
        Out,
    }

    /// Polynomials in the parameters, and the products of their powers that the proof needs to be nonzero.
    pub struct Assumptions {
        pub nonzero: Vec<Coefficient>,
        pub products: Vec<Vec<u16>>,
    }
);
