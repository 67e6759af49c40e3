mod deletions;
mod interleavers;
mod over_qam;
mod quasi_crosses;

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
