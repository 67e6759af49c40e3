//! What must hold for every family, tried on each example of each.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::commands::{executor, runners};
use crate::error::Result;
use crate::figure::export::Format;
use crate::figures::finished_view;
use crate::routes::{Route, family_of, infos};
use crate::teaching::lesson::{built_in, of_families};
use crate::teaching::{exercises, home};
use crate::testing::{FIGURE_SIZE, field, noise, view};
use crate::view::parts::figure::Dragged;
use crate::view::parts::motion::Moment;
use crate::view::work::task::Request;
use crate::view::work::{Blocking, Executor, Memory, Pace, Status};
use crate::view::{Block, Context, Control, Figure, Link, Row, Tab, View, Work, key};

fn with_tab(link: &str, tab: Tab) -> String {
    Link::parse(link).with(key::TAB, tab.name()).to_string()
}

/// Each example on Explore, the first two on Try it, and the first on every tab but Paper, which
/// each family tests itself.
fn views() -> Vec<String> {
    let mut links = Vec::new();
    for route in Route::all() {
        for (example, link) in route.examples().enumerate() {
            let tabs = route.info.tabs.iter().filter(|&&tab| match tab {
                Tab::Explore => true,
                Tab::TryIt => example < 2,
                Tab::Paper => false,
                _ => example == 0,
            });
            links.extend(tabs.map(|&tab| with_tab(&link, tab)));
        }
    }
    links
}

fn is_staged(link: &str) -> bool {
    matches!(Tab::of(&Link::parse(link)), Tab::Explore | Tab::TryIt)
}

fn assert_distinct<'a>(names: impl IntoIterator<Item = &'a str>, context: &str) {
    let mut seen = BTreeSet::new();
    for name in names {
        assert!(seen.insert(name), "{name} is there twice: {context}");
    }
}

/// The names of the figures that a view puts somewhere.
fn placed(view: &View) -> BTreeSet<&str> {
    let mut names = BTreeSet::from_iter(view.stage.figures.iter().copied());
    for row in &view.rows {
        if let Row::Figure(name) = row {
            names.insert(name);
        }
    }
    for block in view.controls.iter().chain(&view.details).flat_map(|panel| &panel.blocks) {
        if let Block::Figures(figures) = block {
            names.extend(figures);
        }
    }
    names.extend(view.results.iter().filter_map(|result| result.chart));
    names
}

#[test]
fn every_view_has_a_verdict_and_shows_each_of_its_named_parts_once() {
    for link in views() {
        let view = view(&link).unwrap_or_else(|error| panic!("{link}: {error}"));
        assert!(view.verdict.as_ref().unwrap().sentence.ends_with('.'), "{link}");
        assert_distinct(view.figures.iter().map(|figure| figure.name), &link);
        assert_distinct(view.results.iter().map(|result| result.name), &link);
        assert_distinct(view.controls.iter().map(|panel| panel.name), &link);
        assert_distinct(view.details.iter().map(|panel| panel.name), &link);
        assert_distinct(view.fields.iter().map(|(name, _)| *name), &link);
        assert_distinct(view.all_controls().map(Control::name), &link);
        let figures: BTreeSet<&str> = view.figures.iter().map(|figure| figure.name).collect();
        assert_eq!(placed(&view), figures, "{link}");
    }
}

#[test]
fn every_explore_and_try_it_has_a_few_controls_on_its_stage() {
    for link in views().iter().filter(|link| is_staged(link)) {
        let view = view(link).unwrap();
        assert!((1..=2).contains(&view.stage.figures.len()), "{link}");
        assert!((1..=3).contains(&view.stage_controls().count()), "{link}");
    }
}

