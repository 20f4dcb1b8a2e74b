//! Rational functions in lowest terms.

use std::ops::{Add, Mul, Neg};

use super::Poly;

/// The two parts have no common factor, and the denominator has a positive leading term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    numerator: Poly,
    denominator: Poly,
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Poly::one() }
    }
}

impl Fraction {
    /// The denominator is not zero.
    pub fn new(numerator: &Poly, denominator: &Poly) -> Self {
        debug_assert!(!denominator.is_zero());
        let common = numerator.gcd(denominator);
        Self::signed(numerator.exact_quotient(&common), denominator.exact_quotient(&common))
    }

    fn signed(numerator: Poly, denominator: Poly) -> Self {
        if denominator.is_negative() {
            Self { numerator: -numerator, denominator: -denominator }
        } else {
            Self { numerator, denominator }
        }
    }

    pub fn integer(value: impl Into<dashu_int::IBig>) -> Self {
        Poly::integer(value).into()
    }

    pub fn numerator(&self) -> &Poly {
        &self.numerator
    }

    pub fn denominator(&self) -> &Poly {
        &self.denominator
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn inverse(&self) -> Option<Self> {
        (!self.is_zero()).then(|| Self::signed(self.denominator.clone(), self.numerator.clone()))
    }

    pub fn shifted(&self, symbol: usize, distance: i64) -> Self {
        Self {
            numerator: self.numerator.shifted(symbol, distance),
            denominator: self.denominator.shifted(symbol, distance),
        }
    }

    pub fn derivative(&self, symbol: usize) -> Self {
        let (above, below) = (&self.numerator, &self.denominator);
        let numerator = &above.derivative(symbol) * below - above * &below.derivative(symbol);
        Self::new(&numerator, &(below * below))
    }
}

impl Neg for Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        Fraction { numerator: -self.numerator, denominator: self.denominator }
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: &Fraction) -> Fraction {
        let common = self.denominator.gcd(&other.denominator);
        let (left, right) = (self.denominator.exact_quotient(&common), other.denominator.exact_quotient(&common));
        // Only the common part of the denominators can cancel.
        let sum = Fraction::new(&(&self.numerator * &right + &other.numerator * &left), &common);
        if sum.is_zero() {
            return sum;
        }
        Fraction { numerator: sum.numerator, denominator: &(&left * &right) * &sum.denominator }
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: &Fraction) -> Fraction {
        let left = Fraction::new(&self.numerator, &other.denominator);
        let right = Fraction::new(&other.numerator, &self.denominator);
        Fraction { numerator: &left.numerator * &right.numerator, denominator: &left.denominator * &right.denominator }
    }
}
