//! The code at a link, for the sections that speak of it.

use crate::error::Result;
use crate::families::cross::facts::Facts;
use crate::families::cross::page::Page;
use crate::view::{Link, Task};

/// The facts of a link, so that a section states just what its link opens.
pub fn facts_at(link: &str) -> Result<Facts> {
    Page::read(&Link::parse(link))?.params.run(&mut |_| ())
}
