//! The independent checker of sigmacert certificates.
//!
//! [`check`] reads one certificate and either refuses it or returns the statement that it proves. It never searches:
//! it works out what a statement obliges, and multiplies, adds, shifts, differentiates and compares, exactly.
//!
//! # What is trusted
//!
//! The Rust compiler, the `num` crates, and these modules. `docs/certificate-format.md` gives the reason why each rule
//! is sound. A fault in `ciborium` or `serde` can change which statement is read, but the statement printed is built
//! from the data that was checked.
//!
//! | module | what it is trusted for |
//! | --- | --- |
//! | `format` | the types, their one encoding, the hashes |
//! | `algebra` | sums, products, shifts and derivatives of polynomials |
//! | `parallel` | leaving no item out |
//! | `kernel` | the rule `c*p = q1*T1(p1) + ... + qk*Tk(pk)` |
//! | `linear::ranking` | the rankings, known by name |
//! | `linear::basis`, `linear::completeness` | both inclusions, and the S-pairs that a basis owes |
//! | `linear::janet` | multiplicative variables, and that their cones cover |
//! | `linear::normal_form` | remainders, and the terms that boundary relations strike |
//! | `linear::staircase`, `linear::series` | the lattice count, and the polynomial it gives |
//! | `linear::assumptions` | the parameter values that a proof excludes |
//! | `nonlinear::terms`, `nonlinear::tree` | initials and products; cancelling inequations, and splitting into cases |
//! | `nonlinear::chain`, `nonlinear::decomposition` | what a component owes; that components cover, and are disjoint |
//! | `nonlinear::model`, `nonlinear::residues` | that a difference chain is irreducible and has a solution |
//! | `nonlinear::basis`, `nonlinear::strength` | the overlaps that a standard basis owes; the count outside cones |
//! | `identity::indices`, `identity::signs`, `identity::value`, `identity::scope` | the values and signs of expressions |
//! | `identity::definitions` | that a term has one value, which the equations force |
//! | `identity`, `identity::induction`, `identity::counterexample` | what a verdict owes, induction, and least failures |
//! | `consistency::grid`, `consistency::errors` | Taylor expansions and limits; errors and modified equations |
//! | `consistency`, `consistency::strong` | what a verdict owes: the relations of a flat lift, or a witness |
//! | `report`, each `wording`, `identity::formulas` | printing what was checked |

#![forbid(unsafe_code)]

mod algebra;
mod budget;
#[doc(hidden)]
pub mod command;
mod consistency;
#[doc(hidden)]
pub mod format;
mod identity;
mod kernel;
mod linear;
mod nonlinear;
#[doc(hidden)]
pub mod parallel;
mod refusal;
mod report;

use std::fmt;

use budget::Budget;
use format::{Certificate, Proof, Statement};
#[doc(hidden)]
pub use identity::Names;
pub use refusal::Refusal;
#[doc(hidden)]
pub use report::Json;
use report::Report;

/// A statement whose proof has been checked. Only [`check`] makes one. It displays as words and formulas.
#[derive(Debug)]
pub struct Verified {
    statement: Statement,
    report: Report,
    sha256: String,
}

/// Checks the bytes of a certificate.
///
/// ```
/// assert!(sigmacert_check::check(b"not a certificate").is_err());
/// ```
pub fn check(bytes: &[u8]) -> Result<Verified, Refusal> {
    let (Certificate { statement, proof }, sha256) = format::open(bytes)?;
    let budget = Budget::for_file(bytes.len());
    let report = match (&statement, &proof) {
        (Statement::Linear(system), Proof::Linear(proof)) => linear::verify(system, proof, &budget)?,
        (Statement::Comparison(systems), Proof::Comparison(proofs)) => linear::compare(systems, proofs, &budget)?,
        (Statement::Nonlinear(system), Proof::Nonlinear(proof)) => nonlinear::verify(system, proof, &budget)?,
        (Statement::Identity(claims), Proof::Identity(proof)) => identity::verify(claims, proof, &budget)?,
        (Statement::Consistency(scheme), Proof::Consistency(proof)) => consistency::verify(scheme, proof, &budget)?,
        _ => return Err(Refusal::invalid("the proof is for another kind of statement")),
    };
    Ok(Verified { statement, report, sha256 })
}

impl Verified {
    /// The SHA-256 of the statement, in hexadecimal. It does not depend on the proof.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }

    /// One line of JSON: `valid`, `sha256`, `statement` and the keys of the result.
    pub fn json(&self) -> String {
        Json::Object(self.fields()).to_string()
    }

    #[doc(hidden)]
    pub fn fields(&self) -> Vec<(String, Json)> {
        let mut fields = vec![
            ("valid".to_owned(), Json::Bool(true)),
            ("sha256".to_owned(), Json::text(&self.sha256)),
            ("statement".to_owned(), Json::text(self)),
        ];
        fields.extend(self.report.fields.iter().cloned());
        fields
    }

    #[doc(hidden)]
    pub fn field(&self, key: &str) -> Option<&Json> {
        self.report.fields.iter().find(|(own, _)| own == key).map(|(_, value)| value)
    }

    #[doc(hidden)]
    pub fn statement(&self) -> &Statement {
        &self.statement
    }
}

impl fmt::Display for Verified {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.report.lines.join("\n"))
    }
}
