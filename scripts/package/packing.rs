//! Chooses which chunks travel together. A part has up to a hundred chunks, and must come in a few
//! requests, with little that it does not need. Each chunk is in one pack, so none is fetched twice.

/// With the page, its script, the main module and two pictures, a first view takes twelve requests.
const MOST_PACKS: usize = 7;
const TRIES: usize = 6;

/// A set of parts, with a bit for each.
pub type Parts = u128;

/// A chunk, or a pack of them.
#[derive(Clone, Copy)]
pub struct Load {
    /// Those that need any of it.
    pub parts: Parts,
    pub bytes: usize,
}

pub struct Pack {
    pub parts: Parts,
    /// By their places.
    pub chunks: Vec<usize>,
}

/// The best of a few tries, each of which takes more care of the parts that the last left largest.
pub fn packed(chunks: &[Load]) -> Vec<Pack> {
    let mut weights = Weights(sizes(chunks).into_iter().map(|size| size.powi(2)).collect());
    let mut tries = Vec::new();
    for _ in 0..TRIES {
        let packs = packed_with(chunks, &weights);
        let load = |pack: &Pack| Load {
            parts: pack.parts,
            bytes: pack.chunks.iter().map(|&at| chunks[at].bytes).sum(),
        };
        let sizes = sizes(&Vec::from_iter(packs.iter().map(load)));
        tries.push((sizes.iter().map(|size| size.powi(6)).sum::<f64>(), packs));
        for (weight, size) in weights.0.iter_mut().zip(sizes) {
            *weight *= size;
        }
    }
    let best = tries.into_iter().min_by(|(one, _), (other, _)| one.total_cmp(other));
    best.map(|(_, packs)| packs).unwrap_or_default()
}

/// The megabytes that each part takes.
fn sizes(loads: &[Load]) -> Vec<f64> {
    let size = |place: u32| -> f64 {
        let own = loads.iter().filter(|load| load.parts >> place & 1 == 1);
        own.map(|load| load.bytes as f64 / 1e6).sum()
    };
    (0..Parts::BITS).map(size).collect()
}

fn packed_with(chunks: &[Load], weights: &Weights) -> Vec<Pack> {
    let mut loads = chunks.to_vec();
    while let Some((kept, other)) = cheapest_pair(&loads, weights) {
        let Load { parts, bytes } = loads.remove(other);
        loads[kept].parts |= parts;
        loads[kept].bytes += bytes;
    }
    // An early choice may have been overtaken, so each chunk takes the best pack that there is now.
    let mut packs =
        Vec::from_iter(loads.iter().map(|load| Pack { parts: load.parts, chunks: Vec::new() }));
    for (place, chunk) in chunks.iter().enumerate() {
        let fitting = packs.iter_mut().filter(|pack| chunk.parts & !pack.parts == 0);
        let best = fitting
            .min_by(|one, other| weights.total(one.parts).total_cmp(&weights.total(other.parts)));
        best.expect("the pack that it was joined into fits it").chunks.push(place);
    }
    packs.retain(|pack| !pack.chunks.is_empty());
    for pack in &mut packs {
        pack.parts = pack.chunks.iter().fold(0, |parts, &place| parts | chunks[place].parts);
    }
    packs
}

/// What a wasted byte costs each part. A large part has less of its budget to spare.
struct Weights(Vec<f64>);

impl Weights {
    fn total(&self, mut parts: Parts) -> f64 {
        let mut total = 0.0;
        while parts != 0 {
            total += self.0[parts.trailing_zeros() as usize];
            parts &= parts - 1;
        }
        total
    }
}

/// The two loads whose joining wastes least for each request that it saves, the lower place first.
/// `None` once no part needs too many.
fn cheapest_pair(loads: &[Load], weights: &Weights) -> Option<(usize, usize)> {
    let is_crowded =
        |part: &Parts| loads.iter().filter(|load| load.parts & part != 0).count() > MOST_PACKS;
    let crowded: Parts = (0..Parts::BITS).map(|place| 1 << place).filter(is_crowded).sum();
    let waste =
        |load: Load, other: Load| weights.total(other.parts & !load.parts) * load.bytes as f64;
    let mut cheapest = None;
    let mut least = f64::INFINITY;
    for second in 0..loads.len() {
        for first in 0..second {
            let [one, other] = [loads[first], loads[second]];
            let saved = (one.parts & other.parts & crowded).count_ones();
            if saved == 0 {
                continue;
            }
            let cost = (waste(one, other) + waste(other, one)) / f64::from(saved);
            if cost < least {
                least = cost;
                cheapest = Some((first, second));
            }
        }
    }
    cheapest
}
