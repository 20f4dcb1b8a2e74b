//! The decoder and the checker must end without a panic on any bytes, with their hashes right or wrong.

#![no_main]

mod fields;

use sha2::{Digest, Sha256};

const HEAD_BYTES: usize = 12;
const HASH_BYTES: usize = 34;

fn hash_item(bytes: &[u8]) -> Vec<u8> {
    [&[0x58, 32], &Sha256::digest(bytes)[..]].concat()
}

/// Where the CBOR item at `at` ends, if its lengths are definite.
fn end_of_item(bytes: &[u8], mut at: usize) -> Option<usize> {
    let mut owed = 1usize;
    while owed > 0 {
        let (major, low) = (bytes.get(at)? >> 5, bytes.get(at)? & 31);
        let width = if low < 24 { 0 } else { 1 << (low - 24).min(3) };
        let long = bytes.get(at + 1..at + 1 + width)?.iter().fold(0, |value, &byte| value << 8 | usize::from(byte));
        let value = if low < 24 { usize::from(low) } else { long };
        at = (at + 1 + width).checked_add(if matches!(major, 2 | 3) { value.min(bytes.len()) } else { 0 })?;
        owed = (owed - 1).saturating_add(value.saturating_mul([0, 0, 0, 0, 1, 2, 0, 0][usize::from(major)]));
    }
    Some(at)
}

fn resealed(bytes: &[u8]) -> Option<Vec<u8>> {
    let body = &bytes[..bytes.len().checked_sub(2 * HASH_BYTES)?];
    let content = [body, &hash_item(body.get(HEAD_BYTES..end_of_item(body, HEAD_BYTES)?)?)].concat();
    Some([&content[..], &hash_item(&content)].concat())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(verified) = sigmacert_check::check(resealed(bytes).as_deref().unwrap_or(bytes)) {
        assert!(verified.json().is_ascii(), "only identifiers may be printed");
    }
});

// Most changes to bytes end in the decoder, so three in four are changes to fields.
libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    let mutant = (!seed.is_multiple_of(4)).then(|| fields::mutant(&bytes[..size], seed)).flatten();
    match mutant.filter(|mutant| mutant.len() <= most) {
        Some(mutant) => {
            bytes[..mutant.len()].copy_from_slice(&mutant);
            mutant.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(bytes, size, most),
    }
});
