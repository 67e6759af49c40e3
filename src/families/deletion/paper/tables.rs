//! Tables I to VIII, beside their printed values.

use num_bigint::BigUint;

use crate::codes::deletion::tree::Tree;
use crate::codes::deletion::{DeletionParams, Enumerator, Kind, bounds};
use crate::error::Result;
use crate::text::joined;
use crate::view::paper::{Entry, Section, found};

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
    let code = DeletionParams::new(kind, kind.length().unwrap_or(8), 0, 1).quaternary()?;
    Ok(found(code, "a code modulo 4")?.enumerator())
}

struct Column<'a> {
    heading: &'a str,
    /// The name of its line in [`PRINTED`], if the paper has it.
    printed: Option<&'a str>,
    /// Computes the column's entry from the row's first number.
    entry: &'a dyn Fn(u32) -> BigUint,
}

impl<'a> Column<'a> {
    fn new(heading: &'a str, entry: &'a dyn Fn(u32) -> BigUint) -> Self {
        Self { heading, printed: None, entry }
    }

    fn printed_as(self, name: &'a str) -> Self {
        Self { printed: Some(name), ..self }
    }
}

fn table(name: &str, text: &str, keys: impl Iterator<Item = u32>, columns: &[Column]) -> Section {
    let headings: Vec<&str> = columns.iter().map(|column| column.heading).collect();
    let mut section = Section::new(&format!("Table {name}"), text).headings(&headings);
    for (row, key) in keys.enumerate() {
        let entry = |column: &Column| -> Entry {
            let in_print = column.printed.and_then(|name| printed(name).nth(row));
            Entry::new((column.entry)(key)).beside(in_print)
        };
        section.table.push(columns.iter().map(entry).collect());
    }
    section
}

const SAME: &str = "The paper’s half for r = 2 has the same counts at";

const HAMMING: &str = "These sets correct nothing: the lattice has Manhattan distance 2, and any \
    two words of equal length are already that far apart.";

pub fn all() -> Result<Vec<Section>> {
    let k8 = enumerator(Kind::Klemm)?;
    let d16 = enumerator(Kind::D16)?;
    let mut first = with_hat("I", "the Hamming code", &enumerator(Kind::Hamming)?, 2);
    first.text = format!("{} {HAMMING}", first.text);
    Ok(vec![
        first.link("Open H₈", "deletion?code=h8&min_run=1&bits=12"),
        with_hat("II", "the Klemm code", &k8, 4)
            .link("Open K₈ with a hat", "deletion?code=k8&hat=yes&bits=60"),
        table_iii(&d16)?,
        table_iv(),
        table_v(),
        table_vi(),
        bounded("VII", 8, &k8, 24),
        bounded("VIII", 16, &d16, 36),
    ])
}

/// Tables I and II, whose lengths go up by `step`.
fn with_hat(name: &str, origin: &str, code: &Enumerator, step: u32) -> Section {
    let text = format!("Words of N bits from {origin}, with r = 1. {SAME} N + 8.");
    let hat_name = format!("{name}-hat");
    let plain = |bits: u32| code.count(bits, 1, false);
    let hat = |bits: u32| code.count(bits, 1, true);
    let columns = [
        Column::new("N", &BigUint::from),
        Column::new("ν", &plain).printed_as(name),
        Column::new("Hat", &hat).printed_as(&hat_name),
    ];
    table(name, &text, (0..15).map(|row| 8 + step * row), &columns)
}

fn table_iii(d16: &Enumerator) -> Result<Section> {
    let text = format!("With r = 1. {SAME} N + n. The true Barnes–Wall lattice is not in it.");
    let barnes_wall = enumerator(Kind::BarnesWall)?;
    let leech = enumerator(Kind::Leech)?;
    let of_d16 = |spare: u32| d16.count(16 + spare, 1, false);
    let of_barnes_wall = |spare: u32| barnes_wall.count(16 + spare, 1, false);
    let of_leech = |spare: u32| leech.count(24 + spare, 1, false);
    let columns = [
        Column::new("N\u{a0}−\u{a0}n", &BigUint::from),
        Column::new("D₁₆⁺", &of_d16).printed_as("III-d16"),
        Column::new("Barnes–Wall", &of_barnes_wall),
        Column::new("Leech", &of_leech).printed_as("III-leech"),
    ];
    Ok(table("III", &text, (0..15).map(|row| 4 * row), &columns)
        .link("Open the Leech code", "deletion?code=leech&bits=64"))
}

