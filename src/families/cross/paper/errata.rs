//! Passages that fail as printed.

use super::algorithms::misreadings;
use super::linked::facts_at;
use super::printed::{EXAMPLES, Example, TABLES};
use super::results::{self, link, span};
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Origin, Sizes, bounds};
use crate::error::Result;
use crate::text::{joined, point, subscript};
use crate::view::paper::ErratumKind::{Argued, Computed, Scan};
use crate::view::paper::{Entry, Erratum, Section, found};
use crate::view::written_rows;

/// Words or a check matrix that the paper's conditions allow, and that are no code.
struct FalseCode {
    title: &'static str,
    fault: &'static str,
    link: &'static str,
    repair: &'static str,
}

const DISTANCE_TEST: FalseCode = FalseCode {
    title: "After Theorem 4: the distance test",
    fault: "A cross distance of 2t + 1 is said to be enough. Over ℤ₄ with t = 1, take two words at \
        infinite cross distance.",
    link: "cross?t=1&m=2&words=0,0;1,1",
    repair: "Words that differ in exactly two cells must differ by more than t in one of them.",
};

const FIRST_ROW: FalseCode = FalseCode {
    title: "Theorems 8 and 16: the first row",
    fault: "Entries need only avoid ± the top powers of 2. Over ℤ₁₆ with t = 4, the rows (6, 1) \
        and (0, 1) do.",
    link: "cross?t=4&m=4&parity_check=6,1;0,1",
    repair: "They must avoid every multiple of q/2ᵏ⁺¹, where 2ᵏ ≤ t < 2ᵏ⁺¹.",
};

const SECOND_ROW: FalseCode = FalseCode {
    title: "Theorem 8: the second row",
    fault: "Its conditions skip the moduli between q/2ᵏ and q. Over ℤ₃₂ with t = 4, two rows \
        (1, 14) meet them.",
    link: "cross?t=4&m=5&parity_check=1,14;1,14",
    repair: "No ax + by may be zero, for entries x and y and any errors a and b.",
};

const THEOREM_14: FalseCode = FalseCode {
    title: "Theorem 14 at t = 3",
    fault: "The theorem is claimed for t = 3, where its row over ℤ₁₆ is (−4, 1).",
    link: "cross?t=3&m=4&parity_check=-4,1",
    repair: "It holds for t = 2 only.",
};

/// A decoder that fails as printed, on the constructed code of these sizes.
struct FalseAlgorithm {
    title: &'static str,
    fault: &'static str,
    sizes: Sizes,
    repair: &'static str,
}

const NEGATIVE_ERRORS: FalseAlgorithm = FalseAlgorithm {
    title: "Algorithms 1 and 3: negative errors",
    fault: "The error is read as a positive quotient.",
    sizes: Sizes { n: 2, t: 3, m: 4 },
    repair: "The repair is to take the value nearest zero, and to fail if it is larger than t.",
};

const ALGORITHM_2: FalseAlgorithm = FalseAlgorithm {
    title: "Algorithm 2",
    fault: "It matches +3 where the matrix has −3, and has no case for a codeword.",
    sizes: Sizes { n: 2, t: 2, m: 4 },
    repair: "The repair is to change that sign and add that case.",
};

pub fn all() -> Result<Vec<Erratum>> {
    Ok(vec![
        Computed.of(DISTANCE_TEST.section()?),
        Computed.of(tables()),
        Computed.of(FIRST_ROW.section()?),
        Computed.of(SECOND_ROW.section()?),
        Computed.of(constant_row()?),
        Computed.of(gap()?),
        Computed.of(THEOREM_14.section()?),
        Computed.of(size()?),
        Computed.of(generators()?),
        Computed.of(NEGATIVE_ERRORS.section()?),
        Computed.of(ALGORITHM_2.section()?),
        Argued.of(range_of_t()),
        Scan.of(alphabet()),
    ])
}

impl FalseCode {
    fn section(&self) -> Result<Section> {
        let facts = facts_at(self.link)?;
        let text = format!("{} {} {}", self.fault, facts.verdict().sentence, self.repair);
        Ok(Section::new(self.title, &text)
            .check("Corrects", true, facts.collision.is_none())
            .link("Open the counterexample", self.link))
    }
}

impl FalseAlgorithm {
    fn section(&self) -> Result<Section> {
        let Self { title, fault, sizes, repair } = *self;
        let wrong = misreadings(&CrossCode::constructed(sizes)?)?;
        let example = wrong.iter().find_map(|one| Some((&one.received, one.output.as_ref()?)));
        let (received, output) = found(example, "a word that is decoded wrongly")?;
        let text = format!(
            "{fault} Over ℤ{} with t = {} it gets {} of the {} errors on the zero word wrong. \
             {repair}",
            subscript(sizes.q()),
            sizes.t,
            wrong.len(),
            bounds::volume(sizes, Metric::Cross),
        );
        let link = format!("{}&cell={}", link(sizes), written_rows([received]));
        Ok(Section::new(title, &text)
            .check(&format!("{} is decoded as", point(received)), "(0, 0)", point(output))
            .link("Open that word", &link))
    }
}

