//! The web app's page.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lattice_lab::run_app();
}
