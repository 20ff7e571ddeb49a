//! Bytes to text. Everything that editors and spreadsheets do to a file is undone here, so that
//! readers see only `\n`, plain spaces and composed letters.

use super::syntax::encoding::as_declared;
use super::unsupported;
use crate::model::{Error, Result, limits};

pub struct Decoded {
    pub text: String,
    /// Nothing in the file says that it is Windows-1252, but it was read so.
    pub guessed: bool,
}

pub fn check_size(bytes: &[u8]) -> Result<()> {
    if bytes.len() > limits::BYTES {
        let limit = limits::BYTES >> 20;
        return Err(Error::new(format!("The file is larger than {limit} MB, which is the limit.")));
    }
    Ok(())
}

pub fn decode(bytes: &[u8]) -> Result<Decoded> {
    check_size(bytes)?;
    if let Some(error) = unsupported::binary(bytes) {
        return Err(error);
    }
    let (raw, guessed) = match wide_encoding(bytes) {
        Some((width, big_endian)) => (from_wide(bytes, width, big_endian)?, false),
        None => from_narrow(&as_declared(bytes)?)?,
    };
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    let text = tidy(raw.trim_end_matches(['\0', '\u{1a}']));
    let is_stray = |c: char| c.is_control() && c != '\n' && c != '\t';
    if let Some(at) = text.find(is_stray) {
        if text.matches(is_stray).count() > 2 + text.len() / 100 {
            return Err(Error::new("This seems to be a binary file, not text. Choose a text file."));
        }
        let code = text[at..].chars().next().map_or(0, u32::from);
        let message = format!(
            "There is a control character (U+{code:04X}) here. Remove it, or save the file as UTF-8."
        );
        return Err(Error::new(message).at_line(1 + text[..at].matches('\n').count()));
    }
    if text.trim().is_empty() {
        return Err(Error::new("The file is empty. Choose another, or fetch it again."));
    }
    Ok(Decoded { text, guessed })
}

/// The bytes in a code unit and their order, if this is UTF-16 or UTF-32.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => return Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => return Some((4, true)),
        [0xff, 0xfe, ..] => return Some((2, false)),
        [0xfe, 0xff, ..] => return Some((2, true)),
        _ => {}
    }
    // Without a byte-order mark, UTF-16 shows in its digits and separators, whose high bytes are zero.
    let units = || bytes.chunks_exact(2).take(2_000).filter(|unit| unit != &[0, 0]);
    let is_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let [even, odd] =
        [0, 1].map(|side| units().filter(|unit| unit[side] == 0 && is_text(unit[1 - side])).count());
    let most = even.max(odd);
    let least = even.min(odd);
    (most > 1 && 5 * most > units().count() && most > 4 * least).then_some((2, even > odd))
}

fn from_wide(bytes: &[u8], width: usize, big_endian: bool) -> Result<String> {
    let push = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes
        .chunks_exact(width)
        .map(|unit| if big_endian { unit.iter().fold(0, push) } else { unit.iter().rev().fold(0, push) });
    let text: Option<String> = match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(|c| c.ok()).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    text.filter(|_| bytes.len().is_multiple_of(width)).ok_or_else(|| {
        let bits = 8 * width;
        Error::new(format!(
            "The file starts as UTF-{bits} but is damaged or cut short. Save it again as UTF-8."
        ))
    })
}

/// Line by line, since files get joined from pieces in different encodings.
fn from_narrow(bytes: &[u8]) -> Result<(String, bool)> {
    let mut text = String::with_capacity(bytes.len());
    let mut guessed = false;
    let binary = bytes.contains(&0);
    let lines = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).split_inclusive(|&byte| byte == b'\n');
    for (number, line) in (1..).zip(lines) {
        match std::str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            // A zero marks a binary file, which the caller names better.
            Err(_) if is_western(line) || binary => {
                guessed = true;
                text.extend(line.iter().map(|&byte| windows_1252(byte)));
            }
            Err(_) => {
                let message =
                    "This text is damaged, or is neither UTF-8 nor Windows-1252. Save the file as UTF-8.";
                return Err(Error::new(message).at_line(number));
            }
        }
    }
    Ok((text, guessed))
}

