//! The web app's worker.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lattice_lab::run_worker();
}
