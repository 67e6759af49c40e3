//! From numbers and separators to rows.

use super::error::fault;
use super::tokens::Item::{self, Group, Mark, Number, Word};
use super::tokens::Token;
use crate::error::{Error, Result};
use crate::text::{counted, may_be_thousands, quoted, whole_number};

const COMMA_IN_CELL: &str =
    "a comma inside a cell may mark decimals or thousands: write plain whole numbers";
const TWO_SEPARATORS: &str =
    "entries are separated in two different ways, so a comma or a space may be part of a number";

/// A numeral with its sign. What `2.000` or `0110` means depends on the other entries.
#[derive(Clone)]
pub struct Entry {
    pub line: usize,
    pub text: String,
}

impl Entry {
    pub fn value(&self) -> Result<i64> {
        whole_number(&self.text)
            .map_err(|cause| fault(self.line, &format!("{} {cause}", quoted(&self.text))))
    }
}

/// A row of a matrix, and the line on which it starts.
#[derive(Clone)]
pub struct Row {
    pub line: usize,
    pub entries: Vec<Entry>,
}

impl Row {
    /// A row with at least one entry.
    pub fn of(entries: &[Entry]) -> Self {
        Self { line: entries[0].line, entries: entries.to_vec() }
    }

    /// The entries, if all can be sizes or positions.
    pub fn counts(&self) -> Option<Vec<usize>> {
        let count = |entry: &Entry| u32::try_from(whole_number(&entry.text).ok()?).ok();
        self.entries.iter().map(|entry| Some(count(entry)? as usize)).collect()
    }
}

/// The length of the rows, if all are as long as the first.
pub fn common_width(rows: &[Row]) -> Result<usize> {
    let width = rows.first().map_or(0, |row| row.entries.len());
    if let Some(row) = rows.iter().find(|row| row.entries.len() != width) {
        let found = counted(row.entries.len(), "number");
        return Err(fault(row.line, &format!("this row has {found}, and the first has {width}")));
    }
    Ok(width)
}

pub fn transposed(rows: &[Row]) -> Result<Vec<Row>> {
    let column = |at: usize| -> Row {
        Row::of(&rows.iter().map(|row| row.entries[at].clone()).collect::<Vec<Entry>>())
    };
    Ok((0..common_width(rows)?).map(column).collect())
}

pub fn is_blank(token: &Token) -> bool {
    matches!(token.item, Mark(' ' | '\t' | '\n'))
}

/// The error for a token that has no place in a row.
pub fn stray(token: &Token) -> Error {
    let cause = match token.item {
        Word(text) => format!("{} is not a number of the matrix", quoted(text)),
        Number(ref text) => format!("{} is not a number of the matrix", quoted(text)),
        Mark('…') => "“…” stands for entries that were left out: print the whole matrix".into(),
        Mark(mark) => {
            format!(
                "{} is not understood: entries must be plain whole numbers",
                quoted(&mark.to_string())
            )
        }
        Group(open, _) => format!("“{open}” is in the middle of a row"),
    };
    fault(token.line, &cause)
}

pub fn has(tokens: &[Token], mark: char) -> bool {
    tokens.iter().any(|token| token.item == Mark(mark))
}

/// The words and numbers of a line.
pub fn fields<'a>(tokens: &'a [Token]) -> impl Iterator<Item = &'a Item<'a>> + Clone {
    tokens.iter().map(|token| &token.item).filter(|item| matches!(item, Number(_) | Word(_)))
}

/// Whether there are numbers outside any brackets, and no words.
pub fn has_only_numbers(tokens: &[Token]) -> bool {
    fields(tokens).all(|item| matches!(item, Number(_))) && fields(tokens).next().is_some()
}

pub fn first_line(tokens: &[Token]) -> usize {
    tokens.iter().find(|token| !is_blank(token)).map_or(0, |token| token.line)
}

/// Signed numbers with blanks between them. In a program, "1 - 2" is one entry, so only `is_prose`
/// reads it as two.
fn numbers(tokens: &[Token], is_prose: bool) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    let mut sign: Option<&Token> = None;
    for (at, token) in tokens.iter().enumerate() {
        let is_sum = || {
            !entries.is_empty()
                && (!is_blank(&tokens[at - 1]) || tokens.get(at + 1).is_some_and(is_blank))
        };
        match &token.item {
            Number(size) => {
                let is_negative = sign.take().is_some_and(|sign| sign.item == Mark('-'));
                let text = if is_negative { format!("-{size}") } else { size.clone() };
                entries.push(Entry { line: token.line, text });
            }
            Mark('-' | '+') if sign.is_none() && (is_prose || !is_sum()) => sign = Some(token),
            Mark(' ' | '\t' | '\n' | '"') => {}
            _ => return Err(stray(token)),
        }
    }
    match sign {
        Some(sign) => Err(stray(sign)),
        None => Ok(entries),
    }
}

