//! Holds the TypeScript declarations of the JavaScript module to what `show` really gives.

use serde_json::Value;

use crate::routes::Route;

const DECLARATIONS: &str = include_str!("../../static/module/types.d.ts");

/// Links whose reports lack what the examples' reports have.
const MORE_LINKS: [&str; 7] = [
    "quasi-cross?tab=atlas&longest_arm=3&dimensions=6",
    "quasi-cross?plus=3&minus=2&search=tiling&order=11",
    "quasi-cross?basis=4,1;3,3",
    "interleaver?dim=3&t=5&method=optimal&from=20&to=21",
    "interleaver?array=0,1;2,3",
    "interleaver?array=0",
    "deletion?code=vt",
];

/// The type that the overloads of `show` give to a link.
fn report_type(link: &str) -> &'static str {
    let route = link.split('?').next().unwrap();
    let start = format!("export function show(link: LinkTo<\"{route}\"");
    let has_its_key = |rest: &&str| {
        rest.split('"')
            .nth(1)
            .is_none_or(|key| link.split(['?', '&']).any(|it| it.starts_with(key)))
    };
    let mut overloads = DECLARATIONS.lines().filter_map(|line| line.strip_prefix(&start));
    let overload = overloads.find(has_its_key).unwrap_or_else(|| panic!("{route} has no type"));
    overload.rsplit(' ').next().unwrap().trim_end_matches(';')
}

/// Each field's name, which ends in `?` if it may be absent, and its type.
fn fields(name: &str) -> Vec<(&'static str, &'static str)> {
    let (_, rest) = DECLARATIONS.split_once(&format!("export type {name} =")).expect(name);
    let lines = rest.lines().skip(1).take_while(|&line| line != "};");
    lines.filter_map(|line| line.trim().strip_suffix(';')?.split_once(": ")).collect()
}

fn has_type(value: &Value, declared: &str) -> bool {
    declared.split(" | ").any(|choice| match value {
        Value::Null => choice == "null",
        Value::Bool(flag) => choice == "boolean" || choice == flag.to_string(),
        Value::Number(_) => choice == "number",
        Value::String(_) => choice == "string",
        Value::Array(items) => choice
            .strip_suffix("[]")
            .is_some_and(|choice| items.iter().all(|item| has_type(item, choice))),
        Value::Object(_) => wrong_fields(value, choice).is_empty(),
    })
}

/// The fields that are not declared, are missing, or have another type.
fn wrong_fields(object: &Value, name: &str) -> Vec<String> {
    let mut rest = object.as_object().unwrap().clone();
    rest.remove("verdict");
    let mut wrong = Vec::new();
    for (field, declared) in fields(name) {
        let value = rest.remove(field.trim_end_matches('?'));
        if !value.map_or(field.ends_with('?'), |value| has_type(&value, declared)) {
            wrong.push(field.to_owned());
        }
    }
    wrong.extend(rest.keys().cloned());
    wrong
}

#[test]
fn every_report_has_the_fields_that_its_route_declares() {
    // The toy family is only in the tests.
    let routes = Route::all().into_iter().filter(|route| route.info.route != "repetition");
    let examples = routes.flat_map(|route| Vec::from_iter(route.examples()));
    for link in examples.chain(MORE_LINKS.map(String::from)) {
        let report = crate::show(&link).unwrap_or_else(|error| panic!("{link}: {error}"));
        let name = report_type(&link);
        let wrong = wrong_fields(&serde_json::to_value(report).unwrap(), name);
        assert!(wrong.is_empty(), "{name} in static/module/types.d.ts: {wrong:?} of {link}");
    }
}
