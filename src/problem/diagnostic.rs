//! Errors in the input, and how they are shown.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// How many characters an excerpt keeps before, under and after the underline.
const CONTEXT: usize = 40;

/// A mistake in a problem file or a query, with a hint on how to mend it.
#[derive(Clone, Debug)]
pub struct InputError(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    message: String,
    hint: String,
    place: Option<Place>,
}

#[derive(Clone, Debug)]
pub(super) struct Place {
    file: String,
    line: usize,
    column: usize,
    excerpt: String,
    underline: Range<usize>,
}

impl InputError {
    pub(super) fn new(message: String, hint: String, place: Option<Place>) -> InputError {
        InputError(Box::new(Details { message: printable(&message), hint: printable(&hint), place }))
    }

    pub(crate) fn unplaced(message: impl Into<String>, hint: impl Into<String>) -> InputError {
        InputError::new(message.into(), hint.into(), None)
    }

    pub(crate) fn with_hint(mut self, hint: impl AsRef<str>) -> InputError {
        self.0.hint = printable(hint.as_ref());
        self
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it.
    pub fn hint(&self) -> &str {
        &self.0.hint
    }

    /// The name under which the input was read.
    pub fn file(&self) -> Option<&str> {
        self.0.place.as_ref().map(|place| place.file.as_str())
    }

    /// Counted from 1, comments included.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.line)
    }

    /// Counted in characters, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.column)
    }
}

impl Place {
    /// A place from the three parts of its line. Only an excerpt is kept.
    pub(super) fn new(file: &str, line: usize, [before, marked, after]: [&str; 3]) -> Place {
        let preceding = before.chars().count();
        let skipped = preceding.saturating_sub(CONTEXT);
        let mut excerpt = String::from(if skipped > 0 { "..." } else { "" });
        excerpt.extend(before.chars().skip(skipped).map(visible));
        let start = excerpt.len();
        let cut = push_trimmed(&mut excerpt, marked);
        let underline = start..excerpt.len();
        if !cut {
            push_trimmed(&mut excerpt, after);
        }
        Place { file: file.to_owned(), line, column: preceding + 1, excerpt, underline }
    }
}

/// Appends the start of `text`, and tells whether anything was left out.
fn push_trimmed(excerpt: &mut String, text: &str) -> bool {
    let mut characters = text.chars();
    excerpt.extend(characters.by_ref().take(CONTEXT).map(visible));
    let cut = characters.next().is_some();
    if cut {
        excerpt.push_str("...");
    }
    cut
}

/// Whether a character shows nothing, or could steer the terminal or the direction of the text.
pub(super) fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}'
        )
}

fn visible(character: char) -> char {
    match character {
        '\t' | '\n' => ' ',
        _ if is_invisible(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

fn printable(text: &str) -> String {
    text.chars().map(visible).collect()
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Wide enough that the renderer never trims the excerpt a second time.
        let renderer = Renderer::plain().term_width(8 * CONTEXT);
        let hint = Level::HELP.with_name("hint").message(self.hint());
        let Some(place) = &self.0.place else {
            let report = [Level::ERROR.primary_title(self.message()).element(hint)];
            return formatter.write_str(&renderer.render(&report));
        };
        let Place { line, column, .. } = *place;
        let file = printable(&place.file);
        let title = format!("line {line}, column {column}: {}", self.message());
        let snippet = Snippet::source(&place.excerpt)
            .path(&file)
            .line_start(line)
            .annotation(AnnotationKind::Primary.span(place.underline.clone()));
        let report = [Level::ERROR.primary_title(title).element(snippet).element(hint)];
        // The renderer counts columns in the excerpt, which may have lost its start.
        let counted = place.excerpt[..place.underline.start].chars().count() + 1;
        let origin = |column| format!("{file}:{line}:{column}\n");
        formatter.write_str(&renderer.render(&report).replacen(&origin(counted), &origin(column), 1))
    }
}

impl std::error::Error for InputError {}
