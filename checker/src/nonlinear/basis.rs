//! Standard bases of difference ideals, and normal forms modulo them.

use std::collections::BTreeSet;

use super::terms::{constant, distance, rank, shifted};
use super::tree::{Condition, Rules};
use super::wording;
use crate::algebra::PolynomialSum;
use crate::format::{Inference, Monomials, Overlap, Polynomial, Product, Quotient, StandardBasis, Summand};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::refusal::{Checked, Refusal, each, require, within};
use crate::report::{Json, Report};

/// Every shift, and nothing to cancel but coefficients.
pub(super) const IDEAL: Rules<'static> = Rules::Ideal(&|_, _| Ok(true));

/// An order on products that multiplying and shifting keep.
#[derive(Clone, Copy)]
pub(crate) struct Products<'a>(pub Kernel<'a>, pub &'a Order<'a>, pub Monomials);

impl Products<'_> {
    /// Products compare as their keys do.
    pub fn key(self, product: &[i32]) -> (i64, Vec<(Vec<i64>, i32)>) {
        let mut powers: Vec<_> = self.0.powers(product).map(|(term, power)| (rank(self.1, term), power)).collect();
        powers.sort_unstable_by(|a, b| b.cmp(a));
        let degree = powers.iter().map(|(_, power)| i64::from(*power)).sum();
        (if self.2 == Monomials::Deglex { degree } else { 0 }, powers)
    }

    fn leading(self, polynomial: &Polynomial) -> Checked<&Product> {
        let leading = polynomial.0.iter().map(|(product, _)| product).max_by_key(|product| self.key(product));
        leading.ok_or_else(|| Refusal::invalid("a polynomial is zero"))
    }

    fn shifted(self, product: &[i32], operator: &[i32]) -> Product {
        self.0.powers(product).flat_map(|(term, power)| [shifted(term, operator), vec![power]].concat()).collect()
    }

    /// The distances from a term of the one product to a term of the same function in the other.
    fn alignments(self, left: &[i32], right: &[i32]) -> Checked<BTreeSet<Vec<i32>>> {
        within(left.len().max(right.len()) <= 1 << 12, "a leading product of more than 2^12 numbers")?;
        self.0.budget.spend(1 + left.len().saturating_mul(right.len()).saturating_mul(1 + left.len() + right.len()))?;
        let pairs = self.0.powers(left).flat_map(|(a, _)| self.0.powers(right).map(move |(b, _)| (a, b)));
        Ok(pairs.filter(|(a, b)| a[0] == b[0]).map(|(a, b)| distance(a, b)).collect())
    }

    /// How many of the leaders have a shift that divides the product.
    fn divisors(self, leaders: &[&Product], product: &[i32]) -> Checked<usize> {
        let mut count = 0;
        for leader in leaders {
            let divides = |operator: &Vec<i32>| {
                let occurs = |(term, power)| self.0.power_in(product, &shifted(term, operator)) >= power;
                operator.iter().all(|&exponent| exponent >= 0) && self.0.powers(leader).all(occurs)
            };
            count += usize::from(self.alignments(leader, product)?.iter().any(divides) || leader.is_empty());
        }
        Ok(count)
    }

    /// Checks a relation whose two heads stand at their lcm, with the rest below. Returns whose overlap it lifts.
    fn lifted(
        self,
        facts: &[Condition<'_>],
        leaders: &[&Product],
        overlap: &Overlap,
    ) -> Checked<(usize, usize, Vec<i32>)> {
        let Overlap(left, right, below) = overlap;
        // This also admits every summand.
        let sum = self.0.combine(IDEAL, facts, [left, right].into_iter().chain(below))?;
        let head = |Summand(element, operator, cofactor): &Summand| {
            Ok(self.0.ring.multiply(&self.shifted(leaders[*element], operator), self.leading(cofactor)?))
        };
        require(left.1.iter().zip(&right.1).all(|(a, b)| *a.min(b) == 0), "its two shifts have a common factor")?;
        let [first, second] =
            [left, right].map(|Summand(element, operator, _)| self.shifted(leaders[*element], operator));
        self.0.budget.spend(first.len().saturating_mul(second.len()))?;
        let excess = |(term, power): (&[i32], i32)| [term, &[(power - self.0.power_in(&first, term)).max(0)]].concat();
        let lcm = self.0.ring.multiply(&first, &self.0.powers(&second).flat_map(excess).collect::<Vec<_>>());
        require(head(left)? == lcm && head(right)? == lcm, "a head is not the lcm of the leading products")?;
        each("lower summand", below, |summand| {
            require(self.key(&head(summand)?) < self.key(&lcm), "it is not below the lcm")
        })?;
        require(sum.finish().is_zero(), "its summands do not add up to zero")?;
        Ok((left.0, right.0, left.1.iter().zip(&right.1).map(|(a, b)| a - b).collect()))
    }
}

