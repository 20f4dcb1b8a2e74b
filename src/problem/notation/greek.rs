//! Keeping two names apart that would be spelt alike.

use std::collections::HashMap;

use super::Sentence;
use super::keyword::Keyword;
use crate::problem::lexer::characters::plain;
use crate::problem::token::{Symbol, Token};
use crate::problem::{Result, Source};

/// Refuses a file with both `α` and `alpha`, which may be one name or two. `\alpha` is either, and so is a declared
/// `alpha`, since both cannot be declared.
pub(super) fn check_spellings(source: &Source, sentences: &[Sentence]) -> Result<()> {
    if source.whole().is_ascii() {
        return Ok(());
    }
    let formulas = sentences.iter().filter(|sentence| !sentence.keyword.is_some_and(Keyword::lists_names));
    let mut firsts: HashMap<&str, &Token> = HashMap::new();
    for token in formulas.flat_map(|sentence| &sentence.tokens).filter(|token| token.symbol == Symbol::Name) {
        let written = source.text(token.span);
        // A name of one letter has no other spelling, though it may be raised or lowered.
        if written.starts_with('\\') || token.text.len() == 1 {
            continue;
        }
        let first = *firsts.entry(token.text).or_insert(token);
        let other = source.text(first.span);
        if !written.chars().map(plain).eq(other.chars().map(plain)) {
            let [written, other, name] = [written, other, token.text].map(|it| &it[..it.floor_char_boundary(64)]);
            return Err(source.error(
                token.span,
                format!("`{written}` and `{other}` on line {} are both spelt `{name}`", source.line(first.span)),
                "if they are one name, write it in one way; if they are two, rename one",
            ));
        }
    }
    Ok(())
}
