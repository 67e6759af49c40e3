//! Passages that fail as printed.

use super::closing_search::{self, searched_arms, tiles};
use super::decoders::{Misreading, misreadings};
use super::linked::packing_at;
use crate::codes::quasi_cross::{Arms, Construction};
use crate::error::Result;
use crate::lattice::{Group, block};
use crate::text::point;
use crate::view::paper::ErratumKind::{Argued, Computed};
use crate::view::paper::{Erratum, Section, found};

const SLIPS: &str = "No result changes. The pigeonhole step of Theorem 11 shows that two sums are \
    equal, not that each is zero. The proof of Lemma 14 calls the splitting nonsingular, where the \
    hypothesis is that it is purely singular.";

pub fn all() -> Result<Vec<Erratum>> {
    Ok(vec![
        Computed.of(degree_bound()?),
        Computed.of(LARGEST_DIVISOR.section()?),
        Computed.of(UNSIGNED_ERROR.section()?),
        Computed.of(region()?),
        Computed.of(one_dimension()?),
        Argued.of(Section::new("Theorem 11 and Lemma 14: wording", SLIPS)),
    ])
}

fn degree_bound() -> Result<Section> {
    const LINK: &str = "quasi-cross?plus=3&minus=1&construction=2&l=2";
    let splitting = packing_at(LINK)?.splitting;
    // A splitter's first coordinate is its coefficient of degree l − 1.
    let kept = splitting.check_matrix().rows()[0].iter().filter(|&&top| top == 0).count();
    let text = "The construction takes monic polynomials of degree below l − 1, which are too few \
        for a tiling. The bound must be l, which Example 5 already uses. This slip may come from \
        the scan.";
    Ok(Section::new("Construction 2: the degree bound", text)
        .check("Splitters for p = 5 and l = 2", 6, kept)
        .link("Open the printed version", "quasi-cross?plus=3&minus=1&group=5,5&splitters=0,1")
        .link("Open the repaired version", LINK))
}

/// A decoder that fails as printed, on a construction's code with l = 2.
struct FalseDecoder {
    title: &'static str,
    fault: &'static str,
    repair: &'static str,
    construction: u32,
    arms: Arms,
    /// Picks the misreading to show.
    example: fn(&[Misreading]) -> Option<&Misreading>,
}

const LARGEST_DIVISOR: FalseDecoder = FalseDecoder {
    title: "Construction 3: the decoder",
    fault: "The decoder starts from the largest divisor of the syndrome that 4 does not divide.",
    repair: "The repair is to divide by 4 for as long as possible.",
    construction: 3,
    arms: Arms { plus: 2, minus: 1 },
    example: <[Misreading]>::first,
};

const UNSIGNED_ERROR: FalseDecoder = FalseDecoder {
    title: "Constructions 1 and 2: the sign of the error",
    fault: "The decoders give the error as a residue mod p, without saying which integer it stands \
        for. Taken from 0 to p − 1, it turns every leak into an overshoot.",
    repair: "The repair is to subtract p from a residue above k₊ before dividing by it.",
    construction: 1,
    arms: Arms { plus: 3, minus: 1 },
    example: <[Misreading]>::last,
};

impl FalseDecoder {
    fn section(&self) -> Result<Section> {
        let Self { title, fault, repair, construction, arms, example } = *self;
        let Arms { plus, minus } = arms;
        let code = format!("quasi-cross?plus={plus}&minus={minus}&construction={construction}&l=2");
        let splitting = packing_at(&code)?.splitting;
        let wrong = misreadings(construction, arms, 2)?;
        let Misreading { syndrome, printed, right } = found(example(&wrong), "a misreading")?;
        let text = format!(
            "{fault} In {} it misreads {} of the {} nonzero syndromes. {repair}",
            splitting.group(),
            wrong.len(),
            splitting.group().order() - 1,
        );
        let cell = splitting.check_matrix().columns().position(|column| column == right.splitter);
        let across = found(cell, "that splitter")? + 1;
        let up = if across == 1 { 2 } else { 1 };
        let link = format!("{code}&numbers=yes&axes={across},{up}&cell={},0", right.value);
        Ok(Section::new(title, &text)
            .check(&format!("Syndrome {syndrome} is"), printed.to_string(), right.to_string())
            .link(&format!("Open syndrome {syndrome}"), &link))
    }
}

