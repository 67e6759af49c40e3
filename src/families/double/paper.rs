//! Khachatryan and Khachatryan's paper, recomputed: its six codes, and its errata.

use serde::{Deserialize, Serialize};

use super::facts::Facts;
use super::page::Page;
use crate::codes::double::counting_bound;
use crate::codes::double::doubling::Rule;
use crate::error::Result;
use crate::progress::Progress;
use crate::text::{grouped, joined, subscript};
use crate::view::paper::ErratumKind::{Computed, Scan};
use crate::view::paper::{Entry, OpenProblem, Paper, Section};
use crate::view::{Link, Task, written_rows};

/// A base code and its doubling, as printed.
struct Printed {
    example: u32,
    q: u32,
    /// The base code's figure of merit.
    merit: &'static str,
    /// The two rows that double it.
    rows: [&'static str; 2],
}

const PRINTED: [Printed; 3] = [
    Printed {
        example: 1,
        q: 5,
        merit: "0.3333",
        rows: ["222221111100012340123412", "012340123412333334444400"],
    },
    Printed {
        example: 2,
        q: 7,
        merit: "0.25",
        rows: ["22222221111111550123456012345601", "01234560123456013333333444444455"],
    },
    Printed {
        example: 3,
        q: 9,
        merit: "0.2",
        rows: [
            "2222222221111111116601234567801234567801",
            "0123456780123456780133333333344444444466",
        ],
    },
];

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    type Output = Paper;

    fn run(&self, _: Progress) -> Result<Paper> {
        let sections = PRINTED.iter().map(base).chain(PRINTED.iter().map(doubled));
        Ok(Paper {
            results: sections.chain([longer()]).collect::<Result<_>>()?,
            errata: vec![Computed.of(written_rule()?), Computed.of(any_length()?), Scan.of(scan())],
            open_problems: vec![second_criterion()?, higher_rates()?],
        })
    }
}

/// The facts of a link, so that a section states just what its link opens.
fn facts_at(link: &str) -> Result<Facts> {
    Page::read(&Link::parse(link))?.params.run(&mut |_| ())
}

fn base(printed: &Printed) -> Result<Section> {
    let q = printed.q;
    let link = format!("double?q={q}&method=base");
    let Facts { code, collision, .. } = facts_at(&link)?;
    let length = code.length();
    let title = format!("The ({length}, {}) code over ℤ{}", length - 4, subscript(q));
    let text =
        format!("The printed matrix, tested on all {} error patterns.", grouped(code.patterns()));
    let merit = format!("{:.4}", code.merit());
    Ok(Section::new(&title, &text)
        .check("Corrects", true, collision.is_none())
        .check("Three checks are too few", true, counting_bound(q, 3) < length as u64)
        .check("Figure of merit", printed.merit, merit.trim_end_matches('0'))
        .array("Check matrix", code.check.rows().clone())
        .link("Open it", &link))
}

fn doubled(printed: &Printed) -> Result<Section> {
    let link = format!("double?q={}&method=doubled", printed.q);
    let Facts { code, collision, .. } = facts_at(&link)?;
    let length = code.length();
    let title = format!("Example {}: the ({length}, {}) code", printed.example, length - 6);
    let text = format!(
        "The base over ℤ{}, doubled, and tested on all {} error patterns. Its figure of merit is \
         {:.4}.",
        subscript(printed.q),
        grouped(code.patterns()),
        code.merit()
    );
    Ok(Section::new(&title, &text)
        .check("Fifth row", printed.rows[0], joined(&code.check.rows()[4], ""))
        .check("Sixth row", printed.rows[1], joined(&code.check.rows()[5], ""))
        .check("Corrects", true, collision.is_none())
        .link("Open it", &link))
}

fn longer() -> Result<Section> {
    let text = "Not in the paper: stored search witnesses, each tested here. The paper’s lengths \
        are in brackets, so none of its doubled codes needs six checks.";
    let mut section =
        Section::new("Longer codes", text).headings(&["q", "4 checks", "5 checks", "6 checks"]);
    for Printed { q, .. } in PRINTED {
        let link = |checks: u32| format!("double?q={q}&checks={checks}&method=longest");
        let longest = |checks: u32| -> Result<usize> {
            let facts = facts_at(&link(checks))?;
            facts.code_spec().map(|_| facts.code.length())
        };
        let base = facts_at(&format!("double?q={q}&method=base"))?.code.length();
        section.table.push(vec![
            Entry::new(q),
            Entry::new(format!("{} ({base})", longest(4)?)),
            Entry::new(longest(5)?),
            Entry::new(format!("{} ({})", longest(6)?, 2 * base)),
        ]);
        section = section.link(&format!("Open q = {q}"), &link(6));
    }
    Ok(section)
}

