//! One codeword with its neighbours in the codebook, in the lattice and in the search tree.

use std::rc::Rc;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::page::Page;
use super::plane::Plane;
use super::trace::DeletionTrace;
use super::{key, limits};
use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{Codebook, DeletionParams, Kind, runs};
use crate::error::Result;
use crate::progress::Progress;
use crate::text::large;
use crate::view::Task;
use crate::view::link::value::invalid_key;

/// How many siblings of a node are shown.
const SIBLINGS: usize = 9;
/// Codewords on a page of the codebook.
const PAGE: u32 = 8;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    params: DeletionParams,
    number: Option<String>,
    deleted: Option<Vec<usize>>,
}

/// A node of the search tree.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    /// The length of its last run.
    pub run: u32,
    /// How many codewords are below it, in decimal, and the number of the first.
    pub codewords: String,
    pub first: Option<String>,
}

/// A level of the search tree.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Level {
    /// The codeword's node among its siblings.
    pub nodes: Vec<Node>,
    /// How many nodes the whole level has, in decimal.
    pub width: String,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub number: String,
    pub bits: Vec<u8>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct CodewordDetail {
    pub trace: Rc<DeletionTrace>,
    /// Counted from 1, like all numbers here.
    pub number: String,
    pub previous: Option<String>,
    pub next: Option<String>,
    /// The page of the codebook that lists the codeword.
    pub page: Vec<Listed>,
    pub plane: Option<Plane>,
    /// Every codeword in order, for a small code of three or four runs.
    pub whole: Vec<Vec<u32>>,
    /// Empty but for a Klemm code.
    pub levels: Vec<Level>,
}

impl Inspection {
    pub fn of(page: &Page) -> Self {
        Self { params: page.params, number: page.number.clone(), deleted: page.deleted.clone() }
    }
}

impl Task for Inspection {
    type Output = CodewordDetail;

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.params.is_small())
    }

    fn run(&self, _: Progress) -> Result<CodewordDetail> {
        let params = self.params;
        let book = Codebook::new(self.params)?;
        let rank = self.rank(&book)?;
        let trace = self.trace(&book, book.unrank(rank.clone()));
        let on_page = (0..PAGE).map(|line| &rank / PAGE * PAGE + line);
        let listed = |rank: BigUint| Listed { number: number(&rank), bits: book.unrank(rank) };
        let has_tree = params.kind == Kind::Klemm && !params.hat;
        Ok(CodewordDetail {
            number: number(&rank),
            previous: (rank != BigUint::ZERO).then(|| rank.to_string()),
            next: Some(&rank + 1_u32).filter(|next| next < book.size()).as_ref().map(number),
            page: on_page.filter(|rank| rank < book.size()).map(listed).collect(),
            plane: Plane::of(&book, &trace),
            whole: whole(&book),
            levels: if has_tree { levels(&book, &runs::of(&trace.sent)) } else { Vec::new() },
            trace: Rc::new(trace),
        })
    }
}

impl Inspection {
    fn rank(&self, book: &Codebook) -> Result<BigUint> {
        let number = self.number.as_ref().and_then(|text| text.parse::<BigUint>().ok());
        let rank = number.map_or(book.size() * 3_u32 / 7_u32, |number| number - 1_u32);
        if rank >= *book.size() {
            let size = large(book.size());
            let cause = format!("is past the end of the codebook, which has {size} words");
            return Err(invalid_key(key::NUMBER, &cause));
        }
        Ok(rank)
    }

    fn trace(&self, book: &Codebook, sent: Vec<u8>) -> DeletionTrace {
        let params = self.params;
        let count = params.corrects().max(1) as usize;
        let example = (1..=count).map(|part| part * sent.len() / (count + 1).max(3));
        let mut deleted = self.deleted.clone().unwrap_or_else(|| example.collect());
        deleted.sort_unstable();
        deleted.dedup();
        let restored = book.restore(&runs::without(&sent, &deleted));
        let decoded = restored.filter(|word| book.rank(word).is_some());
        DeletionTrace { params, coset: book.coset.clone(), sent, deleted, decoded }
    }
}

fn number(rank: &BigUint) -> String {
    (rank + 1_u32).to_string()
}

fn whole(book: &Codebook) -> Vec<Vec<u32>> {
    let is_drawn = match book.params.runs() {
        runs @ (3 | 4) => book.params.spare() <= Some(limits::SIMPLEX_SIDE[runs as usize - 3]),
        _ => false,
    };
    let count = if is_drawn { u32::try_from(book.size()).unwrap_or(0) } else { 0 };
    (0..count).map(|rank| runs::of(&book.unrank(rank.into()))).collect()
}

fn levels(book: &Codebook, point: &[u32]) -> Vec<Level> {
    let tree = Tree(book.params);
    let level = |depth: usize| -> Level {
        let siblings: Vec<u32> = tree.children(&point[..depth]).collect();
        let first = siblings
            .partition_point(|&run| run < point[depth])
            .saturating_sub(SIBLINGS / 2)
            .min(siblings.len().saturating_sub(SIBLINGS));
        let node = |&run: &u32| -> Node {
            let node = [&point[..depth], &[run]].concat();
            let below = tree.below(&node, book.params.length);
            let leaf = if run == point[depth] {
                Some(point.to_vec())
            } else {
                tree.first_leaf(node).filter(|_| below != BigUint::ZERO)
            };
            let rank = leaf.and_then(|leaf| book.rank(&runs::to_bits(&leaf)));
            Node { run, codewords: below.to_string(), first: rank.as_ref().map(number) }
        };
        Level {
            nodes: siblings[first..].iter().take(SIBLINGS).map(node).collect(),
            width: tree.nodes(depth as u32 + 1).to_string(),
        }
    };
    (0..point.len()).map(level).collect()
}
