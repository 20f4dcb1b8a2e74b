//! From tokens to statements, by recursive descent.

mod expression;
mod keyword;
mod layout;
mod mistakes;
mod statement;

use super::lexer::{self, Symbol, Token};
use super::syntax::{self, Node, NodeKind, Statement, Word};
use super::{Result, Sign, Source, Span};
use keyword::Keywords;

pub(super) fn statements(source: &Source) -> Result<Vec<Statement<'_>>> {
    let tokens = lexer::tokens(source)?;
    let lines: Vec<_> = tokens.split_inclusive(|token| token.symbol == Symbol::End).collect();
    let keywords = Keywords::new(source, &lines);
    let mut statements = Vec::new();
    for line in lines {
        if let Some(previous) = statements.last() {
            layout::check_break(source, previous, line)?;
        }
        statements.push(Parser::new(source, line).statement(keywords.opening(line)?)?);
    }
    Ok(statements)
}

/// One expression, or the difference of the sides of one equation.
pub(super) fn query(source: &Source) -> Result<Node<'_>> {
    let tokens = lexer::tokens(source)?;
    if tokens.is_empty() {
        let start = Span { start: 0, end: 0 };
        return Err(source.error(start, "the expression is empty", "give one such as `u(x+1) - u(x)`"));
    }
    let mut parser = Parser::new(source, &tokens);
    let mut node = parser.expression()?;
    if parser.eat(Symbol::Equal) {
        let right = parser.expression()?;
        node = Node {
            span: node.span.to(right.span),
            kind: NodeKind::Sum(vec![(Sign::Plus, node), (Sign::Minus, right)]),
        };
    }
    parser.finish("give one expression, or one equation `A = B`")?;
    match tokens.get(parser.position + 1) {
        None => Ok(node),
        Some(extra) => Err(source.error(
            extra.span,
            "a second expression starts here",
            "give one expression; to go on in the next line, end a line with an operator",
        )),
    }
}

/// A cursor in one statement. It never moves past the statement's `End`.
struct Parser<'a, 't> {
    source: &'a Source,
    tokens: &'t [Token],
    position: usize,
    /// How deeply the cursor is nested.
    depth: usize,
    /// The greatest depth within the operand being read.
    deepest: usize,
}

impl<'a, 't> Parser<'a, 't> {
    fn new(source: &'a Source, tokens: &'t [Token]) -> Self {
        Parser { source, tokens, position: 0, depth: 0, deepest: 0 }
    }

    fn peek(&self) -> Token {
        self.tokens[self.position]
    }

    fn at(&self, symbol: Symbol) -> bool {
        self.peek().symbol == symbol
    }

    fn advance(&mut self) -> Token {
        let token = self.peek();
        self.position += usize::from(token.symbol != Symbol::End);
        token
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        let found = self.at(symbol);
        if found {
            self.advance();
        }
        found
    }

    /// From `first` to the last token taken.
    fn since(&self, first: Span) -> Span {
        first.to(self.tokens[self.position.saturating_sub(1)].span)
    }

    fn expect(&mut self, symbol: Symbol, wanted: &str, hint: &str) -> Result<Token> {
        if self.at(symbol) { Ok(self.advance()) } else { Err(self.expected(wanted, hint)) }
    }

    fn finish(&mut self, hint: &str) -> Result<()> {
        if self.at(Symbol::End) { Ok(()) } else { Err(self.left_over("the end of the statement", hint)) }
    }

    fn word(&self, token: Token) -> Word<'a> {
        Word { text: self.source.text(token.span), span: token.span }
    }

    /// A name that the user chose.
    fn name(&mut self, hint: &str) -> Result<Word<'a>> {
        let word = self.word(self.peek());
        if self.at(Symbol::For) || syntax::usage(word.text).is_some() {
            return Err(self.error(word.span, format!("`{}` is a reserved word", word.text), "choose another name"));
        }
        self.expect(Symbol::Name, "a name", hint)?;
        Ok(word)
    }

    /// One or more items, with commas between them.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(Symbol::Comma) {
            items.push(item(self)?);
        }
        Ok(items)
    }
}
