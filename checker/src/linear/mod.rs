//! Linear systems: left modules over rings of shifts and derivations, with coefficients in Q(variables, parameters).
//!
//! Every conclusion rests on a [`Basis`], which exists only once both inclusions and completeness have been checked.

mod assumptions;
mod basis;
mod completeness;
mod elements;
mod janet;
mod masters;
mod normal_form;
pub(crate) mod ranking;
pub(crate) mod series;
mod staircase;
mod strength;
pub(crate) mod wording;

use basis::Basis;
use ranking::{Grading, Order};
pub(crate) use strength::compare;

use crate::budget::Budget;
use crate::format::{Conclusion, Evidence, LinearProof, LinearStatement};
use crate::kernel::Kernel;
use crate::refusal::{Checked, Refusal, require};
use crate::report::Report;

pub(crate) fn verify(statement: &LinearStatement, proof: &LinearProof, budget: &Budget) -> Checked<Report> {
    let kernel = Kernel::new(&statement.ring, budget)?;
    let establish = |ranking, grading| {
        let basis = Basis::establish(kernel, statement, proof, Order::new(kernel.ring, ranking)?, grading)?;
        Ok::<_, Refusal>((wording::system(&basis), basis))
    };
    let (mut report, mut basis);
    match (&statement.conclusion, &proof.evidence) {
        (Conclusion::Basis { form, ranking, elements, cofactors }, Evidence::Elements(facts)) => {
            (report, basis) = establish(ranking, Grading::default())?;
            elements::basis(&mut basis, *form, elements, facts, &mut report)?;
            if let Some(cofactors) = cofactors {
                elements::cofactors(&mut basis, elements, cofactors, &mut report)?;
            }
        }
        (Conclusion::Elimination { kept, ranking, elements }, Evidence::Elements(facts)) => {
            (report, basis) = establish(ranking, Grading::default())?;
            elements::elimination(&mut basis, kept, elements, facts, &mut report)?;
        }
        (Conclusion::NormalForms { ranking, vanishing, reductions }, Evidence::Reductions(reasons)) => {
            (report, basis) = establish(ranking, Grading::default())?;
            normal_form::verify(&mut basis, vanishing, reductions, reasons, &mut report)?;
        }
        (Conclusion::Masters { leaders, ranking, vanishing }, Evidence::Count { trees, ranking: used }) => {
            require(used == ranking, "the count is under another ranking")?;
            (report, basis) = establish(ranking, Grading::default())?;
            masters::verify(&basis, leaders, vanishing, trees, &mut report)?;
        }
        (Conclusion::Strength { from, binomial, partition }, Evidence::Count { trees, ranking }) => {
            (report, basis) = establish(ranking, Grading::new(kernel.ring, partition.as_deref())?)?;
            strength::verify(&basis, partition.as_deref(), binomial, from, trees, &mut report)?;
        }
        _ => return Err(Refusal::invalid("the evidence is for another kind of conclusion")),
    }
    if let Some(assumptions) = &proof.assumptions {
        assumptions::verify(&basis, assumptions, &mut report)?;
    }
    Ok(report)
}
