//! What became of one file, as text and as JSON.

use super::Tie;
use super::files::{Found, read};
use crate::{Json, Refusal, Verified, check};

pub(super) struct Outcome<'a> {
    name: String,
    verdict: Result<Verified, String>,
    /// The problem's name, and how the statement differs from it.
    tie: Option<(&'a str, Option<String>)>,
    pub status: u8,
}

impl<'a> Outcome<'a> {
    pub fn of((path, fault): &Found, expected: Option<&str>, tie: Option<Tie<'a>>) -> Self {
        let bytes = fault.clone().map_or_else(|| read(path).map_err(|error| error.to_string()), Err);
        let (status, verdict) = match bytes.map(|bytes| check(&bytes)) {
            Ok(Ok(own)) if expected.is_some_and(|hash| hash != own.sha256()) => {
                (1, Err(format!("invalid: it proves another statement than the expected one, namely {}", own.sha256())))
            }
            Ok(Ok(verified)) => (0, Ok(verified)),
            Ok(Err(refusal)) => (if matches!(refusal, Refusal::Invalid(_)) { 1 } else { 3 }, Err(refusal.to_string())),
            Err(error) => (2, Err(format!("cannot be read: {error}"))),
        };
        let tie = tie.zip(verdict.as_ref().ok()).map(|((name, compare), verified)| (name, compare(verified)));
        let status = if matches!(tie, Some((_, Some(_)))) { 1 } else { status };
        Self { name: path.display().to_string(), verdict, tie, status }
    }

    pub fn text(&self, briefly: bool) -> String {
        // A file's name is not trusted to be one harmless line.
        let harmless = |name: &str| name.replace(char::is_control, "?");
        let name = harmless(&self.name);
        let verdict = match &self.verdict {
            Ok(verified) if briefly => format!("{name}: valid, statement {}", verified.sha256()),
            Ok(verified) => format!("{verified}\nStatement SHA-256: {}\n{name}: valid", verified.sha256()),
            Err(reason) => format!("{name}: {reason}"),
        };
        match &self.tie {
            None => verdict,
            Some((problem, None)) => format!("{verdict}\nIt is about {}.", harmless(problem)),
            Some((problem, Some(how))) => format!("{verdict}\nBut it is NOT about {}: {how}.", harmless(problem)),
        }
    }

    pub fn json(&self) -> String {
        let mut fields = vec![("file".to_owned(), Json::text(&self.name))];
        match &self.verdict {
            Ok(verified) => fields.extend(verified.fields()),
            Err(reason) => fields.extend([("valid".into(), Json::Bool(false)), ("reason".into(), Json::text(reason))]),
        }
        if let Some((_, difference)) = &self.tie {
            fields.push(("about_problem".to_owned(), Json::Bool(difference.is_none())));
            fields.extend(difference.iter().map(|how| ("difference".to_owned(), Json::text(how))));
        }
        Json::Object(fields).to_string()
    }
}
