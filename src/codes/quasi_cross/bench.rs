//! The quasi-cross work that `scripts/bench` times.

use super::search::{Tiling, tiling};
use super::{Arms, Construction, Splitting};
use crate::codes::Repairs;
use crate::codes::channel::{Boundary, Channel, Noise, SeededRng};
use crate::codes::lattice_code::LatticeCode;
use crate::codes::packed::Packed;
use crate::error::Result;
use crate::lattice::Group;

const ARMS: Arms = Arms { plus: 3, minus: 1 };

/// The perfect code of six cells with 25 levels.
fn flash_code() -> Result<LatticeCode> {
    Splitting::constructed(ARMS, Construction::new(1, ARMS, 2)?)?.code(25)
}

/// Two million words with an error in each, a byte to a cell.
pub fn damaged_words() -> Result<Vec<u8>> {
    let code = flash_code()?;
    let mut rng = SeededRng::new(1);
    let mut channel = Channel::new(&code, Noise::EveryWord, Boundary::Wrap, 2);
    let mut word = [0; 6];
    let mut cells = Vec::new();
    for _ in 0..2_000_000 {
        code.write((0..5).map(|_| rng.below(25) as i64), &mut word);
        channel.damage(&mut word);
        cells.extend(word.map(|level| level as u8));
    }
    Ok(cells)
}

/// Corrects the words of [`damaged_words`].
pub fn correct(cells: &mut [u8]) -> Result<()> {
    if let Some(packed) = Packed::new(&flash_code()?) {
        packed.correct(cells, &mut Repairs::default());
    }
    Ok(())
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
