//! Formats that list the places of the entries: MatrixMarket, and MacKay's alist for LDPC codes.

use super::error::fault;
use super::request::Inquiry;
use super::rows::{Entry, Row, transposed};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped, quoted};

/// A matrix whose entries are set one by one, and are otherwise zero.
struct Grid {
    line: usize,
    width: usize,
    entries: Vec<Option<Entry>>,
}

impl Grid {
    fn new(line: usize, height: usize, width: usize) -> Result<Self> {
        match height.checked_mul(width) {
            Some(0) => Err(fault(line, "the matrix has no entries")),
            Some(size @ ..=limits::MATRIX_ENTRIES) => {
                Ok(Self { line, width, entries: vec![None; size] })
            }
            _ => Err(Error::limit(format!(
                "Line {line}: a matrix of {height} × {width} is past the limit of {} entries.",
                grouped(limits::MATRIX_ENTRIES)
            ))),
        }
    }

    /// The row and the column count from 1.
    fn set(&mut self, row: usize, column: usize, entry: Entry) -> Result<()> {
        let line = entry.line;
        let refuse = |cause: &str| fault(line, &format!("row {row}, column {column} {cause}"));
        let height = self.entries.len() / self.width;
        if !(1..=height).contains(&row) || !(1..=self.width).contains(&column) {
            return Err(refuse("is outside the matrix"));
        }
        match self.entries[(row - 1) * self.width + column - 1].replace(entry) {
            Some(_) => Err(refuse("is given twice")),
            None => Ok(()),
        }
    }

    fn rows(self) -> Vec<Row> {
        let Self { line, width, entries } = self;
        let or_zero = |entry: &Option<Entry>| entry.clone().unwrap_or(bit(line, "0"));
        let row = |row: &[Option<Entry>]| Row { line, entries: row.iter().map(or_zero).collect() };
        entries.chunks(width).map(row).collect()
    }
}

fn bit(line: usize, text: &str) -> Entry {
    Entry { line, text: text.into() }
}

/// The first line of a MatrixMarket file.
#[derive(Clone, Copy)]
pub struct Banner {
    /// Whether all entries are listed, column by column, with no places.
    is_dense: bool,
    /// Whether only places are listed, each for a 1.
    is_pattern: bool,
    /// If only the lower triangle is listed, the factor that gives the upper one.
    mirror: Option<i64>,
}

impl Banner {
    /// A list of rows, columns and entries.
    pub const TRIPLETS: Self = Self { is_dense: false, is_pattern: false, mirror: None };

    pub fn of(text: &str) -> Result<Option<Self>> {
        let lower = text.to_ascii_lowercase();
        let Some((before, rest)) = lower.split_once("%matrixmarket") else { return Ok(None) };
        let words = rest.lines().next().unwrap_or_default().split([' ', '\t', ',', ';', '"']);
        let mut banner = Self::TRIPLETS;
        for word in words {
            match word {
                "" | "matrix" | "coordinate" | "integer" | "real" | "double" | "general" => {}
                "unsigned-integer" => {}
                "array" => banner.is_dense = true,
                "pattern" => banner.is_pattern = true,
                "symmetric" => banner.mirror = Some(1),
                "skew-symmetric" => banner.mirror = Some(-1),
                _ => {
                    let cause = format!("{} is not a kind of integer matrix", quoted(word));
                    return Err(fault(1 + before.matches('\n').count(), &cause));
                }
            }
        }
        Ok(Some(banner))
    }

