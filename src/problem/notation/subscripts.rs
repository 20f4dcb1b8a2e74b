//! Telling the term `F_n` from the name `h_x`.
//!
//! A subscript is part of the name unless the file shows that its base is a sequence. Afterwards an underscore is left
//! only in terms, which all have the form `F_{...}`, and in the limits of sums.

use std::collections::HashSet;

use super::keyword::Keyword;
use super::scripts::{Script, as_suffix, joined, script};
use super::{Sentence, Survey};
use crate::problem::lexer::characters::spelling;
use crate::problem::reading::Reading;
use crate::problem::token::{Symbol, Token, holds, symbol_at};
use crate::problem::{Result, Span};

/// `sequences` are the bases that are known already.
pub(super) fn as_terms<'a>(
    reading: &'a Reading<'a>,
    sentences: &mut [Sentence<'a>],
    survey: &Survey<'a>,
    sequences: HashSet<&'a str>,
) -> Result<()> {
    let mut formulas: Vec<_> = (sentences.iter_mut())
        .filter(|it| !it.keyword.is_some_and(Keyword::lists_names) && holds(&it.tokens, Symbol::Underscore))
        .map(|sentence| &mut sentence.tokens)
        .collect();
    let mut terms = Terms { reading, survey, sequences, indices: HashSet::new() };
    for tokens in &mut formulas {
        terms.put_subscripts_first(tokens);
        terms.find_sequences(tokens, true);
    }
    let braced = terms.sequences.clone();
    formulas.iter().for_each(|tokens| terms.find_sequences(tokens, false));
    formulas.iter().try_for_each(|tokens| terms.check_lost_braces(tokens, &braced))?;
    for tokens in formulas {
        *tokens = terms.rewrite(tokens)?;
    }
    Ok(())
}

struct Terms<'a, 's> {
    reading: &'a Reading<'a>,
    survey: &'s Survey<'a>,
    sequences: HashSet<&'a str>,
    /// The names in subscripts such as `{n+1}`.
    indices: HashSet<&'a str>,
}

