//! Checking files from the command line, for `sigmacert-check` and `sigmacert check` alike.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use crate::budget::MAX_FILE_BYTES;
use crate::{Json, Refusal, Verified, check};

/// What became of one file.
pub enum Outcome {
    Valid(Verified),
    Refused(Refusal),
    Unreadable(io::Error),
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Outcome {
    pub fn of(path: &Path) -> Self {
        match read(path) {
            Ok(bytes) => check(&bytes).map_or_else(Self::Refused, Self::Valid),
            Err(error) => Self::Unreadable(error),
        }
    }

    pub fn status(&self) -> u8 {
        match self {
            Self::Valid(_) => 0,
            Self::Refused(Refusal::Invalid(_)) => 1,
            Self::Unreadable(_) => 2,
            Self::Refused(_) => 3,
        }
    }

    /// Writes the outcome, as text or as one line of JSON that ends with the `extra` fields.
    pub fn write(&self, out: &mut impl Write, path: &Path, json: bool, extra: &[(String, Json)]) -> io::Result<()> {
        // A file's name is not trusted to be one harmless line.
        let name = path.display().to_string().replace(char::is_control, "?");
        let reason = match self {
            Self::Valid(verified) if !json => {
                return writeln!(out, "{verified}\nStatement SHA-256: {}\n{name}: valid", verified.sha256());
            }
            Self::Valid(_) => String::new(),
            Self::Refused(refusal) => refusal.to_string(),
            Self::Unreadable(error) => format!("cannot be read: {error}"),
        };
        if !json {
            return writeln!(out, "{name}: {reason}");
        }
        let mut fields = vec![("file".to_owned(), Json::text(path.display()))];
        match self {
            Self::Valid(verified) => fields.extend(verified.fields()),
            _ => fields.extend([("valid".into(), Json::Bool(false)), ("reason".into(), Json::Text(reason))]),
        }
        fields.extend_from_slice(extra);
        writeln!(out, "{}", Json::Object(fields))
    }
}

/// The exit status for several files: an invalid one comes first, then an unreadable one, then an unchecked one.
pub fn worst(statuses: &[u8]) -> u8 {
    statuses.iter().copied().filter(|&status| status != 0).min().unwrap_or(0)
}

/// The status that a failed write adds. A reader that has gone away is no failure, and changes no verdict.
pub fn write_status(written: io::Result<()>) -> u8 {
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let _ = writeln!(io::stderr(), "error: cannot write the output: {error}");
            2
        }
        _ => 0,
    }
}
