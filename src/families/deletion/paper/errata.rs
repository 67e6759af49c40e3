//! Passages that fail as printed.

use std::collections::{BTreeMap, BTreeSet};

use super::decoder::{by_projection, with_first_projection};
use super::tables::enumerator;
use crate::codes::deletion::asymptotic::{self, choose};
use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{Codebook, DeletionParams, Kind, bounds, runs};
use crate::error::Result;
use crate::text::{number, point};
use crate::view::paper::ErratumKind::{Argued, Computed, Scan};
use crate::view::paper::{Erratum, Section, found};

/// The code of Table IV.
const SHORT_RUNS: DeletionParams = DeletionParams::new(Kind::Klemm, 8, 12, 1);

const EXAMPLE: &str = "Its first projection does not sum to 0, and its last has a zero too many. \
    These slips may come from the scan.";

const SLIPS: &str = "S is defined with V(n, d − 1), but tabulated with V(n, e). A Klemm code needs \
    an even length of at least 4. The proof of Lemma 3 expands the wrong power. The best η is near \
    ½ only for small δ.";

const MISSING: &str = "The scan lacks both figures and half of Table IV, and it scrambles the \
    halves of Tables I to III for r = 2.";

pub fn all() -> Result<Vec<Erratum>> {
    Ok(vec![
        Computed.of(theorem_2()?),
        Computed.of(theorem_3()?),
        Computed.of(theorem_4()),
        Computed.of(isometry()?),
        Computed.of(short_runs()?),
        Computed.of(projection()?),
        Computed.of(with_first_projection(Section::new("The decoding example", EXAMPLE))),
        Computed.of(last_level()),
        Computed.of(not_barnes_wall()?),
        Computed.of(hat()?),
        Argued.of(Section::new("Smaller slips", SLIPS)),
        Scan.of(Section::new("Figures and tables", MISSING)),
    ])
}

/// The link that shows a word of a Klemm code.
fn showing(params: DeletionParams, word: &[u32], deleted: &str) -> Result<String> {
    let number = found(Codebook::new(params)?.rank(&runs::to_bits(word)), "that codeword")? + 1_u32;
    Ok(format!(
        "deletion?code=k8&runs={}&bits={}&min_run={}&number={number}&deleted={deleted}",
        params.length, params.bits, params.min_run
    ))
}

fn theorem_2() -> Result<Section> {
    let size = found(DeletionParams::new(Kind::Checksum, 8, 24, 2).size_by_formula(), "a size")?;
    let printed = bounds::printed_upper(8, 8, 4);
    let text = format!(
        "The upper bound packs balls of all Zⁿ into one hyperplane, which holds only a small part \
         of each. For 8 runs of at least 2 in 24 bits it is {printed}, and a checksum code has \
         {size} words. Counting the ways to add a bit gives a true bound of {}.",
        bounds::upper(8, 8, 4)
    );
    Ok(Section::new("Theorem 2: the upper bound", &text)
        .check("That code is within the bound", true, size <= printed)
        .link("Open that code", "deletion?code=checksum&runs=8&bits=24"))
}

fn theorem_3() -> Result<Section> {
    let n = 8;
    let word = |long: u32| Vec::from_iter((0..n).map(|run| if run == long { 34 } else { 2 }));
    let bits: u32 = word(0).iter().sum();
    // By symmetry, any two of the words are as far apart as these.
    let d = runs::manhattan(&word(0), &word(1));
    let printed = f64::from(d) / (f64::from(d) - f64::from(bits) * (1.0 - 0.5 / f64::from(n)));
    let text = format!(
        "The {n} orderings of {} are {d} apart, and the bound allows {printed:.2} words. Plotkin’s \
         argument gives d/(d − 2M(1 − 1/n)), with M = N − nr, which here is {}.",
        point(&word(0)),
        found(bounds::plotkin(n, bits - 2 * n, d), "Plotkin’s bound")?
    );
    let section = Section::new("Theorem 3: the Johnson-type bound", &text);
    Ok(section.check("Those words are within the bound", true, f64::from(n) <= printed))
}

