//! What a user can do to the page, and see on it. Each action waits for the page, and fails on a
//! console error.

use std::time::{Duration, Instant};

use fantoccini::Locator;
use fantoccini::actions::{
    InputSource, KeyAction, KeyActions, MOUSE_BUTTON_LEFT, MouseActions, PointerAction,
};
use fantoccini::elements::Element;
use serde_json::{Value, json};

use crate::common::{every_tab, parsed};
use crate::driver::Driver;
use crate::site;

pub const MAIN: &str = ".figure.main canvas";
pub const FAULT: [u8; 3] = [0xb3, 0x12, 0x2e];
pub const INK: [u8; 3] = [0x17, 0x20, 0x2e];
pub const ACCENT: [u8; 3] = [0x0b, 0x5c, 0xad];
pub const PAPER: [u8; 3] = [255; 3];

/// The rest of the app waits for a timer of a second, which now never ends.
pub const NO_BACKGROUND: &str = "const wait = setTimeout;
    window.setTimeout = (run, delay, ...rest) => delay == 1000 ? 0 : wait(run, delay, ...rest)";

/// Every route and tab, and each other layout that a link can ask for.
pub fn every_view() -> Vec<String> {
    let others = [
        "",
        "lessons",
        "exercises",
        "exercises?sheet=answers",
        "sandbox?lesson=shapes&solved=yes",
        "cross?parity_check=1,2&lesson=crosses&slide=3",
        "exercises?family=sandbox",
        "cross?present=yes",
        "cross?embed=yes",
        "interleaver?dim=3&tab=try",
        "interleaver?array=0,1,2,3,4,5,6,7,8,9,0,1",
        "double?method=doubled",
        "deletion?show=tree",
        "cross?t=99",
    ];
    every_tab().into_iter().chain(others.map(String::from)).collect()
}

pub struct Page(pub Driver);

/// The limit only ends a test that would hang.
#[track_caller]
pub fn until<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(200), "never happened: {what}");
        std::thread::sleep(Duration::from_millis(30));
    }
}

impl Page {
    pub fn open(link: &str) -> Self {
        site::address();
        let page = Self(Driver::start());
        page.go(link);
        page
    }

    /// With nothing loaded yet.
    pub fn blank() -> Self {
        site::address();
        Self(Driver::start())
    }

    pub fn load(&self, address: &str) {
        self.0.wait(self.0.client.goto(address));
        self.settle();
    }

    /// Such as `prefers-color-scheme`.
    pub fn prefer(&self, name: &str, value: &str) {
        self.0.devtools(
            "Emulation.setEmulatedMedia",
            json!({ "features": [{ "name": name, "value": value }] }),
        );
    }

    /// Runs a script before each page from now on.
    pub fn before_loading(&self, source: &str) {
        self.0.devtools("Page.addScriptToEvaluateOnNewDocument", json!({ "source": source }));
    }

    /// Types wherever the focus is.
    pub fn strike(&self, keys: &str) {
        self.type_on(keys);
        self.settle();
    }

    /// The same, without waiting for the page.
    pub fn type_on(&self, keys: &str) {
        let strokes =
            keys.chars().flat_map(|value| [KeyAction::Down { value }, KeyAction::Up { value }]);
        self.0.wait(
            self.0
                .client
                .perform_actions(strokes.fold(KeyActions::new("keys".into()), InputSource::then)),
        );
    }

    /// Makes the window so many CSS pixels wide and high.
    pub fn resize(&self, width: u32, height: u32) {
        let is_phone = width.min(height) < 500;
        self.0.devtools(
            "Emulation.setDeviceMetricsOverride",
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": is_phone }),
        );
        self.0.devtools("Emulation.setTouchEmulationEnabled", json!({ "enabled": is_phone }));
    }

    /// A touch screen 360 pixels wide, with two dots to a pixel.
    pub fn on_a_phone(link: &str) -> Self {
        let page = Self::open("");
        page.0.devtools(
            "Emulation.setDeviceMetricsOverride",
            json!({ "width": 360, "height": 844, "deviceScaleFactor": 2, "mobile": true }),
        );
        page.0.devtools(
            "Emulation.setTouchEmulationEnabled",
            json!({ "enabled": true, "maxTouchPoints": 2 }),
        );
        page.go(link);
        page
    }

    #[track_caller]
    pub fn script(&self, body: &str, arguments: Value) -> Value {
        self.0.wait(self.0.client.execute(body, parsed(&arguments)))
    }

