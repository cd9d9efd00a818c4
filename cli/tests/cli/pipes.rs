use std::io;

use crate::decode::capture;
use crate::folder::Folder;

#[test]
fn closed_pipes_do_not_panic_or_hide_a_failure() {
    let frames = [&[0x8F_u8][..]; 1_000];
    let folder = Folder::new()
        .with("good.vcd", &capture(["CLK", "DIO", "STB"], 1_000, &frames))
        .with("bad.vcd", &capture(["CLK", "DIO", "STB"], 100, &frames))
        .with(
            "late.vcd",
            &capture(["CLK", "DIO", "STB"], 1_000, &[&frames[..], &[&[0x41]]].concat()),
        );
    let cases = [
        ("list", 0),
        ("show aip1668 --rust", 0),
        ("show absent", 2),
        ("check aip1668 absent.yaml", 1),
        ("demo", 0),
        ("demo --text 123456789", 1),
        ("decode good.vcd --chip aip1668", 0),
        ("decode bad.vcd --chip aip1668", 1),
        ("decode late.vcd --chip aip1668", 1),
    ];
    for (arguments, code) in cases {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(arguments);
        let status = command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert_eq!(status.code(), Some(code), "ledkey {arguments}");
    }
}
