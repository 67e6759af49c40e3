//! The command line.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    lattice_lab::run_command()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
