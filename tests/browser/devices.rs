//! Devices with little memory, and with small canvases.

use resvg::tiny_skia::Pixmap;
use serde_json::json;

use crate::page::*;

fn tell_memory(page: &Page, gigabytes: Option<f64>) {
    let body = "Object.defineProperty(navigator, 'deviceMemory', \
                { value: arguments[0] ?? undefined, configurable: true })";
    page.script(body, json!([gigabytes]));
}

#[test]
fn a_file_too_large_for_the_device_is_refused_and_the_last_one_stays() {
    let page = Page::on_a_phone("cross?tab=try&source=file");
    page.choose_file("small.bin", &[7; 100]);
    for (gigabytes, bytes, limit) in [
        (None, 26_000_000, "25,000,000 for this device"),
        (Some(0.5), 6_250_001, "6,250,000 for this device"),
        (Some(32.0), 50_000_001, "50,000,000 in the browser"),
    ] {
        tell_memory(&page, gigabytes);
        page.choose_file("large.bin", &vec![0; bytes]);
        page.shows("[role=alert]", limit);
        page.shows(".arrivals", "0 of 100 bytes wrong");
    }
}

#[test]
fn a_small_file_of_a_huge_picture_is_refused() {
    let page = Page::open("cross?tab=try&source=picture");
    tell_memory(&page, Some(0.125));
    page.choose_file("huge.png", &Pixmap::new(2_000, 2_000).unwrap().encode_png().unwrap());
    page.shows("[role=alert]", "4,000,000 pixels, past the limit of 3,906,250");
}

#[test]
fn a_png_past_the_limit_of_a_canvas_is_made_smaller_or_refused() {
    let page = Page::open("quasi-cross");
    let enlarge = "document.querySelector('.main .surface').style.cssText = \
                   'min-width: 1800px; min-height: 1200px'";
    page.script(enlarge, json!([]));
    page.settle();
    let as_on_ios = "const own = HTMLCanvasElement.prototype.toDataURL;
        window.most = 0;
        HTMLCanvasElement.prototype.toDataURL = function () {
            window.largest = Math.max(window.largest ?? 0, this.width * this.height);
            return this.width * this.height > most ? 'data:,' : own.call(this);
        }";
    page.script(as_on_ios, json!([]));
    let save = "[...document.querySelectorAll('.main .save button')]
        .find(button => button.textContent == 'PNG').click()";
    page.script("document.querySelector('.main .save').open = true", json!([]));
    page.script(save, json!([]));
    page.settle();
    page.shows("[role=alert]", "would not make a PNG this large");
    assert_eq!(page.script("most = 4096 * 4096; return largest > most", json!([])), true);
    page.script(save, json!([]));
    let picture = Pixmap::decode_png(&page.saved("quasi-cross.png")).unwrap();
    assert!((15_000_000..4_096 * 4_096).contains(&(picture.width() * picture.height())));
}
