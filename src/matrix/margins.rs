//! The first line and the first column of a table of numbers, which may not belong to its matrix.

use super::error::fault;
use super::loose::Table;
use super::printed::CATALOGUE;
use super::request::Inquiry;
use super::rows::{Entry, Row, common_width, transposed};
use super::sparse::{Banner, alist};
use super::values::{digits_of, with_digits_apart};
use crate::error::Result;
use crate::text::{is_digits, quoted};

const AS_A_ROW: (&str, &str) = ("row", "It is a row");

/// The matrix in a table that has at least one row. `text` is all that was given.
pub fn matrix_of(table: &Table, text: &str, inquiry: &Inquiry) -> Result<Vec<Row>> {
    if let Some(rows) = saved_by_octave(&table.rows, text)? {
        return Ok(rows);
    }
    if text.trim_start().starts_with(CATALOGUE) {
        let (_, width, entries) = sized(&table.rows)?;
        return Ok(entries.chunks(width).map(Row::of).collect());
    }
    if table.is_exact {
        return Ok(table.rows.clone());
    }
    if let Some(rows) = alist(&table.rows, inquiry)? {
        return Ok(rows);
    }
    if let Some(rows) = under_size_line(table, inquiry)? {
        return Ok(rows);
    }
    let mut rows = with_digits_apart(table.rows.clone(), inquiry)?;
    let width = common_width(&rows)?;
    if width != table.rows[0].entries.len() || inquiry.is_basis() && rows.len() == width {
        return Ok(rows);
    }
    if width == 1 && rows.len() > 1 && !inquiry.is_basis() && !inquiry.request.by_columns {
        // Julia prints a vector downwards, and says so. np.savetxt does not say so.
        let cause = "this one column may be a single check that was saved downwards";
        let is_row = text.contains("-element ") || inquiry.is_transposed(rows[0].line, cause)?;
        return if is_row { transposed(&rows) } else { Ok(rows) };
    }
    if let Some(matrix) = as_triplets(&rows, inquiry)? {
        return Ok(matrix);
    }
    if has_header(&rows, table, inquiry)? {
        rows.remove(0);
    }
    if has_labels(&rows, table, inquiry)? {
        for row in &mut rows {
            row.entries.remove(0);
        }
    }
    Ok(rows)
}

/// Octave's `save` says in comments how it lists a matrix. Some kinds go column by column.
fn saved_by_octave(rows: &[Row], text: &str) -> Result<Option<Vec<Row>>> {
    let Some((before, rest)) = text.split_once("# type: ") else { return Ok(None) };
    let kind = rest.lines().next().unwrap_or_default().trim();
    if ["sparse", "diagonal", "permutation", "range"].iter().any(|word| kind.contains(word)) {
        let cause = format!("Octave lists only part of a {}: save full(…) of it", quoted(kind));
        return Err(fault(1 + before.matches('\n').count(), &cause));
    }
    if !text.contains("# ndims: ") {
        return Ok(text.contains("# columns: ").then(|| rows.to_vec()));
    }
    let (height, _, entries) = sized(rows)?;
    transposed(&entries.chunks(height).map(Row::of).collect::<Vec<Row>>()).map(Some)
}

/// The height, the width and all the entries, where the first line is known to give the size.
fn sized(rows: &[Row]) -> Result<(usize, usize, Vec<Entry>)> {
    let entries: Vec<Entry> = rows[1..].iter().flat_map(|row| row.entries.clone()).collect();
    match rows[0].counts().as_deref() {
        Some(&[height, width])
            if !entries.is_empty() && height.checked_mul(width) == Some(entries.len()) =>
        {
            Ok((height, width, entries))
        }
        _ => Err(fault(rows[0].line, "these sizes do not fit the entries that follow")),
    }
}

