//! The paper's closing search, which took cyclic groups to order 100. This one takes every abelian
//! group to there, and cyclic groups to 200.

use crate::codes::quasi_cross::obstruction::within_hypotheses;
use crate::codes::quasi_cross::search::{self, Tiling};
use crate::codes::quasi_cross::{Arms, Construction};
use crate::codes::solvers::splitters::abelian_groups;
use crate::error::Result;
use crate::lattice::Group;
use crate::progress::{Progress, Step};
use crate::text::{grouped, point};
use crate::view::paper::{Entry, Section};

const PRINTED_ORDER: u64 = 100;

pub fn searched_arms() -> Vec<Arms> {
    let all = (1..=10).flat_map(|plus| (0..plus).map(move |minus| Arms { plus, minus }));
    all.filter(|&arms| within_hypotheses(arms)).collect()
}

pub fn tiles(arms: Arms, group: &Group) -> Result<bool> {
    Ok(matches!(search::tiling(arms, group, u64::MAX, &mut |_| ())?, Tiling::Found(_)))
}

pub fn link(Arms { plus, minus }: Arms, order: u64) -> String {
    format!("quasi-cross?plus={plus}&minus={minus}&search=tiling&order={order}")
}

pub fn section(progress: Progress) -> Result<Section> {
    let headings = ["(k₊, k₋, n)", "Group", "Sets of splitters"];
    let mut section = Section::new("The closing search", "").headings(&headings);
    let mut cases = 0;
    let mut unexplained = 0;
    let all = searched_arms();
    for (&arms, done) in all.iter().zip(1..) {
        progress(Step::among("Repeating the search for arms", done, 0..=all.len() as u64));
        for n in (2..).take_while(|&n| arms.volume(n) <= 2 * PRINTED_ORDER) {
            let order = arms.volume(n);
            let is_constructed = Construction::for_length(arms, n).is_some();
            let groups = abelian_groups(order)?;
            if order > PRINTED_ORDER {
                let cyclic = &groups[0];
                if !is_constructed && tiles(arms, cyclic)? {
                    section = section.link(&format!("{arms} in {cyclic}"), &link(arms, order));
                }
                continue;
            }
            for group in groups {
                cases += 1;
                let count = search::count_tilings(arms, &group)?;
                if count > 0 {
                    unexplained += u32::from(!is_constructed);
                    let shape = point(&[arms.plus.into(), arms.minus.into(), n]);
                    let row = [shape, group.to_string(), grouped(count)];
                    section.table.push(row.map(Entry::new).into());
                }
            }
        }
    }
    section.text = format!(
        "All {cases} cases with 0 < k₋ < k₊ ≤ 10, n ≥ 2 and an abelian group of order up to \
         {PRINTED_ORDER}. The table lists those that tile. Not in the paper: cyclic groups of \
         order up to {} hold {} tilings that no construction gives, linked below.",
        2 * PRINTED_ORDER,
        section.links.len()
    );
    Ok(section.check("Tilings outside the constructions", 0, unexplained))
}
