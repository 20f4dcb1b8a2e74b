//! The types that a certificate holds. They are public for the engine's sake: the stable interface is the byte format
//! of `docs/certificate-format.md`, not these types.
//!
//! Fields stand in the order of canonical CBOR keys: shorter names first, then alphabetically.

/// Declares types in the one encoding: a structure is a map of its fields, and an alternative has its name in snake case.
macro_rules! stored {
    ($($declaration:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        $declaration
    )*};
}

mod consistency;
mod envelope;
mod identity;
mod linear;
mod nonlinear;
mod polynomial;

use serde::{Deserialize, Serialize};
pub use {consistency::*, envelope::*, identity::*, linear::*, nonlinear::*, polynomial::*};

stored!(
    pub struct Certificate {
        pub statement: Statement,
        pub proof: Proof,
    }

    pub enum Statement {
        Linear(Box<LinearStatement>),
        /// Several strengths, to be ranked.
        Comparison(Vec<LinearStatement>),
        Nonlinear(Box<NonlinearStatement>),
        Identity(Box<IdentityStatement>),
        Consistency(Box<ConsistencyStatement>),
    }

    pub enum Proof {
        Linear(Box<LinearProof>),
        Comparison(Vec<LinearProof>),
        Nonlinear(Box<NonlinearProof>),
        Identity(Box<IdentityProof>),
        Consistency(Box<ConsistencyProof>),
    }

    /// The names of a statement. Symbols are numbered variables first, then parameters; functions unknown first.
    pub struct Ring {
        pub given: Vec<String>,
        pub functions: Vec<String>,
        pub variables: Vec<(String, Action)>,
        pub parameters: Vec<String>,
    }

    /// How operators act on one variable.
    #[derive(Copy)]
    pub enum Action {
        Forward,
        Both,
        Derivation,
    }

    /// A polynomial in the terms: nonzero summands in ascending order of their products.
    #[derive(Default)]
    pub struct Polynomial(pub Vec<(Product, Coefficient)>);

    /// One summand `q * T(p)`: the position of `p`, the exponents of `T`, and `q` as a coefficient times a product.
    pub struct Step(pub usize, pub Vec<i32>, pub Coefficient, pub Product);

    /// `multiplier * p` is the sum of the steps, for a `p` that the context supplies.
    pub struct Combination {
        pub steps: Vec<Step>,
        pub multiplier: Coefficient,
    }

    /// A new fact, and how it follows from earlier ones.
    pub struct Lemma {
        pub fact: Polynomial,
        pub reason: Combination,
    }
);
