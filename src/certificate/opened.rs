//! Reading a certificate back, once the checker has accepted it.

use ciborium::Value;
use sigmacert_check::format::{Proof, Statement};
use sigmacert_check::{Refusal, Verified};

/// A verified statement with its proof. All positions in either are known to be in range.
pub(crate) struct Opened {
    pub verified: Verified,
    pub proof: Proof,
}

impl Opened {
    pub fn check(bytes: &[u8]) -> Result<Self, Refusal> {
        let verified = sigmacert_check::check(bytes)?;
        // The checker has bounded the nesting.
        let items = ciborium::de::from_reader_with_recursion_limit(bytes, usize::MAX);
        let (.., proof, _, _): (String, u64, Statement, Proof, Value, Value) =
            items.map_err(|error| Refusal::Limit(format!("the proof cannot be read again: {error}")))?;
        Ok(Self { verified, proof })
    }
}
