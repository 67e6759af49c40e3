use super::*;
use crate::testing::{outcomes, typed_over, view};
use crate::view::parts::panel::PastedMatrix;
use crate::view::work::task::Request;
use crate::view::work::{Blocking, Executor, Memory, Pace, Status};
use crate::view::{Block, Work, written_rows};

#[test]
fn a_pasted_matrix_replaces_the_lattice_and_any_shape_of_another_dimension() {
    let link = "sandbox?shape=cells:0,0;1,0&search=densest";
    let paste = view(link).unwrap().matrix_input().unwrap().clone();
    let basis = PastedMatrix { rows: vec![vec![2, 0], vec![0, 1]], modulus: None };
    assert_eq!(
        paste(Link::parse(link), basis),
        Link::parse("sandbox?shape=cells:0,0;1,0&basis=2,0;0,1")
    );
    let checks = PastedMatrix { rows: vec![vec![1, 2, 3]], modulus: Some("7".into()) };
    assert_eq!(
        paste(Link::parse(link), checks),
        Link::parse("sandbox?parity_check=1,2,3&modulus=7")
    );
}

#[test]
fn a_click_adds_a_cell_to_the_shape_or_removes_it() {
    let link = "sandbox?shape=cells:0,0;1,0";
    let click = view(link).unwrap().figure("shape").unwrap().on_pick.clone().unwrap();
    assert_eq!(click(Link::parse(link), [0, 1, 0]).get("shape"), Some("cells:0,0;1,0;0,1"));
    assert_eq!(click(Link::parse(link), [1, 0, 0]).get("shape"), Some("cells:0,0"));
}

#[test]
fn typing_over_a_matrix_makes_it_the_users_own() {
    for (lattice, caption, expected) in [
        ("basis=1,2;2,4", "Basis", "basis=3,2;2,4"),
        ("parity_check=1,-2&modulus=5", "Checks", "modulus=5&parity_check=3,-2"),
        ("basis=1,0;0,7", "Checks", "modulus=7&parity_check=3,1"),
    ] {
        let link = typed_over(&format!("sandbox?shape=ball:1&{lattice}"), caption, "3");
        assert_eq!(Link::parse(&link), Link::parse(&format!("sandbox?shape=ball:1&{expected}")));
    }
}

#[test]
fn each_example_does_what_its_label_says() {
    let outcomes = outcomes("sandbox", EXAMPLES);
    let is_right = matches!(
        outcomes[..],
        [("Every word", 50.., true), ("Two steps", _, true), ("Three steps", _, false)]
    );
    assert!(is_right, "{outcomes:?}");
}

/// A worker that does the first task that it is sent, and is busy with any other for good.
struct Once(Option<Blocking<'static>>);

impl Executor for Once {
    fn pace(&self) -> Pace {
        Pace::Background
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        self.0.take()?.start(request)
    }
}

#[test]
fn the_verdict_does_not_wait_for_a_costly_distance() {
    // Eight checks of a Reed–Solomon code, whose Lee distance is at least 16.
    let check = |power: u32| (1..=30_i64).map(|cell| cell.pow(power) % 31).collect::<Vec<i64>>();
    let checks = written_rows((0..8).map(check));
    let link = format!("sandbox?shape=ball:1&parity_check={checks}&modulus=31");
    let link = Link::parse(&link);
    let page = Rc::new(Page::read(&link).unwrap());
    let mut memory = Memory::default();
    let progress = Box::leak(Box::new(|_| ()));
    let mut worker = Once(Some(crate::commands::executor(progress)));
    let mut work = Work::new(&mut memory, &mut worker);
    let view = Sandbox::explore(&page, &mut Context::of_link(&link, &mut work));
    assert_eq!(work.status(), Status::Done);
    assert!(view.verdict.as_ref().unwrap().text().starts_with("Packs"));
    let is_waiting = |block: &Block| match block {
        Block::Measures(measures) => {
            measures.iter().any(|(_, value)| value == "still being found…")
        }
        _ => false,
    };
    assert!(view.details.iter().flat_map(|panel| &panel.blocks).any(is_waiting));
}

#[test]
fn the_page_finds_a_small_lattice_just_as_the_worker_does() {
    let mut rng = crate::codes::channel::SeededRng::new(5);
    let mut below = |count: u64| rng.below(count) as i64;
    for size in 1..=40 {
        let cells = written_rows((0..size).map(|_| [below(9) - 4, below(9) - 4]));
        let checks = written_rows([[below(50), below(50), below(50)]]);
        let drawn = format!("shape=cells:{cells}");
        let checked = format!("shape=ball:1&parity_check={checks}&modulus={}", 1 + below(100));
        for query in [drawn, checked] {
            let params = Page::read(&Link::parse("sandbox").with_all(&query)).unwrap().params;
            assert_eq!(params.quick(), Some(params.run(&mut |_| ())), "{query}");
        }
    }
}
