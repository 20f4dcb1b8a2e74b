//! Names that are written without anything between them, as in `nP_{n-1}` and `αu(n)`.

use super::keyword::Keyword;
use super::{Sentence, Survey};
use crate::problem::lexer::characters::{is_letter, plain, spelling, spells_a_letter, spelt_out};
use crate::problem::reading::Reading;
use crate::problem::token::{Symbol, Token, symbol_at};
use crate::problem::{Result, Span, limits};

/// A way to cut `word` into two or more pieces that pass. The test is also told whether a piece is the last.
pub(in crate::problem) fn pieces(word: &str, passes: impl Fn(&str, bool) -> bool) -> Option<Vec<&str>> {
    if word.len() > limits::NAME_LENGTH {
        return None;
    }
    let ends: Vec<_> = word.char_indices().map(|(at, _)| at).chain([word.len()]).collect();
    // For each cut, the next one on a way to the end. Short pieces are preferred.
    let mut next = vec![None; ends.len()];
    let last = ends.len() - 1;
    for from in (0..last).rev() {
        next[from] = (from + 1..=last).find(|&to| {
            (to == last || next[to].is_some()) && to - from < last && passes(&word[ends[from]..ends[to]], to == last)
        });
    }
    let cuts: Vec<_> = std::iter::successors(Some(0), |&from| next[from]).collect();
    (cuts.len() > 2).then(|| cuts.windows(2).map(|pair| &word[ends[pair[0]]..ends[pair[1]]]).collect())
}

/// Splits the undeclared names that typeset mathematics reads as products, and tells whether there was one.
pub(super) fn split<'a>(reading: &'a Reading<'a>, sentences: &mut [Sentence<'a>], survey: &Survey) -> Result<bool> {
    let mut changed = false;
    for sentence in sentences.iter_mut().filter(|sentence| !sentence.keyword.is_some_and(Keyword::lists_names)) {
        let mut tokens = Vec::with_capacity(sentence.tokens.len());
        for (at, &token) in sentence.tokens.iter().enumerate() {
            match factors(reading, survey, token, symbol_at(&sentence.tokens, at + 1))? {
                Some(factors) => tokens.extend(factors),
                None => tokens.push(token),
            }
        }
        changed |= tokens.len() > sentence.tokens.len();
        sentence.tokens = tokens;
    }
    Ok(changed)
}

fn factors<'a>(reading: &'a Reading, survey: &Survey, token: Token, next: Symbol) -> Result<Option<Vec<Token<'a>>>> {
    let is_one_name = token.text.len() == 1 || survey.kind(token.text).is_some() || spells_a_letter(token.text);
    if token.symbol != Symbol::Name || is_one_name {
        return Ok(None);
    }
    let source = reading.source;
    let written = source.text(token.span);
    let stem = written.split(|it| !is_letter(it)).next().unwrap_or_default();
    let is_applied = next.applies() || next == Symbol::Underscore;
    if let Some(rest) = written.strip_prefix("\\Delta").or_else(|| written.strip_prefix(|it| plain(it) == 'Δ'))
        && !rest.starts_with(|it: char| it == '_' || it.is_numeric())
    {
        let rest = rest.trim();
        if is_applied || survey.is_function(&spelling(rest)) {
            let hint =
                format!("write out the difference of `{rest}`, or define an `operator`; if it is a name, declare it");
            return Err(source.error(token.span, "this may be a difference, or one name", hint));
        }
        return Ok(None);
    }
    let is_mixed = stem.chars().count() > 1 && stem.chars().any(|letter| spelt_out(letter).is_some());
    if !is_mixed && next != Symbol::Underscore {
        return Ok(None);
    }
    let passes = |piece: &str, is_last: bool| {
        let name = spelling(piece);
        let is_greek = piece.chars().count() == 1 && spells_a_letter(&name);
        match (is_applied, is_last) {
            (true, true) => survey.is_function(&name),
            _ => survey.stands_alone(&name) || (is_applied && is_greek),
        }
    };
    let Some(pieces) = pieces(written, passes).filter(|_| spelling(written) == token.text) else {
        let letters: Vec<_> = stem.chars().take(8).map(String::from).collect();
        let hint = format!("write `{}` for a product; if it is one name, declare it", letters.join("*"));
        return if is_mixed {
            Err(source.error(token.span, "this may be one name, or a product", hint))
        } else {
            Ok(None)
        };
    };
    reading.note(token.span, format!("`{written}` is read as `{}`; declare it if it is one name", pieces.join("*")));
    let mut start = token.span.start;
    let factor = |piece: &&str| {
        let span = Span { start, end: start + piece.len() };
        start = span.end;
        let spaced = token.spaced && span.start == token.span.start;
        Token { symbol: Symbol::Name, span, text: reading.keep(&spelling(piece)), spaced }
    };
    Ok(Some(pieces.iter().map(factor).collect()))
}
