//! Whether a quasi-cross has a lattice tiling, and how that is known.

use serde::{Deserialize, Serialize};

use super::obstruction::{Obstruction, within_hypotheses};
use super::search::{self, Tiling};
use super::{Arms, Construction};
use crate::error::Result;
use crate::lattice::Group;

/// Branches spent on one group before a case is left open.
const BUDGET: u64 = 100_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Constructed {
        number: u32,
        l: u32,
    },
    Found(Group),
    Obstructed(Obstruction),
    /// Every group that could be split was searched: by Theorem 15, where it applies, only the cyclic one.
    Exhausted,
    Open,
}

pub fn status(arms: Arms, n: u64) -> Result<Status> {
    if let Some((number, l)) = Construction::for_length(arms, n) {
        return Ok(Status::Constructed { number, l });
    }
    if let Some(&obstruction) = Obstruction::against(arms, n).first() {
        return Ok(Status::Obstructed(obstruction));
    }
    let mut groups = search::abelian_groups(arms.volume(n))?;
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
