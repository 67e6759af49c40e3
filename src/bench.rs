//! The work that `scripts/bench` times, the same natively and in wasm.

use crate::codes::Repairs;
use crate::codes::channel::{Channel, Dice, Ends, Noise};
use crate::codes::interleaver::{bounds, optimal};
use crate::codes::lattice_code::LatticeCode;
use crate::codes::packed::Packed;
use crate::codes::quasi_cross::search::{Tiling, tiling};
use crate::codes::quasi_cross::{Arms, Construction, Splitting};
use crate::codes::reed_solomon::{LONGEST, ReedSolomon};
use crate::error::Result;
use crate::lattice::Group;
use crate::text::joined;

const ARMS: Arms = Arms { plus: 3, minus: 1 };

fn flash_code() -> Result<LatticeCode> {
    Splitting::constructed(ARMS, Construction::new(1, ARMS, 2)?)?.code(25)
}

/// The damaged words of `cells` or `blocks`. A search has no input.
pub fn input(work: &str) -> Result<Vec<u8>> {
    let (mut dice, mut input) = (Dice::new(1), Vec::new());
    if work == "cells" {
        let (code, mut word) = (flash_code()?, [0; 6]);
        let mut channel = Channel::new(&code, Noise::EveryWord, Ends::Wrap, 2);
        for _ in 0..2_000_000 {
            code.write((0..5).map(|_| dice.below(25) as i64), &mut word);
            channel.damage(&mut word);
            input.extend(word.map(|level| level as u8));
        }
    } else if work == "blocks" {
        let code = ReedSolomon::new(16);
        for _ in 0..20_000 {
            let (mut word, mut places) =
                ([0; LONGEST].map(|_: u8| dice.below(256) as u8), Vec::from_iter(0..LONGEST));
            code.complete(&mut word);
            (0..16).for_each(|_| {
                word[places.swap_remove(dice.below(places.len() as u64) as usize)] ^=
                    1 + dice.below(255) as u8
            });
            input.extend(word);
        }
    }
    Ok(input)
}

/// Turns the input into the answer. Work named by a number is the 3D search for that strength.
pub fn run(work: &str, bytes: &mut Vec<u8>) -> Result<()> {
    match (work, work.parse()) {
        ("cells", _) => Packed::new(&flash_code()?)
            .into_iter()
            .for_each(|packed| packed.correct(bytes, &mut Repairs::default())),
        ("blocks", _) => {
            let code = ReedSolomon::new(16);
            bytes.chunks_mut(LONGEST).for_each(|word| _ = code.correct(word));
        }
        (_, Ok(t)) => {
            let found = optimal::search(t, 3, bounds::minkowski(t)..=u64::MAX, &mut |_| ())?;
            bytes.extend(joined(found.map(|found| found.degree()), "").bytes());
        }
        _ => {
            for order in 2..=1_001 {
                if let Tiling::Found(_) = tiling(ARMS, &Group::new(&[order])?, u64::MAX, &mut |_| ())? {
                    bytes.extend(format!("{order} ").bytes());
                }
            }
        }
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
        let (input, mut best) = (super::input(work).unwrap_throw(), vec![f64::MAX, 0.0]);
        for _ in 0..runs {
            let (mut bytes, start) = (input.clone(), now());
            super::run(work, &mut bytes).unwrap_throw();
            best = vec![best[0].min((now() - start) / 1e3), crc32fast::hash(&bytes).into()];
        }
        best
    }
}
