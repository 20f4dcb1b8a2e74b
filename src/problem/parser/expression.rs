//! The grammar of expressions.
//!
//! ```text
//! expression = [sign] term {sign term}
//! term       = factor {("*" | "/") factor}
//! factor     = sign factor | operand ["^" factor]
//! operand    = number | (name [arguments] | group) {group}
//! ```

use super::Parser;
use crate::problem::lexer::Symbol;
use crate::problem::syntax::{self, FoldSyntax, Node, NodeKind, Word};
use crate::problem::{Fold, Result, Role, Sign, Span, limits};

impl<'a> Parser<'a, '_> {
    pub(super) fn expression(&mut self) -> Result<Node<'a>> {
        let start = self.peek().span;
        let first = match self.sign() {
            Some(sign) => (sign, self.nested(Self::term)?),
            None => {
                let term = self.term()?;
                if self.sign().is_none() {
                    return Ok(term);
                }
                (Sign::Plus, term)
            }
        };
        let mut terms = vec![first];
        while let Some(sign) = self.sign() {
            self.advance();
            terms.push((sign, self.term()?));
        }
        Ok(self.node(start, NodeKind::Sum(terms)))
    }

    fn sign(&self) -> Option<Sign> {
        match self.peek().symbol {
            Symbol::Plus => Some(Sign::Plus),
            Symbol::Minus => Some(Sign::Minus),
            _ => None,
        }
    }

    fn term(&mut self) -> Result<Node<'a>> {
        let start = self.peek().span;
        let mut factors = Vec::new();
        let mut last = (Role::Factor, self.factor()?);
        loop {
            let role = match self.peek().symbol {
                Symbol::Times => Role::Factor,
                Symbol::Slash => Role::Divisor,
                Symbol::Name | Symbol::Number | Symbol::Open => {
                    return Err(self.missing_operator(last.1.span, last.0));
                }
                _ => break,
            };
            self.advance();
            factors.push(last);
            last = (role, self.factor()?);
        }
        if factors.is_empty() {
            return Ok(last.1);
        }
        factors.push(last);
        Ok(self.node(start, NodeKind::Product(factors)))
    }

    fn factor(&mut self) -> Result<Node<'a>> {
        let start = self.peek().span;
        if let Some(sign) = self.sign() {
            let operand = self.nested(Self::factor)?;
            return Ok(self.node(start, NodeKind::Sum(vec![(sign, operand)])));
        }
        let base = self.operand()?;
        if !self.at(Symbol::Caret) {
            return Ok(base);
        }
        let exponent = Box::new(self.nested(Self::factor)?);
        Ok(self.node(start, NodeKind::Power { base: Box::new(base), exponent }))
    }

    fn operand(&mut self) -> Result<Node<'a>> {
        let first = self.peek();
        if self.eat(Symbol::Number) {
            return Ok(self.node(first.span, NodeKind::Number(self.source.text(first.span))));
        }
        let outer = std::mem::replace(&mut self.deepest, self.depth);
        let mut node = match first.symbol {
            Symbol::Name => self.named()?,
            Symbol::Open => self.group()?,
            _ => return Err(self.missing_operand()),
        };
        while self.at(Symbol::Open) {
            // A further application pushes all that was read one level down.
            self.reach(self.deepest + 1)?;
            let operand = Box::new(self.group()?);
            node = self.node(first.span, NodeKind::Act { operator: Box::new(node), operand });
        }
        self.deepest = self.deepest.max(outer);
        Ok(node)
    }

    fn group(&mut self) -> Result<Node<'a>> {
        let start = self.peek().span;
        let inner = self.nested(Self::expression)?;
        self.close()?;
        Ok(self.node(start, inner.kind))
    }

    fn named(&mut self) -> Result<Node<'a>> {
        let token = self.advance();
        let name = self.word(token);
        let arguments = if self.at(Symbol::Open) { self.arguments()? } else { Vec::new() };
        let kind = match syntax::usage(name.text) {
            Some(example) => self.built_in(name, example, arguments)?,
            None if arguments.is_empty() => NodeKind::Name(name),
            None => NodeKind::Call(name, arguments),
        };
        Ok(self.node(name.span, kind))
    }

    /// The cursor is at the opening bracket.
    pub(super) fn arguments(&mut self) -> Result<Vec<Node<'a>>> {
        let (open, next) = (self.peek(), self.tokens[self.position + 1]);
        if next.symbol == Symbol::Close {
            return Err(self.error(
                open.span.to(next.span),
                "the arguments are missing",
                "give them as in `u(x+1)`; a function's name alone is its unshifted term",
            ));
        }
        let arguments = self.nested(|parser| parser.list(Self::expression))?;
        self.close()?;
        Ok(arguments)
    }

    fn close(&mut self) -> Result<()> {
        if self.eat(Symbol::Close) {
            return Ok(());
        }
        Err(self.left_over("`)`", "close the bracket first; it holds one expression, or the arguments of a name"))
    }

    fn built_in(&self, name: Word, example: &str, arguments: Vec<Node<'a>>) -> Result<NodeKind<'a>> {
        let hint = || format!("`{}` is a reserved word, used as in `{example}`", name.text);
        let miscounted =
            |wanted: &str| self.error(self.since(name.span), format!("`{}` takes {wanted}", name.text), hint());
        let word = |node: Node<'a>, role: &str| {
            node.name().ok_or_else(|| self.error(node.span, format!("expected the name of {role}"), hint()))
        };
        match name.text {
            "diff" => {
                let mut arguments = arguments.into_iter();
                let operand = arguments.next().filter(|_| arguments.len() > 0);
                let operand = Box::new(operand.ok_or_else(|| miscounted("an expression and at least one variable"))?);
                let variables = arguments.map(|node| word(node, "a variable")).collect::<Result<_>>()?;
                Ok(NodeKind::Diff { operand, variables })
            }
            "factorial" => {
                let [operand] = arguments.try_into().map_err(|_| miscounted("one argument"))?;
                Ok(NodeKind::Factorial(Box::new(operand)))
            }
            "binomial" => {
                let [top, bottom] = arguments.try_into().map_err(|_| miscounted("two arguments"))?;
                Ok(NodeKind::Binomial { top: Box::new(top), bottom: Box::new(bottom) })
            }
            other => {
                let fold = if other == "sum" { Fold::Sum } else { Fold::Product };
                let [body, index, low, high] =
                    arguments.try_into().map_err(|_| miscounted("four arguments: a term, an index and two limits"))?;
                let index = word(index, "an index")?;
                Ok(NodeKind::Fold(Box::new(FoldSyntax { fold, body, index, low, high })))
            }
        }
    }

    /// Takes the bracket, sign or `^` at the cursor, and parses what follows one level deeper.
    /// All recursion passes through here.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.reach(self.depth + 1)?;
        self.advance();
        self.depth += 1;
        let result = parse(self);
        self.depth -= 1;
        result
    }

    fn reach(&mut self, depth: usize) -> Result<()> {
        if depth > limits::DEPTH {
            return Err(self.error(
                self.peek().span,
                format!("this expression is nested deeper than the limit of {}", limits::DEPTH),
                "multiply out some brackets; sums and products may have any length",
            ));
        }
        self.deepest = self.deepest.max(depth);
        Ok(())
    }

    fn node(&self, start: Span, kind: NodeKind<'a>) -> Node<'a> {
        Node { span: self.since(start), kind }
    }
}
