//! Matrices written in brackets, perhaps inside calls such as `np.array(…)`.

use super::error::fault;
use super::operators::{arguments, is_harmless, surroundings};
use super::request::Inquiry;
use super::rows::{Row, bracketed, fields, first_line, has, is_blank, stray, transposed};
use super::tokens::Item::{Group, Mark, Number, Word};
use super::tokens::Token;
use crate::error::Result;
use crate::text::{counted, quoted};

/// The length of line that NumPy fills before it wraps a row.
const NUMPY_LINE: usize = 75;
/// The length of line that Magma fills before it wraps a row and indents the rest.
const MAGMA_LINE: usize = 80;

/// Whether it is a bracket of entries, or has one inside. A bracket with more words than numbers is
/// a remark.
pub fn holds_literal(token: &Token) -> bool {
    let Group(open, inside) = &token.item else { return false };
    let numbers = fields(inside).filter(|item| matches!(item, Number(_))).count();
    inside.iter().any(holds_literal)
        || (2 * numbers > fields(inside).count() && (*open != '(' || numbers > 1))
        || (*open == '[' && numbers > 0)
}

/// The word just before this place, as in a call.
fn name_before<'a>(tokens: &[Token<'a>], at: usize) -> Option<&'a str> {
    let Word(name) = tokens[..at].last()?.item else { return None };
    Some(name)
}

/// Takes out MATLAB's mark for a line that goes on, which is three dots after part of a row.
pub fn join_continued_lines(tokens: &mut [Token]) {
    for at in 0..tokens.len() {
        let is_assigned = tokens[..at].iter().rev().take(3).any(|token| token.item == Mark('='));
        let Group(open, inside) = &mut tokens[at].item else { continue };
        join_continued_lines(inside);
        // NumPy leaves entries out with the same dots, in a row that has none of these.
        if *open != '[' || !(is_assigned || has(inside, ';')) {
            continue;
        }
        let mut has_begun = true;
        for at in 0..inside.len() {
            if inside[at].item == Mark('…') && has_begun {
                let next = inside[at + 1..].iter().position(|token| token.item != Mark(' '));
                let end = next.map(|next| at + 1 + next);
                if let Some(end) = end.filter(|&end| inside[end].item == Mark('\n')) {
                    inside[at].item = Mark(' ');
                    inside[end].item = Mark(' ');
                }
            }
            has_begun = inside[at].item != Mark('\n') && (has_begun || !is_blank(&inside[at]));
        }
    }
}

/// Finds matrices in brackets.
pub struct Literals<'a> {
    /// The plain text, to see where a program has wrapped its lines.
    pub text: &'a [&'a str],
    pub inquiry: &'a Inquiry<'a>,
}

