//! The paper's decoders, Algorithms 1 to 3, repaired. They need no table.

use super::Sizes;
use crate::codes::lattice_code::Locator;
use crate::lattice::Entry;
use crate::lattice::modular::centred;

/// A decoder that reads the error off the syndrome.
pub enum ClosedForm {
    /// Algorithms 1 and 3, for the codes of Corollaries 9 and 17.
    ByRatio(Sizes),
    /// Algorithm 2, for the code of Theorem 14.
    BySize(Sizes),
}

/// The first check gives the error, once it is read as a signed number, and the second is a
/// multiple of the first that names the cell.
fn by_ratio(sizes: Sizes, syndrome: i64) -> Option<Entry> {
    let t = i64::from(sizes.t);
    let q = i64::from(sizes.q());
    let first = syndrome / q;
    let second = syndrome % q;
    let value = centred(first, q) / sizes.unit();
    let ratios = [0, 2, 2 * t + 1];
    let cell =
        ratios.into_iter().take(sizes.n).position(|ratio| (ratio * first - second) % q == 0)?;
    (first % sizes.unit() == 0 && (1..=t).contains(&value.abs())).then_some((cell, value))
}

/// The columns are −3 and 1, in sixteenths of q, so the size of the syndrome names the cell.
fn by_size(sizes: Sizes, syndrome: i64) -> Option<Entry> {
    let q = i64::from(sizes.q());
    let unit = q / 16;
    if syndrome % unit != 0 {
        return None;
    }
    match centred(syndrome, q) / unit {
        times @ (-6 | -3 | 3 | 6) => Some((0, times / -3)),
        times @ -2..=2 => Some((1, times)),
        _ => None,
    }
}

impl Locator for ClosedForm {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        if syndrome == 0 {
            return found(&[]);
        }
        let error = match *self {
            Self::ByRatio(sizes) => by_ratio(sizes, syndrome as i64),
            Self::BySize(sizes) => by_size(sizes, syndrome as i64),
        };
        if let Some(entry) = error {
            found(&[entry]);
        }
    }
}
