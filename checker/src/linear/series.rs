//! The generating series of the lattice points in disjoint boxes, by their order, and the polynomial that it gives.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::One;

use super::staircase::{Interval, Region};
use crate::algebra::{CoefficientSum, power_of};
use crate::budget::{Budget, MAX_VARIABLES};
use crate::format::Coefficient;
use crate::refusal::Checked;
use crate::report::notation::{expansion, power};

/// `numerator` over the product of all `(1 - t_j)^poles[j]`. Symbol `j` of the numerator is `t_j`.
pub(crate) struct Series {
    pub numerator: Coefficient,
    pub poles: Vec<u32>,
}

/// `1 - t` times the sum of `t^|k|` over the interval.
fn interval_numerator(block: usize, (low, high): Interval, budget: &Budget) -> Checked<Coefficient> {
    let mut ends = Vec::new();
    if high >= 0 {
        ends.push((low.max(0).unsigned_abs(), 1));
        ends.extend((high != i32::MAX).then(|| (high.unsigned_abs() + 1, -1)));
    }
    if low < 0 {
        ends.push((high.min(-1).unsigned_abs(), 1));
        ends.extend((low != i32::MIN).then(|| (low.unsigned_abs() + 1, -1)));
    }
    let add = |sum: Coefficient, (end, sign)| sum.plus(&Coefficient::power(block, end, sign), budget);
    ends.into_iter().try_fold(Coefficient::default(), add)
}

impl Series {
    /// `blocks` says, for each coordinate, to which of the `count` orders it adds.
    pub fn of_boxes(boxes: &[Vec<Region>], blocks: &[usize], count: usize, budget: &Budget) -> Checked<Self> {
        // Boxes that differ only by a permutation within blocks have the same series.
        let mut shapes = BTreeMap::<_, usize>::new();
        for region in boxes.iter().flatten() {
            let mut shape: Vec<_> = blocks.iter().copied().zip(region.iter().copied()).collect();
            shape.sort_unstable();
            *shapes.entry(shape).or_default() += 1;
        }
        let mut numerator = CoefficientSum::default();
        for (shape, copies) in shapes {
            let mut series = Coefficient::integer(1);
            for (block, interval) in shape {
                series = series.times(&interval_numerator(block, interval, budget)?, budget)?;
            }
            numerator.add_product(&series, &Coefficient::integer(copies), budget)?;
        }
        let mut poles = vec![0; count];
        blocks.iter().for_each(|&block| poles[block] += 1);
        Ok(Self { numerator: numerator.finish(), poles })
    }

    /// The polynomial, with powers `i` standing for `binomial(r+i, i)`. It comes of expanding `t^k` in powers of `1 - t`.
    pub fn binomial_form(&self, budget: &Budget) -> Checked<Coefficient> {
        let mut form = self.numerator.clone();
        for (block, &poles) in self.poles.iter().enumerate() {
            form = form.map_powers(block, budget, |k| {
                let (mut image, mut value) = (Coefficient::default(), BigInt::one());
                for e in 0..poles {
                    image = image.plus(&Coefficient::power(block, poles - 1 - e, value.clone()), budget)?;
                    value = value * (i64::from(e) - i64::from(k)) / (e + 1);
                }
                Ok(image)
            })?;
        }
        Ok(form)
    }

    /// The polynomial is right from here on. With one block it is wrong just before.
    pub fn start(&self) -> Vec<u32> {
        let start = |(block, &poles): (usize, &u32)| {
            if self.numerator.is_zero() { 0 } else { (self.numerator.degree(block) + 1).saturating_sub(poles) }
        };
        self.poles.iter().enumerate().map(start).collect()
    }

    /// The first coefficients of a series in one variable.
    pub fn values(&self, count: usize) -> Vec<BigInt> {
        let mut values = vec![BigInt::ZERO; count];
        for (powers, value) in &self.numerator.0 {
            if let Some(slot) = values.get_mut(power_of(powers, 0) as usize) {
                slot.clone_from(&value.0);
            }
        }
        for _ in 0..self.poles[0] {
            for r in 1..count {
                values[r] = &values[r] + &values[r - 1];
            }
        }
        values
    }
}

/// Binomial forms in one variable compare, for large `r`, as these do: the highest binomial that differs decides.
pub(crate) fn growth(form: &Coefficient) -> Vec<BigInt> {
    let mut growth = vec![BigInt::ZERO; MAX_VARIABLES + 1];
    form.0.iter().for_each(|(powers, value)| growth[MAX_VARIABLES - power_of(powers, 0) as usize].clone_from(&value.0));
    growth
}

/// A binomial form as it stands.
pub(super) fn show_binomial(form: &Coefficient, names: &[String]) -> String {
    expansion(form, &BigInt::one(), |block, i| format!("binomial({}+{i}, {i})", names[block]))
}

/// A binomial form multiplied out.
pub(crate) fn show_expanded(form: &Coefficient, names: &[String], budget: &Budget) -> Checked<String> {
    let (mut expanded, mut divisor) = (form.clone(), BigInt::one());
    for block in 0..names.len() {
        let degree = form.degree(block);
        divisor *= (1..=degree).product::<BigInt>();
        expanded = expanded.map_powers(block, budget, |i| {
            let scale = Coefficient::integer((i + 1..=degree).product::<BigInt>());
            (1..=i).try_fold(scale, |image, s| {
                image.times(&Coefficient::power(block, 1, 1).plus(&Coefficient::integer(s), budget)?, budget)
            })
        })?;
    }
    Ok(expansion(&expanded, &divisor, |block, exponent| power(&names[block], exponent)))
}
