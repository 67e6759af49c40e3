//! From bytes to words and back: the frame, its digits, and the text that holds the words.

pub mod bits;
pub mod frame;
pub mod radix;
pub mod stream;
pub mod superseded;
pub mod words;
