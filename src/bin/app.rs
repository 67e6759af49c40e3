//! The web app. The page and its worker both start here.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lattice_lab::run_app();
}
