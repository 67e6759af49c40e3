//! Fuzzes the parser that `PARSER` names, after writing its samples to the folder `CORPUS`.

#![no_main]

use std::sync::LazyLock;

use lattice_lab::harness::fuzz::{PARSERS, Parser, check, samples};

static PARSER: LazyLock<Parser> = LazyLock::new(|| {
    let [wanted, corpus] = ["PARSER", "CORPUS"].map(|name| std::env::var(name).expect(name));
    for (number, sample) in samples(&wanted).into_iter().enumerate() {
        std::fs::write(format!("{corpus}/sample-{number}"), sample)
            .expect("the corpus cannot be written");
    }
    PARSERS.into_iter().find(|(name, _)| *name == wanted).expect("there is no such parser").1
});

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&PARSER); }, |bytes: &[u8]| check(*PARSER, bytes));
