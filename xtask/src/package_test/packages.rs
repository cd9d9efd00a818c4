//! The archives that `cargo package` makes, unpacked.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::repository::Repository;
use crate::workspace::{host_cargo, root, run, tool};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const METADATA: [&str; 6] =
    ["description", "license", "readme", "rust_version", "keywords", "categories"];
const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];
const PROGRAM: &str = "ledkey-cli";

pub struct Packages {
    unpacked: PathBuf,
    names: Vec<String>,
    /// The features of `ledkey`.
    pub features: Vec<String>,
}

impl Packages {
    /// Packages every published crate, and checks what each holds.
    pub fn build(repository: &Repository, unpacked: PathBuf) -> Result<Self> {
        let cargo = |subcommand| host_cargo(subcommand, &repository.folder);
        let metadata = run(cargo("metadata").args(["--no-deps", "--format-version", "1"]))?;
        let metadata: Value = serde_json::from_str(&metadata)?;
        let members = metadata["packages"].as_array().context("cargo lists no packages")?;
        let published: Vec<_> =
            members.iter().filter(|member| member["publish"].is_null()).collect();
        let names: Vec<_> = published.iter().filter_map(|member| member["name"].as_str()).collect();

        // Each package is built later, once. A fresh folder keeps an earlier run's archives out.
        let mut package = cargo("package");
        package.args(["--locked", "--no-verify", "--target-dir"]).arg(&unpacked);
        run(package.args(names.iter().flat_map(|name| ["--package", name])))?;

        let driver = members.iter().find(|member| member["name"] == "ledkey");
        let features = driver.and_then(|driver| driver["features"].as_object());
        let features = features.context("cargo lists no features of ledkey")?.keys();
        let packages = Self {
            unpacked,
            names: names.iter().map(|&name| name.to_owned()).collect(),
            features: features.filter(|&feature| feature != "default").cloned().collect(),
        };
        for (name, member) in names.iter().zip(published) {
            let archive = format!("package/{name}-{VERSION}.crate");
            run(tool("tar", "tar")?.args(["-xzmf", &archive]).current_dir(&packages.unpacked))?;
            packages
                .check_contents(name, member)
                .with_context(|| format!("{name} is not fit to publish"))?;
        }
        Ok(packages)
    }

    pub fn folder(&self, name: &str) -> PathBuf {
        self.unpacked.join(format!("{name}-{VERSION}"))
    }

    /// The end of a manifest that makes the libraries stand in for the registry's.
    pub fn patch(&self) -> String {
        let libraries = self.names.iter().filter(|&name| name != PROGRAM);
        let line = |name: &String| format!("{name}.path = {:?}\n", self.folder(name));
        format!("\n[patch.crates-io]\n{}", libraries.map(line).collect::<String>())
    }

    /// Builds the one package that the user's crate does not.
    pub fn check_program(&self) -> Result<()> {
        let folder = self.folder(PROGRAM);
        let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
        let ending = "\n[profile.dev]\ndebug = false\n\n[workspace]\n";
        fs::write(folder.join("Cargo.toml"), manifest + &self.patch() + ending)?;
        run(&mut host_cargo("check", &folder)).map(drop)
    }

    fn check_contents(&self, name: &str, metadata: &Value) -> Result<()> {
        for key in METADATA {
            let is_empty = metadata[key].as_array().is_some_and(Vec::is_empty);
            ensure!(!metadata[key].is_null() && !is_empty, "its manifest has no {key}");
        }
        let read = |file| {
            fs::read(self.folder(name).join(file)).with_context(|| format!("it has no {file}"))
        };
        ensure!(!read("README.md")?.is_empty(), "its README.md is empty");
        for licence in LICENCES {
            ensure!(
                read(licence)? == fs::read(root().join(licence))?,
                "its {licence} differs from the root's"
            );
        }
        Ok(())
    }
}
