//! What the checker says about a statement that it has verified.

mod json;
pub(crate) mod notation;

pub use json::Json;

/// The statement in words, and its result under the JSON keys of the command that made it.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub lines: Vec<String>,
    pub fields: Vec<(String, Json)>,
}

impl Report {
    pub fn say(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    /// Indented lines, or a word for there being none.
    pub fn list(&mut self, items: impl IntoIterator<Item = String>) {
        let before = self.lines.len();
        self.lines.extend(items.into_iter().map(|item| format!("  {item}")));
        if self.lines.len() == before {
            self.say("  (none)");
        }
    }

    pub fn field(&mut self, key: &str, value: Json) {
        self.fields.push((key.to_owned(), value));
    }
}
