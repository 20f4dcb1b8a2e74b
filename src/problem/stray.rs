//! Advice for characters that are not in the language, most of them from other notations.

use super::diagnostic::is_invisible;
use super::{InputError, Source, Span};

const EQUATION: &str = "write an equation with a single `=`";
const INEQUATION: &str = "write an inequation as `EXPR != 0`";
const RANGE: &str = "a range gives lower bounds only, as in `for n >= 0, m > n`";
const DOTS: &str = "write a sum as `sum(F(k), k, 0, n)` and a product as `product(F(k), k, 0, n)`";
const COMMENT: &str = "a comment starts with `#`, and a quotient is written `a/b`";
const NAME: &str = "a name is an ASCII letter followed by letters, digits or `_`, such as `alpha_1`";

/// Longer signs come before their prefixes.
const SIGNS: &[(&str, &str)] = &[
    ("==", EQUATION),
    (":=", EQUATION),
    ("<>", INEQUATION),
    ("/=", INEQUATION),
    ("~=", INEQUATION),
    ("=>", RANGE),
    ("=<", RANGE),
    ("<=", RANGE),
    ("...", DOTS),
    ("..", DOTS),
    ("//", COMMENT),
];

/// The error for the text at `start`, whose first character begins no token.
pub(super) fn error(source: &Source, start: usize, first: char) -> InputError {
    let rest = &source.whole()[start..];
    let (length, hint) = match SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
        Some(&(sign, hint)) => (sign.len(), hint),
        None => (first.len_utf8(), advice(first)),
    };
    let code = u32::from(first);
    let message = if is_invisible(first) {
        format!("unexpected invisible character U+{code:04X}")
    } else if first.is_ascii() {
        format!("unexpected `{}`", &rest[..length])
    } else {
        format!("unexpected `{first}` (U+{code:04X})")
    };
    source.error(Span { start, end: start + length }, message, hint)
}

fn advice(character: char) -> &'static str {
    match character {
        '!' => "write `factorial(n)` for a factorial, and `!=` for an inequation",
        '<' | '≤' | '⩽' => RANGE,
        '…' | '⋯' | '∑' | '∏' => DOTS,
        '%' | '÷' => COMMENT,
        '.' => "a statement ends without a full stop; write a decimal as `2.0`, a product with `*`",
        ';' => "write one statement a line, with nothing to close it",
        '{' | '}' => "use round brackets, also for indices and exponents: `F(n+1)`, `2^(n+1)`",
        '\'' | '′' | '’' | '∂' => "write a derivative as `diff(u, x)`",
        '"' | '`' | '“' | '”' | '$' => "write the formula without anything around it",
        '\\' => {
            "write formulas in plain text, as in `(a + b)/c`; to go on in the next line, end this one with an operator"
        }
        '¹' | '²' | '³' | '⁰'..='ⁿ' => "write a power with `^`, as in `x^2`",
        '₀'..='ₜ' => "write an index as an argument, as in `F(n)`",
        char::REPLACEMENT_CHARACTER => "the file is damaged here; retype this and save it as UTF-8",
        _ if is_invisible(character) => "delete it, or retype the line",
        _ if character == '_' || character.is_alphabetic() => NAME,
        _ => "an expression is made of numbers, names, `+ - * / ^` and round brackets",
    }
}
