//! Tables I to V and the examples, beside their printed values.

use super::facts_at;
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Sizes, bounds, search};
use crate::error::Result;
use crate::explore::paper::{Section, matrix, yes_or_no};
use crate::explore::written_rows;
use crate::lattice::{CheckMatrix, Rows};
use crate::progress::Progress;
use crate::text::{joined, point, subscript};

/// As printed: a table's number, n and t, and for q = 8, 16 and 32 the bounds for Lee and cross codes, then for linear ones.
const TABLES: [(&str, usize, u32, [[u32; 4]; 3]); 5] = [
    ("I", 2, 2, [[4, 7, 4, 4], [19, 28, 16, 16], [78, 113, 64, 64]]),
    ("II", 2, 3, [[2, 4, 2, 4], [10, 19, 8, 16], [40, 79, 32, 64]]),
    ("III", 3, 2, [[20, 39, 16, 32], [163, 316, 128, 256], [1310, 2521, 1024, 2048]]),
    ("IV", 3, 3, [[8, 26, 8, 16], [65, 215, 64, 128], [520, 1724, 512, 1024]]),
    ("V", 4, 2, [[99, 240, 64, 128], [1598, 3855, 1024, 2048], [25572, 61680, 16384, 32768]]),
];

/// As printed: an example's number, n, t and m, its check matrix, its size, and its generator matrix.
type Example = (u32, Sizes, &'static str, u64, &'static [&'static [i64]]);

pub const EXAMPLES: [Example; 9] = [
    (11, Sizes { n: 2, t: 3, m: 3 }, "1 1\n0 2", 2, &[&[4, 4]]),
    (11, Sizes { n: 2, t: 3, m: 4 }, "2 2\n0 4", 8, &[&[4, 4], &[0, 8]]),
    (11, Sizes { n: 2, t: 3, m: 5 }, "4 4\n0 8", 32, &[&[4, 4], &[0, 8]]),
    (12, Sizes { n: 2, t: 7, m: 4 }, "1 1\n0 2", 2, &[&[8, 8]]),
    (12, Sizes { n: 2, t: 7, m: 5 }, "2 2\n0 4", 8, &[&[8, 8], &[0, 16]]),
    (18, Sizes { n: 3, t: 3, m: 4 }, "2 2 2\n0 4 -2", 64, &[&[2, 2, 4], &[1, 5, 2]]),
    (18, Sizes { n: 3, t: 3, m: 5 }, "4 4 4\n0 8 -4", 512, &[&[2, 2, 4], &[1, 5, 2]]),
    (19, Sizes { n: 3, t: 7, m: 4 }, "1 1 1\n0 2 -1", 16, &[&[7, 3, 6], &[1, 5, 10]]),
    (19, Sizes { n: 3, t: 7, m: 5 }, "2 2 2\n0 4 -2", 128, &[&[7, 3, 6], &[1, 5, 10]]),
];

pub const EXAMPLE_2: [(Metric, &[[i64; 2]]); 2] = [
    (Metric::Lee, &[[0, 0], [1, 4], [4, 2], [5, 6]]),
    (Metric::Cross, &[[1, 0], [4, 1], [6, 6], [0, 3], [3, 4]]),
];

pub fn link(Sizes { n, t, m }: Sizes) -> String {
    format!("cross?n={n}&t={t}&m={m}")
}

/// How many words these rows span modulo q.
pub fn span(rows: &[&[i64]], q: u32) -> Result<u64> {
    let columns: Rows = (0..rows[0].len()).map(|cell| rows.iter().map(|row| row[cell]).collect()).collect();
    Ok(CheckMatrix::modulo(&columns, q)?.index())
}

pub fn all(progress: Progress) -> Result<Vec<Section>> {
    let mut sections: Vec<Section> = TABLES.into_iter().map(table).collect();
    sections.push(example_2());
    for examples in EXAMPLES.chunk_by(|a, b| a.0 == b.0) {
        sections.push(example(examples)?);
    }
    sections.extend([example_21()?, largest(progress)?]);
    Ok(sections)
}

fn table((name, n, t, printed): (&str, usize, u32, [[u32; 4]; 3])) -> Section {
    let mut section = Section::new(
        &format!("Table {name}"),
        &format!("Sphere-packing bounds on the size of a code with n = {n} and t = {t}."),
    );
    section.table.push(["q", "Lee", "Cross", "Linear Lee", "Linear cross"].map(String::from).into());
    for (m, printed) in (3..).zip(printed) {
        let (sizes, metrics) = (Sizes { n, t, m }, [Metric::Lee, Metric::Cross]);
        let computed = [
            metrics.map(|metric| bounds::general(sizes, metric)),
            metrics.map(|metric| bounds::words(bounds::linear_bits(sizes, metric))),
        ]
        .concat();
        let mut row = vec![sizes.q().to_string()];
        row.extend(
            computed
                .into_iter()
                .zip(printed)
                .map(|(computed, printed)| section.entry(computed, Some(printed.into()))),
        );
        section.table.push(row);
    }
    section
}

fn example_2() -> Section {
    let section = Section::new(
        "Example 2",
        "Two codes over ℤ₈ with t = 2 that are not linear. Exhaustive search finds none larger.",
    );
    EXAMPLE_2.into_iter().fold(section, |section, (metric, words)| {
        let name = if metric == Metric::Lee { "Lee" } else { "cross" };
        let is_code = metric.clash(&words.iter().map(Vec::from).collect::<Rows>(), 8, 2).is_none();
        section
            .check(&format!("The {name} code corrects"), "yes", yes_or_no(is_code))
            .check(
                &format!("Largest {name} code"),
                &words.len().to_string(),
                search::largest_in_plane(8, 2, metric).to_string(),
            )
            .link(&format!("Open the {name} code"), &format!("cross?t=2&m=3&words={}", written_rows(words)))
    })
}

fn example(examples: &[Example]) -> Result<Section> {
    let (number, Sizes { n, t, .. }, ..) = examples[0];
    let mut section = Section::new(
        &format!("Example {number}"),
        &format!("Corollary {} with t = {t}.", if n == 2 { 9 } else { 17 }),
    );
    for &(_, sizes, check, size, generator) in examples {
        let (code, q) = (CrossCode::constructed(sizes)?, i64::from(sizes.q()));
        let signed: Rows = code
            .check
            .rows()
            .iter()
            .map(|row| row.iter().map(|&entry| if 2 * entry > q { entry - q } else { entry }).collect())
            .collect();
        let ring = format!("ℤ{}", subscript(q));
        section = section
            .check(&format!("{ring}: check matrix"), check, matrix(&signed))
            .check("Codewords", &size.to_string(), bounds::words(code.bits()).to_string())
            .check("Spanned by the printed G", &size.to_string(), span(generator, sizes.q())?.to_string())
            .link(&format!("Open {ring}"), &link(sizes));
    }
    Ok(section)
}

fn example_21() -> Result<Section> {
    const LINK: &str = "cross?n=2&t=3&m=4&cell=12,6";
    let (recipe, mut word) = (facts_at(LINK)?.code()?, [12, 6]);
    let syndrome = recipe.check_matrix().group().name_of(recipe.check_matrix().syndrome(&word));
    recipe.build()?.correct(&mut word, &mut Vec::new());
    Ok(Section::new("Example 21", "Algorithm 1 decodes the received word (12, 6).")
        .check("Syndrome", "(4, 8)", syndrome)
        .check("Codeword", "(12, 4)", point(&word))
        .link("Open that word", LINK))
}

fn largest(progress: Progress) -> Result<Section> {
    let text = "Not in the paper, which leaves this open: the largest linear codes, by exhaustive search. A smaller construction is in brackets.";
    let mut section = Section::new("The largest linear codes", text)
        .link("Open n = 3 over ℤ₁₆", "cross?n=3&t=2&m=4&method=optimal");
    section.table.push(["n, t", "q = 8", "q = 16", "q = 32"].map(String::from).into());
    for (n, t) in [2, 3, 4].into_iter().flat_map(|n| [(n, 2), (n, 3)]) {
        let mut row = vec![joined([n, t], ", ")];
        for sizes in (3..=5).map(|m| Sizes { n: n as usize, t, m }) {
            let [best, built] = [search::largest_linear(sizes, progress)?, CrossCode::constructed(sizes)?]
                .map(|code| bounds::words(code.bits()));
            row.push(if best == built { best.to_string() } else { format!("{best} ({built})") });
        }
        section.table.push(row);
    }
    Ok(section)
}