/// The rows under a first line that gives their number and their length, as in 4ti2's files.
fn under_size_line(table: &Table, inquiry: &Inquiry) -> Result<Option<Vec<Row>>> {
    let first = &table.rows[0];
    let body = &table.rows[1..];
    let (height, width) = match first.counts().as_deref() {
        Some(&[side @ (2..)]) if body.iter().all(|row| row.entries.len() > 1) => (side, side),
        Some(&[height @ (1..), width @ (1..)]) => (height, width),
        _ => return Ok(None),
    };
    let is_packed = |row: &Row| match &row.entries[..] {
        [Entry { text, .. }] => text.len() == width && is_digits(text),
        _ => false,
    };
    if body.len() == height && body.iter().all(is_packed) {
        return Ok(Some(body.iter().map(digits_of).collect()));
    }
    // A long row may take several lines, but each row starts one.
    let mut rows: Vec<Row> = Vec::new();
    for line in body {
        match rows.last_mut().filter(|row| row.entries.len() < width) {
            Some(row) => row.entries.extend_from_slice(&line.entries),
            None => rows.push(line.clone()),
        }
    }
    if rows.len() != height || common_width(&rows) != Ok(width) {
        return Ok(None);
    }
    let cause = "these two numbers may be the size of the matrix, or its first row";
    let is_size = common_width(&table.rows).is_err()
        || inquiry.could_use(height, width)
            && (height > 1 || !inquiry.is_basis())
            && inquiry.is_first(first.line, cause, [("size", "It is the size"), AS_A_ROW])?;
    Ok(is_size.then_some(rows))
}

/// MatrixMarket's list of places, without the banner that says so.
fn as_triplets(rows: &[Row], inquiry: &Inquiry) -> Result<Option<Vec<Row>>> {
    let matrix = if rows.len() > 3 { Banner::TRIPLETS.matrix(rows).ok() } else { None };
    let cause = "this may be the size of a sparse matrix whose entries follow, or a first row";
    let readings = [("sparse", "It is a sparse matrix"), AS_A_ROW];
    let is_sparse = matrix.is_some() && inquiry.is_first(rows[0].line, cause, readings)?;
    Ok(matrix.filter(|_| is_sparse))
}

/// The first of the entries, if they count up from it.
fn counts_from<'a>(mut entries: impl Iterator<Item = &'a Entry>) -> Option<usize> {
    let first = u16::try_from(entries.next()?.value().ok()?).ok()?;
    let is_counted = |(entry, count): (&Entry, i64)| entry.value() == Ok(count);
    entries.zip(i64::from(first) + 1..).all(is_counted).then_some(first.into())
}

/// Whether counting so far passes the modulus, as entries seldom do.
fn passes_modulus(last: usize, inquiry: &Inquiry) -> bool {
    inquiry.modulus().is_some_and(|modulus| last as i64 >= modulus)
}

/// pandas numbers its columns from 0, and people number those of a spreadsheet from 1.
fn has_header(rows: &[Row], table: &Table, inquiry: &Inquiry) -> Result<bool> {
    let width = rows[0].entries.len();
    let Some(first) = counts_from(rows[0].entries.iter()) else { return Ok(false) };
    let is_likely = first == 0
        || table.separator.is_some() && (first == 1 || inquiry.is_basis())
        || passes_modulus(first + width - 1, inquiry);
    let cause = "these numbers may be a header that counts the columns, or the first row";
    Ok(is_likely
        && width > 1
        && table.heading != width
        && inquiry.could_use(rows.len() - 1, width)
        && inquiry.is_first(rows[0].line, cause, [("header", "It is a header"), AS_A_ROW])?)
}

/// Many a check matrix has a first column of 0, 1 or of 1, 2, so two rows need more evidence.
fn has_labels(rows: &[Row], table: &Table, inquiry: &Inquiry) -> Result<bool> {
    let height = rows.len();
    let width = rows[0].entries.len();
    let Some(first) = counts_from(rows.iter().map(|row| &row.entries[0])) else { return Ok(false) };
    let is_likely = height > 2 && table.separator.is_some()
        || table.heading + 1 == width
        || passes_modulus(first + height - 1, inquiry)
        || !inquiry.could_use(height, width);
    let cause = "the first column may count the rows, or belong to the matrix";
    let readings = [("labels", "It counts the rows"), ("entries", "It belongs to the matrix")];
    Ok(is_likely
        && first <= 1
        && height > 1
        && !table.has_labels
        && !(inquiry.is_basis() && height == width)
        && inquiry.could_use(height, width - 1)
        && inquiry.is_first(rows[0].line, cause, readings)?)
}
