//! Runs docs/adding-a-chip.md: its Rust as doctests, and its YAML through the loader.

#[cfg(doctest)]
#[doc = include_str!("../../docs/adding-a-chip.md")]
struct Page;

#[cfg(test)]
mod tests {
    use ledkey_spec::{Source, load_chip};

    const PAGE: &str = include_str!("../../docs/adding-a-chip.md");
    const CLONE: &str = include_str!("../chips/my1668.yaml");
    const FROM_SCRATCH: &str = include_str!("../chips/zx508.yaml");

    fn blocks(language: &str) -> Vec<String> {
        let page = PAGE.replace("\r\n", "\n");
        let fenced = page.split("```").skip(1).step_by(2);
        let bodies = fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'));
        bodies.map(str::to_owned).collect()
    }

    fn report_after(right: &str, wrong: &str) -> String {
        let file = FROM_SCRATCH.replace(right, wrong);
        let loaded = load_chip(Source::Embedded(&[("chips/zx508.yaml", file.as_bytes())]));
        format!("{}\n", loaded.expect_err(wrong))
    }

    #[test]
    fn the_page_shows_the_files_that_its_rust_uses() {
        assert_eq!(blocks("yaml"), [CLONE, FROM_SCRATCH].map(|file| file.replace("\r\n", "\n")));
    }

    #[test]
    fn the_page_shows_the_real_message() {
        assert_eq!(blocks("text"), [report_after("setup:", "setpu:")]);
    }

    #[test]
    fn the_check_finds_the_usual_mistakes() {
        let mistakes = [
            ("setup: 50 ns", "setup: 50", "unit"),
            ("oxxx xxbb", "oxx xxbb", "has 15"),
            ("base: 1", "base: 0x41", "address"),
            ("  rate: { steady", "  # { steady", "`rate`"),
            ("ram, control]", "ram]", "`control`"),
        ];
        for (right, wrong, cause) in mistakes {
            let report = report_after(right, wrong);
            assert!(report.lines().next().unwrap().contains(cause), "{report}");
        }
    }
}
