//! Finding the matrix among prompts, titles and wrappers.

use super::rows::{Row, bare, bracketed, fields, is_blank, stray};
use super::tokens::Item::{Group, Mark, Number, Word};
use super::tokens::{Token, scan, whole};
use super::{clean, fault};
use crate::error::{Error, Result};
use crate::lattice::Rows;
use crate::text::{counted, quoted};

/// Functions that leave the entries as they are. So does any whose name has "matrix" in it, unless it is `CHANGING`.
const HARMLESS: [&str; 17] = [
    "mat",
    "array",
    "asarray",
    "vector",
    "lattice",
    "latticewithbasis",
    "integerlattice",
    "tableform",
    "display",
    "printarray",
    "print",
    "tensor",
    "list",
    "int32",
    "int64",
    "double",
    "sym",
];
const CHANGING: [&str; 9] =
    ["transpose", "diagonal", "inverse", "power", "gram", "block", "triangular", "symmetric", "permutation"];

/// The rows of the one matrix in some text. `wanted` is the field to take from a JSON object.
pub fn read(text: &str, wanted: &str) -> Result<Rows> {
    clean::within_limit(text.len())?;
    let plain = clean::plain(text, wanted)?;
    let tokens = scan(&plain)?;
    let lines: Vec<&[Token]> = tokens.split(|token| token.item == Mark('\n')).collect();
    let (mut matrices, mut vectors) = (Vec::new(), Vec::new());
    for line in &lines {
        for found in literals(line, &[])? {
            if found.len() == 1 { vectors.extend(found) } else { matrices.push(found) }
        }
    }
    let loose: Vec<&[Token]> =
        lines.into_iter().filter(|line| !line.iter().any(holds_literal) || is_mixed(line)).collect();
    // Rows in brackets make any loose line with a word in it a title.
    let table = table(&loose, matrices.is_empty() && vectors.is_empty())?;
    matrices.extend([vectors, table].into_iter().filter(|rows| !rows.is_empty()));
    matrices.sort_by_key(|rows| rows[0].line);
    let mut checked = matrices.into_iter().map(rectangular);
    let (line, first) = checked
        .next()
        .ok_or_else(|| Error::input("There is no matrix here: no row of whole numbers was found."))??;
    for other in checked {
        let (other_line, other) = other?;
        if other != first {
            return Err(fault(
                other_line,
                &format!("this differs from the matrix at line {line}: keep only one of them"),
            ));
        }
    }
    Ok(first)
}

pub fn transposed(rows: &Rows) -> Rows {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

fn rectangular(rows: Vec<Row>) -> Result<(usize, Rows)> {
    let (line, width) = (rows[0].line, rows[0].entries.len());
    match rows.iter().find(|row| row.entries.len() != width) {
        Some(row) => Err(fault(
            row.line,
            &format!("this row has {}, and the first has {width}", counted(row.entries.len(), "number")),
        )),
        None => Ok((line, rows.into_iter().map(|row| row.entries).collect())),
    }
}

/// Whether it is a bracket of entries, or has one inside. A bracket with more words than numbers is a remark.
fn holds_literal(token: &Token) -> bool {
    let Group(open, inside) = &token.item else { return false };
    let numbers = fields(inside).filter(|item| matches!(item, Number(_))).count();
    inside.iter().any(holds_literal)
        || (2 * numbers > fields(inside).count() && (*open != '(' || numbers > 1))
        || (*open == '[' && numbers > 0)
}

/// Loose numbers after a bracket, as in `[1,] 4 5`, are neither a row nor a remark.
fn is_mixed(line: &[Token]) -> bool {
    fields(line).all(|item| matches!(item, Number(_))) && fields(line).next().is_some()
}

fn name_before<'a>(tokens: &[Token<'a>], at: usize) -> Option<&'a str> {
    if let Some(Word(name)) = at.checked_sub(1).map(|before| &tokens[before].item) {
        Some(name)
    } else {
        None
    }
}

