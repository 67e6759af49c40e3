//! Scrolling past figures, keyboards, clickers, translators, paper, and saving a motion.

use fantoccini::key::Key;
use serde_json::{Value, json};

use crate::common::parsed;
use crate::page::*;

const PLANE: &str = "quasi-cross?center=0,0&span=20";
const SCRATCHABLE: &str = "interleaver?tab=try";
const CTRL: u32 = 2;

/// Does to the page what a browser's translator does, from a world of its own as that does: each
/// run of text becomes one `<font>`, now and whenever the page changes.
const TRANSLATOR: &str = "
    const translate = () => {
        for (const parent of document.querySelectorAll('main :not(font, textarea, option)')) {
            let font;
            for (const node of [...parent.childNodes]) {
                if (node.nodeType != Node.TEXT_NODE) { font = undefined; continue; }
                font ??= parent.insertBefore(document.createElement('font'), node);
                font.textContent += parent.removeChild(node).data;
            }
        }
    };
    translate();
    new MutationObserver(translate).observe(document.body, { childList: true, subtree: true });";

impl Page {
    fn scrolled(&self) -> f64 {
        parsed(&self.script("return scrollY", json!([])))
    }

    /// Makes the page long enough to scroll, whatever it holds.
    fn lengthen(&self) {
        self.script("document.body.style.paddingBottom = '200vh'", json!([]));
    }

    fn turn_wheel(&self, [x, y]: [f64; 2], modifiers: u32) {
        let event = json!({
            "type": "mouseWheel", "x": x, "y": y, "deltaX": 0, "deltaY": 40, "modifiers": modifiers,
        });
        self.0.devtools("Input.dispatchMouseEvent", event);
    }

    #[track_caller]
    fn wheel_scrolls(&self) {
        let span = self.key("span");
        let before = self.scrolled();
        self.turn_wheel(self.place(MAIN).0, 0);
        until("scrolling", || (self.scrolled() > before).then_some(()));
        self.settle();
        assert_eq!(self.key("span"), span);
        self.script("scrollTo(0, 0)", json!([]));
    }

    #[track_caller]
    fn wheel_zooms(&self, modifiers: u32) {
        let span = self.key("span");
        let (middle, _) = self.place(MAIN);
        let before = self.scrolled();
        self.turn_wheel(middle, modifiers);
        until("zooming", || (self.key("span") != span).then_some(()));
        assert_eq!(self.scrolled(), before);
    }

    fn swipe_up(&self) {
        let ([x, y], _) = self.place(MAIN);
        self.touch(&[30.0, 18.0, 0.0, -20.0, -40.0].map(|down| vec![[x, y + down]]));
    }

    fn drag_across(&self) {
        let ([x, y], _) = self.place(MAIN);
        self.drag(&[[x - 70.0, y + 60.0], [x - 50.0, y + 60.0], [x - 10.0, y + 70.0]]);
    }

    /// Of an element that matches.
    fn style(&self, selector: &str, property: &str) -> Value {
        let body = "return getComputedStyle(document.querySelector(arguments[0]))[arguments[1]]";
        self.script(body, json!([selector, property]))
    }
}

#[test]
fn the_wheel_scrolls_the_page_until_the_figure_is_clicked() {
    let page = Page::open(PLANE);
    page.lengthen();
    page.script(
        "new MutationObserver(() => window.hinted ||= document.querySelector('.gesture-hint'))
            .observe(document.body, { childList: true, subtree: true })",
        json!([]),
    );
    page.wheel_scrolls();
    let hint: String = parsed(&page.script("return hinted.textContent", json!([])));
    assert!(hint.contains("click the figure"), "{hint}");
    until("the hint's end", || (page.count(".gesture-hint") == 0).then_some(()));
    page.wheel_zooms(CTRL);
    page.wheel_scrolls();

    page.drag_across();
    assert_ne!(page.key("center").unwrap(), "0,0");
    page.wheel_zooms(0);
    page.strike(&Key::Escape);
    page.wheel_scrolls();

    page.drag(&[page.place(MAIN).0]);
    page.wheel_zooms(0);
    page.point_at([2.0, 2.0]);
    page.wheel_scrolls();
}

