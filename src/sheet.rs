//! A table as CSV or LaTeX. Its first row holds the headings.

use crate::text::joined;

pub fn csv(rows: &[Vec<String>]) -> String {
    let field = |text: &String| -> String {
        let plain = text.replace(',', "").replace('−', "-");
        match text {
            _ if plain.parse::<f64>().is_ok() && text.split(',').skip(1).all(|group| group.len() == 3) => {
                plain
            }
            // A spreadsheet would run these as formulas.
            _ if text.starts_with(['=', '+', '-', '@', '\t', '\r']) => {
                format!("\"'{}\"", text.replace('"', "\"\""))
            }
            _ if text.contains([',', '"', '\n', '\r']) => format!("\"{}\"", text.replace('"', "\"\"")),
            _ => text.clone(),
        }
    };
    // The mark makes Excel read it as UTF-8.
    format!("\u{feff}{}", joined(rows.iter().map(|row| joined(row.iter().map(field), ",") + "\r\n"), ""))
}

pub fn latex(rows: &[Vec<String>]) -> String {
    let mut lines = rows.iter().map(|row| joined(row.iter().map(|text| latex_text(text)), " & ") + " \\\\\n");
    let (columns, headings) =
        ("r".repeat(rows.first().map_or(0, Vec::len)), lines.next().unwrap_or_default());
    format!("\\begin{{tabular}}{{{columns}}}\n{headings}\\hline\n{}\\end{{tabular}}\n", joined(lines, ""))
}

/// Text that pdfLaTeX sets as it reads, given the amssymb package.
pub fn latex_text(text: &str) -> String {
    const SYMBOLS: [(char, &str); 33] = [
        ('−', "-"),
        ('×', "\\times"),
        ('÷', "\\div"),
        ('·', "\\cdot"),
        ('±', "\\pm"),
        ('≤', "\\le"),
        ('≥', "\\ge"),
        ('●', "\\bullet"),
        ('→', "\\to"),
        ('↑', "\\uparrow"),
        ('▼', "\\blacktriangledown"),
        ('✗', "\\times"),
        ('ℤ', "\\mathbb{Z}"),
        ('η', "\\eta"),
        ('δ', "\\delta"),
        ('ν', "\\nu"),
        ('τ', "\\tau"),
        ('…', "\\dots"),
        ('⅙', "\\frac16"),
        ('⅓', "\\frac13"),
        ('½', "\\frac12"),
        ('⅔', "\\frac23"),
        ('⅚', "\\frac56"),
        ('₊', "{}_+"),
        ('₋', "{}_-"),
        ('⁺', "{}^+"),
        ('⁻', "{}^-"),
        ('<', "<"),
        ('>', ">"),
        ('|', "|"),
        ('\\', "\\backslash"),
        ('~', "\\sim"),
        ('^', "\\wedge"),
    ];
    let digit = |digits: &str, letter: char| digits.chars().position(|other| other == letter);
    let set = |letter: char| match (
        SYMBOLS.iter().find(|(symbol, _)| *symbol == letter),
        digit("₀₁₂₃₄₅₆₇₈₉", letter),
        digit("⁰¹²³⁴⁵⁶⁷⁸⁹", letter),
    ) {
        (Some((_, math)), ..) => format!("\\ensuremath{{{math}}}"),
        (_, Some(low), _) => format!("\\ensuremath{{{{}}_{low}}}"),
        (.., Some(high)) => format!("\\ensuremath{{{{}}^{high}}}"),
        _ if "#$%&_{}".contains(letter) => format!("\\{letter}"),
        _ if "[*".contains(letter) => format!("{{{letter}}}"),
        _ if letter.is_whitespace() => " ".into(),
        _ if letter.is_ascii_graphic() || "–’“”é".contains(letter) => letter.into(),
        _ => "?".into(),
    };
    joined(text.chars().map(set), "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_become_numbers_and_text_stays_text() {
        let rows = [["1,234", "−5", "(1, 2)", "=A1"], ["1,2", "95%", "a\"b", "\\input{x}"]]
            .map(|row| row.map(String::from).to_vec());
        assert_eq!(
            csv(&rows),
            "\u{feff}1234,-5,\"(1, 2)\",\"'=A1\"\r\n\"1,2\",95%,\"a\"\"b\",\\input{x}\r\n"
        );
        assert!(
            latex(&rows)
                .contains("1,2 & 95\\% & a\"b & \\ensuremath{\\backslash}input\\{x\\} \\\\\n\\end{tabular}")
        );
    }
}
