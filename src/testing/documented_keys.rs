//! The docs' tables of keys, held against the declarations.

use std::collections::BTreeSet;
use std::fs;

use crate::routes::infos;
use crate::teaching::exercises;
use crate::view::{AnyKey, LESSON_KEYS, MODE_KEYS, STAGE_KEYS};

type Names = BTreeSet<String>;

/// The page of the keys that several routes share.
const SHARED: &str = "links";

/// The page of `docs/` that lists a route's own keys.
fn page_of(route: &str) -> &str {
    if ["interleaver", "minkowski"].contains(&route) { "interleavers" } else { route }
}

/// The keys in the first column of a page's tables whose first heading is "Key".
fn documented(page: &str) -> Names {
    let path = format!("{}/docs/{page}.md", env!("CARGO_MANIFEST_DIR"));
    let text = fs::read_to_string(path).unwrap();
    let tables = text.split("\n| Key |").skip(1);
    let rows =
        tables.flat_map(|table| table.lines().skip(1).map_while(|row| row.strip_prefix('|')));
    let cells = rows.filter_map(|row| row.split('|').next());
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).map(String::from).collect()
}

fn names(lists: &[&[AnyKey]]) -> Names {
    lists.concat().iter().map(|key| key.name.into()).collect()
}

fn declared(page: &str) -> Names {
    let infos = infos().into_iter().filter(|info| page_of(info.route) == page);
    infos.flat_map(|info| names(info.keys)).collect()
}

#[test]
fn the_docs_list_every_key_and_no_other() {
    let shared = documented(SHARED);
    let mut everywhere = names(&[MODE_KEYS, LESSON_KEYS, STAGE_KEYS]);
    let teaching = &everywhere | &names(&[exercises::key::ALL]);
    assert_eq!(documented("teaching"), teaching);
    // The toy family is only in the tests.
    for page in infos().iter().map(|info| page_of(info.route)).filter(|&page| page != "repetition")
    {
        let own = documented(page);
        let declared = declared(page);
        assert_eq!(&own - &declared, Names::new(), "{page}.md lists keys that do not exist");
        assert_eq!(&(&declared - &own) - &shared, Names::new(), "{page}.md lacks keys");
        everywhere.extend(declared);
    }
    assert_eq!(&shared - &everywhere, Names::new(), "{SHARED}.md lists keys that do not exist");
}

#[test]
fn a_route_lists_each_key_once() {
    for info in infos() {
        assert_eq!(names(info.keys).len(), info.keys.concat().len(), "{}", info.route);
    }
}

#[test]
fn every_route_has_a_key_that_holds_the_users_work() {
    for info in infos() {
        assert!(info.keys.concat().iter().any(|key| key.holds_work()), "{}", info.route);
    }
}
