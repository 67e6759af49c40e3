//! Finding the matrix among prompts, titles and wrappers.

use super::error::fault;
use super::literals::{Literals, holds_literal, join_continued_lines};
use super::request::{Doubt, Inquiry, Reading, Request};
use super::rows::{Row, fields, has, has_only_numbers, is_blank, stray};
use super::sparse::Banner;
use super::tokens::Item::{self, Group, Mark, Number, Word};
use super::tokens::{JOINED, Token, scan};
use super::values::{may_be_digits, values, with_digits_apart};
use super::{clean, file, loose, margins, operators, printed, remarks, typed};
use crate::error::{Error, Result};
use crate::lattice::IntMatrix;

/// The most matrices that the user is asked to choose from.
const MOST_OFFERED: usize = 6;

/// What came of reading a text.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// In the order in which they came up. If the last has no reading chosen, `rows` says what it
    /// is about.
    pub doubts: Vec<Doubt>,
    pub rows: Result<IntMatrix>,
}

impl Outcome {
    /// The doubt that the user has yet to settle.
    pub fn open_doubt(&self) -> Option<&Doubt> {
        self.doubts.last().filter(|doubt| doubt.chosen.is_none())
    }
}

/// The vectors of the one matrix in some text.
pub fn read(text: &str, request: &Request) -> Outcome {
    let inquiry = Inquiry { request, doubts: Default::default() };
    let rows = matrix(text, &inquiry);
    let rows = rows.map(|rows| if request.by_columns { transposed(&rows) } else { rows });
    Outcome { doubts: inquiry.doubts.into_inner(), rows }
}

