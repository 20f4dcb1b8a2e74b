//! The parser's errors, which try to name the habit behind a slip.

use super::{Parser, keyword};
use crate::problem::lexer::Symbol;
use crate::problem::{InputError, Role, Span};

const ROUND: &str = "use round brackets, also for indices: `F(n+1)`";

impl Parser<'_, '_> {
    /// An error on a later line of a statement may come from an unintended continuation.
    pub(super) fn error(&self, span: Span, message: impl Into<String>, hint: impl Into<String>) -> InputError {
        let mut hint = hint.into();
        let first = self.source.line(self.tokens[0].span);
        if self.source.line(span) > first {
            hint += &format!(" (this continues the statement from line {first})");
        }
        self.source.error(span, message, hint)
    }

    pub(super) fn expected(&self, wanted: &str, hint: &str) -> InputError {
        let token = self.peek();
        let found = match token.symbol {
            Symbol::End => "the end of the statement".to_owned(),
            _ => format!("`{}`", self.source.brief(token.span, "...")),
        };
        self.error(token.span, format!("expected {wanted}, found {found}"), hint)
    }

    pub(super) fn missing_operand(&self) -> InputError {
        let hint = match self.peek().symbol {
            Symbol::OpenSquare => ROUND,
            Symbol::End => "finish the expression, or remove what is left hanging at its end",
            _ => "a number, a name or a bracket belongs here",
        };
        self.expected("an expression", hint)
    }

    /// For a token that cannot follow the complete phrase before it.
    pub(super) fn left_over(&self, wanted: &str, hint: &str) -> InputError {
        if let Some(error) = self.decimal_comma().or_else(|| self.keyword_with_sign()) {
            return error;
        }
        let token = self.peek();
        let earlier = &self.tokens[..self.position];
        let has_sides = earlier.iter().any(|token| matches!(token.symbol, Symbol::Equal | Symbol::NotEqual));
        match token.symbol {
            Symbol::Equal | Symbol::NotEqual if has_sides => self.error(
                token.span,
                "a statement has only two sides",
                "write each equation on its own line: `a = b`, then `b = c`",
            ),
            Symbol::Greater | Symbol::AtLeast => self.error(
                token.span,
                "an inequality can only be part of a range",
                "put a range after the equation, as in `for n >= 0, m > n`",
            ),
            Symbol::OpenSquare | Symbol::CloseSquare => self.expected(wanted, ROUND),
            _ => self.expected(wanted, hint),
        }
    }

    fn decimal_comma(&self) -> Option<InputError> {
        let [whole, comma, fraction, ..] = self.tokens[self.position.checked_sub(1)?..] else {
            return None;
        };
        let shape = [whole.symbol, comma.symbol, fraction.symbol];
        let is_decimal =
            shape == [Symbol::Number, Symbol::Comma, Symbol::Number] && whole.span.end + 1 == fraction.span.start;
        is_decimal.then(|| {
            let decimal = self.source.brief(whole.span.to(fraction.span), "0,5").replace(',', ".");
            let hint = format!("write a decimal with a point, `{decimal}`, and a large number without separators");
            self.error(comma.span, "a number cannot hold a comma", hint)
        })
    }

    /// `variables = x, y` reads as an equation up to the comma.
    fn keyword_with_sign(&self) -> Option<InputError> {
        let [first, sign, ..] = *self.tokens else {
            return None;
        };
        if first.symbol != Symbol::Name || sign.symbol != Symbol::Equal || !self.at(Symbol::Comma) {
            return None;
        }
        let meant = keyword::misspelt(self.source.text(first.span))?;
        Some(self.error(sign.span, "a declaration has no `=`", format!("write `{meant} a, b`")))
    }

    /// For an operand that directly follows the factor at `left`.
    pub(super) fn missing_operator(&self, left: Span, role: Role) -> InputError {
        let token = self.peek();
        let a = self.source.brief(left, "(...)");
        let b = match token.symbol {
            Symbol::Open => "(...)",
            _ => self.source.brief(token.span, "..."),
        };
        let after_number = self.tokens[self.position - 1].symbol == Symbol::Number;
        let hint = if role == Role::Divisor {
            format!("write `/({a}*{b})` to divide by both, or `/{a}*{b}` to divide by the first only")
        } else if after_number && token.symbol == Symbol::Number {
            format!("write `{a}*{b}` for a product, and a large number without spaces")
        } else {
            format!("write `{a}*{b}` for a product")
        };
        self.error(token.span, "an operator is missing here", hint)
    }
}
