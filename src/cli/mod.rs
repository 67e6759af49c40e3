//! The command line: a thin layer over the routes that the pages use.

mod meter;
mod png;

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use meter::{Meter, tell};

use crate::error::{Error, ErrorKind, Result};
use crate::explore::figures::{USUAL_SIZE, figure};
use crate::explore::{Link, route, written_rows};
use crate::figure::export::Format;
use crate::text::{counted, grouped, quoted};
use crate::{limits, matrix};

const GUIDE: &str = "\
A LINK is what follows #/ in the app's address bar, or the whole address. Quote it, because of its & and ;.

Routes:
  quasi-cross  plus, minus, levels, and one way to choose the lattice:
                 construction=1|2|3&l=2      group=17&splitters=1,13     basis=4,1;3,5
                 search=tiling&order=149     search=longest&order=40     search=densest&n=2
  interleaver  dim=2|3|4, t, clusters, method=best|2.1|2.2|4.2|3.1|3.2|optimal
               from and to bound the degrees that method=optimal tries; array=0,1;1,0 measures your own labels
  minkowski    t, order=1|2|all, candidate=1..512, clusters
  cross        n, t, m, and method=paper|optimal or parity_check=1,3,4
  double       q, checks, and method=base|doubled|negacyclic|longest|search or parity_check
  deletion     code=h8|k8|d16|bw16|leech|checksum|two|vt, bits, min_run, runs, hat=yes
  sandbox      shape=ball:2|sphere:4|quasi-cross:3,2|limited:2,1,1|cells:0,0;1,0, and one of
                 basis=4,1;3,5     parity_check=1,13&modulus=17     search=densest&n=2

Examples:
  lattice-lab show 'minkowski?t=13' --json
  lattice-lab show 'sandbox?shape=ball:2' --basis matrix.txt
  lattice-lab figure 'quasi-cross?plus=2&minus=1&n=3' -o packing.svg
  lattice-lab show 'interleaver?dim=3&t=19&method=optimal&from=1250&to=1300'
  lattice-lab encode 'quasi-cross?plus=3&minus=1&construction=1&l=2' < photo.jpg > words.txt
  lattice-lab decode 'quasi-cross?plus=3&minus=1&construction=1&l=2' < words.txt > copy.jpg

Exit status:
  0  done, also when a search proves that there is nothing
  1  damage that could not be corrected
  2  bad input, or a limit passed";

/// Lattice codes: see their facts and figures, and send data through them.
#[derive(Parser)]
#[command(name = "lattice-lab", version, after_help = GUIDE)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Args)]
struct Code {
    /// The code, such as 'interleaver?dim=3&t=7'
    link: String,
    /// Take the link's basis from a file, in almost any syntax
    #[arg(long, value_name = "FILE", group = "matrix")]
    basis: Option<PathBuf>,
    /// Take the link's check matrix from a file
    #[arg(long, value_name = "FILE", group = "matrix")]
    parity_check: Option<PathBuf>,
    /// Read that file's columns as the rows
    #[arg(long, requires = "matrix")]
    columns: bool,
    /// Threads for a search over lattices [default: every core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=limits::THREADS.into()))]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    /// Print the facts about a code
    #[command(after_help = GUIDE)]
    Show {
        #[command(flatten)]
        code: Code,
        /// Print one JSON object instead of text
        #[arg(long)]
        json: bool,
    },
    /// Turn any bytes on standard input into codewords, a line each
    #[command(after_help = GUIDE)]
    Encode(Code),
    /// Correct the codewords on standard input, and write the original bytes
    #[command(after_help = GUIDE)]
    Decode(Code),
    /// Save a figure of a link's page
    #[command(after_help = GUIDE)]
    Figure {
        #[command(flatten)]
        code: Code,
        /// The file, whose name ends in .svg, .png, .tex or .stl
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
        /// Which of the page's figures
        #[arg(long, default_value_t = 1)]
        part: usize,
        /// In pixels of the page. A PNG has three dots to each
        #[arg(long, default_value_t = USUAL_SIZE[0])]
        width: u32,
        #[arg(long, default_value_t = USUAL_SIZE[1])]
        height: u32,
    },
}

/// Runs the `lattice-lab` command.
pub fn run() -> ExitCode {
    match execute(Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.kind() == ErrorKind::Closed => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("lattice-lab: {error}\n"));
            ExitCode::from(if error.kind() == ErrorKind::Damage { 1 } else { 2 })
        }
    }
}

fn in_file(path: &Path, error: impl std::fmt::Display) -> Error {
    Error::input(format!(
        "{}: {error}",
        quoted(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
    ))
}

impl Code {
    /// Also sets the threads.
    fn into_link(self) -> Result<String> {
        crate::lattice::search::set_threads(self.threads.map(usize::from));
        let Some((key, path)) =
            self.basis.map(|path| ("basis", path)).or(self.parity_check.map(|path| ("parity_check", path)))
        else {
            return Ok(self.link);
        };
        let mut bytes = Vec::new();
        File::open(&path)
            .and_then(|file| file.take(limits::MATRIX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| in_file(&path, error))?;
        let rows = matrix::decoded(&bytes)
            .and_then(|text| matrix::read(&text, key))
            .map_err(|error| in_file(&path, error))?;
        let link = Link::parse(&self.link);
        if link.get(key).is_some() {
            return Err(Error::input(format!("“{key}” is in the link and in a file: give only one.")));
        }
        Ok(link
            .with(key, written_rows(if self.columns { matrix::transposed(&rows) } else { rows }))
            .to_string())
    }
}

fn execute(command: Command) -> Result<()> {
    let (mut output, meter) = (BufWriter::new(io::stdout().lock()), Meter::new());
    let progress = &mut |step| meter.show(step);
    match command {
        Command::Show { code, json } => {
            let report = route::report(&code.into_link()?, progress)?;
            meter.clear();
            if json {
                serde_json::to_writer(&mut output, &report).map_err(io::Error::from)?;
                writeln!(output)?;
            } else {
                write!(output, "{report}")?;
            }
        }
        Command::Encode(code) => route::codec(&code.into_link()?, progress)?
            .encode(&mut meter.reading(io::stdin().lock()), &mut output)?,
        Command::Decode(code) => {
            let repairs = route::codec(&code.into_link()?, progress)?
                .decode(&mut meter.reading(io::stdin().lock()), &mut output)?;
            meter.clear();
            tell(&format!(
                "Corrected {} of {}. The checksum matches.\n",
                grouped(repairs.corrected),
                counted(repairs.words, "codeword")
            ));
        }
        Command::Figure { code, output, part, width, height } => {
            let format = Format::named(&output.extension().unwrap_or_default().to_string_lossy())?;
            let scene = figure(&code.into_link()?, part, [width, height], progress)?;
            let bytes = if format == Format::Png {
                png::render(&scene)?
            } else {
                scene.to_text(format)?.into_bytes()
            };
            std::fs::write(&output, bytes).map_err(|error| in_file(&output, error))?;
        }
    }
    Ok(output.flush()?)
}
