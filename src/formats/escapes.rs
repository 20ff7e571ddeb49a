//! Writes names so that they stay text, and come back unchanged through [`super::text::decode`].
//!
//! CSV has no escapes and XML has none for control characters. There we use the one that Excel
//! uses in its own files: `_x001B_`.

use std::borrow::Cow;

use super::text::needs_escape;

/// What makes a spreadsheet take a cell for a formula.
const FORMULA: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

fn code(c: char) -> String {
    format!("_x{:04X}_", u32::from(c))
}

/// The character that a text starts with the code of. The closing `_` is left to the caller.
fn coded(text: &str) -> Option<char> {
    let digits = text.strip_prefix("_x")?.get(..4)?;
    let is_hex = digits.bytes().all(|c| matches!(c, b'0'..=b'9' | b'A'..=b'F'));
    char::from_u32(u32::from_str_radix(digits, 16).ok().filter(|_| is_hex)?)
}

pub fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains("_x") {
        return text.into();
    }
    let mut out = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let escaped = coded(rest).filter(|_| rest[6..].starts_with('_'));
        out.push(escaped.unwrap_or(first));
        rest = &rest[if escaped.is_some() { 7 } else { first.len_utf8() }..];
    }
    out.into()
}

/// `replace` gets each character, and the text from it on.
fn rewrite(text: &str, replace: &dyn Fn(char, &str) -> Option<String>) -> String {
    let mut out = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        match replace(c, &text[at..]) {
            Some(replacement) => out += &replacement,
            None => out.push(c),
        }
    }
    out
}

/// For an attribute in double quotes, or between tags.
pub fn for_xml(text: &str) -> String {
    rewrite(text, &|c, rest| match c {
        '&' => Some("&amp;".into()),
        '<' => Some("&lt;".into()),
        '>' => Some("&gt;".into()),
        '"' => Some("&quot;".into()),
        '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => Some(code(c)),
        _ if coded(rest).is_some() => Some(code(c)),
        _ => needs_escape(c).then(|| format!("&#{};", u32::from(c))),
    })
}

/// For JSON that serde_json wrote on one line.
pub fn for_json(json: &str) -> String {
    rewrite(json, &|c, _| needs_escape(c).then(|| format!("\\u{:04x}", u32::from(c))))
}

/// A cell in quotes. Where it would be a formula, an apostrophe comes first.
pub fn for_table(name: &str) -> String {
    let inside = rewrite(name, &|c, rest| {
        let first = rest.len() == name.len();
        let after = &rest[c.len_utf8()..];
        let is_lost = match c {
            '"' => return Some("\"\"".into()),
            ' ' => first || after.is_empty(),
            '\'' => first && after.starts_with(FORMULA),
            // Where spreadsheets split at semicolons, one starts a cell even inside these quotes.
            ';' => after.trim_start_matches([' ', '"']).starts_with(FORMULA),
            _ => needs_escape(c) || coded(rest).is_some(),
        };
        is_lost.then(|| code(c))
    });
    format!("\"{}{inside}\"", if name.starts_with(FORMULA) { "'" } else { "" })
}

/// The name in a cell that [`for_table`] may have written.
pub fn from_table(cell: &str) -> Cow<'_, str> {
    unescape(cell.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA)).unwrap_or(cell))
}
