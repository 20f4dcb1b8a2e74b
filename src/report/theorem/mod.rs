//! The checker's lines as paragraphs and displays. Their indentation gives the structure.
//!
//! A line that `phrases` knows is put in the words of a paper. Any other keeps its own words, with its formulas typeset.

mod general;
mod phrases;

use super::document::{Block, Line, prose};

const INDENT: &str = "  ";

pub(super) fn typeset(statement: &str) -> Vec<Block> {
    blocks(&statement.lines().collect::<Vec<_>>())
}

fn blocks(mut lines: &[&str]) -> Vec<Block> {
    let mut blocks = Vec::new();
    while let Some((line, rest)) = lines.split_first() {
        let inner: Vec<_> = rest.iter().map_while(|line| line.strip_prefix(INDENT)).collect();
        lines = &rest[inner.len()..];
        let words = || phrases::sentence(line).unwrap_or_else(|| general::marked(line));
        if inner.iter().any(|line| line.starts_with(INDENT) || is_sentence(line)) {
            blocks.push(Block::Part(prose(&words()), self::blocks(&inner)));
        } else if is_sentence(line) || display(line).is_none() {
            say(&mut blocks, &words());
            inner.iter().for_each(|line| show(&mut blocks, line));
        } else {
            [line].into_iter().chain(&inner).for_each(|line| show(&mut blocks, line));
        }
    }
    blocks
}

fn is_sentence(line: &str) -> bool {
    line.ends_with(['.', ':'])
}

/// Sentences run on in one paragraph.
fn say(blocks: &mut Vec<Block>, words: &str) {
    match blocks.last_mut() {
        Some(Block::Paragraph(paragraph)) => paragraph.extend(prose(&format!(" {words}"))),
        _ => blocks.push(Block::text(words)),
    }
}

fn show(blocks: &mut Vec<Block>, text: &str) {
    let line = display(text).unwrap_or_else(|| Line::new(&general::marked(text), ""));
    match blocks.last_mut() {
        Some(Block::Display(lines)) => lines.push(line),
        _ => blocks.push(Block::Display(vec![line])),
    }
}

/// A formula with its number and its remark, if the line is one.
fn display(line: &str) -> Option<Line> {
    if let Some(words) = phrases::item(line) {
        return Some(Line::new(&words, ""));
    }
    let numbered =
        line.split_once("] ").filter(|(tag, _)| tag.strip_prefix('[').is_some_and(|tag| tag.parse::<usize>().is_ok()));
    let (tag, line) = numbered.map_or((None, line), |(tag, rest)| (Some(format!("{tag}]")), rest));
    let (formula, remark) = match (line.split_once("    # "), line.split_once(" for ")) {
        (Some((formula, remark)), _) => {
            (formula, format!("({})", phrases::item(remark).unwrap_or_else(|| general::marked(remark))))
        }
        (_, Some((formula, range))) => (formula, format!("for {}", phrases::range(range))),
        _ => (line, String::new()),
    };
    general::is_formula(formula).then(|| Line { tag, ..Line::new(&format!("${formula}$"), &remark) })
}
