//! The checker's lines as paragraphs and displays. Their indentation gives the structure.
//!
//! A line that `phrases` knows is put in the words of a paper. Any other keeps its own words, with its formulas
//! typeset.

mod general;
mod phrases;

use super::document::{Block, Inline, Line, prose};
use super::math::Math;

const INDENT: &str = "  ";
/// A list of bare terms goes on in one line up to this width.
const MAX_LIST_WIDTH: usize = 400;
const MAX_INLINE_WIDTH: usize = 50;

pub(super) fn typeset(statement: &str) -> Vec<Block> {
    let mut lines: Vec<_> = statement.lines().collect();
    // A paper says that an identity holds before it shows it, and the checker after.
    let claims = lines.iter().position(|line| ["Claim:", "Claims:"].contains(line));
    let proved = phrases::PROVED
        .iter()
        .find_map(|(verdict, words)| Some((lines.iter().position(|line| line == verdict)?, words)));
    if let Some((claims, (verdict, words))) = claims.zip(proved) {
        lines[claims] = words;
        lines.remove(verdict);
    }
    blocks(&lines)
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
    blocks.into_iter().flat_map(set_off).collect()
}

/// Takes the long formulas out of a paragraph, each with its punctuation, and displays them.
fn set_off(block: Block) -> Vec<Block> {
    let Block::Paragraph(words) = block else { return vec![block] };
    let mut blocks = Vec::new();
    for inline in words {
        match (inline, blocks.last_mut()) {
            (Inline::Math(math), _) if math.items().split(|item| *item == Math::Comma).any(is_long) => {
                blocks.push(Block::Display(vec![Line { content: vec![Inline::Math(math)], ..Line::new("", "") }]));
            }
            (Inline::Text(text), Some(Block::Display(lines))) => {
                let rest = text.trim_start_matches(['.', ',', ';']);
                lines[0].content.push(Inline::Text(text[..text.len() - rest.len()].to_owned()));
                blocks.extend((!rest.is_empty()).then(|| Block::Paragraph(vec![Inline::Text(rest.to_owned())])));
            }
            (inline, Some(Block::Paragraph(paragraph))) => paragraph.push(inline),
            (inline, _) => blocks.push(Block::Paragraph(vec![inline])),
        }
    }
    blocks
}

fn is_long(items: &[Math]) -> bool {
    items.iter().map(Math::width).sum::<usize>() > MAX_INLINE_WIDTH
}

fn is_sentence(line: &str) -> bool {
    line.ends_with(['.', ':'])
}

/// Sentences run on in one paragraph.
fn say(blocks: &mut Vec<Block>, words: &str) {
    match blocks.last_mut() {
        Some(Block::Paragraph(paragraph)) => {
            let is_declaring = matches!(paragraph.first(), Some(Inline::Text(start)) if start == "Let ");
            match (paragraph.last_mut(), words.strip_prefix("Let ")) {
                (Some(Inline::Text(end)), Some(rest)) if is_declaring && end.ends_with('.') => {
                    end.pop();
                    paragraph.extend(prose(&format!("; let {rest}")));
                }
                _ => paragraph.extend(prose(&format!(" {words}"))),
            }
        }
        _ => blocks.push(Block::text(words)),
    }
}

fn show(blocks: &mut Vec<Block>, text: &str) {
    let line = display(text).unwrap_or_else(|| Line::new(&general::marked(text), ""));
    match blocks.last_mut() {
        Some(Block::Display(lines)) => match lines.last().and_then(|last| joined(last, &line)) {
            Some(both) => {
                lines.pop();
                lines.push(Line { content: vec![Inline::Math(both)], ..line });
            }
            None => lines.push(line),
        },
        _ => blocks.push(Block::Display(vec![line])),
    }
}

/// Two lines as one, if the second goes on with `=`, or if both are terms of a list.
fn joined(first: &Line, second: &Line) -> Option<Math> {
    let [first, second] =
        [first, second].map(|line| match (&line.tag, line.content.as_slice(), line.remark.is_empty()) {
            (None, [Inline::Math(math)], true) => Some(math),
            _ => None,
        });
    let (first, second) = first.zip(second)?;
    let is_term = |math: &Math| !math.items().iter().any(|item| matches!(item, Math::Operator(_)));
    match second.items().first() {
        Some(Math::Operator('=')) => Some(Math::row([first.clone(), second.clone()])),
        _ if is_term(first) && is_term(second) && first.width() < MAX_LIST_WIDTH => {
            Some(Math::row([first.clone(), Math::Comma, second.clone()]))
        }
        _ => None,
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
