//! The library, the command line and the scripts, through their public interfaces. They are one
//! program, since each program is linked anew.

mod blaum_bruck_vardy;
mod command;
mod command_line;
#[path = "../common/mod.rs"]
mod common;
mod exports;
mod files;
mod flash_cells;
mod khachatryan;
mod limits;
mod more_deletions;
mod records;
mod released;
mod sandbox;
mod schwartz;
mod scripts;
mod searches;
mod sok_sole_tchamkerten;
mod trautmann_viterbo;
