//! Running cargo and wasm-bindgen.

use std::path::Path;
use std::process::Command;
use std::thread::ScopedJoinHandle;

use anyhow::{Context, Result, anyhow, ensure};

use crate::folder::Folder;

/// Cargo's folder. This program is its `tool/examples/package`.
pub fn target() -> Result<Folder> {
    let program = std::env::current_exe()?;
    Ok(Folder(program.ancestors().nth(3).context("this program is not in cargo's folder")?.into()))
}

/// The folder of the wasm programs that are built with a profile.
pub fn built_with(profile: &str) -> Result<Folder> {
    Ok(target()?.folder("wasm32-unknown-unknown").folder(profile))
}

/// Runs one of the aliases in `.cargo/config.toml`.
pub fn cargo(project: &Folder, alias: &str) -> Result<()> {
    run(Command::new(env!("CARGO")).arg(alias).current_dir(&project.0))
}

pub fn wasm_bindgen(program: &Path, output: &Folder, flags: &[&str]) -> Result<()> {
    let mut command = Command::new("wasm-bindgen");
    command.args(["--target", "web", "--remove-name-section", "--remove-producers-section"]);
    run(command.args(flags).arg("--out-dir").arg(&output.0).arg(program))
}

fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("could not run {command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}

pub fn joined<T>(thread: ScopedJoinHandle<Result<T>>) -> Result<T> {
    thread.join().map_err(|_| anyhow!("a thread panicked"))?
}
