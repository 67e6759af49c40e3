//! The command line: a thin layer over the routes that the pages use.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use clap::{Parser, Subcommand};

use crate::error::{ErrorKind, Result};
use crate::explore::route;
use crate::progress::Step;
use crate::text::{counted, grouped};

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

Examples:
  lattice-lab show 'minkowski?t=13' --json
  lattice-lab show 'interleaver?dim=3&t=19&method=optimal&from=1250&to=1300'
  lattice-lab encode 'quasi-cross?plus=3&minus=1&construction=1&l=2' < photo.jpg > words.txt
  lattice-lab decode 'quasi-cross?plus=3&minus=1&construction=1&l=2' < words.txt > copy.jpg

Exit status:
  0  done, also when a search proves that there is nothing
  1  damage that could not be corrected
  2  bad input, or a limit passed";

/// Lattice codes: see their facts, and send data through them.
#[derive(Parser)]
#[command(name = "lattice-lab", version, after_help = GUIDE)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the facts about a code
    #[command(after_help = GUIDE)]
    Show {
        /// The code, such as 'interleaver?dim=3&t=7'
        link: String,
        /// Print one JSON object instead of text
        #[arg(long)]
        json: bool,
        /// Threads for a search over lattices [default: every core]
        #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=crate::limits::THREADS.into()))]
        threads: Option<u16>,
    },
    /// Turn any bytes on standard input into codewords, a line of levels each
    #[command(after_help = GUIDE)]
    Encode {
        /// The code, such as 'quasi-cross?construction=1&l=2'
        link: String,
    },
    /// Correct the codewords on standard input, and write the original bytes
    #[command(after_help = GUIDE)]
    Decode {
        /// The link that the words were encoded with
        link: String,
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

fn execute(command: Command) -> Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    match command {
        Command::Show { link, json, threads } => {
            crate::lattice::search::set_threads(threads.map(usize::from));
            let report = with_progress(|progress| route::report(&link, progress))?;
            if json {
                serde_json::to_writer(&mut output, &report).map_err(io::Error::from)?;
                writeln!(output)?;
            } else {
                write!(output, "{report}")?;
            }
        }
        Command::Encode { link } => with_progress(|progress| route::codec(&link, progress))?
            .encode(&mut io::stdin().lock(), &mut output)?,
        Command::Decode { link } => {
            let repairs = with_progress(|progress| route::codec(&link, progress))?
                .decode(&mut io::stdin().lock(), &mut output)?;
            tell(&format!(
                "Corrected {} of {}. The checksum matches.\n",
                grouped(repairs.corrected),
                counted(repairs.words, "codeword")
            ));
        }
    }
    Ok(output.flush()?)
}

/// Shows the steps of long work on one line of the terminal, and clears it at the end.
fn with_progress<T>(work: impl FnOnce(&mut dyn FnMut(Step)) -> T) -> T {
    const CLEAR: &str = "\r\x1b[K";
    let (on_terminal, mut shown, mut last) = (io::stderr().is_terminal(), false, Instant::now());
    let result = work(&mut |step| {
        if on_terminal && last.elapsed() > Duration::from_millis(200) {
            tell(&format!("{CLEAR}{step}"));
            (shown, last) = (true, Instant::now());
        }
    });
    if shown {
        tell(CLEAR);
    }
    result
}

/// Unlike `eprint!`, this does not panic when standard error is closed.
fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
