//! Sparse polynomials over the integers: their representation and linear operations.

use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

use dashu_base::BitTest;
use dashu_int::IBig;
use num_bigint::BigInt;

use super::{MAX_DEGREE, Monomial};

/// Nonzero terms in descending order of their monomials.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Poly(Vec<(Monomial, IBig)>);

pub(crate) fn to_bigint(value: &IBig) -> BigInt {
    i128::try_from(value).map_or_else(|_| BigInt::from_signed_bytes_le(&value.to_le_bytes()), BigInt::from)
}

pub(crate) fn to_ibig(value: &BigInt) -> IBig {
    IBig::from_le_bytes(&value.to_signed_bytes_le())
}

impl Poly {
    pub const ZERO: Self = Self(Vec::new());

    pub fn one() -> Self {
        Self::integer(1)
    }

    pub fn integer(value: impl Into<IBig>) -> Self {
        Self::term(Monomial::default(), value.into())
    }

    pub fn symbol(symbol: usize) -> Self {
        Self::term(Monomial::default().with_power(symbol, 1), IBig::ONE)
    }

    pub fn term(monomial: Monomial, value: IBig) -> Self {
        Self(if value.is_zero() { Vec::new() } else { vec![(monomial, value)] })
    }

    /// The sum of terms that come in any order.
    pub fn from_terms(mut terms: Vec<(Monomial, IBig)>) -> Self {
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 += &next.1;
            }
            same
        });
        terms.retain(|(_, value)| !value.is_zero());
        Self(terms)
    }

    pub(super) fn from_sorted(terms: Vec<(Monomial, IBig)>) -> Self {
        debug_assert!(terms.is_sorted_by(|a, b| a.0 > b.0) && terms.iter().all(|term| !term.1.is_zero()));
        Self(terms)
    }

    pub fn terms(&self) -> &[(Monomial, IBig)] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        matches!(self.0.as_slice(), [(monomial, value)] if monomial.is_one() && value.is_one())
    }

    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|(monomial, _)| monomial.is_one())
    }

    pub fn as_integer(&self) -> Option<IBig> {
        self.is_constant().then(|| self.0.first().map_or(IBig::ZERO, |(_, value)| value.clone()))
    }

    /// Whether the polynomial is printed with a leading minus: by its greatest term of highest total degree.
    pub fn is_negative(&self) -> bool {
        let leading = self.0.iter().rev().max_by_key(|(monomial, _)| monomial.powers().sum::<u32>());
        leading.is_some_and(|(_, value)| *value < IBig::ZERO)
    }

    pub fn degree(&self, symbol: usize) -> u32 {
        self.0.iter().map(|(monomial, _)| monomial.power(symbol)).max().unwrap_or(0)
    }

    /// The degree in each symbol, up to the last that occurs.
    pub fn degrees(&self) -> Vec<u32> {
        let mut lcm = Monomial::default();
        self.0.iter().for_each(|(monomial, _)| lcm.include(monomial));
        lcm.powers().collect()
    }

    /// The length of the longest integer, in bits.
    pub fn bits(&self) -> usize {
        self.0.iter().map(|(_, value)| value.bit_len()).max().unwrap_or(0)
    }

    pub fn times_term(&self, monomial: &Monomial, value: &IBig) -> Self {
        if value.is_zero() {
            return Self::ZERO;
        }
        Self(self.0.iter().map(|(own, coefficient)| (own.times(monomial), coefficient * value)).collect())
    }

    /// The coefficients as a polynomial in the chosen symbols, each with its monomial in them, greatest first.
    pub fn coefficients_in(&self, chosen: impl Fn(usize) -> bool) -> Vec<(Monomial, Self)> {
        let mask = Monomial::from_powers((0..self.degrees().len()).map(|s| if chosen(s) { MAX_DEGREE } else { 0 }));
        let mut groups = std::collections::BTreeMap::<_, Self>::new();
        for (monomial, value) in &self.0 {
            let (inside, outside) = monomial.split(&mask);
            groups.entry(inside).or_default().0.push((outside, value.clone()));
        }
        groups.into_iter().rev().collect()
    }

    pub fn derivative(&self, symbol: usize) -> Self {
        let lowered = self.0.iter().filter_map(|(monomial, value)| {
            let power = monomial.power(symbol);
            (power > 0).then(|| (monomial.with_power(symbol, power - 1), value * power))
        });
        Self(lowered.collect())
    }

    /// Replaces `symbol` by `symbol + distance`.
    pub fn shifted(&self, symbol: usize, distance: i64) -> Self {
        if distance == 0 || self.degree(symbol) == 0 {
            return self.clone();
        }
        let split = |(monomial, value): &(Monomial, IBig)| {
            (monomial.with_power(symbol, 0), monomial.power(symbol) as usize, value.clone())
        };
        let mut parts: Vec<_> = self.0.iter().map(split).collect();
        parts.sort_by(|a, b| b.0.cmp(&a.0));
        let mut terms = Vec::new();
        for line in parts.chunk_by_mut(|a, b| a.0 == b.0) {
            // The sort is stable, so the highest power comes first. The shift is Horner's rule, repeated.
            let degree = line[0].1;
            let mut dense = vec![IBig::ZERO; degree + 1];
            line.iter_mut().for_each(|(_, power, value)| dense[*power] = std::mem::take(value));
            for done in 0..degree {
                for power in (done..degree).rev() {
                    let carried = &dense[power + 1] * distance;
                    dense[power] += carried;
                }
            }
            terms.extend((0..).zip(dense).map(|(power, value)| (line[0].0.with_power(symbol, power), value)));
        }
        Self::from_terms(terms)
    }

    fn merged(self, other: impl ExactSizeIterator<Item = (Monomial, IBig)>) -> Self {
        let mut sum = Vec::with_capacity(self.0.len() + other.len());
        let (mut left, mut right) = (self.0.into_iter().peekable(), other.peekable());
        while let (Some(a), Some(b)) = (left.peek_mut(), right.peek()) {
            match a.0.cmp(&b.0) {
                Ordering::Greater => sum.extend(left.next()),
                Ordering::Less => sum.extend(right.next()),
                Ordering::Equal => {
                    a.1 += &b.1;
                    sum.extend(left.next().filter(|(_, value)| !value.is_zero()));
                    right.next();
                }
            }
        }
        sum.extend(left.chain(right));
        Self(sum)
    }
}

impl Neg for Poly {
    type Output = Poly;

    fn neg(mut self) -> Poly {
        self.0.iter_mut().for_each(|(_, value)| *value = -std::mem::take(value));
        self
    }
}

impl Add for Poly {
    type Output = Poly;

    fn add(self, other: Poly) -> Poly {
        if self.is_zero() { other } else { self.merged(other.0.into_iter()) }
    }
}

impl Sub for Poly {
    type Output = Poly;

    fn sub(self, other: Poly) -> Poly {
        self.merged(other.0.into_iter().map(|(monomial, value)| (monomial, -value)))
    }
}
