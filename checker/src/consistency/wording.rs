//! A statement on consistency in words and formulas. Everything passed here has been checked.

use super::grid::Grid;
use crate::format::{
    Assessment, Coefficient, ConsistencyStatement, GridLimit, Monomials, Polynomial, StrongProof, System,
};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::nonlinear::basis::Products;
use crate::nonlinear::wording::{over, polynomial, relations};
use crate::report::notation::{product, sum};
use crate::report::{Json, Report};

pub(super) struct Wording<'a>(pub &'a Grid<'a>, pub &'a Order<'a>);

fn verdict(strong: Option<bool>) -> &'static str {
    strong.map_or("undecided", |holds| if holds { "proved" } else { "refuted" })
}

impl Wording<'_> {
    fn show<'p>(&self, kernel: Kernel<'_>, all: impl IntoIterator<Item = &'p Polynomial>) -> Vec<String> {
        all.into_iter().map(|own| polynomial(Products(kernel, self.1, Monomials::Lex), own)).collect()
    }

    fn product<'p>(&self, kernel: Kernel<'_>, all: impl IntoIterator<Item = &'p Polynomial>) -> String {
        let factors = self.show(kernel, all);
        product(factors.iter().map(|own| if factors.len() > 1 { format!("({own})") } else { own.clone() }))
    }

    fn step(&self, symbol: usize) -> String {
        self.0.smooth.ring.show_coefficient(&Coefficient::power(symbol, 1, 1))
    }

    pub fn opening(&self, statement: &ConsistencyStatement, limits: &[GridLimit], weak: &[bool]) -> Report {
        let Grid { smooth, discrete, steps, .. } = self.0;
        let mut report = smooth.ring.describe();
        let show =
            |kernel, own: &System| relations(&self.show(kernel, &own.equations), &self.show(kernel, &own.inequations));
        let steps =
            smooth.ring.variables.iter().zip(steps).map(|((name, _), &own)| format!("{name}: {}", self.step(own)));
        report.say(format!("Steps, which shrink in generic proportion: {}.", steps.collect::<Vec<_>>().join(", ")));
        report.say("The scheme, whose arguments count steps:");
        report.list(show(*discrete, &statement.scheme));
        report.say("The PDEs:");
        report.list(show(*smooth, &statement.pdes));
        let (limits, all) = (self.show(*smooth, limits[..weak.len()].iter().map(|own| &own.1)), !weak.contains(&false));
        report.say(if all { "Weakly consistent: each equation tends to its PDE." } else { "Not weakly consistent:" });
        for ((number, limit), _) in (1..).zip(&limits).zip(weak).filter(|(_, agrees)| !**agrees) {
            report.say(format!("  equation {number} tends to {limit} = 0, which is not PDE {number}"));
        }
        report.field("weak", Json::Bool(all));
        report.field("limits", Json::texts(&limits));
        report
    }

    pub fn assessment(&self, stated: &Assessment, proof: Option<&StrongProof>) -> Report {
        let (Grid { smooth, discrete, distinct, .. }, mut report) = (self.0, Report::default());
        report.say(format!("Strong consistency is {}.", verdict(stated.strong)));
        report.field("verdict", Json::text(verdict(stated.strong)));
        if let Some(StrongProof::Witness { factors, generic, .. }) = proof {
            for (key, words, formula) in [
                ("witness", "The scheme implies", self.product(*discrete, factors.iter().map(|own| &own.0))),
                ("witness_limit", "That tends to", self.product(*smooth, factors.iter().map(|own| &own.1.1))),
                ("forces", "Given the PDEs, this forces", self.product(*smooth, &generic.0)),
            ] {
                report.say(format!("{words} {formula} = 0."));
                report.field(key, Json::text(formula));
            }
        }
        let Some((depth, errors)) = &stated.accuracy else { return report };
        let power = |(&step, &k): (&usize, &i64)| {
            (k != 0).then(|| self.step(step) + &if k == 1 { String::new() } else { format!("^{k}") })
        };
        let monomial = |own: &Vec<i64>| product(distinct.iter().zip(own).filter_map(power));
        let bounds: Vec<_> = errors.iter().map(|listed| sum(listed.iter().map(monomial))).collect();
        report.say(format!("Up to order {depth} in the steps, the equations' errors are O({}).", bounds.join("), O(")));
        report.field("errors", Json::texts(&bounds));
        let least = |slot: usize| {
            let alone = errors.iter().flatten().filter(|own| own.iter().enumerate().all(|(i, &k)| i == slot || k <= 0));
            // A grade beyond the depth may have any greater power in this step.
            alone.map(|own| own[slot]).min().filter(|&least| least <= i64::from(*depth) + 1)
        };
        let orders: Vec<_> =
            distinct.iter().enumerate().filter_map(|(i, &own)| Some((self.step(own), least(i)?))).collect();
        if let Some(order) = errors.iter().flatten().map(|own| own.iter().sum::<i64>()).min() {
            let each: String = orders.iter().map(|(step, order)| format!("; in {step} it is {order}")).collect();
            report.say(format!("The order of accuracy is {order}{each}."));
            report.field("order", Json::number(order));
        }
        report.field("orders", Json::Object(orders.into_iter().map(|(step, own)| (step, Json::number(own))).collect()));
        report
    }

    pub fn closing(&self, statement: &ConsistencyStatement, assessments: Vec<Report>, report: &mut Report) {
        let first = |strong| statement.assessments.iter().position(|own| own.strong == strong);
        let is_complete = statement.decomposition.is_some() && first(None).is_none();
        let strong = if first(Some(false)).is_some() { Some(false) } else { is_complete.then_some(true) };
        report.field("verdict", Json::text(verdict(strong)));
        report.fields.extend(
            assessments.get(first(Some(false)).unwrap_or(0)).into_iter().flat_map(|own| own.fields[1..].to_vec()),
        );
        report
            .field("assessments", Json::List(assessments.iter().map(|own| Json::Object(own.fields.clone())).collect()));
        for (number, own) in (1..).zip(assessments) {
            report.say(format!("On component {number}:"));
            report.list(own.lines);
        }
        if let Some((depth, sums)) = &statement.modified {
            let products = Products(self.0.smooth, self.1, Monomials::Lex);
            let shown: Vec<_> =
                sums.iter().map(|all| sum(all.iter().map(|own| over(products, &own.0, &own.1)))).collect();
            report.say(format!("Modified equations, equivalent to the scheme up to order {depth} in the steps:"));
            report.list(relations(&shown, &[]));
            report.field("modified", Json::texts(&shown));
        }
        report.say(match strong {
            Some(true) => "Proved: the limit of every consequence of the scheme follows from the PDEs.",
            Some(false) => "Refuted: the scheme has a consequence whose limit does not follow from the PDEs.",
            None => "Nothing is claimed about strong consistency on all solutions.",
        });
    }
}
