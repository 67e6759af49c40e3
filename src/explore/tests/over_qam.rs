use super::*;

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
