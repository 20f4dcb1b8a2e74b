//! A bracket after a subscript: the argument in `P_n(x)`, or the factor in `a_n(1 - a_n)`.

use std::collections::HashMap;

use super::Sentence;
use crate::problem::reading::Reading;
use crate::problem::token::{Symbol, Token, holds, inside, items, symbol_at};
use crate::problem::{InputError, Result};

/// One term of a sequence.
struct Term<'a, 't> {
    base: Token<'a>,
    is_initial: bool,
    /// The position of the bracket that follows it, and what that holds.
    bracket: Option<(usize, &'t [Token<'a>])>,
}

fn terms<'a, 't>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = Term<'a, 't>> {
    let shape = [Symbol::Name, Symbol::Underscore, Symbol::OpenBrace];
    (0..tokens.len()).filter(move |&at| [0, 1, 2].map(|step| symbol_at(tokens, at + step)) == shape).map(|at| {
        let index = inside(tokens, at + 2);
        let next = at + index.len() + 4;
        let bracket = (symbol_at(tokens, next) == Symbol::Open).then(|| (next, inside(tokens, next)));
        Term { base: tokens[at], is_initial: !holds(index, Symbol::Name), bracket }
    })
}

/// Nobody brackets such a factor: `(x)`, `(1)`, `(x, y)`, `(2x)`.
fn is_argument(inner: &[Token]) -> bool {
    let is_simple = inner.iter().all(|token| matches!(token.symbol, Symbol::Name | Symbol::Number));
    is_simple || items(inner).len() > 1
}

/// Drops an argument that all terms of a sequence share, since it is only a parameter.
pub(super) fn drop_constant(reading: &Reading, sentences: &mut [Sentence]) -> Result<()> {
    let mut sequences: HashMap<&str, Vec<Term>> = HashMap::new();
    let all = || sentences.iter().flat_map(|sentence| terms(&sentence.tokens));
    all().for_each(|term| sequences.entry(term.base.text).or_default().push(term));
    let mut dropped = HashMap::new();
    for term in all() {
        if let Some(terms) = sequences.remove(term.base.text) {
            dropped.insert(term.base.text, has_constant_argument(reading, &terms)?);
        }
    }
    for tokens in sentences.iter_mut().map(|sentence| &mut sentence.tokens) {
        let mut is_kept = vec![true; tokens.len()];
        for (at, inner) in terms(tokens).filter(|term| dropped[term.base.text]).filter_map(|term| term.bracket) {
            is_kept[at..at + inner.len() + 2].fill(false);
        }
        let mut is_kept = is_kept.into_iter();
        tokens.retain(|_| is_kept.next().unwrap_or(true));
    }
    Ok(())
}

fn has_constant_argument(reading: &Reading, terms: &[Term]) -> Result<bool> {
    let brackets = || terms.iter().filter_map(|term| Some((term, term.bracket?.1)));
    let always = terms.iter().all(|term| term.bracket.is_some() || term.is_initial);
    let Some((first, argument)) = brackets().find(|(_, inner)| is_argument(inner)) else {
        return match brackets().find(|(_, inner)| !holds(inner, Symbol::Underscore)) {
            Some((term, _)) if terms.iter().all(|term| term.bracket.is_some()) => Err(unclear(reading, term)),
            _ => Ok(false),
        };
    };
    let same = |inner: &[Token]| inner.iter().map(|it| it.text).eq(argument.iter().map(|it| it.text));
    if let Some((other, _)) = brackets().find(|(_, inner)| !same(inner)) {
        return Err(unclear(reading, other));
    }
    if !always || !items(argument).iter().all(|item| matches!(item, [name] if name.symbol == Symbol::Name)) {
        return Err(unclear(reading, first));
    }
    let names = reading.source.brief(argument[0].span.to(argument[argument.len() - 1].span), "...");
    let name = first.base.text;
    reading.note(first.base.span, format!("every term of `{name}` is at `({names})`, which is not read as an index"));
    Ok(true)
}

fn unclear(reading: &Reading, term: &Term) -> InputError {
    let name = reading.source.brief(term.base.span, "P");
    reading.source.error(
        term.base.span,
        format!("the bracket after this term of `{name}` may be an argument or a factor"),
        format!(
            "write `{name}_n*(...)` for a product, `{name}(n, x)` for two variables, or one sequence for each argument"
        ),
    )
}