impl<'a> Terms<'a, '_> {
    /// `F^2_n` is `F_n^2`. But `q^n_1` has the exponent `n_1` where an exponent can be a name.
    fn put_subscripts_first(&self, tokens: &mut [Token]) {
        for at in 1..tokens.len() {
            if tokens[at - 1].symbol == Symbol::Name
                && let Some(above) = script(tokens, at, Symbol::Caret)
                && (above.is_bracketed || above.inner[0].symbol == Symbol::Number || !self.survey.has_claim)
                && let Some(below) = script(tokens, above.end, Symbol::Underscore)
            {
                let (middle, end) = (above.end, below.end);
                tokens[at..end].rotate_left(middle - at);
            }
        }
    }

    fn is_index(&self, name: &str) -> bool {
        self.indices.contains(name) || (self.survey.has_claim && self.survey.is_index(name))
    }

    /// First by subscripts that no name could have; then by those that are an index.
    fn find_sequences(&mut self, tokens: &[Token<'a>], by_shape: bool) {
        for (at, &token) in tokens.iter().enumerate().filter(|(_, token)| token.symbol == Symbol::Name) {
            let Some(below) = script(tokens, at + 1, Symbol::Underscore) else { continue };
            // In `F_nG_n` the second base is glued to the first index.
            let is_glued = at > 0 && tokens[at - 1].symbol == Symbol::Underscore;
            let Some(base) = (if is_glued { self.cut(token).1 } else { Some(token) }) else { continue };
            if by_shape && as_suffix(below.inner).is_none() {
                self.indices.extend(below.inner.iter().filter_map(|token| token.name()));
                self.sequences.insert(base.text);
            } else if let [index] = below.inner
                && !by_shape
                && self.survey.kind(&format!("{}_{}", base.text, index.text)).is_none()
            {
                let (first, rest) = self.cut(*index);
                let is_before_term = rest.is_some() && symbol_at(tokens, below.end) == Symbol::Underscore;
                if self.is_index(index.text) || (is_before_term && self.is_index(first.text)) {
                    self.sequences.insert(base.text);
                }
            }
        }
    }

    /// `a_n-1` is `a(n) - 1` only to someone who elsewhere writes `a_{n-1}`.
    fn check_lost_braces(&self, tokens: &[Token], braced: &HashSet<&str>) -> Result<()> {
        for window in tokens.windows(5).filter(|window| window[1..].iter().all(|token| !token.spaced)) {
            let [base, _, index, sign, number] = [0, 1, 2, 3, 4].map(|at| window[at].text);
            if let [Symbol::Name, Symbol::Underscore, Symbol::Name, Symbol::Plus | Symbol::Minus, Symbol::Number] =
                [0, 1, 2, 3, 4].map(|at| window[at].symbol)
                && self.sequences.contains(base)
                && !braced.contains(base)
            {
                let hint = format!("write `{base}_{{{index}{sign}{number}}}`, or `{base}_{index} {sign} {number}`");
                return Err(self.reading.source.error(
                    window[3].span,
                    "this may be in the subscript, or after it",
                    hint,
                ));
            }
        }
        Ok(())
    }

    /// The leading digits or the first letter of a word, and the rest.
    fn cut(&self, word: Token<'a>) -> (Token<'a>, Option<Token<'a>>) {
        let written = self.reading.source.text(word.span);
        let digits = written.bytes().take_while(u8::is_ascii_digit).count();
        let length = if digits > 0 { digits } else { written.ceil_char_boundary(1) };
        if length >= written.len() || written.starts_with('\\') {
            return (word, None);
        }
        let part = |symbol, start, end| {
            let span = Span { start, end };
            Token { symbol, span, text: self.reading.keep(&spelling(self.reading.source.text(span))), spaced: false }
        };
        let (Span { start, end }, symbol) = (word.span, if digits > 0 { Symbol::Number } else { Symbol::Name });
        (part(symbol, start, start + length), Some(part(Symbol::Name, start + length, end)))
    }

    fn rewrite(&self, tokens: &[Token<'a>]) -> Result<Vec<Token<'a>>> {
        let (mut out, mut at, mut glued) = (Vec::new(), 0, None);
        while at < tokens.len() || glued.is_some() {
            let base = glued.take().unwrap_or_else(|| {
                at += 1;
                tokens[at - 1]
            });
            if base.symbol != Symbol::Name {
                out.push(base);
                continue;
            }
            let below = script(tokens, at, Symbol::Underscore).filter(|_| self.sequences.contains(base.text));
            // Joining all of `F_nF_nF_n...` at each step would take quadratic time, and no declared name is that long.
            let near =
                if below.is_some_and(|it| !it.is_bracketed) { &tokens[..tokens.len().min(at + 64)] } else { tokens };
            let is_declared = || self.survey.kind(joined(self.reading, base, near, at, false).0.text).is_some();
            let is_name = |below: &Script| as_suffix(below.inner).is_some() && is_declared();
            let index = below.filter(|below| !is_name(below)).map(|below| self.index(base, below)).transpose()?;
            let (Some(below), Some(Some((mut index, rest)))) = (below, index) else {
                let (name, end) = joined(self.reading, base, tokens, at, false);
                out.push(name);
                at = end;
                continue;
            };
            let sign = tokens[at];
            (at, glued) = (below.end, rest);
            // Without a claim an exponent is a number, so the `n` of `u_j^n` is a second index.
            if let Some(above) = script(tokens, at, Symbol::Caret)
                && (!self.survey.has_claim && glued.is_none() && holds(above.inner, Symbol::Name))
            {
                index.push(tokens[at].to(Symbol::Comma));
                index.extend(self.rewrite(above.inner)?);
                at = above.end;
            }
            let end = glued.map_or(tokens[at - 1].span.end, |rest: Token| rest.span.start);
            let close = Token { span: Span { start: end, end }, ..sign.to(Symbol::CloseBrace) };
            out.extend([base, sign, sign.to(Symbol::OpenBrace)].into_iter().chain(index).chain([close]));
            self.reading.is_typeset.set(true);
        }
        Ok(out)
    }

    /// The index of a sequence's term, and a name that is glued to it. `None` for a name such as `u_max`.
    fn index(&self, base: Token, below: Script<'a, '_>) -> Result<Option<(Vec<Token<'a>>, Option<Token<'a>>)>> {
        let is_index = |token: Token| self.indices.contains(token.text) || self.survey.is_index(token.text);
        let [word] = *below.inner else { return Ok(Some((self.rewrite(below.inner)?, None))) };
        let (first, Some(rest)) = self.cut(word) else { return Ok(Some((vec![word], None))) };
        if is_index(word) {
            return Ok(Some((vec![word], None)));
        }
        if first.symbol == Symbol::Name && !is_index(first) {
            return Ok(None);
        }
        if below.is_bracketed || is_index(self.cut(rest).0) || rest.text.starts_with(|it: char| it.is_ascii_digit()) {
            let source = self.reading.source;
            let [f, a, b] = [base, first, rest].map(|token| source.brief(token.span, "..."));
            let hint = format!(
                "write `{f}_{{{a}*{b}}}`, `{f}_{{{a},{b}}}` or `{f}_{a}*{b}`; a derivative is written with `diff`, and a name is declared"
            );
            return Err(source.error(word.span, "this subscript can be read in several ways", hint));
        }
        Ok(Some((vec![first], Some(rest))))
    }
}
