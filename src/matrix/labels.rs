//! Tables whose header shows that the first column holds labels, as those of R and pandas do: the
//! header has no name for that column. A wide table is printed in blocks, each under a header.

use std::ops::Range;

use super::error::fault;
use super::rows::{Cells, Row, entries, fields, first_line, has, has_only_numbers, is_empty};
use super::tokens::Item::{Number, Word};
use super::tokens::Token;
use crate::error::Result;

/// What programs and people call a column of labels.
const LABEL_NAMES: [&str; 7] = ["unnamed0", "index", "id", "row", "no", "name", "label"];
/// What programs print for an entry that is missing.
const MISSING: [&str; 9] =
    ["na", "nan", "inf", "infinity", "none", "null", "missing", "ref", "value"];

/// How far down a header is looked for.
const MOST_TITLES: usize = 100;

/// The letters and digits of a cell, in lower case.
pub fn name(cell: &[Token]) -> String {
    let text = |item| match item {
        &Word(text) => text,
        Number(text) => text.as_str(),
        _ => "",
    };
    fields(cell).map(text).collect::<String>().to_lowercase()
}

pub fn is_missing(cell: &[Token]) -> bool {
    MISSING.contains(&name(cell).as_str())
}

/// Whether these cells are words that tell the rows apart.
pub fn are_names(labels: &[&[Token]]) -> bool {
    let is_name = |cell: &&[Token]| !is_empty(cell) && !has_only_numbers(cell) && !is_missing(cell);
    labels.iter().all(is_name) && labels.windows(2).all(|pair| name(pair[0]) != name(pair[1]))
}

/// The stem and the first number of names such as V1, V2, V3, or of plain 0, 1, 2.
fn series(cells: &[&[Token]]) -> Option<(String, u32)> {
    let first = name(cells.first()?);
    let stem = first.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let start: u32 = first[stem.len()..].parse().ok()?;
    let is_next = |(cell, number): (&&[Token], u64)| {
        name(cell) == format!("{stem}{number}") && !has(cell, '-')
    };
    cells.iter().zip(u64::from(start)..).all(is_next).then(|| (stem.into(), start))
}

fn starts_series(cells: &[&[Token]]) -> bool {
    series(cells).is_some_and(|(_, start)| start <= 1)
}

/// Whether the first cell of a header stands over labels: it is empty, or unlike the other names.
fn has_corner(header: &[&[Token]]) -> bool {
    let is_outside_series =
        starts_series(&header[1..]) && series(header).is_none() && are_names(&header[..1]);
    is_empty(header[0]) || is_outside_series || LABEL_NAMES.contains(&name(header[0]).as_str())
}

struct Lines<'a> {
    cells: Vec<Cells<'a>>,
    tokens: &'a [&'a [Token<'a>]],
    /// The plain text, to see how its lines are aligned.
    text: &'a [&'a str],
}

