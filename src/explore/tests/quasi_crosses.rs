use super::*;

fn trial(query: &str, data: &[u8]) -> (Trial, Outcome) {
    let (page, facts) = quasi_cross(query);
    let trial = Trial::new(facts.code().unwrap(), Rc::new(ByteBuf::from(data)), &page.trial);
    let outcome = trial.run(&mut |_| ()).unwrap();
    (trial, outcome)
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