fn scan() -> Section {
    let text = "The scan garbles them. They are rebuilt here from the base codes and the two rows \
        printed above each.";
    Section::new("The three long matrices", text)
        .link("Open Example 1", "double?q=5&method=doubled")
}

fn written_rule() -> Result<Section> {
    const LINK: &str = "double?q=5&method=doubled&x=0&tail=0";
    let facts = facts_at(LINK)?;
    let valid = (0..5).filter(|&x| Rule { x, tail: 0 }.holds(5, facts.code.length() / 2));
    let text = format!(
        "Over ℤ₅ the text allows only x = 0, with a tail from 0. {} Example 1 works because its \
         tail starts from 1. The right condition is that x is not in the tail, and 2x is not the \
         sum of two different members of it. With the written tail that leaves x = {}.",
        facts.verdict().sentence,
        joined(valid, " or ")
    );
    Ok(Section::new("The doubling rule over ℤ₅", &text)
        .check("Corrects with x = 0", true, facts.collision.is_none())
        .link("Open the collision", LINK))
}

fn any_length() -> Result<Section> {
    let longest = facts_at("double?q=5&checks=4&method=longest")?.code;
    let rows = written_rows(longest.check.rows().iter().map(|row| &row[..13]));
    let link = |x: u32| format!("double?q=5&method=doubled&parity_check={rows}&x={x}");
    let mut working = 0;
    for x in 0..5 {
        working += u32::from(facts_at(&link(x))?.collision.is_none());
    }
    let text = format!(
        "Theorem 1 is stated for every base. For a valid base of 13 cells over ℤ₅, {working} of \
         the 5 values of x work. The rule needs 2q ≤ N ≤ 2q + (q − 1)/2. Giving each cell of the \
         first copy its own pair of numbers, up to sign, reaches N = (q² − 1)/2."
    );
    Ok(Section::new("Theorem 1: the length of the base", &text)
        .check("The rule doubles that base", true, working > 0)
        .link("Open that base, doubled", &link(4))
        .link("Open a doubling by pairs", "double?q=7&method=doubled&base=negacyclic"))
}

fn second_criterion() -> Result<OpenProblem> {
    let question = "A code meets the second criterion of optimality if none with as many checks is \
        longer. The introduction says that the authors know of no such code.";
    let mut proved = Vec::new();
    for (q, checks) in [(5, 3), (7, 3), (13, 2), (3, 5)] {
        let facts = facts_at(&format!("double?q={q}&checks={checks}&method=longest"))?;
        if facts.is_longest == Some(true) {
            let length = facts.code.length();
            proved.push(format!("{length} cells with {checks} checks over ℤ{}", subscript(q)));
        }
    }
    let open = "double?q=5&checks=4&method=longest";
    let known = format!(
        "these are proved longest: {}. The paper’s own cases are still open. With four checks over \
         ℤ₅ there is a code of {} cells, and counting allows {}.",
        joined(proved, "; "),
        facts_at(open)?.code.length(),
        counting_bound(5, 4)
    );
    Ok(OpenProblem::new("The longest code for its checks", question, &known)
        .link("Open a proved one", "double?q=7&checks=3&method=longest")
        .link("Open four checks over ℤ₅", open)
        .link("Search for a longer one", "double?q=5&checks=4&method=search&search_seed=2"))
}

fn higher_rates() -> Result<OpenProblem> {
    let question = "Doubling gives twice the cells for two more checks, and the conclusion hopes \
        for higher rates. How fast can the length grow?";
    let length = |method: &str| -> Result<usize> {
        Ok(facts_at(&format!("double?q=7&checks=6&method={method}"))?.code.length())
    };
    let known = format!(
        "for a prime q from 5, Berlekamp’s negacyclic codes (“Algebraic Coding Theory”) have about \
         q times the cells for two more checks. With six checks over ℤ₇, doubling gives {} cells \
         and his code {}, while counting allows {}. For other q, the longest codes here come from \
         a search.",
        length("doubled")?,
        length("negacyclic")?,
        counting_bound(7, 6)
    );
    Ok(OpenProblem::new("Higher rates", question, &known)
        .link("Compare the lengths", "double?q=7&method=negacyclic&tab=compare")
        .link("Search over ℤ₈", "double?q=8&checks=4&method=search"))
}
