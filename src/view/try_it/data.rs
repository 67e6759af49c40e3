//! The user's data: what the link says of it, what is too large for a link, and how it arrived.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::photo::Photo;
use super::received::Received;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::grouped;
use crate::view::key::{self, Source};
use crate::view::link::keys::Keys;
use crate::view::link::value::past_limit;

const SAMPLE_TEXT: &str = "Hello, lattice! Привет! こんにちは!";

/// Which data the link asks to send.
#[derive(Clone, Debug, PartialEq)]
pub struct Data {
    pub source: Source,
    pub text: String,
}

impl Data {
    pub fn read(keys: Keys, usual: Source) -> Result<Self> {
        let text = keys.text(key::TEXT).unwrap_or(SAMPLE_TEXT);
        if text.chars().count() > limits::LINKED_TEXT {
            let limit = grouped(limits::LINKED_TEXT);
            let cause = format!("is past the limit of {limit} characters for a link");
            return Err(past_limit(key::TEXT, &cause));
        }

        Ok(Self { source: keys.get(key::SOURCE)?.unwrap_or(usual), text: text.into() })
    }
}

/// The data that is too large for a link. It lives only as long as the page.
#[derive(Clone, Default, PartialEq)]
pub struct Uploads {
    pub file: Option<UserFile>,
    pub photo: Option<Photo>,
    pub long_text: Option<Rc<str>>,
    pub is_loading: bool,
    /// Why the last file was refused.
    pub refusal: Option<Error>,
}

#[derive(Clone, PartialEq)]
pub struct UserFile {
    pub name: String,
    pub media_type: String,
    pub bytes: Rc<ByteBuf>,
}

/// Data, with what is needed to show it.
#[derive(Clone, PartialEq)]
pub enum Content {
    Text(Rc<ByteBuf>),
    Picture(Photo),
    File(UserFile),
}

impl Content {
    pub fn bytes(&self) -> &Rc<ByteBuf> {
        match self {
            Self::Text(bytes) => bytes,
            Self::Picture(photo) => &photo.bytes,
            Self::File(file) => &file.bytes,
        }
    }
}

/// The state of the controls that choose the data.
#[derive(Clone)]
pub struct DataChoice {
    pub source: Source,
    pub text: Rc<str>,
}

/// The data as it came back from one way of sending it.
#[derive(Clone)]
pub struct Arrival {
    pub name: &'static str,
    pub title: &'static str,
    pub received: Received,
    /// What was sent. `None` while the bytes are those of other data.
    pub sent: Option<Content>,
    /// Whether the decoder vouches for it, so that it may be saved.
    pub is_recovered: bool,
    pub note: Option<String>,
    /// The name of a figure to show inside it.
    pub chart: Option<&'static str>,
}

impl Arrival {
    pub fn new(name: &'static str, title: &'static str, received: &Received) -> Self {
        let received = received.clone();
        Self { name, title, received, sent: None, is_recovered: false, note: None, chart: None }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }
}
