//! Joins chunks into one wasm module, since a browser pays for each module that it compiles.
//!
//! Chunks have the same types, and import only the main module's memory, table and stack pointer.
//! One calls another through a stub that looks in the table, and within a pack that becomes a direct
//! call again.

use std::collections::HashMap;
use std::convert::Infallible;

use anyhow::{Result, bail, ensure};
use wasm_encoder::reencode::{self, Reencode, RoundtripReencoder};
use wasm_encoder::{
    CodeSection, DataSection, ElementSection, FunctionSection, ImportSection, Module, TypeSection,
};
use wasmparser::{
    Data, Element, ElementItems, ElementKind, FunctionBody, Import, Operator, Parser, Payload,
    TypeRef, TypeSectionReader,
};

#[derive(Default)]
pub struct Chunk<'a> {
    types: Option<TypeSectionReader<'a>>,
    imports: Vec<Import<'a>>,
    functions: Vec<Function<'a>>,
    elements: Vec<Element<'a>>,
    data: Vec<Data<'a>>,
}

struct Function<'a> {
    type_index: u32,
    body: FunctionBody<'a>,
    /// If it is a stub, the place in the table that it calls.
    slot: Option<i32>,
}

impl<'a> Chunk<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut chunk = Self::default();
        let mut type_indexes = Vec::new();
        for payload in Parser::new(0).parse_all(bytes) {
            match payload? {
                Payload::TypeSection(types) => chunk.types = Some(types),
                Payload::ImportSection(all) => {
                    chunk.imports = all.into_imports().collect::<Result<_, _>>()?
                }
                Payload::FunctionSection(all) => {
                    type_indexes = all.into_iter().collect::<Result<_, _>>()?
                }
                Payload::ElementSection(all) => {
                    chunk.elements = all.into_iter().collect::<Result<_, _>>()?
                }
                Payload::DataSection(all) => {
                    chunk.data = all.into_iter().collect::<Result<_, _>>()?
                }
                Payload::CodeSectionEntry(body) => {
                    let type_index = type_indexes[chunk.functions.len()];
                    chunk.functions.push(Function {
                        type_index,
                        slot: slot_of(&body, type_index)?,
                        body,
                    });
                }
                Payload::ExportSection(all) => ensure!(all.count() == 0, "a chunk has exports"),
                Payload::Version { .. }
                | Payload::DataCountSection { .. }
                | Payload::CodeSectionStart { .. }
                | Payload::CustomSection(_)
                | Payload::End(_) => {}
                other => bail!("a chunk has a section that cannot be joined: {other:?}"),
            }
        }
        let is_function = |import: &Import| matches!(import.ty, TypeRef::Func(_));
        ensure!(!chunk.imports.iter().any(is_function), "a chunk imports a function");
        chunk.data.retain(|segment| !segment.data.is_empty());
        Ok(chunk)
    }

    /// The bytes of its own code and data.
    pub fn size(&self) -> usize {
        let own = self.functions.iter().filter(|function| function.slot.is_none());
        let code = own.map(|function| function.body.as_bytes().len());
        code.chain(self.data.iter().map(|segment| segment.data.len())).sum()
    }

    /// Each place in the table that it fills, with its function.
    fn table(&self) -> Result<Vec<(i32, u32)>> {
        let mut entries = Vec::new();
        for element in &self.elements {
            let (ElementKind::Active { offset_expr, .. }, ElementItems::Functions(functions)) =
                (&element.kind, &element.items)
            else {
                bail!("a chunk fills the table in an unknown way");
            };
            let Operator::I32Const { value } = offset_expr.get_operators_reader().read()? else {
                bail!("a chunk fills the table from an unknown place");
            };
            for (slot, function) in (value..).zip(functions.clone()) {
                entries.push((slot, function?));
            }
        }
        Ok(entries)
    }
}

