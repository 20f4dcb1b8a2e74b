//! The patterns of `vanishes`.

use std::collections::HashMap;

use super::Resolver;
use crate::problem::names::Kind;
use crate::problem::syntax::{Node, NodeKind, Pattern};
use crate::problem::{Offset, Result, Sign, Span, Vanishing, suggest};

/// The `for` names of a pattern, each with whether an argument has used it.
type Free<'a> = HashMap<&'a str, bool>;

impl Resolver<'_> {
    pub(super) fn vanishing(&self, span: Span, pattern: &Pattern) -> Result<Vanishing> {
        let function = self.index(pattern.function, Kind::Function)?;
        let mut free = Free::new();
        for word in &pattern.free {
            let fault = match self.names.get(word.text) {
                Some((kind, _)) => format!("is already {}", kind.with_article()),
                None if free.insert(word.text, false).is_some() => "is listed twice".to_owned(),
                None => continue,
            };
            return Err(self.source.error(
                word.span,
                format!("`{}` {fault}", word.text),
                "list new names after `for`, each once",
            ));
        }
        let variables = self.names.list(Kind::Variable);
        if pattern.arguments.len() != variables.len() {
            let hint = match variables {
                [] => "write the term with its variables, as in `vanishes f(k, n+j) for j`".to_owned(),
                _ => format!("the variables are {}", suggest::listing(variables.iter().copied())),
            };
            return Err(self.source.error(
                pattern.function.span,
                format!("`{}` needs one argument for each variable", pattern.function.text),
                hint,
            ));
        }
        let offsets = (pattern.arguments.iter().zip(variables))
            .map(|(argument, variable)| self.offset(argument, variable, &mut free))
            .collect::<Result<_>>()?;
        if let Some(word) = pattern.free.iter().find(|word| !free[word.text]) {
            return Err(self.source.error(
                word.span,
                format!("`{}` is in no argument", word.text),
                "add it to one argument, or remove it",
            ));
        }
        Ok(Vanishing { span, function, offsets })
    }

    fn offset(&self, argument: &Node, variable: &str, free: &mut Free) -> Result<Offset> {
        let malformed = |span| {
            self.source.error(
                span,
                format!("this argument must be `{variable}`, plus an integer, plus at most one `for` name"),
                format!(
                    "write it as `{variable}`, `{variable}-1` or `{variable}+2+j`, with the variables in their order"
                ),
            )
        };
        let too_large = || self.source.error(argument.span, "this shift is too large", "a shift must fit in 32 bits");
        let mut terms = Vec::new();
        flatten(argument, false, &mut terms);
        let (mut least, mut unbounded, mut has_variable) = (0i64, false, false);
        for (negated, term) in terms {
            match term.kind {
                NodeKind::Number(digits) if !digits.contains('.') => {
                    let value: i64 = digits.parse().map_err(|_| too_large())?;
                    least = least.checked_add(if negated { -value } else { value }).ok_or_else(too_large)?;
                }
                NodeKind::Name(word) if !negated && !has_variable && word.text == variable => has_variable = true,
                NodeKind::Name(word) if !negated && !unbounded && free.contains_key(word.text) => {
                    if free.get_mut(word.text).is_some_and(|used| std::mem::replace(used, true)) {
                        return Err(self.source.error(
                            word.span,
                            format!("`{}` is in two arguments", word.text),
                            "give each argument its own name, as in `f(k+i, n+j) for i, j`",
                        ));
                    }
                    unbounded = true;
                }
                _ => return Err(malformed(term.span)),
            }
        }
        if !has_variable {
            return Err(malformed(argument.span));
        }
        Ok(Offset { least: least.try_into().map_err(|_| too_large())?, unbounded })
    }
}

/// Lists the terms of nested sums, each with whether it is subtracted.
fn flatten<'n, 'a>(node: &'n Node<'a>, negated: bool, terms: &mut Vec<(bool, &'n Node<'a>)>) {
    match &node.kind {
        NodeKind::Sum(parts) => {
            for (sign, part) in parts {
                flatten(part, negated != (*sign == Sign::Minus), terms);
            }
        }
        _ => terms.push((negated, node)),
    }
}
