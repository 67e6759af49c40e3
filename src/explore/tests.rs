use std::rc::Rc;

use proptest::prelude::*;
use serde_bytes::ByteBuf;

use super::error_rate::Simulation;
use super::trial::{Outcome, Stage, Trial};
use super::*;
use crate::figure::Pixel;
use crate::testing::{noise, seeded};
use crate::{ErrorKind, show};

const SIZE: Pixel = Pixel::new(360.0, 300.0);

fn quasi_cross(query: &str) -> (quasi_cross::Page, quasi_cross::Facts) {
    let page = quasi_cross::Page::read(&Link::parse(&format!("quasi-cross?{query}"))).unwrap();
    let facts = page.params.run(&mut |_| ()).unwrap();
    (page, facts)
}

fn trial(query: &str, data: &[u8]) -> (Trial, Outcome) {
    let (page, facts) = quasi_cross(query);
    let trial = Trial::new(facts.code().unwrap(), Rc::new(ByteBuf::from(data)), &page.trial);
    let outcome = trial.run(&mut |_| ()).unwrap();
    (trial, outcome)
}

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    use ErrorKind::{Input, Limit};
    for (link, kind, key, cause) in [
        ("quasi-cross?pluss=3", Input, "pluss", "no key"),
        ("quasi-cross?plus=3&plus=4", Input, "plus", "twice"),
        ("quasi-cross?plus=three", Input, "plus", "whole numbers"),
        ("quasi-cross?plus=-1", Input, "plus", "below the limit of 0"),
        ("quasi-cross?plus=1001", Limit, "plus", "limit of 1,000"),
        ("quasi-cross?plus=0&minus=0", Input, "plus", "both 0"),
        ("quasi-cross?basis=1,2;2,4", Input, "basis", "singular"),
        ("quasi-cross?basis=1,2;3", Input, "basis", "square"),
        ("quasi-cross?basis=", Input, "basis", "at least one"),
        ("quasi-cross?basis=1,0;0,1&construction=1", Input, "basis", "only one"),
        ("quasi-cross?l=2", Input, "l", "construction"),
        ("quasi-cross?splitters=1,2", Input, "splitters", "group"),
        ("quasi-cross?ratio=1/0", Input, "ratio", "fraction"),
        ("quasi-cross?construction=2&extend=2", Input, "extend", "cyclic"),
        ("quasi-cross?span=NaN", Input, "span", "number"),
        ("quasi-cross?axes=1,1", Input, "axes", "twice"),
        ("interleaver?t=5&method=2.2", Input, "method", "even"),
        ("interleaver?dim=2&method=3.1", Input, "method", "dim=3"),
        ("interleaver?t=61&method=3.1", Limit, "t", "limit of 60"),
        ("interleaver?dim=4&t=17&method=optimal", Limit, "t", "limit of 16"),
        ("interleaver?from=3", Input, "from", "method=optimal"),
        ("interleaver?method=optimal&from=9&to=8", Input, "to", "below"),
        ("interleaver?array=0,1;2", Input, "array", "row 2"),
        ("interleaver?array=0;1;2&pages=2", Input, "pages", "divide"),
        ("interleaver?dim=3&show=graph", Input, "show", "dim=3"),
        ("interleaver?scratches=0,0,1,1,99", Input, "scratches", "radius"),
        ("cross?t=8&m=4", Input, "t", "half"),
        ("cross?n=7&method=optimal", Limit, "n", "limit of 6"),
        ("cross?words=0,16", Limit, "words", "limit of 15"),
        ("cross?n=3&parity_check=1,2", Input, "parity_check", "takes 3"),
        ("double?q=6&method=base", Input, "q", "5, 7 and 9"),
        ("double?checks=5&method=base", Input, "checks", "4 rows"),
        ("double?method=base&x=1", Input, "x", "doubled"),
        ("double?q=99&method=search", Limit, "checks", "limit"),
        ("double?errors=1,2", Input, "errors", "1 or −1"),
        ("deletion?code=leech&runs=8", Input, "runs", "must be 24"),
        ("deletion?runs=7", Input, "runs", "steps of 2"),
        ("deletion?code=vt&min_run=2", Input, "min_run", "vt"),
        ("deletion?number=0", Input, "number", "from 1"),
        ("deletion?bits=10001", Limit, "bits", "10,000"),
        ("minkowski?order=3", Input, "order", "one of 1, 2, all"),
        ("minkowski?t=1&candidate=2", Input, "candidate", "singular"),
    ] {
        let error = show(link).unwrap_err();
        assert_eq!((error.kind(), error.key()), (kind, Some(key)), "{link}");
        assert!(error.to_string().contains(cause), "{link}: {error}");
    }
    for query in ["construction=1&l=30", "construction=2&l=12", "search=tiling&order=5000", "plus=500&n=3"] {
        assert_eq!(show(&format!("quasi-cross?{query}")).unwrap_err().kind(), Limit, "{query}");
    }
}

