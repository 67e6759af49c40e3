//! The JavaScript module, as a package that `npm pack` takes from the site's folder.

use anyhow::{Context, Result};

use crate::folder::{Folder, replace_once};
use crate::tools;

const MODULE: &str = "lattice-lab-api.js";

pub fn package(project: &Folder, site: &Folder) -> Result<()> {
    tools::cargo(project, "build-module")?;
    tools::wasm_bindgen(&tools::built_with("release")?.0.join("lattice-lab-api.wasm"), site, &[])?;
    // The loader goes into the generated file, so that the module stays two files to copy.
    let module =
        replace_once(&site.text(MODULE)?, "fetch(module_or_path)", "load(module_or_path)")?;
    site.take("lattice-lab-api_bg.wasm.d.ts")?;
    site.write(MODULE, module + "\n" + &project.text("static/module/load.js")?)?;

    let manifest = project.text("static/module/package.json.in")?;
    site.write("package.json", replace_once(&manifest, "@VERSION@", &version(project)?)?)?;
    for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
        site.write(name, project.bytes(name)?)?;
    }
    Ok(())
}

fn version(project: &Folder) -> Result<String> {
    let manifest = project.text("Cargo.toml")?;
    let version = manifest.lines().find_map(|line| line.strip_prefix("version = "));
    Ok(version.context("Cargo.toml has no version")?.trim_matches('"').into())
}