#[test]
fn every_explore_and_try_it_has_a_motion_that_changes_its_stage() {
    let mut moving = BTreeSet::new();
    for link in views().iter().filter(|link| is_staged(link)) {
        if view(link).unwrap().motion.is_none() {
            continue;
        }
        let view = finished_view(&format!("{link}&time=0"), true, &mut |_| ()).unwrap();
        let motion = view.motion.as_ref().unwrap();
        assert_distinct(motion.beats.iter().map(|beat| beat.name), link);
        assert_distinct(motion.beats.iter().map(|beat| &*beat.caption), link);
        let frame = |beat: usize, share: f64| -> Vec<String> {
            let staged = view.stage.figures.iter().filter_map(|name| view.figure(name));
            let frames = staged.filter_map(|figure| figure.frames.as_ref());
            let scenes = frames.map(|frames| frames.scene(FIGURE_SIZE, Moment { beat, share }));
            scenes.map(|scene| scene.to_text(Format::Svg).unwrap()).collect()
        };
        let beats = 0..motion.beats.len();
        let ends: BTreeSet<Vec<String>> = beats.map(|beat| frame(beat, 1.0)).collect();
        assert!(ends.len() >= 2, "{link}");
        moving.insert((Link::parse(link).route().to_owned(), link.ends_with("tab=try")));
    }
    for route in infos().iter().map(|info| info.route).filter(|&route| route != "repetition") {
        for is_try_it in [false, true] {
            assert!(moving.contains(&(route.into(), is_try_it)), "{route}, Try it: {is_try_it}");
        }
    }
}

/// Every link that one use of a control or one gesture leads to.
fn edits(view: &View, link: &Link) -> Vec<(String, Link)> {
    let mut edits = Vec::new();
    for control in view.all_controls() {
        let link = || link.clone();
        let links: Vec<Link> = match control {
            Control::Slider(slider) => [slider.range.start(), &slider.value]
                .map(|value| slider.typed(link(), &value.to_string()))
                .into(),
            Control::Field(field) if field.is_optional => vec![field.typed(link(), "")],
            Control::Field(field) => {
                let shown = link().get(field.key).unwrap_or(&field.value).to_owned();
                vec![field.typed(link(), &shown)]
            }
            Control::Choice(choice) => {
                choice.offers.iter().map(|offer| offer.change.apply(link())).collect()
            }
            Control::Buttons(row) => (row.buttons.iter().filter(|button| button.is_enabled))
                .map(|button| button.change.apply(link()))
                .collect(),
        };
        edits.extend(links.into_iter().map(|next| (control.name().to_owned(), next)));
    }
    let panels = view.controls.iter().chain(&view.details);
    for block in panels.flat_map(|panel| &panel.blocks) {
        let inner = if let Block::Beside(blocks) = block { &blocks[..] } else { &[] };
        for block in inner.iter().chain([block]) {
            if let Block::EditableMatrix(matrix) = block {
                let next = matrix.typed(link.clone(), 0, 0, &matrix.rows[0][0].to_string());
                edits.push((matrix.caption.clone(), next));
            }
        }
    }
    for figure in &view.figures {
        edits.extend(gestures(figure, link).into_iter().map(|next| (figure.name.to_owned(), next)));
    }
    edits
}

fn gestures(figure: &Figure, link: &Link) -> Vec<Link> {
    let Some(scene) = figure.drawing().map(|drawing| drawing.scene(FIGURE_SIZE)) else {
        return Vec::new();
    };
    let mut links = Vec::new();
    let cell = scene.pick(FIGURE_SIZE / 2.0).or(scene.targets().next());
    if let Some(on_pick) = &figure.on_pick {
        links.push(on_pick(link.clone(), cell.unwrap()));
    }
    if let Some(on_paint) = &figure.on_paint {
        links.push(on_paint(link.clone(), [cell.unwrap(); 2]));
    }
    if let (Some(on_drag), Some(handle)) = (&figure.on_drag, scene.handles.first()) {
        links.push(on_drag(link.clone(), Dragged { handle: 0, to: handle.value }));
    }
    links
}

