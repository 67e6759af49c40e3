//! The page: its programs, its pictures, the manifest that names them, and its service worker.

use std::collections::BTreeMap;

use anyhow::Result;
use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};

use crate::folder::{Folder, replace_once};
use crate::one_file::one_file;
use crate::split::split;
use crate::tools;

/// Those in `static/start`, in the order in which they run.
const SCRIPTS: [&str; 7] =
    ["files", "parts", "workers", "translation", "preview", "background", "start"];

/// The files that the app needs offline. Each is named by its contents, so that two releases never
/// share one.
#[derive(Default)]
struct Files(BTreeMap<String, Vec<u8>>);

impl Files {
    /// Gives its name on the site.
    fn add(&mut self, name: &str, bytes: Vec<u8>) -> String {
        let unique = name.replace('.', &format!("-{}.", fingerprint(&bytes)));
        self.0.insert(unique.clone(), bytes);
        unique
    }

    /// Gives its entry in the manifest.
    fn add_program(&mut self, name: &str, bytes: Vec<u8>) -> Value {
        json!({ "bytes": bytes.len(), "name": self.add(name, bytes) })
    }
}

pub fn package(project: &Folder, site: &Folder) -> Result<()> {
    let program = tools::built_with("small")?.bytes("app.wasm")?;
    let (app, previews) = std::thread::scope(|scope| {
        let previews = scope.spawn(|| write_previews(site));
        anyhow::Ok((
            split(&program, &tools::target()?.new_folder("split")?)?,
            tools::joined(previews)?,
        ))
    })?;
    let mut files = Files::default();
    let packs =
        Vec::from_iter(app.packs.into_iter().map(|pack| files.add_program("app_part.wasm", pack)));
    let mut manifest = json!({
        "main": files.add_program("app_bg.wasm", app.main),
        "packs": packs,
        "parts": app.parts,
        "worker": files.add_program("worker_bg.wasm", site.take("worker_bg.wasm")?),
        "workerScript": files.add_program("worker.js", site.take("worker.js")?),
        "previews": {},
    });
    let home = lattice_lab::plain_home(&mut |svg| files.add("home.svg", svg.into()))?;
    let mut script = app.glue;
    for name in SCRIPTS {
        script += &project.text(&format!("static/start/{name}.js"))?;
    }

    // In a block, its names cannot clash with those of any other script.
    let script = format!("\"use strict\";{{\n{}}}\n", without_comments(&script));

    // Trunk leaves its own instruction in the page when it injects no script.
    let page =
        replace_once(&without_lines(&site.text("index.html")?, "data-trunk"), "@HOME@", &home)?;
    let with_manifest = |manifest: &Value| replace_once(&page, "@MANIFEST@", &manifest.to_string());
    site.write("lattice-lab.html", one_file(&with_manifest(&manifest)?, &script, &files.0)?)?;

    manifest["previews"] = previews.into();
    let script_name = files.add("start.js", script.into());
    let page =
        replace_once(&with_manifest(&manifest)?, "\"start.js\"", &format!("\"{script_name}\""))?;
    for (name, bytes) in &files.0 {
        site.write(name, bytes)?;
    }
    let names = Vec::from_iter(files.0.into_keys()).join(" ");
    let worker = replace_once(&project.text("static/offline.js")?, "@FILES@", &names)?;
    site.write("offline.js", replace_once(&worker, "@RELEASE@", &fingerprint(page.as_bytes()))?)?;
    site.write("index.html", for_serving(page)?)
}

/// Gives the start of the files' names for each link.
fn write_previews(site: &Folder) -> Result<Map<String, Value>> {
    let folder = site.new_folder("previews")?;
    let mut names = Map::new();
    for preview in lattice_lab::previews()? {
        let name = fingerprint([&*preview.narrow, &preview.wide].concat().as_bytes());
        folder.write(&format!("{name}-narrow.html"), preview.narrow)?;
        folder.write(&format!("{name}-wide.html"), preview.wide)?;
        names.insert(preview.address, name.into());
    }
    Ok(names)
}

/// The script with which `trunk serve` reloads the page is inline, and wants no cache.
fn for_serving(page: String) -> Result<String> {
    if !page.contains("__TRUNK_ADDRESS__") {
        return Ok(page);
    }
    replace_once(
        &without_lines(&page, "Content-Security-Policy"),
        r#" data-offline="offline.js""#,
        "",
    )
}

fn fingerprint(bytes: &[u8]) -> String {
    Sha256::digest(bytes)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

fn without_lines(text: &str, unwanted: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.contains(unwanted)).collect()
}

/// Drops indentation, and the lines that hold only a comment. No script here has a string of several
/// lines.
fn without_comments(script: &str) -> String {
    let is_comment = |line: &&str| {
        line.starts_with("//")
            || line.starts_with("* ")
            || ["/**", "*", "*/"].contains(line)
            || line.starts_with("/**") && line.ends_with("*/")
    };
    let lines = script.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    lines.flat_map(|line| [line, "\n"]).collect()
}
