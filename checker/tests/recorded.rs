//! The archive, and the certificates and forgeries that the workspace's tests have saved, checked without building the engine.
//! That is quick enough to repeat for each mutant of the checker; see `checker/mutants`.

use std::fs;
use std::path::{Path, PathBuf};

use sigmacert_check::check;

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> = paths.filter(|path| path.extension().is_some_and(|own| own == extension)).collect();
    assert!(!paths.is_empty(), "{folder:?}");
    paths
}

fn saved(extension: &str) -> Vec<PathBuf> {
    files(Path::new(&std::env::var_os("SIGMACERT_FORGED").unwrap()), extension)
}

/// One without a reason for its refusal is valid.
fn each_keeps_its_verdict(mut paths: Vec<PathBuf>) {
    // Small ones first, since the first failure ends the run.
    paths.sort_by_cached_key(|path| path.metadata().unwrap().len());
    for path in paths {
        let reason = fs::read_to_string(path.with_extension("reason")).ok();
        // Using up all the work is slow. `inside/limits.rs` tests the charges instead.
        if reason.as_ref().is_some_and(|own| own.contains("more work")) {
            continue;
        }
        let bytes = fs::read(&path).unwrap();
        match (check(&bytes), reason) {
            (Ok(verified), None) => {
                // The statement's hash stands before the file's last item, of 34 bytes.
                let stored: String = bytes[bytes.len() - 66..][..32].iter().map(|byte| format!("{byte:02x}")).collect();
                assert_eq!(verified.sha256(), stored);
                let confirmed = fs::read_to_string(path.with_extension("results")).unwrap_or_default();
                for (key, value) in confirmed.lines().filter_map(|line| line.split_once(' ')) {
                    assert_eq!(verified.field(key).unwrap().0, value, "{path:?}: {key}");
                }
            }
            (Err(refusal), Some(reason)) if refusal.to_string().contains(&reason) => {}
            (outcome, reason) => panic!("{path:?}: {:?}, instead of {reason:?}", outcome.map(drop)),
        }
    }
}

#[test]
#[ignore = "needs the files that `SIGMACERT_FORGED=FOLDER cargo test` saves"]
fn forgeries_and_the_archive() {
    let archive = files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../certificates/v1"), "cert");
    each_keeps_its_verdict([saved("cert"), archive].concat());
}

#[test]
#[ignore = "needs the files that `SIGMACERT_FORGED=FOLDER cargo test` saves"]
fn answers() {
    each_keeps_its_verdict(saved("valid"));
}
