//! The linear relaxation: give each vertex a share from 0 to 1, with at most 1 in each clique.
//!
//! Put any prices on the cliques, and let a vertex cost the sum of its cliques' prices. No
//! independent set is larger than the sum of the prices, plus what each vertex's cost falls short
//! of 1. So the prices need only be good, and not optimal. They come from the primal–dual iteration
//! of Chambolle and Pock, which goes on from wherever the last branch left it.

use super::graph::{Graph, Vertices};

/// Far more than rounding can add up to.
const ROUNDING: f64 = 1e-6;
/// The rounds for the whole graph, if its cliques have at most so many members in all.
const FIRST_ROUNDS: usize = 1_000;
const MOST_MEMBERS: usize = 60_000;

fn members(cliques: &[Vec<u16>]) -> usize {
    cliques.iter().map(Vec::len).sum()
}

pub struct Relaxation {
    pub shares: Vec<f64>,
    pub prices: Vec<f64>,
    cliques: Vec<Vec<u16>>,
}

/// What some prices prove about the independent sets among some vertices.
pub struct Bound {
    size: f64,
    costs: Vec<f64>,
    /// The work that it took.
    pub steps: u64,
}

impl Bound {
    pub fn size(&self) -> usize {
        (self.size + ROUNDING) as usize
    }

    /// Whether a set of the `wanted` size might hold this vertex.
    pub fn allows(&self, vertex: usize, wanted: usize) -> bool {
        self.size + ROUNDING - (self.costs[vertex] - 1.0).max(0.0) >= wanted as f64
    }
}

impl Relaxation {
    pub fn new(graph: &Graph) -> Self {
        let maximal = graph.maximal_cliques().filter(|cliques| members(cliques) <= MOST_MEMBERS);
        let cliques = maximal.unwrap_or_else(|| graph.cliques.clone());
        Self { shares: vec![0.0; graph.count()], prices: vec![0.0; cliques.len()], cliques }
    }

    /// Bounds the whole graph with care, and then leaves out the small cliques that had no price.
    pub fn first_bound(&mut self, graph: &Graph, all: &Vertices) -> usize {
        let rounds =
            (FIRST_ROUNDS * MOST_MEMBERS / members(&self.cliques).max(MOST_MEMBERS)).max(1);
        let bound = self.bound(graph, all, None, rounds).size();
        let large = graph.cliques.iter().map(Vec::len).max().unwrap_or(0);
        let pairs = std::mem::take(&mut self.cliques).into_iter().zip(self.prices.clone());
        (self.cliques, self.prices) =
            pairs.filter(|(clique, price)| *price > ROUNDING || clique.len() >= large).unzip();
        bound
    }

    /// Improves the prices for up to so many rounds. With a `wanted` size, it stops once it is
    /// clear whether that can be ruled out.
    pub fn bound(
        &mut self,
        graph: &Graph,
        free: &Vertices,
        wanted: Option<usize>,
        rounds: usize,
    ) -> Bound {
        let vertices = Vec::from_iter(free.iter());
        let mut members: Vec<u16> = Vec::new();
        let mut cliques = Vec::new();
        let mut costs = vec![0.0; graph.count()];
        let mut strides = vec![0.0_f64; graph.count()];
        let mut steps = 0;
        for (at, clique) in self.cliques.iter().enumerate() {
            let start = members.len();
            members.extend(clique.iter().filter(|&&vertex| free.contains(vertex.into())));
            steps += 4 * clique.len() as u64;
            if members.len() - start < 2 {
                members.truncate(start);
                continue;
            }
            for &vertex in &members[start..] {
                costs[usize::from(vertex)] += self.prices[at];
                strides[usize::from(vertex)] += 1.0;
            }
            cliques.push((at, start..members.len(), 1.0 / (members.len() - start) as f64));
        }
        for &vertex in &vertices {
            strides[vertex] = 1.0 / strides[vertex].max(1.0);
        }
        let mut best = Bound { size: f64::MAX, costs: Vec::new(), steps: 0 };
        let mut ahead = vec![0.0; graph.count()];
        for round in 0..rounds {
            // The shares less the overfilling: about what the relaxation is sure to reach.
            let mut reached = 0.0;
            for &vertex in &vertices {
                let old = self.shares[vertex];
                let new = (old + strides[vertex] * (1.0 - costs[vertex])).clamp(0.0, 1.0);
                self.shares[vertex] = new;
                ahead[vertex] = 2.0 * new - old;
                reached += ahead[vertex];
                costs[vertex] = 0.0;
            }
            let mut size = 0.0;
            for (at, range, stride) in &cliques {
                let members = &members[range.clone()];
                let filled: f64 = members.iter().map(|&vertex| ahead[usize::from(vertex)]).sum();
                let price = (self.prices[*at] + stride * (filled - 1.0)).max(0.0);
                self.prices[*at] = price;
                size += price;
                reached -= (filled - 1.0).max(0.0);
                for &vertex in members {
                    costs[usize::from(vertex)] += price;
                }
            }
            size += vertices.iter().map(|&vertex| (1.0 - costs[vertex]).max(0.0)).sum::<f64>();
            steps += 2 * (members.len() + vertices.len()) as u64;
            if size < best.size {
                best.size = size;
                best.costs.clone_from(&costs);
            }
            let is_clear = match wanted {
                Some(wanted) => best.size() < wanted || (round >= 4 && reached >= wanted as f64),
                None => round >= 50 && reached >= best.size() as f64,
            };
            if is_clear {
                break;
            }
        }
        Bound { steps, ..best }
    }
}
