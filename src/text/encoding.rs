//! Guessing the encoding of a text file.

/// A text file, in UTF-8, UTF-16, or else Windows's Western code page.
pub fn decoded(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect::<Vec<u16>>(),
        )
    };
    let western = |&byte: &u8| match byte {
        0x85 => '…',
        0x91..=0x97 => ['‘', '’', '“', '”', '•', '–', '—'][usize::from(byte - 0x91)],
        _ => char::from(byte),
    };
    // With no byte-order mark, zero bytes are the upper halves of ASCII letters in UTF-16.
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    match bytes {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ if zeros(1) > bytes.len() / 8 => utf16(u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 8 => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec())
            .unwrap_or_else(|_| bytes.iter().map(western).collect()),
    }
}
