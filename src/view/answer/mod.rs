//! Reading a student's answer as a teacher would.
//!
//! Words round the numbers are passed over, and arithmetic is worked out exactly. Text that could
//! mean something else, such as "not 13" or "2n + 1", is never guessed at: it gets a request for a
//! number.

mod amount;
mod arithmetic;
#[cfg(test)]
mod tests;
mod tokens;

pub use amount::Amount;

use crate::text::counted;

/// Longer text is no answer.
const LONGEST: usize = 1_000;

/// The numbers in an answer that should have `count` of them, or else what to ask for.
pub fn numbers(text: &str, count: usize) -> Result<Vec<Amount>, String> {
    let readings = if text.len() > LONGEST { Vec::new() } else { spellings(text, count) };
    let mut found = None;
    for (text, minus_separates) in readings.iter().flat_map(|text| [(text, false), (text, true)]) {
        let tokens = tokens::read(text, minus_separates);
        match tokens.and_then(|tokens| arithmetic::evaluate(&tokens)) {
            Some(amounts) if amounts.len() == count => return Ok(amounts),
            Some(amounts) if !amounts.is_empty() => found = Some(amounts.len()),
            _ => {}
        }
    }
    let wanted = if count == 1 { "a number".into() } else { counted(count, "number") };
    Err(match found {
        Some(found) => format!("Please give {wanted}: you gave {found}."),
        None if count == 1 => "Please give a number, such as 12 or 3 × 4.".into(),
        None => format!("Please give {wanted}, with commas between them."),
    })
}

/// The ways to take a text's commas and spaces, the likeliest first.
fn spellings(text: &str, count: usize) -> Vec<String> {
    let text = text.trim();
    if count == 1 {
        let joined = without_grouping(text, &[',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '’']);
        return vec![with_decimal_points(&joined), joined];
    }
    // A column of single digits is often written with nothing between them, as the figures do.
    let digits = text.trim_matches(['(', ')', '[', ']', '.']);
    if digits.len() == count && digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return vec![digits.chars().flat_map(|digit| [digit, ',']).collect()];
    }
    if !text.contains([',', ';', ' ']) && text.split('-').count() == count {
        return vec![text.replace('-', ",")];
    }
    vec![text.into()]
}

/// "73 of 125" is the count 73 if a whole number is wanted, and otherwise a fraction.
pub fn share(text: &str, wants_count: bool) -> String {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let parts = text.split_once(" out of ").or_else(|| text.split_once(" of "));
    match parts.filter(|(part, whole)| part.ends_with(is_digit) && whole.starts_with(is_digit)) {
        Some((part, _)) if wants_count => part.into(),
        Some((part, whole)) => format!("{part}/{whole}"),
        None => text.into(),
    }
}

/// Joins up each number that is written in groups of three digits.
fn without_grouping(text: &str, marks: &[char]) -> String {
    let mut joined = String::new();
    for (at, letter) in text.char_indices() {
        let after = &text[at + letter.len_utf8()..];
        let before = &joined[joined.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
        let starts_group = after.bytes().take_while(u8::is_ascii_digit).count() == 3;
        if !(marks.contains(&letter) && starts_group && !matches!(before, "" | "0")) {
            joined.push(letter);
        }
    }
    joined
}

/// A lone comma between two digits is a decimal point.
fn with_decimal_points(text: &str) -> String {
    let is_digit = |letter: char| letter.is_ascii_digit();
    match text.split(',').collect::<Vec<&str>>()[..] {
        [whole, part] if whole.ends_with(is_digit) && part.starts_with(is_digit) => {
            format!("{whole}.{part}")
        }
        _ => text.into(),
    }
}

/// The numbers of a value that the app has computed, such as `11/17` or `4,1;3,5`.
pub fn computed(value: &str) -> Option<Vec<Amount>> {
    let number = |text: &str| -> Option<Amount> {
        match text.split_once('/') {
            Some((top, bottom)) => Amount::parse(top)?.div(&Amount::parse(bottom)?),
            None => Amount::parse(text),
        }
    };
    value.replace('−', "-").split([',', ';']).map(number).collect()
}

/// An answer in words, without its capitals and punctuation. Any way to say yes is "yes".
pub fn phrase(text: &str) -> String {
    let text = text.to_lowercase();
    let words: Vec<&str> =
        text.split(|letter: char| !letter.is_alphanumeric()).filter(|w| !w.is_empty()).collect();
    let says = |forms: &[&str]| words.iter().any(|word| forms.contains(word));
    match words.first().copied() {
        Some("yes" | "y" | "true") if !says(&["no", "false"]) => "yes".into(),
        Some("no" | "n" | "false") if !says(&["yes", "true", "idea"]) => "no".into(),
        _ => words.join(" "),
    }
}
