//! The reader on what real programs print, on broken input, and on all that the writers write.

use std::cell::Cell;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::*;
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::testing::seeded;
use crate::text::joined;

const BASIS: [[i64; 3]; 3] = [[-4, 7, 2], [1, -5, 7], [7, 2, -4]];

fn basis(text: &str) -> Result<IntMatrix> {
    read(text, &Request::default()).rows
}

/// A case of `matrix-kinds.txt`. Its heading has a name, "basis" or the modulus of its checks, and
/// what is expected: rows, the rows of each reading, or the line and the cause of a refusal.
struct Case {
    name: &'static str,
    request: Request,
    expected: &'static str,
    text: &'static str,
}

fn cases() -> Vec<Case> {
    let case = |case: &'static str| {
        let (heading, text) = case.split_once('\n').unwrap();
        let [name, role, expected] = heading.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{heading}");
        };
        let request = match role {
            "basis" => Request::default(),
            _ => Request { role: Role::Checks, modulus: role.into(), ..Request::default() },
        };
        Case { name, request, expected, text }
    };
    include_str!("../../tests/fixtures/matrix-kinds.txt").split("==== ").skip(1).map(case).collect()
}

/// An outcome as a case's heading has it, but with the whole message of a refusal.
fn described(text: &str, request: &Request) -> String {
    let outcome = read(text, request);
    let with_reading = |reading: &request::Reading| {
        let readings = [&request.readings[..], std::slice::from_ref(&reading.name)].concat();
        format!("{}={}", reading.name, described(text, &Request { readings, ..request.clone() }))
    };
    match (outcome.open_doubt(), &outcome.rows) {
        (Some(doubt), _) => joined(doubt.readings.iter().map(with_reading), " "),
        (None, Ok(rows)) => joined(rows.iter().map(|row| joined(row, ",")), ";"),
        (None, Err(error)) => error.to_string(),
    }
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn each_kind_of_text_is_read_or_offered_or_refused_in_any_encoding_and_line_ending() {
    let cases = cases();
    assert!(cases.len() > 150);
    let mut faults = Vec::new();
    for Case { name, request, expected, text } in cases {
        let saved = [
            text.into(),
            text.trim_end().replace('\n', "\r").into_bytes(),
            format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
            utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
        ];
        let is_right = |found: &String| match expected.strip_prefix("line ") {
            Some(refusal) => refusal.split_once(": ").is_some_and(|(line, cause)| {
                found.starts_with(&format!("Line {line}: ")) && found.contains(cause)
            }),
            None => found == expected,
        };
        let mut found = saved.iter().map(|bytes| described(&decoded(bytes).unwrap(), &request));
        if let Some(wrong) = found.find(|found| !is_right(found)) {
            faults.push(format!("{name}: {wrong}, not {expected}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn tables_read_the_same_with_any_separator() {
    let is_table = |case: &Case| {
        let starts = ["SciPy", "alist", "4ti2", "pandas: to_csv", "R: write.csv", "Size line"];
        starts.iter().any(|start| case.name.starts_with(start))
    };
    let tables: Vec<Case> = cases().into_iter().filter(is_table).collect();
    assert!(tables.len() > 15);
    for Case { name, request, text, .. } in tables {
        for separator in [" ", ",", ";", "\t", ", "] {
            let saved = text.replace([' ', ',', ';'], separator);
            assert_eq!(described(&saved, &request), described(text, &request), "{name}: {saved}");
        }
    }
}

#[test]
fn a_npy_file_is_read_in_any_type_and_order() {
    let npy = |kind: &str, order: &str, shape: &str, data: &[u8]| {
        let header =
            format!("{{'descr': '{kind}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
        let start = [b"\x93NUMPY\x01\0", &[header.len() as u8, 0][..], header.as_bytes()].concat();
        decoded(&[&start, data].concat()).and_then(|text| basis(&text))
    };
    let entries = BASIS.concat();
    let saved =
        |bytes: fn(i64) -> Vec<u8>| entries.iter().flat_map(|&x| bytes(x)).collect::<Vec<u8>>();
    for (kind, data) in [
        ("<i8", saved(|x| x.to_le_bytes().into())),
        (">i2", saved(|x| (x as i16).to_be_bytes().into())),
        ("|i1", saved(|x| vec![x as u8])),
        ("<f8", saved(|x| (x as f64).to_le_bytes().into())),
        (">f4", saved(|x| (x as f32).to_be_bytes().into())),
    ] {
        assert_eq!(npy(kind, "False", "(3, 3)", &data).unwrap(), BASIS, "{kind}");
    }
    assert_eq!(
        npy("|u1", "True", "(2, 3)", &[1, 2, 3, 4, 5, 200]).unwrap(),
        [[1, 3, 5], [2, 4, 200]]
    );
    assert_eq!(npy("|b1", "False", "(3,)", &[1, 0, 1]).unwrap(), [[1, 0, 1]]);
    let half = npy("<f4", "False", "(1,)", &0.5_f32.to_le_bytes());
    assert!(half.unwrap_err().to_string().contains("“0.5” is not a whole number"));
    for (kind, shape) in [("|u1", "(2, 3)"), ("|u1", "(1, 2, 2)"), ("<U1", "(1,)"), ("|O", "(4,)")]
    {
        assert!(npy(kind, "False", shape, &[1; 4]).unwrap_err().to_string().contains("np.savetxt"));
    }
}

#[test]
fn a_file_that_is_not_text_is_named_with_the_way_to_save_it() {
    for (bytes, name, advice) in [
        (&b"PK\x03\x04\x14\0xl/workbook.xml"[..], "an Excel workbook", "CSV"),
        (b"PK\x03\x04application/vnd.oasis.opendocument.spreadsheet", "OpenDocument", "CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "an Excel workbook", "CSV"),
        (b"PK\x03\x04\x14\0arr_0.npy", ".npz", "np.savetxt"),
        (b"MATLAB 5.0 MAT-file", ".mat", "writematrix"),
        (b"%PDF-1.7 1 0 obj", "a PDF", "Copy"),
        (b"1 2\x01\x02\x03\x04\x05", "not text", "CSV"),
    ] {
        let message = decoded(bytes).unwrap_err().to_string();
        assert!(message.contains(name) && message.contains(advice), "{message}");
    }
}

#[test]
fn what_programs_accept_or_print_is_read() {
    let cases = include_str!("../../tests/fixtures/matrices.txt");
    assert!(cases.split("\n====\n").count() > 50);
    for text in cases.split("\n====\n") {
        assert_eq!(
            basis(text).map_err(|error| error.to_string()),
            Ok(BASIS.map(Vec::from).to_vec()),
            "{text}"
        );
    }
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let text = "Größe\n-4;7;2\n1;-5;7\n7;2;-4\n";
    for bytes in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        format!("\u{1b}[0;35m{text}\u{1b}[0m").into_bytes(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.chars().map(|letter| if letter == '-' { 0x96 } else { letter as u8 }).collect(),
    ] {
        assert_eq!(basis(&decoded(&bytes).unwrap()).unwrap(), BASIS);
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
        ("\\frac{1}{2}\\begin{pmatrix}1 & 2\\\\3 & 4\\end{pmatrix}", 1, "a factor"),
        ("\\begin{pmatrix}1 & 2\\\\3 & 4\\end{pmatrix}^T", 1, "transposed"),
        ("N/A,2,3\n4,5,6\n7,8,9", 1, "not a number"),
        ("1,x,3\n4,5,6", 1, "“x” is not a number"),
        ("1,2,3\n4,5,#N/A\n7,8,9", 2, "not a number"),
        ("1,2\nx,y\n3,4", 2, "“x” is not a number"),
        ("1,,3\n4,5,6", 1, "empty"),
        ("1,000\t2\n3\t4", 1, "thousands"),
        ("\"1,000\",2\n3,4", 1, "thousands"),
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
        ("matrix(ZZ, 4, [1, 2, 3, 4, 5, 6])", 1, "not clear"),
        ("[[1, 2], [3, 4]]\n[[1, 0], [0, 2]]", 2, "differs from the matrix at line 1"),
        ("[[1, 2],\n[3, 4]", 1, "never closed"),
        ("[[1, 2], [x, y], [3, 4]]", 1, "middle of a row"),
        ("(1,1) 4\n(2,2) 7", 1, "middle of a row"),
        ("99999999999999999999 1", 1, "too large"),
    ] {
        let message =
            basis(text).map_or_else(|error| error.to_string(), |rows| format!("{rows:?}"));
        assert!(
            message.starts_with(&format!("Line {line}: ")) && message.contains(cause),
            "{text}: {message}"
        );
    }
    assert!(basis("a title").unwrap_err().to_string().contains("no matrix"));
}

fn matrices() -> impl Strategy<Value = IntMatrix> {
    (1..5_usize).prop_flat_map(|width| vec(vec(prop_oneof![-9..10_i64, -i64::MAX..], width), 1..5))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_syntax_is_read_back(rows in matrices()) {
        for (name, write) in SYNTAXES {
            let outcome = read(&write(&rows), &Request::literal());
            prop_assert_eq!(outcome.rows, Ok(rows.clone()), "{}", name);
        }
    }
}

#[test]
fn any_text_gives_a_rectangle_or_an_error() {
    let marks = "[](){},; \t\n-10…x\"\\&!é%>".chars().map(String::from);
    let words = ["2.", "1e9", "matrix", "\\begin{array}", "\\end{array}", ".reshape", "(*", "*)"];
    let pieces: Vec<String> = marks.chain(words.map(String::from)).collect();
    let accepted = Cell::new(0);
    let refused = Cell::new(0);
    let check = |parts: Vec<String>| {
        let jumble = parts.concat();
        for text in [format!("[{jumble}]"), format!("matrix({jumble}[1,2,3,4])"), jumble] {
            match basis(&text) {
                Ok(rows) => {
                    let width = rows[0].len();
                    prop_assert!(width > 0 && rows.iter().all(|row| row.len() == width));
                    accepted.set(accepted.get() + 1);
                }
                Err(_) => refused.set(refused.get() + 1),
            }
        }
        Ok(())
    };
    TestRunner::new(seeded(400)).run(&vec(prop::sample::select(pieces), 0..14), check).unwrap();
    assert!(accepted.get() > 50 && refused.get() > 50, "{accepted:?} and {refused:?}");
}
