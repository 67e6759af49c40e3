//! The JavaScript module as an npm package, in the project of a user, which is `tests/package`.

use std::path::Path;
use std::process::Command;
use std::sync::Arc;

use crate::page::*;
use crate::site;

const OUTPUT: &str = "11/17 Grüße <svg";

/// What it prints. Its arguments have no spaces, apart from the paths that follow them.
fn run(folder: &Path, command: &str, paths: &[&Path]) -> String {
    let mut words = command.split(' ');
    let program = words.next().unwrap();
    let output = Command::new(program).args(words).args(paths).current_dir(folder).output();
    let output = output.unwrap_or_else(|_| panic!("{program} is needed: scripts/test installs it"));
    let [printed, errors] =
        [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    assert!(output.status.success(), "{command}: {printed}{errors}");
    format!("{printed}{errors}")
}

#[test]
fn it_is_packed_installed_typed_and_run_in_node_and_through_a_bundler() {
    let project = tempfile::tempdir().unwrap();
    let project = project.path();
    for file in std::fs::read_dir("tests/package").unwrap().map(Result::unwrap) {
        std::fs::copy(file.path(), project.join(file.file_name())).unwrap();
    }
    std::fs::write(project.join("package.json"), r#"{ "type": "module" }"#).unwrap();
    let archive = run(project, "npm pack --offline --silent", &[site::folder()]);
    assert_eq!(archive.trim(), concat!("lattice-lab-", env!("CARGO_PKG_VERSION"), ".tgz"));
    run(project, &format!("npm install --offline --no-audit ./{}", archive.trim()), &[]);
    let installed = std::fs::read_dir(project.join("node_modules/lattice-lab")).unwrap();
    assert_eq!(installed.count(), 6, "the module's three files, two licences and the manifest");

    assert_eq!(run(project, "node main.js", &[]).trim(), OUTPUT);
    let strictly = "--noEmit --strict --noPropertyAccessFromIndexSignature --target es2022";
    run(project, &format!("tsc {strictly} --module nodenext types.ts"), &[]);

    assert_eq!(run(project, "vite build --base ./ --logLevel warn", &[]), "");
    let bundle = project.join("dist");
    let page = Page::blank();
    page.load(&site::serve(Arc::new(move |name| std::fs::read(bundle.join(name)).ok())));
    page.shows("main", OUTPUT);
}