#[test]
fn a_swipe_scrolls_and_only_a_tapped_figure_is_scratched() {
    let page = Page::on_a_phone(SCRATCHABLE);
    page.lengthen();
    page.swipe_up();
    until("scrolling", || (page.scrolled() > 0.0).then_some(()));
    assert_eq!((page.key("scratches"), page.key("center")), (None, None));

    page.reload();
    let ([x, y], _) = page.place(MAIN);
    page.touch(&[20.0, 30.0, 50.0].map(|apart| vec![[x - apart, y], [x + apart, y]]));
    assert!(page.key("span").is_some() && page.key("scratches").is_none());

    page.touch(&[vec![[x, y]]]);
    assert_eq!((page.count(".engaged"), page.key("scratches")), (1, None));
    let before = page.scrolled();
    page.swipe_up();
    assert!(page.key("scratches").is_some());
    assert_eq!(page.scrolled(), before);

    page.touch(&[vec![page.place(".status p").0]]);
    assert_eq!(page.count(".engaged"), 0);
}

#[test]
fn a_frame_of_a_motion_is_never_painted_or_picked() {
    let page = Page::open(&format!("{SCRATCHABLE}&time=0.5"));
    page.drag_across();
    page.send_keys(MAIN, &format!("{}{}{}{}", Key::Shift, Key::Right, Key::Null, Key::Enter));
    assert_eq!((page.key("scratches"), page.key("cell")), (None, None));

    page.go("interleaver?center=0,0&span=20&time=1");
    page.drag_across();
    assert_eq!(page.key("cluster"), None);
    assert_ne!(page.key("center").unwrap(), "0,0");
    page.send_keys(MAIN, &format!("{}{}", Key::Shift, Key::Right));
    assert_eq!((page.key("time").as_deref(), page.key("cell")), (Some("1"), None));
}

#[test]
fn letters_pan_in_any_layout_and_case() {
    let page = Page::open(PLANE);
    page.script("document.querySelector(arguments[0]).focus()", json!([MAIN]));
    for key in ["d", "D", "в"] {
        let before = page.key("center");
        let event = json!({ "type": "keyDown", "key": key, "code": "KeyD" });
        page.0.devtools("Input.dispatchKeyEvent", event);
        page.settle();
        assert_ne!(page.key("center"), before, "{key}");
    }
}

#[test]
fn the_arrows_stay_with_the_clicker_unless_tab_reached_the_figure() {
    let page = Page::open("sandbox?lesson=shapes&present=yes");
    page.drag_across();
    page.strike(&Key::Right);
    assert_eq!(page.key("solved").unwrap(), "yes");

    page.prefer("prefers-reduced-motion", "reduce");
    page.go(&format!("{PLANE}&present=yes"));
    page.drag_across();
    let center = page.key("center");
    page.strike(&Key::Right);
    let time = page.key("time");
    assert!(time.is_some() && page.key("center") == center);

    let is_reached = "return document.activeElement.matches(arguments[0])";
    until("Tab reaching the figure", || {
        page.strike(&Key::Tab);
        (page.script(is_reached, json!([MAIN])) == true).then_some(())
    });
    page.strike(&Key::Right);
    assert!(page.key("time") == time && page.key("center") != center);
}

#[test]
fn text_follows_the_link_under_a_translator() {
    let links = [
        "quasi-cross?basis=4,1;3,3",
        "quasi-cross?tab=try",
        "cross?t=99",
        "cross?tab=paper",
        "double?tab=paper",
        "sandbox?lesson=shapes",
        "sandbox?lesson=shapes&slide=2&solved=yes",
        "",
    ];
    let page = Page::open("quasi-cross");
    let texts = || {
        links.map(|link| {
            page.go(link);
            page.script("return document.querySelector('main').textContent", json!([]))
        })
    };
    let untranslated = texts();
    page.go("quasi-cross");
    let frame = page.0.devtools("Page.getFrameTree", json!({}))["frameTree"]["frame"]["id"].take();
    let world = page.0.devtools("Page.createIsolatedWorld", json!({ "frameId": frame }));
    let script = json!({ "expression": TRANSLATOR, "contextId": world["executionContextId"] });
    page.0.devtools("Runtime.evaluate", script);
    assert!(page.count(".status font") > 0);
    assert_eq!(texts(), untranslated);
}

