//! How far a sum or product sign reaches, since no bracket closes it.

use super::Parser;
use crate::problem::syntax::{Node, NodeKind, Word};
use crate::problem::token::{Symbol, Token, outermost};
use crate::problem::{Result, Sign};

impl Parser<'_, '_> {
    /// In `Sum_{k=0..n} a(k) + b` the sum ends before the `+`.
    pub(super) fn check_reach_of_sums(&self, terms: &[(Sign, Node)]) -> Result<()> {
        let mut indices: Vec<Word> = Vec::new();
        for (_, term) in terms {
            if let Some(index) = indices.iter().find(|index| term.holds(index.text)) {
                let message =
                    format!("this holds the index `{}`, but the sum or product before it has ended", index.text);
                return Err(self.error(term.span, message, "put all that is summed or multiplied in brackets"));
            }
            if let Some(index) = indices.last().filter(|_| term.open_ends().is_empty()) {
                let shown = self.source.brief(term.span, "the next term");
                self.reading
                    .note(term.span, format!("`{shown}` is read as outside the sum or product over `{}`", index.text));
            }
            for index in term.open_ends() {
                indices.retain(|earlier| earlier.text != index.text);
                indices.push(index);
            }
            indices.drain(..indices.len().saturating_sub(8));
        }
        Ok(())
    }

    /// A factor without the index may be taken out of a sum, but not out of a product.
    pub(super) fn check_reach_of_product(&self, sign: Token, index: Word, body: &Node) -> Result<()> {
        if sign.text == "sum" { Ok(()) } else { self.check_last_factor(index, body) }
    }

    fn check_last_factor(&self, index: Word, body: &Node) -> Result<()> {
        let NodeKind::Product(factors) = &body.kind else { return Ok(()) };
        let last = &factors[factors.len() - 1].1;
        if last.holds(index.text) || last.span.end < body.span.end || self.is_fraction(body) {
            return Ok(());
        }
        let hint = "put brackets around all that the sign takes, with or without this factor";
        Err(self.error(last.span, "this factor may be inside the sum or product, or after it", hint))
    }

    fn is_fraction(&self, node: &Node) -> bool {
        let mut earlier = self.tokens[..self.position].iter().rev();
        let first = earlier.position(|token| token.span.start == node.span.start).map(|back| self.position - 1 - back);
        first.is_some_and(|at| {
            let outside: Vec<_> = outermost(&self.tokens[at..self.position]).map(|(_, token)| token.symbol).collect();
            outside == [Symbol::Fraction, Symbol::OpenBrace, Symbol::OpenBrace]
        })
    }

    /// In `1/Sum_{k=1..n} k * n` the last factor may be meant for the numerator.
    pub(super) fn check_reach_in_divisor(&self, divisor: &Node) -> Result<()> {
        match &divisor.kind {
            NodeKind::Fold(fold) if !divisor.open_ends().is_empty() => self.check_last_factor(fold.index, &fold.body),
            _ => Ok(()),
        }
    }
}
