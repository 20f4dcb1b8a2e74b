//! The parser must end without a panic on any text, and its errors must print.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Err(error) = sigmacert::Problem::parse("fuzz", &String::from_utf8_lossy(bytes)) {
        assert!(!error.to_string().is_empty());
    }
});
