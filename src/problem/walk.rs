//! Traversal of expressions.

use super::{Expr, ExprKind};

impl Expr {
    /// Visits this expression and then all its parts, in the order written. The bodies of named
    /// operators are not entered.
    pub(crate) fn walk(&self, visit: &mut impl FnMut(&Expr)) {
        visit(self);
        match &self.kind {
            ExprKind::Number { .. }
            | ExprKind::Variable(_)
            | ExprKind::Parameter(_)
            | ExprKind::Bound(_)
            | ExprKind::Shift(_)
            | ExprKind::Derivation(_)
            | ExprKind::Operator(_) => {}
            ExprKind::Apply { arguments, .. } => arguments.iter().for_each(|part| part.walk(visit)),
            ExprKind::Sum(terms) => terms.iter().for_each(|(_, part)| part.walk(visit)),
            ExprKind::Product(factors) => factors.iter().for_each(|(_, part)| part.walk(visit)),
            ExprKind::Diff { operand, .. } | ExprKind::Factorial(operand) => operand.walk(visit),
            ExprKind::Power { base: first, exponent: second }
            | ExprKind::Act { operator: first, operand: second }
            | ExprKind::Binomial { top: first, bottom: second } => {
                first.walk(visit);
                second.walk(visit);
            }
            ExprKind::Fold { body, low, high, .. } => {
                body.walk(visit);
                low.walk(visit);
                high.walk(visit);
            }
        }
    }
}
