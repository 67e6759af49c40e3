//! From numerals to integers. Whether `2.000` is two, and whether `0110` is one entry, depends on
//! the whole matrix.

use super::error::fault;
use super::request::Inquiry;
use super::rows::{Entry, Row, common_width};
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::text::{is_digits, may_be_thousands, quoted};

fn all_entries(rows: &[Row]) -> Vec<&Entry> {
    rows.iter().flat_map(|row| &row.entries).collect()
}

fn is_padded(entry: &Entry) -> bool {
    entry.text.len() > 1 && entry.text.starts_with('0') && is_digits(&entry.text)
}

/// `is_european` says that semicolons separate the entries, as they do where a point marks
/// thousands.
pub fn values(rows: &[Row], is_european: bool, inquiry: &Inquiry) -> Result<IntMatrix> {
    common_width(rows)?;
    let entries = all_entries(rows);
    if let Some(group) = entries.iter().find(|entry| is_padded(entry) && entry.text.len() == 3)
        && entries.iter().any(|entry| entry.text.len() < 3)
    {
        let text = quoted(&group.text);
        let cause = format!("{text} may be the end of a number in thousands: write plain numbers");
        return Err(fault(group.line, &cause));
    }
    let mut pointed = entries.iter().filter(|entry| entry.text.contains('.'));
    // A program that prints three decimals prints them for every entry.
    let is_uniform = entries.iter().all(|entry| entry.text.ends_with(".000")) && !is_european;
    let is_unclear = !is_uniform && pointed.clone().all(|entry| may_be_thousands(&entry.text));
    let in_thousands = match pointed.next().filter(|_| is_unclear) {
        Some(Entry { line, text }) => {
            let cause = format!("the mark in {} may be for decimals or thousands", quoted(text));
            let whole = format!("It is {}", text.replace('.', ""));
            let decimal = format!("It is {}", text.trim_end_matches('0').trim_end_matches('.'));
            inquiry.is_first(*line, &cause, [("thousands", &whole), ("decimal", &decimal)])?
        }
        None => false,
    };
    let value = |entry: &Entry| match in_thousands {
        true => Entry { line: entry.line, text: entry.text.replace('.', "") }.value(),
        false => entry.value(),
    };
    rows.iter().map(|row| row.entries.iter().map(value).collect()).collect()
}

/// Whether numbers in a program's brackets may yet be strings of digits.
pub fn may_be_digits(rows: &[Row], inquiry: &Inquiry) -> bool {
    inquiry.modulus() == Some(2) || all_entries(rows).into_iter().any(is_padded)
}

/// A row with each digit as an entry.
pub fn digits_of(row: &Row) -> Row {
    let digits = row.entries.iter().flat_map(|entry| entry.text.chars());
    let entries = digits.map(|digit| Entry { line: row.line, text: digit.into() });
    Row { line: row.line, entries: entries.collect() }
}

/// Cuts rows such as `11010` or `1000 011` into digits, if that is what they are.
pub fn with_digits_apart(rows: Vec<Row>, inquiry: &Inquiry) -> Result<Vec<Row>> {
    let entries = all_entries(&rows);
    let longest = entries.iter().map(|entry| entry.text.len()).max().unwrap_or(0);
    if longest < 2 || !entries.iter().all(|entry| is_digits(&entry.text)) {
        return Ok(rows);
    }
    let apart: Vec<Row> = rows.iter().map(digits_of).collect();
    let largest = entries.iter().flat_map(|entry| entry.text.bytes()).max().unwrap_or(b'0');
    let modulus = inquiry.modulus();
    let is_small = modulus.is_some_and(|q| q <= 10 && i64::from(largest - b'0') < q);
    let has_padding = entries.iter().any(|entry| is_padded(entry));
    if let [Row { line, entries: words }] = &rows[..]
        && is_small
        && (has_padding || modulus <= Some(3))
        && words.len() > 1
        && words.iter().all(|word| word.text.len() == longest)
    {
        let cause = "each string of digits here may be a row, or all may make up one row";
        let readings = [("rows", "Each is a row"), ("digits", "They are one row")];
        let row = |word: &Entry| digits_of(&Row::of(std::slice::from_ref(word)));
        let are_rows = inquiry.is_first(*line, cause, readings)?;
        return Ok(if are_rows { words.iter().map(row).collect() } else { apart });
    }
    let is_column = rows.iter().all(|row| row.entries.len() == 1);
    let is_even = common_width(&apart).is_ok();
    if is_small && (has_padding || is_column && (is_even || !inquiry.request.by_columns)) {
        return Ok(apart);
    }
    let is_too_long = match modulus {
        Some(modulus) => longest > modulus.to_string().len(),
        None => rows.len() > 1 || !inquiry.is_basis(),
    };
    let could_be_digits = is_even
        && inquiry.could_use(apart.len(), apart[0].entries.len())
        && (is_column && (has_padding || is_too_long) || is_small && modulus <= Some(3));
    let cause = "each digit here may be an entry, or the digits may make up numbers";
    let readings = [("digits", "Each digit is an entry"), ("numbers", "They are numbers")];
    let is_apart = could_be_digits && inquiry.is_first(rows[0].line, cause, readings)?;
    Ok(if is_apart { apart } else { rows })
}