fn odd_links() -> impl Strategy<Value = String> {
    let ways = [
        "quasi-cross?plus=#&minus=#&basis=#,#;#,#",
        "quasi-cross?basis=#,#,#;#,#,#;#,#,#&apart=#&slice=#",
        "quasi-cross?basis=#&levels=#",
        "quasi-cross?plus=#&minus=#&group=#&splitters=#,#,#&levels=#",
        "quasi-cross?group=#,#&splitters=#,#;#,#&span=#&center=#,#",
        "quasi-cross?plus=#&minus=#&construction=#&l=2&levels=#",
        "quasi-cross?group=#&splitters=#&extend=2&cell=#,#",
        "quasi-cross?plus=#&minus=#&search=tiling&order=#",
        "quasi-cross?plus=#&minus=#&search=longest&order=#",
        "quasi-cross?construction=3&axes=#,#&offsets=#,#&pushes=#,#,#&word=#&at=#",
    ];
    let numbers = prop_oneof![12 => 0..5_i64, 4 => -2..14_i64, 1 => Just(1_000_000), 1 => Just(i64::MAX)];
    (prop::sample::select(ways.to_vec()), prop::collection::vec(numbers, 11)).prop_map(|(way, numbers)| {
        numbers.iter().fold(way.to_owned(), |link, number| link.replacen('#', &number.to_string(), 1))
    })
}

/// Does all that the tabs do with a link.
fn visit(link: &str) -> crate::error::Result<()> {
    let page = quasi_cross::Page::read(&Link::parse(link))?;
    let facts = page.params.run(&mut |_| ())?;
    facts.report()?;
    let Some(packing) = &facts.packing else { return Ok(()) };
    let tiling = packing.tiling(tiling::Slice::new(&page.look, packing.splitting.length())?)?;
    tiling.picture(&page.look, Some(0), SIZE);
    if facts.has_ring() {
        facts.ring(Some(&tiling), Some(1)).draw(SIZE);
    }
    let trial = Trial::new(facts.code()?, Rc::new(ByteBuf::from("data")), &page.trial);
    let outcome = trial.run(&mut |_| ())?;
    assert!(outcome.tally.recovered || page.trial.pushes.is_some(), "{link}");
    assert!(Stage::ALL.iter().all(|&stage| !outcome.explain(&trial, stage).is_empty()));
    outcome.word_picture(&trial, &page.trial, SIZE);
    quasi_cross::compare::rate_chart(packing).draw(SIZE);
    Ok(())
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn an_odd_link_works_or_is_refused_in_a_sentence(link in odd_links()) {
        if let Err(error) = visit(&link) {
            prop_assert!(error.to_string().ends_with('.'), "{error}");
        }
    }
}

#[test]
fn the_quasi_cross_paper_agrees_and_its_links_open() {
    let paper = quasi_cross::paper::Recompute.run(&mut |_| ()).unwrap();
    for section in paper.results.iter().chain(&paper.errata) {
        assert!(section.checks.iter().all(paper::Check::agrees), "{section:?}");
        for (_, link) in &section.links {
            let (page, facts) = quasi_cross(link.split_once('?').unwrap().1);
            tiling::Slice::new(&page.look, facts.packing.unwrap().splitting.length()).unwrap();
        }
    }
}

#[test]
fn simulated_error_rates_match_the_exact_formula() {
    for query in ["construction=1&l=2", "construction=3&l=3&levels=8", "group=17&splitters=1,13"] {
        let simulation =
            Simulation { code: quasi_cross(query).1.code().unwrap(), seed: 1, samples: Some(20_000) };
        let curve = simulation.run(&mut |_| ()).unwrap();
        for point in &curve.points {
            let (exact, (low, high)) = (curve.exact(point.noise), curve.interval(point));
            assert!((curve.measured(point) - exact).abs() < high - low, "{query}: {point:?} against {exact}");
        }
    }
}

