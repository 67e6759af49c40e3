//! Whether a quasi-cross has a lattice tiling, and how that is known.

use serde::{Deserialize, Serialize};

use super::construction::Numbered;
use super::obstruction::{Obstruction, within_hypotheses};
use super::search::{self, Tiling};
use super::{Arms, Construction};
use crate::codes::solvers::splitters::abelian_groups;
use crate::error::Result;
use crate::lattice::Group;

/// Branches spent on one group before a case is left open.
const BUDGET: u64 = 100_000;

/// What is known of the tilings of one quasi-cross.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// The construction of this number tiles, with the exponent `l`.
    Constructed { number: u32, l: u32 },
    /// A search split this group.
    Found(Group),
    /// A theorem rules a tiling out.
    Obstructed(Obstruction),
    /// Every group that could be split was searched: by Theorem 15, where it applies, only the
    /// cyclic one.
    Exhausted,
    /// A search ran out of its budget.
    Open,
}

/// Tries the constructions, then the theorems, then a search, in n dimensions.
pub fn status(arms: Arms, n: u64) -> Result<Status> {
    if let Some(Numbered { number, l }) = Construction::for_length(arms, n) {
        return Ok(Status::Constructed { number, l });
    }
    if let Some(&obstruction) = Obstruction::against(arms, n).first() {
        return Ok(Status::Obstructed(obstruction));
    }
    let mut groups = abelian_groups(arms.volume(n))?;
    if within_hypotheses(arms) {
        groups.truncate(1);
    }
    let mut status = Status::Exhausted;
    for group in groups {
        match search::tiling(arms, &group, BUDGET, &mut |_| ())? {
            Tiling::Found(_) => return Ok(Status::Found(group)),
            Tiling::OutOfBudget => status = Status::Open,
            Tiling::None => {}
        }
    }
    Ok(status)
}