pub(super) fn verify(
    kernel: Kernel<'_>,
    system: &[Condition<'_>],
    stated: &StandardBasis,
    (pairs, inputs, elements): (&[Overlap], &[Inference], &[Inference]),
    report: &mut Report,
) -> Checked<()> {
    let order = Order::new(kernel.ring, &stated.ranking)?;
    let products = Products(kernel, &order, stated.monomials);
    let facts =
        each("element", &stated.elements, |element| kernel.ring.admit(element).map(|()| Condition::Zero(element)))?;
    kernel.implies("the elements", IDEAL, system, elements, facts.clone())?;
    let leaders = each("element", &stated.elements, |element| products.leading(element))?;
    require(
        leaders.is_sorted_by(|a, b| products.key(a) < products.key(b)),
        "the leading products do not strictly ascend",
    )?;
    each("element", stated.elements.iter().zip(&leaders), |(element, &leader)| {
        let is_reduced = |(product, _): &(Product, _)| {
            require(products.divisors(&leaders, product)? == usize::from(product == leader), "it is not reduced")
        };
        element.0.iter().try_for_each(is_reduced)
    })?;

    // Shifts of leading products that share no term need no proof, by Buchberger's product criterion.
    let lifted = BTreeSet::from_iter(each("S-pair", pairs, |overlap| products.lifted(&facts, &leaders, overlap))?);
    for (right, second) in leaders.iter().enumerate() {
        for (left, first) in leaders[..=right].iter().enumerate() {
            for alignment in products.alignments(first, second)? {
                // An element's overlaps with itself come in mirror images, and one is trivial.
                let owed = left < right || alignment > vec![0; alignment.len()];
                let missing = format!("an S-pair of elements {} and {} is missing", left + 1, right + 1);
                require(!owed || lifted.contains(&(left, right, alignment)), &missing)?;
            }
        }
    }

    let differences = each("reduction", &stated.reductions, |(expression, result)| {
        for Quotient(numerator, denominator) in [expression, result] {
            kernel.ring.admit(numerator)?;
            kernel.ring.admit_coefficient(denominator)?;
            require(!denominator.is_zero(), "a denominator is zero")?;
            // It is printed under each summand.
            kernel.budget.spend(numerator.0.len().saturating_mul(64 * denominator.weight()))?;
        }
        for (product, _) in &result.0.0 {
            require(products.divisors(&leaders, product)? == 0, "its result is reducible")?;
        }
        let mut difference = PolynomialSum::default();
        kernel.add_product(&mut difference, &constant(result.1.clone()), &expression.0)?;
        kernel.add_product(&mut difference, &constant(expression.1.negated()), &result.0)?;
        kernel.admitted(difference)
    })?;
    let members = system.iter().copied().chain(differences.iter().map(Condition::Zero));
    kernel.implies("the equations and reductions", IDEAL, &facts, inputs, members.collect())?;

    crate::linear::wording::ranking(kernel.ring, &stated.ranking, report);
    let name = if stated.monomials == Monomials::Lex { "lex" } else { "deglex" };
    report.say(format!("The reduced standard basis of their difference ideal, with products in {name} order:"));
    let shown: Vec<_> = stated.elements.iter().map(|element| wording::polynomial(products, element)).collect();
    report.list(shown.iter().map(|element| format!("{element} = 0")));
    report.field("basis", Json::texts(&shown));
    report.field(
        "leaders",
        Json::texts(&leaders.iter().map(|leader| kernel.ring.show_product(leader)).collect::<Vec<_>>()),
    );
    report.field("size", Json::number(shown.len()));
    wording::reductions(products, &stated.reductions, report);
    Ok(())
}
