//! Reading, editing and writing files, with errors that name the file or the text.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

pub struct Folder(pub PathBuf);

impl Folder {
    pub fn folder(&self, name: &str) -> Self {
        Self(self.0.join(name))
    }

    /// An empty one, in place of any that has the name.
    pub fn new_folder(&self, name: &str) -> Result<Self> {
        let folder = self.folder(name);
        if folder.0.exists() {
            fs::remove_dir_all(&folder.0).with_context(|| self.failure("empty", name))?;
        }
        fs::create_dir_all(&folder.0).with_context(|| self.failure("create", name))?;
        Ok(folder)
    }

    pub fn names(&self) -> Result<Vec<String>> {
        let entries = fs::read_dir(&self.0).with_context(|| self.failure("list", ""))?;
        entries.map(|entry| Ok(entry?.file_name().to_string_lossy().into())).collect()
    }

    pub fn bytes(&self, name: &str) -> Result<Vec<u8>> {
        fs::read(self.0.join(name)).with_context(|| self.failure("read", name))
    }

    pub fn text(&self, name: &str) -> Result<String> {
        fs::read_to_string(self.0.join(name)).with_context(|| self.failure("read", name))
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        fs::write(self.0.join(name), contents).with_context(|| self.failure("write", name))
    }

    /// Reads a file and removes it.
    pub fn take(&self, name: &str) -> Result<Vec<u8>> {
        let bytes = self.bytes(name)?;
        fs::remove_file(self.0.join(name)).with_context(|| self.failure("remove", name))?;
        Ok(bytes)
    }

    fn failure(&self, verb: &str, name: &str) -> String {
        format!("could not {verb} {}", self.0.join(name).display())
    }
}

/// An edit that finds no place, or two, must stop the build instead of making a broken site.
pub fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    let count = text.matches(old).count();
    ensure!(count == 1, "expected `{old}` once, and found it {count} times");
    Ok(text.replace(old, new))
}
