//! Passages that fail as printed. Each is run as printed, so that its counterexample is computed.

use super::packing_at;
use crate::codes::quasi_cross::obstruction::within_hypotheses;
use crate::codes::quasi_cross::search::{self, Tiling};
use crate::codes::quasi_cross::{Arms, Construction};
use crate::error::Result;
use crate::explore::paper::Section;
use crate::lattice::modular::inverse;
use crate::lattice::{Group, block};
use crate::text::{point, signed};

pub fn all() -> Result<Vec<Section>> {
    Ok(vec![degree_bound()?, largest_divisor()?, unsigned_error()?, region(), one_dimension()?, wording()])
}

fn degree_bound() -> Result<Section> {
    const LINK: &str = "quasi-cross?plus=3&minus=1&construction=2&l=2";
    let packing = packing_at(LINK)?;
    // A splitter's first coordinate is its coefficient of degree l − 1.
    let printed = packing.splitting.check_matrix().rows()[0].iter().filter(|&&top| top == 0).count();
    let text = format!(
        "The construction takes monic polynomials of degree below l − 1. For p = 5 and l = 2 that gives {printed} \
         splitter, and a tiling needs {}. The bound must be l, which Example 5 already uses. This slip may come \
         from the scan.",
        packing.splitting.length()
    );
    Ok(Section::new("Construction 2: the degree bound", &text)
        .link("Open the printed version", "quasi-cross?plus=3&minus=1&group=5,5&splitters=0,1")
        .link("Open the repaired version", LINK))
}

/// The paper's ξ: the largest divisor of `value` that `base` does not divide.
fn xi(base: u64, value: u64) -> u64 {
    (1..=value)
        .rev()
        .find(|&divisor| value.is_multiple_of(divisor) && !divisor.is_multiple_of(base))
        .unwrap_or(1)
}

fn printed_decoder_3(order: u64, syndrome: u64) -> (i64, u64) {
    match (xi(4, syndrome).is_multiple_of(2), syndrome < order / 2) {
        (true, _) => (2, syndrome / 2),
        (false, true) => (1, syndrome),
        (false, false) => (-1, order - syndrome),
    }
}

fn printed_decoder_1(prime: u64, order: u64, syndrome: u64) -> (i64, u64) {
    let value = (xi(prime, syndrome) % prime) as i64;
    (value, syndrome * inverse(value, order).unwrap_or(0) % order)
}

/// A syndrome, what a printed decoder makes of it, and the truth.
type Misreading = (u64, (i64, u64), (i64, u64));

fn misreadings(number: u32, arms: Arms, l: u32) -> Result<Vec<Misreading>> {
    let (base, construction) = (arms.span() + 1, Construction::new(number, arms, l)?);
    let (order, group) = (base.pow(l), Group::new(&[base.pow(l)])?);
    let printed = |syndrome: u64| {
        if number == 3 {
            printed_decoder_3(order, syndrome)
        } else {
            printed_decoder_1(base, order, syndrome)
        }
    };
    let readings = (1..order)
        .filter_map(|syndrome| Some((syndrome, printed(syndrome), construction.split(&group, syndrome)?)));
    Ok(readings.filter(|(_, printed, right)| printed != right).collect())
}

/// `example` picks the misreading to show, from those of the code with l = 2.
fn decoder(
    title: &str,
    [fault, repair]: [&str; 2],
    number: u32,
    arms: Arms,
    example: fn(&[Misreading]) -> Misreading,
) -> Result<Section> {
    let link = format!("quasi-cross?plus={}&minus={}&construction={number}&l=2", arms.plus, arms.minus);
    let splitting = packing_at(&link)?.splitting;
    let wrong = misreadings(number, arms, 2)?;
    let (syndrome, printed, (value, splitter)) = example(&wrong);
    let text = format!(
        "{fault} In {} it misreads {} of the {} nonzero syndromes: it takes {syndrome} for {} × {}, which should be \
         {} × {splitter}. {repair}",
        splitting.group(),
        wrong.len(),
        splitting.group().order() - 1,
        signed(printed.0),
        printed.1,
        signed(value),
    );
    let axis = splitting.check_matrix().columns().position(|column| column == splitter).unwrap_or(0) + 1;
    let view = format!("{link}&numbers=yes&axes={axis},{}&cell={value},0", if axis == 1 { 2 } else { 1 });
    Ok(Section::new(title, &text).link(&format!("Open syndrome {syndrome}"), &view))
}

