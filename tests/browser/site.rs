//! The release build, served under a sub-path.

use std::io::{BufRead, BufReader};
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Arc, Mutex, OnceLock};

use serde_json::Value;
use tiny_http::{HTTPVersion, Header, Response};

const PATH: &str = "/course/lab/";

/// The first caller builds the site, and the others wait. `LATTICE_LAB_SITE` names one that is built already.
pub fn folder() -> &'static Path {
    static FOLDER: OnceLock<Option<PathBuf>> = OnceLock::new();
    let build = || {
        if let Some(built) = std::env::var_os("LATTICE_LAB_SITE") {
            return std::fs::canonicalize(built).ok();
        }
        let dist = Path::new(env!("CARGO_TARGET_TMPDIR")).join("site");
        let mut build = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/build"));
        build.args(["--log", "error", "--dist"]).arg(&dist).status().ok()?.success().then_some(dist)
    };
    FOLDER.get_or_init(build).as_deref().expect("scripts/build failed")
}

/// What the page knows of the site's files.
pub fn manifest() -> Value {
    let page = std::fs::read_to_string(folder().join("index.html")).unwrap();
    let (_, rest) = page.split_once(r#"id="manifest">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

pub fn address() -> &'static str {
    static ADDRESS: OnceLock<String> = OnceLock::new();
    ADDRESS.get_or_init(|| host(built))
}

/// Gives the bytes of a file of the site.
pub type Files = Arc<dyn Fn(&str) -> Option<Vec<u8>> + Send + Sync>;

/// A host with no headers but the media type. It returns its address.
pub fn serve(files: Files) -> String {
    host(move |name| {
        let name = if name.is_empty() { "index.html" } else { name };
        files(name).map_or_else(|| status(404), |bytes| file(name, bytes))
    })
}

pub type Answer = Response<std::io::Cursor<Vec<u8>>>;

pub fn file(name: &str, bytes: impl Into<Vec<u8>>) -> Answer {
    Response::from_data(bytes).with_header(media_type(name))
}

/// What the plainest host answers.
pub fn built(name: &str) -> Answer {
    let name = if name.is_empty() { "index.html" } else { name };
    std::fs::read(folder().join(name)).map_or_else(|_| status(404), |bytes| file(name, bytes))
}

/// A file as a host that compresses it would send it.
pub fn gzipped(name: &str) -> Vec<u8> {
    let name = if name.is_empty() { "index.html" } else { name };
    Command::new("gzip").arg("-9nc").arg(folder().join(name)).output().unwrap().stdout
}

pub fn status(code: u16) -> Answer {
    file("status.html", format!("<link rel=icon href=data:,>{code}")).with_status_code(code)
}

/// A host that gives any answer to a path within the site. It returns its address.
pub fn host(answer: impl Fn(&str) -> Answer + Send + 'static) -> String {
    folder();
    // The server of tiny_http can leave one of several new connections waiting for good.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}{PATH}", listener.local_addr().unwrap());
    let answer = Arc::new(Mutex::new(answer));
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let answer = answer.clone();
            std::thread::spawn(move || {
                let path = requested_path(&stream)?;
                let name = path.strip_prefix(PATH);
                let response =
                    name.map_or_else(|| status(404), |name| answer.lock().unwrap()(name));
                response.raw_print(&stream, HTTPVersion(1, 0), &[], false, None).ok()
            });
        }
    });
    address
}

/// Reads a request that has no body.
fn requested_path(stream: &TcpStream) -> Option<String> {
    let mut lines = BufReader::new(stream).lines().map_while(Result::ok);
    let path = lines.next()?.split(' ').nth(1)?.to_owned();
    lines.find(String::is_empty).map(|_| path)
}

fn media_type(name: &str) -> Header {
    let value = match name.rsplit('.').next() {
        Some("html") => "text/html",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    };
    Header::from_bytes("Content-Type", value).unwrap()
}
