//! The same problem as different editors save it.

use super::{accept, outline};
use crate::problem::Problem;

const TEXT: &str = "# Gröbner\nu(n+1) = 2·u(n)\n\nu(0) = 1\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_problem() {
    let expected = outline::statements(&accept(TEXT));
    for line_end in ["\n", "\r\n", "\r"] {
        let text = TEXT.replace('\n', line_end);
        let marked = format!("\u{feff}{text}");
        for bytes in [
            text.as_bytes().to_vec(),
            marked.as_bytes().to_vec(),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        ] {
            let problem = Problem::from_bytes("test.sig", &bytes).unwrap();
            assert_eq!(outline::statements(&problem), expected);
            assert_eq!(problem.source.line(problem.initial_values[0].span), 4);
        }
    }
}

#[test]
fn the_line_ends_of_unicode_end_statements_and_comments() {
    for line_end in ["\u{b}", "\u{c}", "\u{85}", "\u{2028}", "\u{2029}"] {
        assert_eq!(outline::statements(&accept(&TEXT.replace('\n', line_end))), outline::statements(&accept(TEXT)));
    }
}

#[test]
fn a_line_in_a_code_page_leaves_the_others_alone() {
    let problem = Problem::from_bytes("test.sig", b"# Gr\xf6bner\n\xce\xb1*u(n)\xc2\xb2").unwrap();
    assert_eq!(outline::statements(&problem), "(*alpha *(u[n]^2)) = 0");
}

#[test]
fn binary_input_is_named_as_such() {
    let all_bytes: Vec<u8> = (1..=255).collect();
    for bytes in [b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0".as_slice(), b"\xff\xfe\0\0a\0\0\0", &all_bytes] {
        let error = Problem::from_bytes("data", bytes).unwrap_err();
        assert_eq!(error.message(), "data is not a text file");
    }
}

#[test]
fn damage_is_reported_with_its_place() {
    let error = Problem::from_bytes("test.sig", b"\xef\xbb\xbf# \xff\na = \xff").unwrap_err();
    assert_eq!((error.line(), error.column()), (Some(2), Some(5)));
}