fn theorem_4() -> Section {
    let r = 2.0;
    let eta = 0.5;
    let delta = 0.62;
    let scale = 20.0;
    // Gilbert's bound for binary codes of constant weight, each one standing for `scale` bits.
    let length = eta / r;
    let weight = (1.0 - eta) / scale;
    let apart = delta / scale / 2.0;
    let reached = choose(weight, length - weight)
        - choose(apart, weight - apart)
        - choose(apart, length - weight - apart);
    let printed = asymptotic::printed_upper(r, eta, delta);
    let text = format!(
        "It inherits Theorem 2’s fault. At r = {r}, η = {eta} and δ = {delta} it gives {}, though \
         constant-weight codes scaled by {scale} reach the rate {reached:.4}. The repaired bound \
         is {:.4}. Both are drawn above.",
        number(format_args!("{printed:.4}")),
        asymptotic::upper(r, eta, delta)
    );
    let section = Section::new("Theorem 4: the upper bound on the rate", &text);
    section.check("That rate is within the bound", true, reached <= printed)
}

fn isometry() -> Result<Section> {
    let x = [2, 2, 2, 5];
    let y = [2, 5, 2, 2];
    let manhattan = runs::manhattan(&x, &y);
    let indel = runs::indel(&runs::to_bits(&x), &runs::to_bits(&y));
    let text = format!(
        "With r = 2, the runs {} and {} are {manhattan} apart, but {indel} insertions and \
         deletions turn one word into the other. The distances agree only up to 2r, so a code \
         corrects at most r − 1 deletions.",
        point(&x),
        point(&y)
    );
    let link = showing(DeletionParams::new(Kind::Klemm, 4, 12, 2), &[2, 2, 2, 6], "3,4")?;
    Ok(Section::new("Proposition 1: the isometry", &text)
        .check("The two distances are equal", true, manhattan == indel)
        .link("See a run vanish", &link))
}

/// Counts of all single deletions from Table IV's words.
#[derive(Default)]
struct SingleDeletions {
    events: usize,
    losing_a_run: usize,
    /// Received words that could come from several codewords.
    ambiguous: usize,
}

fn single_deletions() -> SingleDeletions {
    let mut counts = SingleDeletions::default();
    let mut senders = BTreeMap::<Vec<u8>, BTreeSet<Vec<u32>>>::new();
    Tree(SHORT_RUNS).walk(&mut Vec::new(), &mut |node| {
        if node.len() < 8 {
            return;
        }
        let sent = runs::to_bits(node);
        for place in 0..sent.len() {
            let received = runs::without(&sent, &[place]);
            counts.events += 1;
            counts.losing_a_run += usize::from(received.chunk_by(u8::eq).count() != 8);
            senders.entry(received).or_default().insert(node.to_vec());
        }
    });
    counts.ambiguous = senders.values().filter(|words| words.len() > 1).count();
    counts
}

fn short_runs() -> Result<Section> {
    let SingleDeletions { events, losing_a_run, ambiguous } = single_deletions();
    let text = format!(
        "Table IV and the decoding example use r = 1. Of the {events} ways to delete one bit from \
         those words, {losing_a_run} remove a whole run, and {ambiguous} results could come from \
         several words. No decoder can correct that: r must be at least 2."
    );
    Ok(Section::new("Codes with r = 1", &text)
        .check("One deletion can be corrected", true, ambiguous == 0)
        .link("Open one such deletion", &showing(SHORT_RUNS, &[5, 1, 1, 1, 1, 1, 1, 1], "6")?))
}

fn projection() -> Result<Section> {
    let params = DeletionParams::new(Kind::Klemm, 8, 16, 2);
    let received = [1, 2, 2, 2, 2, 2, 2, 2];
    let representative = [1, 1, 1, 1, 1, 1, 1, 9];
    let output: Vec<u32> =
        by_projection(&received, &representative).iter().map(|&run| run as u32).collect();
    let text = format!(
        "The code has an all-odd and an all-even class, and one representative a serves only one. \
         With a = {}, the projection takes {} to {}. The repair keeps only the first branch: \
         lengthen the run whose parity differs.",
        point(&representative),
        point(&received),
        point(&output)
    );
    let with_short_runs = Codebook::new(DeletionParams { min_run: 1, ..params })?;
    Ok(Section::new("The decoder: where the projection fails", &text)
        .check("That is a codeword", true, with_short_runs.has_runs(&output))
        .link("See the repaired decoder", &showing(params, &[2; 8], "1")?))
}

