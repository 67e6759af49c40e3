//! Cuts the page's program into a main module and packs, at the parts that `src/app/parts` declares.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use wasm_split_cli_support::{Options, transform};

use crate::folder::Folder;
use crate::join::{Chunk, joined};
use crate::packing::{Load, Pack, Parts, packed};
use crate::tools;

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
    ensure!(parts.len() <= Parts::BITS as usize, "the page has over {} parts", Parts::BITS);
    let mut users = BTreeMap::<&str, Parts>::new();
    for (place, names) in parts.values().enumerate() {
        for name in names {
            *users.entry(name).or_default() |= 1 << place;
        }
    }
    let files = users.keys().map(|name| scratch.bytes(&format!("{name}.wasm")));
    let files: Vec<Vec<u8>> = files.collect::<Result<_>>()?;
    let chunks: Vec<Chunk> = files.iter().map(|file| Chunk::parse(file)).collect::<Result<_>>()?;
    let load = |(chunk, &parts): (&Chunk, &Parts)| Load { parts, bytes: chunk.size() };
    let packs = packed(&Vec::from_iter(chunks.iter().zip(users.values()).map(load)));
    let module = |pack: &Pack| joined(&Vec::from_iter(pack.chunks.iter().map(|&at| &chunks[at])));
    let packs_of = |(place, part): (usize, &String)| -> (String, Vec<usize>) {
        let is_needed = |at: &usize| packs[*at].parts >> place & 1 == 1;
        (part.clone(), (0..packs.len()).filter(is_needed).collect())
    };

    let flags = ["--keep-lld-exports", "--no-demangle", "--no-typescript", "--out-name", "bound"];
    tools::wasm_bindgen(&main_path, scratch, &flags)?;
    Ok(Split {
        main: scratch.bytes("bound_bg.wasm")?,
        glue: plain_script(&scratch.text("bound.js")?)?,
        packs: packs.iter().map(module).collect::<Result<_>>()?,
        parts: parts.keys().enumerate().map(packs_of).collect(),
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
