//! Tables I to VIII, beside their printed values.

use num_bigint::BigUint;

use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{Design, Enumerator, Kind, bounds};
use crate::error::{Error, Result};
use crate::explore::paper::{Section, yes_or_no};
use crate::text::joined;

/// A line for each printed column: its name here, and its entries.
const PRINTED: &str = include_str!("printed.txt");

fn printed(name: &str) -> impl Iterator<Item = &'static str> + use<> {
    PRINTED
        .lines()
        .find_map(|line| line.strip_prefix(name)?.strip_prefix(' '))
        .into_iter()
        .flat_map(|entries| entries.split(' '))
}

pub fn enumerator(kind: Kind) -> Result<Enumerator> {
    let code = Design::new(kind, kind.length().unwrap_or(8), 0, 1).quaternary()?;
    Ok(code.ok_or_else(|| Error::input("That code is not from Construction A."))?.enumerator())
}

/// A heading, the name of its printed column if it has one, and its entry in each row.
type Column<'a> = (&'a str, &'a str, &'a dyn Fn(u32) -> BigUint);

fn table(title: &str, text: &str, rows: impl Iterator<Item = u32>, columns: &[Column]) -> Section {
    let mut section = Section::new(title, text);
    section.table.push(columns.iter().map(|&(heading, ..)| heading.into()).collect());
    for (at, key) in rows.enumerate() {
        let row = columns
            .iter()
            .map(|(_, name, entry)| {
                section.entry(entry(key).to_string(), printed(name).nth(at).map(String::from))
            })
            .collect();
        section.table.push(row);
    }
    section
}

const SAME: &str = "The paper’s half for r = 2 has the same counts at";

pub fn all() -> Result<Vec<Section>> {
    let [h8, k8, d16, bw16, leech] =
        [Kind::Hamming, Kind::Klemm, Kind::D16, Kind::BarnesWall, Kind::Leech].map(enumerator);
    let (h8, k8, d16, bw16, leech) = (h8?, k8?, d16?, bw16?, leech?);
    let with_hat = |name: &str, lattice: &str, code: &Enumerator, step: u32| {
        let columns: [Column; 3] = [
            ("N", "", &BigUint::from),
            ("ν", name, &|bits| code.count(bits, 1, false)),
            ("Hat", &format!("{name}-hat"), &|bits| code.count(bits, 1, true)),
        ];
        table(
            &format!("Table {name}"),
            &format!("Words of N bits from {lattice}, with r = 1. {SAME} N + 8."),
            (0..15).map(|row| 8 + step * row),
            &columns,
        )
    };
    let third: [Column; 4] = [
        ("N\u{a0}−\u{a0}n", "", &BigUint::from),
        ("D₁₆⁺", "III-d16", &|spare| d16.count(16 + spare, 1, false)),
        ("Barnes–Wall", "", &|spare| bw16.count(16 + spare, 1, false)),
        ("Leech", "III-leech", &|spare| leech.count(24 + spare, 1, false)),
    ];
    let tree = |bits: u32| Tree(Design::new(Kind::Klemm, 8, bits, 1));
    let naive = |bits: u32, level: u32| BigUint::from((bits - 6) / 2).pow(level - 1) * (bits - 7);
    let fifth: [Column; 3] = [
        ("Level", "", &BigUint::from),
        ("Nodes", "V", &|level| tree(12).nodes(level)),
        ("Naive bound", "V-bound", &|level| naive(12, level)),
    ];
    let sixth: [Column; 4] = [
        ("N", "", &BigUint::from),
        ("Level 7", "VI-7", &|bits| tree(bits).nodes(7)),
        ("Level 6", "VI-6", &|bits| tree(bits).nodes(6)),
        ("Its bound", "VI-bound", &|bits| naive(bits, 6)),
    ];
    Ok(vec![
        with_hat("I", "the Hamming code", &h8, 2).link("Open H₈", "deletion?code=h8&min_run=1&bits=12"),
        with_hat("II", "the Klemm code", &k8, 4)
            .link("Open K₈ with a hat", "deletion?code=k8&hat=yes&bits=60"),
        table(
            "Table III",
            &format!("With r = 1. {SAME} N + n. The true Barnes–Wall lattice is not in it."),
            (0..15).map(|row| 4 * row),
            &third,
        )
        .link("Open the Leech code", "deletion?code=leech&bits=64"),
        codewords(),
        table("Table V", "Nodes of the tree search for K₈, with N = 12 and r = 1.", 2..=7, &fifth)
            .link("Open the tree", "deletion?code=k8&min_run=1&bits=12"),
        table("Table VI", "The same for longer words.", (8..=64).step_by(4), &sixth),
        bounded("VII", 8, &k8, 24),
        bounded("VIII", 16, &d16, 36),
    ])
}

fn codewords() -> Section {
    let mut words = Vec::new();
    Tree(Design::new(Kind::Klemm, 8, 12, 1))
        .walk(&mut Vec::new(), &mut |node| words.extend((node.len() == 8).then(|| joined(node, ""))));
    let text = format!(
        "The words of K₈ with N = 12 and r = 1, from the repaired tree search, a digit for each run: {}.",
        words.join(", ")
    );
    Section::new("Table IV", &text).check("Codewords", "36", words.len().to_string()).check(
        "Has the rows that the scan kept",
        "yes",
        yes_or_no(printed("IV").all(|row| words.iter().any(|word| word == row))),
    )
}

fn bounded(name: &str, n: u32, code: &Enumerator, first: u32) -> Section {
    let columns: [Column; 6] = [
        ("N", "", &BigUint::from),
        ("Gilbert, I", &format!("{name}-I"), &|bits| bounds::gilbert(n, bits - 2 * n, 4)),
        ("ν", &format!("{name}-nu"), &|bits| code.count(bits, 2, false)),
        ("S, no bound", &format!("{name}-S"), &|bits| bounds::printed_upper(n, bits - 2 * n, 4)),
        ("Checksum code", "", &|bits| {
            Design::new(Kind::Checksum, n, bits, 2).size_by_formula().unwrap_or_default()
        }),
        ("Repaired bound", "", &|bits| bounds::upper(n, bits - 2 * n, 4)),
    ];
    let text = format!(
        "With {n} runs and r = 2; those for r = 3 and 4 are the same, shifted. The checksum code beats S in every row. It and the repaired bound are not in the paper."
    );
    table(&format!("Table {name}"), &text, (first..=2 * n + 64).step_by(4), &columns)
}
