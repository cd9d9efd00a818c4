//! Files that a task writes, and that `--check` compares.

use std::fs;

use anyhow::{Context, Result};

use crate::workspace::root;

/// Brings generated files up to date or, when checking, lists those that are not.
pub struct Generated {
    check: bool,
    stale: Vec<String>,
}

impl Generated {
    pub fn new(check: bool) -> Self {
        Self { check, stale: Vec::new() }
    }

    /// Makes `contents` the whole of the file at `path`, which is relative to the checkout.
    pub fn file(&mut self, path: &str, contents: &str) -> Result<()> {
        let full = root().join(path);
        match read(path) {
            Ok(old) if old == contents => {}
            Ok(_) if self.check => self.stale.push(format!("{path} is stale")),
            Err(_) if self.check => self.stale.push(format!("{path} is missing")),
            _ => {
                fs::create_dir_all(full.parent().unwrap_or(root()))?;
                fs::write(&full, contents).with_context(|| format!("cannot write {path}"))?;
            }
        }
        Ok(())
    }

    /// Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a Markdown file.
    pub fn section(&mut self, path: &str, name: &str, contents: &str) -> Result<()> {
        let (before, _, after) = split(&read(path)?, path, name)?;
        self.file(path, &format!("{before}{}\n{after}", contents.trim_end()))
    }

    /// Removes a file that nothing generates any more.
    pub fn left_over(&mut self, path: &str) -> Result<()> {
        if self.check {
            self.stale.push(format!("{path} is left over"));
            return Ok(());
        }
        fs::remove_file(root().join(path)).with_context(|| format!("cannot remove {path}"))
    }

    /// Fails if the check found anything, and names the `task` that mends it.
    pub fn finish(self, task: &str) -> Result<()> {
        anyhow::ensure!(
            self.stale.is_empty(),
            "{}\nrun `cargo xtask {task}`",
            self.stale.join("\n")
        );
        Ok(())
    }
}

/// What stands in a section of a Markdown file now.
pub fn current_section(path: &str, name: &str) -> Result<String> {
    Ok(split(&read(path)?, path, name)?.1)
}

fn read(path: &str) -> Result<String> {
    let text =
        fs::read_to_string(root().join(path)).with_context(|| format!("cannot read {path}"))?;
    Ok(text.replace("\r\n", "\n"))
}

fn split(text: &str, path: &str, name: &str) -> Result<(String, String, String)> {
    let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let missing = || format!("{path} lacks the lines {} and {close}", open.trim_end());
    let (before, rest) = text.split_once(&open).with_context(missing)?;
    let (inside, after) = rest.split_once(&close).with_context(missing)?;
    Ok((before.to_owned() + &open, inside.to_owned(), close + after))
}
