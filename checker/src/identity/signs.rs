//! Signs in the field of the parameters, which is ordered by taking each to be infinitely greater than the next, and
//! the last to be greater than every number.

use super::*;

/// The signs that a value may have, with the bits of [`Sign`].
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Signs(u8);

impl Signs {
    pub const ZERO: Self = Self(0b010);
    pub const POSITIVE: Self = Self(0b100);
    pub const NONZERO: Self = Self(0b101);
    pub const NONNEGATIVE: Self = Self(0b110);
    pub const ANY: Self = Self(0b111);

    pub fn named(sign: Sign) -> Self {
        Self(sign as u8)
    }

    pub fn of<T: Ord + Default>(number: &T) -> Self {
        Self(1 << (number.cmp(&T::default()) as i8 + 1))
    }

    pub fn implies(self, other: Self) -> bool {
        self.and(other) == self
    }

    /// What is left when both hold.
    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The numbers from -2 to 2 give every sign that a sum or a product can have.
    fn combine(self, other: Self, operation: impl Fn(i32, i32) -> i32) -> Self {
        let samples = |signs: Self| (-2..=2).filter(move |sample| Self::of(sample).implies(signs));
        let pairs = samples(self).flat_map(|left| samples(other).map(move |right| (left, right)));
        Self(pairs.fold(0, |signs, (left, right)| signs | Self::of(&operation(left, right)).0))
    }

    pub fn plus(self, other: Self) -> Self {
        self.combine(other, |left, right| left + right)
    }

    pub fn times(self, other: Self) -> Self {
        self.combine(other, |left, right| left * right)
    }
}
