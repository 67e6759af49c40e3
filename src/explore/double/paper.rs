//! Khachatryan and Khachatryan's paper, recomputed: its six codes, and its errata.

use serde::{Deserialize, Serialize};

use super::{Facts, Page};
use crate::codes::double::counting_bound;
use crate::codes::double::doubling::Rule;
use crate::error::Result;
use crate::explore::paper::{Paper, Section, yes_or_no};
use crate::explore::{Link, Task, written_rows};
use crate::progress::Progress;
use crate::text::{grouped, joined, subscript};

/// As printed: q, the base code's figure of merit, and the two rows that double it.
const PRINTED: [(u32, &str, [&str; 2]); 3] = [
    (5, "0.3333", ["222221111100012340123412", "012340123412333334444400"]),
    (7, "0.25", ["22222221111111550123456012345601", "01234560123456013333333444444455"]),
    (9, "0.2", ["2222222221111111116601234567801234567801", "0123456780123456780133333333344444444466"]),
];

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    const NAME: &'static str = "double-paper";
    type Output = Paper;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, _: Progress) -> Result<Paper> {
        let sections = [PRINTED.map(base), PRINTED.map(doubled)].into_iter().flatten().chain([longer()]);
        Ok(Paper {
            results: sections.collect::<Result<_>>()?,
            errata: vec![scan(), written_rule()?, any_length()?],
        })
    }
}

/// So that what a section states is what its link opens.
fn facts_at(link: &str) -> Result<Facts> {
    Page::read(&Link::parse(link))?.params.run(&mut |_| ())
}

fn base((q, merit, _): (u32, &str, [&str; 2])) -> Result<Section> {
    let link = format!("double?q={q}&method=base");
    let Facts { code, collision, .. } = facts_at(&link)?;
    let text = format!("The printed matrix, tested on all {} error patterns.", grouped(code.patterns()));
    let mut section = Section::new(
        &format!("The ({}, {}) code over ℤ{}", code.length(), code.length() - 4, subscript(q)),
        &text,
    )
    .check("Corrects", "yes", yes_or_no(collision.is_none()))
    .check("Three checks are too few", "yes", yes_or_no(counting_bound(q, 3) < code.length() as u64))
    .check("Figure of merit", merit, format!("{:.4}", code.merit()).trim_end_matches('0').into())
    .link("Open it", &link);
    section.arrays.push(("Check matrix".into(), code.check.rows().clone()));
    Ok(section)
}

fn doubled((q, _, rows): (u32, &str, [&str; 2])) -> Result<Section> {
    let link = format!("double?q={q}&method=doubled");
    let Facts { code, collision, .. } = facts_at(&link)?;
    let text = format!(
        "The base over ℤ{}, doubled, and tested on all {} error patterns. Its figure of merit is {:.4}.",
        subscript(q),
        grouped(code.patterns()),
        code.merit()
    );
    Ok(Section::new(
        &format!("Example {}: the ({}, {}) code", (q - 3) / 2, code.length(), code.length() - 6),
        &text,
    )
    .check("Fifth row", rows[0], joined(&code.check.rows()[4], ""))
    .check("Sixth row", rows[1], joined(&code.check.rows()[5], ""))
    .check("Corrects", "yes", yes_or_no(collision.is_none()))
    .link("Open it", &link))
}

fn longer() -> Result<Section> {
    let text = "Not in the paper: stored search witnesses, each tested here. The paper’s lengths are in brackets, so none of its doubled codes needs six checks.";
    let mut section = Section::new("Longer codes", text);
    section.table.push(["q", "4 checks", "5 checks", "6 checks"].map(String::from).into());
    for (q, ..) in PRINTED {
        let (mut row, base) =
            (vec![q.to_string()], facts_at(&format!("double?q={q}&method=base"))?.code.length());
        for (checks, paper) in
            [(4, format!(" ({base})")), (5, String::new()), (6, format!(" ({})", 2 * base))]
        {
            let facts = facts_at(&format!("double?q={q}&checks={checks}&method=longest"))?;
            row.push(facts.recipe().map(|_| format!("{}{paper}", facts.code.length()))?);
        }
        section.table.push(row);
        section = section.link(&format!("Open q = {q}"), &format!("double?q={q}&checks=6&method=longest"));
    }
    Ok(section)
}

fn scan() -> Section {
    Section::new("The three long matrices", "The scan garbles them. They are rebuilt here from the base codes and the two rows printed above each.")
        .link("Open Example 1", "double?q=5&method=doubled")
}

fn written_rule() -> Result<Section> {
    const LINK: &str = "double?q=5&method=doubled&x=0&tail=0";
    let facts = facts_at(LINK)?;
    let text = format!(
        "Over ℤ₅ the text allows only x = 0, with a tail from 0. {} Example 1 works because its tail starts from 1. The right condition is that x is not in the \
         tail, and 2x is not the sum of two different members of it. With the written tail that leaves x = {}.",
        facts.verdict().sentence,
        joined((0..5).filter(|&x| Rule { x, tail: 0 }.holds(5, facts.code.length() / 2)), " or ")
    );
    Ok(Section::new("The doubling rule over ℤ₅", &text).link("Open the collision", LINK))
}

fn any_length() -> Result<Section> {
    let rows = written_rows(
        facts_at("double?q=5&checks=4&method=longest")?.code.check.rows().iter().map(|row| &row[..13]),
    );
    let link = |x: u32| format!("double?q=5&method=doubled&parity_check={rows}&x={x}");
    let working =
        (0..5).map(|x| Ok(u32::from(facts_at(&link(x))?.collision.is_none()))).sum::<Result<u32>>()?;
    let text = format!(
        "Theorem 1 is stated for every base. For a valid base of 13 cells over ℤ₅, {working} of the 5 values of x work. The rule needs 2q ≤ N ≤ 2q + (q − 1)/2. \
         Giving each cell of the first copy its own pair of numbers, up to sign, reaches N = (q² − 1)/2."
    );
    Ok(Section::new("Theorem 1: the length of the base", &text)
        .link("Open that base, doubled", &link(4))
        .link("Open a doubling by pairs", "double?q=7&method=doubled&base=negacyclic"))
}