impl<'a> Lines<'a> {
    /// The first cells of the lines from here on that have as many cells as this one.
    fn labels(&self, at: usize) -> Vec<&'a [Token<'a>]> {
        let count = self.cells[at].cells.len();
        let alike = self.cells[at..].iter().take_while(|line| line.cells.len() == count);
        alike.map(|line| line.cells[0]).collect()
    }

    fn text(&self, at: usize) -> &str {
        self.text
            .get(first_line(self.tokens[at]).wrapping_sub(1))
            .map_or("", |text| text.trim_end())
    }

    /// The number of columns that this line names, if it is a header over labelled rows.
    fn header(&self, at: usize, is_first: bool) -> Option<usize> {
        let Cells { separator, cells: header } = &self.cells[at];
        let row = &self.cells.get(at + 1)?.cells;
        let is_short = header.len() + 1 == row.len();
        let names = if is_short { &header[..] } else { header.get(1..)? };
        let is_numeric = names.iter().all(|cell| has_only_numbers(cell));
        let fits = names.len() + 1 == row.len()
            && row[1..].iter().any(|cell| has_only_numbers(cell))
            && (*separator == self.cells[at + 1].separator || names.len() == 1)
            && !is_empty(row[0])
            && if is_numeric { series(names).is_some() } else { are_names(names) };
        if !fits || is_numeric && is_first && !starts_series(names) {
            return None;
        }
        let is_label_column =
            if is_short { self.is_short_header(at, is_numeric) } else { has_corner(header) };
        if !is_label_column && !is_short {
            return None;
        }
        let labels = self.labels(at + 1);
        // A table that has been sorted or filtered keeps its old row numbers.
        let takes_any = !is_numeric && (is_empty(header[0]) || is_short && series(names).is_some());
        let is_counted = starts_series(&labels) || takes_any || !is_first;
        let is_header = (is_label_column || !is_first) && is_counted || are_names(&labels);
        is_header.then_some(names.len())
    }

    /// Whether a line with one cell fewer than the next looks like a header, and not like a title.
    fn is_short_header(&self, at: usize, is_numeric: bool) -> bool {
        let names = &self.cells[at].cells;
        let is_indented = self.text(at).starts_with(' ');
        let is_aligned = self.text(at).chars().count() == self.text(at + 1).chars().count();
        let are_letters = names.iter().all(|cell| name(cell).len() == 1);
        let are_quoted = names.iter().all(|cell| has(cell, '"'));
        let is_series = series(names).is_some() && (is_indented || !is_numeric);
        match names[..] {
            [only] => is_series && matches!(name(only).as_str(), "0" | "v1"),
            _ => is_series || are_quoted || is_indented && (is_aligned || are_letters),
        }
    }

    /// Whether a line is meant as a row of so many entries after a label, even if it is broken.
    fn is_row(&self, at: usize, width: usize) -> bool {
        let Cells { separator, cells } = &self.cells[at];
        let numbers = cells.iter().skip(1).filter(|cell| has_only_numbers(cell)).count();
        let is_full = cells.len() == width + 1;
        is_full && (numbers > 0 || separator.is_some()) || 2 * numbers >= cells.len().max(1)
    }
}

/// The rows without their labels, and the lines that they and their headers take.
pub fn labelled<'a>(
    tokens: &'a [&'a [Token<'a>]],
    text: &'a [&'a str],
) -> Result<Option<(Vec<Row>, Range<usize>)>> {
    let lines = Lines { cells: tokens.iter().map(|line| Cells::of(line)).collect(), tokens, text };
    // No header stands under a row of numbers.
    let first_row = tokens.iter().position(|line| has_only_numbers(line));
    let headers = 0..first_row.map_or(tokens.len(), |row| row + 1).min(MOST_TITLES);
    let Some(start) = headers.into_iter().find(|&at| lines.header(at, true).is_some()) else {
        return Ok(None);
    };
    let mut rows: Vec<Row> = Vec::new();
    let mut labels: Vec<String> = Vec::new();
    let mut at = start;
    while at < tokens.len()
        && let Some(width) = lines.header(at, at == start)
    {
        let header = at;
        at += 1;
        while at < tokens.len()
            && lines.is_row(at, width)
            && (lines.cells[at].cells.len() > width || lines.header(at, false).is_none())
        {
            let cells = &lines.cells[at].cells;
            let row = Row { line: first_line(tokens[at]), entries: entries(&cells[1..], true)? };
            let place = at - header - 1;
            if row.entries.len() != width {
                let cause = format!("this row does not have the {width} entries of its header");
                return Err(fault(row.line, &cause));
            } else if header == start {
                labels.push(name(cells[0]));
                rows.push(row);
            } else if labels.get(place) == Some(&name(cells[0])) && !repeats(&lines, header, start)
            {
                rows[place].entries.extend(row.entries);
            } else {
                return Err(fault(row.line, "this row does not continue the table above"));
            }
            at += 1;
        }
    }
    Ok(Some((rows, start..at)))
}

/// Whether a later header starts as the first does, and so belongs to another table.
fn repeats(lines: &Lines, later: usize, first: usize) -> bool {
    name(lines.cells[later].cells[0]) == name(lines.cells[first].cells[0])
}
