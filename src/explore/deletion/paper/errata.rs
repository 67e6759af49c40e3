//! Passages that fail as printed, each with a computed counterexample.

use std::collections::{BTreeMap, BTreeSet};

use super::decoder::by_projection;
use super::tables::enumerator;
use crate::codes::deletion::asymptotic::{self, choose};
use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{Codebook, Design, Kind, bounds, runs};
use crate::error::Result;
use crate::explore::paper::Section;
use crate::text::{joined, number, point};

const SHORT_RUNS: Design = Design { kind: Kind::Klemm, bits: 12, min_run: 1, length: 8, hat: false };

pub fn all() -> Result<Vec<Section>> {
    Ok(vec![
        theorem_2(),
        theorem_3(),
        theorem_4(),
        isometry()?,
        short_runs()?,
        projection()?,
        last_level(),
        not_barnes_wall()?,
        hat()?,
        hamming(),
        wording(),
    ])
}

/// The link that shows a word of a Klemm code.
fn showing(design: Design, word: &[u32], deleted: &str) -> Result<String> {
    let number = Codebook::new(design)?.rank(&runs::to_bits(word)).unwrap_or_default() + 1_u32;
    Ok(format!(
        "deletion?code=k8&runs={}&bits={}&min_run={}&number={number}&deleted={deleted}",
        design.length, design.bits, design.min_run
    ))
}

fn theorem_2() -> Section {
    let size = Design::new(Kind::Checksum, 8, 24, 2).size_by_formula().unwrap_or_default();
    let text = format!(
        "The upper bound packs balls of all Zⁿ into one hyperplane, which holds only a small part of each. For 8 runs of at least 2 in 24 bits it is {}, and a checksum code has {size} words. \
         Counting the ways to add a bit gives a true bound of {}.",
        bounds::printed_upper(8, 8, 4),
        bounds::upper(8, 8, 4)
    );
    Section::new("Theorem 2: the upper bound", &text)
        .link("Open that code", "deletion?code=checksum&runs=8&bits=24")
}

fn theorem_3() -> Section {
    let (n, bits, long) = (8, 48, 34);
    let word = |at: u32| (0..n).map(|run| if run == at { long } else { 2 }).collect::<Vec<u32>>();
    let d = runs::manhattan(&word(0), &word(1));
    let printed = f64::from(d) / (f64::from(d) - f64::from(bits) * (1.0 - 0.5 / f64::from(n)));
    let text = format!(
        "The {n} orderings of {} are {d} apart, and the bound allows {printed:.2} words. Plotkin’s argument gives d/(d − 2M(1 − 1/n)), with M = N − nr, which here is {}.",
        point(&word(0)),
        joined(bounds::plotkin(n, bits - 2 * n, d), "")
    );
    Section::new("Theorem 3: the Johnson-type bound", &text)
}

fn theorem_4() -> Section {
    let (r, eta, delta, scale) = (2.0, 0.5, 0.62, 20.0);
    // Gilbert's bound for binary codes of constant weight, each one standing for `scale` bits.
    let (length, weight, apart) = (eta / r, (1.0 - eta) / scale, delta / scale / 2.0);
    let reached = choose(weight, length - weight)
        - choose(apart, weight - apart)
        - choose(apart, length - weight - apart);
    let text = format!(
        "It inherits Theorem 2’s fault. At r = 2, η = {eta} and δ = {delta} it gives {}, though constant-weight codes scaled by {scale} reach the rate {reached:.4}. The repaired bound is {:.4}. \
         Both are drawn above.",
        number(format_args!("{:.4}", asymptotic::printed_upper(r, eta, delta))),
        asymptotic::upper(r, eta, delta)
    );
    Section::new("Theorem 4: the upper bound on the rate", &text)
}

fn isometry() -> Result<Section> {
    let (x, y) = ([2, 2, 2, 5], [2, 5, 2, 2]);
    let text = format!(
        "With r = 2, the runs {} and {} are {} apart, but {} insertions and deletions turn one word into the other. The distances agree only up to 2r, so a code corrects at most r − 1 deletions.",
        point(&x),
        point(&y),
        runs::manhattan(&x, &y),
        runs::indel(&runs::to_bits(&x), &runs::to_bits(&y))
    );
    Ok(Section::new("Proposition 1: the isometry", &text)
        .link("See a run vanish", &showing(Design::new(Kind::Klemm, 4, 12, 2), &[2, 2, 2, 6], "3,4")?))
}

/// Of all single deletions from Table IV's words: how many there are, how many lose a run, and how many results are ambiguous.
fn single_deletions() -> [usize; 3] {
    let (mut events, mut merged, mut senders) = (0, 0, BTreeMap::<Vec<u8>, BTreeSet<Vec<u32>>>::new());
    Tree(SHORT_RUNS).walk(&mut Vec::new(), &mut |node| {
        for received in
            (0..12).filter(|_| node.len() == 8).map(|place| runs::without(&runs::to_bits(node), &[place]))
        {
            events += 1;
            merged += usize::from(received.chunk_by(u8::eq).count() != 8);
            senders.entry(received).or_default().insert(node.to_vec());
        }
    });
    [events, merged, senders.values().filter(|words| words.len() > 1).count()]
}

