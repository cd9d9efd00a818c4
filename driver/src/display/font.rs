//! The 7-segment and 14-segment fonts. The drawings become tables at compile time.

use super::Glyph;

/// Each character on 7 and on 14 segments, by the letters in [`Glyph`]'s picture, with `1` and `2`
/// for the halves of g. The dot and the colon are not part of a digit.
const DRAWINGS: [(char, &str, &str); 96] = [
    (' ', "", ""),
    ('!', "b", "jm"),
    ('"', "bf", "fj"),
    ('#', "bcdefg", "bcdgjm"),
    ('$', "acdf", "acdfgjm"),
    ('%', "beg", "cfkl"),
    ('&', "abdefg", "ade1hkn"),
    ('\'', "f", "j"),
    ('(', "adef", "kn"),
    (')', "abcd", "hl"),
    ('*', "afg", "ghjklmn"),
    ('+', "efg", "gjm"),
    (',', "c", "l"),
    ('-', "g", "g"),
    ('.', "", ""),
    ('/', "beg", "kl"),
    ('0', "abcdef", "abcdefkl"),
    ('1', "bc", "bc"),
    ('2', "abdeg", "abdeg"),
    ('3', "abcdg", "abcd2"),
    ('4', "bcfg", "bcfg"),
    ('5', "acdfg", "acdfg"),
    ('6', "acdefg", "acdefg"),
    ('7', "abc", "abc"),
    ('8', "abcdefg", "abcdefg"),
    ('9', "abcdfg", "abcdfg"),
    (':', "", ""),
    (';', "acd", "jl"),
    ('<', "deg", "kn"),
    ('=', "dg", "dg"),
    ('>', "cdg", "hl"),
    ('?', "abeg", "ab2m"),
    ('@', "abcdeg", "abdef2j"),
    ('A', "abcefg", "abcefg"),
    ('B', "cdefg", "abcd2jm"),
    ('C', "adef", "adef"),
    ('D', "bcdeg", "abcdjm"),
    ('E', "adefg", "adef1"),
    ('F', "aefg", "aef1"),
    ('G', "acdef", "acdef2"),
    ('H', "bcefg", "bcefg"),
    ('I', "ef", "adjm"),
    ('J', "bcde", "bcde"),
    ('K', "acefg", "ef1kn"),
    ('L', "def", "def"),
    ('M', "aceg", "bcefhk"),
    ('N', "abcef", "bcefhn"),
    ('O', "abcdef", "abcdef"),
    ('P', "abefg", "abefg"),
    ('Q', "abcfg", "abcdefn"),
    ('R', "abef", "abefgn"),
    ('S', "acdfg", "acd2h"),
    ('T', "defg", "ajm"),
    ('U', "bcdef", "bcdef"),
    ('V', "bdf", "efkl"),
    ('W', "bdfg", "bcefln"),
    ('X', "bcefg", "hkln"),
    ('Y', "bcdfg", "hkm"),
    ('Z', "abde", "adkl"),
    ('[', "adef", "adef"),
    ('\\', "cfg", "hn"),
    (']', "abcd", "abcd"),
    ('^', "abf", "ln"),
    ('_', "d", "d"),
    ('`', "b", "h"),
    ('a', "abcdeg", "de1m"),
    ('b', "cdefg", "cdefg"),
    ('c', "deg", "deg"),
    ('d', "bcdeg", "bcdeg"),
    ('e', "abdefg", "de1l"),
    ('f', "aefg", "gkm"),
    ('g', "abcdfg", "abcd2h"),
    ('h', "cefg", "cefg"),
    ('i', "e", "m"),
    ('j', "cd", "bcd"),
    ('k', "acefg", "jkmn"),
    ('l', "ef", "jm"),
    ('m', "ace", "cegm"),
    ('n', "ceg", "ceg"),
    ('o', "cdeg", "cdeg"),
    ('p', "abefg", "aef1k"),
    ('q', "abcfg", "abcfg"),
    ('r', "eg", "e1"),
    ('s', "acdfg", "d2n"),
    ('t', "defg", "defg"),
    ('u', "cde", "cde"),
    ('v', "cde", "el"),
    ('w', "bdf", "celn"),
    ('x', "bcefg", "gln"),
    ('y', "bcdfg", "bcd2j"),
    ('z', "abdeg", "d1l"),
    ('{', "bcg", "ad1hl"),
    ('|', "ef", "jm"),
    ('}', "efg", "ad2kn"),
    ('~', "a", "a"),
    ('°', "abfg", "abfg"),
];

/// The degree sign takes the place of DEL, just after printable ASCII.
pub(super) const DEGREE: usize = DRAWINGS.len() - 1;

const SEVEN: [u8; DRAWINGS.len()] = TABLES.0;
const FOURTEEN: [Glyph; DRAWINGS.len()] = TABLES.1;
const TABLES: ([u8; DRAWINGS.len()], [Glyph; DRAWINGS.len()]) = {
    let mut tables = ([0; DRAWINGS.len()], [Glyph::BLANK; DRAWINGS.len()]);
    let mut row = 0;
    while row < DRAWINGS.len() {
        let (character, seven, fourteen) = DRAWINGS[row];
        assert!(index(character) == row && draw(seven).fits_seven());
        (tables.0[row], tables.1[row]) = (draw(seven).to_byte(), draw(fourteen));
        row += 1;
    }
    tables
};

/// The figures alone, so that a firmware that shows only numbers links no letters.
const FIGURES: ([u8; 16], [Glyph; 16]) = {
    let mut figures = ([0; 16], [Glyph::BLANK; 16]);
    let mut value = 0;
    while value < 16 {
        figures.0[value] = SEVEN[index(b"0123456789AbCdEF"[value] as char)];
        figures.1[value] = FOURTEEN[index(b"0123456789ABCDEF"[value] as char)];
        value += 1;
    }
    figures
};

/// A character's place in the fonts, or a place outside them.
#[inline(always)]
pub(super) const fn index(character: char) -> usize {
    match character {
        '°' => DEGREE,
        ' '..='~' => character as usize - ' ' as usize,
        _ => usize::MAX,
    }
}

#[inline(always)]
pub(super) fn seven(index: usize) -> Option<u8> {
    SEVEN.get(index).copied()
}

#[inline(always)]
pub(super) fn fourteen(index: usize) -> Option<Glyph> {
    FOURTEEN.get(index).copied()
}

/// The figure for the low four bits of `value`.
#[inline(always)]
pub(super) fn figure(value: u32, fourteen: bool) -> Glyph {
    const SEVEN_FIGURES: &[u8; 16] = &FIGURES.0;
    const FOURTEEN_FIGURES: &[Glyph; 16] = &FIGURES.1;
    let value = value as usize % 16;
    if fourteen { FOURTEEN_FIGURES[value] } else { Glyph(SEVEN_FIGURES[value].into()) }
}

const fn draw(letters: &str) -> Glyph {
    let (mut letters, mut glyph) = (letters.as_bytes(), Glyph::BLANK);
    while let [letter, rest @ ..] = letters {
        glyph = glyph.union(match letter {
            b'a'..=b'f' => Glyph(Glyph::A.0 << (*letter - b'a')),
            b'g' => Glyph::G,
            b'1' => Glyph::G1,
            b'2' => Glyph::G2,
            b'h' => Glyph::H,
            b'j'..=b'n' => Glyph(Glyph::J.0 << (*letter - b'j')),
            _ => panic!("a digit has no such segment"),
        });
        letters = rest;
    }
    glyph
}
