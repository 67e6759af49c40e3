//! What a pointer picks in a figure.

use crate::lattice::Point;

/// A thing that can be picked or dragged, such as a point, a bit or a word.
///
/// A scene and the app carry any target packed as three numbers, and never look inside. A lesson's
/// `mark:` names targets by those numbers, so a type's packing must not change.
pub trait Target: Copy {
    fn packed(self) -> Point;

    fn unpacked(numbers: Point) -> Self;
}

impl Target for Point {
    fn packed(self) -> Point {
        self
    }

    fn unpacked(numbers: Point) -> Self {
        numbers
    }
}

/// Declares a target that is told from the others of its figure by one number.
macro_rules! numbered_target {
    ($(#[$doc:meta])* $name:ident($number:ty)) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct $name(pub $number);

        impl $crate::figure::Target for $name {
            fn packed(self) -> $crate::figure::Point {
                [self.0 as i64, 0, 0]
            }

            fn unpacked([number, ..]: $crate::figure::Point) -> Self {
                Self(number as $number)
            }
        }
    };
}
pub(crate) use numbered_target;

numbered_target! {
    /// Squares or cubes that light up together, such as those with one syndrome or one label.
    Class(u64)
}
