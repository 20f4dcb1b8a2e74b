//! From bytes to text, in the encodings that editors and shells write.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{InputError, Result};

pub(super) fn decode<'a>(name: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    // Damage becomes U+FFFD: harmless in a comment, and reported with its place anywhere else.
    let text =
        if encoding == WINDOWS_1252 { by_line(bytes) } else { encoding.decode_without_bom_handling(&bytes[mark..]).0 };
    if is_binary(&text) {
        return Err(InputError::unplaced(
            format!("{name} is not a text file"),
            "a problem file is plain text; save it as UTF-8",
        ));
    }
    Ok(text)
}

/// One line from an old editor must not garble the UTF-8 of the others.
fn by_line(bytes: &[u8]) -> Cow<'_, str> {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    lines
        .map(|line| str::from_utf8(line).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Cow::from))
        .collect::<String>()
        .into()
}

/// UTF-16 shows itself by the zero half of each ASCII character, always on the same side.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |side| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let dominates = |many: usize, few: usize| many > 8 * few && 8 * many >= bytes.len();
    if dominates(odd, even) {
        UTF_16LE
    } else if dominates(even, odd) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// A few control characters are slips in a text, which the lexer can point at.
fn is_binary(text: &str) -> bool {
    let controls = text.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    text.contains('\0') || controls > 4 + text.len() / 50
}
