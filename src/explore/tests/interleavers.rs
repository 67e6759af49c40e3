use super::*;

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
