//! Distances between words modulo q, for codes that need not be linear.

use serde::{Deserialize, Serialize};

use crate::lattice::modular::centred;

/// What counts as an error of size t.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Metric {
    /// One cell moves by t.
    Cross,
    /// The moves of all the cells add up to t.
    Lee,
}

/// The sizes of the entries in which two words differ.
fn differences(a: &[i64], b: &[i64], q: u32) -> impl Iterator<Item = u32> + Clone {
    a.iter()
        .zip(b)
        .map(move |(x, y)| centred(x - y, q.into()).unsigned_abs() as u32)
        .filter(|&size| size != 0)
}

impl Metric {
    /// `None` is infinite: the cross distance of words that differ in two cells.
    pub fn distance(self, a: &[i64], b: &[i64], q: u32) -> Option<u32> {
        let sizes = differences(a, b, q);
        (self == Self::Lee || sizes.clone().count() <= 1).then(|| sizes.sum())
    }

    /// Whether the spheres of radius t round two words share a word. The paper's test, a cross
    /// distance of at most 2t, misses the crosses whose arms meet at a corner.
    pub fn spheres_meet(self, a: &[i64], b: &[i64], q: u32, t: u32) -> bool {
        let sizes = differences(a, b, q);
        self.distance(a, b, q).is_some_and(|distance| distance <= 2 * t)
            || (sizes.clone().count() == 2 && sizes.max() <= Some(t))
    }

    /// The least distance between two of the words.
    pub fn least_distance(self, words: &[Vec<i64>], q: u32) -> Option<u32> {
        let pairs =
            (0..words.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
        pairs.filter_map(|(first, second)| self.distance(&words[first], &words[second], q)).min()
    }

    /// The places of the first two words whose spheres meet.
    pub fn clash(self, words: &[Vec<i64>], q: u32, t: u32) -> Option<[usize; 2]> {
        (0..words.len()).find_map(|second| {
            let meets = |&first: &usize| self.spheres_meet(&words[first], &words[second], q, t);
            (0..second).find(meets).map(|first| [first, second])
        })
    }
}