fn transposed(rows: &IntMatrix) -> IntMatrix {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

/// One of the matrices in a text.
struct Found {
    /// The line on which each row starts.
    lines: Vec<usize>,
    rows: IntMatrix,
}

impl Found {
    fn new(rows: &[Row], is_european: bool, inquiry: &Inquiry) -> Result<Self> {
        let lines = rows.iter().map(|row| row.line).collect();
        Ok(Self { lines, rows: values(rows, is_european, inquiry)? })
    }

    /// `is_printed` says that the rows stand as on a page, and not in a program.
    fn in_brackets(rows: Vec<Row>, is_printed: bool, inquiry: &Inquiry) -> Result<Self> {
        let has_digits = is_printed || may_be_digits(&rows, inquiry);
        let rows = if has_digits { with_digits_apart(rows, inquiry)? } else { rows };
        Self::new(&rows, false, inquiry)
    }
}

fn matrix(text: &str, inquiry: &Inquiry) -> Result<IntMatrix> {
    file::within_limit(text.len())?;
    let text = clean::normalized(text);
    let text = clean::json_field(&text, inquiry.request.role.key()).unwrap_or(text);
    let text = printed::catalogue_basis(&text)?.unwrap_or(text);
    let plain = clean::plain(&text)?;
    let mut tokens = typed::untyped(scan(&plain)?, false, inquiry)?;
    typed::fill_dots(&mut tokens, text.contains("gap>") || text.contains("Display("))?;
    join_continued_lines(&mut tokens);

    let mut found = all_matrices(&tokens, &text, &plain, inquiry)?;
    found.sort_by_key(|matrix| matrix.lines[0]);
    let Some(last) = found.last() else {
        return Err(Error::input("There is no matrix here: no row of whole numbers was found."));
    };
    operators::check_later_statements(&tokens, last.lines[0])?;
    let lines: Vec<&str> = text.split('\n').collect();
    let Found { lines: places, rows } = chosen(without_gram(found, &lines)?, inquiry)?;
    remarks::check_size(&lines, places[0], &rows)?;
    remarks::check_scale(&lines, places[0], inquiry)?;
    Ok(if remarks::is_by_columns(&lines, inquiry)? { transposed(&rows) } else { rows })
}

/// A matrix of one row, which may be a row of a larger one.
struct Vector {
    /// The vector's place among the lines of tokens.
    at: usize,
    row: Row,
}

/// `text` still has the comments that `plain` has lost.
fn all_matrices(
    tokens: &[Token],
    text: &str,
    plain: &str,
    inquiry: &Inquiry,
) -> Result<Vec<Found>> {
    let plain: Vec<&str> = plain.split(['\n', JOINED]).collect();
    let lines: Vec<&[Token]> = tokens.split(|token| token.item == Mark('\n')).collect();
    let literals = Literals { text: &plain, inquiry };
    let mut matrices = Vec::new();
    let mut vectors = Vec::new();
    for (at, line) in lines.iter().enumerate() {
        let is_row = is_one_bracket(line) && neighbours(&lines, at).any(is_one_bracket);
        for mut rows in literals.among(line, &[], is_row)? {
            match rows.len() {
                1 => vectors.push(Vector { at, row: rows.remove(0) }),
                _ => matrices.push(rows),
            }
        }
    }
    // Loose numbers beside a bracket, as in `(1, 2) 4`, must not pass for a remark.
    let loose: Vec<&[Token]> = (lines.iter().copied())
        .filter(|line| !line.iter().any(holds_literal) || has_only_numbers(line))
        .collect();
    let length = (matrices.first().map(|rows| rows[0].entries.len()))
        .or_else(|| loose.iter().rfind(|line| has_only_numbers(line)).map(|line| length_of(line)))
        .or(vectors.last().map(|vector| vector.row.entries.len()));
    vectors.retain(|Vector { at, row }| !remarks::is_code_title(lines[*at], row, length));

    // Rows in brackets make any loose line with a word in it a title.
    let table = loose::table(&loose, &plain, matrices.is_empty() && vectors.is_empty())?;
    let mut found = Vec::new();
    for rows in matrices {
        found.push(Found::in_brackets(rows, false, inquiry)?);
    }
    found.extend(stacked(&vectors, &lines, inquiry)?);
    if !table.rows.is_empty() {
        let rows = match Banner::of(text)? {
            Some(banner) => banner.matrix(&table.rows)?,
            None => margins::matrix_of(&table, text, inquiry)?,
        };
        found.push(Found::new(&rows, table.separator == Some(';'), inquiry)?);
    }
    Ok(found)
}

fn neighbours<'a>(lines: &'a [&'a [Token]], at: usize) -> impl Iterator<Item = &'a [Token<'a>]> {
    [at.wrapping_sub(1), at + 1].into_iter().filter_map(|other| lines.get(other).copied())
}

/// The length of the code whose row this is, also if the row is one string of digits.
fn length_of(line: &[Token]) -> usize {
    match fields(line).collect::<Vec<&Item>>()[..] {
        [Number(digits)] => digits.len(),
        ref entries => entries.len(),
    }
}

/// The matrices that vectors make up. A prompt or a title between two of them starts another.
fn stacked(vectors: &[Vector], lines: &[&[Token]], inquiry: &Inquiry) -> Result<Vec<Found>> {
    for on_line in vectors.chunk_by(|first, second| first.at == second.at) {
        let Vector { at, row } = &on_line[0];
        for token in neighbours(lines, *at).filter_map(|line| line.iter().rfind(|t| !is_blank(t))) {
            // A row with symbols in it, such as `(x, 3)`, would pass for a remark.
            if let Group(_, inside) = &token.item
                && !holds_literal(token)
                && fields(inside).count() == row.entries.len()
                && fields(inside).all(|item| !matches!(item, Word(word) if word.len() > 2))
                && let Some(word) = inside.iter().find(|token| matches!(token.item, Word(_)))
            {
                return Err(stray(word));
            }
        }
    }
    let are_together = |above: &Vector, below: &Vector| {
        lines[above.at..below.at].iter().skip(1).all(|line| fields(line).next().is_none())
    };
    let matrix = |run: &[Vector]| {
        let is_printed = run.iter().all(|vector| is_one_bracket(lines[vector.at]));
        Found::in_brackets(
            run.iter().map(|vector| vector.row.clone()).collect(),
            is_printed,
            inquiry,
        )
    };
    vectors.chunk_by(are_together).map(matrix).collect()
}

/// Whether a line is a bracket of numbers and nothing else, as Sage and Magma print a row.
fn is_one_bracket(line: &[Token]) -> bool {
    let mut solid = line.iter().filter(|token| !is_blank(token));
    let is_row = |token: &Token| match &token.item {
        Group(_, inside) => has_only_numbers(inside) && !has(inside, ','),
        _ => false,
    };
    solid.next().is_some_and(is_row) && solid.next().is_none()
}

/// Drops a Gram matrix that only repeats what its basis says, and refuses any other.
fn without_gram(found: Vec<Found>, lines: &[&str]) -> Result<Vec<Found>> {
    let is_alone = found.len() == 1;
    let mut others = Vec::new();
    let mut grams = Vec::new();
    let mut start = 0;
    for matrix in found {
        let end = if is_alone { lines.len() } else { matrix.lines[matrix.lines.len() - 1] };
        let above = lines.get(start..end).unwrap_or_default();
        match remarks::gram_remark(above).filter(|_| remarks::is_symmetric(&matrix.rows)) {
            Some(at) => grams.push((start + at + 1, matrix.rows)),
            None => others.push(matrix),
        }
        start = end;
    }
    let is_explained = |gram: &IntMatrix| {
        others.iter().take(MOST_OFFERED).any(|basis| remarks::is_gram_of(gram, &basis.rows))
    };
    match grams.iter().find(|(_, gram)| !is_explained(gram)) {
        Some((line, _)) => Err(fault(*line, remarks::GRAM)),
        None => Ok(others),
    }
}

/// The one matrix that is meant, of at least one.
fn chosen(found: Vec<Found>, inquiry: &Inquiry) -> Result<Found> {
    let mut different: Vec<Found> = Vec::new();
    for matrix in found {
        if different.len() <= MOST_OFFERED && different.iter().all(|own| own.rows != matrix.rows) {
            different.push(matrix);
        }
    }
    let whole = match &different[..] {
        [only] if inquiry.is_basis() => {
            squares(only).map(|parts| std::mem::replace(&mut different, parts))
        }
        _ => None,
    };
    let [first, second, ..] = &different[..] else { return Ok(different.remove(0)) };
    let line = second.lines[0];
    let cause = format!("this differs from the matrix at line {}", first.lines[0]);
    if different.len() > MOST_OFFERED {
        return Err(fault(line, &format!("{cause}: keep only one of them")));
    }
    let reading = |(number, matrix): (usize, &Found)| {
        Reading::new(&format!("matrix-{number}"), &format!("Line {}", matrix.lines[0]))
    };
    let mut readings: Vec<Reading> = (1..).zip(&different).map(reading).collect();
    if let Some(whole) = whole {
        readings.push(Reading::new("all", "All the rows together"));
        different.extend(whole);
    }
    Ok(different.remove(inquiry.choose(line, &cause, readings)?))
}

/// The square matrices that a tall one falls into, if empty lines stand between just those.
fn squares(matrix: &Found) -> Option<Vec<Found>> {
    let side = matrix.rows[0].len();
    let count = matrix.rows.len();
    let is_apart = |at: usize| matrix.lines[at] > matrix.lines[at - 1] + 1;
    let is_cut = side > 1
        && count > side
        && count.is_multiple_of(side)
        && (1..count).all(|at| is_apart(at) == at.is_multiple_of(side));
    let part =
        |(lines, rows): (&[usize], &[Vec<i64>])| Found { lines: lines.into(), rows: rows.into() };
    is_cut.then(|| matrix.lines.chunks(side).zip(matrix.rows.chunks(side)).map(part).collect())
}
