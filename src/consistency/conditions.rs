//! The integrability conditions of a scheme: consequences whose limits the PDEs have only by crossing derivatives.

use super::approximation::Approximation;
use super::completion::Completion;
use super::lift::{Lift, Progress};
use super::ranks::Way;
use super::solutions::{Solutions, decompose};
use super::sum::{Node, Sum};
use crate::nonlinear::WORK_UNIT;

/// For each completion by shifts. Without one, the conditions are still found, on wider stencils.
const TIDY_WORK: u64 = 16 * WORK_UNIT;

impl Approximation {
    /// Consequences of the scheme, each with its limit, which follows from the PDEs.
    pub fn integrability_conditions(&self, work: u64) -> Result<Vec<(Sum, Sum)>, String> {
        let (algebra, found) = decompose(&self.pdes, &self.ranking, work)?;
        algebra.grant(work);
        let all: Vec<_> = found.components.iter().map(|component| Solutions::new(&algebra, component)).collect();
        let Some(generic) = all.first() else { return Err("the PDEs have no solution".to_owned()) };
        let count = self.equations.len();
        let crossed = generic.attempt(&self.grid, work, || {
            let mut lift = self.start(generic);
            // Consequences that the PDEs lack do not stop this: `consistency` reports them.
            while lift.cross().is_err() {}
            lift.elements
        })?;
        let wanted: Vec<_> = crossed[count..].iter().filter_map(|element| element.leader).collect();
        let tidy = self.completions().into_iter().find_map(|(way, freezes)| {
            generic.attempt(&self.grid, TIDY_WORK, || self.by_shifts(generic, &wanted, &way, freezes)).ok().flatten()
        });
        let values = tidy.unwrap_or_else(|| crossed[count..].iter().map(|own| own.tracked.row.value.clone()).collect());
        generic.attempt(&self.grid, work, || {
            let limited = values.into_iter().map(|value| (self.grid.limit(&value, &[]).value.primitive().1, value));
            limited
                .filter(|(limit, _)| all.iter().all(|own| own.is_zero(limit)))
                .map(|(limit, value)| (value, limit))
                .collect()
        })
    }

    fn start<'a>(&'a self, solutions: &'a Solutions<'a>) -> Lift<'a> {
        let mut lift = Lift::new(&self.grid, solutions);
        self.equations.iter().for_each(|equation| drop(lift.add_element(equation.clone(), None)));
        lift
    }

    /// Takes from a completion the consequences that bring new leaders, until those that are wanted are reached.
    fn by_shifts(&self, solutions: &Solutions<'_>, wanted: &[Node], way: &Way, freezes: bool) -> Option<Vec<Sum>> {
        let (mut lift, mut conditions) = (self.start(solutions), Vec::new());
        let mut completion = Completion::new(&self.grid, &self.pdes.ring, way, &self.equations, freezes);
        while !wanted
            .iter()
            .all(|&node| lift.elements.iter().any(|own| own.leader.is_some_and(|own| own.divides(node))))
        {
            let row = completion.next()?;
            completion.keep(&row);
            let tracked: Progress<_> = lift.track(&row);
            let Some(mut tracked) = tracked.ok().flatten().filter(|own| !own.row.value.is_zero()) else { continue };
            let value = tracked.row.value.primitive().1;
            if lift.reduce(&mut tracked).is_some() {
                lift.add_element(tracked.row.value, None).ok()?;
                conditions.push(value);
            }
        }
        Some(conditions)
    }
}
