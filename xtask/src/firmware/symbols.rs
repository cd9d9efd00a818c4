//! Searches the programs of `xtask/no-panic` for panic and formatting code.

use anyhow::{Result, ensure};

use crate::cross;
use crate::workspace::{root, run};

const PROGRAMS: [&str; 2] = ["strobe", "two_wire"];
/// A part of a symbol's name that no program may have, and the control that must have it.
const FORBIDDEN: [(&str, &str); 2] = [("rust_begin_unwind", "panics"), ("core::fmt", "formats")];
const OPT_LEVELS: [&str; 3] = ["'s'", "'z'", "3"];

pub fn check() -> Result<()> {
    for level in OPT_LEVELS {
        // Setting the whole profile would build `core` again for each level.
        let settings = ["ledkey", "no-panic"]
            .map(|name| format!("--config=profile.release.package.{name}.opt-level={level}"));
        let folder = cross::build_with(&root().join("xtask/no-panic"), &settings)?;
        let symbols =
            |program| run(cross::binutil("nm")?.arg("--demangle").arg(folder.join(program)));

        for (part, control) in FORBIDDEN {
            let found = symbols(control)?.contains(part);
            ensure!(found, "the search is blind: {control} has no {part} at opt-level {level}");
        }
        for program in PROGRAMS {
            let symbols = symbols(program)?;
            let is_forbidden =
                |symbol: &&str| FORBIDDEN.iter().any(|(part, _)| symbol.contains(part));
            let found: Vec<_> = symbols.lines().filter(is_forbidden).collect();
            ensure!(
                found.is_empty(),
                "{program} links panic or formatting code at opt-level {level}:\n{}\n\
                 find the callers with: arm-none-eabi-objdump -dC {}",
                found.join("\n"),
                folder.join(program).display()
            );
        }
        println!("ok: no panic and no core::fmt code at opt-level {level}");
    }
    Ok(())
}
