//! Affine forms in the indices, and substitution into expressions.

use num_integer::Integer as _;

use super::signs::Signs;
use crate::budget::{Budget, factor};
use crate::format::{Affine, Expr, Integer, Range, Relation};
use crate::refusal::{Checked, Refusal, require, within};

/// Bounds every number in an affine form.
const MAX_INDEX: u64 = 1 << 40;
pub(super) const MAX_INDICES: usize = 16;
/// The work charged for a node of an expression, which stands for its memory too.
pub(super) const NODE_WORK: usize = 32;

impl Affine {
    pub(super) fn constant(value: i64) -> Self {
        Self(value, Vec::new())
    }

    pub(super) fn index(position: usize) -> Self {
        Self(0, [vec![0; position], vec![1]].concat())
    }

    pub(super) fn identity(indices: usize) -> Vec<Self> {
        (0..indices).map(Self::index).collect()
    }

    /// `self + multiple * other`, in normal form. All arithmetic on indices is done here, so none overflows.
    pub(super) fn plus(&self, multiple: i64, other: &Self) -> Checked<Self> {
        let add = |own: Option<&i64>, added: Option<&i64>| {
            let sum = added.unwrap_or(&0).checked_mul(multiple).and_then(|part| part.checked_add(*own.unwrap_or(&0)));
            sum.filter(|sum| sum.unsigned_abs() <= MAX_INDEX * u64::from(factor()))
                .ok_or_else(|| Refusal::Limit("an index beyond 2^40".into()))
        };
        let positions = 0..self.1.len().max(other.1.len());
        let mut multiples = positions.map(|at| add(self.1.get(at), other.1.get(at))).collect::<Checked<Vec<_>>>()?;
        while multiples.pop_if(|last| *last == 0).is_some() {}
        Ok(Self(add(Some(&self.0), Some(&other.0))?, multiples))
    }

    pub(super) fn moved(&self, distance: i64) -> Checked<Self> {
        self.plus(distance, &Self::constant(1))
    }

    pub(super) fn at(&self, point: &[Self]) -> Checked<Self> {
        require(self.1.len() <= point.len(), "an index is not declared")?;
        let constant = Self::constant(0).moved(self.0)?;
        self.1.iter().zip(point).try_fold(constant, |sum, (&multiple, index)| sum.plus(multiple, index))
    }

    /// Its signs when the indices are natural numbers. It is never zero if the multiples' gcd misses the constant.
    pub(super) fn signs(&self) -> Signs {
        let add = |signs: Signs, multiple| signs.plus(Signs::of(multiple).times(Signs::NONNEGATIVE));
        let signs = self.1.iter().fold(Signs::of(&self.0), add);
        let stride = self.1.iter().fold(0, |stride: u64, multiple| stride.gcd(&multiple.unsigned_abs()));
        if self.0.unsigned_abs().is_multiple_of(stride) { signs } else { signs.and(Signs::NONZERO) }
    }

    /// Whether it is at least `least` for all natural indices.
    pub(super) fn at_least(&self, least: &Self) -> Checked<bool> {
        Ok(self.plus(-1, least)?.signs().implies(Signs::NONNEGATIVE))
    }
}

/// Checks that a point lies in a range for all natural indices.
pub(super) fn require_inside(range: &Range, point: &[Affine], reason: &str) -> Checked<()> {
    require(point.len() == range.len(), "there is not one value for each index")?;
    for (position, least) in range.iter().enumerate() {
        if let Some(least) = least {
            require(point[position].at_least(&least.at(&point[..position])?)?, reason)?;
        }
    }
    Ok(())
}

impl Expr {
    pub(super) fn minus(self, other: Self) -> Self {
        Self::Sum(vec![self, Self::Product(vec![(Self::Integer(Integer((-1).into())), 1), (other, 1)])])
    }

    /// Replaces each index by its form in `point`.
    pub(super) fn at(&self, point: &[Affine], budget: &Budget) -> Checked<Self> {
        within(point.len() <= 2 * MAX_INDICES, "sums nested too deeply")?;
        budget.spend(NODE_WORK * (1 + point.len()))?;
        let part = |part: &Self| part.at(point, budget);
        Ok(match self {
            Self::Integer(value) => budget.spend(value.0.iter_u32_digits().len()).map(|()| self.clone())?,
            Self::Parameter(_) => self.clone(),
            Self::Index(index) => Self::Index(index.at(point)?),
            Self::Term(sequence, index) => Self::Term(*sequence, index.at(point)?),
            Self::Sum(parts) => Self::Sum(parts.iter().map(part).collect::<Checked<_>>()?),
            Self::Product(parts) => {
                Self::Product(parts.iter().map(|(base, power)| Ok((part(base)?, *power))).collect::<Checked<_>>()?)
            }
            Self::Power(base, exponent) => Self::Power(Box::new(part(base)?), exponent.at(point)?),
            Self::Factorial(index) => Self::Factorial(index.at(point)?),
            Self::Binomial(top, bottom) => Self::Binomial(top.at(point)?, bottom.at(point)?),
            Self::Fold(fold, body, low, high) => {
                let lifted = point.iter().map(|index| Affine(index.0, [&[0], &index.1[..]].concat()));
                let inner: Vec<_> = [Affine::index(0)].into_iter().chain(lifted).collect();
                Self::Fold(*fold, Box::new(body.at(&inner, budget)?), low.at(point)?, high.at(point)?)
            }
            Self::Entry(_) => return Err(Refusal::invalid("an entry is used outside its derivation")),
        })
    }
}

impl Relation {
    pub(super) fn difference(&self) -> Expr {
        self.left.clone().minus(self.right.clone())
    }
}