fn short_runs() -> Result<Section> {
    let [events, merged, ambiguous] = single_deletions();
    let text = format!(
        "Table IV and the decoding example use r = 1. Of the {events} ways to delete one bit from those words, {merged} remove a whole run, and {ambiguous} results could come from several words. \
         No decoder can correct that: r must be at least 2."
    );
    Ok(Section::new("Codes with r = 1", &text)
        .link("Open one such deletion", &showing(SHORT_RUNS, &[5, 1, 1, 1, 1, 1, 1, 1], "6")?))
}

fn projection() -> Result<Section> {
    let (received, representative) = ([1, 2, 2, 2, 2, 2, 2, 2], [1, 1, 1, 1, 1, 1, 1, 9]);
    let text = format!(
        "The code has an all-odd and an all-even class, and one representative a serves only one. With a = {}, the projection takes {} to {}, which is no codeword. \
         The repair keeps only the first branch: lengthen the run whose parity differs.",
        point(&representative),
        point(&received),
        point(&by_projection(&received, &representative))
    );
    Ok(Section::new("The decoder: where the projection fails", &text)
        .link("See the repaired decoder", &showing(Design::new(Kind::Klemm, 8, 16, 2), &[2; 8], "1")?))
}

/// The leaves when the last run ranges over its printed interval.
fn printed_leaves(design: Design) -> usize {
    let (mut leaves, longest) = (0, design.bits - 7 * design.min_run);
    Tree(design).walk(&mut Vec::new(), &mut |node| {
        if node.len() == 7 {
            let residue = (node.iter().sum::<u32>() + 2 * node[0]) % 4;
            leaves += (design.min_run..=longest).filter(|last| last % 4 == residue).count();
        }
    });
    leaves
}

fn last_level() -> Section {
    let text = format!(
        "The last coordinate runs over an interval, and nothing makes the runs sum to N. For N = 12 that gives {} leaves for {} codewords. The last run must be what the others leave.",
        printed_leaves(SHORT_RUNS),
        Tree(SHORT_RUNS).nodes(8)
    );
    Section::new("The tree search: the last level", &text)
        .link("Open the repaired tree", "deletion?code=k8&min_run=1&bits=12")
}

fn not_barnes_wall() -> Result<Section> {
    let [printed, right] = [enumerator(Kind::D16)?, enumerator(Kind::BarnesWall)?];
    let text = format!(
        "The lattice of RM(1, 4) + 2·RM(2, 4) has {} shortest vectors, so it is D₁₆⁺. Barnes–Wall has {}, and comes from RM(3, 4) in place of RM(2, 4). At N = 20 and r = 1 it has {} words, not {}.",
        printed.kissing_number(),
        right.kissing_number(),
        right.count(20, 1, false),
        printed.count(20, 1, false)
    );
    Ok(Section::new("The lattice called BW₁₆", &text)
        .link("Open the paper’s", "deletion?code=d16&bits=48")
        .link("Open Barnes–Wall", "deletion?code=bw16&bits=48"))
}

fn hat() -> Result<Section> {
    let passes = |kind: Kind, r: u32| {
        enumerator(kind).map(|code| {
            joined(
                (8 * r..100).step_by(4).find(|&bits| code.count(bits, r, true) > code.count(bits, r, false)),
                "",
            )
        })
    };
    let text = format!(
        "The hat columns count words of 9 runs, not 8, so they bound another quantity. They pass the plain counts at N = {} only for H₈ with r = 1. For r = 2 it is {}, and for K₈ it is {} and {}.",
        passes(Kind::Hamming, 1)?,
        passes(Kind::Hamming, 2)?,
        passes(Kind::Klemm, 1)?,
        passes(Kind::Klemm, 2)?
    );
    Ok(Section::new("Tables I and II: the hat", &text)
        .link("Open a word of 9 runs", "deletion?code=k8&hat=yes&bits=28"))
}

fn hamming() -> Section {
    Section::new(
        "Table I corrects nothing",
        "Its lattice has Manhattan distance 2, and any two words of equal length are already that far apart.",
    )
    .link("Open it", "deletion?code=h8")
}

fn wording() -> Section {
    Section::new(
        "Smaller slips",
        "Found by reading. S is defined with V(n, d − 1), but tabulated with V(n, e). The example’s first projection is misprinted, and its last has a zero too many. A Klemm code needs an \
         even length of at least 4. The proof of Lemma 3 expands the wrong power. The best η is near ½ only for small δ. The scan lacks both figures and half of Table IV.",
    )
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::testing::{parsed, reference};

    #[test]
    fn the_printed_passages_fail_as_the_reference_says() {
        let reference = reference("deletion");
        for row in reference["tree_search_as_printed"].as_array().unwrap() {
            assert_eq!(printed_leaves(Design::new(Kind::Klemm, 8, parsed(&row["N"]), 1)), row["leaves"]);
        }
        let row = &reference["decoder_K8"][0];
        assert_eq!(
            json!(single_deletions()),
            json!([row["deletion_events"], row["events_losing_a_run"], row["ambiguous_received_words"]])
        );
        for case in
            ["coset_branch_counterexample", "double_deletion_counterexample"].map(|key| &reference[key])
        {
            assert_eq!(
                json!(by_projection(&parsed::<Vec<i64>>(&case["received"]), &parsed::<Vec<i64>>(&case["a"]))),
                case["output"]
            );
        }
        assert!(
            theorem_4().text.contains("reach the rate 0.0119")
                && theorem_3().text.contains("allows 3.37 words")
        );
        assert!(
            hat()
                .unwrap()
                .text
                .ends_with("N = 28 only for H₈ with r = 1. For r = 2 it is 36, and for K₈ it is 52 and 60.")
        );
    }
}
