//! The cards under the Explore tab's stage.

use num_bigint::BigUint;

use super::controls::other_lattice;
use super::facts::{CodeSizes, Facts, Packing};
use super::key;
use super::params::{Params, Source};
use crate::lattice::CheckMatrix;
use crate::text::{grouped, joined, large, shortened_list};
use crate::view::{Block, Link, Panel, tiling};

/// The most splitters of a product group that are set out one to a row, to be typed over.
const LISTED_SPLITTERS: usize = 12;

const AS_A_CODE: &str = "A codeword is a lattice point whose coordinates are levels that a cell \
    can hold. The rate is the share of the cells’ capacity that carries data.";

/// A basis that spans nothing has no facts, but is still there to be put right.
pub fn matrices(params: &Params, facts: Option<&Facts>) -> Option<Panel> {
    let packing = facts.and_then(|facts| facts.packing.as_ref());
    let basis = match &params.source {
        Source::Basis(rows) if params.copies == 1 || packing.is_none() => Some(rows),
        _ => packing.and_then(|packing| packing.basis.as_ref()),
    };
    let basis = basis.map(|basis| tiling::basis_block(basis, other_lattice(params)));
    let splitters = packing.map(|packing| splitters(params, packing.splitting.check_matrix()));
    let blocks: Vec<Block> = basis.into_iter().chain(splitters).collect();
    (!blocks.is_empty()).then(|| tiling::matrices(blocks))
}

fn splitters(params: &Params, check: &CheckMatrix) -> Block {
    let group = check.group();
    let caption = format!("Splitters in {group}");
    let also = other_lattice(params).with(key::GROUP, joined(group.moduli(), ","));
    match check.rows().len() {
        1 => Block::editable_matrix(caption, check.rows(), key::SPLITTERS, also),
        2.. if check.length() <= LISTED_SPLITTERS => {
            let column =
                |at: usize| -> Vec<i64> { check.rows().iter().map(|row| row[at]).collect() };
            let rows: Vec<Vec<i64>> = (0..check.length()).map(column).collect();
            Block::editable_matrix(caption + ", one to a row", &rows, key::SPLITTERS, also)
        }
        _ => Block::matrix(caption, check.rows()),
    }
}

pub fn cards(facts: &Facts) -> Vec<Panel> {
    let provenance: Vec<Block> = facts.provenance().into_iter().map(Block::Text).collect();
    let Some(packing) = &facts.packing else {
        let longest = Link::parse("quasi-cross")
            .with(key::PLUS, facts.arms().plus)
            .with(key::MINUS, facts.arms().minus)
            .with(key::SEARCH, "longest")
            .with(key::GROUP, joined(facts.group.moduli(), ","));
        let offer = (format!("Find the longest code in {}", facts.group), longest);
        let card = Panel { blocks: provenance, ..Panel::new("lattice", "This group") };
        return vec![card.with(Block::Links(vec![offer]))];
    };
    let lattice = Panel { blocks: provenance, ..Panel::new("lattice", "This lattice") }
        .with(Block::Measures(measures(packing)));
    if packing.coverage.packs() { vec![lattice, as_a_code(packing)] } else { vec![lattice] }
}

fn measures(packing: &Packing) -> Vec<(&'static str, String)> {
    let coverage = &packing.coverage;
    let check = packing.splitting.check_matrix();
    let percentage = 100.0 * coverage.volume as f64 / coverage.index as f64;
    let periods = check.periods().into_iter().map(|period| period.to_string());
    let mut measures = vec![
        ("Dimension", grouped(check.length())),
        ("Points in a quasi-cross", grouped(coverage.volume)),
        ("Points in the region", grouped(coverage.index)),
        ("Density", format!("{} = {percentage:.1}%", packing.density())),
        ("Gaps in the region", grouped(coverage.index - coverage.covered)),
        ("Overlaps in the region", grouped(coverage.overlapped)),
        ("Periods", shortened_list(periods, 8, ", ")),
    ];
    if coverage.packs() {
        measures.push(("The splitting is", packing.splitting.singularity().name().into()));
    }
    measures
}

fn as_a_code(packing: &Packing) -> Panel {
    let mut measures = vec![("Levels of a cell", grouped(packing.levels))];
    match &packing.sizes {
        Some(CodeSizes { lattice, best_coset }) => {
            measures
                .extend([("Codewords", large(lattice)), ("In the best coset", large(best_coset))]);
            let bits = lattice.parse().map_or(0, |size: BigUint| size.bits() - 1);
            measures.push(("Bits that the full encoder stores", grouped(bits)));
        }
        None => measures.push(("Codewords", "too costly to count".into())),
    }
    measures.push(("Rate of the best coset", format!("at least {:.4}", packing.rate_bound())));
    let wrapping = if packing.wraps { Block::Text } else { Block::Warning };
    Panel::new("code", "As a code")
        .with(Block::Prose(AS_A_CODE))
        .with(Block::Measures(measures))
        .with(wrapping(packing.wrapping()))
}
