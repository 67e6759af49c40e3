//! One codeword with its surroundings: its neighbours in the codebook, in the lattice and in the search tree.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Journey, Page};
use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{Codebook, Design, Kind, runs};
use crate::error::Result;
use crate::explore::Task;
use crate::explore::keys::wrong;
use crate::limits;
use crate::progress::Progress;
use crate::text::large;

/// How far a plane through the codeword is drawn each way, and how many siblings of a node.
pub(super) const REACH: i64 = 5;
const SIBLINGS: usize = 9;
const PAGE: u32 = 8;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    design: Design,
    number: Option<String>,
    deleted: Option<Vec<usize>>,
}

/// A node of the search tree: its last run, the codewords below it, and the number of the first.
pub type Node = (u32, String, Option<String>);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Specimen {
    pub journey: Journey,
    /// Counted from 1, like all numbers here, and those before and after it.
    pub number: String,
    pub neighbours: [Option<String>; 2],
    /// Its page of the codebook.
    pub page: Vec<(String, Vec<u8>)>,
    /// Two runs, and the steps along "one up, the other down" that lead to codewords.
    pub(super) plane: Option<([usize; 2], Vec<i64>)>,
    /// Every codeword in order, for a small code of three or four runs.
    pub whole: Vec<Vec<u32>>,
    /// For a Klemm code, the codeword's node on each level with its siblings, and how many nodes the level has.
    pub levels: Vec<(Vec<Node>, String)>,
}

impl Inspection {
    pub fn of(page: &Page) -> Self {
        Self { design: page.design, number: page.number.clone(), deleted: page.deleted.clone() }
    }
}

impl Task for Inspection {
    const NAME: &'static str = "codeword";
    type Output = Specimen;

    fn is_quick(&self) -> bool {
        self.design.is_small()
    }

    fn run(&self, _: Progress) -> Result<Specimen> {
        let (design, book) = (self.design, Codebook::new(self.design)?);
        let rank = self
            .number
            .as_ref()
            .and_then(|text| text.parse::<BigUint>().ok())
            .map_or(book.size() * 3_u32 / 7_u32, |number| number - 1_u32);
        if rank >= *book.size() {
            return Err(wrong(
                "number",
                &format!("is past the end of the codebook, which has {} words", large(book.size())),
            ));
        }
        let (sent, name) = (book.unrank(rank.clone()), |rank: BigUint| (rank + 1_u32).to_string());
        let example =
            || (1..=design.corrects().max(1) as usize).map(|third| third * sent.len() / 3).collect();
        let mut deleted: Vec<usize> = self.deleted.clone().unwrap_or_else(example);
        deleted.sort_unstable();
        deleted.dedup();
        let decoded = book.restore(&runs::without(&sent, &deleted)).filter(|word| book.rank(word).is_some());
        let journey = Journey { design, sent, deleted, decoded };
        let page = (0..PAGE).map(|at| &rank / PAGE * PAGE + at).filter(|rank| rank < book.size());
        let drawn = limits::SIMPLEX_SIDE
            .into_iter()
            .zip([3, 4])
            .any(|(side, runs)| design.runs() == runs && design.spare() <= Some(side));
        let count = if drawn { u32::try_from(book.size()).unwrap_or(0) } else { 0 };
        Ok(Specimen {
            neighbours: [
                (rank != BigUint::ZERO).then(|| rank.to_string()),
                Some(&rank + 1_u32).filter(|next| next < book.size()).map(name),
            ],
            page: page.map(|rank| (name(rank.clone()), book.unrank(rank))).collect(),
            plane: (design.kind != Kind::Vt).then(|| plane(&book, &journey)),
            whole: (0..count).map(|rank| runs::of(&book.unrank(rank.into()))).collect(),
            levels: if design.kind == Kind::Klemm && !design.hat {
                levels(&book, &runs::of(&journey.sent))
            } else {
                Vec::new()
            },
            number: name(rank),
            journey,
        })
    }
}

/// The plane of the damaged runs. If only one is, the other is that with which it reaches the most codewords.
fn plane(book: &Codebook, journey: &Journey) -> ([usize; 2], Vec<i64>) {
    let point = runs::of(&journey.sent);
    let mut damaged: Vec<usize> =
        journey.deleted.iter().map(|&place| runs::of(&journey.sent[..=place]).len() - 1).collect();
    damaged.dedup();
    let first = damaged.first().copied().unwrap_or(0);
    let through = |second: usize| -> ([usize; 2], Vec<i64>) {
        let is_codeword = |&step: &i64| {
            let mut other = point.clone();
            [other[first], other[second]] = [i64::from(point[first]) + step, i64::from(point[second]) - step]
                .map(|run| run.max(0) as u32);
            book.has_runs(&other)
        };
        ([first, second], (-REACH..=REACH).filter(is_codeword).collect())
    };
    let partners = (0..point.len())
        .filter(|&second| second != first && damaged.get(1).is_none_or(|&other| other == second));
    partners.map(through).min_by_key(|(_, steps)| std::cmp::Reverse(steps.len())).unwrap_or_default()
}

fn levels(book: &Codebook, point: &[u32]) -> Vec<(Vec<Node>, String)> {
    let tree = Tree(book.design);
    let level = |depth: usize| -> (Vec<Node>, String) {
        let siblings: Vec<u32> = tree.children(&point[..depth]).collect();
        let first = siblings
            .partition_point(|&run| run < point[depth])
            .saturating_sub(SIBLINGS / 2)
            .min(siblings.len().saturating_sub(SIBLINGS));
        let node = |&run: &u32| -> Node {
            let node = [&point[..depth], &[run]].concat();
            let below = tree.below(&node, book.design.length);
            let leaf = if run == point[depth] {
                Some(point.to_vec())
            } else {
                tree.first_leaf(node).filter(|_| below != BigUint::ZERO)
            };
            (
                run,
                below.to_string(),
                leaf.and_then(|leaf| book.rank(&runs::to_bits(&leaf))).map(|rank| (rank + 1_u32).to_string()),
            )
        };
        (
            siblings[first..].iter().take(SIBLINGS).map(node).collect(),
            tree.nodes(depth as u32 + 1).to_string(),
        )
    };
    (0..point.len()).map(level).collect()
}
