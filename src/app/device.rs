//! What this device can take. A tab that runs out of memory is ended without a word, so data that
//! is too large must be refused first.

use js_sys::Reflect;

use super::browser::{matches, window};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::grouped;

/// The share of a device's memory that the user's data may fill.
const SHARE: f64 = 1.0 / 8.0;
/// The gigabytes that are assumed where the browser does not tell, as only Chromium does.
const USUAL_PHONE: f64 = 2.0;
const USUAL_COMPUTER: f64 = 8.0;
/// A large file takes about four times its size. A smaller one takes more, as its results are kept.
const COPIES: f64 = 10.0;
const BYTES_OF_A_PIXEL: f64 = 4.0;

/// A number that the browser gives about the device.
fn told(name: &str) -> Option<f64> {
    let navigator = Reflect::get(&window(), &"navigator".into()).ok()?;
    Reflect::get(&navigator, &name.into()).ok()?.as_f64()
}

/// How many workers may share a search.
pub fn cores() -> usize {
    (told("hardwareConcurrency").unwrap_or(1.0) as usize).clamp(1, limits::WORKERS)
}

fn spare_bytes() -> f64 {
    let usual = if matches("(pointer: coarse)") { USUAL_PHONE } else { USUAL_COMPUTER };
    told("deviceMemory").unwrap_or(usual) * 1e9 * SHARE
}

/// For data that is to go through an encoder and a decoder.
pub fn check_data(what: &str, bytes: f64) -> Result<()> {
    let limit = spare_bytes() / COPIES;
    if limit >= limits::BROWSER_FILE as f64 {
        return check_file(what, bytes);
    }
    check(what, bytes, "bytes", limit, "for this device’s memory")
}

/// For any file, on any device.
pub fn check_file(what: &str, bytes: f64) -> Result<()> {
    check(what, bytes, "bytes", limits::BROWSER_FILE as f64, "in the browser")
}

/// For a picture that is to be decoded, which a small file can make very large.
pub fn check_picture(what: &str, pixels: f64) -> Result<()> {
    check(what, pixels, "pixels", spare_bytes() / BYTES_OF_A_PIXEL, "for this device’s memory")
}

fn check(what: &str, size: f64, unit: &str, limit: f64, scope: &str) -> Result<()> {
    if size <= limit {
        return Ok(());
    }
    let [size, limit] = [size as u64, limit as u64].map(grouped);
    Err(Error::limit(format!(
        "{what} has {size} {unit}, past the limit of {limit} {scope}. The command line has no \
         limit."
    )))
}
