//! A git repository of the working tree, so that changes count before they are committed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::workspace::{root, run, tool};

pub struct Repository {
    pub folder: PathBuf,
}

impl Repository {
    pub fn of_working_tree(folder: PathBuf) -> Result<Self> {
        copy_sources(root(), &folder)?;
        run(git(&folder)?.args(["init", "--quiet"]))?;
        run(git(&folder)?.args(["add", "--all"]))?;
        let identity = ["-c", "user.name=xtask", "-c", "user.email=", "-c", "commit.gpgsign=false"];
        run(git(&folder)?.args(identity).args(["commit", "--quiet", "--message", "Copy"]))?;
        Ok(Self { folder })
    }

    pub fn url(&self) -> String {
        format!("file://{}", self.folder.display())
    }
}

/// Copies the files that git does not ignore from a folder of the checkout.
pub fn copy_sources(from: &Path, to: &Path) -> Result<()> {
    let listing =
        run(git(from)?.args(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]))?;
    for file in listing.split_terminator('\0') {
        let (from, to) = (from.join(file), to.join(file));
        ensure!(
            !from.is_symlink(),
            "{} must be a real file: links break on Windows",
            from.display()
        );
        if let Some(folder) = to.parent().filter(|_| from.is_file()) {
            fs::create_dir_all(folder)?;
            // `fs::copy` may keep the file's time, and cargo would then trust an earlier run's build.
            fs::write(&to, fs::read(&from)?)?;
        }
    }
    Ok(())
}

fn git(folder: &Path) -> Result<Command> {
    let mut git = tool("git", "git")?;
    git.current_dir(folder);
    Ok(git)
}
