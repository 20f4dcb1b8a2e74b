//! Integers that stay in a machine word for as long as they fit.

use std::borrow::Cow;

use dashu_base::{BitTest, DivRem, Gcd, Sign};
use dashu_int::IBig;

use super::probe::{self, Residue};
use super::scalar::Scalar;
use crate::arithmetic::{Poly, integer_gcd};

/// `Large` holds only what `Small` cannot, and `Small` never holds `i64::MIN`.
#[derive(Clone, PartialEq)]
pub(crate) enum Int {
    Small(i64),
    Large(Box<IBig>),
}

use Int::{Large, Small};

impl Default for Int {
    fn default() -> Self {
        Small(0)
    }
}

impl From<IBig> for Int {
    fn from(value: IBig) -> Self {
        i64::try_from(&value).ok().and_then(small).unwrap_or_else(|| Large(Box::new(value)))
    }
}

fn small(value: i64) -> Option<Int> {
    (value != i64::MIN).then_some(Small(value))
}

impl Int {
    fn big(&self) -> Cow<'_, IBig> {
        match self {
            Small(value) => Cow::Owned((*value).into()),
            Large(value) => Cow::Borrowed(value),
        }
    }

    fn add_big(&mut self, other: IBig) {
        match self {
            Small(own) => *self = (other + *own).into(),
            Large(own) => {
                **own += other;
                if let Some(fitting) = i64::try_from(&**own).ok().and_then(small) {
                    *self = fitting;
                }
            }
        }
    }

    fn gcd(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(a), Small(b)) => Small(a.unsigned_abs().gcd(b.unsigned_abs()) as i64),
            _ => integer_gcd(&self.big(), &other.big()).into(),
        }
    }

    fn quotient(&self, divisor: &Self) -> Self {
        match (self, divisor) {
            (Small(a), Small(b)) => Small(a / b),
            _ => (&*self.big() / &*divisor.big()).into(),
        }
    }
}

impl Scalar for Int {
    const FIRST_ALLOWANCE: usize = usize::MAX;

    fn from_poly(poly: &Poly) -> Self {
        poly.as_integer().expect("integers are chosen only for constant coefficients").into()
    }

    fn to_poly(&self) -> Poly {
        Poly::integer(self.big().into_owned())
    }

    fn one() -> Self {
        Small(1)
    }

    fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    fn is_one(&self) -> bool {
        matches!(self, Small(1))
    }

    fn is_negative(&self) -> bool {
        self.big().sign() == Sign::Negative
    }

    fn negate(&mut self) {
        match self {
            Small(value) => *value = -*value,
            Large(value) => **value = -std::mem::take(&mut **value),
        }
    }

    fn add(&mut self, other: Self) {
        self.add_product(&other, &Small(1));
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Small(0);
        product.add_product(self, other);
        product
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        if let (Small(sum), Small(a), Small(b)) = (&mut *self, left, right)
            && let Some(total) = a.checked_mul(*b).and_then(|product| sum.checked_add(product))
            && total != i64::MIN
        {
            *sum = total;
        } else {
            self.add_big(&*left.big() * &*right.big());
        }
    }

    fn coprime_parts(&self, other: &Self) -> (Self, Self) {
        // Once a row has been scaled, most leading coefficients divide it.
        let rest = if let (Small(a), Small(b)) = (self, other) {
            Small(a % b)
        } else {
            let (quotient, remainder) = (&*self.big()).div_rem(&*other.big());
            if remainder.is_zero() {
                return (quotient.into(), Small(1));
            }
            remainder.into()
        };
        let common = rest.gcd(other);
        (self.quotient(&common), other.quotient(&common))
    }

    fn remove_content(values: &mut [Self]) -> Self {
        let mut content = Small(0);
        for value in values.iter() {
            content = content.gcd(value);
            if content.is_one() {
                return content;
            }
        }
        values.iter_mut().for_each(|value| *value = value.quotient(&content));
        content
    }

    fn weight(&self) -> usize {
        if let Large(value) = self { 1 + value.bit_len() / 64 } else { 1 }
    }

    fn residue(&self) -> Residue {
        probe::of_integer(&self.big())
    }

    fn symbols(&self) -> u64 {
        0
    }

    fn shifted(&self, _: usize, _: i32) -> Self {
        self.clone()
    }

    fn derivative(&self, _: usize) -> Self {
        Small(0)
    }
}
