//! What the crate in `xtask/outside` and the installed program must print.

/// What `simulate` prints at first.
pub const SIMULATED: &str = "\
built-in chip: [06, DB, 4F, 66, 00, 00]
own chip: [8B]
own board: [06, 00, 7F, 00, 3F, 00, 01, 00]
own board's chip: [8B]
own board on a built-in chip: [00, 00, DB, 6D]
";

/// A change to a file, and the change that it makes to what `simulate` prints.
pub struct Edit {
    pub file: &'static str,
    pub text: (&'static str, &'static str),
    pub output: (&'static str, &'static str),
}

pub const EDITS: [Edit; 2] = [
    Edit { file: "chips/my_clone.yaml", text: ("[0..3]", "[0..5]"), output: ("[8B]", "[8D]") },
    Edit {
        file: "boards/oven.yaml",
        text: ("GRID1..GRID3", "GRID3..GRID1"),
        output: ("[06, 00, 7F, 00, 3F,", "[3F, 00, 7F, 00, 06,"),
    },
];

/// A chip file for the catalogue, and a program that compiles once it is there.
pub const NEW_CHIP_FILE: &str = "newcomer.yaml";
pub const NEW_CHIP: &str = "format: 1\nname: Newcomer\nextends: aip1668\nsource: A test\n";
pub const NEW_CHIP_USER: &str =
    "//! A test.\nfn main() { let _ = leds::chips::newcomer::Grid7Seg10; }\n";

/// Arguments of `ledkey` in the user's crate, and a part of what it must print.
pub const COMMANDS: [(&str, &str); 4] = [
    ("list", "aip1668"),
    ("check chips/my_clone.yaml boards/oven.yaml", "oven.yaml"),
    ("show chips/my_clone.yaml", "MyClone"),
    ("demo --chip aip1668 --text 12.34 --press KS3/K2", "KS3/K2"),
];