fn arguments(tokens: &[Token]) -> Result<Vec<usize>> {
    let is_argument = |at: &usize| {
        tokens[..*at].iter().rfind(|token| !is_blank(token)).is_none_or(|token| token.item == Mark(','))
    };
    let size = |token: &Token| {
        if let Number(text) = token.item {
            Some(whole(text, token.line).map(|size| size as usize))
        } else {
            None
        }
    };
    (0..tokens.len()).filter(is_argument).filter_map(|at| size(&tokens[at])).collect()
}

/// The matrices and vectors written in brackets among these tokens. `sizes` are the numbers of the call around them.
fn literals(tokens: &[Token], sizes: &[usize]) -> Result<Vec<Vec<Row>>> {
    let mut found = Vec::new();
    for (at, token) in tokens.iter().enumerate().filter(|(_, token)| holds_literal(token)) {
        let Group(open, inside) = &token.item else { continue };
        let (name, is_nested) = (name_before(tokens, at), inside.iter().any(holds_literal));
        let is_setting = *open == '('
            && !is_nested
            && at >= 2
            && tokens[at - 1].item == Mark('=')
            && name_before(tokens, at - 1) == Some("shape");
        let is_size = name.is_some() && !is_nested && !inside.iter().any(|token| token.item == Mark(';'));
        if is_setting || is_size {
            continue;
        }
        let sizes = surroundings(tokens, at)?.unwrap_or_else(|| sizes.to_vec());
        match name.map(str::to_lowercase) {
            Some(name)
                if CHANGING.iter().any(|word| name.contains(word))
                    || !(HARMLESS.contains(&&*name) || name.contains("matrix")) =>
            {
                return Err(fault(
                    token.line,
                    &format!(
                        "{} may change the matrix: paste its result instead",
                        quoted(name_before(tokens, at).unwrap_or_default())
                    ),
                ));
            }
            Some(_) if is_nested => found.extend(literals(inside, &[arguments(inside)?, sizes].concat())?),
            _ if is_nested => found.extend(nested(inside)?),
            _ => found.extend(Some(shaped(bracketed(inside)?, &sizes)?).filter(|rows| !rows.is_empty())),
        }
    }
    Ok(found)
}

/// Refuses arithmetic on the bracket at this place, and gives the sizes that something next to it sets.
fn surroundings(tokens: &[Token], at: usize) -> Result<Option<Vec<usize>>> {
    let before: Vec<&Token> = tokens[..at].iter().rev().filter(|token| !is_blank(token)).take(6).collect();
    let after: Vec<&Token> = tokens[at + 1..].iter().filter(|token| !is_blank(token)).take(3).collect();
    let operator = before
        .iter()
        .find(|token| !matches!(token.item, Word(_) | Mark('.')))
        .filter(|token| matches!(token.item, Mark('*' | '/' | '-' | '+' | '^' | '@')));
    if let Some(token) = operator {
        return Err(fault(token.line, "the matrix is part of a calculation: paste its result instead"));
    }
    match (
        &before.iter().map(|token| &token.item).collect::<Vec<_>>()[..],
        &after.iter().map(|token| &token.item).collect::<Vec<_>>()[..],
    ) {
        (_, [Mark('.'), Word("reshape"), Group(_, inside)])
            if !inside.iter().any(|token| matches!(token.item, Word(_))) =>
        {
            arguments(inside).map(Some)
        }
        (
            _,
            [Mark('.'), Word("astype" | "tolist"), ..]
            | [Mark('/'), Mark('/'), Word("MatrixForm" | "TableForm")],
        ) => Ok(None),
        (
            _,
            [Mark('*' | '/' | '-' | '+' | '^' | '@' | '\'' | '~'), ..]
            | [Mark('.'), Word(_) | Mark('\'') | Group(..), ..],
        ) => Err(fault(
            after[0].line,
            "the matrix is transposed or changed after it is written: paste the result instead",
        )),
        ([Mark('!'), Group(_, inside), ..], _) => arguments(inside).map(Some),
        _ => Ok(None),
    }
}

