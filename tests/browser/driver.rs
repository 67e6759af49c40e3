//! One browser, driven over WebDriver. It ends when this is dropped.

use std::io::{BufRead, BufReader};
use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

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
    is_chromium: bool,
    /// The driver, and any screen that it draws on.
    _processes: Vec<Process>,
}

struct Process(Child);

/// A command of chromedriver's that is not in the standard.
#[derive(Debug)]
struct Extension(&'static str, Value);

impl WebDriverCompatibleCommand for Extension {
    fn endpoint(
        &self,
        base: &url::Url,
        session: Option<&str>,
    ) -> Result<url::Url, url::ParseError> {
        base.join(&format!("session/{}/{}", session.unwrap(), self.0))
    }

    fn method_and_body(&self, _: &url::Url) -> (http::Method, Option<String>) {
        (http::Method::POST, Some(self.1.to_string()))
    }
}

/// `announcement` is what the driver prints before its port.
fn start_driver(name: &str, flags: &[&str], announcement: &str) -> Option<(Process, u16)> {
    let program = std::env::var(name.to_uppercase()).unwrap_or(name.into());
    let child =
        Command::new(program).args(flags).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
    let mut process =
        Process(child.unwrap_or_else(|_| panic!("{name} is needed: scripts/test installs it")));
    let mut lines = BufReader::new(process.0.stdout.take().unwrap()).lines().map_while(Result::ok);
    let port =
        lines.find_map(|line| line.split_once(announcement)?.1.trim_end_matches('.').parse().ok());
    std::thread::spawn(move || lines.for_each(drop));
    Some((process, port?))
}

/// A browser from Ubuntu's snaps has a /tmp of its own, and would not see files in ours.
fn shared_folder() -> TempDir {
    tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap()
}

/// A screen in memory, and its name.
fn start_screen() -> std::io::Result<(Process, String)> {
    let flags = ["-displayfd", "1", "-screen", "0", "1440x1100x24", "-nolisten", "tcp"];
    let child =
        Command::new("Xvfb").args(flags).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
    let mut process = Process(child?);
    let mut number = String::new();
    BufReader::new(process.0.stdout.as_mut().unwrap()).read_line(&mut number)?;
    assert!(!number.is_empty(), "Xvfb did not start");
    Ok((process, format!(":{}", number.trim())))
}

impl Driver {
    pub fn start() -> Self {
        // It picks a port that is free for IPv6, and gives up if the same one is taken for IPv4.
        let (driver, port) = (0..5)
            .find_map(|_| start_driver("chromedriver", &["--port=0"], "successfully on port "))
            .expect("chromedriver did not start");
        let folder = shared_folder();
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
        let mut options = json!({ "args": flags });
        if let Ok(binary) = std::env::var("CHROME") {
            options["binary"] = binary.into();
        }
        let wanted =
            json!({ "goog:chromeOptions": options, "goog:loggingPrefs": { "browser": "SEVERE" } });
        let downloads = json!({ "behavior": "allow", "downloadPath": folder.path().join("saved") });
        let chromium = Self::connect(vec![driver], port, wanted, folder);
        chromium.devtools("Browser.setDownloadBehavior", downloads);
        chromium
    }

    pub fn firefox() -> Self {
        let folder = shared_folder();
        let profiles = folder.path().to_str().unwrap();
        let flags = ["--port=0", "--websocket-port=0", "--profile-root", profiles];
        let (driver, port) =
            start_driver("geckodriver", &flags, "Listening on 127.0.0.1:").unwrap();
        let mut options = json!({ "args": ["-headless", "--width=1440", "--height=1100"] });
        // The snap's command is only a launcher, which geckodriver refuses.
        let in_snap = "/snap/firefox/current/usr/lib/firefox/firefox";
        if let Ok(binary) = std::env::var("FIREFOX") {
            let is_launcher = ["/snap/bin/firefox", "/usr/bin/firefox"].contains(&&*binary)
                && std::path::Path::new(in_snap).exists();
            options["binary"] = if is_launcher { in_snap.into() } else { binary.into() };
        }
        Self::connect(vec![driver], port, json!({ "moz:firefoxOptions": options }), folder)
    }

    /// WebKitGTK, which has Safari's engine. It fails if that or Xvfb is not installed.
    pub fn webkit() -> std::io::Result<Self> {
        let (screen, display) = start_screen()?;
        let folder = shared_folder();
        // This driver cannot choose its own port.
        let address = TcpListener::bind("127.0.0.1:0")?.local_addr()?;
        let mut command = Command::new("WebKitWebDriver");
        command.arg(format!("--port={}", address.port())).arg("--host=127.0.0.1");
        command.env("DISPLAY", display).env("GDK_BACKEND", "x11").env("HOME", folder.path());
        command.env("WEBKIT_DISABLE_COMPOSITING_MODE", "1");
        let mut driver = Process(command.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?);
        while TcpStream::connect(address).is_err() {
            assert_eq!(driver.0.try_wait()?, None, "WebKitWebDriver did not start");
            std::thread::sleep(Duration::from_millis(30));
        }
        let webkit = Self::connect(vec![driver, screen], address.port(), json!({}), folder);
        webkit.wait(webkit.client.set_window_size(1440, 1100));
        Ok(webkit)
    }

    fn connect(processes: Vec<Process>, port: u16, mut wanted: Value, folder: TempDir) -> Self {
        let is_chromium = wanted.get("goog:chromeOptions").is_some();
        wanted["timeouts"] = json!({ "script": 600_000 });
        let runtime = Builder::new_current_thread().enable_all().build().unwrap();
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(wanted.as_object().unwrap().clone());
        let client =
            runtime.block_on(builder.connect(&format!("http://127.0.0.1:{port}"))).unwrap();
        Self { client, folder, runtime, is_chromium, _processes: processes }
    }

    #[track_caller]
    pub fn wait<T, E: std::fmt::Debug>(&self, command: impl Future<Output = Result<T, E>>) -> T {
        self.runtime.block_on(command).unwrap()
    }

    /// Only Chromium's driver has a log.
    pub fn console_errors(&self) -> Value {
        if !self.is_chromium {
            return json!([]);
        }
        self.wait(self.client.issue_cmd(Extension("se/log", json!({ "type": "browser" }))))
    }

    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        self.wait(self.client.issue_cmd(Extension(
            "goog/cdp/execute",
            json!({ "cmd": command, "params": parameters }),
        )))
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
