//! Matrices written with no brackets, as lines of numbers between titles and footers.

use super::error::fault;
use super::labels::{are_names, is_missing, labelled};
use super::rows::{
    Cells, Row, bare, common_width, entries, fields, first_line, has, has_only_numbers, stray,
};
use super::tokens::Item::{self, Mark, Number, Word};
use super::tokens::Token;
use crate::error::Result;

/// Rows of numbers, and what the text shows about their first line and column.
#[derive(Default)]
pub struct Table {
    pub rows: Vec<Row>,
    pub separator: Option<char>,
    /// How many cells the line above the rows has.
    pub heading: usize,
    /// Whether a label has been taken off each row.
    pub has_labels: bool,
    /// Whether headers have shown that the rows are the matrix, and no more.
    pub is_exact: bool,
}

/// The table in some lines of `text`. With `is_strict`, a title that looks like a broken row is
/// refused.
pub fn table(lines: &[&[Token]], text: &[&str], is_strict: bool) -> Result<Table> {
    let lines: Vec<&[Token]> = (lines.iter().copied())
        .filter(|line| fields(line).next().is_some() || has(line, '…') || has(line, '?'))
        .collect();
    if lines.iter().any(|line| column_range(line).is_some()) {
        return Ok(Table { rows: in_blocks(&lines)?, is_exact: true, ..Table::default() });
    }
    let Some((rows, taken)) = labelled(&lines, text)? else { return plain(&lines, is_strict) };
    for others in [&lines[..taken.start], &lines[taken.end..]] {
        only_titles(others, is_strict)?;
    }
    Ok(Table { rows, is_exact: true, ..Table::default() })
}

fn only_titles(lines: &[&[Token]], is_strict: bool) -> Result<()> {
    match plain(lines, is_strict)?.rows.first() {
        Some(row) => Err(fault(row.line, "these numbers are not part of the table")),
        None => Ok(()),
    }
}

/// The first and last column under a heading of MATLAB or Octave, such as "Columns 1 through 13".
fn column_range(line: &[Token]) -> Option<(usize, usize)> {
    let (first, last) = match fields(line).take(5).collect::<Vec<&Item>>()[..] {
        [Word("Column"), Number(only)] => (only, only),
        [Word("Columns"), Number(first), Word("through" | "and" | "to"), Number(last)] => {
            (first, last)
        }
        _ => return None,
    };
    first.parse().ok().zip(last.parse().ok())
}

/// Puts side by side the blocks of columns in which a wide matrix is printed.
fn in_blocks(lines: &[&[Token]]) -> Result<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for block in lines.chunk_by(|_, next| column_range(next).is_none()) {
        let Some((first, last)) = column_range(block[0]) else {
            only_titles(block, true)?;
            continue;
        };
        let part = plain(&block[1..], true)?.rows;
        let known = common_width(&rows)?;
        let follows = first == known + 1 && (rows.is_empty() || rows.len() == part.len());
        if !follows || part.is_empty() || last != known + common_width(&part)? {
            let cause = "this block of columns does not fit its heading, or the blocks above it";
            return Err(fault(first_line(block[0]), cause));
        }
        if rows.is_empty() {
            rows = part;
        } else {
            for (row, more) in rows.iter_mut().zip(part) {
                row.entries.extend(more.entries);
            }
        }
    }
    Ok(rows)
}

/// The label of a line, and the numbers after it. A label is words, or a number that is quoted or
/// has a colon after it.
fn split_label<'a>(line: &'a [Token<'a>]) -> Option<(&'a [Token<'a>], &'a [Token<'a>])> {
    let table = Cells::of(line);
    let first = *table.cells.get(table.indent())?;
    let end = match line.iter().position(|token| matches!(token.item, Mark(':' | '='))) {
        Some(mark) => mark + 1,
        None => 1 + line.iter().position(|token| std::ptr::eq(token, &first[first.len() - 1]))?,
    };
    let (label, rest) = line.split_at(end);
    let is_label =
        !has_only_numbers(label) || has(label, ':') || has(label, '"') && !has(rest, '"');
    (is_label && has_only_numbers(rest) && fields(rest).count() > 1).then_some((label, rest))
}

/// Whether a line with words in it is more likely a row with a bad entry than a title.
fn is_broken_row(line: &[Token], model: &Cells, is_footer: bool) -> bool {
    let width = model.cells.len() - model.indent();
    let numbers = fields(line).filter(|item| matches!(item, Number(_))).count();
    let words = fields(line).count() - numbers;
    let Cells { separator, cells } = Cells::of(line);
    let is_entry = |cell: &&[Token]| {
        is_missing(cell) || separator.is_some() && (is_footer || has_only_numbers(cell))
    };
    numbers > words
        || numbers == words && numbers + words == width && separator == model.separator
        || cells.len() == width && cells.iter().any(is_entry)
}

/// Rows with no headers between them. If every row starts with a label, those are dropped.
fn plain(lines: &[&[Token]], is_strict: bool) -> Result<Table> {
    let split: Vec<_> = lines.iter().map(|line| split_label(line)).collect();
    let labels: Vec<&[Token]> = split.iter().flatten().map(|(label, _)| *label).collect();
    let is_bare = |at: usize| has_only_numbers(lines[at]) && split[at].is_none();
    let has_labels = is_strict
        && labels.len() > 1
        && !(0..lines.len()).any(is_bare)
        && (are_names(&labels) || labels.iter().all(|label| has_only_numbers(label)));
    let numbers_of = |at: usize| match split[at] {
        Some((_, numbers)) if has_labels => Some(numbers),
        _ => Some(lines[at]).filter(|line| has_only_numbers(line)),
    };
    let places: Vec<usize> = (0..lines.len()).filter(|&at| numbers_of(at).is_some()).collect();
    let inside = places.first().map_or(0..0, |&first| first..places[places.len() - 1] + 1);
    let top = places.first().and_then(|&first| numbers_of(first)).unwrap_or_default();
    let model = Cells::of(top);
    let width = model.cells.len() - model.indent();
    let mut rows = Vec::new();
    for (at, line) in lines.iter().enumerate() {
        if let Some(numbers) = numbers_of(at) {
            let own = Cells::of(numbers);
            if matches!(own.separator, Some(',' | ';')) && own.indent() > model.indent() {
                entries(&own.cells[model.indent()..], true)?;
            }
            rows.extend(bare(numbers, places.len() == 1)?);
            continue;
        }
        let is_footer = at == inside.end && !rows.is_empty();
        let is_row = inside.contains(&at) || is_strict && is_broken_row(line, &model, is_footer);
        let culprit = line.iter().find(|token| match token.item {
            Mark('…' | '?') => fields(line).next().is_none(),
            Word(_) => is_row,
            _ => false,
        });
        if let Some(token) = culprit {
            return Err(stray(token));
        }
    }
    let above = inside.start.checked_sub(1).map(|at| Cells::of(lines[at]));
    let above = above.filter(|above| above.separator == model.separator && above.cells.len() > 1);
    // Among blanks, as many words as columns may just be a title.
    let heading = above.map_or(0, |above| above.cells.len() - above.indent());
    let heading = if heading == width && model.separator.is_none() { 0 } else { heading };
    if model.separator.is_some() && heading > width + usize::from(has_labels) {
        return Err(fault(rows[0].line, "this row has fewer entries than the header has names"));
    }
    Ok(Table { rows, separator: model.separator, heading, has_labels, is_exact: false })
}
