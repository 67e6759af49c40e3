//! A user's own photo in the Try it tabs.

use resvg::tiny_skia::Pixmap;
use serde_json::json;

use crate::common::{PERFECT, parsed};
use crate::page::*;

const WITH_CODE: &str = ".arrivals > :last-child";
const PHOTO: &str = ".arrivals > :last-child .photo canvas";
/// A colour that no picture with a byte to a pixel has.
const TEAL: [u8; 3] = [23, 141, 150];

fn png(width: u32, height: u32, colour: impl Fn(u32, u32) -> [u8; 3]) -> Vec<u8> {
    let mut picture = Pixmap::new(width, height).unwrap();
    for (at, pixel) in (0..).zip(picture.data_mut().chunks_mut(4)) {
        let [red, green, blue] = colour(at % width, at / width);
        pixel.copy_from_slice(&[red, green, blue, 255]);
    }
    picture.encode_png().unwrap()
}

fn undamaged() -> Page {
    Page::open(&format!("{PERFECT}&tab=try&source=picture&pushes="))
}

#[test]
fn a_photo_is_480_across_and_in_full_colour() {
    let page = undamaged();
    page.choose_file("wide.png", &png(1_600, 1_200, |_, _| TEAL));
    page.shows(WITH_CODE, "0 of 518,400 bytes wrong");
    assert!(page.share(PHOTO, TEAL) > 0.1);
    page.go("interleaver");
    page.press("Try it");
    page.choose_file("tall.png", &png(1_200, 1_600, |_, _| TEAL));
    page.says("yet recovered");
    page.shows(WITH_CODE, "0 of 921,600 bytes wrong");
    let whole = page.share(PHOTO, TEAL);
    assert!(whole > 0.1 && page.share("[data-result=plain] .photo canvas", TEAL) < 0.97 * whole);
}

#[test]
fn thin_lines_survive_shrinking_and_drawing() {
    let page = undamaged();
    let line = |x: u32, _| if (49..53).contains(&(x % 97)) { [0; 3] } else { PAPER };
    page.choose_file("lines.png", &png(2_400, 1_200, line));
    let middle_row = "const canvas = document.querySelector(arguments[0]);
        const row = canvas.getContext('2d').getImageData(0, canvas.height >> 1, canvas.width, 1);
        return [...row.data].filter((_, at) => at % 4 == 0).map(red => red < 240)";
    let is_dark: Vec<bool> = parsed(&page.script(middle_row, json!([PHOTO])));
    assert_eq!(is_dark.chunk_by(|a, b| a == b).filter(|run| run[0]).count(), 25);
}

#[test]
fn a_drawing_is_a_picture_and_a_refusal_names_its_cause() {
    let page = undamaged();
    let drawing = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='30'>\
                   <rect width='40' height='30' fill='rgb(23,141,150)'/></svg>";
    page.choose_file("drawing.svg", drawing.as_bytes());
    page.shows(WITH_CODE, "0 of 518,400 bytes wrong");
    assert!(page.share(PHOTO, TEAL) > 0.1);
    let refused: [(&str, &[u8], &str); 4] = [
        ("open.svg", &drawing.as_bytes()[..70], "a fault in its markup"),
        ("cut.png", &png(9, 9, |_, _| TEAL)[..20], "a PNG picture, but is damaged"),
        ("phone.heic", b"\0\0\0\x18ftypheic", "a HEIC picture"),
        ("empty.png", b"", "is empty"),
    ];
    for (name, bytes, cause) in refused {
        page.choose_file(name, bytes);
        page.shows("[role=alert]", cause);
    }
}

#[test]
fn a_scratch_shows_on_a_red_photo() {
    let page = Page::open("interleaver?t=8&tab=try&scratches=&center=60,-45&span=30");
    page.choose_file("red.png", &png(480, 360, |_, _| FAULT));
    let clean = page.picture(MAIN);
    let before = page.share(MAIN, PAPER);
    let ([x, y], side) = page.place(MAIN);
    page.drag(&[[x - side / 3.0, y], [x, y], [x + side / 3.0, y]]);
    assert!(page.picture(MAIN) != clean && page.share(MAIN, PAPER) > before);
}

#[test]
fn only_a_touch_screen_offers_the_camera() {
    let link = "interleaver?tab=try";
    let shown = "return document.querySelector('input[capture]').parentNode.offsetWidth > 0";
    assert_eq!(Page::open(link).script(shown, json!([])), false);
    let page = Page::on_a_phone(link);
    assert_eq!(page.script(shown, json!([])), true);
    page.choose_file_in(".camera", "taken.png", &png(60, 80, |_, _| TEAL));
    page.shows(WITH_CODE, "of 14,400 bytes wrong");
}
