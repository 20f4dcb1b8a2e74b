//! The grammar of statements.

use super::Parser;
use super::keyword::Keyword;
use crate::problem::lexer::Symbol;
use crate::problem::syntax::{Bound, Pattern, Purpose, RankingSyntax, Relation, Statement, StatementKind};
use crate::problem::{MonomialOrder, Result, Shifts, suggest};

const NAMES: &str = "list names with commas between them and no arguments, as in `functions u, v`";
const BLOCKS: &str = "write the blocks as in `ranking blocks [ux, uy], [u]`";
const RANGE: &str = "write a range as in `for n >= 0, m > n`";
const STEPS: &str = "write the spacings as in `steps x: h, t: tau`";
const OPERATOR: &str = "write a definition as in `operator Dx = (S(x) - 1)/h`";
const VANISHES: &str = "write a boundary relation as in `vanishes f(k, n+j) for j`";
const ONE_A_LINE: &str = "write one statement a line";

impl<'a> Parser<'a, '_> {
    pub(super) fn statement(&mut self, keyword: Option<Keyword>) -> Result<Statement<'a>> {
        let first = self.peek().span;
        if keyword.is_some() {
            self.advance();
            if self.at(Symbol::Colon) {
                return Err(self.error(self.peek().span, "a keyword takes no colon", "remove the `:`"));
            }
        }
        let (kind, hint) = match keyword {
            None => (self.relation(Purpose::Equation)?, ONE_A_LINE),
            Some(Keyword::Claim) => (self.relation(Purpose::Claim)?, ONE_A_LINE),
            Some(Keyword::Pde) => (self.relation(Purpose::Pde)?, ONE_A_LINE),
            Some(Keyword::Declare(declaration)) => {
                let names = self.list(|parser| parser.name(NAMES))?;
                (StatementKind::Declare(declaration, names), NAMES)
            }
            Some(Keyword::Ranking) => self.ranking()?,
            Some(Keyword::Monomials) => {
                let order = self.choice([("lex", MonomialOrder::Lex), ("deglex", MonomialOrder::Deglex)])?;
                (StatementKind::Monomials(order), ONE_A_LINE)
            }
            Some(Keyword::Shifts) => {
                let shifts = self.choice([("forward", Shifts::Forward), ("both", Shifts::Both)])?;
                (StatementKind::Shifts(shifts), ONE_A_LINE)
            }
            Some(Keyword::Steps) => (self.steps()?, STEPS),
            Some(Keyword::Operator) => (self.operator()?, OPERATOR),
            Some(Keyword::Vanishes) => (self.vanishes()?, VANISHES),
        };
        self.finish(hint)?;
        Ok(Statement { span: self.since(first), kind })
    }

    fn choice<T, const N: usize>(&mut self, options: [(&'static str, T); N]) -> Result<T> {
        let word = self.source.text(self.peek().span);
        let spellings = options.each_ref().map(|option| option.0);
        if let Some((_, value)) = options.into_iter().find(|option| option.0 == word) {
            self.advance();
            return Ok(value);
        }
        let hint = match suggest::closest(word, spellings) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("write, for example, `{} {}`", self.source.text(self.tokens[0].span), spellings[0]),
        };
        Err(self.expected(&format!("one of {}", suggest::listing(spellings)), &hint))
    }

    fn ranking(&mut self) -> Result<(StatementKind<'a>, &'static str)> {
        let plain = self.choice([
            ("orderly", Some(RankingSyntax::Orderly)),
            ("elimination", Some(RankingSyntax::Elimination)),
            ("lex", Some(RankingSyntax::Lex)),
            ("blocks", None),
        ])?;
        if let Some(ranking) = plain {
            return Ok((StatementKind::Ranking(ranking), "only `ranking blocks` takes a list"));
        }
        let blocks = self.list(|parser| {
            parser.expect(Symbol::OpenSquare, "`[`", BLOCKS)?;
            let block = parser.list(|parser| parser.name(BLOCKS))?;
            parser.expect(Symbol::CloseSquare, "`,` or `]`", BLOCKS)?;
            Ok(block)
        })?;
        if self.at(Symbol::OpenSquare) {
            return Err(self.expected("`,`", BLOCKS));
        }
        Ok((StatementKind::Ranking(RankingSyntax::Blocks(blocks)), BLOCKS))
    }

    fn relation(&mut self, mut purpose: Purpose) -> Result<StatementKind<'a>> {
        let left = self.expression()?;
        if self.at(Symbol::NotEqual) {
            if purpose != Purpose::Equation {
                return Err(
                    self.expected("`=`", "a `claim` or a `pde` is an equation; an inequation stands on its own line")
                );
            }
            purpose = Purpose::Inequation;
        }
        let has_right = self.eat(Symbol::Equal) || self.eat(Symbol::NotEqual);
        let right = has_right.then(|| self.expression()).transpose()?;
        let mut range = Vec::new();
        if self.at(Symbol::For) {
            let keyword = self.advance();
            if matches!(purpose, Purpose::Inequation | Purpose::Pde) {
                return Err(self.error(
                    keyword.span,
                    "only a claim or an equation can have a range",
                    "remove the range: this statement holds at every point",
                ));
            }
            range = self.list(Self::bound)?;
        }
        Ok(StatementKind::Relation(purpose, Relation { left, right, range }))
    }

    fn bound(&mut self) -> Result<Bound<'a>> {
        let variable = self.name(RANGE)?;
        let strict = self.eat(Symbol::Greater);
        if !strict {
            self.expect(Symbol::AtLeast, "`>=` or `>`", RANGE)?;
        }
        Ok(Bound { variable, strict, least: self.expression()? })
    }

    fn steps(&mut self) -> Result<StatementKind<'a>> {
        let steps = self.list(|parser| {
            let variable = parser.name(STEPS)?;
            parser.expect(Symbol::Colon, "`:`", STEPS)?;
            Ok((variable, parser.name(STEPS)?))
        })?;
        Ok(StatementKind::Steps(steps))
    }

    fn operator(&mut self) -> Result<StatementKind<'a>> {
        let name = self.name(OPERATOR)?;
        self.expect(Symbol::Equal, "`=`", OPERATOR)?;
        Ok(StatementKind::Operator { name, body: self.expression()? })
    }

    fn vanishes(&mut self) -> Result<StatementKind<'a>> {
        let function = self.name(VANISHES)?;
        if !self.at(Symbol::Open) {
            return Err(self.expected("`(`", VANISHES));
        }
        let arguments = self.arguments()?;
        let mut free = Vec::new();
        if self.eat(Symbol::For) {
            free = self.list(|parser| parser.name(VANISHES))?;
        }
        if !self.at(Symbol::End) {
            return Err(self.expected("the end of the statement", VANISHES));
        }
        Ok(StatementKind::Vanishes(Pattern { function, arguments, free }))
    }
}
