//! Rankings, and the check that blocks partition the unknown functions.

use super::Resolver;
use crate::problem::names::Kind;
use crate::problem::syntax::{RankingSyntax, Word};
use crate::problem::{Ranking, Result, Span, suggest};

impl Resolver<'_> {
    pub(super) fn ranking(&self, span: Span, ranking: &RankingSyntax) -> Result<Ranking> {
        Ok(match ranking {
            RankingSyntax::Orderly => Ranking::Orderly,
            RankingSyntax::Elimination => Ranking::Elimination,
            RankingSyntax::Lex => Ranking::Lex,
            RankingSyntax::Blocks(blocks) => Ranking::Blocks(self.partition(span, blocks)?),
        })
    }

    fn partition(&self, span: Span, blocks: &[Vec<Word>]) -> Result<Vec<Vec<usize>>> {
        const ONCE: &str = "list every unknown function in exactly one block";
        let mut listed = vec![false; self.names.unknowns];
        let mut partition = Vec::new();
        for words in blocks {
            let mut block = Vec::new();
            for &word in words {
                let function = self.index(word, Kind::Function)?;
                let (fault, hint) = match listed.get(function) {
                    None => ("is given, not unknown", "leave it out: the given functions form the lowest block"),
                    Some(true) => ("is listed twice", ONCE),
                    Some(false) => {
                        listed[function] = true;
                        block.push(function);
                        continue;
                    }
                };
                return Err(self.source.error(word.span, format!("`{}` {fault}", word.text), hint));
            }
            block.sort_unstable();
            partition.push(block);
        }
        if listed.contains(&false) {
            let functions = self.names.list(Kind::Function).iter().zip(listed);
            let missing = suggest::listing(functions.filter(|entry| !entry.1).map(|entry| *entry.0));
            return Err(self.source.error(span, format!("the blocks leave out {missing}"), ONCE));
        }
        Ok(partition)
    }
}
