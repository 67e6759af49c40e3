//! Exercises on double ±1 codes.

use crate::codes::channel::SeededRng;
use crate::codes::double::stored;
use crate::error::{Error, Result};
use crate::view::exercise::{Exercise, one_of};

pub fn decode(rng: &mut SeededRng) -> Result<Exercise> {
    let q = one_of(rng, &[5, 7]);
    let code = stored::witness(q, 3).ok_or_else(|| Error::input("That code is not stored."))?;
    let error = "Two cells each moved by 1, up or down.";
    let link = format!("double?q={q}&checks=3&method=longest");
    Exercise::decoding("Decode two errors", error, &code, link, rng)
}
