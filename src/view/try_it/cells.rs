//! The memory cells that hold a code: their type, and the encoder that fills them.

use crate::codes::lattice_code::code_spec::Encoding;
use crate::view::key::{self, DAMAGE_KEYS};
use crate::view::{Block, Change, Choice, Offer, keys};

/// The kinds of flash cell that are made, with their levels.
const CELL_TYPES: [(&str, u32); 4] = [("SLC", 2), ("MLC", 4), ("TLC", 8), ("QLC", 16)];

/// `levels` are those in the link, if it has any.
pub fn controls(levels: Option<u32>, encoding: Encoding) -> [Block; 2] {
    let change = || Change::drop(DAMAGE_KEYS);
    let suited = change().dropping(keys![key::LEVELS]);
    let mut types = vec![Offer::new("To suit the code", levels.is_none(), suited)];
    for (name, own) in CELL_TYPES {
        let label = format!("{name} flash, {own} levels");
        types.push(Offer::new(label, levels == Some(own), change().with(key::LEVELS, own)));
    }
    if let Some(levels) = levels.filter(|_| !types.iter().any(|offer| offer.is_chosen)) {
        types.push(Offer::new(format!("{levels} levels"), true, change()));
    }
    let encoders = key::ENCODERS.map(|(name, own)| {
        let label = if own == Encoding::Full { "Full" } else { "Usual" };
        Offer::new(label, own == encoding, change().with(key::ENCODER, name))
    });
    [
        Choice::menu("cell_type", "Type of cell", types).into(),
        Choice::row(key::ENCODER.name, "Encoder", encoders.into()).into(),
    ]
}