    #[track_caller]
    pub fn settle(&self) {
        let idle = "return new Promise(done => requestAnimationFrame(() => setTimeout(() => done(document.querySelector('main').ariaBusy))))";
        until("aria-busy=false", || {
            let busy = self.script(idle, json!([]));
            assert_eq!(self.0.console_errors(), json!([]));
            (busy == "false").then_some(())
        });
    }

    /// Opens a link without waiting for its work.
    pub fn start(&self, link: &str) {
        self.0.wait(self.0.client.goto(&format!("{}#/{link}", site::address())));
    }

    #[track_caller]
    pub fn go(&self, link: &str) {
        self.start(link);
        self.settle();
    }

    pub fn back(&self) {
        self.0.wait(self.0.client.back());
        self.settle();
    }

    pub fn forward(&self) {
        self.0.wait(self.0.client.forward());
        self.settle();
    }

    pub fn reload(&self) {
        self.0.wait(self.0.client.refresh());
        self.settle();
    }

    /// The value of a key in the address bar.
    pub fn key(&self, key: &str) -> Option<String> {
        parsed(&self.script(
            "return new URLSearchParams(location.hash.split('?')[1]).get(arguments[0])",
            json!([key]),
        ))
    }

    #[track_caller]
    fn find(&self, selector: &str) -> Element {
        self.0.wait(self.0.client.find(Locator::Css(selector)))
    }

    /// The text of everything that matches, a line each.
    pub fn text(&self, selector: &str) -> String {
        parsed(&self.script(
            "return [...document.querySelectorAll(arguments[0])].map(found => found.innerText).join('\\n')",
            json!([selector]),
        ))
    }

    pub fn count(&self, selector: &str) -> usize {
        parsed(
            &self
                .script("return document.querySelectorAll(arguments[0]).length", json!([selector])),
        )
    }

    #[track_caller]
    pub fn value(&self, selector: &str) -> String {
        self.0.wait(self.find(selector).prop("value")).unwrap()
    }

    #[track_caller]
    pub fn shows(&self, selector: &str, expected: &str) {
        let text = self.text(selector);
        assert!(text.contains(expected), "{selector} should have {expected:?}, and has {text:?}");
    }

    /// Checks the sentence above the picture.
    #[track_caller]
    pub fn says(&self, expected: &str) {
        self.shows(".status p", expected);
    }

    #[track_caller]
    pub fn comes_to_say(&self, expected: &str) {
        until(expected, || self.text(".status p").contains(expected).then_some(()));
    }

    /// Clicks the button, link or option with this text, without waiting for its work.
    #[track_caller]
    pub fn tap(&self, text: &str) {
        let path = format!(
            "//*[self::button or self::a or self::option or self::summary or self::h2[parent::a]][normalize-space()='{text}']"
        );
        let element = self.0.wait(self.0.client.find(Locator::XPath(&path)));
        self.0.wait(element.click());
    }

    #[track_caller]
    pub fn press(&self, text: &str) {
        self.tap(text);
        self.settle();
    }

    #[track_caller]
    pub fn click(&self, selector: &str) {
        self.0.wait(self.find(selector).click());
        self.settle();
    }

    #[track_caller]
    pub fn send_keys(&self, selector: &str, keys: &str) {
        self.0.wait(self.find(selector).send_keys(keys));
        self.settle();
    }

    /// Types over the text of the field with this name.
    #[track_caller]
    pub fn fill(&self, name: &str, text: &str) {
        let selector = format!("[name={name}]");
        self.script(
            "const field = document.querySelector(arguments[0]); field.focus(); field.select()",
            json!([selector]),
        );
        self.send_keys(&selector, text);
    }

    pub fn choose_file(&self, name: &str, bytes: &[u8]) {
        self.choose_file_in("main", name, bytes);
    }

    /// Opens another file of the site.
    pub fn visit(&self, name: &str) {
        self.load(&format!("{}{name}", site::address()));
    }

    pub fn choose_file_in(&self, part: &str, name: &str, bytes: &[u8]) {
        self.hand_over(part, name, bytes);
        self.settle();
    }

    /// The same, without waiting for the page.
    pub fn hand_over(&self, part: &str, name: &str, bytes: &[u8]) {
        let path = self.0.folder.path().join(name);
        std::fs::write(&path, bytes).unwrap();
        self.0
            .wait(self.find(&format!("{part} input[type=file]")).send_keys(path.to_str().unwrap()));
    }