/// A list of rows, or of anything else that may hold a matrix.
fn nested(tokens: &[Token]) -> Result<Vec<Vec<Row>>> {
    let found = literals(tokens, &[])?;
    if found.iter().any(|rows| rows.len() > 1) {
        return Ok(found);
    }
    let is_name =
        |at: usize| matches!(tokens.get(at + 1).map(|next| &next.item), Some(Group(..) | Mark('.' | '"')));
    let is_stray = |&(at, token): &(usize, &Token)| match token.item {
        Group(..) => !holds_literal(token),
        Word(_) => !is_name(at),
        Number(_) | Mark('…') => true,
        Mark(_) => false,
    };
    tokens.iter().enumerate().find(is_stray).map_or(Ok(()), |(_, token)| Err(stray(token)))?;
    Ok(Vec::from_iter(
        Some(found.into_iter().flatten().collect::<Vec<Row>>()).filter(|rows| !rows.is_empty()),
    ))
}

/// Cuts a flat list into rows. One size alone counts rows in Sage and columns in Magma, so it must give a square.
fn shaped(mut rows: Vec<Row>, sizes: &[usize]) -> Result<Vec<Row>> {
    let ([Row { line, entries }], Some(&width)) = (&mut rows[..], sizes.last()) else { return Ok(rows) };
    if sizes.len() > 2 || sizes[0].checked_mul(width) != Some(entries.len()) {
        return Err(fault(
            *line,
            &format!(
                "it is not clear how these {} fall into rows: give both sizes, or write each row in brackets",
                counted(entries.len(), "number")
            ),
        ));
    }
    Ok(entries.chunks(width).map(|entries| Row { line: *line, entries: entries.to_vec() }).collect())
}

/// Lines of loose numbers, between any titles and footers. If every row starts with a word, those are labels.
fn table(lines: &[&[Token]], is_strict: bool) -> Result<Vec<Row>> {
    let count = |line: &[Token]| {
        [
            fields(line).filter(|item| matches!(item, Number(_))).count(),
            fields(line).filter(|item| matches!(item, Word(_))).count(),
        ]
    };
    let is_labelled =
        |line: &[Token]| matches!((fields(line).next(), count(line)), (Some(Word(_)), [(2..), 1]));
    let has_labels = is_strict
        && !lines.iter().any(|line| matches!(count(line), [(1..), 0]))
        && lines.iter().filter(|line| is_labelled(line)).count() > 1;
    let is_row =
        |line: &[Token]| if has_labels { is_labelled(line) } else { matches!(count(line), [(1..), 0]) };
    let (first, last) =
        (lines.iter().position(|line| is_row(line)), lines.iter().rposition(|line| is_row(line)));
    let (mut rows, width) = (Vec::new(), first.map_or(0, |first| count(lines[first])[0]));
    for (at, line) in lines.iter().enumerate() {
        let [numbers, words] = count(line);
        let is_inside = first.zip(last).is_some_and(|(first, last)| (first..last).contains(&at));
        let looks_like_a_row =
            is_strict && (numbers > words || (numbers == words && numbers + words == width));
        let culprit = line.iter().find(|token| {
            token.item == Mark('…') && words == 0
                || matches!(token.item, Word(_)) && (is_inside || looks_like_a_row)
        });
        if is_row(line) {
            let start = if has_labels {
                line.iter().position(|token| matches!(token.item, Number(_) | Mark('-' | '+'))).unwrap_or(0)
            } else {
                0
            };
            rows.extend(bare(&line[start..], first == last)?);
        } else if let Some(token) = culprit {
            return Err(stray(token));
        }
    }
    Ok(rows)
}
