//! Greatest common divisors. Cheap tests settle most of them; Zippel's algorithm does the rest.

use dashu_base::{Abs, Gcd};
use dashu_int::IBig;
use num_rational::BigRational;

use super::modular::gcd_degree_bounds;
use super::{Monomial, Poly, to_bigint, to_ibig};

const FEWEST_FOR_CONTENTS: usize = 8;

/// Not negative, and zero only if both are.
pub(crate) fn integer_gcd(left: &IBig, right: &IBig) -> IBig {
    if left.is_zero() { right.clone().abs() } else { left.gcd(right).into() }
}

/// The greatest single term that divides all the terms.
pub(super) fn common_term<'a>(mut terms: impl Iterator<Item = &'a (Monomial, IBig)>) -> Poly {
    let Some((first, value)) = terms.next() else { return Poly::ZERO };
    let (mut monomial, mut content) = (first.clone(), value.clone().abs());
    for (other, value) in terms {
        if !monomial.is_one() {
            monomial = monomial.gcd(other);
        } else if content.is_one() {
            break;
        }
        if !content.is_one() {
            content = integer_gcd(&content, value);
        }
    }
    Poly::term(monomial, content)
}

fn zippel(left: &Poly, right: &Poly) -> Poly {
    let symbols = left.degrees().len().max(right.degrees().len());
    let convert = |poly: &Poly| {
        let terms = poly.terms().iter().map(|(monomial, value)| {
            let powers: Vec<u32> = (0..symbols).map(|symbol| monomial.power(symbol)).collect();
            (polycore::Monomial::new(powers), BigRational::from_integer(to_bigint(value)))
        });
        polycore::Poly::new(terms.collect(), symbols, polycore::Order::Lex)
    };
    // The result has integer coefficients without content.
    let terms = zippel_gcd::zippel(&convert(left), &convert(right)).terms.into_iter();
    let convert_back = |(monomial, value): (polycore::Monomial, BigRational)| {
        (Monomial::from_powers(monomial.exps().iter().copied()), to_ibig(value.numer()))
    };
    Poly::from_terms(terms.map(convert_back).collect())
}

/// The gcd, up to sign, of two polynomials that no single term but 1 divides.
fn primitive_gcd(short: &Poly, long: &Poly) -> Poly {
    let bounds = gcd_degree_bounds(short, long);
    if bounds.iter().all(|&bound| bound == 0) {
        return Poly::one();
    }
    let absent = |symbol: usize| bounds.get(symbol).is_none_or(|&bound| bound == 0);
    let mut fewer_symbols = false;
    for (candidate, other) in [(short, long), (long, short)] {
        let degrees = candidate.degrees();
        if bounds.starts_with(&degrees) && other.divided_by(candidate).is_some() {
            return candidate.clone();
        }
        fewer_symbols |= degrees.iter().enumerate().any(|(symbol, &degree)| degree > 0 && absent(symbol));
    }
    if fewer_symbols {
        return common_content(short, long, absent);
    }
    // Most factors lack some symbol, and then show in its coefficients, which are far shorter.
    if long.terms().len() >= FEWEST_FOR_CONTENTS {
        for symbol in (0..bounds.len()).filter(|&symbol| !absent(symbol)) {
            let content = common_content(short, long, |other| other == symbol);
            if !content.is_one() {
                return &content * &short.exact_quotient(&content).gcd(&long.exact_quotient(&content));
            }
        }
    }
    zippel(short, long)
}

/// The gcd of all their coefficients as polynomials in the chosen symbols.
fn common_content(left: &Poly, right: &Poly, chosen: impl Fn(usize) -> bool) -> Poly {
    let mut parts: Vec<_> = [left, right].into_iter().flat_map(|poly| poly.coefficients_in(&chosen)).collect();
    parts.sort_by_key(|(_, part)| part.terms().len());
    let mut content = Poly::ZERO;
    for (_, part) in &parts {
        if content.is_zero() || part.divided_by(&content).is_none() {
            content = content.gcd(part);
        }
        if content.is_one() {
            break;
        }
    }
    content
}

impl Poly {
    /// The gcd over the integers, with a positive leading term.
    pub fn gcd(&self, other: &Poly) -> Poly {
        let (short, long) = if self.terms().len() <= other.terms().len() { (self, other) } else { (other, self) };
        if short.is_zero() || short == long {
            return long.clone().positive();
        }
        let common = common_term(short.terms().iter().chain(long.terms()));
        if short.terms().len() == 1 {
            return common;
        }
        let [short, long] = [short, long].map(|poly| poly.exact_quotient(&common_term(poly.terms().iter())));
        &primitive_gcd(&short, &long).positive() * &common
    }

    pub fn lcm(&self, other: &Poly) -> Poly {
        self * &other.exact_quotient(&self.gcd(other))
    }

    pub fn positive(self) -> Poly {
        if self.is_negative() { -self } else { self }
    }
}

/// Divides the polynomials by their gcd, and returns it; if all are zero, 1.
pub(crate) fn remove_content(polys: &mut [Poly]) -> Poly {
    let mut order: Vec<usize> = (0..polys.len()).filter(|&index| !polys[index].is_zero()).collect();
    order.sort_by_key(|&index| polys[index].terms().len());
    let Some(&shortest) = order.first() else { return Poly::one() };
    let mut content = polys[shortest].clone().positive();
    // The first guess is mostly right, and a division that succeeds is kept.
    let mut quotients: Vec<Poly> = Vec::new();
    for &index in &order {
        if content.is_one() {
            return content;
        }
        let quotient = polys[index].divided_by(&content).unwrap_or_else(|| {
            let smaller = content.gcd(&polys[index]);
            if !smaller.is_one() {
                let excess = content.exact_quotient(&smaller);
                quotients.iter_mut().for_each(|quotient| *quotient = &*quotient * &excess);
            }
            content = smaller;
            polys[index].exact_quotient(&content)
        });
        quotients.push(quotient);
    }
    if !content.is_one() {
        order.into_iter().zip(quotients).for_each(|(index, quotient)| polys[index] = quotient);
    }
    content
}