/// The leaves when the last run ranges over its printed interval.
fn printed_leaves(params: DeletionParams) -> usize {
    let mut leaves = 0;
    let longest = params.bits - 7 * params.min_run;
    Tree(params).walk(&mut Vec::new(), &mut |node| {
        if node.len() == 7 {
            let residue = (node.iter().sum::<u32>() + 2 * node[0]) % 4;
            leaves += (params.min_run..=longest).filter(|last| last % 4 == residue).count();
        }
    });
    leaves
}

fn last_level() -> Section {
    let text = "The last coordinate runs over an interval, and nothing makes the runs sum to N. \
        The last run must be what the others leave.";
    Section::new("The tree search: the last level", text)
        .check("Leaves of the printed search for N = 12", 36, printed_leaves(SHORT_RUNS))
        .link("Open the repaired tree", "deletion?code=k8&min_run=1&bits=12")
}

fn not_barnes_wall() -> Result<Section> {
    let printed = enumerator(Kind::D16)?;
    let right = enumerator(Kind::BarnesWall)?;
    let text = format!(
        "The lattice of RM(1, 4) + 2·RM(2, 4) has {} shortest vectors, so it is D₁₆⁺. Barnes–Wall \
         has {}, and comes from RM(3, 4) in place of RM(2, 4). At N = 20 and r = 1 it has {} \
         words, not {}.",
        printed.kissing_number(),
        right.kissing_number(),
        right.count(20, 1, false),
        printed.count(20, 1, false)
    );
    let is_alike = printed.kissing_number() == right.kissing_number();
    Ok(Section::new("The lattice called BW₁₆", &text)
        .check("It can be Barnes–Wall", true, is_alike)
        .link("Open the paper’s", "deletion?code=d16&bits=48")
        .link("Open Barnes–Wall", "deletion?code=bw16&bits=48"))
}

fn hat() -> Result<Section> {
    let crossover = |kind: Kind, r: u32| -> Result<u32> {
        let code = enumerator(kind)?;
        let passes = |&bits: &u32| code.count(bits, r, true) > code.count(bits, r, false);
        found((8 * r..100).step_by(4).find(passes), "where the hat passes the plain count")
    };
    let text = format!(
        "The hat columns count words with one more run, so they bound another quantity. They pass \
         the plain counts at N = {} only for H₈ with r = 1. For r = 2 it is {}, and for K₈ it is \
         {} and {}.",
        crossover(Kind::Hamming, 1)?,
        crossover(Kind::Hamming, 2)?,
        crossover(Kind::Klemm, 1)?,
        crossover(Kind::Klemm, 2)?
    );
    let book = Codebook::new(DeletionParams { bits: 28, hat: true, ..SHORT_RUNS })?;
    Ok(Section::new("Tables I and II: the hat", &text)
        .check("Runs in a word with the hat", 8, runs::of(&book.unrank(0_u32.into())).len())
        .link("Open such a word", "deletion?code=k8&hat=yes&bits=28"))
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
            assert_eq!(
                printed_leaves(DeletionParams::new(Kind::Klemm, 8, parsed(&row["N"]), 1)),
                row["leaves"]
            );
        }
        let row = &reference["decoder_K8"][0];
        let counts = single_deletions();
        assert_eq!(
            json!([counts.events, counts.losing_a_run, counts.ambiguous]),
            json!([
                row["deletion_events"],
                row["events_losing_a_run"],
                row["ambiguous_received_words"]
            ])
        );
        for case in ["coset_branch_counterexample", "double_deletion_counterexample"]
            .map(|key| &reference[key])
        {
            assert_eq!(
                json!(by_projection(
                    &parsed::<Vec<i64>>(&case["received"]),
                    &parsed::<Vec<i64>>(&case["a"])
                )),
                case["output"]
            );
        }
        assert!(
            theorem_4().text.contains("reach the rate 0.0119")
                && theorem_3().unwrap().text.contains("allows 3.37 words")
        );
        assert!(hat().unwrap().text.ends_with(
            "N = 28 only for H₈ with r = 1. For r = 2 it is 36, and for K₈ it is 52 and 60."
        ));
    }
}