fn tables() -> Section {
    let text = "Three bounds are rounded up, and one is miscopied. Table V is headed n = 2, but \
        its numbers are for n = 4. Its two slips may come from the scan.";
    let mut section = Section::new("Tables II, III and V", text)
        .headings(&["Table", "q", "Bound"])
        .link("Open the bounds for n = 4", "cross?n=4&t=2&m=5");
    for table in &TABLES {
        for row in results::table(table).table {
            let q = &row[0];
            for entry in row.iter().filter(|entry| entry.misprint().is_some()) {
                section.table.push(vec![Entry::new(table.name), q.clone(), entry.clone()]);
            }
        }
    }
    section
}

fn constant_row() -> Result<Section> {
    let sizes = Sizes { n: 2, t: 2, m: 4 };
    let mut best = 0;
    for second in (0..256).map(|number| [number / 16, number % 16]) {
        let code = CrossCode::new(sizes, Origin::Given, &[[2, 2], second])?;
        if code.collision()?.is_none() {
            best = best.max(code.bits());
        }
    }
    let other = CrossCode::constructed(sizes)?.bits();
    let text = format!(
        "A constant first row is said to lose nothing. Over ℤ₁₆ with t = 2, the best second row \
         under (2, 2) gives {} codewords, and Theorem 14 gives {}.",
        bounds::words(best),
        bounds::words(other)
    );
    Ok(Section::new("Before Corollary 9: the first row", &text)
        .check("That row loses nothing", true, best >= other)
        .link("Open the counterexample", &link(sizes)))
}

fn gap() -> Result<Section> {
    let sizes = Sizes { n: 2, t: 2, m: 6 };
    let k = sizes.k();
    let bound = bounds::linear_bits(sizes, Metric::Cross);
    let factor = |code: CrossCode| bounds::words(bound - code.bits());
    let corollary_9 = factor(CrossCode::numbered(sizes)?);
    let text = "The linear bound is taken to be q²/2ᵏ⁺², which is twice too large. These values \
        are for ℤ₆₄ with t = 2. The factors do not shrink as q grows.";
    Ok(Section::new("Theorems 13 and 15: the distance from the bound", text)
        .check("Linear bound", bounds::words(2 * sizes.m - k - 2), bounds::words(bound))
        .check("Corollary 9 is below it by a factor", bounds::words(k + 1), corollary_9)
        .check("Theorem 14 is below it by a factor", 2, factor(CrossCode::constructed(sizes)?))
        .link("Open Theorem 14’s code", &link(sizes)))
}

fn size() -> Result<Section> {
    let sizes = Sizes { n: 2, t: 2, m: 5 };
    let size = bounds::words(CrossCode::constructed(sizes)?.bits());
    Ok(Section::new("Theorem 14: the size", "The size is q²/16 for every q from 16.")
        .check("Codewords over ℤ₃₂ with t = 2", 32, size)
        .link("Open the counterexample", &link(sizes)))
}

fn generators() -> Result<Section> {
    let text = "The check matrices and sizes are right, but these generators span too little.";
    let mut section = Section::new("Examples 18 and 19: the generator matrices", text).headings(&[
        "Example",
        "Spans",
        "Right rows",
    ]);
    for Example { number, sizes, codewords, generator, .. } in EXAMPLES {
        let spanned = span(generator, sizes.q())?;
        if spanned != codewords {
            let name = format!("{number}, ℤ{}", subscript(sizes.q()));
            let right = CrossCode::constructed(sizes)?.generator()?;
            section.table.push(vec![
                Entry::new(&name),
                Entry::new(spanned).beside(Some(codewords)),
                Entry::new(joined(right.iter().map(|row| point(row)), " ")),
            ]);
            section = section.link(&format!("Open {name}"), &link(sizes));
        }
    }
    Ok(section)
}

fn range_of_t() -> Section {
    let text = "They allow t = q/2, where a cross meets itself: Corollary 17’s matrix then has the \
        entry ½, and {000, 111} is a perfect code over ℤ₂. They hold for t < q/2.";
    Section::new("Corollary 17, Lemma 5 and Proposition 7: the range of t", text)
        .link("See it refused", "cross?n=3&t=4&m=3")
}

fn alphabet() -> Section {
    let text = "The scan has ℤ₃, which cannot hold the entries. It is most likely a misread ℤ₈.";
    Section::new("Example 2: the alphabet", text)
        .link("Open the code over ℤ₈", "cross?t=2&m=3&words=1,0;4,1;6,6;0,3;3,4")
}