    pub fn saved(&self, name: &str) -> Vec<u8> {
        let folder = self.0.folder.path().join("saved");
        // The name can appear, empty, while the bytes are still in a second file.
        let finished = || {
            std::fs::read_dir(&folder).is_ok_and(|files| {
                files
                    .flatten()
                    .all(|file| file.path().extension().is_some_and(|end| end != "crdownload"))
            })
        };
        until("the download", || {
            (folder.join(name).exists() && finished())
                .then(|| std::fs::read(folder.join(name)).unwrap())
        })
    }

    /// Brings an element into view, and gives its middle in the window and its shorter side.
    #[track_caller]
    pub fn place(&self, selector: &str) -> ([f64; 2], f64) {
        let body = "const found = document.querySelector(arguments[0]); found.scrollIntoView({block: 'nearest'});
            const box = found.getBoundingClientRect(); return [[box.x + box.width / 2, box.y + box.height / 2], Math.min(box.width, box.height)]";
        parsed(&self.script(body, json!([selector])))
    }

    /// Where a cell of the main plane is in the window. The link must fix `center=0,0` and `span`.
    pub fn cell(&self, x: f64, y: f64) -> [f64; 2] {
        let (middle, side) = self.place(MAIN);
        let scale = side / self.key("span").unwrap().parse::<f64>().unwrap();
        [middle[0] + x * scale, middle[1] - y * scale]
    }

    fn mouse(&self, actions: impl Iterator<Item = PointerAction>) {
        self.0.wait(
            self.0.client.perform_actions(
                actions.fold(MouseActions::new("mouse".into()), InputSource::then),
            ),
        );
    }

    pub fn point_at(&self, at: [f64; 2]) {
        self.mouse([move_to(at)].into_iter());
        self.settle();
    }

    /// Presses at the first place and releases at the last. With one place it is a click.
    pub fn drag(&self, path: &[[f64; 2]]) {
        self.gesture(path);
        self.settle();
    }

    /// The same, without waiting for the page.
    pub fn gesture(&self, path: &[[f64; 2]]) {
        let press = [move_to(path[0]), PointerAction::Down { button: MOUSE_BUTTON_LEFT }];
        let moves = path[1..].iter().copied().map(move_to);
        self.mouse(
            press.into_iter().chain(moves).chain([PointerAction::Up { button: MOUSE_BUTTON_LEFT }]),
        );
    }

    /// Each frame says where every finger is.
    pub fn touch(&self, frames: &[Vec<[f64; 2]>]) {
        for (at, frame) in frames.iter().chain([&Vec::new()]).enumerate() {
            let kind = if frame.is_empty() {
                "touchEnd"
            } else if at == 0 {
                "touchStart"
            } else {
                "touchMove"
            };
            let points: Vec<Value> = frame
                .iter()
                .zip(0..)
                .map(|([x, y], id)| json!({ "x": x, "y": y, "id": id }))
                .collect();
            self.0.devtools(
                "Input.dispatchTouchEvent",
                json!({ "type": kind, "touchPoints": points }),
            );
        }
        self.settle();
    }

    /// The colour of the main canvas at a place in the window.
    pub fn colour_at(&self, at: [f64; 2]) -> [u8; 3] {
        let body = "const [canvas, [x, y]] = [document.querySelector(arguments[0]), arguments[1]], box = canvas.getBoundingClientRect();
            return [...canvas.getContext('2d').getImageData((x - box.x) * devicePixelRatio, (y - box.y) * devicePixelRatio, 1, 1).data].slice(0, 3)";
        parsed(&self.script(body, json!([MAIN, at])))
    }

    /// The share of a canvas's dots that have exactly this colour.
    #[track_caller]
    pub fn share(&self, selector: &str, [red, green, blue]: [u8; 3]) -> f64 {
        let body = "const canvas = document.querySelector(arguments[0]);
            const dots = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
            return dots.filter(dot => dot == arguments[1]).length / dots.length";
        parsed(&self.script(body, json!([selector, u32::from_le_bytes([red, green, blue, 255])])))
    }

    /// A canvas's dots, to compare with another's.
    #[track_caller]
    pub fn picture(&self, selector: &str) -> Value {
        self.script("return document.querySelector(arguments[0]).toDataURL()", json!([selector]))
    }
}

fn move_to([x, y]: [f64; 2]) -> PointerAction {
    PointerAction::MoveTo { duration: None, x: x.round(), y: y.round() }
}