/// Whether a line can be Windows-1252. Other code pages have long runs of high bytes, and damaged UTF-8
/// still has some valid letters beyond ASCII.
fn is_western(line: &[u8]) -> bool {
    line.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
        && line.split(|&byte| byte.is_ascii() || byte == 0xa0).all(|run| run.len() < 4)
        && line.iter().all(|&byte| byte.is_ascii() || !windows_1252(byte).is_control())
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|at| FROM_0X80.chars().nth(at.into())).unwrap_or(byte.into())
}

/// One kind of line end, one kind of space, nothing invisible, and accents joined to their letters.
pub fn tidy(raw: &str) -> String {
    let mut text = String::with_capacity(raw.len());
    // Windows programs that write CRLF in text mode end their lines with CR CR LF.
    for c in raw.replace("\r\r\n", "\n").replace("\r\n", "\n").chars() {
        match c {
            '\n' | '\t' | ' '..='~' => text.push(c),
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => text.push('\n'),
            '\u{feff}' | '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' => {}
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {}
            // East Asian keyboards type these full-width forms of ASCII.
            '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '．' => {
                text.extend(char::from_u32(u32::from(c) - 0xfee0))
            }
            _ if c.is_whitespace() => text.push(' '),
            _ => match text.chars().next_back().and_then(|letter| compose(letter, c)) {
                Some(composed) => {
                    text.pop();
                    text.push(composed);
                }
                None => text.push(c),
            },
        }
    }
    text
}

/// Whether [`decode`] may change or refuse this character, so that a writer must escape it.
pub fn needs_escape(c: char) -> bool {
    let is_changed =
        || ACCENTS.iter().any(|entry| entry.0 == c) || !tidy(c.encode_utf8(&mut [0; 4])).starts_with(c);
    c.is_control() || !c.is_ascii() && is_changed()
}

fn compose(letter: char, accent: char) -> Option<char> {
    let (_, plain, composed) = ACCENTS.iter().find(|entry| entry.0 == accent)?;
    plain.chars().zip(composed.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1)
}

/// Each combining accent, the letters that take it, and what they become. macOS writes the two
/// apart. These are the letters of European languages; Unicode's whole table is too large for the page.
const ACCENTS: &[(char, &str, &str)] = &[
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    ('\u{301}', "AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
    ('\u{302}', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
    ('\u{303}', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
    ('\u{304}', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
    ('\u{306}', "AaEeGgIiOoUuИи", "ĂăĔĕĞğĬĭŎŏŬŭЙй"),
    ('\u{307}', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
    ('\u{308}', "AEIOUaeiouyYЕе", "ÄËÏÖÜäëïöüÿŸЁё"),
    ('\u{30a}', "AaUu", "ÅåŮů"),
    ('\u{30b}', "OoUu", "ŐőŰű"),
    ('\u{30c}', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
    ('\u{326}', "SsTt", "ȘșȚț"),
    ('\u{327}', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
    ('\u{328}', "AaEeIiUu", "ĄąĘęĮįŲų"),
];

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "Zürich Šid\n1 2\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let marked = format!("\u{feff}{CLEAN}");
        let mut files: Vec<Vec<u8>> = vec![
            b"Z\xfcrich\xa0\x8aid\r\n1 2\r\n\x1a".into(),
            "Zu\u{308}rich\u{a0}S\u{30c}id\r1\u{200b} ２\r".into(),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        ];
        for text in [CLEAN, &marked] {
            files.push(text.into());
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        for (i, file) in files.iter().enumerate() {
            let decoded = decode(file).unwrap();
            assert_eq!((&*decoded.text, decoded.guessed), (CLEAN, i == 0), "{file:?}");
        }
    }

    #[test]
    fn damage_and_excess_are_refused() {
        let message = |bytes: &[u8]| decode(bytes).err().unwrap().to_string();
        assert!(message(b"\xff\xfea\0b").contains("cut short"));
        assert!(message(b"a b\nc\x1b d\n").starts_with("Line 2: There is a control character (U+001B)"));
        for line in [&b"a b\n\xcc\xee\xf1\xea\xe2\xe0 b"[..], b"a b\nZ\xc3\xbcrich\xff b"] {
            assert!(message(line).starts_with("Line 2: This text is damaged"));
        }
        assert!(message(&vec![b'a'; limits::BYTES + 1]).contains("64 MB"));
    }
}