#[test]
fn every_control_and_gesture_leads_to_a_link_that_can_be_read() {
    let mut count = 0;
    for text in views() {
        let link = Link::parse(&text);
        let route: Route = family_of(&link).unwrap();
        let view = finished_view(&text, false, &mut |_| ()).unwrap();
        let tabs = route.info.tabs.iter().map(|&tab| ("tab".into(), view.link_to(tab, &link)));
        for (name, next) in edits(&view, &link).into_iter().chain(tabs) {
            if let Err(error) = (route.read)(&next) {
                panic!("{name} leads from {link} to {next}: {error}");
            }
            count += 1;
        }
    }
    assert!(count > 1_000, "{count}");
}

/// Takes quick answers as the page does, and gets the others at once.
struct Eager<'a>(Blocking<'a>, Pace);

impl Executor for Eager<'_> {
    fn pace(&self) -> Pace {
        self.1
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        self.0.start(request)
    }
}

#[test]
fn the_page_and_the_command_line_draw_the_same_figures() {
    let drawn = |view: View| -> Vec<String> {
        let drawings = view.figures.iter().filter_map(Figure::drawing);
        drawings.map(|drawing| drawing.scene(FIGURE_SIZE).to_text(Format::Svg).unwrap()).collect()
    };
    let paces = [Pace::Background, Pace::AfterDownload];
    for (text, pace) in views().into_iter().flat_map(|text| paces.map(|pace| (text.clone(), pace)))
    {
        let link = Link::parse(&text);
        let page = (family_of::<Route>(&link).unwrap().read)(&link).unwrap();
        let mut memory = Memory::default();
        let progress = &mut |_| ();
        let mut executor = Eager(executor(progress), pace);
        let mut work = Work::new(&mut memory, &mut executor);
        let in_page = page(&mut Context::of_link(&link, &mut work));
        assert_eq!(work.status(), Status::Done, "{link}");
        assert!(
            drawn(in_page) == drawn(finished_view(&text, true, &mut |_| ()).unwrap()),
            "{link}"
        );
    }
}

#[test]
fn every_try_it_gives_lessons_the_same_fields() {
    for link in views().into_iter().filter(|link| link.ends_with("tab=try")) {
        let view = view(&link).unwrap();
        assert!(["yes", "no"].contains(&&*field(&view, "recovered")), "{link}");
        field(&view, "damaged").parse::<u64>().unwrap();
    }
}

#[test]
fn a_syndrome_is_always_numbers_between_commas() {
    let views = views().into_iter().map(|link| finished_view(&link, false, &mut |_| ()).unwrap());
    let fields = views.flat_map(|view| view.fields);
    let syndromes: Vec<String> =
        fields.filter(|(name, _)| *name == "syndrome").map(|(_, value)| value).collect();
    assert!(syndromes.iter().any(|syndrome| syndrome.contains(',')));
    for syndrome in syndromes {
        assert!(syndrome.split(',').all(|entry| entry.parse::<u64>().is_ok()), "{syndrome}");
    }
}

#[test]
fn every_family_carries_data_there_and_back() {
    let data = noise(300, 1);
    for link in Route::all().into_iter().flat_map(|route| route.examples().take(2)) {
        let mut words = Vec::new();
        crate::encode(&link, &data[..], &mut words).unwrap();
        let mut decoded = Vec::new();
        crate::decode(&link, &words[..], &mut decoded).unwrap();
        assert_eq!(decoded, data, "{link}");
    }
}

#[test]
fn every_code_opens_in_the_sandbox_as_a_packing() {
    for route in Route::all().into_iter().filter(|route| route.info.paper.is_some()) {
        let views = route.examples().map(|link| (view(&link).unwrap(), link));
        let mut opened = 0;
        for (own, link) in views {
            let Some(sandbox) = own.sandbox else { continue };
            let facts = serde_json::to_value(crate::show(&link).unwrap()).unwrap();
            if facts["packs"] != false {
                let trip = view(&sandbox.with_all("tab=try&damage=every").to_string());
                let trip = trip.unwrap_or_else(|error| panic!("{link}: {error}"));
                assert_eq!(field(&trip, "recovered"), "yes", "{link}");
                assert_ne!(field(&trip, "damaged"), "0", "{link}");
                opened += 1;
            }
        }
        assert!(opened >= 3, "{}: {opened}", route.info.route);
    }
}

