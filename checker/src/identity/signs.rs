//! Signs in the field of the parameters, which is ordered by taking each to be infinitely greater than the next, and
//! the last to be greater than every number.

use std::cmp::Ordering;

use crate::format::Sign;

/// The signs that a value may have.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Signs(u8);

impl Signs {
    const NEGATIVE: Self = Self(1);
    pub const ZERO: Self = Self(2);
    pub const POSITIVE: Self = Self(4);
    pub const NONZERO: Self = Self(5);
    pub const NONNEGATIVE: Self = Self(6);
    pub const ANY: Self = Self(7);

    pub fn named(sign: Sign) -> Self {
        match sign {
            Sign::Zero => Self::ZERO,
            Sign::Positive => Self::POSITIVE,
            Sign::Nonnegative => Self::NONNEGATIVE,
            Sign::Nonzero => Self::NONZERO,
            Sign::Any => Self::ANY,
        }
    }

    pub fn of<T: Ord + Default>(number: &T) -> Self {
        match number.cmp(&T::default()) {
            Ordering::Less => Self::NEGATIVE,
            Ordering::Equal => Self::ZERO,
            Ordering::Greater => Self::POSITIVE,
        }
    }

    pub fn implies(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    /// What is left when both hold.
    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    fn each(self) -> impl Iterator<Item = Self> {
        [Self::NEGATIVE, Self::ZERO, Self::POSITIVE].into_iter().filter(move |sign| sign.implies(self))
    }

    fn combine(self, other: Self, table: impl Fn(Self, Self) -> Self) -> Self {
        let pairs = self.each().flat_map(|left| other.each().map(move |right| (left, right)));
        Self(pairs.fold(0, |signs, (left, right)| signs | table(left, right).0))
    }

    pub fn plus(self, other: Self) -> Self {
        self.combine(other, |left, right| match (left, right) {
            (Self::ZERO, sign) | (sign, Self::ZERO) => sign,
            _ if left == right => left,
            _ => Self::ANY,
        })
    }

    pub fn times(self, other: Self) -> Self {
        self.combine(other, |left, right| match (left, right) {
            (Self::ZERO, _) | (_, Self::ZERO) => Self::ZERO,
            _ if left == right => Self::POSITIVE,
            _ => Self::NEGATIVE,
        })
    }

    pub fn power(self, exponent: u64) -> Self {
        match exponent {
            0 => Self::POSITIVE,
            _ if exponent.is_multiple_of(2) => self.times(self).and(Self::NONNEGATIVE),
            _ => self,
        }
    }
}
