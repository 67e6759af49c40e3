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
/// Each part has its own, so that the linker can leave out the rest: the navigation names no view,
/// and neither does the worker.
pub trait Projection {
    fn of<F: Family>() -> Self;
}

/// Hands every family to a macro, in the order of the navigation. The names are those of their
/// parts of the page's download.
macro_rules! list {
    ($apply:ident) => {
        $apply! {
            quasi_cross: crate::families::quasi_cross::QuasiCross,
            interleaver: crate::families::interleaver::Interleavers,
            minkowski: crate::families::interleaver::minkowski::Minkowski,
            cross: crate::families::cross::Cross,
            double: crate::families::double::Double,
            deletion: crate::families::deletion::Deletion,
            sandbox: crate::families::sandbox::Sandbox,
        }
    };
}
#[cfg(all(target_arch = "wasm32", feature = "web"))]
pub(crate) use list;

/// In the order of the navigation.
pub fn all<P: Projection>() -> Vec<P> {
    macro_rules! project {
        ($($name:ident: $family:ty,)*) => {
            vec![$(P::of::<$family>(),)* #[cfg(test)] P::of::<toy::Repetition>()]
        };
    }
    list!(project)
}
