//! Figures made of bars: the charge in memory cells, and the errors in codewords.

mod errors;
mod strip;
mod word;

pub use errors::errors;
pub use strip::{Thumbnail, WordNumber, WordStatus, strip};
pub use word::{Bar, CellLevel, CellNumber, Word, room};
