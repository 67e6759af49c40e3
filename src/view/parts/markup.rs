//! The marks in the app's own prose and labels: `**bold**`, `*variable*`, `_{below}` and
//! `^{above}`.
//!
//! A user's text never goes through this.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Bold,
    Variable,
    Subscript,
    Superscript,
}

const MARKS: [(&str, &str, Style); 4] = [
    ("**", "**", Style::Bold),
    ("*", "*", Style::Variable),
    ("_{", "}", Style::Subscript),
    ("^{", "}", Style::Superscript),
];

/// The pieces of a text. One that is not plain may hold marks of its own.
pub fn pieces(mut text: &str) -> Vec<(Style, &str)> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let marked = MARKS.iter().find_map(|&(opening, closing, style)| {
            let (inside, rest) = text.strip_prefix(opening)?.split_once(closing)?;
            Some(((style, inside), rest))
        });
        let (piece, rest) = marked.unwrap_or_else(|| {
            let next = text.char_indices().skip(1).find(|(_, letter)| "*_^".contains(*letter));
            let (plain, rest) = text.split_at(next.map_or(text.len(), |(at, _)| at));
            ((Style::Plain, plain), rest)
        });
        pieces.push(piece);
        text = rest;
    }
    pieces
}

/// The text without its marks, for a screen reader.
pub fn plain(text: &str) -> String {
    let piece = |(style, inside): (Style, &str)| -> String {
        if style == Style::Plain { inside.into() } else { plain(inside) }
    };
    pieces(text).into_iter().map(piece).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_nest_and_a_lone_one_stays() {
        use Style::*;
        assert_eq!(
            pieces("A **word** of 2^{*m*}"),
            [(Plain, "A "), (Bold, "word"), (Plain, " of 2"), (Superscript, "*m*")]
        );
        assert_eq!(plain("*k*_{+} ≤ 2^{*m*−1}, a_b * 3"), "k+ ≤ 2m−1, a_b * 3");
    }
}
