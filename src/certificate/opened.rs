//! Reading a certificate back, once the checker has accepted it.

use sigmacert_check::format::{Proof, open};
use sigmacert_check::{Refusal, Verified};

/// A verified statement with its proof. All positions in either are known to be in range.
pub(crate) struct Opened {
    pub verified: Verified,
    pub proof: Proof,
}

impl Opened {
    pub fn check(bytes: &[u8]) -> Result<Self, Refusal> {
        let verified = sigmacert_check::check(bytes)?;
        Ok(Self { verified, proof: open(bytes)?.0.proof })
    }
}