/// The numbers in a cell. One with a comma in it must be a single number, such as "4,0" or "4,000".
fn in_cell(cell: &[Token], is_prose: bool) -> Result<Vec<Entry>> {
    let Some(comma) = cell.iter().position(|token| token.item == Mark(',')) else {
        return numbers(cell, is_prose);
    };
    let unclear = || fault(cell[comma].line, COMMA_IN_CELL);
    let before = numbers(&cell[..comma], is_prose)?;
    let after = numbers(&cell[comma + 1..], is_prose).map_err(|_| unclear())?;
    let ([whole], [fraction]) = (&before[..], &after[..]) else { return Err(unclear()) };
    let entry = Entry { line: whole.line, text: format!("{}.{}", whole.text, fraction.text) };
    let is_tight = matches!(cell[comma + 1].item, Number(_));
    if is_tight && (may_be_thousands(&entry.text) || entry.value().is_ok()) {
        Ok(vec![entry])
    } else {
        Err(unclear())
    }
}

/// The entries of a row's cells. Empty cells are allowed only at the end.
pub fn entries(cells: &[&[Token]], is_prose: bool) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    let mut has_gap = false;
    for cell in cells {
        let found = in_cell(cell, is_prose)?;
        if found.len() > 1 && cells.len() > 1 {
            return Err(fault(cell[0].line, TWO_SEPARATORS));
        }
        if has_gap && !found.is_empty() {
            return Err(fault(cell[0].line, "an entry is empty"));
        }
        has_gap |= found.is_empty();
        entries.extend(found);
    }
    Ok(entries)
}

/// What stands between one pair of brackets. A row ends at a semicolon. If `by_lines`, it also ends
/// at the end of a line with no comma there.
pub fn bracketed(tokens: &[Token], by_lines: bool) -> Result<Vec<Row>> {
    let solid: Vec<usize> = (0..tokens.len()).filter(|&at| !is_blank(&tokens[at])).collect();
    let mut starts = vec![0];
    for pair in solid.windows(2) {
        let [before, after] = [&tokens[pair[0]].item, &tokens[pair[1]].item];
        let is_new_line = by_lines && has(&tokens[pair[0]..pair[1]], '\n');
        if is_new_line && *before != Mark(',') && *after != Mark(',') {
            starts.push(pair[1]);
        }
    }
    starts.push(tokens.len());
    let mut rows = Vec::new();
    for line in starts.windows(2).map(|ends| &tokens[ends[0]..ends[1]]) {
        for row in line.split(|token| token.item == Mark(';')) {
            let cells: Vec<&[Token]> = row.split(|token| token.item == Mark(',')).collect();
            rows.push(Row { line: first_line(row), entries: entries(&cells, false)? });
        }
    }
    rows.retain(|row| !row.entries.is_empty());
    Ok(rows)
}

/// A line of a table, cut into cells.
pub struct Cells<'a> {
    /// `None` if only blanks stand between the cells.
    pub separator: Option<char>,
    /// The cells of a line, without the empty ones at the end.
    pub cells: Vec<&'a [Token<'a>]>,
}

impl<'a> Cells<'a> {
    pub fn of(line: &'a [Token<'a>]) -> Self {
        let is_content = |token: &Token| !matches!(token.item, Mark(' ' | '\t' | ',' | ';'));
        let start = line.iter().position(is_content).unwrap_or(0);
        let end = line.iter().rposition(is_content).map_or(0, |last| last + 1);
        let separator = [';', '\t', ','].into_iter().find(|&mark| {
            split_outside_quotes(&line[start..end], |token| token.item == Mark(mark)).len() > 1
        });
        let mut cells = split_outside_quotes(&line[..end], |token| match separator {
            Some(mark) => token.item == Mark(mark),
            None => !is_content(token),
        });
        if separator.is_none() {
            cells.retain(|cell| !cell.is_empty());
        }
        while cells.last().is_some_and(|cell| is_empty(cell)) {
            cells.pop();
        }
        Self { separator, cells }
    }

    /// How many empty cells come first.
    pub fn indent(&self) -> usize {
        self.cells.iter().take_while(|cell| is_empty(cell)).count()
    }
}

pub fn is_empty(cell: &[Token]) -> bool {
    cell.iter().all(|token| is_blank(token) || token.item == Mark('"'))
}

fn split_outside_quotes<'a>(
    tokens: &'a [Token<'a>],
    is_separator: impl Fn(&Token) -> bool,
) -> Vec<&'a [Token<'a>]> {
    let mut is_quoted = false;
    let ends_cell = |token: &Token| {
        is_quoted ^= token.item == Mark('"');
        !is_quoted && is_separator(token)
    };
    tokens.split(ends_cell).collect()
}

/// A line with no brackets: a row of a table, or all the rows of a link such as `4,1;3,5`.
pub fn bare(line: &[Token], is_only_line: bool) -> Result<Vec<Row>> {
    let table = Cells::of(line);
    let cells = &table.cells[table.indent()..];
    let is_crowded = |cell: &&[Token]| fields(cell).count() > 1 && !has(cell, '"');
    if is_only_line && table.separator == Some(';') && cells.iter().any(is_crowded) {
        return bracketed(line, false);
    }
    let entries = match table.separator {
        Some(_) => entries(cells, true)?,
        // A sign may stand apart from its number, in text from a PDF.
        None => {
            let is_content = |token: &Token| !matches!(token.item, Mark(' ' | '\t' | ',' | ';'));
            let start = line.iter().position(is_content).unwrap_or(0);
            let end = line.iter().rposition(is_content).map_or(0, |last| last + 1);
            entries(&[&line[start..end]], true)?
        }
    };
    Ok(vec![Row { line: first_line(line), entries }])
}
