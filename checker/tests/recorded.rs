//! The archive, and the certificates and forgeries that the workspace's tests have saved, checked without building the engine.
//! That is quick enough to repeat for each mutant of the checker; see `checker/mutants`.

use std::fs;
use std::path::{Path, PathBuf};

use sigmacert_check::{Json, check};

fn certificates(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|own| own == "cert" || own == "valid")).collect();
    assert!(!paths.is_empty(), "{folder:?}");
    paths
}

#[test]
#[ignore = "needs the forgeries that `SIGMACERT_FORGED=FOLDER cargo test` saves"]
fn each_keeps_its_verdict() {
    let archive = certificates(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../certificates/v1"));
    let forged = certificates(Path::new(&std::env::var_os("SIGMACERT_FORGED").unwrap()));
    // One without a reason for its refusal is valid.
    let reason = |path: &Path| fs::read_to_string(path.with_extension("reason")).ok();
    let mut cases: Vec<_> = forged.iter().chain(&archive).map(|path| (path, reason(path))).collect();
    // Quick ones first, since the first failure ends the run. A file that reaches the limit on work is slow.
    let is_slow = |reason: &Option<String>| reason.iter().any(|own| own.contains("work") || own.contains("limit"));
    cases.sort_by_cached_key(|(path, reason)| (is_slow(reason), path.metadata().unwrap().len()));
    for (path, reason) in cases {
        match (check(&fs::read(path).unwrap()), reason) {
            (Ok(verified), None) => {
                let confirmed = fs::read_to_string(path.with_extension("results")).unwrap_or_default();
                for (key, value) in confirmed.lines().filter_map(|line| line.split_once(' ')) {
                    assert!(verified.fields().contains(&(key.to_owned(), Json(value.to_owned()))), "{path:?}: {key}");
                }
            }
            (Err(refusal), Some(reason)) if refusal.to_string().contains(&reason) => {}
            (outcome, reason) => panic!("{path:?}: {:?}, instead of {reason:?}", outcome.map(drop)),
        }
    }
}
