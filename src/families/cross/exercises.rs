//! Exercises on cross codes.

use crate::codes::channel::SeededRng;
use crate::codes::cross::{CrossCode, Sizes};
use crate::error::Result;
use crate::view::exercise::{Exercise, one_of};

pub fn decode(rng: &mut SeededRng) -> Result<Exercise> {
    let [n, t, m] = one_of(rng, &[[2, 2, 4], [2, 3, 4], [3, 2, 4], [3, 3, 5], [2, 3, 5]]);
    let code = CrossCode::constructed(Sizes { n: n as usize, t, m })?;
    let error = format!("One cell moved by at most {t}, up or down.");
    let link = format!("cross?n={n}&t={t}&m={m}");
    Exercise::decoding("Decode a cross code", &error, &code, link, rng)
}
