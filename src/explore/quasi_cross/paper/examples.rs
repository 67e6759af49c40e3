//! The worked examples and the closing search.

use super::{FIGURE_2, packing_at};
use crate::codes::lattice_code::describe;
use crate::codes::quasi_cross::obstruction::within_hypotheses;
use crate::codes::quasi_cross::{Arms, Construction, search};
use crate::error::Result;
use crate::explore::paper::{Section, matrix, yes_or_no};
use crate::explore::quasi_cross::Packing;

use crate::progress::{Progress, Step};
use crate::text::{grouped, point};

/// `printed` is the check matrix, the generator matrix and the periods, as in the paper.
fn tiling(section: Section, link: &str, printed: [&str; 3]) -> Result<Section> {
    let packing = packing_at(link)?;
    let check = packing.splitting.check_matrix();
    Ok(section
        .check("Check matrix", printed[0], matrix(check.rows()))
        .check("Generator matrix", printed[1], packing.basis.as_ref().map(matrix).unwrap_or_default())
        .check("Least periods", printed[2], point(&check.periods()))
        .check("Tiles", "yes", yes_or_no(packing.coverage.tiles()))
        .link("Open this tiling", link))
}

pub fn all() -> Result<Vec<Section>> {
    const DENSEST: &str = "quasi-cross?plus=3&minus=2&search=densest&n=2";
    const EXAMPLE_8: &str = "quasi-cross?plus=2&minus=1&construction=3&l=2";
    const EXTENDED: &str = "quasi-cross?plus=2&minus=1&construction=3&l=1&extend=2";
    let (figure, extended): (Packing, Packing) = (packing_at(FIGURE_2)?, packing_at(EXTENDED)?);
    let densest = packing_at(DENSEST)?.density();
    let in_example_8 = packing_at(EXAMPLE_8)?.splitting.check_matrix().syndrome(&[2, 0, 0, 0, 2]) == 0;
    let clash = extended.coverage.collision.as_ref().map(describe).unwrap_or_default();
    Ok(vec![
        Section::new(
            "Examples 1 and 2",
            &format!(
                "The lattice of Figure 2, and the splitting that has it as its kernel. Not in the paper: the \
                 densest lattice packing of this quasi-cross reaches {densest}."
            ),
        )
        .check("Packs", "yes", yes_or_no(figure.coverage.packs()))
        .check("Density", "11/17", figure.density())
        .check("Group", "ℤ₁₇", figure.splitting.group().to_string())
        .check("Check matrix", "1 13", matrix(figure.splitting.check_matrix().rows()))
        .link("Open Figure 2", FIGURE_2)
        .link("Open the densest packing", DENSEST),
        Section::new(
            "The matrix extension over ℤ₄",
            &format!("Extending a splitting needs error values coprime to the order. Here 2 is not, and {clash} collide."),
        )
        .check("Check matrix", "0 1 1 1 1\n1 0 1 2 3", matrix(extended.splitting.check_matrix().rows()))
        .check("Packs", "no", yes_or_no(extended.coverage.packs()))
        .link("Open the overlap", &format!("{EXTENDED}&axes=2,4")),
        tiling(
            Section::new("Example 5, first lattice", "Construction 1 tiles six dimensions with the arms (3, 1), by splitting ℤ₂₅."),
            "quasi-cross?plus=3&minus=1&construction=1&l=2",
            [
                "1 5 6 11 16 21",
                "25 0 0 0 0 0\n20 1 0 0 0 0\n19 0 1 0 0 0\n14 0 0 1 0 0\n9 0 0 0 1 0\n4 0 0 0 0 1",
                "(25, 5, 25, 25, 25, 25)",
            ],
        )?,
        tiling(
            Section::new("Example 5, second lattice", "Construction 2 does the same with ℤ₅ × ℤ₅. Its periods differ, so it is another tiling."),
            "quasi-cross?plus=3&minus=1&construction=2&l=2",
            [
                "0 1 1 1 1 1\n1 0 1 2 3 4",
                "5 0 0 0 0 0\n0 5 0 0 0 0\n4 4 1 0 0 0\n3 4 0 1 0 0\n2 4 0 0 1 0\n1 4 0 0 0 1",
                "(5, 5, 5, 5, 5, 5)",
            ],
        )?,
        tiling(
            Section::new("Example 8", "Construction 3 tiles five dimensions with the arms (2, 1), by splitting ℤ₁₆."),
            EXAMPLE_8,
            ["1 3 4 5 7", "16 0 0 0 0\n13 1 0 0 0\n12 0 1 0 0\n11 0 0 1 0\n9 0 0 0 1", "(16, 16, 4, 16, 16)"],
        )?
        .check("Contains (2, 0, 0, 0, 2)", "yes", yes_or_no(in_example_8)),
    ])
}

/// The paper searched cyclic groups to order 100. This searches every abelian group to there, and cyclic
/// groups to 200.
pub fn search(progress: Progress) -> Result<Section> {
    const PRINTED_ORDER: u64 = 100;
    let all = (1..=10)
        .flat_map(|plus| (0..plus).map(move |minus| Arms { plus, minus }))
        .filter(|&arms| within_hypotheses(arms));
    let mut table = vec![["(k₊, k₋, n)", "Group", "Sets of splitters"].map(String::from).to_vec()];
    let (mut cases, mut unexplained, mut beyond) = (0, 0, Vec::new());
    for (done, arms) in all.clone().enumerate() {
        progress(Step::among(
            "Repeating the search for arms",
            done as u64 + 1,
            0..=all.clone().count() as u64,
        ));
        for n in (2..).take_while(|&n| arms.volume(n) <= 2 * PRINTED_ORDER) {
            let (order, constructed) = (arms.volume(n), Construction::for_length(arms, n).is_some());
            let groups = search::abelian_groups(order)?;
            if order > PRINTED_ORDER {
                if !constructed
                    && matches!(
                        search::tiling(arms, &groups[0], u64::MAX, &mut |_| ())?,
                        search::Tiling::Found(_)
                    )
                {
                    let link = format!(
                        "quasi-cross?plus={}&minus={}&search=tiling&order={order}",
                        arms.plus, arms.minus
                    );
                    beyond.push((format!("{arms} in {}", groups[0]), link));
                }
                continue;
            }
            for group in groups {
                cases += 1;
                let count = search::count_tilings(arms, &group)?;
                if count > 0 {
                    unexplained += u32::from(!constructed);
                    table.push(vec![
                        point(&[arms.plus.into(), arms.minus.into(), n]),
                        group.to_string(),
                        grouped(count),
                    ]);
                }
            }
        }
    }
    let text = format!(
        "All {cases} cases with 0 < k₋ < k₊ ≤ 10, n ≥ 2 and an abelian group of order up to {PRINTED_ORDER}. The table \
         lists those that tile. Not in the paper: cyclic groups of order up to {} hold {} tilings that no \
         construction gives, linked below.",
        2 * PRINTED_ORDER,
        beyond.len()
    );
    let section = Section::new("The closing search", &text).check(
        "Tilings outside the constructions",
        "0",
        unexplained.to_string(),
    );
    Ok(Section { table, links: beyond, ..section })
}
