//! The commands on linear systems.

mod basis;
mod strength;
mod subject;

pub(crate) use basis::{basis, compatibility, eliminate, masters, reduce};
use sigmacert_check::format::{Certificate, Proof, Statement};
pub(crate) use strength::{compare, strength};
pub(super) use subject::difference;

use super::{Answer, Error, Remark};
use crate::certificate::linear::{Question, certify};
use crate::linear::Lowered;
use crate::presentation::{Style, restated};

fn answer(lowered: &Lowered, question: Question<'_>, style: Style) -> Result<Answer, Error> {
    let (statement, proof) = certify(&lowered.system, &lowered.ranking, question);
    let remark = style.title().map(|title| Remark {
        key: "restated",
        title: title.to_owned(),
        lines: restated(&statement, style),
    });
    let certificate =
        Certificate { statement: Statement::Linear(Box::new(statement)), proof: Proof::Linear(Box::new(proof)) };
    Ok(Answer::checked(certificate)?.with_remarks(remark).with_notes(lowered.notes.iter().cloned()))
}
