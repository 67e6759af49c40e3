//! What stands next to a matrix in brackets, and may change it.

use super::error::fault;
use super::rows::{fields, is_blank};
use super::tokens::Item::{self, Group, Mark, Number, Word};
use super::tokens::Token;
use crate::error::Result;
use crate::text::quoted;

const CALCULATION: &str = "the matrix is part of a calculation: paste its result instead";
const CHANGED: &str =
    "the matrix is transposed or changed after it is written: paste the result instead";

/// Functions and types that leave the entries as they are.
const HARMLESS: &str = "matrix mat array asarray asmatrix vector lattice latticewithbasis \
    integerlattice integer_lattice matrixform tableform display printarray print tensor list sym \
    immutablematrix immutabledensematrix mutabledensematrix densematrix sparsematrix from_matrix \
    integermatrix fmpz_mat bitmatrix dataframe vstack rbind gf zz qq bool logical double float64 \
    int bigint int8 int16 int32 int64 uint8 uint16 uint32 uint64";

/// Parts of the names of functions that change a matrix, and need no brackets to be called.
const CHANGING: [&str; 4] = ["transpose", "inverse", "adjoint", "sqrt"];

pub fn is_harmless(function: &str) -> bool {
    HARMLESS.split(' ').any(|name| name.eq_ignore_ascii_case(function))
}

fn is_operator(item: &Item) -> bool {
    matches!(item, Mark('*' | '/' | '-' | '+' | '^' | '@' | '×' | '·' | '⋅' | '⊗' | '√' | '\\'))
}

fn changes(item: &Item) -> bool {
    let Word(word) = item else { return false };
    let word = word.to_lowercase();
    CHANGING.iter().any(|part| word.contains(part))
}

/// The plain numbers among the arguments of a call.
pub fn arguments(tokens: &[Token]) -> Vec<usize> {
    let size = |argument: &[Token]| -> Option<usize> {
        let solid = argument.iter().filter(|token| !is_blank(token));
        match solid.map(|token| &token.item).take(4).collect::<Vec<&Item>>()[..] {
            [Number(size)] | [Word("nrows" | "ncols"), Mark('='), Number(size)] => {
                Some(size.parse().unwrap_or(0))
            }
            _ => None,
        }
    };
    let mut arguments: Vec<&[Token]> = tokens.split(|token| token.item == Mark(',')).collect();
    arguments.sort_by_key(|argument| fields(argument).next() == Some(&Word("ncols")));
    arguments.into_iter().filter_map(size).collect()
}

/// Refuses arithmetic on the bracket at this place, and gives the sizes that something next to it
/// sets.
pub fn surroundings(tokens: &[Token], at: usize) -> Result<Option<Vec<usize>>> {
    let from_before = before(&tokens[..at], tokens[at].line)?;
    Ok(after(&tokens[at + 1..])?.or(from_before))
}

fn before(tokens: &[Token], line: usize) -> Result<Option<Vec<usize>>> {
    let solid = tokens.iter().rev().filter(|token| !is_blank(token));
    let items: Vec<&Item> = solid.map(|token| &token.item).take(8).collect();
    let names = items.iter().take_while(|item| matches!(item, Word(_) | Mark('.'))).count();
    let is_call = tokens.last().is_some_and(|token| !is_blank(token));
    let is_factor = match items[..] {
        // R's arrow is no minus sign.
        _ if matches!(items[names..], [Mark('-'), Mark('<'), ..]) => false,
        [Word(name), Mark('='), ..] if !is_call => !is_harmless(name),
        [Number(_), ..] | [Group('(', _), Mark('='), ..] => true,
        [Word(_), Number(_), Mark('='), ..] => true,
        _ => items.get(names).is_some_and(|item| is_operator(item)),
    };
    if is_factor || items[..names].iter().skip(usize::from(is_call)).any(|item| changes(item)) {
        return Err(fault(line, CALCULATION));
    }
    Ok(match items[..] {
        [Mark('!'), Group(_, space), ..] => Some(arguments(space)),
        [Group('(', space), Word(name), ..] if is_call && name.contains("Matrix") => {
            Some(arguments(space))
        }
        _ => None,
    })
}

fn after(tokens: &[Token]) -> Result<Option<Vec<usize>>> {
    let solid = tokens.iter().filter(|token| !is_blank(token));
    let items: Vec<&Item> = solid.map(|token| &token.item).take(16).collect();
    let is_attached = tokens.first().is_some_and(|token| !is_blank(token));
    let mut rest = &items[..];
    let mut sizes = None;
    loop {
        rest = match rest {
            [Mark('.'), Word("reshape"), Group(_, inside), rest @ ..]
                if fields(inside).all(|item| matches!(item, Number(_))) =>
            {
                sizes = Some(arguments(inside));
                rest
            }
            [Mark('.'), Word("astype" | "tolist" | "copy"), Group(..), rest @ ..]
            | [Mark('/'), Mark('/'), Word("MatrixForm" | "TableForm"), rest @ ..] => rest,
            _ => break,
        };
    }
    let is_changed = match rest {
        [Mark('\'' | '~' | '>' | '⊤'), ..] => true,
        [Mark('.'), Word(_) | Mark('\'' | '*' | '/' | '^') | Group(..), ..] => true,
        [Word(word), ..] if is_attached => !word.starts_with('_'),
        [Word("T" | "t" | "ᵀ"), others @ ..] => !matches!(others, [Mark('='), ..]),
        [first, ..] => is_operator(first) || changes(first),
        [] => false,
    };
    if is_changed { Err(fault(tokens[0].line, CHANGED)) } else { Ok(sizes) }
}

/// Refuses a program that changes its matrix after `last_line`, where the last one starts.
pub fn check_later_statements(tokens: &[Token], last_line: usize) -> Result<()> {
    let mut variable = None;
    for statement in tokens.split(|token| matches!(token.item, Mark('\n' | ';'))) {
        let Some(first) = statement.iter().find(|token| !is_blank(token)) else { continue };
        let Word(name) = first.item else { continue };
        let sign = statement.iter().position(|token| matches!(token.item, Mark('=' | '<')));
        let is_assigned = sign.is_some_and(|sign| !statement[sign + 1..].iter().all(is_blank));
        let is_method = statement.windows(3).any(|call| {
            matches!([&call[0].item, &call[1].item, &call[2].item], [Mark('.'), Word(_), Group(..)])
        });
        if variable == Some(name) && first.line >= last_line && (is_assigned || is_method) {
            let cause = format!("this may change {}: paste the result instead", quoted(name));
            return Err(fault(first.line, &cause));
        }
        let is_on_last_line =
            (first.line..=statement[statement.len() - 1].line).contains(&last_line);
        if is_assigned && is_on_last_line && statement.iter().any(super::literals::holds_literal) {
            variable = Some(name);
        }
    }
    Ok(())
}
