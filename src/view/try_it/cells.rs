//! The memory cells that hold a code: their type, and the encoder that fills them.

use super::data::DAMAGE_KEYS;
use crate::codes::lattice_code::code_spec::Encoding;
use crate::error::Result;
use crate::view::{Block, Change, Choice, Keys, Offer};

pub const KEYS: &[&str] = &["encoder"];

/// A name in a link, a label, and the encoding.
const ENCODERS: [(&str, &str, Encoding); 2] =
    [("usual", "Usual", Encoding::Usual), ("full", "Full", Encoding::Full)];

/// The kinds of flash cell that are made, with their levels.
const CELL_TYPES: [(&str, u32); 4] = [("SLC", 2), ("MLC", 4), ("TLC", 8), ("QLC", 16)];

pub fn read_encoding(keys: Keys) -> Result<Encoding> {
    let names = ENCODERS.map(|(name, _, encoding)| (name, encoding));
    Ok(keys.choice("encoder", &names)?.unwrap_or(Encoding::Usual))
}

/// `levels` are those in the link, if it has any.
pub fn controls(levels: Option<u32>, encoding: Encoding) -> [Block; 2] {
    let change = || Change::drop(DAMAGE_KEYS);
    let suited = change().dropping(&["levels"]);
    let mut types = vec![Offer::new("To suit the code", levels.is_none(), suited)];
    for (name, own) in CELL_TYPES {
        let label = format!("{name} flash, {own} levels");
        types.push(Offer::new(label, levels == Some(own), change().with("levels", own)));
    }
    if let Some(levels) = levels.filter(|_| !types.iter().any(|offer| offer.is_chosen)) {
        types.push(Offer::new(format!("{levels} levels"), true, change()));
    }
    let encoders = ENCODERS.map(|(name, label, own)| {
        Offer::new(label, own == encoding, change().with("encoder", name))
    });
    [
        Choice::menu("cell_type", "Type of cell", types).into(),
        Choice::row("encoder", "Encoder", encoders.into()).into(),
    ]
}
