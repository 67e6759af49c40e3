//! Algorithms 1 to 3, repaired.

use super::{Origin, Sizes};
use crate::codes::lattice_code::Locator;
use crate::lattice::Entry;
use crate::lattice::modular::centred;

pub struct ClosedForm(pub Sizes, pub Origin);

impl ClosedForm {
    /// Algorithms 1 and 3. The first check gives the error, once it is read as a signed number, and the second is a
    /// multiple of the first that names the cell.
    fn by_ratio(&self, first: i64, second: i64) -> Option<Entry> {
        let (sizes, t, q) = (self.0, i64::from(self.0.t), i64::from(self.0.q()));
        let value = centred(first, q) / sizes.unit();
        let cell = [0, 2, 2 * t + 1]
            .into_iter()
            .take(sizes.n)
            .position(|ratio| (ratio * first - second) % q == 0)?;
        (first % sizes.unit() == 0 && (1..=t).contains(&value.abs())).then_some((cell, value))
    }

    /// Algorithm 2. The columns are −3 and 1, in sixteenths of q.
    fn by_size(&self, syndrome: i64) -> Option<Entry> {
        let (q, unit) = (i64::from(self.0.q()), i64::from(self.0.q() / 16));
        match centred(syndrome, q) / unit {
            _ if syndrome % unit != 0 => None,
            times @ (-6 | -3 | 3 | 6) => Some((0, times / -3)),
            times @ -2..=2 => Some((1, times)),
            _ => None,
        }
    }
}

impl Locator for ClosedForm {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        let (syndrome, q) = (syndrome as i64, i64::from(self.0.q()));
        let error = match self.1 {
            _ if syndrome == 0 => return found(&[]),
            Origin::Theorem14 => self.by_size(syndrome),
            _ => self.by_ratio(syndrome / q, syndrome % q),
        };
        error.into_iter().for_each(|entry| found(&[entry]));
    }
}
