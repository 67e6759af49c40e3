//! The code at a link, for the sections that speak of it.

use crate::error::{Error, Result};
use crate::families::quasi_cross::facts::Packing;
use crate::families::quasi_cross::page::Page;
use crate::view::{Link, Task};

pub const FIGURE_2: &str = "quasi-cross?plus=3&minus=2&basis=4,1;3,5";

/// The packing at a link, so that what a section states is what its link opens.
pub fn packing_at(link: &str) -> Result<Packing> {
    let facts = Page::read(&Link::parse(link))?.params.run(&mut |_| ())?;
    facts.packing.ok_or_else(|| Error::input(format!("{link} has no lattice.")))
}
