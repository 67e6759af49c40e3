//! A lesson inside a link: compressed, and written in letters that every link can carry.
//!
//! The worker does both, which keeps the compressor out of the page's download.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::{deflate, inflate};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::limits;
use crate::progress::Progress;
use crate::text::grouped;
use crate::view::Task;

const VERSION: char = '1';
/// A chat may take a final `-` or `_` for punctuation.
const END: char = 'x';

/// Packs a lesson's text into the value of the key `deck`.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Pack(pub String);

impl Task for Pack {
    type Output = String;

    fn run(&self, _: Progress) -> Result<String> {
        let packed = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(self.0.as_bytes(), 10));
        if packed.len() > limits::PACKED_LESSON {
            return Err(Error::limit(format!(
                "This lesson is too long for a link: it takes {} characters, past the limit of {}. \
                 Hand out its file instead.",
                grouped(packed.len()),
                grouped(limits::PACKED_LESSON)
            )));
        }
        Ok(format!("{VERSION}{packed}{END}"))
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Unpack(pub String);

impl Task for Unpack {
    type Output = String;

    fn run(&self, _: Progress) -> Result<String> {
        let damaged = || Error::input("The lesson in this link is cut short or damaged.");
        if self.0.starts_with(|version: char| ('2'..='9').contains(&version)) {
            return Err(Error::input("The lesson in this link is from a later Lattice Lab."));
        }
        let letters = self.0.strip_prefix(VERSION).and_then(|rest| rest.strip_suffix(END));
        let bytes = letters.and_then(|own| URL_SAFE_NO_PAD.decode(own).ok()).ok_or_else(damaged)?;
        match inflate::decompress_to_vec_zlib_with_limit(&bytes, limits::LESSON_BYTES) {
            Ok(text) => String::from_utf8(text).map_err(|_| damaged()),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => {
                let most = grouped(limits::LESSON_BYTES);
                Err(Error::limit(format!("The lesson is past the limit of {most} bytes.")))
            }
            Err(_) => Err(damaged()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::channel::SeededRng;
    use crate::teaching::lesson::built_in;
    use crate::view::Link;

    fn pack(text: &str) -> Result<String> {
        Pack(text.into()).run(&mut |_| ())
    }

    fn unpack(packed: &str) -> Result<String> {
        Unpack(packed.into()).run(&mut |_| ())
    }

    #[test]
    fn a_lesson_travels_whole_in_a_link_and_is_shorter_there() {
        for lesson in built_in() {
            let address = Link::parse("lessons").with("deck", pack(lesson.text).unwrap()).address();
            assert!(address.len() < lesson.text.len() * 3 / 4);
            assert_eq!(unpack(Link::parse(&address).get("deck").unwrap()).unwrap(), lesson.text);
        }
    }

    /// Another program packed it, as `docs/lessons.md` describes.
    #[test]
    fn a_version_1_link_still_opens() {
        let packed = include_str!("../../tests/fixtures/deck-1.txt").trim();
        assert_eq!(unpack(packed).unwrap(), include_str!("../../tests/fixtures/lesson-2.txt"));
    }

    #[test]
    fn a_link_that_is_cut_or_changed_says_so() {
        let packed = pack("# A lesson\n## A step\nlink: cross?t=2").unwrap();
        for at in 1..packed.len() - 2 {
            let other = if &packed[at..=at] == "A" { "g" } else { "A" };
            let changed = format!("{}{other}{}", &packed[..at], &packed[at + 1..]);
            for broken in [&packed[..at], &changed] {
                assert!(unpack(broken).unwrap_err().to_string().contains("damaged"), "{broken}");
            }
        }
    }

    #[test]
    fn what_is_too_long_is_refused_both_ways() {
        let mut rng = SeededRng::new(1);
        let bytes: Vec<u8> = (0..limits::PACKED_LESSON).map(|_| rng.below(256) as u8).collect();
        let noise = URL_SAFE_NO_PAD.encode(bytes);
        assert!(pack(&noise).unwrap_err().to_string().contains("too long for a link"));
        let bomb = pack(&"a".repeat(2 * limits::LESSON_BYTES)).unwrap();
        assert!(unpack(&bomb).unwrap_err().to_string().contains("past the limit"));
    }
}