    /// The matrix, from the lines of numbers under the banner. There is at least one.
    pub fn matrix(self, lines: &[Row]) -> Result<Vec<Row>> {
        let line = lines[0].line;
        let listed = &lines[1..];
        let (height, width, count) = match (self.is_dense, lines[0].counts().as_deref()) {
            (true, Some(&[height, width])) => (height, width, None),
            (false, Some(&[height, width, count])) => (height, width, Some(count)),
            _ => return Err(fault(line, "this is not the size line that MatrixMarket needs")),
        };
        let mut grid = Grid::new(line, height, width)?;
        let first_row = |column: usize| match self.mirror {
            None => 1,
            Some(factor) => column + usize::from(factor < 0),
        };
        let mut in_order = (1..=width)
            .flat_map(|column| (first_row(column)..=height).map(move |row| vec![row, column]));
        let count = count.unwrap_or_else(|| in_order.clone().count());
        if count != listed.len() {
            let cause = format!("{} should follow, not {}", counted(count, "line"), listed.len());
            return Err(fault(line, &cause));
        }
        for Row { line, entries } in listed {
            let (place, value) =
                entries.split_at(entries.len().min(2 * usize::from(!self.is_dense)));
            let place = match self.is_dense {
                true => in_order.next(),
                false => Row::of(place).counts(),
            };
            let (row, column, entry) = match (place.as_deref(), value, self.is_pattern) {
                (Some(&[row, column]), [entry], false) => (row, column, entry.clone()),
                (Some(&[row, column]), [], true) => (row, column, bit(*line, "1")),
                _ => return Err(fault(*line, "this is not an entry of the kind that is stated")),
            };
            let value = entry.value()?;
            grid.set(row, column, bit(*line, &value.to_string()))?;
            if let Some(factor) = self.mirror.filter(|_| row != column) {
                grid.set(column, row, bit(*line, &(factor * value).to_string()))?;
            }
        }
        Ok(grid.rows())
    }
}

/// The matrix of an alist, or `None` if the lines do not start as one: with the numbers of columns
/// and rows, their largest weights, and then all their weights.
pub fn alist(lines: &[Row], inquiry: &Inquiry) -> Result<Option<Vec<Row>>> {
    let head: Option<Vec<Vec<usize>>> = lines.iter().take(4).map(Row::counts).collect();
    let Some([sizes, largest, of_columns, of_rows]) = head.as_deref() else { return Ok(None) };
    let width = of_columns.len();
    let height = of_rows.len();
    let is_table = lines.iter().all(|line| line.entries.len() == 2);
    if sizes[..] != [width, height] || largest.len() != 2 || lines.len() == 4 {
        return Ok(None);
    }
    match listed_twice(&lines[4..], of_columns, of_rows) {
        Err(_) if is_table => Ok(None),
        Err(error) => Err(error),
        Ok(rows) => {
            // Some programs put the rows first.
            let is_turned = height > width
                && !inquiry.request.by_columns
                && inquiry.is_transposed(lines[0].line, "this alist has more rows than columns")?;
            Ok(Some(if is_turned { transposed(&rows)? } else { rows }))
        }
    }
}

/// An alist gives the ones of each column, and then those of each row. Zeros only pad the lists.
fn listed_twice(lines: &[Row], of_columns: &[usize], of_rows: &[usize]) -> Result<Vec<Row>> {
    let last_line = lines[lines.len() - 1].line;
    let mut places = lines.iter().flat_map(|line| &line.entries).filter(|entry| entry.text != "0");
    let mut read = |weights: &[usize], is_by_rows: bool| -> Result<Grid> {
        let mut grid = Grid::new(lines[0].line, of_rows.len(), of_columns.len())?;
        for (own, &weight) in (1..).zip(weights) {
            for _ in 0..weight {
                let place =
                    places.next().ok_or_else(|| fault(last_line, "the alist ends early"))?;
                let other = usize::try_from(place.value()?).unwrap_or(0);
                let (row, column) = if is_by_rows { (own, other) } else { (other, own) };
                grid.set(row, column, bit(place.line, "1"))?;
            }
        }
        Ok(grid)
    };
    let by_columns = read(of_columns, false)?;
    let by_rows = read(of_rows, true)?;
    let mut pairs = by_columns.entries.iter().zip(&by_rows.entries);
    let lone = pairs.find_map(|(first, second)| first.as_ref().xor(second.as_ref()));
    match lone.or(places.next()) {
        Some(entry) => Err(fault(entry.line, "the alist’s rows and columns do not agree")),
        None => Ok(by_columns.rows()),
    }
}
