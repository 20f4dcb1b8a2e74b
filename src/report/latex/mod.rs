//! A report in LaTeX, for pdflatex with `amsmath`, `amssymb`, `amsthm` and `tikz`.

mod picture;
mod text;

pub(super) use text::can_set;
use text::{escaped, paragraph};

use super::document::{Block, Document, Figure, Inline, Line};

/// In letters, with short lines counted as full.
const MAX_FLOATING_LEGEND: usize = 600;
const PACKAGES: &str = "\\usepackage{amsmath,amssymb,amsthm,tikz}";

pub(super) fn whole(document: &Document) -> String {
    format!(
        "\\documentclass[a4paper]{{article}}\n{PACKAGES}\n\\newtheorem{{theorem}}{{Theorem}}\n\
         \\addtolength{{\\textwidth}}{{80pt}}\\addtolength{{\\oddsidemargin}}{{-40pt}}\n\
         \\addtolength{{\\textheight}}{{80pt}}\\addtolength{{\\topmargin}}{{-50pt}}\n\
         \\begin{{document}}\n\\begin{{center}}\\Large {}\\end{{center}}\n\n{}\\end{{document}}\n",
        escaped(document.heading()),
        body(document, "")
    )
}

pub(super) fn fragment(document: &Document) -> String {
    let name = document.title.as_deref().map_or_else(String::new, |title| format!("[{{{}}}]", escaped(title)));
    let theorem = "\\ifcsname theorem\\endcsname\\else\\newtheorem{theorem}{Theorem}\\fi";
    format!("% Needs {PACKAGES}\n{theorem}\n{}", body(document, &name))
}

fn body(document: &Document, name: &str) -> String {
    // A formula cannot be hyphenated, so the spaces must be able to give.
    let loose = "\\emergencystretch=6em\\relax";
    format!(
        "\\begin{{theorem}}{name}{loose}\n{}\\end{{theorem}}\n\n\\begin{{proof}}[{}]{loose}\n{}\n\
         {} \\mbox{{\\small\\texttt{{{}}}}}.\n\\end{{proof}}\n\n{}",
        blocks(&document.theorem, false),
        Document::OUTLINE,
        blocks(&document.outline, true),
        Document::PROVENANCE.replace("SHA-256", "\\mbox{SHA-256}"),
        document.sha256,
        document.figures.iter().map(figure).collect::<String>()
    )
}

/// Unless paragraphs are `separate`, the text goes on after a display.
fn blocks(blocks: &[Block], separate: bool) -> String {
    let mut text = String::new();
    for block in blocks {
        text += &match block {
            Block::Paragraph(words) => format!(
                "{}{}\n",
                if separate && !text.is_empty() { "\\par\\noindent\n" } else { "" },
                paragraph(words, false)
            ),
            Block::Display(lines) => display(lines),
            Block::Part(heading, inner) => format!(
                "\\begin{{list}}{{}}{{\\leftmargin=1em\\itemindent=-1em\\topsep=4pt}}\n\\item\\relax\\textup{{\\textbf{{{}}}}}\n{}\\end{{list}}\n",
                paragraph(heading, false),
                self::blocks(inner, separate)
            ),
        };
    }
    text
}

/// Formulas in a list, unlike those in a display of TeX's own, break across lines and pages.
fn display(lines: &[Line]) -> String {
    let item = |line: &Line| {
        let remark =
            if line.remark.is_empty() { String::new() } else { format!("\\quad {}", paragraph(&line.remark, false)) };
        format!(
            "\\item[{{\\textup{{{}}}}}] {}{remark}\n",
            line.tag.as_deref().unwrap_or_default(),
            paragraph(&line.content, true)
        )
    };
    format!(
        "\\begin{{list}}{{}}{{\\leftmargin=4.5em\\itemindent=-1.5em\\labelwidth=2.2em\\labelsep=0.8em\\topsep=5pt\\itemsep=3pt\\parsep=0pt}}\n\
         \\rightskip=0pt plus 1fil\\lineskiplimit=2pt\\lineskip=3pt\\relax\n{}\\end{{list}}\n",
        lines.iter().map(item).collect::<String>()
    )
}

fn figure(figure: &Figure) -> String {
    let panels: Vec<_> = figure.panels.iter().map(picture::tikz).collect();
    let lines = figure.legend.iter().flat_map(|line| &line.content);
    let width: usize = lines.map(|inline| if let Inline::Math(math) = inline { math.width().max(60) } else { 0 }).sum();
    // A float cannot break across pages, so a long legend stays in the text.
    let (before, within) = match width {
        0 => (String::new(), String::new()),
        1..=MAX_FLOATING_LEGEND => (
            String::new(),
            format!("\\par\\begin{{minipage}}{{0.9\\linewidth}}\n{}\\end{{minipage}}\n", display(&figure.legend)),
        ),
        _ => (format!("\\noindent The symbols in the next figure are\n{}\n", display(&figure.legend)), String::new()),
    };
    format!(
        "{before}\\begin{{figure}}[!htbp]\n\\centering\n{}\n{within}\\caption{{{}}}\n\\end{{figure}}\n\n",
        panels.join("\\hspace{6pt}%\n"),
        paragraph(&figure.caption, false)
    )
}
