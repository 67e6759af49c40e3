use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

const BASIS: [[i64; 3]; 3] = [[-4, 7, 2], [1, -5, 7], [7, 2, -4]];

#[test]
fn what_programs_accept_or_print_is_read() {
    let cases = include_str!("../../tests/fixtures/matrices.txt");
    assert!(cases.split("\n====\n").count() > 50);
    for text in cases.split("\n====\n") {
        assert_eq!(
            read(text, "basis").map_err(|error| error.to_string()),
            Ok(BASIS.map(Vec::from).to_vec()),
            "{text}"
        );
    }
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let text = "Größe\n-4;7;2\n1;-5;7\n7;2;-4\n";
    let utf16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    for bytes in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        format!("\u{1b}[0;35m{text}\u{1b}[0m").into_bytes(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.chars().map(|letter| if letter == '-' { 0x96 } else { letter as u8 }).collect(),
    ] {
        assert_eq!(read(&decoded(&bytes).unwrap(), "basis").unwrap(), BASIS);
    }
}

#[test]
fn what_is_broken_or_ambiguous_gets_its_line_and_its_cause() {
    for (text, line, cause) in [
        ("1 2\n\n3", 3, "has 1 number, and the first has 2"),
        ("[[1, 2],\n [3, 1.5]]", 2, "“1.5” is not a whole number"),
        ("array([[1, 2, ..., 9],\n [3, 4, ..., 9]])", 1, "left out"),
        ("[[1 2]\n ...\n [3 4]]", 2, "left out"),
        ("1 2\n⋮\n3 4", 2, "left out"),
        ("\\begin{pmatrix}1 & 2\\\\\n\\vdots & 3\\end{pmatrix}", 2, "left out"),
        ("\\frac{1}{2}\\begin{pmatrix}1 & 2\\\\3 & 4\\end{pmatrix}", 1, "not understood"),
        ("\\begin{pmatrix}1 & 2\\\\3 & 4\\end{pmatrix}^T", 1, "transposed"),
        ("N/A,2,3\n4,5,6\n7,8,9", 1, "not a number"),
        ("1,x,3\n4,5,6", 1, "“x” is not a number"),
        ("1,2,3\n4,5,#N/A\n7,8,9", 2, "not a number"),
        ("1,2\nx,y\n3,4", 2, "“x” is not a number"),
        ("1,,3\n4,5,6", 1, "empty"),
        ("1,000\t2\n3\t4", 1, "thousands"),
        ("\"1,000\",2\n3,4,5", 1, "thousands"),
        ("1,5;2\n3;4", 1, "decimals"),
        ("1,5 2,5\n3,5 4,5", 1, "two different ways"),
        ("[1 2; 3 4]'", 1, "transposed"),
        ("np.array([[1, 2], [3, 4]]).T", 1, "transposed"),
        ("Transpose[{{1, 2}, {3, 4}}]", 1, "“Transpose” may change"),
        ("diagonal_matrix([1, 2])", 1, "may change"),
        ("2*np.array([[1, 2], [3, 4]])", 1, "calculation"),
        ("-[1 2; 3 4]", 1, "calculation"),
        ("[1 - 2 3; 4 5 6]", 1, "“-” is not understood"),
        ("[[1/2, 1], [0, 1]]", 1, "“/” is not understood"),
        ("   1.0e+03 *\n\n 1 2\n 3 4", 1, "“*” is not understood"),
        ("1.2346e+05 1\n2 3", 1, "rounded"),
        ("matrix(ZZ, 2, [1, 2, 3, 4, 5, 6])", 1, "not clear"),
        ("[[1, 2], [3, 4]]\n[[1, 0], [0, 2]]", 2, "differs from the matrix at line 1"),
        ("[[1, 2],\n[3, 4]", 1, "never closed"),
        ("[[1, 2], [x, y], [3, 4]]", 1, "middle of a row"),
        ("[1,] 4 5\n[2,] 6 7", 1, "middle of a row"),
        ("99999999999999999999 1", 1, "too large"),
    ] {
        let message = read(text, "basis").map_or_else(|error| error.to_string(), |rows| format!("{rows:?}"));
        assert!(
            message.starts_with(&format!("Line {line}: ")) && message.contains(cause),
            "{text}: {message}"
        );
    }
    assert!(read("a title", "basis").unwrap_err().to_string().contains("no matrix"));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_syntax_is_read_back(rows in (1..5_usize).prop_flat_map(|width| vec(vec(prop_oneof![-9..10_i64, -i64::MAX..], width), 1..5))) {
        for (name, write) in SYNTAXES {
            prop_assert_eq!(read(&write(&rows), "basis"), Ok(rows.clone()), "{}", name);
        }
    }

    #[test]
    fn no_text_makes_the_reader_panic(parts in vec(prop::sample::select(vec![
        "[", "]", "(", ")", "{", "}", ",", ";", " ", "\t", "\n", "-", "1", "0", "2.", "1e9", "…", "x", "matrix", "\"", "\\begin{array}", "\\end{array}", "\\", "&", "!", ".reshape", "é", "%", "(*", "*)", ">",
    ]), 0..14)) {
        for text in [parts.concat(), format!("[{}]", parts.concat()), format!("matrix({}[1,2,3,4])", parts.concat())] {
            prop_assert!(read(&text, "basis").is_ok_and(|rows| !rows[0].is_empty()) || read(&text, "basis").is_err());
        }
    }
}
