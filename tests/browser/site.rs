//! The release build, served under a sub-path.

use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;

use tiny_http::{Header, Response, Server};

const PATH: &str = "/course/lab/";

/// The first caller builds the site, and the others wait.
pub fn address() -> &'static str {
    static ADDRESS: OnceLock<Option<String>> = OnceLock::new();
    ADDRESS.get_or_init(serve).as_deref().expect("scripts/build failed")
}

fn serve() -> Option<String> {
    let dist = Path::new(env!("CARGO_TARGET_TMPDIR")).join("site");
    let mut build = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/build"));
    build.args(["--log", "error", "--dist"]).arg(&dist).status().ok().filter(|status| status.success())?;
    let server = Server::http("127.0.0.1:0").unwrap();
    let address = format!("http://{}{PATH}", server.server_addr());
    std::thread::spawn(move || {
        for request in server.incoming_requests() {
            let name = request
                .url()
                .strip_prefix(PATH)
                .map(|name| if name.is_empty() { "index.html" } else { name });
            let response = match name.and_then(|name| Some((name, std::fs::read(dist.join(name)).ok()?))) {
                Some((name, bytes)) => Response::from_data(bytes).with_header(media_type(name)),
                None => Response::from_data([]).with_status_code(404),
            };
            let _ = request.respond(response);
        }
    });
    Some(address)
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
