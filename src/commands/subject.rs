//! Whether a certificate is about a given problem.

use sigmacert_check::format::Statement;

use super::{Error, consistency, linear, nonlinear, prove};
use crate::problem::Problem;

/// How the statement's hypotheses differ from the problem's, if they do.
pub(crate) fn difference(problem: &Problem, statement: &Statement) -> Result<Option<String>, Error> {
    Ok(match statement {
        Statement::Linear(system) => linear::difference(problem, system),
        Statement::Nonlinear(system) => nonlinear::difference(problem, system),
        Statement::Comparison(systems) => {
            let absent = systems.iter().all(|system| linear::difference(problem, system).is_some());
            absent.then(|| "none of the compared systems is that problem".to_owned())
        }
        Statement::Consistency(stated) => consistency::difference(problem, stated),
        Statement::Identity(stated) => prove::difference(problem, stated)?,
    })
}
