//! From text to plain text without comments, prompts or LaTeX. Every step keeps the lines where
//! they are.

use super::latex::{from_latex, is_latex};
use super::printed::without_printed_marks;
use super::tokens::{JOINED, ROW_END};
use crate::error::Result;

/// The text with one kind of line ending, space, minus sign, quote and digit.
pub fn normalized(text: &str) -> String {
    let letter = |letter: char| match letter {
        '\r' | '\u{2028}' | ROW_END | JOINED => Some('\n'),
        '−' | '–' | '—' | '‐' | '‑' | '‒' => Some('-'),
        '“' | '”' => Some('"'),
        '’' | '′' => Some('\''),
        '\0' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{1a}' => None,
        '⎛'..='⎦' | '│' | '|' => Some(' '),
        // The full-width forms of ASCII.
        '！'..='｝' => char::from_u32(u32::from(letter) - 0xfee0),
        other if other.is_whitespace() && !other.is_ascii() => Some(' '),
        other => Some(other),
    };
    // A missing entry must count as one word, or its row could pass for a header.
    let text = without_colours(text).replace("N/A", "NA").replace("n/a", "NA");
    text.replace("\r\n", "\n").replace(",\t", ", ").chars().filter_map(letter).collect()
}

/// A normalized text with only what may belong to a matrix.
pub fn plain(text: &str) -> Result<String> {
    let text = without_blocks(&without_blocks(text, "/*", "*/"), "(*", "*)");
    let is_latex = is_latex(&text);
    let is_python = text.contains(">>>");
    let lines: Vec<&str> = text
        .split('\n')
        .map(|line| without_comment(without_prompt(line, is_python), is_latex))
        .collect();
    if is_latex { from_latex(&lines.join("\n")) } else { Ok(without_printed_marks(&lines)) }
}

/// Drops the comments between two marks.
fn without_blocks(mut text: &str, start: &str, end: &str) -> String {
    let mut plain = String::new();
    while let Some((before, rest)) = text.split_once(start)
        && let Some((comment, after)) = rest.split_once(end)
    {
        plain += before;
        plain += &line_ends(comment);
        text = after;
    }
    plain + text
}

/// Drops a terminal's colour codes. PARI/GP colours its output even when it goes to a file.
fn without_colours(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let mut plain = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let after_codes = part.trim_start_matches(|letter| matches!(letter, '0'..='9' | ';'));
        plain += after_codes.strip_prefix('m').unwrap_or(part);
    }
    plain
}

/// Only the line endings of a text, so that what follows it keeps its line number.
fn line_ends(text: &str) -> String {
    text.matches('\n').collect()
}

/// One field of a JSON object, on the line where it stood. The fields that are numbers follow as a
/// comment, since one of them may be a denominator.
pub fn json_field(text: &str, wanted: &str) -> Option<String> {
    let mut object: serde_json::Map<String, serde_json::Value> = serde_json::from_str(text).ok()?;
    let key = format!("\"{wanted}\"");
    let mut field = line_ends(&text[..text.find(&key)?]) + &object.remove(wanted)?.to_string();
    for (name, value) in object.iter().filter(|(_, value)| value.is_number()) {
        field += &format!(" # {name:?} {value}");
    }
    Some(field)
}

/// A line after any prompt, such as `sage:` or `In[3]:=`.
fn without_prompt(line: &str, is_python: bool) -> &str {
    let start = line.trim_start_matches(' ');
    let after_digits = |prefix: &str, ends: &[&str]| -> Option<&str> {
        let rest =
            start.strip_prefix(prefix)?.trim_start_matches(|letter: char| letter.is_ascii_digit());
        ends.iter().find_map(|end| rest.strip_prefix(end))
    };
    let numbered = ["In [", "In[", "Out[", "Out ["].iter().find_map(|prefix| {
        after_digits(prefix, &["]//MatrixForm=", "]//TableForm=", "]:=", "]:", "]="])
    });
    // Such as "gap>", ">>>", "octave:12>" and "(10:15) gp >".
    let arrow = start
        .split_once('>')
        .filter(|(name, _)| name.len() < 14 && !name.contains(['[', '=', ',', '<', ';']))
        .filter(|(name, _)| !name.starts_with(|first| matches!(first, '0'..='9' | '-')))
        .map(|(_, rest)| rest.trim_start_matches('>'));
    let fixed = ["sage:", "....:", "...:", "?"]
        .into_iter()
        .chain(is_python.then_some("... "))
        .find_map(|prompt| start.strip_prefix(prompt));
    numbered.or(after_digits("%", &[" ="])).or(fixed).or(arrow).unwrap_or(line)
}

fn without_comment(line: &str, is_latex: bool) -> &str {
    let is_digit = |letter: char| letter.is_ascii_digit();
    // A spreadsheet's #N/A and 5% are broken entries, which must not pass for comments.
    let begins_comment = |&(at, mark): &(usize, &str)| {
        let before = &line[..at];
        let after = &line[at + mark.len()..];
        match mark {
            "%" if is_latex => !before.ends_with('\\') || before.ends_with("\\\\"),
            _ if is_latex => false,
            "%" => !before.ends_with(is_digit),
            "#" => !["NA", "REF!", "DIV/0!", "VALUE!", "NUM!", "NAME?", "NULL!"]
                .iter()
                .any(|error| after.starts_with(error)),
            // Julia writes a half as 1//2.
            "//" if before.ends_with(is_digit) && after.starts_with(is_digit) => false,
            "//" => {
                !after.trim_start().starts_with(char::is_uppercase)
                    || !before.trim_end().ends_with('}')
            }
            _ => true,
        }
    };
    let starts = ["#", "%", "//", "\\\\"]
        .into_iter()
        .filter_map(|mark| line.match_indices(mark).find(begins_comment));
    &line[..starts.map(|(at, _)| at).min().unwrap_or(line.len())]
}
