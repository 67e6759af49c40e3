//! NumPy's `.npy` files: a header that is a Python dictionary, and then the array's memory.

use crate::error::{Error, Result};
use crate::text::joined;

pub const MAGIC: &[u8] = b"\x93NUMPY";

/// The array as NumPy would take it in, from the bytes that follow [`MAGIC`].
pub fn text(bytes: &[u8]) -> Result<String> {
    let rows = rows(bytes).ok_or_else(|| {
        Error::input(
            "This .npy file is cut short, or holds no matrix of plain integers or floats. \
             Save the matrix as text, with np.savetxt.",
        )
    })?;
    Ok(format!("[{}]", joined(rows, ",\n ")))
}

fn rows(bytes: &[u8]) -> Option<Vec<String>> {
    let (version, rest) = bytes.split_at_checked(2)?;
    let (length, rest) = rest.split_at_checked(if version[0] == 1 { 2 } else { 4 })?;
    let (header, data) = rest.split_at_checked(unsigned(length, false) as usize)?;
    let header = str::from_utf8(header).ok()?;
    let field = |start: &str, end: char| header.split_once(start)?.1.split(end).next();

    let sides = field("'shape': (", ')')?.split(',').map(str::trim).filter(|side| !side.is_empty());
    let (height, width) = match sides.map(str::parse).collect::<Vec<_>>()[..] {
        [Ok(width)] => (1, width),
        [Ok(height), Ok(width)] => (height, width),
        _ => return None,
    };
    let (kind, size) = field("'descr': '", '\'')?.split_at_checked(2)?;
    let size: usize = size.parse().ok().filter(|size| (1..=8).contains(size))?;
    if data.is_empty() || Some(data.len()) != size.checked_mul(height)?.checked_mul(width) {
        return None;
    }
    let entries: Vec<String> =
        data.chunks(size).map(|bytes| entry(bytes, kind)).collect::<Option<_>>()?;
    let is_by_columns = header.contains("'fortran_order': True");
    let row = |row: usize| -> String {
        let place =
            |column| if is_by_columns { column * height + row } else { row * width + column };
        format!("[{}]", joined((0..width).map(|column| &entries[place(column)]), ", "))
    };
    Some((0..height).map(row).collect())
}

/// `kind` is a byte order and a letter, such as `<i`.
fn entry(bytes: &[u8], kind: &str) -> Option<String> {
    let bits = unsigned(bytes, kind.starts_with('>'));
    let unused = 64 - 8 * bytes.len();
    Some(match (kind.get(1..)?, bytes.len()) {
        ("u" | "b", _) => bits.to_string(),
        ("i", _) => ((bits << unused) as i64 >> unused).to_string(),
        ("f", 4) => f64::from(f32::from_bits(bits as u32)).to_string(),
        ("f", 8) => f64::from_bits(bits).to_string(),
        _ => return None,
    })
}

fn unsigned(bytes: &[u8], is_big_endian: bool) -> u64 {
    let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
    if is_big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
}
