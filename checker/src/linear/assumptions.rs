//! The values of the parameters for which a proof stays a proof.
//!
//! Its identities hold for all values. It needs only that each pivot stays a nonzero polynomial in the variables.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::Signed;

use super::basis::Basis;
use crate::format::{Assumptions, Coefficient, Integer, Powers};
use crate::refusal::{Checked, each, require};
use crate::report::{Json, Report};

/// The polynomial in the parameters that these monomials make, divided by its content and its leading sign.
fn primitive(monomials: &[(Powers, Integer)], variables: usize) -> Coefficient {
    let mut content = monomials.iter().fold(BigInt::ZERO, |content, (_, value)| content.gcd(&value.0));
    if monomials.last().is_some_and(|(_, value)| value.0.is_negative()) {
        content = -content;
    }
    let scaled = |(powers, value): &(Powers, Integer)| {
        Coefficient::monomial(powers.iter().skip(variables).copied().collect(), &value.0 / &content).0
    };
    Coefficient(monomials.iter().flat_map(scaled).collect())
}

pub(super) fn verify(basis: &Basis<'_>, assumptions: &Assumptions, report: &mut Report) -> Checked<()> {
    let (ring, budget) = (basis.kernel.ring, basis.kernel.budget);
    let variables = ring.variables.len();
    let shown = each("assumption", &assumptions.nonzero, |factor| {
        ring.admit_coefficient(factor)?;
        require(!factor.is_zero(), "it is zero, and would exclude every value")?;
        require((0..variables).all(|variable| factor.degree(variable) == 0), "it holds a variable")?;
        Ok(format!("{} != 0", ring.show_coefficient(factor)))
    })?;
    let mut safe = BTreeSet::from([Coefficient::integer(1)]);
    safe.extend(each("product of assumptions", &assumptions.products, |powers| {
        require(powers.len() == assumptions.nonzero.len(), "there is not one power for each assumption")?;
        let mut product = Coefficient::integer(1);
        for (factor, &power) in assumptions.nonzero.iter().zip(powers) {
            product = (0..power).try_fold(product, |product, _| product.times(factor, budget))?;
        }
        Ok(primitive(&product.0, variables))
    })?);
    let in_variables =
        |powers: &Powers| (0..variables).map(|v| crate::algebra::power_of(powers, v)).collect::<Vec<_>>();
    for pivot in &basis.pivots {
        budget.spend(pivot.weight())?;
        // One nonzero coefficient, as a polynomial in the variables, keeps it nonzero.
        let mut parts = pivot.0.chunk_by(|a, b| in_variables(&a.0) == in_variables(&b.0)).rev();
        let survives = parts.any(|part| safe.contains(&primitive(part, variables)));
        require(survives, "the assumptions do not keep a cancelled or leading coefficient from vanishing")?;
    }
    if !shown.is_empty() {
        report.say(format!("The proof also holds for all special values of the parameters with {}.", shown.join(", ")));
    } else if !ring.parameters.is_empty() {
        report.say("The proof also holds for all special values of the parameters.");
    }
    report.field("assumptions", Json::texts(&shown));
    Ok(())
}
