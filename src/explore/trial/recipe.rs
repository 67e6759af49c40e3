//! Enough to build a code of any family, on either side of the worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::codes::cross::CrossCode;
use crate::codes::double::DoubleCode;
use crate::codes::lattice_code::{Errors, LatticeCode};
use crate::codes::own::OwnCode;
use crate::codes::quasi_cross::Splitting;
use crate::error::Result;
use crate::lattice::CheckMatrix;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    QuasiCross { splitting: Rc<Splitting>, levels: u32 },
    Cross(Rc<CrossCode>),
    Double(Rc<DoubleCode>),
    Own(Rc<OwnCode>),
}

impl Recipe {
    pub fn build(&self) -> Result<LatticeCode> {
        match self {
            Self::QuasiCross { splitting, levels } => splitting.code(*levels),
            Self::Cross(code) => code.code(),
            Self::Double(code) => code.code(),
            Self::Own(code) => code.code(),
        }
    }

    pub fn check_matrix(&self) -> &CheckMatrix {
        match self {
            Self::QuasiCross { splitting, .. } => splitting.check_matrix(),
            Self::Cross(code) => &code.check,
            Self::Double(code) => &code.check,
            Self::Own(code) => &code.check,
        }
    }

    pub fn levels(&self) -> u32 {
        match self {
            Self::QuasiCross { levels, .. } => *levels,
            Self::Cross(code) => code.sizes.q(),
            Self::Double(code) => code.q(),
            Self::Own(code) => code.levels,
        }
    }

    pub fn errors(&self) -> Errors {
        match self {
            Self::QuasiCross { splitting, .. } => splitting.errors(),
            Self::Cross(code) => code.errors(),
            Self::Double(code) => code.errors(),
            Self::Own(code) => code.errors(),
        }
    }

    /// What the family calls a column of its check matrix.
    pub fn column_name(&self) -> &'static str {
        if let Self::QuasiCross { .. } = self { "splitter" } else { "column" }
    }
}
