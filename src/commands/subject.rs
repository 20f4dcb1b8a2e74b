//! Whether a certificate is about a given problem.

use sigmacert_check::format::Statement;

use super::Error;
use crate::problem::Problem;

/// How the statement's hypotheses differ from the problem's, if they do.
pub(crate) fn difference(problem: &Problem, statement: &Statement) -> Result<Option<String>, Error> {
    let _ = problem;
    match statement {
        Statement::Linear(_) | Statement::Comparison(_) => Ok(Some("it is about a linear system".to_owned())),
    }
}
