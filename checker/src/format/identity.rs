//! Statements about sequences, and their proofs. `docs/format/identities.md` specifies them.

use super::*;

/// For each index its least value in terms of the earlier ones, or none for all integers.
pub type Range = Vec<Option<Affine>>;
/// The values of the two sides at a counterexample.
pub type Sides = (Expr, Expr);

stored!(
    /// A constant plus a multiple of each index. The multiples have no trailing zeros.
    pub struct Affine(pub i64, pub Vec<i64>);

    pub enum Expr {
        Integer(Integer),
        Parameter(usize),
        Index(Affine),
        /// A sequence at an index.
        Term(usize, Affine),
        Sum(Vec<Expr>),
        /// Factors with their exponents; a negative one divides.
        Product(Vec<(Expr, i32)>),
        Power(Box<Expr>, Affine),
        Factorial(Affine),
        Binomial(Affine, Affine),
        /// A body and its two limits. In the body index 0 is the bound one, and the others move up by one.
        Fold(Fold, Box<Expr>, Affine, Affine),
        /// What an earlier step of the same derivation has shown.
        Entry(usize),
    }

    #[derive(Copy)]
    pub enum Fold {
        Sum,
        Product,
    }

    pub struct IdentityStatement {
        pub claims: Vec<Relation>,
        pub verdict: Verdict,
        pub equations: Vec<Relation>,
        pub sequences: Vec<Sequence>,
        pub parameters: Vec<String>,
    }

    pub struct Relation {
        pub left: Expr,
        /// The indices of the range, then a bound index for each depth of nesting.
        pub names: Vec<String>,
        pub range: Range,
        pub right: Expr,
    }

    pub struct Sequence {
        pub name: String,
        /// None for a sequence on all integers.
        pub start: Option<i64>,
        /// The given values, by ascending index.
        pub values: Vec<(i64, Expr)>,
    }

    pub enum Verdict {
        Proved,
        Refuted { claim: usize, point: Vec<i64> },
    }

    pub struct IdentityProof {
        /// For each sequence the rule that runs upwards, and perhaps one that runs downwards.
        pub rules: Vec<(Recursion, Option<Recursion>)>,
        pub sides: Option<Sides>,
        pub lemmas: Vec<Theorem>,
        /// Terms, sums and products without indices, each with its value, and after those that it needs.
        pub values: Vec<(Expr, Expr)>,
    }

    /// `a(n+offset) = formula` from `n = from` on, since `lead * (a(n+offset) - formula)` is a combination of equations.
    pub struct Recursion {
        pub from: i64,
        pub lead: Expr,
        pub offset: i64,
        pub formula: Expr,
        /// Equations by position, each with its cofactor.
        pub combination: Vec<(usize, Expr)>,
    }

    /// Facts that hold throughout a range. There is one case for each choice of signs of the unbounded indices.
    pub struct Theorem {
        pub cases: Vec<Argument>,
        pub facts: Vec<Fact>,
        pub range: Range,
    }

    /// An expression has a value, and that value has this sign.
    pub struct Fact(pub Expr, pub Sign);

    /// The bits of each are the signs that it allows: positive, zero and negative.
    #[derive(Copy)]
    pub enum Sign {
        Zero = 0b010,
        Positive = 0b100,
        Nonzero = 0b101,
        Nonnegative = 0b110,
        Any = 0b111,
    }

    /// Why facts hold when their indices are any natural numbers.
    ///
    /// An `Induction` has one base for each of the first values of the index, and a step for all later ones. In an `Order`
    /// the first index is at least the second, or it is less.
    pub enum Argument {
        Direct(Vec<Deduction>),
        Induction { step: Box<Argument>, bases: Vec<Argument>, index: usize },
        Order(usize, usize, Box<Argument>, Box<Argument>),
    }

    pub enum Deduction {
        /// A fact of an earlier theorem, counted over all of them, at these indices.
        Instance(usize, Vec<Affine>),
        /// A fact that is being proved, this many places before the induction's step.
        Hypothesis(usize, u32),
        /// A term, factorial, sum or product has this value, by one step of its definition.
        Unfold(Expr, Expr),
        /// A sum or product has this value, by taking off its first member.
        Peel(Expr, Expr),
        /// The first has the value of the second, since their difference is zero.
        Rewrite(Expr, Expr),
        /// An expression has the sign that its parts give it.
        Derive(Expr),
        /// An expression is zero, since this power of it is.
        Root(Expr, u16),
        /// The first is not zero, since its product with the second is not.
        Factor(Expr, Expr),
    }
);
