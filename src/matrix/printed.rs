//! The marks that programs print round a matrix, rewritten as what the rest of the reader knows.

use super::error::fault;
use super::tokens::JOINED;
use crate::error::Result;
use crate::text::is_digits;

/// Starts what [`catalogue_basis`] gives.
pub const CATALOGUE: &str = "%BASIS";

/// The lines as one text, with R's indices as labels, and with lines that go on joined.
pub fn without_printed_marks(lines: &[&str]) -> String {
    let mut text = String::new();
    // How many entries of one of R's vectors the lines above hold.
    let mut printed = 0;
    // Line endings that were taken out of the middle of a number.
    let mut owed = 0;
    for (at, &line) in lines.iter().enumerate() {
        let line = match vector_index(line) {
            Some((index, entries)) if index == 1 || index == printed + 1 => {
                if index > 1 {
                    text.pop();
                    text.push(JOINED);
                }
                printed = index - 1 + entries.split_whitespace().count();
                entries
            }
            _ => {
                printed = 0;
                line
            }
        };
        let line = without_name(line);
        // The footer of a long table of pandas.
        let is_footer = line.contains(" rows x ") && line.trim_end().ends_with(" columns]");
        let line = if is_footer { String::new() } else { with_sizes_as_words(&with_labels(line)) };
        let next = lines.get(at + 1).copied().unwrap_or_default();
        let (line, end) = match line.trim_end().strip_suffix('\\') {
            // pandas marks the header of a table that goes on in another block.
            Some(header) if header.starts_with(' ') && header.ends_with("  ") => (header, '\n'),
            Some(start) if start.ends_with(is_digit) && next.starts_with(is_digit) => {
                text += start;
                owed += 1;
                continue;
            }
            Some(start) => (start, JOINED),
            None => (line.as_str(), '\n'),
        };
        text += line;
        text.extend(std::iter::repeat_n(JOINED, std::mem::take(&mut owed)));
        text.push(end);
    }
    text
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

/// A row without the "H =" that a page has beside it.
fn without_name(line: &str) -> &str {
    let named = line.trim_start().strip_prefix(['A', 'B', 'G', 'H', 'M']);
    let is_row = |row: &&str| {
        let is_plain = row.chars().all(|letter| is_digit(letter) || " \t-".contains(letter));
        let is_bits = row.trim().len() > 3 && row.trim().chars().all(|bit| "01".contains(bit));
        is_plain && (is_bits || row.split_whitespace().count() > 1)
    };
    named.and_then(|rest| rest.trim_start().strip_prefix('=')).filter(is_row).unwrap_or(line)
}

/// R starts each line of a vector with the index of its first entry: `[26] 4 5`.
fn vector_index(line: &str) -> Option<(usize, &str)> {
    let (index, entries) = line.trim_start().strip_prefix('[')?.split_once("] ")?;
    let index: u32 = index.parse().ok()?;
    let is_plain = entries.contains(is_digit) && !entries.contains(['[', '(', ',']);
    is_plain.then_some((index as usize, entries))
}

/// R's `[,1]` as the word `V1`, and its `[1,]` as `r1`.
fn with_labels(line: &str) -> String {
    let label = |piece: &str| -> Option<String> {
        let inside = piece.strip_prefix('[')?.strip_suffix(']')?;
        let (letter, index) = match inside.split_once(',')? {
            ("", column) => ('V', column),
            (row, "") => ('r', row),
            _ => return None,
        };
        is_digits(index).then(|| format!("  {letter}{index}"))
    };
    if line.split_whitespace().next().and_then(label).is_none() || !line.trim().contains(' ') {
        // A row such as `[1,]` alone is a list in Python.
        return label(line.trim()).filter(|label| label.contains('V')).unwrap_or(line.into());
    }
    let pieces = line.split_whitespace().map(|piece| label(piece).unwrap_or(piece.into()));
    pieces.collect::<Vec<String>>().join(" ")
}

/// A size such as `2×3` or `2 x 3` before a word, as the one word `2x3`.
fn with_sizes_as_words(line: &str) -> String {
    for times in [" × ", "×", " x ", " by "] {
        if let Some((before, after)) = line.split_once(times)
            && before.ends_with(is_digit)
            && after.starts_with(is_digit)
            && line.replacen(times, "", 1).contains(char::is_alphabetic)
        {
            return format!("{before}x{after}");
        }
    }
    line.into()
}

/// An entry of the Nebe–Sloane catalogue with only its basis, or `None` for any other text. Its
/// headings are in capitals, after a `%` in the catalogue's files and bare on its web pages.
pub fn catalogue_basis(text: &str) -> Result<Option<String>> {
    fn heading(line: &str) -> Option<&str> {
        let name = line.trim().trim_start_matches('%');
        let is_capitals = name.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_');
        (name.len() > 2 && is_capitals).then_some(name)
    }
    let line_of = |name: &str| text.split('\n').position(|line| heading(line) == Some(name));
    let basis = line_of("BASIS");
    let gram = line_of("GRAM");
    match (basis, gram) {
        (None, Some(gram)) => Err(fault(gram + 1, super::remarks::GRAM)),
        (Some(basis), _) if gram.or(line_of("DIMENSION")).is_some() => {
            let section = text.split('\n').skip(basis + 1);
            let rows: Vec<&str> = section.take_while(|line| heading(line).is_none()).collect();
            Ok(Some(format!("{}{CATALOGUE}\n{}", "\n".repeat(basis), rows.join("\n"))))
        }
        _ => Ok(None),
    }
}
