use insta::assert_snapshot;
use ledkey_spec::{Source, load};

use crate::folder::Folder;

const CLONE: &str = "format: 1\nname: Clone\nsource: none at hand\nextends: aip1668\n";
const BOARD: &str =
    "format: 1\nname: Panel\nchip: ../clone.yaml\nmode: 7x10\ndigits: GRID1..GRID4\n";

#[test]
fn valid_chips_and_boards_pass() {
    let folder = Folder::new().with("clone.yaml", CLONE).with("boards/panel.yml", BOARD);
    let output = folder.output("check clone.yaml boards/panel.yml");
    assert_eq!(output, "clone.yaml is valid\nboards/panel.yml is valid\n");
}

#[test]
fn every_problem_of_every_file_is_reported() {
    let folder = Folder::new()
        .with("slow.yaml", &format!("{CLONE}timing: {{ hold: 200, setpu: 1 us }}\n"))
        .with("clone.yaml", CLONE)
        .with("boards/panel.yaml", &BOARD.replace("GRID4", "GRID8"));
    let run = folder.run("check slow.yaml clone.yaml boards/panel.yaml absent.yaml");
    assert_eq!((run.code, run.stdout.as_str()), (1, "clone.yaml is valid\n"));
    assert_snapshot!(run.stderr);
}

#[test]
fn the_messages_are_those_that_the_macro_gets() {
    let text = format!("{CLONE}timing: {{ hold: 200 }}\n");
    let report = load(Source::Embedded(&[("slow.yaml", text.as_bytes())])).unwrap_err();
    let [message] = report.messages().try_into().unwrap();
    let run = Folder::new().with("slow.yaml", &text).run("check slow.yaml");
    assert_eq!(run.stderr, format!("error: {message}\n"));
}

#[test]
fn an_absolute_path_is_read_from_any_folder() {
    let elsewhere = tempfile::tempdir().unwrap();
    let path = elsewhere.path().join("clone.yaml");
    std::fs::write(&path, CLONE).unwrap();
    assert!(Folder::new().command("check").arg(path).output().unwrap().status.success());
}

#[test]
fn checking_nothing_is_a_mistake() {
    assert_eq!(Folder::new().run("check").code, 2);
}
