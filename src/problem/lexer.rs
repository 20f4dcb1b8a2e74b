//! From text to tokens, with the end of each statement marked.

use super::{Result, Source, Span, limits, stray};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Name,
    Number,
    For,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    Comma,
    Colon,
    Equal,
    NotEqual,
    Greater,
    AtLeast,
    /// The end of a statement.
    End,
}

impl Symbol {
    /// Whether it stands between two operands.
    pub(super) fn is_infix(self) -> bool {
        use Symbol::*;
        matches!(self, Plus | Minus | Times | Slash | Caret | Equal | NotEqual | Greater | AtLeast)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub symbol: Symbol,
    pub span: Span,
}

/// Every statement, the last included, is closed by `End`, and none is empty.
pub(super) fn tokens(source: &Source) -> Result<Vec<Token>> {
    let text = source.whole();
    let mut tokens = Vec::new();
    let mut brackets = Brackets::default();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        if first == '#' {
            start += text[start..].find('\n').unwrap_or(text.len() - start);
        } else if first == '\n' {
            let goes_on = |last: &Token| last.symbol.is_infix() || last.symbol == Symbol::Comma;
            if brackets.depth == 0 && !tokens.last().is_some_and(goes_on) {
                end_statement(&mut tokens);
            }
            start += 1;
        } else if is_blank(first) {
            start += first.len_utf8();
        } else {
            let token = token(source, start, first)?;
            brackets.pass(source, token)?;
            tokens.push(token);
            start = token.span.end;
        }
    }
    if let Some(span) = brackets.outermost {
        return Err(source.error(
            span,
            "this bracket is never closed",
            "add the closing bracket; a statement goes on while a bracket is open",
        ));
    }
    end_statement(&mut tokens);
    Ok(tokens)
}

/// Unicode's own line breaks are not blanks, for they would join what looks like two lines.
fn is_blank(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn end_statement(tokens: &mut Vec<Token>) {
    if let Some(last) = tokens.last().filter(|last| last.symbol != Symbol::End) {
        tokens.push(Token { symbol: Symbol::End, span: last.span.after() });
    }
}

/// Only counts brackets; the parser matches round with round.
#[derive(Default)]
struct Brackets {
    depth: usize,
    outermost: Option<Span>,
}

impl Brackets {
    fn pass(&mut self, source: &Source, token: Token) -> Result<()> {
        match token.symbol {
            Symbol::Open | Symbol::OpenSquare => {
                self.depth += 1;
                self.outermost.get_or_insert(token.span);
            }
            Symbol::Close | Symbol::CloseSquare if self.depth == 0 => {
                return Err(source.error(
                    token.span,
                    "this bracket closes nothing",
                    "remove it, or add the opening bracket",
                ));
            }
            Symbol::Close | Symbol::CloseSquare => {
                self.depth -= 1;
                self.outermost = self.outermost.filter(|_| self.depth > 0);
            }
            _ => {}
        }
        Ok(())
    }
}

fn token(source: &Source, start: usize, first: char) -> Result<Token> {
    let rest = &source.whole().as_bytes()[start..];
    let (symbol, length) = match rest {
        [b'a'..=b'z' | b'A'..=b'Z', ..] => return word(source, start),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => return number(source, start),
        [b'*', b'*', ..] => (Symbol::Caret, 2),
        [b'!', b'=', ..] => (Symbol::NotEqual, 2),
        [b'>', b'=', ..] => (Symbol::AtLeast, 2),
        [b'=', b'=' | b'>' | b'<', ..] | [b':' | b'/', b'=', ..] | [b'/', b'/', ..] => {
            return Err(stray::error(source, start, first));
        }
        _ => match sign(first) {
            Some(symbol) => (symbol, first.len_utf8()),
            None => return Err(stray::error(source, start, first)),
        },
    };
    Ok(Token { symbol, span: Span { start, end: start + length } })
}

fn sign(character: char) -> Option<Symbol> {
    Some(match character {
        '+' => Symbol::Plus,
        // The minus sign, and the en dash that word processors put for it.
        '-' | '\u{2212}' | '\u{2013}' => Symbol::Minus,
        // The middle dot, the dot operator, the times sign and the asterisk operator.
        '*' | '\u{b7}' | '\u{22c5}' | '\u{d7}' | '\u{2217}' => Symbol::Times,
        '/' => Symbol::Slash,
        '^' => Symbol::Caret,
        '(' => Symbol::Open,
        ')' => Symbol::Close,
        '[' => Symbol::OpenSquare,
        ']' => Symbol::CloseSquare,
        ',' => Symbol::Comma,
        ':' => Symbol::Colon,
        '=' => Symbol::Equal,
        '≠' => Symbol::NotEqual,
        '>' => Symbol::Greater,
        '≥' | '⩾' => Symbol::AtLeast,
        _ => return None,
    })
}

fn word(source: &Source, start: usize) -> Result<Token> {
    let rest = source.whole()[start..].bytes();
    let length = rest.take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    let span = Span { start, end: start + length };
    if length > limits::NAME_LENGTH {
        let message = format!("this name is longer than the limit of {} characters", limits::NAME_LENGTH);
        return Err(source.error(span, message, "choose a shorter name"));
    }
    let symbol = if source.text(span) == "for" { Symbol::For } else { Symbol::Name };
    Ok(Token { symbol, span })
}

fn number(source: &Source, start: usize) -> Result<Token> {
    let bytes = source.whole().as_bytes();
    let past_digits = |from: usize| from + bytes[from..].iter().take_while(|b| b.is_ascii_digit()).count();
    let mut end = past_digits(start);
    let has_point = matches!(bytes[end..], [b'.', b'0'..=b'9', ..]);
    if has_point {
        end = past_digits(end + 1);
    }
    let span = Span { start, end };
    if end - start - usize::from(has_point) > limits::DIGITS {
        let message = format!("this number is longer than the limit of {} digits", limits::DIGITS);
        return Err(source.error(span, message, "write it with powers, or make it a parameter"));
    }
    match bytes[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
            let exponent = Span { start: end + 1, end: past_digits(end + 2) };
            let hint = format!("write `{}*10^{}`", source.brief(span, "1.5"), source.brief(exponent, "6"));
            Err(source.error(span.to(exponent), "numbers have no exponent notation", hint))
        }
        [b'.', b'0'..=b'9', ..] => Err(source.error(
            Span { start, end: past_digits(end + 1) },
            "this number has two decimal points",
            "write the digits without separators, as in `1000000.5`",
        )),
        _ => Ok(Token { symbol: Symbol::Number, span }),
    }
}
