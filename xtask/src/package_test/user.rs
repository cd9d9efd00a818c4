//! A copy of the crate in `xtask/outside`.

use std::fs;
use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::repository::copy_sources;
use crate::workspace::{host_cargo, root};

const PATHS: [&str; 2] = [r#"path = "../../driver""#, r#"path = "../../sim""#];

pub struct User {
    pub folder: PathBuf,
}

impl User {
    /// Copies the crate to `folder`, with `source` in place of its paths and `patch` at the end of
    /// its manifest.
    pub fn new(folder: PathBuf, source: &str, patch: &str) -> Result<Self> {
        copy_sources(&root().join("xtask/outside"), &folder)?;
        let mut manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
        for path in PATHS {
            ensure!(manifest.contains(path), "xtask/outside/Cargo.toml lacks {path}");
            manifest = manifest.replace(path, source);
        }
        fs::write(folder.join("Cargo.toml"), manifest + patch)?;
        // Other people's crates stay at the workspace's versions.
        fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { folder })
    }

    /// Runs cargo and gives its standard output. Any warning is an error.
    pub fn cargo(&self, subcommand: &str, arguments: &[&str]) -> Result<String> {
        let output = host_cargo(subcommand, &self.folder).args(arguments).output()?;
        let messages = String::from_utf8_lossy(&output.stderr);
        ensure!(
            output.status.success() && messages.is_empty(),
            "`cargo {subcommand} {}` in a user's crate is not clean:\n{messages}",
            arguments.join(" ")
        );
        Ok(String::from_utf8(output.stdout)?)
    }

    pub fn expect_output(&self, features: &[&str], expected: &str) -> Result<()> {
        let output = self.cargo("run", &[&["--bin", "simulate"], features].concat())?;
        ensure!(output == expected, "the user's crate printed\n{output}and not\n{expected}");
        Ok(())
    }
}
