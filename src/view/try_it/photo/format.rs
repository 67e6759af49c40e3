//! Telling from a file's first bytes why it did not open as a picture.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page opens photos"))]

use crate::error::Error;
use crate::text::quoted;

struct Format {
    /// The format's name, with its article.
    name: &'static str,
    /// The bytes that mark it, and where they start.
    signature: &'static [u8],
    offset: usize,
}

const fn format(name: &'static str, offset: usize, signature: &'static [u8]) -> Format {
    Format { name, signature, offset }
}

/// The formats that every browser opens.
const COMMON: [Format; 5] = [
    format("a PNG", 0, b"\x89PNG"),
    format("a JPEG", 0, b"\xff\xd8\xff"),
    format("a GIF", 0, b"GIF8"),
    format("a WebP", 8, b"WEBP"),
    format("a BMP", 0, b"BM"),
];

const RARE: [Format; 8] = [
    format("a HEIC", 4, b"ftyphei"),
    format("a HEIF", 4, b"ftypmif1"),
    format("an AVIF", 4, b"ftypavi"),
    format("a TIFF", 0, b"II*\0"),
    format("a TIFF", 0, b"MM\0*"),
    format("a JPEG XL", 0, b"\xff\x0a"),
    format("a JPEG XL", 4, b"JXL "),
    format("a Photoshop", 0, b"8BPS"),
];

pub fn is_svg(start: &[u8]) -> bool {
    let text = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(start).trim_ascii_start();
    let has = |tag: &[u8]| text.windows(tag.len()).any(|window| window == tag);
    text.starts_with(b"<") && has(b"<svg") && !has(b"<html")
}

/// The error for a file that the browser would not open as a picture.
pub fn refusal(name: &str, start: &[u8]) -> Error {
    let among = |formats: &[Format]| -> Option<&'static str> {
        let is_marked = |format: &&Format| {
            start.get(format.offset..).is_some_and(|rest| rest.starts_with(format.signature))
        };
        formats.iter().find(is_marked).map(|format| format.name)
    };
    let cause = if start.is_empty() {
        "is empty.".into()
    } else if let Some(format) = among(&COMMON) {
        format!("starts as {format} picture, but is damaged, or too large to open.")
    } else if let Some(format) = among(&RARE) {
        format!("is {format} picture, which this browser cannot open. Save it as JPEG or PNG.")
    } else if is_svg(start) {
        "is an SVG drawing with a fault in its markup, such as an open tag or no xmlns.".into()
    } else {
        "is not a picture. Choose File to send its bytes.".into()
    };
    Error::input(format!("{} {cause}", quoted(name)))
}
