//! Nonlinear systems, with solutions in difference or differential fields over Q(variables, parameters).

pub(crate) mod basis;
pub(crate) mod chain;
pub(crate) mod decomposition;
mod model;
mod residues;
mod strength;
pub(crate) mod terms;
pub(crate) mod tree;
pub(crate) mod wording;

use basis::{IDEAL, Products};
use tree::{Condition, Rules};

use crate::budget::Budget;
use crate::format::{Action, Finding, Inference, Monomials, NonlinearProof as Proof, NonlinearStatement, Ranking};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::refusal::{Checked, Refusal, each, require};
use crate::report::{Json, Report};

pub(crate) fn verify(statement: &NonlinearStatement, proof: &Proof, budget: &Budget) -> Checked<Report> {
    let NonlinearStatement { ring, system, finding } = statement;
    let kernel = Kernel::new(ring, budget)?;
    let is_difference = ring.variables.iter().all(|(_, action)| *action == Action::Forward);
    require(
        is_difference || kernel.is_differential(),
        "the variables are not all shifted forward or all differentiated",
    )?;
    let mut conditions = system.conditions(kernel)?;
    let order = Order::new(ring, &Ranking::Orderly)?;
    let printing = Products(kernel, &order, Monomials::Lex);
    let show = |polynomial| ring.admit(polynomial).map(|()| wording::polynomial(printing, polynomial));

    let mut report = wording::system(printing, system);
    if matches!(finding, Finding::Consequences(_) | Finding::Basis(_)) {
        require(
            is_difference && system.inequations.is_empty(),
            "an ideal needs difference equations, and no inequation",
        )?;
    } else {
        report.say(match (is_difference, kernel.is_differential()) {
            (true, true) => "Solutions are taken in fields.",
            (true, false) => "Solutions are taken in difference fields. For sequences, see `sigmacert prove`.",
            _ => "Solutions are taken in differential fields.",
        });
    }
    match (finding, proof) {
        (Finding::Decomposition(stated), Proof::Decomposition { cover, components }) => {
            decomposition::verify(kernel, &conditions, "", stated, cover, components, &mut report)?;
        }
        (Finding::Follows(expression), Proof::Derivation(tree)) => {
            report.say(format!("Proved: every solution has {} = 0.", show(expression)?));
            kernel.implies("the expression", Rules::Field, &conditions, tree, vec![Condition::Zero(expression)])?;
            if !tree.iter().any(|inference| matches!(inference, Inference::Reach(..))) {
                report.say("That is so because the system has no solution at all.");
            }
            report.field("verdict", Json::text("proved"));
        }
        (Finding::DoesNotFollow(expression), Proof::Counterexample { proof, ranking, component }) => {
            report.say(format!("Refuted: some solution has {} != 0.", show(expression)?));
            conditions.push(Condition::Nonzero(expression));
            decomposition::counterexample(kernel, conditions, (ranking, component, proof), &mut report)?;
            report.field("verdict", Json::text("refuted"));
        }
        (Finding::Consequences(members), Proof::Derivation(tree)) => {
            let shown = each("consequence", members, show)?;
            kernel.implies(
                "the consequences",
                IDEAL,
                &conditions,
                tree,
                members.iter().map(Condition::Zero).collect(),
            )?;
            report.say("These lie in their difference ideal. It is not claimed that they are a basis:");
            report.list(shown.iter().map(|member| format!("{member} = 0")));
            report.field("consequences", Json::texts(&shown));
        }
        (Finding::Basis(stated), Proof::Basis { pairs, inputs, elements }) => {
            basis::verify(kernel, &conditions, stated, (pairs, inputs, elements), &mut report)?;
        }
        _ => return Err(Refusal::invalid("the proof is for another kind of finding")),
    }
    Ok(report)
}
