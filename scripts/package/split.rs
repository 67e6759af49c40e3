//! Cuts the page's program into a main module and packs, at the parts that `src/app/parts` declares.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use wasm_split_cli_support::{Options, transform};

use crate::folder::Folder;
use crate::join::{Chunk, joined};
use crate::packing::{Load, Visits, packed};
use crate::tools;
use crate::visits::visits;

/// The script from which the splitter has the main module import its loaders.
const LOADERS: &str = "./loaders.js";

pub struct Split {
    pub main: Vec<u8>,
    /// A plain script that defines `wasm_bindgen`, which starts the main module.
    pub glue: String,
    pub packs: Vec<Vec<u8>>,
    /// The packs that each part needs, by their places.
    pub parts: BTreeMap<String, Vec<usize>>,
}

pub fn split(program: &[u8], scratch: &Folder) -> Result<Split> {
    let main_path = scratch.0.join("main.wasm");
    let mut options = Options::new(program);
    options.output_dir = &scratch.0;
    options.main_out_path = &main_path;
    options.link_name = LOADERS;
    // The splitter makes a chunk for each set of parts that share some code.
    let chunks_of_parts =
        transform(options).map_err(|error| anyhow::anyhow!("{error:#}"))?.prefetch_map;
    let parts = BTreeMap::from_iter(chunks_of_parts);
    let visits = visits(parts.keys())?;
    ensure!(visits.len() <= Visits::BITS as usize, "the page has too many parts");
    let mut users = BTreeMap::<&str, Visits>::new();
    for (place, visit) in visits.iter().enumerate() {
        for name in visit.parts.iter().filter_map(|part| parts.get(part)).flatten() {
            *users.entry(name).or_default() |= 1 << place;
        }
    }
    let files = users.keys().map(|name| scratch.bytes(&format!("{name}.wasm")));
    let files: Vec<Vec<u8>> = files.collect::<Result<_>>()?;
    let chunks: Vec<Chunk> = files.iter().map(|file| Chunk::parse(file)).collect::<Result<_>>()?;
    let load = |(chunk, &visits): (&Chunk, &Visits)| Load { visits, bytes: chunk.size() };
    let loads = Vec::from_iter(chunks.iter().zip(users.values()).map(load));
    let packs = packed(&loads, &visits);
    let module = |pack: &Vec<usize>| joined(&Vec::from_iter(pack.iter().map(|&at| &chunks[at])));
    let names = Vec::from_iter(users.keys().copied());
    let packs_of = |(part, own): (&String, &Vec<String>)| -> (String, Vec<usize>) {
        let is_own = |&chunk: &usize| own.iter().any(|name| name == names[chunk]);
        (part.clone(), (0..packs.len()).filter(|&at| packs[at].iter().any(is_own)).collect())
    };

    let flags = ["--keep-lld-exports", "--no-demangle", "--no-typescript", "--out-name", "bound"];
    tools::wasm_bindgen(&main_path, scratch, &flags)?;
    Ok(Split {
        main: scratch.bytes("bound_bg.wasm")?,
        glue: plain_script(&scratch.text("bound.js")?)?,
        packs: packs.iter().map(module).collect::<Result<_>>()?,
        parts: parts.iter().map(packs_of).collect(),
    })
}

/// wasm-bindgen can import the loaders only into a JavaScript module, and a frame with no origin may
/// not load one. This takes them from `static/start/parts.js` instead.
fn plain_script(module: &str) -> Result<String> {
    let mut body = String::new();
    for line in module.lines() {
        let loaders = line.strip_prefix("import * as ").filter(|_| line.contains(LOADERS));
        if let Some(rest) = loaders {
            let name = rest.split(' ').next().context("an import has no name")?;
            body += &format!("const {name} = options.partLoaders;\n");
        } else if !line.starts_with("export {") {
            ensure!(!line.starts_with("import "), "the page's glue has an unknown import: {line}");
            body += &line.replace("import.meta.url", "location.href");
            body += "\n";
        }
    }
    Ok(format!("function wasm_bindgen(options) {{\n{body}return __wbg_init(options);\n}}\n"))
}
