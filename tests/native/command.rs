//! Running the command line on files.

use std::path::Path;
use std::process::{Command, Output};

pub fn run(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_lattice-lab"))
        .current_dir(folder)
        .args(arguments)
        .output()
        .unwrap()
}

/// The saved file, or the message that refuses it.
pub fn figure(link: &str, name: &str, more: &[&str]) -> Result<Vec<u8>, String> {
    let folder = tempfile::tempdir().unwrap();
    let output = run(folder.path(), &[&["figure", link, "-o", name], more].concat());
    std::fs::read(folder.path().join(name))
        .map_err(|_| String::from_utf8_lossy(&output.stderr).into())
}