fn tree(bits: u32) -> Tree {
    Tree(DeletionParams::new(Kind::Klemm, 8, bits, 1))
}

/// The paper's bound on the nodes of a level.
fn naive_bound(bits: u32, level: u32) -> BigUint {
    BigUint::from((bits - 6) / 2).pow(level - 1) * (bits - 7)
}

fn table_iv() -> Section {
    let mut words = Vec::new();
    tree(12).walk(&mut Vec::new(), &mut |node| {
        if node.len() == 8 {
            words.push(joined(node, ""));
        }
    });
    let text = format!(
        "The words of K₈ with N = 12 and r = 1, from the repaired tree search, a digit for each \
         run: {}.",
        words.join(", ")
    );
    let has_all = printed("IV").all(|row| words.iter().any(|word| word == row));
    let section = Section::new("Table IV", &text).check("Codewords", 36, words.len());
    section.check("Has the rows that the scan kept", true, has_all)
}

fn table_v() -> Section {
    let nodes = |level: u32| tree(12).nodes(level);
    let bound = |level: u32| naive_bound(12, level);
    let columns = [
        Column::new("Level", &BigUint::from),
        Column::new("Nodes", &nodes).printed_as("V"),
        Column::new("Naive bound", &bound).printed_as("V-bound"),
    ];
    table("V", "Nodes of the tree search for K₈, with N = 12 and r = 1.", 2..=7, &columns)
        .link("Open the tree", "deletion?code=k8&min_run=1&bits=12")
}

fn table_vi() -> Section {
    let columns = [
        Column::new("N", &BigUint::from),
        Column::new("Level 7", &|bits| tree(bits).nodes(7)).printed_as("VI-7"),
        Column::new("Level 6", &|bits| tree(bits).nodes(6)).printed_as("VI-6"),
        Column::new("Its bound", &|bits| naive_bound(bits, 6)).printed_as("VI-bound"),
    ];
    table("VI", "The same for longer words.", (8..=64).step_by(4), &columns)
}

/// Tables VII and VIII, for words of `n` runs and from `first` bits.
fn bounded(name: &str, n: u32, code: &Enumerator, first: u32) -> Section {
    let lengths = (first..=2 * n + 64).step_by(4);
    let gilbert = |bits: u32| bounds::gilbert(n, bits - 2 * n, 4);
    let size = |bits: u32| code.count(bits, 2, false);
    let printed_upper = |bits: u32| bounds::printed_upper(n, bits - 2 * n, 4);
    let checksum = |bits: u32| {
        DeletionParams::new(Kind::Checksum, n, bits, 2).size_by_formula().unwrap_or_default()
    };
    let upper = |bits: u32| bounds::upper(n, bits - 2 * n, 4);
    let [i, nu, s] = ["I", "nu", "S"].map(|column| format!("{name}-{column}"));
    let columns = [
        Column::new("N", &BigUint::from),
        Column::new("Gilbert, I", &gilbert).printed_as(&i),
        Column::new("ν", &size).printed_as(&nu),
        Column::new("S, no bound", &printed_upper).printed_as(&s),
        Column::new("Checksum code", &checksum),
        Column::new("Repaired bound", &upper),
    ];
    let text = format!(
        "With {n} runs and r = 2; those for r = 3 and 4 are the same, shifted. The checksum code \
         beats S in {} of the {} rows. It and the repaired bound are not in the paper.",
        lengths.clone().filter(|&bits| checksum(bits) > printed_upper(bits)).count(),
        lengths.clone().count()
    );
    table(name, &text, lengths, &columns)
}
