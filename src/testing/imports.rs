//! No files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A path from the crate's root, such as `view::work::Work`.
type Name = String;

/// The `use` lines of a file, outside its functions and its tests.
#[derive(Default)]
struct Uses {
    imports: Vec<Name>,
    exports: Vec<Name>,
}

fn joined(module: &str, name: &str) -> Name {
    format!("{module}::{name}").trim_matches(':').into()
}

fn parent(name: &str) -> &str {
    name.rsplit_once("::").map_or("", |(parent, _)| parent)
}

/// The paths in a tree such as `a::{b, c::d}`.
fn paths(tree: &str) -> Vec<String> {
    let mut prefixes: Vec<&str> = Vec::new();
    let mut paths = Vec::new();
    for part in tree.split_inclusive(['{', ',', '}']) {
        let word = part.trim_matches(['{', ',', '}']).split_whitespace().next();
        if part.ends_with('{') {
            prefixes.extend(word);
            continue;
        }
        paths.extend(word.map(|word| prefixes.concat() + word));
        if part.ends_with('}') {
            prefixes.pop();
        }
    }
    paths
}

fn absolute(module: &str, path: &str) -> Name {
    match path.split_once("::") {
        Some(("crate", rest)) => rest.into(),
        Some(("super", rest)) => absolute(parent(module), rest),
        _ => joined(module, path),
    }
}

fn read_folder(folder: &Path, module: &str, modules: &mut BTreeMap<Name, Uses>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = if matches!(stem, "mod" | "lib") { module.into() } else { joined(module, stem) };
        if path.is_dir() {
            read_folder(&path, &name, modules);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let after = |start: &str| -> Vec<Name> {
                let trees = text.split(start).skip(1).filter_map(|rest| rest.split(';').next());
                trees.flat_map(paths).map(|path| absolute(&name, &path)).collect()
            };
            let exports = [after("\npub use "), after("\npub(crate) use ")].concat();
            let uses = Uses { imports: after("\nuse "), exports };
            modules.insert(name, uses);
        }
    }
}

/// The module that defines a name, through any re-exports.
fn home<'a>(name: &'a str, modules: &'a BTreeMap<Name, Uses>) -> &'a str {
    if modules.contains_key(name) {
        return name;
    }
    let item = format!("::{}", name.rsplit("::").next().unwrap());
    let mut exports = modules.get(parent(name)).into_iter().flat_map(|uses| &uses.exports);
    let export = exports.find(|export| export.ends_with(&item) && *export != name);
    home(export.map_or(parent(name), String::as_str), modules)
}

#[test]
fn no_files_import_each_other() {
    let mut modules = BTreeMap::new();
    read_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut modules);
    let mut edges: BTreeSet<(&str, &str)> = BTreeSet::new();
    for (module, uses) in modules.iter().filter(|(module, _)| !module.ends_with("tests")) {
        let homes =
            uses.imports.iter().map(|name| home(name, &modules)).filter(|home| home != module);
        edges.extend(homes.map(|home| (module.as_str(), home)));
    }
    // An import is in no circle if nothing imports its file, or if its target imports nothing.
    loop {
        let count = edges.len();
        let (importers, imported): (BTreeSet<&str>, BTreeSet<&str>) = edges.iter().copied().unzip();
        edges.retain(|(from, to)| imported.contains(from) && importers.contains(to));
        if edges.len() == count {
            break;
        }
    }
    assert!(modules.len() > 100 && edges.is_empty(), "{edges:#?}");
}
