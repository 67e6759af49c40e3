//! What comes back from a trial, held against what was sent as it arrives.
//!
//! Of a large file only the start is kept, so that a trial takes little more memory than the file.

use std::io::{self, Sink};
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::codes::differences;
use crate::codes::framing::frame::Unframer;

/// Data up to this size is kept whole, so that damage can be looked at. Any photo is smaller.
const WHOLE_BYTES: usize = 7_000_000;
/// More than is shown of any text or file.
const START_BYTES: usize = 4_096;

fn kept_bytes(length: usize) -> usize {
    if length <= WHOLE_BYTES { length } else { START_BYTES }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Received {
    /// How many bytes were sent.
    pub length: usize,
    /// How many of them came back changed, or not at all.
    pub wrong: usize,
    /// What came back, or its start.
    pub kept: Rc<ByteBuf>,
}

impl Received {
    /// What was sent, but with some bits flipped in each of these bytes, which are all different.
    pub fn flipped(sent: &[u8], flips: impl Iterator<Item = (usize, u8)>) -> Self {
        let mut kept = sent[..kept_bytes(sent.len())].to_vec();
        let mut wrong = 0;
        for (index, bits) in flips {
            wrong += 1;
            if let Some(byte) = kept.get_mut(index) {
                *byte ^= bits;
            }
        }
        Self { length: sent.len(), wrong, kept: Rc::new(kept.into()) }
    }

    /// Every byte that came back, if they are known.
    pub fn whole<'a>(&'a self, sent: &'a Rc<ByteBuf>) -> Option<&'a Rc<ByteBuf>> {
        if self.length <= WHOLE_BYTES {
            Some(&self.kept)
        } else {
            (self.wrong == 0).then_some(sent)
        }
    }
}

/// Takes the bytes a piece at a time. Pieces of some kilobytes are quickest.
pub struct Receiver<'a> {
    /// The bytes that are still to come.
    awaited: &'a [u8],
    length: usize,
    wrong: usize,
    kept: Vec<u8>,
}

impl<'a> Receiver<'a> {
    pub fn new(sent: &'a [u8]) -> Self {
        Self { awaited: sent, length: sent.len(), wrong: 0, kept: Vec::new() }
    }

    /// Whatever follows the data, such as its frame, is passed over.
    pub fn push(&mut self, bytes: &[u8]) {
        let (sent, awaited) = self.awaited.split_at(bytes.len().min(self.awaited.len()));
        self.awaited = awaited;
        self.wrong += differences(sent, bytes);
        let room = kept_bytes(self.length) - self.kept.len();
        self.kept.extend_from_slice(&bytes[..sent.len().min(room)]);
    }

    /// How many bytes are still to come.
    pub fn awaited(&self) -> usize {
        self.awaited.len()
    }

    pub fn finish(self) -> Received {
        let wrong = self.wrong + self.awaited.len();
        Received { length: self.length, wrong, kept: Rc::new(self.kept.into()) }
    }
}

/// A receiver that also checks the frame, as a reader who has not seen the data would.
pub struct FramedReceiver<'a> {
    receiver: Receiver<'a>,
    unframer: Unframer<Sink>,
}

impl<'a> FramedReceiver<'a> {
    pub fn new(sent: &'a [u8]) -> Self {
        Self { receiver: Receiver::new(sent), unframer: Unframer::new(io::sink()) }
    }

    pub fn push(&mut self, bytes: &[u8]) {
        self.receiver.push(bytes);
        // A sink takes everything.
        let _ = self.unframer.push(bytes);
    }

    /// What came back, and whether its frame is intact.
    pub fn finish(self) -> (Received, bool) {
        (self.receiver.finish(), self.unframer.finish().unwrap_or(false))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;
    use crate::codes::channel::SeededRng;
    use crate::codes::differences;
    use crate::codes::framing::frame::Framer;

    #[test]
    fn pieces_of_any_size_give_the_plain_count() {
        let mut rng = SeededRng::new(1);
        for length in [0, 1, 1_000, WHOLE_BYTES + 1] {
            let sent = Rc::new(ByteBuf::from(vec![0; length]));
            for arriving in [length / 2, length + 20] {
                let arrived: Vec<u8> = (0..arriving).map(|at| (at % 7 / 2) as u8).collect();
                let mut receiver = Receiver::new(&sent);
                arrived.chunks(1 + rng.below(900) as usize).for_each(|piece| receiver.push(piece));
                let received = receiver.finish();
                let right = arrived.iter().take(length).filter(|&&byte| byte == 0).count();
                assert_eq!(received.wrong, length - right);
                let kept = if length > WHOLE_BYTES { START_BYTES } else { length.min(arriving) };
                assert_eq!(received.kept[..], arrived[..kept]);
                assert_eq!(received.whole(&sent).is_some(), length <= WHOLE_BYTES);
            }
            assert_eq!(Received::flipped(&sent, [].into_iter()).whole(&sent), Some(&sent));
        }
    }

    #[test]
    fn a_changed_frame_is_not_intact_though_the_data_is_right() {
        let mut framed = Vec::new();
        Framer::new(&b"data"[..]).read_to_end(&mut framed).unwrap();
        for change in [0, 1] {
            framed[5] ^= change;
            let mut receiver = FramedReceiver::new(b"data");
            receiver.push(&framed);
            let (received, is_intact) = receiver.finish();
            assert_eq!((received.wrong, is_intact), (0, change == 0));
        }
    }
}
