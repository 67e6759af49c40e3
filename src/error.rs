//! The one error type: a kind for programs, and a sentence for people.

use std::{fmt, io};

use serde::{Deserialize, Serialize};

pub type Result<T> = std::result::Result<T, Error>;

/// Why something could not be done. It displays as a sentence that names the cause.
///
/// ```
/// # use lattice_lab::{ErrorKind, Lattice};
/// let error = Lattice::from_rows(&[[1, 2], [2, 4]]).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Input);
/// assert!(error.to_string().contains("singular"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    key: Option<String>,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or describes nothing.
    Input,
    /// The input is past a stated limit.
    Limit,
    /// The exact answer does not fit in 63 bits.
    Overflow,
    /// The data is damaged beyond what the code corrects.
    Damage,
    /// Reading or writing failed.
    Io,
    /// The reader of the output has gone away.
    Closed,
}

impl Error {
    fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), key: None }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn overflow(what: &str) -> Self {
        Self::new(ErrorKind::Overflow, format!("Overflow: {what} does not fit in 63 bits."))
    }

    pub(crate) fn damage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Damage, message)
    }

    /// Blames a key of the link, so that the page can offer to drop it.
    pub(crate) fn at_key(self, key: impl AsRef<str>) -> Self {
        Self { key: Some(key.as_ref().to_owned()), ..self }
    }

    pub(crate) fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        let kind = if error.kind() == io::ErrorKind::BrokenPipe {
            ErrorKind::Closed
        } else {
            ErrorKind::Io
        };
        Self::new(kind, format!("Reading or writing failed: {error}."))
    }
}
