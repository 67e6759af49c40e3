//! The words that are sent together.

/// Some words, end to end, as they were written, read and decoded.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub written: &'a [i64],
    pub read: &'a [i64],
    pub decoded: &'a [i64],
}

impl<'a> Batch<'a> {
    /// Each word as it was written, read and decoded.
    pub fn words(self, length: usize) -> impl Iterator<Item = [&'a [i64]; 3]> {
        let words = self.written.chunks(length).zip(self.read.chunks(length));
        let words = words.zip(self.decoded.chunks(length));
        words.map(|((written, read), decoded)| [written, read, decoded])
    }
}
