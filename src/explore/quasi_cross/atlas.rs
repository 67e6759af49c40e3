//! The atlas: every small (k₊, k₋, n), and whether it tiles.

use serde::{Deserialize, Serialize};

use crate::codes::quasi_cross::Arms;
use crate::codes::quasi_cross::atlas::status;
use crate::codes::quasi_cross::obstruction::within_hypotheses;
use crate::error::Result;
use crate::explore::{Keys, Link, Task, Tone, Verdict};
use crate::limits;
use crate::progress::{Progress, Step};
use crate::text::{grouped, joined};

pub use crate::codes::quasi_cross::atlas::Status;

pub(super) const KEYS: &[&str] = &["longest_arm", "dimensions", "crosses"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Extent {
    pub longest_arm: u32,
    pub dimensions: u32,
    /// Whether crosses and semi-crosses have rows too.
    pub crosses: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Atlas {
    /// For each pair of arms, the dimensions from 1.
    pub rows: Vec<(Arms, Vec<Status>)>,
}

impl Extent {
    pub(super) fn read(keys: Keys) -> Result<Self> {
        Ok(Self {
            longest_arm: keys.whole("longest_arm", 2..=limits::ATLAS_ARM)?.unwrap_or(6),
            dimensions: keys.whole("dimensions", 1..=limits::ATLAS_DIMENSIONS)?.unwrap_or(38),
            crosses: keys.switch("crosses")?.unwrap_or(false),
        })
    }
}

impl Task for Extent {
    const NAME: &'static str = "atlas";
    type Output = Atlas;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Atlas> {
        let all = (1..=self.longest_arm).flat_map(|plus| (0..=plus).map(move |minus| Arms { plus, minus }));
        let all: Vec<Arms> = all.filter(|&arms| self.crosses || within_hypotheses(arms)).collect();
        let mut rows = Vec::new();
        for (done, &arms) in all.iter().enumerate() {
            progress(Step::among("Settling row", done as u64 + 1, 0..=all.len() as u64));
            rows.push((arms, (1..=self.dimensions.into()).map(|n| status(arms, n)).collect::<Result<_>>()?));
        }
        Ok(Atlas { rows })
    }
}

impl Atlas {
    /// A row for each square.
    pub fn table(&self) -> Vec<Vec<String>> {
        let cases = self.rows.iter().flat_map(|(arms, row)| {
            row.iter().zip(1..).map(|(status, n)| {
                vec![
                    arms.plus.to_string(),
                    arms.minus.to_string(),
                    format!("{n}"),
                    sentence(*arms, n, status),
                ]
            })
        });
        [["k₊", "k₋", "n", "Result"].map(String::from).to_vec()].into_iter().chain(cases).collect()
    }

    pub fn verdict(&self) -> Verdict {
        let all = || self.rows.iter().flat_map(|(_, row)| row);
        let tile =
            all().filter(|status| matches!(status, Status::Constructed { .. } | Status::Found(_))).count();
        let open = all().filter(|&status| *status == Status::Open).count();
        let rest = if open == 0 {
            "Every case is settled.".into()
        } else {
            format!("Not settled here: {}.", grouped(open))
        };
        let [all, tile, never] = [all().count(), tile, all().count() - tile - open].map(grouped);
        Tone::Plain.says(format!(
            "Of these {all} quasi-crosses, {tile} tile and {never} have no lattice tiling. {rest}"
        ))
    }
}

/// What a square of the atlas says.
pub fn sentence(arms: Arms, n: u64, status: &Status) -> String {
    let says = match status {
        Status::Constructed { number, l } => format!("tiles, by Construction {number} with l = {l}"),
        Status::Found(group) => format!("tiles, found by search in {group}"),
        Status::Obstructed(result) => format!("impossible, by {}: {}", result.name(), result.reason(arms, n)),
        Status::Exhausted if within_hypotheses(arms) => {
            format!(
                "impossible, by exhaustive search of the cyclic group of order {}, which is enough by Theorem 15",
                arms.volume(n)
            )
        }
        Status::Exhausted => {
            format!("impossible, by exhaustive search of every abelian group of order {}", arms.volume(n))
        }
        Status::Open => "not settled here: the search ran out of its budget".into(),
    };
    format!("({}, {}, {n}): {says}.", arms.plus, arms.minus)
}

/// The link that a square opens.
pub fn case(arms: Arms, n: u64, status: &Status) -> Link {
    let link = Link::parse("quasi-cross").with("plus", arms.plus).with("minus", arms.minus);
    match status {
        Status::Constructed { number, l } => link.with("construction", number).with("l", l),
        Status::Found(group) if group.moduli().len() > 1 => {
            link.with("search", "tiling").with("group", joined(group.moduli(), ","))
        }
        _ => link.with("search", "tiling").with("order", arms.volume(n)),
    }
}
