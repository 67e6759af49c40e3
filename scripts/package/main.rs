//! Turns what cargo and trunk have built into the site. Trunk runs `cargo package-site` after each
//! build. With a folder as its argument, it only adds the JavaScript module to the site there.

mod folder;
mod join;
mod module;
mod one_file;
mod packing;
mod page;
mod split;
mod tools;
mod visits;

use std::env;
use std::path::Path;

use anyhow::{Context, Result};

use folder::Folder;

/// `scripts/run` sets this, and adds the module once the page is being served.
const MODULE_LATER: &str = "LATTICE_LAB_MODULE_LATER";

fn main() -> Result<()> {
    let project = Folder(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    if let Some(site) = env::args_os().nth(1) {
        return module::package(&project, &Folder(site.into()));
    }
    let staged = env::var_os("TRUNK_STAGING_DIR").context("TRUNK_STAGING_DIR is not set")?;
    let site = Folder(staged.into());
    copy_lessons(&project, &site)?;
    std::thread::scope(|scope| {
        let is_wanted = env::var_os(MODULE_LATER).is_none();
        let module = is_wanted.then(|| scope.spawn(|| module::package(&project, &site)));
        page::package(&project, &site)?;
        module.map_or(Ok(()), tools::joined)
    })
}

/// The built-in lessons, as examples beside a teacher's own.
fn copy_lessons(project: &Folder, site: &Folder) -> Result<()> {
    let copies = site.new_folder("lessons")?;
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
