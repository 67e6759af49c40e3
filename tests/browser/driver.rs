//! One browser, driven over WebDriver. It ends when this is dropped.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, Command, Stdio};

use fantoccini::wd::WebDriverCompatibleCommand;
use fantoccini::{Client, ClientBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value, json};
use tempfile::TempDir;
use tokio::runtime::{Builder, Runtime};

pub struct Driver {
    pub client: Client,
    /// Files to choose, and downloads.
    pub folder: TempDir,
    runtime: Runtime,
    is_firefox: bool,
    _process: Process,
}

struct Process(Child);

/// A command of chromedriver's that is not in the standard.
#[derive(Debug)]
struct Extension(&'static str, Value);

impl WebDriverCompatibleCommand for Extension {
    fn endpoint(&self, base: &url::Url, session: Option<&str>) -> Result<url::Url, url::ParseError> {
        base.join(&format!("session/{}/{}", session.unwrap(), self.0))
    }

    fn method_and_body(&self, _: &url::Url) -> (http::Method, Option<String>) {
        (http::Method::POST, Some(self.1.to_string()))
    }
}

/// `announcement` is what the driver prints before its port.
fn start_driver(name: &str, flags: &[&str], announcement: &str) -> Option<(Process, u16)> {
    let program = std::env::var(name.to_uppercase()).unwrap_or(name.into());
    let child = Command::new(program).args(flags).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
    let mut process = Process(child.unwrap_or_else(|_| panic!("{name} is needed: scripts/test installs it")));
    let mut lines = BufReader::new(process.0.stdout.take().unwrap()).lines().map_while(Result::ok);
    let port = lines.find_map(|line| line.split_once(announcement)?.1.trim_end_matches('.').parse().ok());
    std::thread::spawn(move || lines.for_each(drop));
    Some((process, port?))
}

impl Driver {
    pub fn start() -> Self {
        // It picks a port that is free for IPv6, and gives up if the same one is taken for IPv4.
        let driver = (0..5)
            .find_map(|_| start_driver("chromedriver", &["--port=0"], "successfully on port "))
            .expect("chromedriver did not start");
        let folder = tempfile::tempdir().unwrap();
        let mut flags = vec![
            "--headless",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-smooth-scrolling",
            "--disable-background-networking",
            "--disable-component-update",
            "--window-size=1440,1100",
        ];
        // Chromium will not start its sandbox as root, which is the usual user in a container.
        if folder.path().metadata().unwrap().uid() == 0 {
            flags.push("--no-sandbox");
        }
        let mut options =
            json!({ "args": flags, "prefs": { "download.default_directory": folder.path().join("saved") } });
        if let Ok(binary) = std::env::var("CHROME") {
            options["binary"] = binary.into();
        }
        let wanted = json!({ "goog:chromeOptions": options, "goog:loggingPrefs": { "browser": "SEVERE" } });
        Self::connect(driver, wanted, folder)
    }

    pub fn firefox() -> Self {
        let driver =
            start_driver("geckodriver", &["--port=0", "--websocket-port=0"], "Listening on 127.0.0.1:")
                .unwrap();
        let mut options = json!({ "args": ["-headless", "--width=1440", "--height=1100"] });
        if let Ok(binary) = std::env::var("FIREFOX") {
            options["binary"] = binary.into();
        }
        Self::connect(driver, json!({ "moz:firefoxOptions": options }), tempfile::tempdir().unwrap())
    }

    fn connect((process, port): (Process, u16), mut wanted: Value, folder: TempDir) -> Self {
        let is_firefox = wanted.get("moz:firefoxOptions").is_some();
        wanted["timeouts"] = json!({ "script": 600_000 });
        let runtime = Builder::new_current_thread().enable_all().build().unwrap();
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(wanted.as_object().unwrap().clone());
        let client = runtime.block_on(builder.connect(&format!("http://127.0.0.1:{port}"))).unwrap();
        Self { client, folder, runtime, is_firefox, _process: process }
    }

    #[track_caller]
    pub fn wait<T, E: std::fmt::Debug>(&self, command: impl Future<Output = Result<T, E>>) -> T {
        self.runtime.block_on(command).unwrap()
    }

    /// Firefox's driver has no log.
    pub fn console_errors(&self) -> Value {
        if self.is_firefox {
            return json!([]);
        }
        self.wait(self.client.issue_cmd(Extension("se/log", json!({ "type": "browser" }))))
    }

    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        self.wait(
            self.client
                .issue_cmd(Extension("goog/cdp/execute", json!({ "cmd": command, "params": parameters }))),
        )
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        let _ = self.runtime.block_on(self.client.clone().close());
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
