//! What stands after the limit: the truncation error, and the modified equations.

use super::grid::{Grid, part};
use super::strong::Owed;
use crate::algebra::PolynomialSum;
use crate::format::{Coefficient, GridLimit, Polynomial, Quotient, Summand};
use crate::nonlinear::terms::constant;
use crate::nonlinear::tree::{Condition, Rules};
use crate::refusal::{Checked, each, require};

impl Grid<'_> {
    /// Owes that the coefficient of each listed monomial is not zero, and that of one which none of them divides is.
    pub fn error(&self, element: (&Polynomial, &GridLimit), depth: u16, listed: &[Vec<i64>]) -> Checked<Owed> {
        let bases = self.grades(&self.limit(element.0, element.1)?);
        require(bases.len() == 1, "its limit holds several monomials in the steps")?;
        let relative =
            |grade: Vec<i64>| grade.iter().zip(bases.iter().flatten()).map(|(a, b)| a - b).collect::<Vec<_>>();
        let series = self.expand(element.0, i64::from(element.1.0) + i64::from(depth))?;
        let grades: Vec<_> = self.grades(&series).into_iter().map(relative).collect();
        self.smooth.budget.spend(grades.len().saturating_mul(listed.len() + series.0.len()))?;
        require(listed.iter().all(|own| grades.contains(own)), "a listed monomial does not occur")?;
        let is_bounded = |grade: &Vec<i64>| listed.iter().any(|own| own.iter().zip(grade).all(|(a, b)| a <= b));
        let owed = grades.iter().filter(|grade| listed.contains(grade) || !is_bounded(grade));
        Ok(owed
            .map(|own| (part(&series, |powers| relative(self.grade(powers)) == *own), !listed.contains(own)))
            .collect())
    }

    /// Each sum of quotients is its own equation's series, plus higher-order multiples of the derivatives of all.
    pub fn modified(
        &self,
        elements: &[(&Polynomial, &GridLimit)],
        (depth, sums): &(u16, Vec<Vec<Quotient>>),
        proofs: &[(Coefficient, Vec<Summand>)],
    ) -> Checked<()> {
        let (smooth, depth) = (self.smooth, i64::from(*depth));
        require([sums.len(), proofs.len()] == [elements.len(); 2], "there is not one modified equation for each")?;
        let series = each("equation", elements, |(own, limit)| self.expand(own, i64::from(limit.0) + depth))?;
        let facts: Vec<_> = series.iter().map(Condition::Zero).collect();
        each("modified equation", sums.iter().zip(proofs).enumerate(), |(position, (sum, (multiplier, summands)))| {
            let nonzero = |own: &Coefficient| smooth.ring.admit(&constant(own.clone())).map(|()| constant(own.clone()));
            let combined = smooth.combine(Rules::Field, &facts, summands)?.finish();
            let order =
                |Summand(element, _, cofactor): &Summand| self.valuation(cofactor) + i64::from(elements[*element].1.0);
            let lowest = self.valuation(&nonzero(multiplier)?);
            let is_own = |own: &Summand| {
                let is_coefficient = own.2.0.iter().all(|(product, _)| product.is_empty());
                own.0 == position && own.1.iter().all(|&k| k == 0) && is_coefficient && order(own) == lowest
            };
            require(summands.first().is_some_and(is_own), "it does not start with its own equation")?;
            require(summands[1..].iter().all(|own| order(own) > lowest), "a further summand is not of higher order")?;
            // The combination minus the multiple of the quotients so far, as a fraction.
            let (mut above, mut below) = (combined, constant(Coefficient::integer(1)));
            for Quotient(numerator, denominator) in sum {
                smooth.ring.admit(numerator)?;
                let (denominator, mut next) = (nonzero(denominator)?, PolynomialSum::default());
                smooth.add_product(&mut next, &denominator, &above)?;
                smooth.add_product(&mut next, &smooth.times(&constant(multiplier.negated()), &below)?, numerator)?;
                (above, below) = (next.finish(), smooth.times(&below, &denominator)?);
            }
            require(
                self.valuation(&above) > self.valuation(&below) + lowest + depth,
                "it does not hold to the stated order",
            )
        })
        .map(drop)
    }
}
