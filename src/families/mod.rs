//! The families of codes, and the only list of them.

pub mod cross;
pub mod deletion;
pub mod double;
pub mod interleaver;
pub mod quasi_cross;
pub mod sandbox;
#[cfg(test)]
mod toy;

use crate::view::family::Family;

/// What one part of the program takes from each family.
///
/// Each part has its own, so that the linker can leave out the rest: the page never names a long
/// task's `run`, and the worker never names a view.
pub trait Projection {
    fn of<F: Family>() -> Self;
}

/// In the order of the navigation.
pub fn all<P: Projection>() -> Vec<P> {
    vec![
        P::of::<quasi_cross::QuasiCross>(),
        P::of::<interleaver::Interleavers>(),
        P::of::<interleaver::minkowski::Minkowski>(),
        P::of::<cross::Cross>(),
        P::of::<double::Double>(),
        P::of::<deletion::Deletion>(),
        P::of::<sandbox::Sandbox>(),
        #[cfg(test)]
        P::of::<toy::Repetition>(),
    ]
}
