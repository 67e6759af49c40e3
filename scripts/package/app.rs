//! The page: its one-file copy, its plain home page, its files' names, and its service worker.

use std::io::Write;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};

use crate::folder::{Folder, replace_once};

/// The page runs these, in this order.
const SCRIPTS: [&str; 2] = ["app.js", "start.js"];
/// `start.js` reads these, and finds their names in these attributes.
const PARTS: [(&str, &str); 3] = [
    ("data-app", "app_bg.wasm"),
    ("data-worker", "worker_bg.wasm"),
    ("data-worker-script", "worker.js"),
];

pub fn package(project: &Folder, site: &Folder) -> Result<()> {
    // Trunk leaves its own instruction in the page when it injects no script.
    let mut page = without_lines(&site.text("index.html")?, "data-trunk");
    site.write("lattice-lab.html", one_file(&without_lines(&page, "@HOME@"), site)?)?;

    // Each file is named by its contents, so that two releases never share one.
    let mut files = Vec::new();
    page = replace_once(&page, "@HOME@", &plain_home(site, &mut files)?)?;
    page = replace_once(&page, "@BYTES@", &app_bytes(site)?.to_string())?;
    for name in SCRIPTS.into_iter().chain(PARTS.map(|(_, name)| name)) {
        let unique = name.replace('.', &format!("-{}.", fingerprint(&site.bytes(name)?)));
        site.rename(name, &unique)?;
        page = replace_once(&page, &format!("\"{name}\""), &format!("\"{unique}\""))?;
        files.push(unique);
    }
    let worker = replace_once(&project.text("static/offline.js")?, "@FILES@", &files.join(" "))?;
    site.write("offline.js", replace_once(&worker, "@RELEASE@", &fingerprint(page.as_bytes()))?)?;

    // The script with which `trunk serve` reloads the page is inline, and wants no cache.
    if page.contains("__TRUNK_ADDRESS__") {
        page = without_lines(&page, "Content-Security-Policy");
        page = replace_once(&page, r#" data-offline="offline.js""#, "")?;
    }
    site.write("index.html", page)
}

/// Draws the home page's pictures, adds their names to `files`, and gives its HTML.
fn plain_home(site: &Folder, files: &mut Vec<String>) -> Result<String> {
    let mut pictures = Vec::new();
    let home = lattice_lab::plain_home(&mut |svg| {
        let name = format!("home-{}.svg", fingerprint(svg.as_bytes()));
        pictures.push((name.clone(), svg));
        name
    })?;
    for (name, svg) in pictures {
        site.write(&name, svg)?;
        files.push(name);
    }
    Ok(home)
}

/// For the progress bar, since a host that compresses the file does not say how long it is.
fn app_bytes(site: &Folder) -> Result<usize> {
    Ok(site.bytes("app_bg.wasm")?.len())
}

/// The page with its scripts inside it, and every other part packed as text.
fn one_file(page: &str, site: &Folder) -> Result<String> {
    let script = SCRIPTS.iter().map(|name| site.text(name)).collect::<Result<String>>()?;
    ensure!(!script.contains("</script"), "a script would close its own element");
    let (head, _) = page.split_once(r#"<script src="app.js""#).context("the page has no app.js")?;
    let policy = format!("script-src 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(&script)));
    let mut file = replace_once(head, "script-src 'self'", &policy)?;
    file = replace_once(&file, "img-src 'self'", "img-src")?;
    let mut attributes = format!(" data-app-bytes=\"{}\"", app_bytes(site)?);
    for (attribute, name) in PARTS {
        let packed = BASE64_STANDARD.encode(gzipped(&site.bytes(name)?)?);
        file += &format!("<script type=\"text/plain\" id=\"{name}\">{packed}</script>\n");
        attributes += &format!(" {attribute}=\"{name}\"");
    }
    Ok(format!("{file}<script{attributes}>{script}</script>\n</body>\n</html>\n"))
}

fn gzipped(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

fn fingerprint(bytes: &[u8]) -> String {
    Sha256::digest(bytes)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

fn without_lines(text: &str, unwanted: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.contains(unwanted)).collect()
}
