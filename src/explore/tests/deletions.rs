use super::*;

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
