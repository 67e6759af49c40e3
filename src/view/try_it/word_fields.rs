//! What a lesson may ask about one received word.

use crate::lattice::{CheckMatrix, Entry};
use crate::text::joined;

/// A longer word has only its syndrome as a field.
pub const LONGEST_WRITTEN_WORD: usize = 64;

pub type Fields = Vec<(&'static str, String)>;

/// The syndrome, and what its numbers are remainders of.
pub fn of_syndrome(check: &CheckMatrix, syndrome: u64) -> Fields {
    let group = check.group();
    vec![
        ("syndrome", joined(group.coordinates(syndrome), ",")),
        ("syndrome_modulo", joined(group.moduli(), ",")),
    ]
}

/// `sent` is absent if the word cannot be decoded.
pub fn of_word(check: &CheckMatrix, received: &[i64], sent: Option<Vec<i64>>) -> Fields {
    let mut fields = of_syndrome(check, check.syndrome(received));
    fields.push(("received", joined(received, ",")));
    fields.extend(sent.map(|sent| ("sent", joined(sent, ","))));
    fields
}

/// The word that an error turned into this one.
pub fn undone(received: &[i64], error: &[Entry]) -> Vec<i64> {
    let mut sent = received.to_vec();
    for &(cell, change) in error {
        sent[cell] -= change;
    }
    sent
}
