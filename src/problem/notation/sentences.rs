//! Where statements end. A sentence is one statement, or several equations joined by commas.

use super::keyword::{Keyword, Keywords, is_keyword};
use crate::problem::lexer::stray;
use crate::problem::token::{Symbol, Token, symbol_at};
use crate::problem::{Result, Source, Span, limits};

pub(in crate::problem) struct Sentence<'a> {
    /// If there is one, it is the first token.
    pub keyword: Option<Keyword>,
    /// Never empty, and with balanced brackets.
    pub tokens: Vec<Token<'a>>,
    /// Whether only a line break parts it from the sentence before.
    pub may_continue: bool,
}

impl Sentence<'_> {
    pub(super) fn close(&mut self) {
        let last = self.tokens[self.tokens.len() - 1];
        self.tokens.push(Token { symbol: Symbol::End, span: last.span.after(), text: "", spaced: false });
    }
}

pub(super) fn find_keywords<'a>(source: &'a Source, sentences: &mut [Sentence<'a>]) -> Result<()> {
    let keywords = Keywords::new(source, sentences.iter().map(|sentence| &sentence.tokens[..]));
    for sentence in sentences {
        sentence.keyword = keywords.opening(&sentence.tokens)?;
    }
    Ok(())
}

#[derive(Default)]
struct Splitter<'a> {
    sentences: Vec<Sentence<'a>>,
    current: Vec<Token<'a>>,
    has_sides: bool,
    is_parted: bool,
    brackets: Vec<Span>,
}

pub(super) fn split<'a>(source: &Source, tokens: &[Token<'a>], is_worksheet: bool) -> Result<Vec<Sentence<'a>>> {
    let mut splitter = Splitter::default();
    let mut is_joined = false;
    for (at, &token) in tokens.iter().enumerate() {
        let rest = &tokens[at + 1..];
        let is_outside = splitter.brackets.is_empty();
        match token.symbol {
            Symbol::Line | Symbol::Row => {
                // Each run of breaks is judged once, at its first.
                if at == 0 || !is_layout(&tokens[at - 1]) || tokens[at - 1].symbol == Symbol::Gap {
                    is_joined = is_joined || splitter.goes_on(&tokens[at..]);
                }
                if is_outside && !is_joined {
                    splitter.end(false);
                }
                continue;
            }
            Symbol::Gap if splitter.current.last().is_none_or(|last| last.symbol == Symbol::Gap) => continue,
            Symbol::Gap if !splitter.is_parted_by_gap(token, rest) => continue,
            Symbol::Semicolon if is_outside => splitter.end(true),
            Symbol::Colon if is_outside && is_worksheet && !splitter.has_keyword() => splitter.end(true),
            Symbol::FullStop if is_outside && splitter.stops(rest) => splitter.end(true),
            Symbol::FullStop => return Err(stray::error(source, &token)),
            _ => splitter.add(source, token)?,
        }
        is_joined = false;
    }
    if let Some(&span) = splitter.brackets.first() {
        let hint = "add the closing bracket; a statement goes on while a bracket is open";
        return Err(source.error(span, "this bracket is never closed", hint));
    }
    splitter.end(true);
    Ok(splitter.sentences)
}

fn is_layout(token: &Token) -> bool {
    matches!(token.symbol, Symbol::Line | Symbol::Row | Symbol::Gap)
}

/// Whether an `=` comes before the line or the sentence ends.
fn has_equals_ahead(tokens: &[Token]) -> bool {
    use Symbol::*;
    let mut symbols = tokens.iter().map(|token| token.symbol);
    matches!(symbols.find(|it| matches!(it, Equal | Assign | Line | Row | FullStop | Semicolon)), Some(Equal | Assign))
}

impl<'a> Splitter<'a> {
    fn has_keyword(&self) -> bool {
        self.current.first().is_some_and(|first| is_keyword(first.text))
    }

    /// Whether the statement goes on past the breaks with which `tokens` start.
    fn goes_on(&self, tokens: &[Token]) -> bool {
        let Some(last) = self.current.last() else { return true };
        let (breaks, next) = tokens.split_at(tokens.iter().take_while(|token| is_layout(token)).count());
        match last.symbol {
            Symbol::Comma => {
                let starts_anew = next.first().is_none_or(|first| is_keyword(first.text));
                !(self.has_sides && starts_anew)
            }
            symbol if symbol.is_infix() => true,
            // TeX breaks a long formula before an operator.
            _ if breaks.iter().any(|token| token.symbol == Symbol::Row) => match symbol_at(next, 0) {
                Symbol::Minus => !self.has_sides || !has_equals_ahead(next),
                symbol => symbol.is_infix(),
            },
            _ => false,
        }
    }

    /// A gap counts between two operands: `$a = 1$ $b = 2$`, and Maple's `diff(u, x$2)`.
    fn is_parted_by_gap(&self, gap: Token, rest: &[Token]) -> bool {
        let next = rest.iter().find(|token| token.symbol != Symbol::Gap).map_or(Symbol::End, |token| token.symbol);
        let is_between = self.current.last().is_some_and(|last| last.symbol.ends_operand()) && next.starts_operand();
        is_between && if self.brackets.is_empty() { self.has_sides } else { gap.text == "$" }
    }

    /// Within a line a full stop may also be a product or a list's number, so there it must stand between equations.
    fn stops(&self, rest: &[Token]) -> bool {
        let rest = &rest[rest.iter().take_while(|token| token.symbol == Symbol::Gap).count()..];
        match symbol_at(rest, 0) {
            Symbol::Line | Symbol::Row | Symbol::Semicolon | Symbol::End => {
                !matches!(self.current[..], [Token { symbol: Symbol::Number, .. }])
            }
            _ => (self.has_sides || self.has_keyword()) && (has_equals_ahead(rest) || is_keyword(rest[0].text)),
        }
    }

    fn add(&mut self, source: &Source, token: Token<'a>) -> Result<()> {
        if token.symbol.opens() {
            self.brackets.push(token.span);
            if self.brackets.len() > limits::DEPTH {
                return Err(limits::too_deep(source, token.span));
            }
        } else if token.symbol.closes() && self.brackets.pop().is_none() {
            return Err(source.error(
                token.span,
                "this bracket closes nothing",
                "remove it, or add the opening bracket",
            ));
        }
        let follows_square = self.current.last().is_some_and(|last| last.symbol == Symbol::CloseSquare);
        self.has_sides |= (follows_square && token.symbol == Symbol::Colon)
            || matches!(token.symbol, Symbol::Equal | Symbol::Assign | Symbol::NotEqual);
        self.current.push(token);
        Ok(())
    }

    fn end(&mut self, is_marked: bool) {
        if self.has_sides && self.current.last().is_some_and(|last| last.symbol == Symbol::Comma) {
            self.current.pop();
        }
        if !self.current.is_empty() {
            let tokens = std::mem::take(&mut self.current);
            self.sentences.push(Sentence { keyword: None, tokens, may_continue: !self.is_parted });
            self.is_parted = false;
        }
        self.is_parted |= is_marked;
        self.has_sides = false;
    }
}