#[test]
fn wrong_data_is_never_announced_as_recovered() {
    let data = noise(60, 1);
    let mut seen = [0; 2];
    for seed in 0..300 {
        let (_, outcome) = trial(&format!("construction=1&damage=random&rate=0.04&seed={seed}"), &data);
        assert!(!outcome.tally.recovered || **outcome.decoded == data);
        assert!(outcome.tally.recovered || outcome.tally.fooled > 0);
        seen[usize::from(outcome.tally.recovered)] += 1;
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn an_error_that_wraps_is_corrected_only_when_the_levels_allow_it() {
    for (levels, wrap, recovered) in
        [(25, "yes", true), (50, "yes", true), (8, "no", true), (8, "yes", false)]
    {
        let (_, outcome) =
            trial(&format!("construction=1&damage=every&levels={levels}&wrap={wrap}"), &noise(500, 2));
        assert_eq!(outcome.tally.recovered, recovered, "{levels} {wrap}");
    }
}

fn lab(
    query: &str,
    picture: bool,
) -> crate::error::Result<(interleaver::lab::Lab, interleaver::lab::Outcome)> {
    let page = interleaver::Page::read(&Link::parse(&format!("interleaver?{query}")))?;
    let (facts, photo) = (page.params.run(&mut |_| ())?.found()?.clone(), trial::Photo::sample().indexed());
    let data = if picture { photo.bytes } else { Rc::new(noise(300, 5).into()) };
    let lab = interleaver::lab::Lab {
        facts,
        data,
        width: picture.then_some(photo.width),
        damage: page.family.lab.damage,
    };
    let outcome = lab.run(&mut |_| ())?;
    outcome.picture(&page.family.view, SIZE);
    outcome.errors_picture(&lab, 0, SIZE);
    Ok((lab, outcome))
}

#[test]
fn the_lab_opens_on_damage_that_only_the_scheme_survives() {
    for query in ["t=20&clusters=4", "dim=3&t=10&clusters=4"] {
        let (lab, outcome) = lab(query, true).unwrap();
        assert_eq!(
            outcome.readings.each_ref().map(|reading| reading.recovered),
            [false, false, true],
            "{query}"
        );
        assert!(
            outcome.readings.iter().all(|reading| reading.repairs.words == outcome.readings[2].repairs.words)
        );
        assert!(outcome.verdict(&lab).sentence.starts_with("Inside"));
    }
}

#[test]
fn the_lab_keeps_its_guarantee_and_never_passes_off_wrong_data() {
    let mut seen = std::collections::BTreeSet::new();
    for seed in 0..240 {
        let (dimension, blobs, size) = (2 + seed % 2, seed % 5, 1 + seed % 23);
        let query = format!(
            "dim={dimension}&t=6&clusters=2&seed={seed}&blobs={blobs}&blob_size={size}&scratches=-3,2,{},3,{}",
            seed % 7,
            seed % 3 / 2
        );
        let (lab, outcome) = lab(&query, seed % 3 == 0).unwrap();
        assert!(
            outcome.readings.iter().all(|reading| !reading.recovered || reading.bytes == lab.data),
            "{query}"
        );
        let (inside, recovered) =
            (outcome.verdict(&lab).sentence.starts_with("Inside"), outcome.readings[2].recovered);
        assert!(recovered || !inside, "{query}");
        seen.insert((inside, recovered));
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn every_view_of_an_interleaver_can_be_drawn() {
    for t in [1, 2, 3, 8, 1000] {
        for query in
            ["dim=2", "dim=3&cell=1,2,3", "dim=4&w=-7", "method=4.2&cell=-1000000,1000000&span=20000"]
        {
            let page = interleaver::Page::read(&Link::parse(&format!("interleaver?t={t}&{query}"))).unwrap();
            let facts = page.params.run(&mut |_| ()).unwrap().facts.unwrap();
            let painting = interleaver::Painting::new(&page, &facts);
            painting.picture(&page, &facts, None, SIZE);
            assert!(painting.repeats.is_empty());
            interleaver::Isolated::new(&page, &facts).picture(SIZE);
            if page.drawn() == 2 {
                interleaver::Graph::new(&page, &facts).picture(None, SIZE);
            }
            let breaking =
                Link::parse(&format!("interleaver?t={t}&{query}")).with("cluster", painting.breaking(&facts));
            assert!(
                !interleaver::Painting::new(&interleaver::Page::read(&breaking).unwrap(), &facts)
                    .repeats
                    .is_empty(),
                "{t} {query}"
            );
            assert_eq!(
                lab(&format!("t={t}&{query}"), t % 2 == 0).is_ok(),
                t < 1000 && page.params.dimension < 4
            );
        }
        let page = minkowski::Page::read(&Link::parse(&format!("minkowski?t={t}"))).unwrap();
        let facts = page.params.run(&mut |_| ()).unwrap();
        [facts.chart(), facts.candidates_chart()].iter().for_each(|chart| _ = chart.draw(SIZE));
        assert_eq!(
            facts
                .rounding_picture(SIZE)
                .targets()
                .filter(|target| target[0] == facts.candidate() as i64)
                .count(),
            3
        );
    }
}

#[test]
fn the_interleaver_paper_differs_only_at_its_errata_and_its_links_open() {
    let paper = interleaver::paper::Recompute::AS_PRINTED.run(&mut |_| ()).unwrap();
    let differing: Vec<(&str, usize)> = paper
        .results
        .iter()
        .map(|section| (&*section.title, section.agreements().filter(|agrees| !agrees).count()))
        .filter(|(_, count)| *count > 0)
        .collect();
    assert_eq!(differing, [("Table I", 1), ("Table II", 2), ("Example 3.2", 1)]);
    assert_eq!(paper.results[0].table[9][2], "178 (11, 75) ✗ printed 190 (9, 71)");
    for (_, link) in paper.results.iter().chain(&paper.errata).flat_map(|section| &section.links) {
        show(link).unwrap();
    }
    assert!(
        show(&paper.errata[1].links[0].1)
            .unwrap()
            .to_string()
            .contains("degree 222, but its strength is only 10")
    );
    assert!(
        show(&paper.errata[2].links[0].1)
            .unwrap()
            .to_string()
            .contains("degree 924, but its strength is only 16")
    );
}

fn radio(link: &str) -> crate::error::Result<(trial::Recipe, trial::Settings)> {
    let link = Link::parse(link);
    if link.route() == "cross" {
        let page = cross::Page::read(&link)?;
        let facts = page.params.run(&mut |_| ())?;
        facts.report();
        if let Ok(torus) = cross::Board(facts.clone()).run(&mut |_| ()) {
            torus.picture(crate::codes::cross::metric::Metric::Lee, &page.view, SIZE);
            cross::Page::read(
                &link.clone().without(&["method", "parity_check"]).with_all(&torus.toggling([-1, 99, 0])),
            )
            .unwrap();
        }
        return Ok((facts.code()?, page.trial));
    }
    let page = double::Page::read(&link)?;
    let facts = page.params.run(&mut |_| ())?;
    facts.report();
    double::compare::chart(&facts.code).draw(SIZE);
    if let Some(map) = double::Map::of(&facts) {
        map.picture(&map.run(&mut |_| ())?, 0, &page.view, SIZE);
    }
    Ok((facts.recipe()?, page.trial))
}

proptest! {
    #![proptest_config(seeded(900))]

    #[test]
    fn an_odd_link_over_qam_works_or_is_refused(
        way in prop::sample::select(vec![
            "cross?n=#&t=#&m=#", "cross?t=#&m=#&parity_check=#,#;#,#", "cross?n=3&t=#&m=#&method=optimal&snr=#", "cross?t=#&m=#&words=#,#,#;#,#,#",
            "double?q=#&parity_check=#,#,#;#,#,#", "double?q=#&method=doubled&parity_check=#,#;#,#;#,#", "double?q=#&x=#&tail=#", "double?q=#&checks=3&method=search&tries=#",
            "double?q=#&checks=2&method=negacyclic", "double?q=#&checks=3&method=doubled&base=search",
        ]),
        numbers in prop::collection::vec(prop_oneof![3 => 1..6_i64, 1 => 0..14_i64], 9),
    ) {
        let link = numbers.iter().fold(way.to_owned(), |link, number| link.replacen('#', &number.to_string(), 1));
        let result = radio(&link).and_then(|(code, settings)| {
            let trial = Trial::new(code, Rc::new(ByteBuf::from("data")), &settings);
            let outcome = trial.run(&mut |_| ())?;
            assert!(!outcome.tally.recovered || outcome.decoded == trial.data, "{link}");
            outcome.cloud.as_ref().unwrap().picture(SIZE);
            outcome.word_picture(&trial, &settings, SIZE);
            Ok(Stage::ALL.map(|stage| outcome.explain(&trial, stage)))
        });
        prop_assert!(result.err().is_none_or(|error| error.to_string().ends_with('.')));
    }
}

#[test]
fn uncoded_qam_matches_its_closed_form_and_a_double_code_beats_it() {
    for link in ["cross?m=2&t=1", "cross?n=4&m=6", "double?q=7"] {
        let curves = qam::Sweep { code: radio(link).unwrap().0, seed: 3, samples: Some(8_000) }
            .run(&mut |_| ())
            .unwrap();
        for &(decibels, [plain, _]) in &curves.points {
            let chance = curves.uncoded(decibels);
            let (expected, deviation) = (8_000.0 * chance, (8_000.0 * chance * (1.0 - chance)).sqrt());
            assert!(
                (f64::from(plain) - expected).abs() < 4.0 * deviation + 1.0,
                "{link} at {decibels} dB: {plain} against {expected}"
            );
        }
        assert!(link.starts_with("cross") || curves.verdict().sentence.contains("saves"));
    }
    // Two levels are BPSK, whose textbook error rate at 9.6 dB is one in 100,000.
    assert!((crate::codes::qam::Signal::uncoded(2).cell_error(9.6) / 1e-5 - 1.0).abs() < 0.05);
}

#[test]
fn a_coded_signal_has_the_mean_energy_of_its_codewords() {
    for link in ["cross?t=3", "cross?n=3&t=3", "cross?n=3&m=3&t=1&method=optimal", "double?q=5&checks=3"] {
        let recipe = radio(link).unwrap().0;
        let top = i64::from(recipe.levels()) - 1;
        let words: Vec<Vec<i64>> = crate::testing::cube(recipe.check_matrix().length(), 0..=top)
            .into_iter()
            .filter(|word| recipe.check_matrix().syndrome(word) == 0)
            .collect();
        let energy =
            words.iter().flatten().map(|&level| (level as f64 - top as f64 / 2.0).powi(2)).sum::<f64>()
                / words.len() as f64;
        let deviation = crate::codes::qam::Signal::coded(&recipe.build().unwrap()).deviation(0.0);
        assert!((2.0 * deviation * deviation - energy / (words.len() as f64).log2()).abs() < 1e-9, "{link}");
    }
}

#[test]
fn the_qam_papers_differ_only_at_their_errata() {
    let papers = [cross::paper::Recompute.run(&mut |_| ()), double::paper::Recompute.run(&mut |_| ())]
        .map(Result::unwrap);
    let differing = |section: &paper::Section| {
        Some((section.title.clone(), section.agreements().filter(|agrees| !agrees).count()))
            .filter(|(_, count)| *count > 0)
    };
    let found: Vec<(String, usize)> =
        papers.iter().flat_map(|paper| &paper.results).filter_map(differing).collect();
    assert_eq!(
        found,
        [("Table II", 1), ("Table III", 2), ("Table V", 1), ("Example 18", 2), ("Example 19", 1)]
            .map(|(title, count)| (title.to_owned(), count))
    );
    for (caption, link) in papers
        .iter()
        .flat_map(|paper| paper.results.iter().chain(&paper.errata))
        .flat_map(|section| &section.links)
    {
        assert_eq!(show(link).is_err(), caption == "See it refused", "{link}");
    }
}

fn visit_deletion(link: &str) -> crate::error::Result<()> {
    let page = deletion::Page::read(&Link::parse(link))?;
    let facts = page.design.run(&mut |_| ())?;
    facts.report();
    let specimen = deletion::Inspection::of(&page).run(&mut |_| ())?;
    assert!(
        specimen.journey.deleted.len() > page.design.corrects() as usize
            || specimen.journey.decoded.as_ref() == Some(&specimen.journey.sent),
        "{link}"
    );
    assert!(!specimen.journey.explain().is_empty());
    specimen.journey.picture(SIZE);
    specimen.plane_picture(SIZE);
    if !specimen.whole.is_empty() {
        specimen.whole_picture(&page.view, SIZE);
    }
    let sent = deletion::Transmission::new(&page, Rc::new(ByteBuf::from("data")));
    let arrival = sent.run(&mut |_| ())?;
    assert!(
        if arrival.tally.recovered {
            arrival.decoded == sent.data
        } else {
            page.loss != deletion::Loss::Every
        },
        "{link}"
    );
    arrival.journey.picture(SIZE);
    Ok(())
}

proptest! {
    #![proptest_config(seeded(1_200))]

    #[test]
    fn an_odd_deletion_link_works_or_is_refused(
        code in prop::sample::select(vec!["code=h8&min_run=#", "runs=#", "runs=#&hat=yes", "code=checksum&runs=#&min_run=#", "code=two&runs=#", "code=vt"]),
        rest in prop::sample::select(vec!["damage=every", "bits=##&damage=every", "bits=##&number=#&deleted=#,#", "bits=#&deleted=1,2&rate=0.#", "bits=##&damage=hand&drops=#,#&word=##"]),
        numbers in prop::collection::vec(1..7_u32, 9),
    ) {
        let link = numbers.iter().fold(format!("deletion?{code}&{rest}"), |link, number| link.replacen('#', &number.to_string(), 1));
        prop_assert!(visit_deletion(&link).err().is_none_or(|error| error.to_string().ends_with('.')));
    }
}

#[test]
fn one_lost_bit_garbles_all_the_plain_data_that_follows() {
    let page = deletion::Page::read(&Link::parse("deletion?damage=hand&drops=2,1")).unwrap();
    let arrival =
        deletion::Transmission::new(&page, Rc::new(ByteBuf::from("abcdef"))).run(&mut |_| ()).unwrap();
    assert_eq!(
        (&arrival.decoded[..], &arrival.uncoded[..]),
        (&b"abcdef"[..], &[b'a', b'b', b'c', b'd' << 1, b'e' << 1, b'f' << 1][..])
    );
}

#[test]
fn the_deletion_paper_differs_only_in_its_example_and_its_links_open() {
    let paper = deletion::paper::Recompute.run(&mut |_| ()).unwrap();
    let agreements: Vec<bool> = paper.results.iter().flat_map(paper::Section::agreements).collect();
    assert_eq!((agreements.len(), agreements.iter().filter(|agrees| !**agrees).count()), (244, 1));
    for (_, link) in paper.results.iter().chain(&paper.errata).flat_map(|section| &section.links) {
        deletion::Inspection::of(&deletion::Page::read(&Link::parse(link)).unwrap())
            .run(&mut |_| ())
            .unwrap();
    }
}

#[test]
fn every_family_opens_in_the_sandbox_as_a_packing() {
    use sandbox::from;
    fn run<T: Task>(task: T) -> T::Output {
        task.run(&mut |_| ()).unwrap()
    }
    let link = |query: &str| Link::parse(&format!("?{query}"));
    let mut links =
        vec![from::quasi_cross(&quasi_cross("").1), from::quasi_cross(&quasi_cross("construction=2&l=3").1)];
    links.extend(["t=6", "dim=3&t=9", "dim=4"].map(|query| {
        from::interleaver(&run(interleaver::Page::read(&link(query)).unwrap().params).facts.unwrap())
    }));
    links.push(from::cross(&run(cross::Page::read(&link("n=3")).unwrap().params)));
    links.push(from::double(&run(double::Page::read(&link("")).unwrap().params)));
    links.extend(deletion::CODES[1..].iter().map(|(name, ..)| {
        from::deletion(deletion::Page::read(&link(&format!("code={name}"))).unwrap().design)
    }));
    for link in links.into_iter().map(Option::unwrap) {
        let page = sandbox::Page::read(&link.clone().with("damage", "every")).unwrap();
        let trial =
            Trial::new(run(page.params).recipe().unwrap(), Rc::new(noise(200, 1).into()), &page.trial);
        let tally = run(trial).tally;
        assert!(tally.recovered && tally.damaged == tally.repairs.words, "{link}");
    }
}
