//! The search for a flat lift or a witness, on one component of the PDEs.
//!
//! For a linear scheme one of the two is found: completion by shifts gives generators of all relations, and saturating
//! those, and the equations, by the steps reaches each leading term after finitely many rises.

use super::approximation::Approximation;
use super::completion::Completion;
use super::evidence::Strong;
use super::lift::{Lift, Origin, Progress};
use super::ranks::{Way, ways};
use super::row::Row;
use super::solutions::Solutions;
use super::sum::Sum;
use crate::nonlinear::{Symbols, WORK_UNIT};

/// Each way first gets this much, so that one that swells does not hold up one that is quick.
const FIRST_SHARE: u64 = WORK_UNIT / 8;

impl Approximation {
    /// Rankings for the completion by shifts, each with whether products are frozen.
    pub(super) fn completions(&self) -> Vec<(Way, bool)> {
        let kinds: &[bool] = if self.equations.iter().all(Sum::is_linear) { &[true] } else { &[true, false] };
        let all = ways(&self.pdes.ring, &self.ranking).into_iter();
        all.flat_map(|way| kinds.iter().map(move |&freezes| (way.clone(), freezes))).collect()
    }

    pub(super) fn decide(&self, solutions: &Solutions<'_>, work: u64) -> Result<Strong, String> {
        let (mut completions, mut share, mut limit) = (self.completions(), FIRST_SHARE, None);
        let most = work / completions.len() as u64;
        while !completions.is_empty() {
            let mut is_short = false;
            for (way, freezes) in std::mem::take(&mut completions) {
                if is_short {
                    completions.extend((share < most).then_some((way, freezes)));
                    continue;
                }
                let mut lift = Lift::new(&self.grid, solutions, &solutions.algebra.ranking);
                let outcome = solutions.attempt(&self.grid, share.min(most), || {
                    // The start is the same for all ways, so if the share does not cover it the others need not try.
                    is_short = true;
                    self.equations.iter().try_for_each(|own| lift.add_element(own.clone(), None).map(drop))?;
                    lift.cross()?;
                    is_short = false;
                    self.search(&mut lift, &way, freezes)
                });
                completions.extend((outcome.is_err() && share < most).then_some((way, freezes)));
                let evidence = outcome.and_then(|found| {
                    solutions.attempt(&self.grid, work, || match found {
                        Ok(is_complete) => is_complete.then(|| lift.evidence(self)),
                        Err(stray) => Some(lift.witness(stray)),
                    })
                });
                match evidence {
                    Ok(Some(strong)) => return Ok(strong),
                    Ok(None) => {}
                    Err(reached) => limit = Some(reached),
                }
            }
            limit = limit.filter(|_| completions.is_empty());
            share = share.saturating_mul(6);
        }
        Err(limit.map_or_else(
            || "neither a flat lift nor a witness was found".to_owned(),
            |own| format!("limit reached: {own}"),
        ))
    }

    /// Says whether the lift has been completed.
    fn search(&self, lift: &mut Lift<'_>, way: &Way, freezes: bool) -> Progress<bool> {
        let grid = &self.grid;
        let mut completion = Completion::new(grid, &self.pdes.ring, way, &self.equations, freezes);
        // The work spent on shifts and on rises is kept in balance.
        let (mut spent, mut is_idle) = ([0_u64; 2], [false; 2]);
        while !lift.cross()? {
            let Some(turn) = (0..2).filter(|&turn| !is_idle[turn]).min_by_key(|&turn| spent[turn]) else {
                return Ok(false);
            };
            let before = grid.work_left();
            if turn == 1 {
                is_idle[1] = !lift.advance()?;
            } else if let Some(row) = completion.next() {
                self.pass_on(&row, lift, &mut completion, freezes)?;
                is_idle[1] = false;
            } else {
                is_idle = [true, false];
            }
            spent[turn] += (before - grid.work_left()) * (1 + turn as u64);
        }
        Ok(true)
    }

    /// A factor whose limit is not zero is not zero on a solution that tends to the generic one, so it is dropped.
    fn pass_on(&self, row: &Row, lift: &mut Lift<'_>, completion: &mut Completion<'_>, freezes: bool) -> Progress {
        let Some(tracked) = lift.track(row)? else { return Ok(()) };
        let (mut multiplier, value) = row.value.primitive();
        let factors = if freezes || value.is_linear() { Vec::new() } else { self.factors(&value) };
        let is_unit = |(factor, _): &(Sum, u32)| !lift.solutions.is_zero(&self.grid.limit(factor, &[]).value);
        let (mut units, mut rest): (Vec<_>, Vec<_>) = factors.into_iter().partition(is_unit);
        // A lift may take the root of a power. A witness that needs this step is not completed.
        for (factor, power) in rest.iter_mut().filter(|(_, power)| *power > 1) {
            units.push((factor.clone(), std::mem::replace(power, 1) - 1));
        }
        if units.is_empty() || rest.is_empty() {
            completion.keep(row);
            return lift.settle(tracked, 0);
        }
        let rest = self.grid.product(&rest);
        if self.grid.times(&self.grid.product(&units), &rest) != value {
            multiplier = -multiplier;
        }
        completion.queue(&lift.add_element(rest, Some(Origin { multiplier, units, proof: row.proof.clone() }))?);
        Ok(())
    }

    /// Those of a primitive polynomial, up to sign.
    fn factors(&self, value: &Sum) -> Vec<(Sum, u32)> {
        let symbols = Symbols::new(self.pdes.symbols.base);
        let poly = value.to_poly(&symbols, self.grid.variables());
        self.grid.spend(4 * value.size() * u64::from(poly.degrees().iter().sum::<u32>()));
        poly.factors().powers.iter().map(|(factor, power)| (Sum::from_poly(factor, &symbols), *power)).collect()
    }
}
