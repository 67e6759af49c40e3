//! From bytes to plain text without comments, prompts or LaTeX. Every step keeps the lines where they are.

use super::fault;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{self, grouped, quoted};

/// Stands for a line ending that does not end a row.
pub const JOINED: char = '\u{b}';

/// For a file, which is measured before it is decoded.
pub fn decoded(bytes: &[u8]) -> Result<String> {
    within_limit(bytes.len()).map(|()| text::decoded(bytes))
}

pub fn within_limit(bytes: usize) -> Result<()> {
    if bytes > limits::MATRIX_BYTES {
        return Err(Error::limit(format!(
            "The matrix is past the limit of {} bytes.",
            grouped(limits::MATRIX_BYTES)
        )));
    }
    Ok(())
}

/// `wanted` is the field to take from a JSON object that has it.
pub fn plain(text: &str, wanted: &str) -> Result<String> {
    let letter = |letter: char| match letter {
        '\r' | '\u{2028}' | '\u{c}' | JOINED => Some('\n'),
        '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' => Some('-'),
        '“' | '”' => Some('"'),
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{1a}' => None,
        '⎛'..='⎦' | '│' | '|' => Some(' '),
        other if other.is_whitespace() && !other.is_ascii() => Some(' '),
        other => Some(other),
    };
    // A missing entry must count as one word, or its row could pass for a header.
    let text = without_colours(text).replace("N/A", "NA").replace("n/a", "NA");
    let mut text: String = text.replace("\r\n", "\n").chars().filter_map(letter).collect();
    if let Some(field) = json_field(&text, wanted) {
        return Ok(field);
    }
    for (start, end) in [("/*", "*/"), ("(*", "*)")] {
        while let Some((from, length)) =
            text.find(start).and_then(|from| Some((from, text[from + 2..].find(end)? + 4)))
        {
            text.replace_range(from..from + length, &line_ends(&text[from..from + length]));
        }
    }
    let (is_latex, is_python) = (text.contains("\\begin{"), text.contains(">>>"));
    let lines: Vec<&str> =
        text.split('\n').map(|line| without_comment(without_prompt(line, is_python), is_latex)).collect();
    if is_latex { from_latex(&lines.join("\n")) } else { Ok(lines.join("\n")) }
}

/// PARI/GP colours its output even when it goes to a file.
fn without_colours(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let first = parts.next();
    first
        .into_iter()
        .chain(parts.map(|part| {
            part.trim_start_matches(|letter| matches!(letter, '0'..='9' | ';'))
                .strip_prefix('m')
                .unwrap_or(part)
        }))
        .collect()
}

fn line_ends(text: &str) -> String {
    text.matches('\n').collect()
}

fn json_field(text: &str, wanted: &str) -> Option<String> {
    let mut object: serde_json::Map<String, serde_json::Value> = serde_json::from_str(text).ok()?;
    let key = format!("\"{wanted}\"");
    Some(line_ends(&text[..text.find(&key)?]) + &object.remove(wanted)?.to_string())
}

fn without_prompt(line: &str, is_python: bool) -> &str {
    let start = line.trim_start_matches(' ');
    let after_digits = |prefix: &str, ends: &[&str]| -> Option<&str> {
        let rest = start.strip_prefix(prefix)?.trim_start_matches(|letter: char| letter.is_ascii_digit());
        ends.iter().find_map(|end| rest.strip_prefix(end))
    };
    let numbered = ["In [", "In[", "Out[", "Out ["]
        .iter()
        .find_map(|prefix| after_digits(prefix, &["]//MatrixForm=", "]//TableForm=", "]:=", "]:", "]="]));
    // Such as "gap>", ">>>", "octave:12>" and "(10:15) gp >".
    let arrow = start
        .split_once('>')
        .filter(|(name, _)| name.len() < 14 && !name.contains(['[', '=', ',', '<']))
        .map(|(_, rest)| rest.trim_start_matches('>'));
    let fixed = ["sage:", "....:", "...:", "?"]
        .into_iter()
        .chain(is_python.then_some("... "))
        .find_map(|prompt| start.strip_prefix(prompt));
    numbered.or(after_digits("%", &[" ="])).or(fixed).or(arrow).unwrap_or(line)
}

fn without_comment(line: &str, is_latex: bool) -> &str {
    // A spreadsheet's #N/A and 5% are broken entries, which must not pass for comments.
    let begins_comment = |&(at, mark): &(usize, &str)| {
        let (before, after) = (&line[..at], &line[at + mark.len()..]);
        match mark {
            "%" => !before.ends_with(|letter: char| letter.is_ascii_digit()),
            "#" => !["NA", "REF!", "DIV/0!", "VALUE!", "NUM!", "NAME?"]
                .iter()
                .any(|error| after.starts_with(error)),
            "//" => !after.trim_start().starts_with(char::is_uppercase) || !before.trim_end().ends_with('}'),
            _ => !is_latex,
        }
    };
    let starts =
        ["#", "%", "//", "\\\\"].into_iter().filter_map(|mark| line.match_indices(mark).find(begins_comment));
    &line[..starts.map(|(at, _)| at).min().unwrap_or(line.len())]
}

/// Rewrites each matrix environment in brackets, with commas and semicolons.
fn from_latex(text: &str) -> Result<String> {
    let (mut out, mut rest, mut inside) = (String::new(), text, false);
    let argument = |rest: &mut &str, open: char, close: char| -> String {
        let found = rest.strip_prefix(open).and_then(|after| after.split_once(close));
        found.map_or(String::new(), |(argument, after)| {
            *rest = after;
            argument.into()
        })
    };
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        if letter != '\\' {
            out.extend(match letter {
                '&' if inside => Some(','),
                '\n' if inside => Some(JOINED),
                '{' | '}' | '$' | '&' => None,
                '~' => Some(' '),
                '(' | ')' | '[' | ']' if !inside => None,
                other => Some(other),
            });
            continue;
        }
        let length = rest
            .find(|letter: char| !letter.is_ascii_alphabetic())
            .unwrap_or(rest.len())
            .max(rest.chars().next().map_or(0, char::len_utf8));
        let command = &rest[..length];
        rest = &rest[length..];
        match command {
            "begin" | "end" => {
                let name = argument(&mut rest, '{', '}');
                let has_columns = name == "array" || name == "tabular";
                if has_columns || name.contains("matrix") {
                    inside = command == "begin";
                    out.push(if inside { '[' } else { ']' });
                    argument(&mut rest, '[', ']');
                    if has_columns && inside {
                        argument(&mut rest, '{', '}');
                    }
                }
            }
            "\\" | "cr" if inside => {
                argument(&mut rest, '[', ']');
                out.push(';');
            }
            "phantom" | "hphantom" | "label" | "hspace" => _ = argument(&mut rest, '{', '}'),
            "dots" | "cdots" | "ldots" | "vdots" | "ddots" => out.push('…'),
            "frac" | "tfrac" | "dfrac" | "cdot" | "times" => out.push('*'),
            "left" | "right" => rest = rest.strip_prefix('.').unwrap_or(rest),
            "\n" => out.push(JOINED),
            "hline" | "quad" | "toprule" | "midrule" | "bottomrule" | "mathbf" => {}
            other if inside && other.starts_with(char::is_alphabetic) => {
                return Err(fault(
                    1 + out.matches(['\n', JOINED]).count(),
                    &format!("{} is not a number", quoted(&format!("\\{other}"))),
                ));
            }
            _ => {}
        }
    }
    Ok(out)
}
