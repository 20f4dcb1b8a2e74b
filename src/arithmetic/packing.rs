//! Keys for the monomials of one product or quotient: a single word where the degrees allow.

use std::hash::Hash;

use super::Monomial;

/// Keys that compare and multiply as the monomials do.
pub(super) trait Packing {
    type Key: Clone + Ord + Hash;

    fn pack(&self, monomial: &Monomial) -> Self::Key;
    fn unpack(&self, key: Self::Key) -> Monomial;
    fn times(left: &Self::Key, right: &Self::Key) -> Self::Key;
}

/// A monomial's position in the box of all monomials within given degrees.
pub(super) struct Radix {
    strides: Vec<u64>,
    pub volume: u64,
}

impl Radix {
    pub fn new(degrees: &[u32]) -> Option<Self> {
        let mut strides = vec![0; degrees.len()];
        let mut volume = 1_u64;
        for (stride, &degree) in strides.iter_mut().zip(degrees).rev() {
            *stride = volume;
            volume = volume.checked_mul(u64::from(degree) + 1)?;
        }
        Some(Self { strides, volume })
    }
}

impl Packing for Radix {
    type Key = u64;

    fn pack(&self, monomial: &Monomial) -> u64 {
        monomial.powers().zip(&self.strides).map(|(power, stride)| u64::from(power) * stride).sum()
    }

    fn unpack(&self, mut key: u64) -> Monomial {
        Monomial::from_powers(self.strides.iter().map(|stride| {
            let power = key / stride;
            key %= stride;
            power as u32
        }))
    }

    fn times(left: &u64, right: &u64) -> u64 {
        left + right
    }
}

/// For boxes too large for a word.
pub(super) struct Unpacked;

impl Packing for Unpacked {
    type Key = Monomial;

    fn pack(&self, monomial: &Monomial) -> Monomial {
        monomial.clone()
    }

    fn unpack(&self, key: Monomial) -> Monomial {
        key
    }

    fn times(left: &Monomial, right: &Monomial) -> Monomial {
        left.times(right)
    }
}
