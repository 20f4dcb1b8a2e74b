//! Decompositions, and counterexamples, which are single components.

use super::chain::Chain;
use super::tree::{Condition, Rules};
use super::{model, strength, wording};
use crate::format::{Component, ComponentProof, Decomposition, Inference, Ranking, Shape};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::linear::series::growth;
use crate::refusal::{Checked, Refusal, each, require};
use crate::report::{Json, Report};

impl Chain<'_> {
    /// A passive differential system has a solution if every solution of its lower conditions extends.
    pub fn is_solvable(&self) -> bool {
        self.component.window.is_some() || self.kernel.is_differential() && self.component.shape >= Shape::QuasiSimple
    }
}

/// Checks all that a component states, and that it implies the conditions.
fn component<'a>(
    kernel: Kernel<'a>,
    order: &Order<'_>,
    component: &'a Component,
    proof: &'a ComponentProof,
    implied: Vec<Condition<'_>>,
) -> Checked<Chain<'a>> {
    let chain = Chain::establish(kernel, order, component, proof)?;
    match (&component.window, &proof.model) {
        (Some(window), Some(model)) => model::verify(&chain, order, window, model)?,
        (None, None) => {}
        _ => return Err(Refusal::invalid("a window and a model go together")),
    }
    let mut hypotheses = chain.premises();
    hypotheses.extend(component.system.inequations.iter().map(Condition::Nonzero));
    kernel.implies("the converse", Rules::Field, &hypotheses, &proof.converse, implied)?;
    Ok(chain)
}

/// `whose` follows the words "The solutions".
pub(crate) fn verify<'a>(
    kernel: Kernel<'a>,
    system: &[Condition<'_>],
    whose: &str,
    stated: &'a Decomposition,
    cover: &[Inference],
    proofs: &'a [ComponentProof],
    report: &mut Report,
) -> Checked<Vec<Chain<'a>>> {
    let order = Order::new(kernel.ring, &stated.ranking)?;
    require(stated.components.len() == proofs.len(), "there is not one proof for each component")?;
    let goals = each("component", &stated.components, |component| component.system.conditions(kernel))?;
    let cases = kernel.cases(Rules::Field, system, cover, &goals)?;
    let chains =
        each("component", stated.components.iter().zip(proofs).zip(&cases.leaves), |((own, proof), leaves)| {
            let mut implied = system.to_vec();
            if stated.disjoint {
                let [leaf] = leaves[..] else { return Err(Refusal::invalid("it does not end exactly one branch")) };
                implied.extend(cases.separating(kernel, leaf)?);
            }
            component(kernel, &order, own, proof, implied)
        })?;

    crate::linear::wording::ranking(kernel.ring, &stated.ranking, report);
    report.say(match (chains.len(), stated.disjoint) {
        (0, _) => format!("The system{whose} has no solution."),
        (1, _) => format!("The solutions{whose} are exactly those of one component."),
        (count, true) => format!("The solutions{whose} are the disjoint union of those of {count} components."),
        (count, false) => format!("The solutions{whose} are the union of those of {count} components."),
    });
    let count = |counted| each("component", &chains, |chain| strength::of(chain, &order, counted));
    let strengths = stated.strength.map(count).transpose()?;
    let mut entries = Vec::new();
    for (index, chain) in chains.iter().enumerate() {
        let mut own = wording::component(chain, &order);
        strengths.iter().try_for_each(|all| all[index].show(kernel, &mut own))?;
        report.say(format!("Component {}:", index + 1));
        report.list(own.lines);
        entries.push(Json::Object(own.fields));
    }
    if let Some(greatest) = strengths.iter().flatten().max_by_key(|strength| growth(&strength.binomial)) {
        let polynomial = greatest.record(kernel, report)?;
        report.say(format!("For large r, the greatest strength of a component is {polynomial}."));
    } else if strengths.is_some() {
        report.field("polynomial", Json::text(0));
        report.field("from", Json::number(0));
    }
    report.field("count", Json::number(chains.len()));
    report.field("disjoint", Json::Bool(stated.disjoint));
    report.field("components", Json::List(entries));
    Ok(chains)
}

/// Checks that the conditions have a solution.
pub(super) fn counterexample(
    kernel: Kernel<'_>,
    conditions: Vec<Condition<'_>>,
    (ranking, stated, proof): (&Ranking, &Component, &ComponentProof),
    report: &mut Report,
) -> Checked<()> {
    let order = Order::new(kernel.ring, ranking)?;
    let chain = component(kernel, &order, stated, proof, conditions)?;
    require(chain.is_solvable(), "the counterexample is not shown to have a solution")?;
    let own = wording::conditions(&chain, &order);
    report.say("These conditions have a solution, and each of their solutions is a counterexample:");
    report.list(own.lines);
    report.field("counterexample", Json::Object(own.fields));
    Ok(())
}
