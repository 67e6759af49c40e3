//! Turns what trunk has built into the site. Trunk runs `cargo package-site` after each build.

mod app;
mod folder;
mod module;

use std::path::Path;

use anyhow::{Context, Result};

use folder::Folder;

fn main() -> Result<()> {
    let staged = std::env::var_os("TRUNK_STAGING_DIR").context("TRUNK_STAGING_DIR is not set")?;
    let site = Folder(staged.into());
    let project = Folder(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    copy_lessons(&project, &site)?;
    app::package(&project, &site)?;
    module::package(&project, &site)
}

/// The built-in lessons, as examples beside a teacher's own.
fn copy_lessons(project: &Folder, site: &Folder) -> Result<()> {
    let copies = site.folder("lessons");
    std::fs::create_dir_all(&copies.0)?;
    let families = project.folder("src/families");
    for family in families.names()? {
        let lessons = families.folder(&family).folder("lessons");
        if lessons.0.is_dir() {
            for name in lessons.names()?.iter().filter(|name| name.ends_with(".txt")) {
                copies.write(name, lessons.bytes(name)?)?;
            }
        }
    }
    Ok(())
}