fn largest_divisor() -> Result<Section> {
    let texts = [
        "The decoder starts from the largest divisor of the syndrome that 4 does not divide.",
        "The repair is to divide by 4 for as long as possible.",
    ];
    decoder("Construction 3: the decoder", texts, 3, Arms { plus: 2, minus: 1 }, |wrong| wrong[0])
}

fn unsigned_error() -> Result<Section> {
    let texts = [
        "The decoders give the error as a residue mod p, without saying which integer it stands for. Taken from 0 to p − 1, it turns every leak into an overshoot.",
        "The repair is to subtract p from a residue above k₊ before dividing by it.",
    ];
    decoder("Constructions 1 and 2: the sign of the error", texts, 1, Arms { plus: 3, minus: 1 }, |wrong| {
        wrong[wrong.len() - 1]
    })
}

/// The printed region of Theorem 9's proof: its size, and a point of it whose quasi-cross misses the origin's.
fn printed_region(arms: Arms) -> (usize, Option<[i64; 2]>) {
    let (plus, minus) = (i64::from(arms.plus), i64::from(arms.minus));
    let region: Vec<[i64; 2]> = block([0; 3], [plus + 1, plus + 1, 0])
        .map(|[x, y, _]| [x, y])
        .filter(|&[x, y]| x.min(y) < minus + 2)
        .collect();
    let cross = |[x, y]: [i64; 2]| arms.changes().flat_map(move |value| [[x + value, y], [x, y + value]]);
    (
        region.len(),
        region
            .iter()
            .copied()
            .find(|&centre| cross(centre).all(|cell| cross([0, 0]).all(|other| other != cell))),
    )
}

fn region() -> Section {
    let arms = Arms { plus: 2, minus: 1 };
    let (size, apart) = printed_region(arms);
    let [x, y] = apart.unwrap_or_default();
    let text = format!(
        "The proof’s region has the limits k₊ + 2 and k₋ + 2. For the arms {arms} it then has {size} points where the \
         proof counts {}, and it holds (0, 0) and {}, whose quasi-crosses do not meet. With k₊ + 1 and k₋ + 1 the \
         proof works, so the theorem stands. This slip may come from the scan.",
        arms.least_index(),
        point(&[x, y])
    );
    Section::new("Theorem 9: the region", &text)
        .link("Open the two quasi-crosses", &format!("quasi-cross?plus=2&minus=1&basis={x},{y};9,0"))
}

/// The arms in the paper's search whose one-dimensional tiling no construction gives.
fn unconstructed_lines() -> Result<Vec<Arms>> {
    let mut found = Vec::new();
    for arms in (1..=10)
        .flat_map(|plus| (0..plus).map(move |minus| Arms { plus, minus }))
        .filter(|&arms| within_hypotheses(arms))
    {
        let tiling = search::tiling(arms, &Group::new(&[arms.volume(1)])?, u64::MAX, &mut |_| ())?;
        if matches!(tiling, Tiling::Found(_)) && Construction::for_length(arms, 1).is_none() {
            found.push(arms);
        }
    }
    Ok(found)
}

fn one_dimension() -> Result<Section> {
    let found = unconstructed_lines()?;
    let first = found[0];
    let text = format!(
        "The search is said to find tilings only where a construction gives one. That needs n ≥ 2: in one dimension \
         a quasi-cross is a segment, which always tiles. In the searched range this adds {} cases, the first with \
         the arms {first}.",
        found.len()
    );
    let link = format!(
        "quasi-cross?plus={}&minus={}&search=tiling&order={}",
        first.plus,
        first.minus,
        first.volume(1)
    );
    Ok(Section::new("The closing search: one dimension", &text).link("Open that tiling", &link))
}

fn wording() -> Section {
    Section::new(
        "Theorem 11 and Lemma 14: wording",
        "Found by reading, and no result changes. The pigeonhole step of Theorem 11 shows that two sums are equal, \
         not that each is zero. The proof of Lemma 14 calls the splitting nonsingular, where the hypothesis is that \
         it is purely singular.",
    )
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
            let first: Vec<u64> = wrong.iter().take(6).map(|misreading| misreading.0).collect();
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
        assert_eq!(printed_region(Arms { plus: 2, minus: 1 }), (size, Some(apart)));
        let lines: Vec<(u32, u32)> =
            unconstructed_lines().unwrap().iter().map(|arms| (arms.plus, arms.minus)).collect();
        assert_eq!(lines, parsed::<Vec<(u32, u32)>>(&reference["search_n1_tilings_outside_constructions"]));
    }
}
