//! The work that `scripts/bench` times, the same natively and in wasm.

use crate::codes::algebra::reed_solomon::{LONGEST, ReedSolomon};
use crate::codes::channel::SeededRng;
use crate::codes::lee::{bounds, search};
use crate::codes::quasi_cross::bench as quasi_cross;
use crate::error::Result;
use crate::lattice::Lattice;

/// The wrong bytes in each Reed–Solomon block, which are as many as its code corrects.
const BLOCK_ERRORS: usize = 16;
/// The code of the damaged `words`.
const FLASH_CODE: &str = "quasi-cross?plus=3&minus=1&construction=1&l=2";

/// The damaged words of `words` or `blocks`. A search has no input.
pub fn input(work: &str) -> Result<Vec<u8>> {
    match work {
        "words" => quasi_cross::damaged_words(),
        "blocks" => Ok(damaged_blocks()),
        _ => Ok(Vec::new()),
    }
}

/// Turns the input into the answer. Work named by a number is the 3D search for that strength.
pub fn run(work: &str, bytes: &mut Vec<u8>) -> Result<()> {
    match (work, work.parse()) {
        ("words", _) => crate::decode(FLASH_CODE, &std::mem::take(bytes)[..], bytes).map(drop)?,
        ("blocks", _) => correct_blocks(bytes),
        (_, Ok(t)) => write_least_index(t, bytes)?,
        _ => quasi_cross::list_tilings(bytes)?,
    }
    Ok(())
}

fn damaged_blocks() -> Vec<u8> {
    let code = ReedSolomon::new(BLOCK_ERRORS);
    let mut rng = SeededRng::new(1);
    let mut blocks = Vec::new();
    for _ in 0..20_000 {
        let mut word = [0; LONGEST].map(|_: u8| rng.below(256) as u8);
        let mut places = Vec::from_iter(0..LONGEST);
        code.complete(&mut word);
        for _ in 0..BLOCK_ERRORS {
            let error = 1 + rng.below(255) as u8;
            let place = places.swap_remove(rng.below(places.len() as u64) as usize);
            word[place] ^= error;
        }
        blocks.extend(word);
    }
    blocks
}

fn correct_blocks(blocks: &mut [u8]) {
    let code = ReedSolomon::new(BLOCK_ERRORS);
    for word in blocks.chunks_mut(LONGEST) {
        code.correct(word);
    }
}

/// Writes the least index of a 3D lattice of Lee distance t.
fn write_least_index(t: u32, answer: &mut Vec<u8>) -> Result<()> {
    let indices = bounds::minkowski(t)..=u64::MAX;
    if let Some(basis) = search::densest_among(t, 3, indices, &mut |_| ())? {
        answer.extend(Lattice::from_rows(&basis)?.index().to_string().bytes());
    }
    Ok(())
}

#[cfg(not(target_arch = "wasm32"))]
pub use crate::lattice::search::set_threads;

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = performance)]
        fn now() -> f64;
    }

    /// The least seconds of so many runs, and the checksum of the answer.
    #[wasm_bindgen]
    pub fn time_work(work: &str, runs: u32) -> Vec<f64> {
        let input = super::input(work).unwrap_throw();
        let mut best = vec![f64::MAX, 0.0];
        for _ in 0..runs {
            let mut bytes = input.clone();
            let start = now();
            super::run(work, &mut bytes).unwrap_throw();
            best = vec![best[0].min((now() - start) / 1e3), crc32fast::hash(&bytes).into()];
        }
        best
    }
}