/// The region of Theorem 9's proof, with its printed limits.
fn printed_region(arms: Arms) -> Vec<[i64; 2]> {
    let plus = i64::from(arms.plus);
    let minus = i64::from(arms.minus);
    let square = block([0; 3], [plus + 1, plus + 1, 0]).map(|[x, y, _]| [x, y]);
    square.filter(|&[x, y]| x.min(y) < minus + 2).collect()
}

/// A point of that region whose quasi-cross misses the origin's.
fn apart_from_origin(arms: Arms) -> Option<[i64; 2]> {
    let cross =
        |[x, y]: [i64; 2]| arms.changes().flat_map(move |value| [[x + value, y], [x, y + value]]);
    let is_apart = |cell: [i64; 2]| cross([0, 0]).all(|other| other != cell);
    printed_region(arms).into_iter().find(|&centre| cross(centre).all(is_apart))
}

fn region() -> Result<Section> {
    let arms = Arms { plus: 2, minus: 1 };
    let [x, y] = found(apart_from_origin(arms), "two quasi-crosses that do not meet")?;
    let text = format!(
        "The proof’s region has the limits k₊ + 2 and k₋ + 2. For the arms {arms} it then holds \
         (0, 0) and {}, whose quasi-crosses do not meet. With k₊ + 1 and k₋ + 1 the proof works, \
         so the theorem stands. This slip may come from the scan.",
        point(&[x, y])
    );
    let link = format!("quasi-cross?plus=2&minus=1&basis={x},{y};9,0");
    Ok(Section::new("Theorem 9: the region", &text)
        .check("Points in the region", arms.least_index(), printed_region(arms).len())
        .link("Open the two quasi-crosses", &link))
}

/// The arms in the paper's search whose one-dimensional tiling no construction gives.
fn unconstructed_lines() -> Result<Vec<Arms>> {
    let mut lines = Vec::new();
    for arms in searched_arms() {
        let group = Group::new(&[arms.volume(1)])?;
        if tiles(arms, &group)? && Construction::for_length(arms, 1).is_none() {
            lines.push(arms);
        }
    }
    Ok(lines)
}

fn one_dimension() -> Result<Section> {
    let lines = unconstructed_lines()?;
    let first = *found(lines.first(), "a tiling of the line")?;
    let text = format!(
        "The search is said to find tilings only where a construction gives one. That needs n ≥ 2: \
         in one dimension a quasi-cross is a segment, which always tiles. The first case that this \
         adds has the arms {first}."
    );
    Ok(Section::new("The closing search: one dimension", &text)
        .check("Tilings outside the constructions", 0, lines.len())
        .link("Open that tiling", &closing_search::link(first, first.volume(1))))
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::testing::{parsed, reference};

    #[test]
    fn the_printed_passages_fail_as_the_reference_says() {
        let reference = reference("quasi-cross");
        for row in parsed::<Vec<Value>>(&reference["construction3_decoder"]) {
            let wrong = misreadings(3, Arms { plus: 2, minus: 1 }, parsed(&row["l"])).unwrap();
            assert_eq!(wrong.len(), row["wrong_with_printed_xi"]);
            let first: Vec<u64> = wrong.iter().take(6).map(|one| one.syndrome).collect();
            assert_eq!(first, parsed::<Vec<u64>>(&row["first_wrong_syndromes"]));
        }
        for row in parsed::<Vec<Value>>(&reference["construction1_decoder"]) {
            let arms = Arms { plus: parsed(&row["k_plus"]), minus: parsed(&row["k_minus"]) };
            assert_eq!(
                misreadings(1, arms, parsed(&row["l"])).unwrap().len(),
                row["wrong_without_signed_lift"]
            );
        }
        let (size, [_, apart]): (usize, [[i64; 2]; 2]) =
            parsed(&reference["theorem9_region_k2_1_printed_size_and_nonoverlapping_pair"]);
        let arms = Arms { plus: 2, minus: 1 };
        assert_eq!(printed_region(arms).len(), size);
        assert_eq!(apart_from_origin(arms), Some(apart));
        let lines: Vec<(u32, u32)> =
            unconstructed_lines().unwrap().iter().map(|arms| (arms.plus, arms.minus)).collect();
        assert_eq!(
            lines,
            parsed::<Vec<(u32, u32)>>(&reference["search_n1_tilings_outside_constructions"])
        );
    }
}
