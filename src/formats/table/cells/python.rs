//! Values as Python prints them.

use crate::formats::numbers::is_number;
use crate::formats::table::grid::MOST_COLUMNS;

/// `np.float64(2.5)` as `2.5`, and `np.str_('a')` as `a`. Any other text stays.
pub fn plain_value(text: &str) -> &str {
    let call = text.strip_prefix("np.").or(text.strip_prefix("numpy."));
    let argument = call.and_then(|call| call.strip_suffix(')')?.split_once('('));
    argument.map_or(text, |(_, argument)| unquoted(argument))
}

/// A literal without its padding, its quotes or numpy's wrapping.
pub fn literal(text: &str) -> &str {
    unquoted(plain_value(text.trim()))
}

fn unquoted(text: &str) -> &str {
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or(inside('"')).unwrap_or(text).trim()
}

/// What is between the brackets that a text starts and ends with, if those belong together.
pub fn inside_brackets(text: &str) -> Option<&str> {
    let inside = text.strip_prefix(['(', '[', '{'])?.strip_suffix([')', ']', '}'])?;
    let mut depth = 0usize;
    for c in inside.chars() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    Some(inside)
}

/// Splits at each of `separators` that is outside quotes and brackets. Empty pieces are left out, and
/// there are never many more than a row may have.
pub fn split_outside<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut depth = 0usize;
    let mut quote = None;
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        match c {
            _ if quote.is_some() => quote = quote.filter(|&open| open != c || previous == '\\'),
            // The apostrophe in O'Hare opens nothing.
            '\'' | '"' if !previous.is_alphanumeric() => quote = Some(c),
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if depth == 0 && separators.contains(&c) && pieces.len() <= MOST_COLUMNS => {
                pieces.extend(Some(text[start..at].trim()).filter(|piece| !piece.is_empty()));
                start = at + c.len_utf8();
            }
            _ => {}
        }
        previous = c;
    }
    pieces.extend(Some(text[start..].trim()).filter(|piece| !piece.is_empty()));
    pieces
}

/// The names and values in `{'weight': 2, 'price': 3}` or `weight=2`. `None` for any other cell.
pub fn fields(cell: &str) -> Option<Vec<(&str, &str)>> {
    let Some(dictionary) = cell.strip_prefix('{') else {
        let (name, value) = cell.split_once('=')?;
        return name.starts_with(char::is_alphabetic).then(|| vec![(name.trim(), literal(value))]);
    };
    let field = |entry| match split_outside(entry, &[':'])[..] {
        [name, value] => Some((literal(name), literal(value))),
        _ => None,
    };
    split_outside(dictionary.strip_suffix('}')?, &[',']).into_iter().map(field).collect()
}

/// The whole number that pandas writes as `1.0`, and numpy as `1.000e+00`.
pub fn whole_float(cell: &str) -> Option<u64> {
    let (_, decimals) = cell.split_once('.')?;
    // `1.000` may be a thousand.
    let is_float = decimals != "000" && is_number(cell);
    let value: f64 = cell.parse().ok().filter(|_| is_float)?;
    (value.fract() == 0.0 && (0.0..1e15).contains(&value)).then_some(value as u64)
}
