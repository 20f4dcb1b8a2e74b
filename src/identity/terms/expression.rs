//! Building and taking apart expressions.

use dashu_int::IBig;
use sigmacert_check::format::{Affine, Expr, Integer, Relation};

use super::affine::{Form, identity, index};
use crate::arithmetic::to_bigint;

pub(crate) fn integer(value: impl Into<IBig>) -> Expr {
    Expr::Integer(Integer(to_bigint(&value.into())))
}

/// A product without its factors 1.
pub(crate) fn product(factors: impl IntoIterator<Item = (Expr, i32)>) -> Expr {
    let one = integer(1);
    let mut factors: Vec<_> = factors.into_iter().filter(|(base, _)| *base != one).collect();
    match factors.as_slice() {
        [] => one,
        [(_, 1)] => factors.swap_remove(0).0,
        _ => Expr::Product(factors),
    }
}

pub(crate) fn quotient(above: Expr, below: Expr) -> Expr {
    product([(above, 1), (below, -1)])
}

pub(crate) fn negated(expr: Expr) -> Expr {
    match expr {
        Expr::Integer(Integer(value)) => Expr::Integer(Integer(-value)),
        Expr::Product(mut factors) => {
            match factors.first_mut() {
                Some((Expr::Integer(Integer(value)), 1)) => *value = -&*value,
                _ => factors.insert(0, (integer(-1), 1)),
            }
            Expr::Product(factors)
        }
        other => Expr::Product(vec![(integer(-1), 1), (other, 1)]),
    }
}

/// `left - right`, in the very form in which the checker asks for it.
pub(crate) fn difference(relation: &Relation) -> Expr {
    Expr::Sum(vec![relation.left.clone(), Expr::Product(vec![(integer(-1), 1), (relation.right.clone(), 1)])])
}

pub(crate) trait Tree: Sized {
    /// Replaces each index by its form in `point`.
    fn at(&self, point: &[Affine]) -> Self;
    /// Whether this or any part of it, the bodies of sums included, passes the test.
    fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool;
    /// The number of nodes.
    fn parts(&self) -> usize;
    fn holds_index(&self, position: usize) -> bool;
    /// The body of a sum or product at one value of its bound index.
    fn member(&self, value: &Affine, indices: usize) -> Self;
    /// The terms that occur, those of a sum or product at its upper limit, and whether each stands inside one.
    fn terms(&self, indices: usize) -> Vec<(usize, Affine, bool)>;
}

fn children(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Sum(parts) => parts.iter().collect(),
        Expr::Product(factors) => factors.iter().map(|(base, _)| base).collect(),
        Expr::Power(inner, _) | Expr::Fold(_, inner, ..) => vec![inner],
        _ => Vec::new(),
    }
}

impl Tree for Expr {
    fn at(&self, point: &[Affine]) -> Self {
        match self {
            Expr::Integer(_) | Expr::Parameter(_) | Expr::Entry(_) => self.clone(),
            Expr::Index(form) => Expr::Index(form.at(point)),
            Expr::Term(sequence, form) => Expr::Term(*sequence, form.at(point)),
            Expr::Factorial(form) => Expr::Factorial(form.at(point)),
            Expr::Binomial(top, bottom) => Expr::Binomial(top.at(point), bottom.at(point)),
            Expr::Power(base, exponent) => Expr::Power(Box::new(base.at(point)), exponent.at(point)),
            Expr::Sum(parts) => Expr::Sum(parts.iter().map(|part| part.at(point)).collect()),
            Expr::Product(factors) => Expr::Product(factors.iter().map(|(base, by)| (base.at(point), *by)).collect()),
            Expr::Fold(fold, body, low, high) => {
                let mut inner = vec![index(0)];
                inner.extend(point.iter().map(|form| Affine(form.0, [0].iter().chain(&form.1).copied().collect())));
                Expr::Fold(*fold, Box::new(body.at(&inner)), low.at(point), high.at(point))
            }
        }
    }

    fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self) || children(self).into_iter().any(|part| part.any(test))
    }

    fn parts(&self) -> usize {
        1 + children(self).into_iter().map(Self::parts).sum::<usize>()
    }

    fn holds_index(&self, position: usize) -> bool {
        let holds = |form: &Affine| form.multiple(position) != 0;
        match self {
            Expr::Index(form) | Expr::Term(_, form) | Expr::Factorial(form) => holds(form),
            Expr::Binomial(top, bottom) => holds(top) || holds(bottom),
            Expr::Power(base, exponent) => holds(exponent) || base.holds_index(position),
            Expr::Fold(_, body, low, high) => holds(low) || holds(high) || body.holds_index(position + 1),
            _ => children(self).into_iter().any(|part| part.holds_index(position)),
        }
    }

    fn member(&self, value: &Affine, indices: usize) -> Self {
        self.at(&[vec![value.clone()], identity(indices)].concat())
    }

    fn terms(&self, indices: usize) -> Vec<(usize, Affine, bool)> {
        match self {
            Expr::Term(sequence, form) => vec![(*sequence, form.clone(), false)],
            Expr::Fold(_, body, _, high) => {
                let inner = body.member(high, indices).terms(indices);
                inner.into_iter().map(|(sequence, form, _)| (sequence, form, true)).collect()
            }
            _ => children(self).into_iter().flat_map(|part| part.terms(indices)).collect(),
        }
    }
}
