//! The command line: a thin layer over the routes that the pages use.

mod animation;
mod matrix_file;
mod meter;
mod painter;

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use meter::{Meter, tell};
use painter::Painter;

use crate::commands;
use crate::error::{Error, ErrorKind, Result};
use crate::figure::export::Format;
use crate::figures::{USUAL_SIZE, figure};
use crate::limits;
use crate::matrix::{Request, Role};
use crate::progress::Progress;
use crate::routes::Route;
use crate::text::{counted, grouped, quoted};
use crate::view::parts::recording::GIF_SIZE;
use crate::view::{AnyKey, Link, written_rows};

const LINKS: &str = "\
A LINK is what follows #/ in the app's address bar, or the whole address.
Quote it, because of its & and ;.";

const COMMANDS: &str = "\
  lattice-lab show 'LINK' --json
  lattice-lab show 'LINK' --basis matrix.txt
  lattice-lab figure 'LINK' -o figure.svg
  lattice-lab figure 'LINK' -o motion.gif
  lattice-lab encode 'LINK' < photo.jpg > words.txt
  lattice-lab decode 'LINK' < words.txt > copy.jpg";

const EXIT_STATUS: &str = "\
Exit status:
  0  done, also when a search proves that there is nothing
  1  damage that could not be corrected
  2  bad input, or a limit passed";

/// The most characters in a line of a route's keys, so that `--help` is 100 wide.
const USAGE_WIDTH: usize = 85;

/// Lines that list some keys, separated by commas.
fn usage(keys: &[AnyKey]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for entry in keys.iter().map(|key| key.usage()) {
        match lines.last_mut() {
            Some(line) if line.len() + entry.len() + 2 < USAGE_WIDTH => {
                *line += &format!(", {entry}")
            }
            Some(line) => {
                line.push(',');
                lines.push(entry);
            }
            None => lines.push(entry),
        }
    }
    lines
}

/// What follows the options in `--help`.
pub fn guide() -> String {
    let mut routes = String::new();
    let mut examples = String::new();
    for route in Route::all() {
        let info = route.info;
        let names = [info.route].into_iter().chain(std::iter::repeat(""));
        for (name, line) in names.zip(usage(info.keys[0])) {
            routes += &format!("  {name:<12} {line}\n");
        }
        if let Some(link) = route.examples().skip(1).find(|link| link.contains('?')) {
            examples += &format!("  {link}\n");
        }
    }
    format!(
        "{LINKS}\n\nRoutes:\n{routes}\nSome links:\n{examples}\nExamples:\n  {COMMANDS}\n\n\
         {EXIT_STATUS}"
    )
}

/// Lattice codes: see their facts and figures, and send data through them.
#[derive(Parser)]
#[command(name = "lattice-lab", version, after_help = guide())]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Args)]
struct Code {
    /// The code, as a route and its keys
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
    /// Where that file can be read in two ways, the one that is meant. The refusal names them
    #[arg(long, value_name = "NAME", requires = "matrix", value_delimiter = ',')]
    reading: Vec<String>,
    /// Threads for a search over lattices [default: every core]
    #[arg(long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=limits::THREADS.into()))]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    /// Print the facts about a code
    #[command(after_help = guide())]
    Show {
        #[command(flatten)]
        code: Code,
        /// Print one JSON object instead of text
        #[arg(long)]
        json: bool,
    },
    /// Turn any bytes on standard input into codewords, a line each
    #[command(after_help = guide())]
    Encode(Code),
    /// Correct the codewords on standard input, and write the original bytes
    #[command(after_help = guide())]
    Decode(Code),
    /// Save a figure of a link's page, or its motion
    #[command(after_help = guide())]
    Figure {
        #[command(flatten)]
        code: Code,
        #[command(flatten)]
        picture: Picture,
    },
}

#[derive(Args)]
struct Picture {
    /// The file, whose name ends in .svg, .png, .gif, .tex or .stl. A GIF has the whole motion
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Which of the page's figures [default: 1, or for a GIF the first that moves]
    #[arg(long)]
    part: Option<usize>,
    /// In pixels of the page. A PNG has three dots to each, and a GIF 1.5
    /// [default: 960, or 640 for a GIF]
    #[arg(long)]
    width: Option<u32>,
    /// [default: 720, or 400 for a GIF]
    #[arg(long)]
    height: Option<u32>,
}

impl Picture {
    fn save(&self, link: &str, progress: Progress) -> Result<()> {
        let format = Format::named(&self.output.extension().unwrap_or_default().to_string_lossy())?;
        let [width, height] = if format == Format::Gif { GIF_SIZE } else { USUAL_SIZE };
        let size = [self.width.unwrap_or(width), self.height.unwrap_or(height)];
        let part = self.part.unwrap_or(1);
        let bytes = match format {
            Format::Gif => animation::gif(link, self.part, size, progress)?,
            Format::Png => Painter::new()?.png(&figure(link, part, size, progress)?)?,
            _ => figure(link, part, size, progress)?.to_text(format)?.into_bytes(),
        };
        std::fs::write(&self.output, bytes).map_err(|error| in_file(&self.output, error))
    }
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
    let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
    Error::input(format!("{}: {error}", quoted(&name)))
}

impl Code {
    /// The link that the arguments name. It also sets the number of threads.
    fn into_link(self) -> Result<String> {
        crate::lattice::search::set_threads(self.threads.map(usize::from));
        let received = Link::received(&self.link);
        if let Some(remark) = received.remark() {
            tell(&format!("lattice-lab: {remark}\n"));
        }
        let link = received.link;
        let (role, path) = match (self.basis, self.parity_check) {
            (Some(path), _) => (Role::Basis, path),
            (None, Some(path)) => (Role::Checks, path),
            (None, None) => return Ok(link.to_string()),
        };
        let key = role.key();
        if link.get(key).is_some() {
            return Err(Error::input(format!(
                "“{key}” is in the link and in a file: give only one."
            )));
        }
        let modulus = matrix_file::modulus(&link);
        let request = Request { role, modulus, by_columns: self.columns, readings: self.reading };
        let rows = matrix_file::read(&path, &request).map_err(|error| in_file(&path, error))?;
        Ok(link.with(key, written_rows(rows)).to_string())
    }
}

fn execute(command: Command) -> Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    let meter = Meter::new();
    let progress = &mut |step| meter.show(step);
    match command {
        Command::Show { code, json } => {
            let report = commands::report(&code.into_link()?, progress)?;
            meter.clear();
            if json {
                serde_json::to_writer(&mut output, &report).map_err(io::Error::from)?;
                writeln!(output)?;
            } else {
                write!(output, "{report}")?;
            }
        }
        Command::Encode(code) => commands::codec(&code.into_link()?, progress)?
            .encode(&mut meter.reading(io::stdin().lock()), &mut output)?,
        Command::Decode(code) => {
            let repairs = commands::codec(&code.into_link()?, progress)?
                .decode(&mut meter.reading(io::stdin().lock()), &mut output)?;
            meter.clear();
            tell(&format!(
                "Corrected {} of {}. The checksum matches.\n",
                grouped(repairs.corrected),
                counted(repairs.words, "codeword")
            ));
        }
        Command::Figure { code, picture } => picture.save(&code.into_link()?, progress)?,
    }
    Ok(output.flush()?)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_guide_is_at_most_100_characters_wide() {
        let guide = super::guide();
        assert!(guide.lines().all(|line| line.chars().count() <= 100), "{guide}");
    }
}
