//! The questions that close the paper, and what is known of them now.

use super::closing_search::{link, tiles};
use crate::codes::quasi_cross::Arms;
use crate::error::Result;
use crate::lattice::Group;
use crate::text::{counted, joined};
use crate::view::paper::{CaptionedLink, OpenProblem};

/// The order up to which arms that differ by 1 are searched.
const ORDER: u64 = 200;

/// `other_tilings` are those that the closing search finds outside the constructions.
pub fn all(other_tilings: &[CaptionedLink]) -> Result<Vec<OpenProblem>> {
    Ok(vec![construction_3()?, other_parameters(other_tilings)])
}

fn construction_3() -> Result<OpenProblem> {
    let mut cases = 0;
    let mut tilings = 0;
    for arms in (3..=10).map(|plus| Arms { plus, minus: plus - 1 }) {
        for order in (2..).map(|n| arms.volume(n)).take_while(|&order| order <= ORDER) {
            cases += 1;
            tilings += u32::from(tiles(arms, &Group::new(&[order])?)?);
        }
    }
    let question = "Construction 3 fixes the arms at (2, 1). The conclusion asks whether it can be \
        generalised.";
    let known = format!(
        "For the arms (k, k − 1), the paper’s Corollary 17 leaves only singular splittings. With k \
         from 3 to 10, n ≥ 2 and orders up to {ORDER}, a search finds {} in {cases} cases. With \
         two errors in a word, the arms (2, 1) and (3, 2) have no lattice tiling in three \
         dimensions or more (Guan, Wei and Xiang, arXiv:2501.08636).",
        counted(tilings, "tiling")
    );
    Ok(OpenProblem::new("Generalising Construction 3", question, &known)
        .link("Search with the arms (4, 3) in ℤ₆₄", &link(Arms { plus: 4, minus: 3 }, 64))
        .link("Pack two errors in the sandbox", "sandbox?shape=limited:2,2,1&search=densest&n=3"))
}

fn other_parameters(other_tilings: &[CaptionedLink]) -> OpenProblem {
    let question = "The conclusion asks whether quasi-crosses tile with any other parameters. Its \
        search, up to order 100, found none.";
    let known = format!(
        "They do. Carried further, the same search finds the arms {}. Which arms and lengths \
         tile is not settled here. Where none does, the next question is the longest code.",
        joined(other_tilings.iter().map(|tiling| &tiling.caption), ", ")
    );
    let mut problem = OpenProblem::new("Tilings with other parameters", question, &known);
    if let Some(tiling) = other_tilings.first() {
        problem = problem.link(&format!("Open {}", tiling.caption), &tiling.link);
    }
    problem
        .link("See what is settled in the atlas", "quasi-cross?tab=atlas")
        .link("Search for a longest code", "quasi-cross?plus=2&minus=1&search=longest&order=71")
}
