//! A difference scheme for a system of PDEs: weak and strong consistency, accuracy and modified equations.

mod errors;
mod grid;
mod strong;
mod wording;

use grid::Grid;
use strong::generically;
use wording::Wording;

use crate::budget::Budget;
use crate::format::{Action, ConsistencyProof, ConsistencyStatement, Ranking, StrongProof};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::nonlinear::decomposition;
use crate::refusal::{Checked, Refusal, each, require};
use crate::report::Report;

pub(crate) fn verify(statement: &ConsistencyStatement, proof: &ConsistencyProof, budget: &Budget) -> Checked<Report> {
    let ConsistencyStatement { pdes, ring, steps, scheme, modified, assessments, decomposition } = statement;
    let (smooth, mut shifted) = (Kernel::new(ring, budget)?, ring.clone());
    require(smooth.is_differential(), "a variable is not differentiated")?;
    let are_parameters = !steps.is_empty() && steps.iter().all(|&step| step < ring.parameters.len());
    require(are_parameters && steps.len() == ring.variables.len(), "there is not one step for each variable")?;
    shifted.variables.iter_mut().for_each(|(_, action)| *action = Action::Both);
    let steps: Vec<_> = steps.iter().map(|step| ring.variables.len() + step).collect();
    let grid =
        Grid { smooth, discrete: Kernel { ring: &shifted, budget }, distinct: steps.iter().copied().collect(), steps };

    let (conditions, count) = (pdes.conditions(smooth)?, scheme.equations.len());
    let is_free = |own| grid.grades(own).iter().flatten().all(|&power| power == 0);
    require(pdes.equations.iter().chain(&pdes.inequations).all(is_free), "a PDE holds a step")?;
    require(pdes.equations.len() == count, "there is not one PDE for each equation")?;
    require(proof.limits.len() == count + scheme.inequations.len(), "there is not one limit for each condition")?;
    let limited: Vec<_> = scheme.equations.iter().chain(&scheme.inequations).zip(&proof.limits).collect();
    each("the scheme's condition", &limited, |(own, limit)| grid.limit(own, limit))?;
    let (equations, inequations) = limited.split_at(count);
    let weak =
        each("equation", equations.iter().zip(&pdes.equations), |((_, own), pde)| grid.proportional(&own.1, pde))?;

    let printing = Order::new(ring, &Ranking::Orderly)?;
    let wording = Wording(&grid, &printing);
    let mut report = wording.opening(statement, &proof.limits, &weak);
    let order = Order::new(ring, decomposition.as_ref().map_or(&Ranking::Orderly, |own| &own.ranking))?;
    let decompose = |own| {
        decomposition::verify(smooth, &conditions, " of the PDEs", own, &proof.cover, &proof.components, &mut report)
    };
    let chains = decomposition.as_ref().map(decompose).transpose()?.unwrap_or_default();
    let counts = [assessments.len(), proof.assessments.len()];
    require(counts == [chains.len(); 2], "there is not one assessment for each component")?;
    let assessed = chains.iter().zip(assessments).zip(&proof.assessments);
    let reports = each("assessment", assessed, |((chain, stated), (strong, accuracy))| {
        match (stated.strong, strong) {
            (Some(true), Some(StrongProof::Lift { extra, generic, leaders, relations })) => {
                each("extra element", extra, |(own, limit)| grid.limit(own, limit))?;
                let elements: Vec<_> = equations.iter().copied().chain(extra.iter().map(|(a, b)| (a, b))).collect();
                let mut owed = grid.lift(&order, &elements, leaders, relations)?;
                owed.extend(inequations.iter().map(|(_, limit)| (limit.1.clone(), false)));
                generically(chain, generic, &owed)?;
            }
            (Some(false), Some(StrongProof::Witness { factors, generic, derivation })) => {
                generically(chain, generic, &grid.witness(scheme, factors, derivation)?)?;
            }
            (None, None) => {}
            _ => return Err(Refusal::invalid("the proof is for another verdict")),
        }
        require(stated.accuracy.is_some() == accuracy.is_some(), "an accuracy and its proof go together")?;
        if let Some(((depth, errors), generic)) = stated.accuracy.as_ref().zip(accuracy.as_ref()) {
            require(errors.len() == count, "there is not one error for each equation")?;
            let owed = each("error", equations.iter().zip(errors), |(&own, listed)| grid.error(own, *depth, listed))?;
            generically(chain, generic, &owed.concat())?;
        }
        Ok(wording.assessment(stated, strong.as_ref()))
    })?;
    if let Some(stated) = modified {
        grid.modified(equations, stated, &proof.modified)?;
    }
    wording.closing(statement, reports, &mut report);
    Ok(report)
}
