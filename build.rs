//! Lists the problems under `examples/`, for `sigmacert example` to carry.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=examples");
    let mut table = String::from("&[");
    for folder in entries(Path::new("examples"))?.iter().filter(|path| path.is_dir()) {
        for file in entries(folder)?.iter().filter(|path| path.extension().is_some_and(|it| it == "sig")) {
            let [topic, name] = [folder, file].map(|path| path.file_stem().unwrap_or_default().to_string_lossy());
            let text = fs::read_to_string(file)?;
            table += &format!("Example {{ topic: {topic:?}, name: {name:?}, text: {text:?} }},\n");
        }
    }
    let out = env::var_os("OUT_DIR").expect("cargo names the output folder");
    fs::write(Path::new(&out).join("examples.rs"), table + "]")
}
