//! Taylor expansion on a grid, and continuous limits. The order of a monomial is its degree in the steps.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;

use crate::algebra::{PolynomialSum, power_of};
use crate::budget::max_monomials;
use crate::format::{Coefficient, GridLimit, Polynomial};
use crate::kernel::Kernel;
use crate::nonlinear::terms::constant;
use crate::refusal::{Checked, require, within};

pub(super) struct Grid<'a> {
    pub smooth: Kernel<'a>,
    /// The same names, with every variable shifted both ways.
    pub discrete: Kernel<'a>,
    /// For each variable, the symbol of its step.
    pub steps: Vec<usize>,
    pub distinct: BTreeSet<usize>,
}

/// Keeps the monomials whose powers pass the test.
pub(super) fn part(polynomial: &Polynomial, keeps: impl Fn(&[u32]) -> bool) -> Polynomial {
    let kept = |own: &Coefficient| Coefficient(own.0.iter().filter(|(powers, _)| keeps(powers)).cloned().collect());
    let summands = polynomial.0.iter().map(|(product, coefficient)| (product.clone(), kept(coefficient)));
    Polynomial(summands.filter(|(_, coefficient)| !coefficient.is_zero()).collect())
}

impl Grid<'_> {
    /// The powers of the distinct steps.
    pub fn grade(&self, powers: &[u32]) -> Vec<i64> {
        self.distinct.iter().map(|&step| power_of(powers, step).into()).collect()
    }

    pub fn grades(&self, polynomial: &Polynomial) -> BTreeSet<Vec<i64>> {
        polynomial.0.iter().flat_map(|(_, own)| &own.0).map(|(powers, _)| self.grade(powers)).collect()
    }

    /// The least order of a monomial. That of zero is beyond every sum of others.
    pub fn valuation(&self, polynomial: &Polynomial) -> i64 {
        self.grades(polynomial).iter().map(|grade| grade.iter().sum()).min().unwrap_or(1 << 60)
    }

    /// Replaces each variable by its step times itself, so that a shift by 1 is one by the step.
    pub fn indexed(&self, polynomial: &Polynomial) -> Checked<Polynomial> {
        self.discrete.ring.admit(polynomial)?;
        let (mut result, budget) = (polynomial.clone(), self.discrete.budget);
        for (_, coefficient) in &mut result.0 {
            for (variable, &step) in self.steps.iter().enumerate() {
                let image = |k| Coefficient::power(variable, k, 1).times(&Coefficient::power(step, k, 1), budget);
                *coefficient = coefficient.map_powers(variable, budget, image)?;
            }
        }
        self.discrete.ring.admit(&result).map(|()| result)
    }

    /// `order!` times the Taylor series of an admitted difference polynomial, up to that order.
    pub fn expand(&self, polynomial: &Polynomial, order: i64) -> Checked<Polynomial> {
        within(order <= 256, "an expansion beyond the order 256")?;
        let (Kernel { ring, budget }, mut sum) = (self.smooth, PolynomialSum::default());
        for summand @ (product, _) in &polynomial.0 {
            let coefficient = Polynomial(vec![(Vec::new(), summand.1.clone())]);
            let room = order - self.valuation(&coefficient);
            // By the order used, the finished factors, and the factor under way.
            let mut series = BTreeMap::from([((0, Vec::new(), Vec::new()), (1..=order).product::<BigInt>())]);
            let factors = self.smooth.powers(product).flat_map(|(term, power)| (0..power).map(move |_| term));
            for (slot, &entry) in factors.flat_map(|term| term.iter().enumerate()) {
                for ((used, done, open), mut weight) in std::mem::take(&mut series) {
                    // The first slot of a term is its function, and each other a shift, which gives `(entry*D)^k/k!`.
                    for k in (0..).take_while(|&k| used + i64::from(k) <= room && (k == 0 || slot > 0 && entry != 0)) {
                        budget.spend(32 + done.len())?;
                        let (mut done, mut open) =
                            (done.clone(), [&open[..], &[if slot == 0 { entry } else { k }]].concat());
                        if slot == self.steps.len() {
                            done = ring.multiply(&done, &[std::mem::take(&mut open), vec![1]].concat());
                        }
                        *series.entry((used + i64::from(k), done, open)).or_default() += &weight;
                        weight = weight * entry / (k + 1);
                    }
                    within(series.len() <= max_monomials() >> 3, "an expansion of too many monomials")?;
                }
            }
            for ((used, product, _), weight) in series {
                let mut powers = vec![0; ring.symbol_names().count()];
                for (term, power) in self.smooth.powers(&product) {
                    self.steps.iter().zip(&term[1..]).for_each(|(&step, k)| powers[step] += (k * power).unsigned_abs());
                }
                for (_, low) in part(&coefficient, |own| used + self.grade(own).iter().sum::<i64>() <= order).0 {
                    sum.add(&low, &Coefficient::monomial(powers.clone(), weight.clone()), &product, budget)?;
                }
            }
        }
        Ok(sum.finish())
    }

    /// Whether neither is zero, and they differ by a coefficient.
    pub fn proportional(&self, left: &Polynomial, right: &Polynomial) -> Checked<bool> {
        let (Some((_, a)), Some((_, b))) = (left.0.first(), right.0.first()) else { return Ok(false) };
        Ok(self.smooth.times(&constant(b.clone()), left)? == self.smooth.times(&constant(a.clone()), right)?)
    }

    /// Admits both, and checks that the one has the other as its limit. Returns the expansion.
    pub fn limit(&self, polynomial: &Polynomial, GridLimit(order, limit): &GridLimit) -> Checked<Polynomial> {
        self.discrete.ring.admit(polynomial)?;
        self.smooth.ring.admit(limit)?;
        let lowest = self.expand(polynomial, (*order).into())?;
        require(self.valuation(&lowest) == i64::from(*order), "its expansion does not start at the stated order")?;
        require(self.proportional(&lowest, limit)?, "its limit is not the stated one").map(|()| lowest)
    }
}
