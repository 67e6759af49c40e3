//! Chooses which chunks travel together. A visit needs hundreds of chunks, and must get them in a
//! few requests, with little that it does not need. Each chunk is in one pack, so none comes twice.

use crate::visits::Visit;

const TRIES: usize = 12;

/// A set of visits, with a bit for each.
pub type Visits = u128;

/// A chunk, or a pack of them.
#[derive(Clone, Copy)]
pub struct Load {
    /// Those that need any of it.
    pub visits: Visits,
    pub bytes: usize,
}

impl Load {
    fn and(self, other: Self) -> Self {
        Self { visits: self.visits | other.visits, bytes: self.bytes + other.bytes }
    }

    fn serves(self, visit: usize) -> bool {
        self.visits >> visit & 1 == 1
    }
}

/// The places of the chunks in each pack. It is the best of a few tries, each of which takes more
/// care of the visits that the last one left nearest to their budgets.
pub fn packed(chunks: &[Load], visits: &[Visit]) -> Vec<Vec<usize>> {
    let mut weights = Weights(fullness(chunks, visits).iter().map(|own| own.powi(2)).collect());
    let mut tries = Vec::new();
    for _ in 0..TRIES {
        let packs = assigned(chunks, &joined(chunks, visits, &weights), &weights);
        let load = |pack: &Vec<usize>| pack.iter().map(|&at| chunks[at]).reduce(Load::and);
        let shares = fullness(&Vec::from_iter(packs.iter().filter_map(load)), visits);
        tries.push((shares.iter().map(|share| share.powi(12)).sum::<f64>(), packs));
        for (weight, share) in weights.0.iter_mut().zip(shares) {
            *weight *= share.powi(2);
        }
    }
    let best = tries.into_iter().min_by(|(one, _), (other, _)| one.total_cmp(other));
    best.map(|(_, packs)| packs).unwrap_or_default()
}

/// The share of its room that each visit takes.
fn fullness(loads: &[Load], visits: &[Visit]) -> Vec<f64> {
    let share = |(place, visit): (usize, &Visit)| -> f64 {
        let own = loads.iter().filter(|load| load.serves(place));
        own.map(|load| load.bytes as f64 / visit.room).sum()
    };
    visits.iter().enumerate().map(share).collect()
}

/// What a wasted byte costs each visit.
struct Weights(Vec<f64>);

impl Weights {
    fn total(&self, mut visits: Visits) -> f64 {
        let mut total = 0.0;
        while visits != 0 {
            total += self.0[visits.trailing_zeros() as usize];
            visits &= visits - 1;
        }
        total
    }

    /// What joining two loads wastes, for each request that it saves a crowded visit.
    fn cost(&self, [one, other]: [Load; 2], crowded: Visits) -> f64 {
        let saved = (one.visits & other.visits & crowded).count_ones();
        let waste =
            |own: Load, with: Load| self.total(with.visits & !own.visits) * own.bytes as f64;
        if saved == 0 {
            f64::INFINITY
        } else {
            (waste(one, other) + waste(other, one)) / f64::from(saved)
        }
    }
}

/// Joins the cheapest two loads, until no visit takes too many.
fn joined(chunks: &[Load], visits: &[Visit], weights: &Weights) -> Vec<Load> {
    let mut loads = chunks.to_vec();
    let mut crowded = 0;
    // For each load, the cost of joining it to each earlier one.
    let mut costs: Vec<Vec<f64>> = Vec::new();
    loop {
        let row = |loads: &[Load], place: usize, crowded: Visits| -> Vec<f64> {
            loads[..place].iter().map(|&own| weights.cost([own, loads[place]], crowded)).collect()
        };
        let count = |place: usize| loads.iter().filter(|load| load.serves(place)).count();
        let over = (0..visits.len()).filter(|&place| count(place) > visits[place].most_packs);
        match over.map(|place| 1 << place).sum() {
            0 => return loads,
            now if now == crowded => costs.push(row(&loads, loads.len() - 1, crowded)),
            now => {
                crowded = now;
                costs = (0..loads.len()).map(|place| row(&loads, place, crowded)).collect();
            }
        }
        let pair = cheapest(&costs);
        let both = loads[pair[0]].and(loads[pair[1]]);
        for place in pair {
            loads.remove(place);
            costs.remove(place);
            for later in &mut costs[place..] {
                later.remove(place);
            }
        }
        loads.push(both);
    }
}

/// The later place comes first.
fn cheapest(costs: &[Vec<f64>]) -> [usize; 2] {
    let mut least = (f64::INFINITY, [1, 0]);
    for (later, row) in costs.iter().enumerate() {
        for (earlier, &cost) in row.iter().enumerate() {
            if cost < least.0 {
                least = (cost, [later, earlier]);
            }
        }
    }
    least.1
}

/// An early choice may have been overtaken, so each chunk takes the best pack that there is now.
fn assigned(chunks: &[Load], loads: &[Load], weights: &Weights) -> Vec<Vec<usize>> {
    let mut packs = vec![Vec::new(); loads.len()];
    let weight = |&pack: &usize| weights.total(loads[pack].visits);
    for (place, chunk) in chunks.iter().enumerate() {
        let fitting = (0..loads.len()).filter(|&pack| chunk.visits & !loads[pack].visits == 0);
        let best = fitting.min_by(|one, other| weight(one).total_cmp(&weight(other)));
        packs[best.expect("the load that it was joined into fits it")].push(place);
    }
    packs.retain(|pack| !pack.is_empty());
    packs
}
