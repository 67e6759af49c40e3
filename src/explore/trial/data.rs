//! Which of the user's data a Try it tab sends.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::Photo;
use crate::error::Result;
use crate::explore::Keys;
use crate::explore::keys::past_limit;
use crate::limits;
use crate::text::grouped;

const SAMPLE_TEXT: &str = "Hello, lattice! Привет! こんにちは!";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Text,
    Picture,
    File,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Data {
    pub source: Source,
    pub text: String,
}

impl Data {
    /// The bytes, and their width if they are a picture. A link cannot hold a file, so `photo` stands in for one.
    pub fn linked(&self, photo: Photo) -> (Rc<ByteBuf>, Option<usize>) {
        if self.source == Source::Text {
            (Rc::new(ByteBuf::from(self.text.clone())), None)
        } else {
            (photo.bytes, Some(photo.width))
        }
    }

    pub fn read(keys: Keys, usual: Source) -> Result<Self> {
        let text = keys.text("text").unwrap_or(SAMPLE_TEXT);
        if text.chars().count() > limits::LINKED_TEXT {
            return Err(past_limit(
                "text",
                &format!("is past the limit of {} characters for a link", grouped(limits::LINKED_TEXT)),
            ));
        }
        let sources = [("text", Source::Text), ("picture", Source::Picture), ("file", Source::File)];
        Ok(Self { source: keys.choice("source", &sources)?.unwrap_or(usual), text: text.into() })
    }
}
