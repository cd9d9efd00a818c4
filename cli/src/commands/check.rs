//! `ledkey check`

use std::io::{self, Write};
use std::path::PathBuf;

use ledkey_spec::load;

use super::{Verdict, source};

#[derive(clap::Args)]
pub struct Arguments {
    /// Chip or board files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
}

/// The verdict is what counts, so output that cannot be written does not end the check.
pub fn run(arguments: &Arguments, out: &mut impl Write) -> Verdict {
    let mut all_valid = true;
    for file in &arguments.files {
        let _ = match load(source(file)) {
            Ok(_) => writeln!(out, "{} is valid", file.display()).and_then(|()| out.flush()),
            Err(report) => {
                let gap = if all_valid { "" } else { "\n" };
                all_valid = false;
                writeln!(io::stderr(), "{gap}{report}")
            }
        };
    }
    Verdict::passed_if(all_valid)
}
