//! The file of `--basis` or `--parity-check`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::error::{Error, Result};
use crate::lattice::IntMatrix;
use crate::limits;
use crate::matrix::{self, Doubt, Request};
use crate::text::quoted;
use crate::view::{Link, key};

/// The modulus of a link's checks, under whichever key its route has for it.
pub fn modulus(link: &Link) -> String {
    // Two families own `m` and `q`, and no file outside a family may import it.
    let of_cross = link.get("m").and_then(|bits| 1_u64.checked_shl(bits.parse().ok()?));
    let stated = link.get(key::MODULUS).or(link.get("q")).map(String::from);
    stated.or(of_cross.map(|modulus| modulus.to_string())).unwrap_or_default()
}

pub fn read(path: &Path, request: &Request) -> Result<IntMatrix> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limits::MATRIX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::input(error.to_string()))?;
    let outcome = matrix::read(&matrix::decoded(&bytes)?, request);
    if let (Some(doubt), Err(error)) = (outcome.open_doubt(), &outcome.rows) {
        let mut message = format!("{error} Say what is meant:");
        for reading in &doubt.readings {
            message += &format!("\n  --reading {:<11} {}", reading.name, reading.label);
        }
        return Err(Error::input(message));
    }
    let rows = outcome.rows?;
    let settles = |doubt: &Doubt, name: &str| {
        doubt.chosen.is_some_and(|chosen| doubt.readings[chosen].name == name)
    };
    let is_unused = |name: &&String| !outcome.doubts.iter().any(|doubt| settles(doubt, name));
    match request.readings.iter().find(is_unused) {
        Some(name) => Err(Error::input(format!(
            "The reading {} settles no doubt about this file: leave it out.",
            quoted(name)
        ))),
        None => Ok(rows),
    }
}
