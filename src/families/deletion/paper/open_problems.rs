//! The questions of the paper's Section VII, and what is known of them now.

use crate::error::Result;
use crate::families::deletion::page::Page;
use crate::text::grouped;
use crate::view::paper::OpenProblem;
use crate::view::{Link, Task};

/// The size of the code at a link, so that what a problem states is what its link opens.
fn size_at(link: &str) -> Result<String> {
    Ok(grouped(Page::read(&Link::parse(link))?.params.run(&mut |_| ())?.size))
}

pub fn all() -> Result<Vec<OpenProblem>> {
    Ok(vec![other_decoders()?, larger_alphabets()?, densest_lattice(), short_runs()?])
}

fn other_decoders() -> Result<OpenProblem> {
    const BARNES_WALL: &str = "deletion?code=bw16&bits=48";
    const CHECKSUM: &str = "deletion?code=checksum&runs=16&bits=48";
    let question = "Section VII asks for decoders of codes modulo 4 other than Klemm’s, and how \
        the lattices of the Preparata, Goethals and Calderbank–McGuire codes perform.";
    let known = format!(
        "One deletion needs no Lee decoder: try one more bit in each run, and keep the codeword. \
         That decodes the lattices of 16 and 24 runs here. Those three codes are not built here. \
         The size to beat is the checksum code’s: with 16 runs in 48 bits it has {} words, and \
         the Barnes–Wall lattice has {}.",
        size_at(CHECKSUM)?,
        size_at(BARNES_WALL)?
    );
    Ok(OpenProblem::new("Other codes modulo 4", question, &known)
        .link("Decode in the Barnes–Wall lattice", BARNES_WALL)
        .link("Open the checksum code", CHECKSUM))
}

fn larger_alphabets() -> Result<OpenProblem> {
    const TWO: &str = "deletion?code=two&runs=8&bits=40";
    const SIDON: &str = "deletion?code=sidon&deletions=2&runs=8&bits=40";
    let question = "Section VII proposes larger alphabets, such as ℤ₈ and ℤ₁₆, and calls Lee \
        decoding over them completely open.";
    let known = format!(
        "Deletions do not need it. They only shorten runs, so one row of weights corrects h of \
         them if all its sums of h differ (Kovačević and Tan, arXiv:1612.08837). For two \
         deletions and 8 runs in 40 bits, that gives {} words, and Lee distance 5 gives {}. The \
         least moduli for two deletions are OEIS A004136.",
        size_at(SIDON)?,
        size_at(TWO)?
    );
    Ok(OpenProblem::new("Larger alphabets", question, &known)
        .link("Open the Sidon code", SIDON)
        .link("Check weights of your own", "deletion?weights=0,1,3,9&modulus=13"))
}

fn densest_lattice() -> OpenProblem {
    let question = "Section VII recalls that the densest lattice for the Manhattan metric, in a \
        given dimension, is unknown.";
    let known = "Minkowski settled three dimensions. For one distance and a few dimensions, a \
        search settles it. Horak and Grošek (arXiv:1205.4875) show that at distance 5 no lattice \
        is perfect in 3 to 12 dimensions.";
    OpenProblem::new("The densest lattice", question, known)
        .link("Search for it at distance 5", "sandbox?shape=ball:2&search=densest&n=3")
        .link("See Minkowski’s lattice", "minkowski")
}

fn short_runs() -> Result<OpenProblem> {
    const HELBERG: &str = "deletion?code=helberg&deletions=2&bits=24";
    const SIDON: &str = "deletion?code=sidon&deletions=2&runs=4&bits=24";
    let question = "Every run is assumed to be longer than the number of deletions. Section VII \
        asks for these techniques without that hypothesis.";
    let known = format!(
        "No lattice here does without it, but codes on bits do. Helberg’s corrects any fixed \
         number of deletions (proved by Abdel-Ghaffar, Palunčić, Ferreira and Clarke, 2012). For \
         two in 24 bits it has {} words, and the Sidon code of 4 runs has {}. Long codes need only \
         about 4t log N check bits for t deletions (Sima, Gabrys and Bruck, ISIT 2020).",
        size_at(HELBERG)?,
        size_at(SIDON)?
    );
    Ok(OpenProblem::new("Short runs", question, &known)
        .link("Open Helberg’s code", HELBERG)
        .link("Compare the codes for two deletions", "deletion?code=sidon&tab=compare"))
}
