//! The problem language, described for users in `docs/language.md`.
//!
//! Bytes become text (`decode`), tokens (`lexer`) and statements (`parser`). Then every name gets
//! a kind (`infer`), and `resolve` builds the `Problem`. The first mistake ends the reading.

mod decode;
mod diagnostic;
mod infer;
mod lexer;
mod limits;
mod model;
mod names;
mod parser;
mod resolve;
mod source;
mod stray;
mod suggest;
mod syntax;
#[cfg(test)]
mod tests;
mod walk;

pub use diagnostic::InputError;
pub(crate) use limits::FILE_BYTES;
pub use model::Problem;
pub(crate) use model::*;
pub(crate) use source::{Source, Span};

use names::Names;

type Result<T> = std::result::Result<T, InputError>;

impl Problem {
    /// Reads a problem. `name` stands for the file in error messages.
    pub fn parse(name: &str, text: &str) -> Result<Problem> {
        limits::check_size(name, text.len())?;
        Problem::read(Source::new(name, text))
    }

    /// Reads a problem in UTF-8, UTF-16 or Windows-1252.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Problem> {
        limits::check_size(name, bytes.len())?;
        Problem::read(Source::new(name, &decode::decode(name, bytes)?))
    }

    fn read(source: Source) -> Result<Problem> {
        let statements = parser::statements(&source)?;
        let names = infer::names(&source, &statements)?;
        resolve::problem(&source, &names, &statements)
    }

    /// Reads one expression over this problem's names; `A = B` stands for `A - B`.
    pub(crate) fn query(&self, label: &str, text: &str) -> Result<Query> {
        limits::check_size(label, text.len())?;
        let source = Source::new(label, text);
        let node = parser::query(&source)?;
        let mut names = Names::of(self);
        // Only `S(x)` and `D(x)` depend on how the file declared its functions. They are rare in
        // a query, so the file is consulted again rather than the fact kept in the model.
        if text.contains(['S', 'D']) {
            names.functions_declared =
                syntax::declares(&parser::statements(&self.source)?, syntax::Declaration::Functions);
        }
        let expr = resolve::query(&source, &names, &node)?;
        Ok(Query { source, expr })
    }
}
