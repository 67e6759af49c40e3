//! The quasi-cross work that `scripts/bench` times.

use super::search::{Tiling, tiling};
use super::{Arms, Construction, Splitting};
use crate::codes::channel::{Boundary, Channel, Noise, SeededRng};
use crate::codes::framing::stream::Encoder;
use crate::codes::framing::words::WordWriter;
use crate::error::Result;
use crate::lattice::Group;

const ARMS: Arms = Arms { plus: 3, minus: 1 };

/// The text of two million words of the perfect code of six cells, with an error in each.
pub fn damaged_words() -> Result<Vec<u8>> {
    let code = Splitting::constructed(ARMS, Construction::new(1, ARMS, 2)?)?.code(25)?;
    let mut rng = SeededRng::new(1);
    let data: Vec<u8> = (0..5_714_285).map(|_| rng.below(256) as u8).collect();
    let mut encoder = Encoder::new(&code, &data[..], 1);
    let mut channel = Channel::new(&code, Noise::EveryWord, Boundary::Wrap, 2);
    let mut writer = WordWriter::new(code.levels());
    let mut text = Vec::new();
    while let Some(batch) = encoder.next_batch()? {
        let mut words = batch.to_vec();
        channel.damage_all(&mut words, code.length());
        text.extend(writer.lines(&words, code.length()));
    }
    Ok(text)
}

/// Writes each order up to 1,001 whose cyclic group has a perfect splitting.
pub fn list_tilings(answer: &mut Vec<u8>) -> Result<()> {
    for order in 2..=1_001 {
        if let Tiling::Found(_) = tiling(ARMS, &Group::new(&[order])?, u64::MAX, &mut |_| ())? {
            answer.extend(format!("{order} ").bytes());
        }
    }
    Ok(())
}
