//! Numbers and lists as they are written for people.

mod encoding;
mod numeral;
pub mod table;

use std::fmt::Display;

pub use encoding::decoded;
pub use numeral::{is_digits, may_be_thousands, whole_number};

/// `1234567` as "1,234,567".
pub fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (place, digit) in digits.char_indices() {
        if (digits.len() - place).is_multiple_of(3)
            && text.ends_with(|last: char| last.is_ascii_digit())
        {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A count that may be too long to write out.
pub fn large(number: impl Display) -> String {
    let digits = number.to_string();
    if digits.len() > 24 {
        format!("a number of {} digits", grouped(digits.len()))
    } else {
        grouped(digits)
    }
}

/// "1 cell", "2 cells".
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = grouped(count);
    let ending = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// Text that stays text in HTML, between tags or in an attribute in double quotes.
pub fn html_escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

pub fn yes_or_no(flag: bool) -> String {
    if flag { "yes" } else { "no" }.into()
}

/// The items, with a separator between each two.
pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<String>>().join(separator)
}

/// The first few items, and how many more there are.
pub fn shortened_list(items: impl Iterator<Item = String>, most: usize, separator: &str) -> String {
    let mut items = items.fuse();
    let shown = joined(items.by_ref().take(most), separator);
    match items.count() {
        0 => shown,
        more => format!("{shown}{separator}… ({} more)", grouped(more)),
    }
}

/// A number with a typeset minus sign.
pub fn number(value: impl Display) -> String {
    value.to_string().replace('-', "−")
}

/// A measured value, to about four figures.
pub fn rounded(value: f64) -> String {
    number(match value.abs() {
        size if size.fract() == 0.0 && size < 1e15 => (value + 0.0).to_string(),
        0.1..1e6 => ((value * 1e4).round() / 1e4).to_string(),
        _ => format!("{value:.3e}"),
    })
}

/// A change, always with its sign: "+2", "−1".
pub fn signed(value: i64) -> String {
    number(format_args!("{value:+}"))
}

/// "(4, −1)".
pub fn point<T: Display>(coordinates: &[T]) -> String {
    format!("({})", joined(coordinates.iter().map(number), ", "))
}

fn in_small_digits(value: impl Display, digits: [char; 10]) -> String {
    value
        .to_string()
        .chars()
        .map(|digit| digit.to_digit(10).map_or(digit, |at| digits[at as usize]))
        .collect()
}

pub fn subscript(value: impl Display) -> String {
    in_small_digits(value, ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'])
}

pub fn superscript(value: impl Display) -> String {
    in_small_digits(value, ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
}

/// A fraction in lowest terms: "11/17", "1/1".
pub fn fraction(numerator: u64, denominator: u64) -> String {
    let common = num_integer::gcd(numerator, denominator);
    format!("{}/{}", numerator / common, denominator / common)
}

/// Someone's own text inside a message: quoted, short, and with no control characters for a
/// terminal to obey.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let start: String =
        text.chars().take(SHOWN).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("“{start}{}”", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_grouped_in_threes() {
        let written = [0, 999, 1000, -100, -123_456, 1_234_567].map(grouped);
        assert_eq!(written, ["0", "999", "1,000", "-100", "-123,456", "1,234,567"]);
    }

    #[test]
    fn quoted_text_is_short_and_inert() {
        assert_eq!(quoted("a\u{1b}[2J"), "“a\u{fffd}[2J”");
        assert_eq!(quoted(&"é".repeat(500)).chars().count(), 43);
    }
}
