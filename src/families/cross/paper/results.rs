//! Tables I to V and the examples, beside their printed values.

use super::linked::facts_at;
use super::printed::{EXAMPLE_2, EXAMPLES, Example, TABLES, Table};
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Sizes, bounds, search};
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::error::Result;
use crate::lattice::{CheckMatrix, IntMatrix};
use crate::progress::Progress;
use crate::text::{point, subscript};
use crate::view::paper::{Entry, Section, Value};
use crate::view::written_rows;

pub fn link(Sizes { n, t, m }: Sizes) -> String {
    format!("cross?n={n}&t={t}&m={m}")
}

/// How many words these rows span modulo q.
pub fn span(rows: &[&[i64]], q: u32) -> Result<u64> {
    let columns: IntMatrix =
        (0..rows[0].len()).map(|cell| rows.iter().map(|row| row[cell]).collect()).collect();
    Ok(CheckMatrix::modulo(&columns, q)?.index())
}

pub fn all(progress: Progress) -> Result<Vec<Section>> {
    let mut sections: Vec<Section> = TABLES.iter().map(table).collect();
    sections.push(example_2());
    for examples in EXAMPLES.chunk_by(|a, b| a.number == b.number) {
        sections.push(example(examples)?);
    }
    sections.extend([example_21()?, largest(progress)?]);
    Ok(sections)
}

pub fn table(&Table { name, n, t, rows }: &Table) -> Section {
    let text = format!("Sphere-packing bounds on the size of a code with n = {n} and t = {t}.");
    let mut section = Section::new(&format!("Table {name}"), &text).headings(&[
        "q",
        "Lee",
        "Cross",
        "Linear Lee",
        "Linear cross",
    ]);
    for (m, printed) in (3..).zip(rows) {
        let sizes = Sizes { n, t, m };
        let metrics = [Metric::Lee, Metric::Cross];
        let general = metrics.map(|metric| bounds::general(sizes, metric));
        let linear = metrics.map(|metric| bounds::words(bounds::linear_bits(sizes, metric)));
        let mut row = vec![Entry::new(sizes.q())];
        for (computed, printed) in general.iter().chain(&linear).zip(printed) {
            row.push(Entry::new(computed).beside(Some(printed)));
        }
        section.table.push(row);
    }
    section
}

fn example_2() -> Section {
    let text = "Two codes over ℤ₈ with t = 2 that are not linear, beside the largest by \
        exhaustive search.";
    let mut section = Section::new("Example 2", text);
    for (metric, words) in EXAMPLE_2 {
        let name = if metric == Metric::Lee { "Lee" } else { "cross" };
        let rows: IntMatrix = words.iter().map(Vec::from).collect();
        let largest = search::largest_in_plane(8, 2, metric).to_string();
        let link = format!("cross?t=2&m=3&words={}", written_rows(words));
        section = section
            .check(&format!("The {name} code corrects"), true, metric.clash(&rows, 8, 2).is_none())
            .check(&format!("Largest {name} code"), words.len(), largest)
            .link(&format!("Open the {name} code"), &link);
    }
    section
}

/// One example, over each of its alphabets.
fn example(alphabets: &[Example]) -> Result<Section> {
    let Example { number, sizes: Sizes { n, t, .. }, .. } = alphabets[0];
    let text = format!("Corollary {} with t = {t}.", if n == 2 { 9 } else { 17 });
    let mut section = Section::new(&format!("Example {number}"), &text);
    for &Example { sizes, check_matrix, codewords, generator, .. } in alphabets {
        let code = CrossCode::constructed(sizes)?;
        let q = i64::from(sizes.q());
        let nearest_zero = |&entry: &i64| if 2 * entry > q { entry - q } else { entry };
        let rows = code.check.rows().iter().map(|row| row.iter().map(nearest_zero).collect());
        let computed = Value::Matrix(rows.collect());
        let ring = format!("ℤ{}", subscript(q));
        section = section
            .check(&format!("{ring}: check matrix"), Value::matrix(check_matrix), computed)
            .check("Codewords", codewords, bounds::words(code.bits()))
            .check("Spanned by the printed G", codewords, span(generator, sizes.q())?)
            .link(&format!("Open {ring}"), &link(sizes));
    }
    Ok(section)
}

fn example_21() -> Result<Section> {
    const LINK: &str = "cross?n=2&t=3&m=4&cell=12,6";
    let code_spec = facts_at(LINK)?.code()?;
    let mut word = [12, 6];
    let syndrome =
        code_spec.check_matrix().group().name_of(code_spec.check_matrix().syndrome(&word));
    code_spec.build()?.correct(&mut word, &mut Vec::new());
    Ok(Section::new("Example 21", "Algorithm 1 decodes the received word (12, 6).")
        .check("Syndrome", "(4, 8)", syndrome)
        .check("Codeword", "(12, 4)", point(&word))
        .link("Open that word", LINK))
}

fn largest(progress: Progress) -> Result<Section> {
    let text = "Not in the paper, which leaves this open: the largest linear codes, by exhaustive \
        search. A smaller construction is in brackets.";
    let mut section = Section::new("The largest linear codes", text)
        .headings(&["n, t", "q = 8", "q = 16", "q = 32"])
        .link("Open n = 3 over ℤ₁₆", "cross?n=3&t=2&m=4&method=optimal");
    for (n, t) in [2, 3, 4].into_iter().flat_map(|n| [(n, 2), (n, 3)]) {
        let mut row = vec![Entry::new(format!("{n}, {t}"))];
        for sizes in (3..=5).map(|m| Sizes { n, t, m }) {
            let best = bounds::words(search::largest_linear(sizes, progress)?.bits());
            let built = bounds::words(CrossCode::constructed(sizes)?.bits());
            let text = if best == built { best.to_string() } else { format!("{best} ({built})") };
            row.push(Entry::new(text));
        }
        section.table.push(row);
    }
    Ok(section)
}
