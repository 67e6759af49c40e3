//! How long work says where it is.

/// A position in long work, such as "Trying degree" 412.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub doing: &'static str,
    pub at: u64,
    /// Where the work ends. A search for a minimum does not know.
    pub of: Option<u64>,
}

impl std::fmt::Display for Step {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.doing, crate::text::grouped(self.at))?;
        self.of.map_or(Ok(()), |end| write!(out, " of {}", crate::text::grouped(end)))
    }
}

/// Receives steps. It is called often, so a listener that shows them drops most.
pub type Progress<'a> = &'a mut dyn FnMut(Step);