#[test]
fn every_home_card_has_a_picture_and_opens() {
    for card in home::cards() {
        (card.picture)(&Link::parse(card.link)).expect(card.title).scene(FIGURE_SIZE);
        view(card.link).unwrap();
    }
}

#[test]
fn routes_tasks_lessons_and_exercises_are_each_listed_once() {
    assert_distinct(infos().iter().map(|info| info.route), "routes");
    assert_distinct(runners().iter().map(|runner| runner.name), "tasks");
    assert_distinct(built_in().iter().map(|lesson| lesson.name), "lessons");
    assert_eq!(built_in().len(), of_families().count());
    let kinds: Vec<u64> = exercises::kinds().map(|(_, kind)| kind.number).collect();
    assert_eq!(BTreeSet::from_iter(&kinds).len(), kinds.len());
}

fn source_files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { source_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

#[test]
fn no_file_outside_a_family_imports_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let folders = std::fs::read_dir(source.join("families")).unwrap().map(|entry| entry.unwrap());
    let families: Vec<String> = folders
        .filter(|entry| entry.path().is_dir())
        .map(|entry| entry.file_name().into_string().unwrap())
        .collect();
    assert!(families.len() >= 7);
    // The list of families, and the list of benchmarks.
    let lists = ["families/mod.rs", "harness/bench.rs"].map(|name| source.join(name));
    for path in source_files(&source).into_iter().filter(|path| !lists.contains(path)) {
        let text = std::fs::read_to_string(&path).unwrap();
        let words: Vec<&str> =
            text.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)).collect();
        for family in families.iter().filter(|family| !path.iter().any(|part| part == &***family)) {
            let names = |word: &&str| {
                let path: Vec<&str> = word.split("::").collect();
                path[..path.len() - 1].contains(&&**family)
                    || word.ends_with(&format!("codes::{family}"))
                    || word.ends_with(&format!("families::{family}"))
            };
            assert_eq!(words.iter().copied().find(names), None, "{}", path.display());
        }
    }
}

#[test]
fn a_hover_changes_only_what_is_lit_in_a_scene_and_leaves_no_trace() {
    let mut hovers = 0;
    let mut changes = 0;
    let others =
        ["interleaver?dim=3", "interleaver?show=graph&cell=1,1", "sandbox?n=3&numbers=yes"];
    let explored = views().into_iter().filter(|link| link.ends_with("tab=explore"));
    for text in explored.chain(others.map(String::from)) {
        let link = Link::parse(&text);
        let page = (family_of::<Route>(&link).unwrap().read)(&link).unwrap();
        let mut memory = Memory::default();
        let progress = &mut |_| ();
        let mut executor = executor(progress);
        let mut pointing_at = |pointed| {
            let mut work = Work::new(&mut memory, &mut executor);
            page(&mut Context { pointed, ..Context::of_link(&link, &mut work) })
        };
        let scene = |figure: &Figure| figure.drawing().map(|drawing| drawing.scene(FIGURE_SIZE));
        let plain = pointing_at(None);
        for figure in plain.figures.iter().filter(|figure| figure.follows_pointer) {
            let own = scene(figure).unwrap();
            let target = own.targets().last().or(own.pick(FIGURE_SIZE / 3.0)).unwrap();
            let hovered = pointing_at(Some((figure.name, target)));
            for (before, after) in plain.figures.iter().zip(&hovered.figures) {
                let Some((mut kept, fresh)) = scene(before).zip(scene(after)) else { continue };
                changes += usize::from(!kept.looks_like(&fresh));
                for wanted in [after, before] {
                    kept.light(wanted.lit);
                    let fresh = scene(wanted).unwrap();
                    assert!(kept.looks_like(&fresh), "{link}: {}", wanted.name);
                    assert_eq!(kept.caption, fresh.caption, "{link}");
                }
            }
            hovers += 1;
        }
    }
    assert!(hovers >= 20 && changes >= 20, "{changes} of {hovers}");
}
