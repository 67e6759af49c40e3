//! A shape on a lattice, as a link to the sandbox. `None` where the lattice is too large for one.

use super::{Link, written_rows};
use crate::codes::custom::ShapeSpec;
use crate::lattice::{CheckMatrix, IntMatrix};
use crate::limits;
use crate::text::joined;
use crate::view::key;

pub const ROUTE: &str = "sandbox";

pub fn with_basis(shape: ShapeSpec, basis: &IntMatrix) -> Option<Link> {
    let fits = basis.iter().flatten().all(|entry| entry.abs() <= limits::COORDINATE);
    fits.then(|| Link::parse(ROUTE).with(key::SHAPE, shape).with(key::BASIS, written_rows(basis)))
}

pub fn with_checks(shape: ShapeSpec, check: &CheckMatrix) -> Option<Link> {
    let fits = check.length() <= limits::SANDBOX_DIMENSION as usize
        && (1..=limits::COORDINATE as u64).contains(&(check.group().exponent() - 1));
    fits.then(|| {
        Link::parse(ROUTE)
            .with(key::SHAPE, shape)
            .with(key::PARITY_CHECK, written_rows(check.rows()))
            .with(key::MODULUS, joined(check.group().moduli(), ","))
    })
}
