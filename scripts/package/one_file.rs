//! The whole app as one page, with its script inside it and every other file packed as text.

use std::collections::BTreeMap;
use std::io::Write;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};

use crate::folder::replace_once;

pub fn one_file(page: &str, script: &str, files: &BTreeMap<String, Vec<u8>>) -> Result<String> {
    ensure!(!script.contains("</script"), "a script would close its own element");
    let (head, _) =
        page.split_once(r#"<script src="start.js""#).context("the page has no start.js")?;
    let policy = format!("script-src 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(script)));
    let mut file = replace_once(head, "script-src 'self'", &policy)?;
    file = replace_once(&file, "img-src 'self'", "img-src")?;
    file = replace_once(&file, r#" data-offline="offline.js""#, "")?;
    file = file.replace(r#" src="home-"#, r#" data-packed="home-"#);
    for (name, bytes) in files {
        let packed = BASE64_STANDARD.encode(gzipped(bytes)?);
        file += &format!("<script type=\"text/plain\" id=\"{name}\">{packed}</script>\n");
    }
    Ok(format!("{file}<script>{script}</script>\n</body>\n</html>\n"))
}

fn gzipped(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}
