//! A table as CSV or LaTeX. Its first row holds the headings.

use crate::text::joined;

/// A spreadsheet rounds a number with more digits.
const EXACT_DIGITS: usize = 15;

/// The table as a CSV file that a spreadsheet opens safely, and without changing an entry.
pub fn csv(rows: &[Vec<String>]) -> String {
    // Where one string of digits starts with a zero, all in its column are words and not numbers.
    let holds_words = |column: usize| {
        let mut texts = rows.iter().filter_map(|row| row.get(column));
        texts.any(|text| text.len() > 1 && text.starts_with('0') && is_digits(text))
    };
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let words: Vec<bool> = (0..columns).map(holds_words).collect();
    // The byte-order mark makes Excel read it as UTF-8.
    let mut file = String::from('\u{feff}');
    for row in rows {
        file +=
            &joined(row.iter().zip(&words).map(|(text, &is_word)| csv_field(text, is_word)), ",");
        file += "\r\n";
    }
    file
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn csv_field(text: &str, is_word: bool) -> String {
    let plain = text.replace(',', "").replace('−', "-");
    let is_number =
        plain.parse::<f64>().is_ok() && text.split(',').skip(1).all(|group| group.len() == 3);
    let digits = plain.trim_start_matches('-');
    let is_inexact = is_digits(digits) && (is_word || digits.len() > EXACT_DIGITS);
    let escaped = text.replace('"', "\"\"");
    if is_number {
        if is_inexact { format!("\"'{plain}\"") } else { plain }
    } else if is_taken_for_more_than_text(text) {
        format!("\"'{escaped}\"")
    } else if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{escaped}\"")
    } else {
        escaped
    }
}

/// A spreadsheet takes "=A1" for a formula, "11/17" for a date, "1:2" for a time, "(5)" for −5, and
/// in many countries "1,2" or "1 200" for one number.
fn is_taken_for_more_than_text(text: &str) -> bool {
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    text.starts_with(['=', '+', '-', '@', '\t', '\r'])
        || inner.split(['/', '-', ':', ',', '.', ' ']).all(is_digits)
}

/// The commands of amssymb that a table may use, each with the nearest that LaTeX itself has.
const STAND_INS: [[&str; 2]; 2] =
    [["\\mathbb", "\\mathbf"], ["\\blacktriangledown", "\\bigtriangledown"]];

/// The table as a `tabular` environment, which needs no package.
pub fn latex(rows: &[Vec<String>]) -> String {
    let mut lines =
        rows.iter().map(|row| joined(row.iter().map(|text| latex_text(text)), " & ") + " \\\\\n");
    let columns = "r".repeat(rows.first().map_or(0, Vec::len));
    let headings = lines.next().unwrap_or_default();
    let table = format!(
        "\\begin{{tabular}}{{{columns}}}\n{headings}\\hline\n{}\\end{{tabular}}\n",
        joined(lines, "")
    );
    let mut file = String::new();
    for [command, stand_in] in STAND_INS.into_iter().filter(|[command, _]| table.contains(command))
    {
        file +=
            &format!("\\providecommand{{{command}}}{{{stand_in}}}% amssymb has the real one.\n");
    }
    file + &table
}

/// The letters that LaTeX sets only as mathematics, each with its command.
const SYMBOLS: [(char, &str); 44] = [
    ('−', "-"),
    ('×', "\\times"),
    ('÷', "\\div"),
    ('·', "\\cdot"),
    ('±', "\\pm"),
    ('≤', "\\le"),
    ('≥', "\\ge"),
    ('●', "\\bullet"),
    ('→', "\\to"),
    ('←', "\\leftarrow"),
    ('↑', "\\uparrow"),
    ('↓', "\\downarrow"),
    ('≡', "\\equiv"),
    ('○', "\\circ"),
    ('▲', "\\bigtriangleup"),
    ('✓', "\\surd"),
    ('°', "{}^\\circ"),
    ('ᵏ', "{}^k"),
    ('ᵐ', "{}^m"),
    ('ⁿ', "{}^n"),
    ('ₘ', "{}_m"),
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

/// Text that pdfLaTeX sets as it reads, given the amssymb package.
pub fn latex_text(text: &str) -> String {
    text.chars().map(latex_letter).collect()
}

fn latex_letter(letter: char) -> String {
    let digit_in = |digits: &str| digits.chars().position(|digit| digit == letter);
    if let Some((_, command)) = SYMBOLS.iter().find(|(symbol, _)| *symbol == letter) {
        return format!("\\ensuremath{{{command}}}");
    }
    if let Some(digit) = digit_in("₀₁₂₃₄₅₆₇₈₉") {
        return format!("\\ensuremath{{{{}}_{digit}}}");
    }
    if let Some(digit) = digit_in("⁰¹²³⁴⁵⁶⁷⁸⁹") {
        return format!("\\ensuremath{{{{}}^{digit}}}");
    }
    match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        // At the start of a row these would be read as options of the `\\` before them.
        '[' | '*' => format!("{{{letter}}}"),
        _ if letter.is_whitespace() => " ".into(),
        _ if letter.is_ascii_graphic() || "–—‘’“”é".contains(letter) => letter.into(),
        _ => "?".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(texts: &[&str]) -> Vec<Vec<String>> {
        texts.iter().map(|&text| vec![text.into()]).collect()
    }

    #[test]
    fn numbers_become_numbers_and_text_stays_text() {
        let rows = [["1,234", "−5", "(1, 2)", "=A1"], ["1,2", "95%", "a\"b", "\\input{x}"]]
            .map(|row| row.map(String::from).to_vec());
        assert_eq!(
            csv(&rows),
            "\u{feff}1234,-5,\"(1, 2)\",\"'=A1\"\r\n\"'1,2\",95%,\"a\"\"b\",\\input{x}\r\n"
        );
        assert!(latex(&rows).contains(
            "1,2 & 95\\% & a\"b & \\ensuremath{\\backslash}input\\{x\\} \\\\\n\\end{tabular}"
        ));
    }

    #[test]
    fn what_a_spreadsheet_would_change_is_marked_as_text() {
        let fields = |texts: &[&str]| csv(&column(texts))[3..].replace("\r\n", " ");
        assert_eq!(fields(&["Word", "1100", "0011"]), "Word \"'1100\" \"'0011\" ");
        assert_eq!(fields(&["0", "1100", "0.25", "1.5e-7"]), "0 1100 0.25 1.5e-7 ");
        assert_eq!(
            fields(&["999,999,999,999,999", "−9,007,199,254,740,993"]),
            "999999999999999 \"'-9007199254740993\" "
        );
        for text in ["11/17", "1-2", "3:4", "(5)", "1 200", "1.2.3", "1 1/2"] {
            assert_eq!(fields(&[text]), format!("\"'{text}\" "));
        }
    }

    #[test]
    fn a_table_defines_what_it_takes_from_amssymb() {
        assert!(latex(&column(&["7"])).starts_with("\\begin{tabular}"));
        let file = latex(&column(&["ℤ₇", "▼"]));
        let (before, _) = file.split_once("\\begin{tabular}").unwrap();
        assert!(before.contains("\\providecommand{\\mathbb}{\\mathbf}"));
        assert!(before.contains("\\providecommand{\\blacktriangledown}"));
    }
}
