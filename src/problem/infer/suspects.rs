//! Undeclared names that are probably not meant as names: `sqrt`, `u_xx`, `du`, or `xy` among products without a sign.
//! Declaring such a name settles the matter.

use super::declared::Declared;
use super::uses::Uses;
use crate::problem::lexer::characters::spells_a_letter;
use crate::problem::names::{Kind, Names};
use crate::problem::notation::{Survey, pieces};
use crate::problem::reading::Reading;
use crate::problem::syntax::{Node, NodeKind, Purpose, Statement, StatementKind, Word};
use crate::problem::{InputError, Result};

/// In any case, since Mathematica writes capitals.
const KNOWN_FUNCTIONS: &str = "sqrt exp log ln sin cos tan cot sinh cosh tanh arcsin arccos arctan floor ceil ceiling \
    round abs sign sgn mod gcd lcm min max seq op subs expand simplify int integrate limit rsolve";
const INFINITIES: [&str; 4] = ["oo", "inf", "infinity", "infty"];

pub(super) struct Suspects<'r, 'a> {
    pub reading: &'r Reading<'r>,
    pub declared: &'r Declared<'a>,
    pub names: &'r Names<'a>,
    pub survey: &'r Survey<'a>,
}

impl Suspects<'_, '_> {
    fn kind(&self, name: &str) -> Option<Kind> {
        self.names.get(name).map(|(kind, _)| kind)
    }

    fn refuse(&self, word: Word, kind: Kind, doubt: &str, advice: &str) -> InputError {
        let hint = format!("{advice}; if `{}` is {} of yours, add it to `{kind}s`", word.text, kind.with_article());
        self.reading.source.error(word.span, format!("`{}` {doubt}", word.text), hint)
    }

    pub fn check(&self, uses: &Uses, kind: Kind) -> Result<()> {
        let word = uses.first;
        let lowered = word.text.to_ascii_lowercase();
        if kind == Kind::Function && KNOWN_FUNCTIONS.split(' ').any(|known| known == lowered) {
            let advice = "there are only rational functions, and those that equations define";
            return Err(self.refuse(word, kind, "is not built in, and would be an unknown function", advice));
        }
        if kind != Kind::Function && INFINITIES.contains(&lowered.as_str()) {
            return Err(self.refuse(word, kind, "would be a finite number", "sums and products are finite"));
        }
        if kind == Kind::Parameter && self.may_be_derivative(word.text) {
            return Err(self.refuse(
                word,
                kind,
                "may be a derivative, a term or a name",
                "write `diff(u, x)` or `u(x)`",
            ));
        }
        if kind == Kind::Function && uses.encloses_terms == Some(true) && uses.as_operand.is_none() {
            let advice = format!("write `{}*(...)` for a product", word.text);
            return Err(self.refuse(word, Kind::Parameter, "would be a function of another one's term", &advice));
        }
        let is_undefined = kind == Kind::Function && self.survey.has_claim && !self.survey.is_sequence(word.text);
        if is_undefined && self.survey.is_function(word.text) && self.survey.stands_alone(word.text) {
            let advice = format!("write `{}*(...)` for a product", word.text);
            return Err(self.refuse(
                word,
                kind,
                "stands alone and before a bracket, so it may be a parameter or a sequence",
                &advice,
            ));
        }
        if self.reading.is_typeset.get() || (self.survey.has_claim && kind == Kind::Parameter) {
            self.check_product(word, kind)
        } else {
            Ok(())
        }
    }

    fn may_be_derivative(&self, name: &str) -> bool {
        let is_function = |name: &str| self.kind(name) == Some(Kind::Function);
        let has_no_function = self.names.list(Kind::Function).is_empty() && !self.survey.has_claim;
        if let Some((base, below)) = name.split_once('_') {
            let is_variable = |piece: &str, _| self.kind(piece) == Some(Kind::Variable);
            let holds_variables = is_variable(below, true) || pieces(below, is_variable).is_some();
            let is_letters = !below.is_empty() && below.bytes().all(|byte| byte.is_ascii_alphabetic());
            return (is_function(base) && holds_variables) || (has_no_function && is_letters);
        }
        name.strip_prefix('d').is_some_and(|rest| is_function(rest) || (has_no_function && rest.len() == 1))
    }

    fn check_product(&self, word: Word, kind: Kind) -> Result<()> {
        let stem = word.text.split('_').next().unwrap_or_default();
        if spells_a_letter(stem) || word.text.starts_with("Delta") {
            return Ok(());
        }
        let is_known = |piece: &str, _| self.kind(piece).is_some() || self.survey.is_index(piece);
        let is_coefficient = |piece: &str, is_last| match is_last {
            true => kind == Kind::Function && stem.len() == piece.len() + 1 && self.kind(piece) == Some(Kind::Function),
            false => piece.len() == 1,
        };
        let is_raised = self.reading.source.whole()[word.span.end..].starts_with('^');
        let is_base = |piece: &str, is_last| match is_last {
            true => is_raised && piece.bytes().all(|byte| byte.is_ascii_digit()),
            false => self.survey.has_claim && self.kind(piece) == Some(Kind::Variable),
        };
        if let Some(pieces) =
            pieces(stem, is_known).or_else(|| pieces(stem, is_coefficient)).or_else(|| pieces(stem, is_base))
        {
            let advice = format!("write `{}` for the product", pieces.join("*"));
            return Err(self.refuse(word, kind, "may be one name, or a product", &advice));
        }
        let is_letters = stem.bytes().all(|byte| byte.is_ascii_alphabetic());
        if self.reading.is_typeset.get() && kind == Kind::Parameter && is_letters && (2..=3).contains(&stem.len()) {
            self.reading.note(word.span, format!("`{}` is read as one parameter, not as a product", word.text));
        }
        Ok(())
    }

    /// Parameters are generic, so `h = 0.1`, or a title of one word, would make the problem inconsistent.
    pub fn check_equations(&self, statements: &[Statement]) -> Result<()> {
        let is_function = |node: &Node| match &node.kind {
            NodeKind::Name(word) | NodeKind::Call(word, _) => self.kind(word.text) == Some(Kind::Function),
            _ => false,
        };
        let has_functions = !self.names.list(Kind::Function).is_empty();
        for statement in statements {
            let StatementKind::Relation(Purpose::Equation, relation) = &statement.kind else { continue };
            if !has_functions {
                self.reading.note(statement.span, "no name is read as a function; write a term as in `F(n+1)`".into());
            }
            let is_inferred = |word: &Word| self.declared.kind(word.text).is_none();
            let Some(word) = relation.left.name().filter(is_inferred) else { continue };
            let (doubt, advice) = match &relation.right {
                _ if self.kind(word.text) != Some(Kind::Parameter) => continue,
                None if word.text.len() > 2 => {
                    ("stands alone, and would be a parameter that equals 0", "a comment starts with `#`")
                }
                Some(right) if has_functions && !right.any(&is_function) => {
                    ("would be a parameter, which has no value", "write the value in its place")
                }
                _ => continue,
            };
            return Err(self.refuse(word, Kind::Function, doubt, advice));
        }
        Ok(())
    }
}
