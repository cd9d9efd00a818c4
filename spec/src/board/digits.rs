//! A board's `digits`.

use super::wiring::Wiring;
use crate::chip::Line;
use crate::diagnostics::{Checked, all, count};
use crate::limits;
use crate::model::{Digit, Led};
use crate::sections::{self, Section};
use crate::syntax::{Node, Word};
use crate::value::Record;

const SEGMENT: &str = "a digit's segment";
pub const DOT: &str = "a digit's dot";

pub fn read(node: &Node, wiring: &mut Wiring) -> Checked<Vec<Digit>> {
    let mut segment_count = None;
    let groups = node.each(|item| {
        let digits = form(item, wiring)?;
        let (here, first) = (digits[0].segments.len(), *segment_count.get_or_insert(digits[0].segments.len()));
        item.span.require(here == first, || {
            format!("all digits have the same number of segments, but these have {here} and the first has {first}")
        })?;
        Ok(digits)
    })?;
    let digits = groups.concat();
    node.span.require(digits.len() <= limits::DIGITS, || {
        format!("a board has at most {} digits, not {}", limits::DIGITS, digits.len())
    })?;
    Ok(digits)
}

/// The digits of one item: at least one.
fn form(item: &Node, wiring: &mut Wiring) -> Checked<Vec<Digit>> {
    let stated =
        |section: &Section| section.keys.iter().filter(|key| item.entry(key).is_some()).count();
    let (seven, fourteen) =
        (stated(&sections::SEVEN_SEGMENTS), stated(&sections::FOURTEEN_SEGMENTS));
    if !item.is_map() {
        group(item, None, None, wiring)
    } else if stated(&sections::DIGIT_GROUP) >= seven.max(fourteen) {
        let record = Record::read(item, &sections::DIGIT_GROUP)?;
        group(record.need("commons")?, record.get("segments")?, record.stated("dot")?, wiring)
    } else {
        let section =
            if fourteen > seven { &sections::FOURTEEN_SEGMENTS } else { &sections::SEVEN_SEGMENTS };
        Ok(vec![led_by_led(item, section, wiring)?])
    }
}

fn led_by_led(item: &Node, section: &'static Section, wiring: &mut Wiring) -> Checked<Digit> {
    let record = Record::read(item, section)?;
    let mut led = |node: &Node, purpose| {
        wiring.claim_pair(&node.word("a pair such as `GRID1/SEG1`")?, purpose)
    };
    let keys = section.keys.iter().filter(|key| **key != "dot");
    let segments = all(keys.map(|key| led(record.need(key)?, SEGMENT)));
    let dot = record.optional("dot", |node| led(node, DOT));
    Ok(Digit { segments: segments?, dot: dot? })
}

fn group(
    commons: &Node,
    segments: Option<&Node>,
    dot: Option<&Node>,
    wiring: &mut Wiring,
) -> Checked<Vec<Digit>> {
    let commons = wiring.lines(commons);
    let lines = match segments {
        Some(node) => stated_segments(node, wiring),
        None => standard_segments(commons.as_deref().unwrap_or_default(), wiring),
    };
    let (commons, (lines, standard_dot)) = (commons?, lines?);
    let dots = match dot {
        Some(node) => dots(node, commons.len(), wiring)?,
        None => commons
            .iter()
            .map(|(_, word)| standard_dot.map(|line| Dot::Line(line, word.clone())))
            .collect(),
    };
    all(commons.iter().zip(dots).map(|((common, word), dot)| {
        let segments =
            lines.iter().map(|line| wiring.claim_crossing(*common, *line, word, SEGMENT));
        let segments = segments.collect::<Checked<_>>()?;
        let dot = dot.map(|dot| match dot {
            Dot::Line(line, word) => wiring.claim_crossing(*common, line, &word, DOT),
            Dot::Led(led, word) => wiring.claim(led, &word, DOT),
        });
        Ok(Digit { segments, dot: dot.transpose()? })
    }))
}

/// The lines of the segments, and of the dot that they imply.
type SegmentLines = (Vec<Line>, Option<Line>);

fn stated_segments(node: &Node, wiring: &Wiring) -> Checked<SegmentLines> {
    let lines: Vec<_> = wiring.lines(node)?.into_iter().map(|(line, _)| line).collect();
    if !matches!(lines.len(), 7 | 14) {
        let message = format!("a digit has 7 or 14 segments, not {}", lines.len());
        let has_dot = matches!(lines.len(), 8 | 15);
        return Err(node.span.refuse_suggesting(message, || {
            has_dot.then(|| "give the dot's line as `dot`".into())
        }));
    }
    Ok((lines, None))
}

fn standard_segments(commons: &[(Line, Word)], wiring: &Wiring) -> Checked<SegmentLines> {
    if let Some((_, word)) = commons.iter().find(|(line, _)| matches!(line, Line::Segment(_))) {
        return Err(word.span.refuse_with(
            format!("standard wiring has one digit a grid, but `{word}` is a segment"),
            "name the other lines too: `{ commons: ..., segments: ... }`",
        ));
    }
    let mode = wiring.mode?;
    if let (Some((_, word)), true) = (commons.first(), mode.segments.len() < 7) {
        let message = format!(
            "standard wiring needs 7 segment lines, but mode {} has {}",
            mode.name(),
            mode.segments.len()
        );
        return Err(word.span.refuse(message));
    }
    let mut lines = mode.segments.iter().copied().map(Line::Segment);
    Ok((lines.by_ref().take(7).collect(), lines.next()))
}

#[derive(Clone)]
enum Dot {
    /// Where this line crosses the digit's common line.
    Line(Line, Word),
    Led(Led, Word),
}

fn dots(node: &Node, digits: usize, wiring: &Wiring) -> Checked<Vec<Option<Dot>>> {
    let dots = all(node.words("a line, a pair or `none`")?.into_iter().map(|word| {
        Ok(match word.pair() {
            _ if word.is("none") => None,
            Some(_) => Some(Dot::Led(wiring.led(&word)?, word)),
            None => Some(Dot::Line(wiring.line(&word)?, word)),
        })
    }))?;
    match dots.as_slice() {
        [for_all @ (None | Some(Dot::Line(..)))] => Ok(vec![for_all.clone(); digits]),
        _ if dots.len() == digits => Ok(dots),
        _ => Err(node.span.refuse_with(
            format!("`dot` has {} for {}", count(dots.len(), "item"), count(digits, "digit")),
            "give one line for all, or a dot or `none` for each",
        )),
    }
}