/// The place in the table, if all that a function does is to hand its arguments to the one there.
fn slot_of(body: &FunctionBody, own_type: u32) -> Result<Option<i32>> {
    let mut code = body.get_operators_reader()?;
    for argument in 0.. {
        match code.read()? {
            Operator::LocalGet { local_index } if local_index == argument => {}
            Operator::I32Const { value } => {
                let is_call = matches!(code.read()?, Operator::CallIndirect { type_index, .. } if type_index == own_type);
                let is_stub = is_call && matches!(code.read()?, Operator::End) && code.eof();
                return Ok(is_stub.then_some(value));
            }
            _ => break,
        }
    }
    Ok(None)
}

/// The new number of each of one chunk's functions.
struct Renumbering(Vec<u32>);

impl Reencode for Renumbering {
    type Error = Infallible;

    fn function_index(&mut self, old: u32) -> Result<u32, reencode::Error> {
        Ok(self.0[old as usize])
    }
}

/// The functions that the pack keeps, each with the place of its chunk, and their new numbers.
type Numbering<'c, 'a> = (Vec<(usize, &'c Function<'a>)>, Vec<Renumbering>);

/// A stub is kept only if it calls out of the pack, and then only once.
fn renumbered<'c, 'a>(chunks: &[&'c Chunk<'a>]) -> Result<Numbering<'c, 'a>> {
    let mut real = Vec::new();
    for (place, chunk) in chunks.iter().enumerate() {
        let own = chunk.functions.iter().enumerate().filter(|(_, own)| own.slot.is_none());
        real.extend(own.map(|(old, function)| (place, old, function)));
    }
    // Functions that start alike compress better side by side.
    real.sort_by_key(|(_, _, function)| function.body.as_bytes());
    let unnumbered = |chunk: &&Chunk| Renumbering(vec![0; chunk.functions.len()]);
    let mut numbers = Vec::from_iter(chunks.iter().map(unnumbered));
    let mut kept = Vec::new();
    for (place, old, function) in real {
        numbers[place].0[old] = kept.len() as u32;
        kept.push((place, function));
    }
    let mut in_slot = HashMap::new();
    for (chunk, Renumbering(own)) in chunks.iter().zip(&numbers) {
        let table = chunk.table()?.into_iter();
        let real = table.filter(|&(_, old)| chunk.functions[old as usize].slot.is_none());
        in_slot.extend(real.map(|(slot, old)| (slot, own[old as usize])));
    }
    for (place, chunk) in chunks.iter().enumerate() {
        for (old, function) in chunk.functions.iter().enumerate() {
            let Some(slot) = function.slot else { continue };
            numbers[place].0[old] = *in_slot.entry(slot).or_insert_with(|| {
                kept.push((place, function));
                kept.len() as u32 - 1
            });
        }
    }
    Ok((kept, numbers))
}

pub fn joined(chunks: &[&Chunk]) -> Result<Vec<u8>> {
    let mut types = TypeSection::new();
    if let Some(own) = chunks.iter().find_map(|chunk| chunk.types.clone()) {
        RoundtripReencoder.parse_type_section(&mut types, own)?;
    }
    let mut imports = ImportSection::new();
    let mut imported = Vec::new();
    for &import in chunks.iter().flat_map(|chunk| &chunk.imports) {
        if !imported.contains(&import.name) {
            imported.push(import.name);
            RoundtripReencoder.parse_import(&mut imports, import)?;
        }
    }
    ensure!(imported.len() <= 3, "chunks import more than a memory, a table and a global");

    let (kept, mut numbers) = renumbered(chunks)?;
    let mut functions = FunctionSection::new();
    let mut code = CodeSection::new();
    for (place, function) in kept {
        functions.function(function.type_index);
        numbers[place].parse_function_body(&mut code, function.body.clone())?;
    }
    let mut elements = ElementSection::new();
    let mut data = DataSection::new();
    for (chunk, numbers) in chunks.iter().zip(&mut numbers) {
        for element in &chunk.elements {
            numbers.parse_element(&mut elements, element.clone())?;
        }
        for segment in &chunk.data {
            numbers.parse_data(&mut data, segment.clone())?;
        }
    }
    let mut module = Module::new();
    module.section(&types).section(&imports).section(&functions);
    module.section(&elements).section(&code).section(&data);
    Ok(module.finish())
}
