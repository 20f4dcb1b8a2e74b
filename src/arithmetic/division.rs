//! Exact division of polynomials.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use dashu_base::DivRem;
use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::packing::{Packing, Radix, Unpacked};
use super::{Monomial, Poly};

fn term_quotient((monomial, value): (&Monomial, &IBig), divisor: &(Monomial, IBig)) -> Option<(Monomial, IBig)> {
    let monomial = monomial.divided_by(&divisor.0)?;
    let (quotient, remainder) = value.div_rem(&divisor.1);
    remainder.is_zero().then_some((monomial, quotient))
}

/// A quotient's term must divide `bound`, which keeps every product within the packing's degrees.
fn divide<P: Packing>(packing: &P, dividend: &Poly, divisor: &Poly, bound: &Monomial) -> Option<Poly> {
    let (leading, tail) = divisor.terms().split_first()?;
    let tail: Vec<_> = tail.iter().map(|(monomial, value)| (packing.pack(monomial), -value)).collect();
    let mut unread = dividend.terms().iter().map(|(monomial, value)| (packing.pack(monomial), value)).peekable();
    // Only what has been subtracted waits here, so the table and the queue stay small.
    let (mut remainder, mut queue) = (FxHashMap::<P::Key, IBig>::default(), BinaryHeap::<P::Key>::new());
    let mut quotient = Vec::new();
    while let Some(key) = unread.peek().map(|(key, _)| key).max(queue.peek()).cloned() {
        let mut value = remainder.remove(&key).inspect(|_| drop(queue.pop())).unwrap_or_default();
        if let Some((_, own)) = unread.next_if(|(own, _)| *own == key) {
            value += own;
        }
        if value.is_zero() {
            continue;
        }
        let (monomial, factor) = term_quotient((&packing.unpack(key), &value), leading)?;
        bound.divided_by(&monomial)?;
        let packed = packing.pack(&monomial);
        for (other, coefficient) in &tail {
            match remainder.entry(P::times(&packed, other)) {
                Entry::Occupied(mut entry) => *entry.get_mut() += &factor * coefficient,
                Entry::Vacant(entry) => {
                    queue.push(entry.key().clone());
                    entry.insert(&factor * coefficient);
                }
            }
        }
        quotient.push((monomial, factor));
    }
    Some(Poly::from_sorted(quotient))
}

impl Poly {
    /// The quotient over the integers, if there is one.
    pub fn divided_by(&self, divisor: &Poly) -> Option<Poly> {
        let least = divisor.terms().last()?;
        let Some((monomial, value)) = self.terms().last() else { return Some(Poly::ZERO) };
        term_quotient((monomial, value), least)?;
        if divisor.terms().len() == 1 {
            let terms = self.terms().iter().map(|(monomial, value)| term_quotient((monomial, value), least));
            return terms.collect::<Option<_>>().map(Poly::from_sorted);
        }
        let degrees = self.degrees();
        let bound =
            Monomial::from_powers(degrees.iter().copied()).divided_by(&Monomial::from_powers(divisor.degrees()))?;
        match Radix::new(&degrees) {
            Some(radix) => divide(&radix, self, divisor, &bound),
            None => divide(&Unpacked, self, divisor, &bound),
        }
    }

    /// The quotient by a known divisor.
    pub fn exact_quotient(&self, divisor: &Poly) -> Poly {
        if divisor.is_one() { self.clone() } else { self.divided_by(divisor).expect("the divisor divides") }
    }
}
