//! Each family's code as a link to the sandbox. `None` where it has no lattice, or one too long for a link.

use crate::codes::deletion::{Design, Kind};
use crate::codes::own::Named;
use crate::explore::{Link, cross, double, interleaver, quasi_cross, written_rows};
use crate::lattice::{CheckMatrix, Rows};
use crate::limits;
use crate::text::joined;

fn with_basis(named: Named, basis: &Rows) -> Option<Link> {
    basis
        .iter()
        .flatten()
        .all(|entry| entry.abs() <= limits::COORDINATE)
        .then(|| Link::parse("sandbox").with("shape", named).with("basis", written_rows(basis)))
}

fn with_checks(named: Named, check: &CheckMatrix) -> Option<Link> {
    let fits = check.length() <= limits::SANDBOX_DIMENSION as usize
        && (1..=limits::COORDINATE as u64).contains(&(check.group().exponent() - 1));
    fits.then(|| {
        Link::parse("sandbox")
            .with("shape", named)
            .with("parity_check", written_rows(check.rows()))
            .with("modulus", joined(check.group().moduli(), ","))
    })
}

pub fn quasi_cross(facts: &quasi_cross::Facts) -> Option<Link> {
    let (packing, named) =
        (facts.packing.as_ref()?, Named::QuasiCross([facts.arms().plus, facts.arms().minus]));
    match packing.basis.as_ref().filter(|basis| basis.len() <= 3) {
        Some(basis) => with_basis(named, basis),
        None => with_checks(named, packing.splitting.check_matrix()),
    }
}

pub fn interleaver(facts: &interleaver::Facts) -> Option<Link> {
    with_basis(
        Named::Sphere(facts.t),
        &if facts.interleaver.dimension() < 4 {
            facts.drawn_basis.clone()
        } else {
            facts.interleaver.basis()
        },
    )
}

pub fn cross(facts: &cross::Facts) -> Option<Link> {
    with_checks(Named::QuasiCross([facts.params.sizes.t; 2]), &facts.linear.as_ref()?.check)
}

pub fn double(facts: &double::Facts) -> Option<Link> {
    with_checks(Named::Limited([2, 1, 1]), &facts.code.check)
}

/// The shape is what deletions do to the runs. A VT code is the lattice in which one bit may fall from 1 to 0.
pub fn deletion(design: Design) -> Option<Link> {
    let shortening = Named::Limited([1, 0, 1]);
    match design.kind {
        Kind::Vt => with_checks(
            shortening,
            &CheckMatrix::modulo(&[Vec::from_iter(1..=design.bits.into())], design.bits + 1).ok()?,
        ),
        Kind::Double => with_checks(Named::Ball(2), &design.checks().ok()?.0),
        // A second row counts the lost bit, which the sum of the runs does in the code itself.
        Kind::Checksum => with_checks(
            shortening,
            &CheckMatrix::from_rows(
                &[design.checks().ok()?.0.rows()[0].clone(), vec![1; design.length as usize]],
                &[design.length.into(), 2],
            )
            .ok()?,
        ),
        _ => with_basis(shortening, &design.quaternary().ok()??.lattice.hermite().to_vec()),
    }
}
