//! The examples of Try it. In the first of each set, large damage ruins two layouts and not
//! the third. The second is inside the guarantee, and the last is too much for all three.

use crate::families::interleaver::key;
use crate::families::interleaver::minkowski::key::{CANDIDATE, ORDER};
use crate::view::try_it::Example;
use crate::view::{Change, Link, keys};

/// The first example on a page, as a whole link.
pub const BEST_LINK: &str = "interleaver?t=24&clusters=7&blobs=3&blob_size=450&seed=13&tab=try";

pub const PAGE: &[Example] = &[
    Example { label: "Blots", query: "t=24&clusters=7&blobs=3&blob_size=450&seed=13" },
    Example { label: "Scratch", query: "t=30&clusters=5&scratches=20,12,104,12,0;104,12,104,77,0" },
    Example { label: "Too much", query: "t=24&clusters=7&blobs=5&blob_size=900&seed=13" },
];

pub const STACK: &[Example] = &[
    Example { label: "Blob", query: "dim=3&t=16&clusters=5&blobs=1&blob_size=1600&seed=18" },
    Example {
        label: "Scratch",
        query: "dim=3&t=12&clusters=4&scratches=33,33,56,33,0;56,33,56,57,0",
    },
    Example { label: "Too much", query: "dim=3&t=16&clusters=5&blobs=3&blob_size=2000&seed=18" },
];

pub const MINKOWSKI: &[Example] = &[
    Example { label: "Blob", query: "t=16&clusters=5&blobs=1&blob_size=1600&seed=18" },
    Example { label: "Scratch", query: "t=12&clusters=4&scratches=33,33,56,33,0;56,33,56,57,0" },
    Example { label: "Too much", query: "t=16&clusters=5&blobs=3&blob_size=2000&seed=18" },
];

/// What going to Try it adds to a link: the first example, unless the user has chosen a code or
/// some damage. Their link then gets only those of the `usual` keys that it lacks.
pub fn opening(link: &Link, examples: &[Example], usual: &str) -> Change {
    let chosen =
        keys![key::T, key::METHOD, ORDER, CANDIDATE, key::CLUSTERS, key::SCRATCHES, key::BLOBS];
    let has_chosen = chosen.iter().any(|key| link.get(key).is_some());
    Change::default().unless_set(if has_chosen { usual } else { examples[0].query })
}
