//! Statements about a scheme for a system of PDEs, and their proofs. `docs/format/consistency.md` specifies them.

use super::*;

/// For one modified equation, its multiplier and its summands.
pub type ModifiedProof = (Coefficient, Vec<Summand>);
pub type WithLimit = (Polynomial, GridLimit);

stored!(
    pub struct ConsistencyStatement {
        pub pdes: System,
        pub ring: Ring,
        /// For each variable, the parameter that is its step.
        pub steps: Vec<usize>,
        pub scheme: System,
        /// An order, and for each equation a sum of quotients.
        pub modified: Option<(u16, Vec<Vec<Quotient>>)>,
        /// One for each component.
        pub assessments: Vec<Assessment>,
        pub decomposition: Option<Decomposition>,
    }

    pub struct Assessment {
        /// Whether the scheme is strongly consistent on the component, if that is decided.
        pub strong: Option<bool>,
        /// An order, and for each equation the monomials in the steps that bound its error up to that order.
        pub accuracy: Option<(u16, Vec<Vec<Vec<i64>>>)>,
    }

    pub struct ConsistencyProof {
        pub cover: Tree,
        /// For the scheme's equations, then its inequations.
        pub limits: Vec<GridLimit>,
        pub modified: Vec<ModifiedProof>,
        pub components: Vec<ComponentProof>,
        /// For each component, the proofs of `strong` and of `accuracy`.
        pub assessments: Vec<(Option<StrongProof>, Option<Generic>)>,
    }

    /// The lowest order in the steps, and what stands there, up to a coefficient.
    pub struct GridLimit(pub u16, pub Polynomial);

    /// Polynomials in a component's free terms, and a tree that holds on the component where none of them is zero.
    pub struct Generic(pub Vec<Polynomial>, pub Tree);

    /// For each element of a `Lift`, `leaders` counts the terms of its limit that rank above its leader.
    pub enum StrongProof {
        Lift { extra: Vec<WithLimit>, generic: Generic, leaders: Vec<usize>, relations: Vec<LiftedRelation> },
        Witness { factors: Vec<WithLimit>, generic: Generic, derivation: Tree },
    }

    /// Summands over the elements that add up to zero, their order, and how many terms of their limit rank above its head.
    pub struct LiftedRelation(pub Vec<Summand>, pub u16, pub usize);
);
