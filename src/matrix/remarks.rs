//! Titles and comments that change what a matrix means. All others are harmless.

use super::error::fault;
use super::request::{Inquiry, Reading};
use super::rows::{Row, fields, has};
use super::tokens::Item::Word;
use super::tokens::Token;
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::text::quoted;

pub const GRAM: &str = "this is a Gram matrix, which holds the inner products of a basis and not \
                        its vectors: give the basis instead";

const SCALING: &str = "denominator denom den scale scaled scaling factor divide divided multiply \
                       multiplied multiplier times";
/// Parts of the words in the name of a code.
const CODES: [&str; 9] = ["cod", "cód", "kod", "код", "hamming", "golay", "bch", "size", "shape"];

/// The longest title, in tokens.
const LONGEST_TITLE: usize = 200;

/// The words of a line in lower case. A command of TeX keeps its backslash.
fn words(line: &str) -> Vec<String> {
    let line = line.to_lowercase().replace('\\', " \\");
    line.split(|letter: char| !letter.is_alphabetic() && letter != '\\').map(String::from).collect()
}

/// Whether a vector on a line of words is the `[7, 4]` in the name of a code. `row_length` is that
/// of the text's matrix.
pub fn is_code_title(line: &[Token], vector: &Row, row_length: Option<usize>) -> bool {
    let Some(&[length, dimension] | &[length, dimension, _]) = vector.counts().as_deref() else {
        return false;
    };
    if line.len() > LONGEST_TITLE {
        return false;
    }
    let has_that_length = length > 3 && row_length == Some(length);
    let tells = |item| {
        let &Word(word) = item else { return false };
        has_that_length || CODES.iter().any(|part| word.to_lowercase().contains(part))
    };
    // "Checks of the code: [3, 2, 1]" is no title.
    let is_given = has(line, '=') || has(line, ':');
    let could_be_row = is_given && row_length == Some(vector.entries.len());
    (length >= dimension || row_length == Some(dimension))
        && !could_be_row
        && fields(line).any(tells)
}

/// The place among these lines of one that speaks of a Gram matrix.
pub fn gram_remark(lines: &[&str]) -> Option<usize> {
    lines.iter().position(|line| {
        let words = words(line);
        let is_gram = |word: &String| matches!(word.as_str(), "gram" | "gramian" | "grammatrix");
        let names_form = |pair: &[String]| {
            matches!([&*pair[0], &*pair[1]], ["inner", "product"] | ["quadratic", "form"])
        };
        let is_method = words.iter().any(|word| word == "schmidt");
        words.iter().any(is_gram) && !is_method || words.windows(2).any(names_form)
    })
}

pub fn is_symmetric(rows: &IntMatrix) -> bool {
    let size = rows.len();
    size == rows[0].len() && (0..size).all(|i| (0..i).all(|j| rows[i][j] == rows[j][i]))
}

/// Whether `gram` holds the inner products of the rows of `basis`.
pub fn is_gram_of(gram: &IntMatrix, basis: &IntMatrix) -> bool {
    let product = |i: usize, j: usize| {
        let mut pairs = basis[i].iter().zip(&basis[j]);
        pairs.try_fold(0_i64, |sum, (x, y)| sum.checked_add(x.checked_mul(*y)?))
    };
    let size = basis.len();
    gram.len() == size && (0..size).all(|i| (0..=i).all(|j| product(i, j) == Some(gram[i][j])))
}

/// Asks before it passes over a remark that scales the matrix that starts at `first_line`.
pub fn check_scale(lines: &[&str], first_line: usize, inquiry: &Inquiry) -> Result<()> {
    let is_scaling = |word: &String| SCALING.split(' ').any(|scaling| scaling == word);
    let above = line_above(lines, first_line);
    for (at, line) in lines.iter().enumerate() {
        let is_named = words(line).iter().any(is_scaling);

        let mut numbers = line.split(|letter: char| !letter.is_ascii_digit());
        let has_factor = numbers.any(|number| !matches!(number, "" | "1"));
        if has_factor && (is_named || Some(at) == above && ends_in_factor(line)) {
            let cause = format!(
                "{} may scale the matrix: paste the matrix that is meant, in whole numbers",
                quoted(line.trim())
            );
            inquiry.choose(
                at + 1,
                &cause,
                vec![Reading::new("unscaled", "It does not scale it")],
            )?;
        }
    }
    Ok(())
}

/// Whether a line is like "G = 3" or "1/2 ×", which the matrix under it would finish.
fn ends_in_factor(line: &str) -> bool {
    let line = line.trim();
    let is_formula = line.split_once('=').is_some_and(|(name, factor)| {
        ["A", "B", "G", "H", "L", "M", "Λ"].contains(&name.trim())
            && !factor
                .replace("sqrt", "")
                .contains(|c: char| c.is_alphabetic() || "[{,".contains(c))
    });
    let is_comment = line.contains("/*") || line.contains("**");
    is_formula || line.ends_with(['*', '×', '·', '⋅']) && !is_comment
}

/// Whether a remark says that the vectors are the columns, and the user agrees.
pub fn is_by_columns(lines: &[&str], inquiry: &Inquiry) -> Result<bool> {
    let says_so = |line: &&str| {
        let words = words(line);
        let has = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        let in_words = inquiry.is_basis()
            && has(&["column", "columns"])
            && has(&["basis", "vectors", "generators", "generate", "span"])
            && !has(&["row", "rows"])
            && !line.contains("column_");
        let formula = line.replace([' ', '{', '}', '&'], "");
        in_words || ["^T=", "^t=", "^\\top=", "ᵀ="].iter().any(|sign| formula.contains(sign))
    };
    match lines.iter().position(says_so).filter(|_| !inquiry.request.by_columns) {
        Some(at) => inquiry.is_transposed(at + 1, "this may say that the vectors are the columns"),
        None => Ok(false),
    }
}

/// Refuses a matrix that is not as large as the line above it says, as in Julia's "2×3 Matrix".
pub fn check_size(lines: &[&str], first_line: usize, rows: &IntMatrix) -> Result<()> {
    let stated = |at: usize| -> Option<[usize; 2]> {
        let (height, width) = lines[at].split_whitespace().next()?.split_once('×')?;
        Some([height.parse().ok()?, width.parse().ok()?])
    };
    let found = [rows.len(), rows[0].len()];
    match line_above(lines, first_line).filter(|&at| stated(at).is_some_and(|size| size != found)) {
        Some(at) => {
            Err(fault(at + 1, &format!("the matrix under this is {} × {}", found[0], found[1])))
        }
        None => Ok(()),
    }
}

/// The place of the last line before this one that is not empty.
fn line_above(lines: &[&str], line: usize) -> Option<usize> {
    lines.iter().take(line - 1).rposition(|line| !line.trim().is_empty())
}
