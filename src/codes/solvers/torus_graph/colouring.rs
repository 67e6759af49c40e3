//! Colourings in which no two neighbours are alike. A colouring lists the colour of each point.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};

use super::{Decision, Least, TorusGraph};
use crate::codes::channel::SeededRng;

/// The most clauses that the solver is given, which keeps it within about 100 MB.
const CLAUSES: usize = 2_000_000;

/// Gives each point in turn the least colour that it can have.
pub fn greedy(graph: &TorusGraph) -> Vec<usize> {
    let mut colours: Vec<usize> = Vec::new();
    for point in 0..graph.points() {
        let mut is_taken = vec![false; point + 1];
        for other in graph.neighbours(point).filter(|&other| other < point) {
            is_taken[colours[other]] = true;
        }
        colours.push(is_taken.iter().take_while(|&&is_taken| is_taken).count());
    }
    colours
}

/// A colouring with at most `count` colours, if a tabu search meets one in so many steps.
///
/// Each move recolours a point that clashes with a neighbour, in the way that leaves the fewest
/// clashes. The point may not go back to its old colour for a few moves.
pub fn by_tabu_search(
    graph: &TorusGraph,
    count: usize,
    steps: u64,
    report: &mut dyn FnMut(),
) -> Option<Vec<usize>> {
    let points = graph.points();
    let mut rng = SeededRng::new(1);
    let mut colours: Vec<usize> = (0..points).map(|_| rng.below(count as u64) as usize).collect();
    // For each point and colour, how many neighbours have it.
    let mut around = vec![vec![0_i64; count]; points];
    for (point, around) in around.iter_mut().enumerate() {
        for other in graph.neighbours(point) {
            around[colours[other]] += 1;
        }
    }
    let mut barred_until = vec![vec![0; count]; points];
    let mut least = Least::new();
    let mut spent = 0;
    let mut turn = 0_u64;
    while spent < steps {
        turn += 1;
        if turn.is_multiple_of(4096) {
            report();
        }
        let mut clashing = 0;
        for (point, &own) in colours.iter().enumerate() {
            let clashes = around[point][own];
            if clashes == 0 {
                continue;
            }
            clashing += 1;
            for (colour, &others) in around[point].iter().enumerate() {
                if colour != own && (others == 0 || barred_until[point][colour] <= turn) {
                    least.offer(others - clashes, (point, colour));
                }
            }
        }
        if clashing == 0 {
            return Some(colours);
        }
        spent += (points + clashing * count + 2 * graph.neighbours(0).len()) as u64;
        let Some((point, colour)) = least.draw(&mut rng) else { continue };
        let old = std::mem::replace(&mut colours[point], colour);
        barred_until[point][old] = turn + 2 + rng.below(10) + 3 * clashing as u64 / 5;
        for other in graph.neighbours(point) {
            around[other][old] -= 1;
            around[other][colour] += 1;
        }
    }
    None
}

/// Stops the solver after so many conflicts, and reports them on the way.
struct Watch<'a> {
    conflicts: u64,
    most: u64,
    report: &'a mut dyn FnMut(),
}

impl Callbacks for Watch<'_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.conflicts += 1;
        }
    }

    fn on_restart(&mut self) {
        (self.report)();
    }

    fn stop(&self) -> bool {
        self.conflicts >= self.most
    }
}

/// Asks a SAT solver for a colouring with at most `count` colours, and gives up after so many
/// conflicts.
///
/// A variable says that a point has a colour. The points of `clique` are all neighbours, and no
/// more than `count`. They get the first colours, or a proof would have to try every renaming.
pub fn by_solver(
    graph: &TorusGraph,
    count: usize,
    clique: &[usize],
    conflicts: u64,
    report: &mut dyn FnMut(),
) -> Decision<Vec<usize>> {
    let points = graph.points();
    if points * graph.neighbours(0).len() / 2 * count > CLAUSES {
        return Decision::GaveUp;
    }
    let watch = Watch { conflicts: 0, most: conflicts, report };
    let mut solver = Solver::new(SolverOpts::default(), watch);
    let has: Vec<Vec<Lit>> = (0..points)
        .map(|_| (0..count).map(|_| Lit::new(solver.new_var_default(), true)).collect())
        .collect();
    for (colour, &point) in clique.iter().enumerate() {
        solver.add_clause_reuse(&mut vec![has[point][colour]]);
    }
    for (point, own) in has.iter().enumerate() {
        solver.add_clause_reuse(&mut own.clone());
        for other in graph.neighbours(point).filter(|&other| other < point) {
            for (&mine, &theirs) in own.iter().zip(&has[other]) {
                solver.add_clause_reuse(&mut vec![!mine, !theirs]);
            }
        }
        // Every copy of a clique with as many points as there are colours holds each colour.
        if clique.len() == count {
            let copy = Vec::from_iter(clique.iter().map(|&step| &has[graph.sum(point, step)]));
            for colour in 0..count {
                solver.add_clause_reuse(&mut copy.iter().map(|own| own[colour]).collect());
            }
        }
    }
    let answer = solver.solve_limited(&[]);
    if answer == lbool::FALSE {
        return Decision::Impossible;
    }
    if answer != lbool::TRUE {
        return Decision::GaveUp;
    }
    let colour = |own: &Vec<Lit>| own.iter().position(|&has| solver.value_lit(has) == lbool::TRUE);
    has.iter().map(colour).collect::<Option<_>>().map_or(Decision::GaveUp, Decision::Found)
}
