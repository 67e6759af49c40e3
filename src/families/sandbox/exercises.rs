//! Exercises on shapes and lattices in the plane.

use std::rc::Rc;

use glam::DVec3;

use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, FAULT, INK, PAPER};
use crate::figure::{
    Fit, Highlight, Pen, Pixel, Point, Scene, Viewpoint, Viewport, arrows, position,
};
use crate::text::point;
use crate::view::exercise::{Exercise, Sketch, bracketed, one_of, products};

/// An empty grid, so many squares high round a centre.
fn blank_grid(size: Pixel, center: DVec3, span: f64) -> (Scene, Grid) {
    let viewport = Viewport::plane(size, &Viewpoint::default(), Fit { center, span }, 10_000.0);
    let grid = Grid::new(viewport);
    let mut scene = Scene::seen_through(viewport);
    grid.fill(&mut scene, grid.points().map(|_| PAPER));
    (scene, grid)
}

pub fn send_home(rng: &mut SeededRng) -> Result<Exercise> {
    const MODULUS: i64 = 5;
    const STEPS: [(&str, [i64; 2]); 4] =
        [("right", [1, 0]), ("up", [0, 1]), ("left", [-1, 0]), ("down", [0, -1])];
    let [a, b] = one_of(rng, &[[1, 2], [2, 1], [1, 3], [3, 1]]);
    let syndrome = move |[x, y]: [i64; 2]| (a * x + b * y).rem_euclid(MODULUS);
    let x = 3 + rng.below(12) as i64;
    let column = (3..18).map(|y| [x, y]).filter(|&word| syndrome(word) == 0);
    let sent = one_of(rng, &column.collect::<Vec<[i64; 2]>>());
    let (way, step) = one_of(rng, &STEPS);
    let received = [sent[0] + step[0], sent[1] + step[1]];

    let weighted = |weight: i64, name: &str| match weight {
        1 => name.to_owned(),
        _ => format!("{weight}{name}"),
    };
    let task = format!(
        "The syndrome of a word (x, y) is {} + {} modulo {MODULUS}, and a codeword’s is 0. One \
         cell drifted by 1, and {} was read. Which word was written?",
        weighted(a, "x"),
        weighted(b, "y"),
        point(&received)
    );
    let found = syndrome(received);
    let sum = products([[a, received[0]], [b, received[1]]].into_iter());
    let working = vec![
        format!("{sum}, so the syndrome is {found}."),
        format!("A step {way} from (0, 0) has the syndrome {found} too, so that was the error."),
        format!("Step back, to {}.", point(&sent)),
    ];
    let read: Point = [received[0], received[1], 0];
    let draw = move |answer: &[i64], size: Pixel| -> Scene {
        let (mut scene, grid) = blank_grid(size, position(read), 5.0);
        if let &[x, y] = answer {
            grid.frame(&mut scene, [x, y, 0], Pen(ACCENT, 5.0));
            scene.disc(grid.centre([x, y, 0]), 7.0, INK);
        }
        scene.highlight(&Highlight::of([read]), FAULT);
        grid.tabulate(&mut scene, "the word read", &|cell| {
            if cell == read { "read" } else { "" }.into()
        });
        scene
    };
    let hint = "Tap its square, or type it. x grows to the right, and y upwards.";
    let sketch = Sketch::new("The squares round the word that was read", hint, draw);
    let judge = move |word: &[i64]| -> Option<String> {
        Some(match syndrome([word[0], word[1]]) {
            0 => "That is a codeword, but it is more than one step away.".into(),
            other => format!("That is no codeword: its syndrome is {other}."),
        })
    };
    Ok(Exercise {
        title: "Send a word home",
        task,
        given: Vec::new(),
        sketch: sketch.on_pick(|_, [x, y, _]: Point| vec![x, y]),
        answer: sent.into(),
        working,
        link: format!(
            "sandbox?shape=ball:1&parity_check={a},{b}&modulus={MODULUS}&cell={0},{1}&center={0},{1}",
            received[0], received[1]
        ),
        judge: Rc::new(judge),
    })
}

pub fn find_the_index(rng: &mut SeededRng) -> Result<Exercise> {
    let [a, d] = [(); 2].map(|()| one_of(rng, &[3, 4, 5]));
    let b = one_of(rng, &[1, 2]);
    let c = one_of(rng, &[-2, -1, 1]);
    let index = a * d - b * c;
    let rows: [Point; 2] = [[a, b, 0], [c, d, 0]];
    let draw = move |_: &[i64], size: Pixel| -> Scene {
        let middle = (position(rows[0]) + position(rows[1])) / 2.0;
        let (mut scene, grid) = blank_grid(size, middle, (b + d + 4) as f64);
        let is_codeword =
            |&[x, y, _]: &Point| (d * x - c * y) % index == 0 && (a * y - b * x) % index == 0;
        for cell in grid.points().filter(is_codeword) {
            scene.disc(grid.centre(cell), 4.0, INK);
        }
        grid.tabulate(&mut scene, "the codewords", &|cell| {
            if is_codeword(&cell) { "●" } else { "" }.into()
        });
        let tips = rows.map(|row| grid.centre(row));
        arrows::fundamental_region(&mut scene, grid.centre([0; 3]), &tips);
        arrows::named_basis(&mut scene, &rows, |at| grid.centre([at.x as i64, at.y as i64, 0]));
        scene
    };
    let task = format!(
        "A lattice has the basis {} and {}. What is its index?",
        point(&[a, b]),
        point(&[c, d])
    );
    let judge = move |given: &[i64]| -> Option<String> {
        Some(if given[0] == a * d + b * c {
            format!("Mind the sign: it is {a}×{d} − {b}×{}.", bracketed(c))
        } else {
            "The index is the area of the hatched region: ad − bc for (a, b) and (c, d).".into()
        })
    };
    Ok(Exercise {
        title: "Find the index",
        task,
        given: Vec::new(),
        sketch: Sketch::new("The basis, and the region that it spans", "Type the index.", draw),
        answer: vec![index],
        working: vec![format!("The region’s area is {a}×{d} − {b}×{} = {index}.", bracketed(c))],
        link: format!("sandbox?shape=ball:1&basis={a},{b};{c},{d}"),
        judge: Rc::new(judge),
    })
}
