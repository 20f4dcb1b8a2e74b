//! Integers and polynomials as they are stored. Decoding admits only normal forms, so equal values compare equal.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Integer(pub BigInt);

/// The exponents of the symbols, without trailing zeros.
pub type Powers = Vec<u32>;

/// A polynomial in the symbols: nonzero monomials in ascending order of their powers.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Coefficient(pub Vec<(Powers, Integer)>);

/// A product of terms: for each, the function, its exponent for every variable, and its power. Empty means 1.
pub type Product = Vec<i32>;

/// A polynomial in the terms: nonzero summands in ascending order of their products.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Polynomial(pub Vec<(Product, Coefficient)>);

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_i64() {
            Some(small) => serializer.serialize_i64(small),
            None => serializer.serialize_bytes(&self.0.to_signed_bytes_be()),
        }
    }
}

impl Serialize for Coefficient {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.as_slice() {
            [] => serializer.serialize_i64(0),
            [(powers, constant)] if powers.is_empty() => constant.serialize(serializer),
            monomials => monomials.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let constant = Coefficient::deserialize(deserializer)?.into_integer();
        constant.map(Self).ok_or_else(|| Error::custom("expected an integer"))
    }
}

impl<'de> Deserialize<'de> for Coefficient {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(CoefficientVisitor)
    }
}

struct CoefficientVisitor;

impl<'de> Visitor<'de> for CoefficientVisitor {
    type Value = Coefficient;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an integer or a list of monomials")
    }

    fn visit_i64<E>(self, value: i64) -> Result<Coefficient, E> {
        Ok(Coefficient::integer(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Coefficient, E> {
        Ok(Coefficient::integer(value))
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Coefficient, E> {
        Ok(Coefficient::integer(BigInt::from_signed_bytes_be(bytes)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Coefficient, A::Error> {
        let mut monomials: Vec<(Powers, Integer)> = Vec::new();
        while let Some((powers, value)) = items.next_element::<(Powers, Integer)>()? {
            let ascending = monomials.last().is_none_or(|(last, _)| *last < powers);
            if !ascending || value.0.is_zero() || powers.last() == Some(&0) {
                return Err(Error::custom("a coefficient is not in normal form"));
            }
            monomials.push((powers, value));
        }
        Ok(Coefficient(monomials))
    }
}