#[test]
fn paper_gets_whole_figures_in_proportion_and_on_white() {
    let page = Page::blank();
    page.prefer("prefers-color-scheme", "dark");
    page.go(PLANE);
    assert_eq!(page.share(MAIN, PAPER), 0.0);
    // The browser copies the page as soon as the last listener has run.
    let note_paper = "const canvas = document.querySelector(arguments[0]);
        addEventListener('beforeprint', () => {
            const image = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
            const dots = new Uint32Array(image.data.buffer);
            window.whiteShare = dots.filter(dot => dot == 0xffffffff).length / dots.length;
        })";
    page.script(note_paper, json!([MAIN]));
    page.0.devtools("Page.printToPDF", json!({}));
    assert!(parsed::<f64>(&page.script("return whiteShare", json!([]))) > 0.1);
    until("the dark theme's return", || (page.share(MAIN, PAPER) == 0.0).then_some(()));

    page.0.devtools("Emulation.setEmulatedMedia", json!({ "media": "print" }));
    page.settle();
    assert_eq!(page.style("body", "backgroundColor"), "rgb(255, 255, 255)");
    assert_eq!(page.style(MAIN, "objectFit"), "contain");
    assert_eq!(page.style(".figure", "breakInside"), "avoid");
    assert_eq!(page.style(".handle", "display"), "none");
}

#[test]
fn a_phone_has_its_tools_beside_the_figure_and_type_that_it_will_not_zoom_to() {
    let page = Page::on_a_phone(PLANE);
    let is_apart = "const [canvas, tools] = [arguments[0], '.tools']
            .map(selector => document.querySelector(selector).getBoundingClientRect());
        return tools.left >= canvas.right - 1 || tools.top >= canvas.bottom - 1";
    assert_eq!(page.script(is_apart, json!([MAIN])), true);
    page.go("sandbox");
    assert_eq!(page.style("textarea[name=matrix]", "fontSize"), "16px");
    let share = "[...document.querySelectorAll('button')]
        .find(button => button.textContent == 'Share').click()";
    page.script(share, json!([]));
    page.settle();
    assert_eq!(page.style(".share textarea", "fontSize"), "16px");
}

#[test]
fn escape_closes_the_workspace_and_full_screen_shows_only_where_it_works() {
    let page = Page::open("cross");
    page.press("Workspace");
    assert_eq!(page.count(".workspace[open]"), 1);
    page.strike(&Key::Escape);
    assert_eq!(page.count(".workspace[open]"), 0);

    page.go("cross?present=yes");
    assert_eq!(page.count(".unless-full"), 1);
    page.before_loading("delete Document.prototype.fullscreenEnabled");
    page.reload();
    assert_eq!(page.count(".unless-full"), 0);
}

#[test]
fn a_motion_is_saved_as_a_gif_by_the_worker() {
    let page = Page::open("quasi-cross");
    page.script("document.querySelector('.save').open = true", json!([]));
    page.tap("GIF");
    until("progress", || page.text(".recording").contains("Drawing frame").then_some(()));
    page.press("Stop the GIF");
    assert_eq!(page.count(".recording"), 0);

    let watch = "window.made = [];
        const create = document.createElement.bind(document);
        document.createElement = name => made[made.push(create(name)) - 1]";
    page.script(watch, json!([]));
    page.press("GIF");
    let file = page.saved("quasi-cross.gif");
    // iOS limits the memory of all canvases together.
    let kept = "const canvases = made.filter(made => made.localName == 'canvas');
        return [canvases.length > 60, canvases.filter(canvas => canvas.width > 0).length <= 1]";
    assert_eq!(page.script(kept, json!([])), json!([true, true]));
    assert!(file.len() < 5_000_000, "{} bytes", file.len());
    let mut decoder = gif::DecodeOptions::new().read_info(&file[..]).unwrap();
    assert_eq!((decoder.width(), decoder.height()), (960, 600));
    let mut frames = 0;
    let mut changes = 0;
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        frames += 1;
        changes += usize::from(frame.width > 1);
    }
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
    assert!(frames > 60 && frames % 30 == 1 && changes > 10, "{changes} of {frames}");
}

#[test]
fn what_is_below_the_stage_waits_until_a_drag_rests() {
    let page = Page::open(PLANE);
    let entry = "[aria-label='Basis, row 1, column 1']";
    let send = |kind: &str, [x, y]: [f64; 2]| {
        let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
        page.0.devtools("Input.dispatchMouseEvent", event);
        page.settle();
    };
    let holding = "const wait = setTimeout;
        window.setTimeout = (run, delay) => delay == 300 ? (window.rest = run, 0) : wait(run, delay)";
    page.script(holding, json!([]));
    send("mousePressed", page.cell(4.0, 1.0));
    send("mouseMoved", page.cell(2.0, 1.0));
    page.says("Overlaps");
    assert_eq!(page.value(entry), "4");
    page.script("rest()", json!([]));
    page.settle();
    assert_eq!(page.value(entry), "2");
    send("mouseMoved", page.cell(5.0, 1.0));
    assert_eq!(page.value(entry), "2");
    send("mouseReleased", page.cell(5.0, 1.0));
    assert_eq!(page.value(entry), "5");
}
