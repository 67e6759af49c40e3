//! Enough to build a code of any family, on either side of the worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{ErrorModel, LatticeCode};
use crate::error::{ErrorKind, Result};
use crate::lattice::CheckMatrix;

/// A code with a check matrix, as a small value. Implementing this gives a family its Try it tab,
/// its error-rate plot, `encode` and `decode`.
pub trait CodeSpec: 'static {
    /// Makes the encoder and the decoder, which may take a large table.
    fn build(&self) -> Result<LatticeCode>;

    fn check_matrix(&self) -> &CheckMatrix;

    fn levels(&self) -> u32;

    fn errors(&self) -> ErrorModel;

    /// What the family calls a column of its check matrix.
    fn column_name(&self) -> &'static str {
        "column"
    }

    fn encoding(&self) -> Encoding {
        Encoding::Usual
    }
}

/// How data becomes a codeword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Encoding {
    /// As the family does it, which is in cells of its own wherever that can be done.
    Usual,
    /// Data is the number of a codeword, among them all.
    Full,
}

/// A code with the encoder that the user chose.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct WithEncoding<C> {
    code: Rc<C>,
    encoding: Encoding,
}

impl Encoding {
    pub fn of<C>(self, code: Rc<C>) -> Rc<WithEncoding<C>> {
        Rc::new(WithEncoding { code, encoding: self })
    }
}

impl<C: CodeSpec> WithEncoding<C> {
    /// The bits that a word of a packing carries. `None` where the encoder is past a limit.
    pub fn data_bits(&self) -> Option<u64> {
        match self.build() {
            Ok(code) => Some(code.data_bits()),
            Err(error) => (error.kind() == ErrorKind::Input).then_some(0),
        }
    }
}

impl<C: CodeSpec> CodeSpec for WithEncoding<C> {
    fn build(&self) -> Result<LatticeCode> {
        let code = self.code.build()?;
        match self.encoding {
            Encoding::Usual => Ok(code),
            Encoding::Full => code.full().map_err(|error| error.at_key("encoder")),
        }
    }

    fn check_matrix(&self) -> &CheckMatrix {
        self.code.check_matrix()
    }

    fn levels(&self) -> u32 {
        self.code.levels()
    }

    fn errors(&self) -> ErrorModel {
        self.code.errors()
    }

    fn column_name(&self) -> &'static str {
        self.code.column_name()
    }

    fn encoding(&self) -> Encoding {
        self.encoding
    }
}
