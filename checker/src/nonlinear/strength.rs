//! The strength of a component: how many terms of bounded order lie outside its cones.

use super::chain::Chain;
use crate::format::{Coefficient, Counted};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::linear::series::{Series, show_expanded};
use crate::refusal::{Checked, require};
use crate::report::{Json, Report};

pub(super) struct Strength {
    counted: Counted,
    pub binomial: Coefficient,
    from: u32,
}

pub(super) fn of(chain: &Chain<'_>, order: &Order<'_>, counted: Counted) -> Checked<Strength> {
    let Kernel { ring, budget } = chain.kernel;
    require(order.is_degree_compatible(), "the count's ranking is not degree-compatible")?;
    let from_zero = chain.component.window.iter().flatten().all(|orders| orders.0 == 0);
    require(chain.is_solvable() && from_zero, "the terms outside the cones are not shown to be free")?;
    let mut space = vec![(0, i32::MAX); ring.variables.len()];
    let mut cones: Vec<Vec<(i32, i32)>> = Vec::new();
    if counted == Counted::Both {
        require(space.len() == 1 && !chain.kernel.is_differential(), "only one shift can be counted both ways")?;
        // The terms from -r to r are a shift of those from 0 to 2r, so a function's free terms are centred.
        space[0].0 = i32::MIN;
        for (position, link) in chain.equations.iter().enumerate() {
            if chain.equations[..position].iter().all(|lower| lower.leader[0] != link.leader[0]) {
                cones.extend([vec![(link.leader[1] / 2 + 1, i32::MAX)], vec![(i32::MIN, -((link.leader[1] + 1) / 2))]]);
            }
        }
    } else {
        let interval = |(&least, &reach): (&i32, &i32)| (least, least.saturating_add(reach));
        let both = chain.equations.iter().zip(&chain.cones);
        cones.extend(both.map(|(link, cone)| link.leader[1..].iter().zip(cone).map(interval).collect()));
    }
    let series = |mut boxes: Vec<Vec<(i32, i32)>>| {
        // A further coordinate takes up the slack between an order and its bound.
        boxes.iter_mut().for_each(|region| region.push((0, i32::MAX)));
        Series::of_boxes(&[boxes], &vec![0; ring.variables.len() + 1], 1, budget)
    };
    let mut free = series(vec![space; ring.function_count()])?;
    free.numerator = free.numerator.plus(&series(cones)?.numerator.negated(), budget)?;
    Ok(Strength { counted, binomial: free.binomial_form(budget)?, from: free.start()[0] })
}

impl Strength {
    /// Sets the keys, and returns the polynomial.
    pub fn record(&self, kernel: Kernel<'_>, report: &mut Report) -> Checked<String> {
        let polynomial = show_expanded(&self.binomial, &["r".to_owned()], kernel.budget)?;
        report.field("polynomial", Json::text(&polynomial));
        report.field("from", Json::number(self.from));
        Ok(polynomial)
    }

    pub fn show(&self, kernel: Kernel<'_>, report: &mut Report) -> Checked<()> {
        let (polynomial, from) = (self.record(kernel, report)?, self.from);
        let terms = if self.counted == Counted::Both { "shifts from -r to r" } else { "terms of order at most r" };
        report.say(format!("Strength: {polynomial} free values among the {terms}, for all r >= {from}."));
        Ok(())
    }
}