impl Literals<'_> {
    /// The matrices and vectors among these tokens. `sizes` are the numbers of the call around
    /// them. If `are_rows`, each bracket is known to be a row, however many lines it takes.
    pub fn among(
        &self,
        tokens: &[Token],
        sizes: &[usize],
        are_rows: bool,
    ) -> Result<Vec<Vec<Row>>> {
        let mut found = Vec::new();
        for (at, token) in tokens.iter().enumerate().filter(|(_, token)| holds_literal(token)) {
            let Group(open, inside) = &token.item else { continue };
            let name = name_before(tokens, at);
            let is_nested = inside.iter().any(holds_literal);
            let is_setting = *open == '('
                && !is_nested
                && at >= 2
                && tokens[at - 1].item == Mark('=')
                && matches!(name_before(tokens, at - 1), Some("shape" | "size"));
            let is_typed_row = *open == '[' && !has(inside, ',') && name.is_some_and(is_harmless);
            let is_size = name.is_some() && !is_nested && !has(inside, ';') && !is_typed_row;
            if is_setting || is_size {
                continue;
            }
            let sizes = surroundings(tokens, at)?.unwrap_or_else(|| sizes.to_vec());
            let in_call =
                || self.among(inside, &[arguments(inside), sizes.clone()].concat(), false);
            match name {
                Some("column_matrix" | "column_stack") if is_nested => {
                    for columns in in_call()? {
                        found.push(transposed(&columns)?);
                    }
                }
                Some(name) if !is_harmless(name) => {
                    let cause =
                        format!("{} may change the matrix: paste its result instead", quoted(name));
                    return Err(fault(token.line, &cause));
                }
                Some(_) if is_nested => found.extend(in_call()?),
                None if is_nested => {
                    for rows in self.nested(inside)? {
                        found.push(self.shaped(rows, &sizes)?);
                    }
                }
                _ => {
                    let by_lines = has(inside, ';') || !(are_rows || self.is_wrapped(token));
                    let rows = self.shaped(bracketed(inside, by_lines)?, &sizes)?;
                    if !rows.is_empty() {
                        found.push(rows);
                    }
                }
            }
        }
        Ok(found)
    }

    /// Whether a bracket is one row that NumPy or Magma has wrapped, and not MATLAB's row to a
    /// line. Those programs fill every line but the last.
    fn is_wrapped(&self, bracket: &Token) -> bool {
        let Group(open, inside) = &bracket.item else { return false };
        let last = inside.last().map_or(0, |token| token.line);
        let Some(lines @ [first, second, ..]) = self.text.get(bracket.line - 1..last) else {
            return false;
        };
        // `print("H =", row)` puts a name before the bracket, and NumPy does not indent for it.
        let Some(start) = first.find(*open) else { return false };
        let indent = second.len() - second.trim_start_matches(' ').len();
        let is_magma = start == 0 && indent >= 4 && !first.starts_with("[   ");
        let margin = if is_magma { MAGMA_LINE } else { NUMPY_LINE };
        let is_full = |line: &str| {
            let length = line.trim_end().len();
            let entry = length.div_ceil(line.split_whitespace().count().max(1));
            length <= margin && length + entry + 1 >= margin
        };
        !self.inquiry.is_basis()
            && (start == 0 || indent < start)
            && is_full(&first[start..])
            && lines[1..lines.len() - 1].iter().all(|line| is_full(line))
    }

    /// A list of rows, or of anything else that may hold a matrix.
    fn nested(&self, tokens: &[Token]) -> Result<Vec<Vec<Row>>> {
        let are_rows = tokens.iter().filter(|token| holds_literal(token)).count() > 1
            || tokens.first().is_some_and(|token| matches!(token.item, Group('[', _)));
        let found = self.among(tokens, &[], are_rows)?;
        if found.iter().any(|rows| rows.len() > 1) {
            return Ok(found);
        }
        let is_name = |at: usize| {
            matches!(tokens.get(at + 1).map(|next| &next.item), Some(Group(..) | Mark('.' | '"')))
        };
        let is_stray = |&(at, token): &(usize, &Token)| match token.item {
            Group(..) => !holds_literal(token),
            Word(_) => !is_name(at),
            Number(_) | Mark('…') => true,
            Mark(_) => false,
        };
        if let Some((_, token)) = tokens.iter().enumerate().find(is_stray) {
            return Err(stray(token));
        }
        // A call such as `f(1, 2)` gives no row here, and must not be lost among those that do.
        if !found.is_empty() && found.len() < tokens.iter().filter(|t| holds_literal(t)).count() {
            return Err(fault(first_line(tokens), "this list holds more than rows of numbers"));
        }
        let rows: Vec<Row> = found.into_iter().flatten().collect();
        Ok(if rows.is_empty() { Vec::new() } else { vec![rows] })
    }

    /// Cuts a flat list into rows. One size alone counts rows in Sage and columns in Magma.
    fn shaped(&self, rows: Vec<Row>, sizes: &[usize]) -> Result<Vec<Row>> {
        let [Row { line, entries }] = rows.as_slice() else { return Ok(rows) };
        let count = entries.len();
        let width = match *sizes {
            [] => return Ok(rows),
            [height, width] if height.checked_mul(width) == Some(count) => width,
            [side] if side.checked_mul(side) == Some(count) => side,
            [side @ (1..)] if count.is_multiple_of(side) => {
                let cause = format!("the size {side} counts rows in Sage, but columns in Magma");
                let readings = [("sage", "It counts rows"), ("magma", "It counts columns")];
                if self.inquiry.is_first(*line, &cause, readings)? { count / side } else { side }
            }
            _ => {
                let cause = format!(
                    "it is not clear how these {} fall into rows: \
                     give both sizes, or write each row in brackets",
                    counted(count, "number")
                );
                return Err(fault(*line, &cause));
            }
        };
        Ok(entries.chunks(width).map(Row::of).collect())
    }
}
