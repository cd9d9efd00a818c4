//! Building for a Cortex-M0, with rustup's target or with Debian's packages.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::workspace::{run, target_dir, tool};

/// The Rust target of the Cortex-M0 and M0+.
pub const TARGET: &str = "thumbv6m-none-eabi";
const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src";

/// One of GNU's binutils for Arm, such as `size` or `nm`.
pub fn binutil(name: &str) -> Result<Command> {
    tool(format!("arm-none-eabi-{name}"), "binutils-arm-none-eabi")
}

/// Builds every program of the crate in `folder` for release, and gives the folder that has them.
///
/// Linker scripts are the crate's own business, in its `build.rs`.
pub fn build(folder: &Path) -> Result<PathBuf> {
    build_with(folder, &[])
}

/// As [`build`], with more `arguments` for cargo.
pub fn build_with(folder: &Path, arguments: &[String]) -> Result<PathBuf> {
    let out = target_dir("cross");
    let mut cargo = if has_target()? { Command::new(env!("CARGO")) } else { debian_cargo()? };
    cargo.args(["build", "--quiet", "--locked", "--release", "--target", TARGET]);
    cargo.args(arguments);
    run(cargo.arg("--target-dir").arg(&out).current_dir(folder))?;
    Ok(out.join(TARGET).join("release"))
}

fn has_target() -> Result<bool> {
    let libraries =
        run(Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]))?;
    Ok(Path::new(libraries.trim()).exists())
}

/// Debian ships no `core` for the target, but it ships the source, and cargo can build that.
fn debian_cargo() -> Result<Command> {
    let sysroot = run(tool("/usr/bin/rustc", DEBIAN_RUST)?.args(["--print", "sysroot"]))?;
    ensure!(
        Path::new(sysroot.trim()).join("lib/rustlib/src/rust/library").exists(),
        "run `rustup target add {TARGET}`, or on Debian: apt-get install {DEBIAN_RUST}"
    );
    binutil("ld")?;
    let mut cargo = tool("/usr/bin/cargo", DEBIAN_RUST)?;
    cargo.arg("-Zbuild-std=core").env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
    cargo.env("CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER", "arm-none-eabi-ld");
    // rustup points this at its own compiler's libraries.
    cargo.env_remove("LD_LIBRARY_PATH");
    Ok(cargo)
}
