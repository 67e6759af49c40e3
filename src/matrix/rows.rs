//! From numbers and separators to rows.

use super::fault;
use super::tokens::Item::{self, Group, Mark, Number, Word};
use super::tokens::{Token, whole};
use crate::error::{Error, Result};
use crate::text::quoted;

pub struct Row {
    pub line: usize,
    pub entries: Vec<i64>,
}

pub fn is_blank(token: &Token) -> bool {
    matches!(token.item, Mark(' ' | '\t' | '\n'))
}

pub fn stray(token: &Token) -> Error {
    let cause = match token.item {
        Word(text) | Number(text) => format!("{} is not a number of the matrix", quoted(text)),
        Mark('…') => "“…” stands for entries that were left out: print the whole matrix".into(),
        Mark(mark) => {
            format!("{} is not understood: entries must be plain whole numbers", quoted(&mark.to_string()))
        }
        Group(open, _) => format!("“{open}” is in the middle of a row"),
    };
    fault(token.line, &cause)
}

fn has(tokens: &[Token], mark: char) -> bool {
    tokens.iter().any(|token| token.item == Mark(mark))
}

/// Signed numbers with blanks between them. In a program, "1 - 2" is one entry, so only `is_prose` reads it as two.
fn numbers(tokens: &[Token], is_prose: bool) -> Result<Vec<i64>> {
    let (mut entries, mut sign) = (Vec::new(), None::<&Token>);
    for (at, token) in tokens.iter().enumerate() {
        let is_sum = || {
            !entries.is_empty() && (!is_blank(&tokens[at - 1]) || tokens.get(at + 1).is_some_and(is_blank))
        };
        match token.item {
            Number(text) => entries.push(
                whole(text, token.line)?
                    * if sign.take().is_some_and(|sign| sign.item == Mark('-')) { -1 } else { 1 },
            ),
            Mark('-' | '+') if sign.is_none() && (is_prose || !is_sum()) => sign = Some(token),
            Mark(' ' | '\t' | '\n' | '"') => {}
            _ => return Err(stray(token)),
        }
    }
    sign.map_or(Ok(entries), |sign| Err(stray(sign)))
}

/// Cells between one kind of separator. Empty cells are allowed only at the end.
fn cells(tokens: &[Token], separator: char, is_prose: bool) -> Result<Vec<i64>> {
    let (mut entries, mut has_gap) = (Vec::new(), false);
    let is_one_cell = !has(tokens, separator);
    for cell in tokens.split(|token| token.item == Mark(separator)) {
        // "4,0" in a cell is a whole number with a decimal comma, but "4,000" may be four thousand.
        let cell = match cell {
            [number @ .., Token { item: Mark(','), .. }, Token { item: Number(zeros), .. }]
                if zeros.len() != 3 && zeros.chars().all(|digit| digit == '0') =>
            {
                number
            }
            _ if has(cell, ',') => {
                return Err(fault(
                    cell[0].line,
                    "a comma inside a cell may mark decimals or thousands: write plain whole numbers",
                ));
            }
            _ => cell,
        };
        let found = numbers(cell, is_prose)?;
        if found.len() > 1 && !is_one_cell {
            return Err(fault(
                cell[0].line,
                "entries are separated in two different ways, so a comma or a space may be part of a number",
            ));
        }
        if has_gap && !found.is_empty() {
            return Err(fault(cell[0].line, "an entry is empty"));
        }
        has_gap |= found.is_empty();
        entries.extend(found);
    }
    Ok(entries)
}

fn first_line(tokens: &[Token]) -> usize {
    tokens.iter().find(|token| !is_blank(token)).map_or(0, |token| token.line)
}

/// What stands between one pair of brackets. A row ends at a semicolon, or at the end of a line with no comma there.
pub fn bracketed(tokens: &[Token]) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for mut part in tokens.split(|token| token.item == Mark(';')) {
        // MATLAB's mark for a line that goes on.
        if let (false, [Token { item: Mark(' '), .. }, dots, end, ..] | [dots, end, ..]) =
            (rows.is_empty(), part)
            && (&dots.item, &end.item) == (&Mark('…'), &Mark('\n'))
        {
            part = &part[part.iter().position(|token| token == end).unwrap_or(0)..];
        }
        let ends_row = |at: usize| {
            let is_comma = |token: Option<&Token>| token.is_some_and(|token| token.item == Mark(','));
            part[at].item == Mark('\n')
                && !is_comma(part[..at].iter().rfind(|token| !is_blank(token)))
                && !is_comma(part[at..].iter().find(|token| !is_blank(token)))
        };
        let mut start = 0;
        for end in (0..part.len()).filter(|&at| ends_row(at)).chain([part.len()]) {
            rows.push(Row {
                line: first_line(&part[start..end]),
                entries: cells(&part[start..end], ',', false)?,
            });
            start = end;
        }
    }
    rows.retain(|row| !row.entries.is_empty());
    Ok(rows)
}

/// A line with no brackets: a row of a table, or all the rows of a link such as `4,1;3,5`.
pub fn bare(tokens: &[Token], is_only_line: bool) -> Result<Vec<Row>> {
    let is_number = |token: &Token| matches!(token.item, Number(_));
    let start = tokens
        .iter()
        .position(|token| is_number(token) || !matches!(token.item, Mark(' ' | '\t' | ',' | ';')))
        .unwrap_or(0);
    let (between, inner) =
        (&tokens[start..=tokens.iter().rposition(is_number).unwrap_or(start).max(start)], &tokens[start..]);
    let mut quoted = between.split(|token| token.item == Mark('"')).skip(1).step_by(2);
    if quoted.any(|cell| has(cell, ',')) {
        return Err(fault(
            first_line(inner),
            "a comma inside a cell may mark decimals or thousands: write plain whole numbers",
        ));
    }
    let crowded = |part: &[Token]| part.iter().filter(|token| is_number(token)).count() > 1;
    if is_only_line && has(between, ';') && between.split(|token| token.item == Mark(';')).any(crowded) {
        return bracketed(inner);
    }
    let end = inner
        .iter()
        .rposition(|token| !matches!(token.item, Mark(' ' | '\t' | ',' | ';')))
        .map_or(0, |last| last + 1);
    let separator = [';', '\t', ','].into_iter().find(|&mark| has(between, mark)).unwrap_or(',');
    Ok(vec![Row { line: first_line(inner), entries: cells(&inner[..end], separator, true)? }])
}

/// The words and numbers of a line.
pub fn fields<'a>(tokens: &'a [Token]) -> impl Iterator<Item = &'a Item<'a>> + Clone {
    tokens.iter().map(|token| &token.item).filter(|item| matches!(item, Number(_) | Word(_)))
}
