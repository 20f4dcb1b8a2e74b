//! Identities of sequences with values in the field of the parameters.
//!
//! The rules of a proof give terms their values (`definitions`), and theorems about those values are proved by
//! induction (`induction`). `proved` needs theorems that every term has a value, that every equation holds and that
//! every claim does. So the equations have a solution, they have no other, and the claims hold for it.

mod counterexample;
mod definitions;
mod formulas;
mod indices;
mod induction;
mod scope;
mod signs;
mod value;
mod wording;

use definitions::Definitions;
pub use formulas::Names;
use indices::{MAX_INDICES, NODE_WORK};
use induction::Theory;

use crate::budget::Budget;
use crate::format::{Action, Affine, Expr, Fact, IdentityProof, IdentityStatement, Relation, Ring, Sign, Verdict};
use crate::refusal::{Checked, Refusal, each, lookup, require, within};
use crate::report::{Json, Report};

pub(crate) fn verify(statement: &IdentityStatement, proof: &IdentityProof, budget: &Budget) -> Checked<Report> {
    require(!statement.claims.is_empty(), "there is no claim")?;
    each("equation", &statement.equations, |equation| admit(statement, equation, budget))?;
    each("claim", &statement.claims, |claim| admit(statement, claim, budget))?;
    let mut report = wording::problem(statement)?;
    let definitions = Definitions::establish(statement, proof, budget)?;
    match (&statement.verdict, &proof.sides) {
        (Verdict::Proved, None) => {
            let mut theory = Theory::new(&definitions);
            each("lemma", &proof.lemmas, |lemma| theory.prove(lemma))?;
            require_obligations(statement, &theory)?;
            let claims = if statement.claims.len() == 1 { "the claim holds" } else { "all claims hold" };
            let unique = if statement.sequences.is_empty() { "" } else { "there is exactly one solution, and " };
            report.say(format!("Proved: {unique}{claims}."));
            report.field("verdict", Json::text("proved"));
            wording::assumptions(statement, proof, &mut report)?;
        }
        (Verdict::Refuted { claim: number, point }, Some(sides)) if proof.lemmas.is_empty() => {
            let claim = lookup(&statement.claims, *number, "the refuted claim is not stated")?;
            let minimal = counterexample::verify(&definitions, claim, point, sides)?;
            wording::refutation(statement, (*number, claim), (point, minimal), sides, &mut report)?;
        }
        _ => return Err(Refusal::invalid("the proof is for another verdict")),
    }
    Ok(report)
}

/// Checks that all names in sight are distinct identifiers, and that only indices in sight are used.
fn admit(statement: &IdentityStatement, relation: &Relation, budget: &Budget) -> Checked<()> {
    within(relation.range.len() <= MAX_INDICES, "more than 16 indices")?;
    require(relation.range.len() <= relation.names.len(), "an index has no name")?;
    budget.spend(NODE_WORK * (statement.sequences.len() + statement.parameters.len()))?;
    let ring = Ring {
        given: Vec::new(),
        functions: statement.sequences.iter().map(|sequence| sequence.name.clone()).collect(),
        variables: relation.names.iter().map(|name| (name.clone(), Action::Both)).collect(),
        parameters: statement.parameters.clone(),
    };
    ring.admit_names()?;
    let identity = Affine::identity(relation.range.len());
    for (position, least) in relation.range.iter().enumerate() {
        let normal = least.as_ref().map(|least| least.at(&identity[..position])).transpose()?;
        require(normal == *least, "a bound is not in normal form")?;
    }
    let difference = relation.difference();
    require(difference.at(&identity, budget)? == difference, "an index is not in normal form")
}

fn require_obligations(statement: &IdentityStatement, theory: &Theory<'_>) -> Checked<()> {
    let proved = theory.proved();
    each("sequence", statement.sequences.iter().enumerate(), |(at, sequence)| {
        let (range, total) =
            (vec![sequence.start.map(Affine::constant)], Fact(Expr::Term(at, Affine::index(0)), Sign::Any));
        require(proved.contains(&(&range, &total)), "no lemma says that all its terms have values")
    })?;
    let holds = |relation: &Relation| {
        let fact = Fact(relation.difference(), Sign::Zero);
        require(proved.contains(&(&relation.range, &fact)), "no lemma says that it holds throughout its range")
    };
    each("equation", &statement.equations, holds)?;
    each("claim", &statement.claims, holds).map(drop)
}
