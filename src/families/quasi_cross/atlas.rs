//! The atlas: every small (k₊, k₋, n), and whether it tiles.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{key, limits};
use crate::codes::quasi_cross::Arms;
use crate::codes::quasi_cross::atlas::status;
use crate::codes::quasi_cross::obstruction::within_hypotheses;
use crate::error::Result;
use crate::progress::{Progress, Step};
use crate::text::{grouped, joined};
use crate::view::parts::widget::{Case, CaseGrid, CaseKind, Widget};
use crate::view::{
    Choice, Context, Figure, Keys, Link, Panel, Report, Slider, Task, Tone, Verdict, View, report,
};

pub use crate::codes::quasi_cross::atlas::Status;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Extent {
    pub longest_arm: u32,
    pub dimensions: u32,
    /// Whether crosses and semi-crosses have rows too.
    pub crosses: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Atlas {
    pub rows: Vec<AtlasRow>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct AtlasRow {
    pub arms: Arms,
    /// The status in each dimension, from 1.
    pub statuses: Vec<Status>,
}

impl Extent {
    pub(super) fn read(keys: Keys) -> Result<Self> {
        Ok(Self {
            longest_arm: keys.value(key::LONGEST_ARM)?,
            dimensions: keys.value(key::DIMENSIONS)?,
            crosses: keys.value(key::CROSSES)?,
        })
    }
}

impl Task for Extent {
    type Output = Atlas;

    fn run(&self, progress: Progress) -> Result<Atlas> {
        let all = (1..=self.longest_arm)
            .flat_map(|plus| (0..=plus).map(move |minus| Arms { plus, minus }));
        let all: Vec<Arms> = all.filter(|&arms| self.crosses || within_hypotheses(arms)).collect();
        let mut rows = Vec::new();
        for (done, &arms) in all.iter().enumerate() {
            progress(Step::among("Settling row", done as u64 + 1, 0..=all.len() as u64));
            let statuses = (1..=self.dimensions.into()).map(|n| status(arms, n));
            rows.push(AtlasRow { arms, statuses: statuses.collect::<Result<_>>()? });
        }
        Ok(Atlas { rows })
    }
}

impl Atlas {
    /// A row for each square.
    pub fn table(&self) -> Vec<Vec<String>> {
        let cases = self.rows.iter().flat_map(|AtlasRow { arms, statuses }| {
            statuses.iter().zip(1..).map(|(status, n)| {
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

    pub fn report(&self) -> Report {
        let mut cases = Vec::new();
        for AtlasRow { arms, statuses } in &self.rows {
            for (status, n) in statuses.iter().zip(1..) {
                let tiles = match status {
                    Status::Constructed { .. } | Status::Found(_) => Some(true),
                    Status::Obstructed(_) | Status::Exhausted => Some(false),
                    Status::Open => None,
                };
                let fields = vec![
                    ("plus", u64::from(arms.plus).into()),
                    ("minus", u64::from(arms.minus).into()),
                    ("n", n.into()),
                    ("tiles", tiles.into()),
                    ("reason", reason(*arms, n, status).into()),
                ];
                cases.push(report::Case { sentence: sentence(*arms, n, status), fields });
            }
        }
        Report::new(self.verdict().sentence).with("cases", cases)
    }

    pub fn verdict(&self) -> Verdict {
        let all = || self.rows.iter().flat_map(|row| &row.statuses);
        let tile = all()
            .filter(|status| matches!(status, Status::Constructed { .. } | Status::Found(_)))
            .count();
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
fn sentence(arms: Arms, n: u64, status: &Status) -> String {
    format!("({}, {}, {n}): {}.", arms.plus, arms.minus, reason(arms, n, status))
}

fn reason(arms: Arms, n: u64, status: &Status) -> String {
    match status {
        Status::Constructed { number, l } => {
            format!("tiles, by Construction {number} with l = {l}")
        }
        Status::Found(group) => format!("tiles, found by search in {group}"),
        Status::Obstructed(result) => {
            format!("impossible, by {}: {}", result.name(), result.reason(arms, n))
        }
        Status::Exhausted if within_hypotheses(arms) => {
            format!(
                "impossible, by exhaustive search of the cyclic group of order {}, which is \
                 enough by Theorem 15",
                arms.volume(n)
            )
        }
        Status::Exhausted => {
            format!(
                "impossible, by exhaustive search of every abelian group of order {}",
                arms.volume(n)
            )
        }
        Status::Open => "not settled here: the search ran out of its budget".into(),
    }
}

/// The link that a square opens.
pub fn case(arms: Arms, n: u64, status: &Status) -> Link {
    let link = Link::parse("quasi-cross").with(key::PLUS, arms.plus).with(key::MINUS, arms.minus);
    match status {
        Status::Constructed { number, l } => link.with(key::CONSTRUCTION, number).with(key::L, l),
        Status::Found(group) if group.moduli().len() > 1 => {
            link.with(key::SEARCH, "tiling").with(key::GROUP, joined(group.moduli(), ","))
        }
        _ => link.with(key::SEARCH, "tiling").with(key::ORDER, arms.volume(n)),
    }
}

const LEGEND: &[(CaseKind, &str, &str)] = &[
    (CaseKind::Built, "C", "tiles, by this construction"),
    (CaseKind::Found, "S", "tiles, found by search"),
    (CaseKind::RuledOutByTheorem, "9", "impossible, by the theorem or corollary of this number"),
    (CaseKind::RuledOutBySearch, "×", "impossible, by exhaustive search"),
    (CaseKind::Open, "?", "not settled here"),
];

pub fn view(extent: Extent, context: &mut Context) -> View {
    let atlas = context.work.need((!context.only_figures).then_some(extent));
    let verdict = atlas.as_deref().map(Atlas::verdict);
    let mut view = View { verdict, is_wide: true, ..View::default() };
    if let Some(atlas) = atlas {
        // Thousands of squares are not made again for each step of the next atlas.
        let grid = context.work.remember("squares", atlas, squares);
        view.show_below(Figure::widget("atlas", Widget::Cases(grid)));
    }
    let arms = 2.0..=limits::ATLAS_ARM.into();
    let dimensions = 5.0..=limits::ATLAS_DIMENSIONS.into();
    view.with_last(
        Panel::new("extent", "Extent")
            .with(Slider::new(key::LONGEST_ARM, "Longest arm *k*_{+}", extent.longest_arm, arms))
            .with(Slider::new(key::DIMENSIONS, "Dimensions *n*", extent.dimensions, dimensions))
            .with(Choice::switch(key::CROSSES, "Crosses and semi-crosses", extent.crosses)),
    )
}

fn squares(atlas: &Rc<Atlas>) -> CaseGrid {
    let row = |AtlasRow { arms, statuses }: &AtlasRow| {
        let squares = statuses.iter().zip(1..).map(|(status, n)| square(*arms, n, status));
        (arms.to_string(), squares.collect())
    };
    let saved = atlas.clone();
    CaseGrid {
        legend: LEGEND,
        corner: "(*k*_{+}, *k*_{−})  *n* =",
        rows: atlas.rows.iter().map(row).collect(),
        hint: "Point at a square for its reason, and click it to open that case.",
        table: Box::new(move || saved.table()),
    }
}

fn square(arms: Arms, n: u64, status: &Status) -> Case {
    let (kind, mark) = match status {
        Status::Constructed { number, .. } => (CaseKind::Built, format!("C{number}")),
        Status::Found(_) => (CaseKind::Found, "S".into()),
        Status::Obstructed(result) => {
            let number = result.name().trim_start_matches(|letter: char| !letter.is_ascii_digit());
            (CaseKind::RuledOutByTheorem, number.into())
        }
        Status::Exhausted => (CaseKind::RuledOutBySearch, "×".into()),
        Status::Open => (CaseKind::Open, "?".into()),
    };
    Case { kind, mark, sentence: sentence(arms, n, status), link: case(arms, n, status) }
}
