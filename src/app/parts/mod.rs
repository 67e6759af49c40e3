//! The parts of the page's program, which are downloaded when they are first needed.
//!
//! The page is compiled as one program. `scripts/package` then cuts out whatever is reached only
//! through a [`part!`], and `static/start/parts.js` fetches it. So to keep code out of the first
//! download, name it nowhere but inside a `part!`.

mod families;
mod store;
mod waiting;

pub use families::tab_code;
pub use store::{Part, retry};
pub use waiting::{Deferred, notice, use_part};

/// Declares a part by its name, its type and its value.
macro_rules! part {
    ($name:ident: $contents:ty = $value:expr) => {{
        #[wasm_split_helpers::wasm_split($name, fallible)]
        fn $name() -> std::result::Result<$contents, wasm_split_helpers::SplitLoaderError> {
            Ok($value)
        }
        $crate::app::parts::Part::<$contents> {
            name: stringify!($name),
            fetch: || Box::pin(async { $name().await.ok() }),
        }
    }};
}
pub(crate) use part;
