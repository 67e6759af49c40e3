//! From the bytes of a file to its text. A file that is not text is named for what it is.

use super::npy;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{self, grouped};

const AS_CSV: &str = "Save the sheet as CSV, or copy its cells and paste them.";
const BY_SAVETXT: &str = "Save the array with np.save, or as text with np.savetxt.";
const BY_WRITEMATRIX: &str = "Save the matrix as text, with writematrix or dlmwrite.";
const BY_WRITE_CSV: &str = "Save the matrix as text, with write.csv.";
const BY_COPYING: &str = "Copy the matrix from it, and paste that or save it as text.";
const BY_TYPING: &str = "Type its numbers, with a line for each row.";
const UNPACKED: &str = "Unpack it, and open the text file inside.";

/// How a kind of file starts, something that it holds, its name, and how to get text from it.
type Kind = (&'static [u8], &'static [u8], &'static str, &'static str);

const KINDS: &[Kind] = &[
    (b"PK\x03\x04", b"xl/workbook", "an Excel workbook", AS_CSV),
    (b"PK\x03\x04", b"opendocument.spreadsheet", "an OpenDocument workbook", AS_CSV),
    (b"PK\x03\x04", b".iwa", "a Numbers workbook", AS_CSV),
    (b"PK\x03\x04", b"word/document", "a Word document", BY_COPYING),
    (b"PK\x03\x04", b".npy", "a NumPy .npz archive", BY_SAVETXT),
    (b"PK\x03\x04", b"", "a ZIP archive or a workbook", UNPACKED),
    (b"\xd0\xcf\x11\xe0", b"", "an Excel workbook or another Office file", AS_CSV),
    (b"<?xml", b"spreadsheet", "a workbook in XML", AS_CSV),
    (b"MATLAB ", b"MAT-file", "a MATLAB .mat file", BY_WRITEMATRIX),
    (b"RDX", b"\0", "an R data file", BY_WRITE_CSV),
    (b"\x1f\x8b", b"", "a compressed file", UNPACKED),
    (b"%PDF-", b"", "a PDF", BY_COPYING),
    (b"{\\rtf", b"", "a document in rich text", BY_COPYING),
    (b"\x89PNG", b"", "a picture", BY_TYPING),
    (b"\xff\xd8\xff", b"", "a picture", BY_TYPING),
];

/// The text of a file. A `.npy` file becomes the text of its array.
pub fn decoded(bytes: &[u8]) -> Result<String> {
    let holds = |part: &[u8]| part.is_empty() || bytes.windows(part.len()).any(|own| own == part);
    let kind = KINDS.iter().find(|(start, part, ..)| bytes.starts_with(start) && holds(part));
    if let Some((_, _, name, advice)) = kind {
        return Err(Error::input(format!("This is {name}, not plain text. {advice}")));
    }
    within_limit(bytes.len())?;
    if let Some(rest) = bytes.strip_prefix(npy::MAGIC) {
        return npy::text(rest);
    }
    let text = text::decoded(bytes);
    // Colour codes, and a stray zero or two, are found in real text.
    let controls = text.matches(|letter| matches!(letter, '\0'..='\u{8}' | '\u{e}'..='\u{19}'));
    if controls.count() > 1 + text.len() / 50 {
        return Err(Error::input(
            "This file is not text in UTF-8, UTF-16 or a Windows code page. \
             Save the matrix as CSV or plain text.",
        ));
    }
    Ok(text)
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
