//! Lines that no single mark divides: columns that are lined up, `a,b 5`, and the lists of `a: b, c`.

use std::collections::HashSet;

use super::delimited::ARROWS;
use super::python::{inside_brackets, literal, split_outside};
use crate::formats::numbers::{is_number, is_quantity, is_unit};
use crate::formats::source::Source;
use crate::formats::table::grid::MOST_COLUMNS;

/// Splits at two spaces or more, so that a name may have one.
pub fn between_gaps(line: &str) -> Vec<&str> {
    let pieces = line.split("  ").flat_map(|piece| piece.split('\t')).map(literal);
    pieces.filter(|piece| !piece.is_empty()).take(MOST_COLUMNS + 1).collect()
}

/// Splits at every mark, and at blanks before numbers. So `New York,Boston 5` has three cells.
pub fn mixed(line: &str) -> Vec<&str> {
    let pieces = line.split(": ").flat_map(|piece| piece.split(['\t', ',', ';', '|', '=']));
    let pieces = pieces.map(literal).filter(|piece| !piece.is_empty());
    let pieces: Vec<&str> = pieces.take(MOST_COLUMNS + 1).collect();
    let Some((&first, others)) = pieces.split_first() else { return pieces };
    let has_one_name = others.first().is_none_or(|second| is_quantity(second));
    let mut cells = if has_one_name { before_numbers(first) } else { vec![first] };
    if has_one_name && !cells[0].split(' ').any(|word| ARROWS.contains(&word)) {
        cells.splice(..1, cells[0].split_whitespace().take(MOST_COLUMNS + 1));
    }
    cells.extend(others.iter().flat_map(|piece| before_numbers(piece)).take(MOST_COLUMNS + 1));
    cells
}

/// `Port Selwyn 5 2 ms` as `Port Selwyn`, `5` and `2 ms`.
fn before_numbers(piece: &str) -> Vec<&str> {
    let mut cells = Vec::new();
    let mut rest = piece;
    // In `Router 1 - Router 2` the last number is part of a name.
    let names_end = ARROWS.iter().filter(|_| piece.contains(' ')).find_map(|arrow| {
        let (before, after) = piece.split_once(arrow).filter(|(before, _)| before.ends_with(' '))?;
        let (stem, number) = before.trim_end().rsplit_once(' ')?;
        let tail = after.trim_start().strip_prefix(stem).filter(|_| is_number(number))?.trim_start();
        Some(piece.len() - tail.len() + tail.find(' ').unwrap_or(tail.len()))
    });
    while cells.len() < MOST_COLUMNS
        && rest.len() > names_end.unwrap_or(0)
        && let Some((mut before, last)) = rest.rsplit_once(' ')
    {
        if is_unit(last) {
            before = before.rsplit_once(' ').map_or("", |(before, _)| before);
        }
        let number = rest[before.len()..].trim();
        let ends_with_arrow = before.rsplit(' ').next().is_some_and(|word| ARROWS.contains(&word));
        if before.is_empty() || ends_with_arrow || !is_quantity(number) {
            break;
        }
        cells.push(number);
        rest = before.trim_end();
    }
    cells.push(rest);
    cells.reverse();
    cells
}

/// A line's first name and the list after it.
fn head_and_list(line: &str) -> Option<(&str, &str)> {
    let (head, list) = match (line.split_once("->"), line.split_once(':')) {
        (Some(arrow), colon) if colon.is_none_or(|colon| colon.0.len() > arrow.0.len()) => arrow,
        (_, colon) => colon?,
    };
    Some((literal(head.trim_start_matches('{')), list))
}

/// Whether a line only opens or closes a Python dictionary.
fn is_frame(line: &str) -> bool {
    !line.contains(char::is_alphanumeric) || line.ends_with('{') && line.contains('=')
}

/// The first name, then each entry of the list. Blanks are left to the reader, which knows the names.
pub fn list(line: &str) -> Vec<&str> {
    if is_frame(line) {
        return Vec::new();
    }
    let Some((head, list)) = head_and_list(line) else { return vec![line] };
    let list = list.trim().trim_end_matches([',', ';']);
    // `(b, 5)` is one entry with its price.
    let list = inside_brackets(list).filter(|_| !list.starts_with('(')).unwrap_or(list);
    let entries = split_outside(list, &[',', ';', '\t', '>']);
    [head]
        .into_iter()
        .chain(entries.into_iter().map(|entry| literal(entry.trim_end_matches([' ', '-']))))
        .collect()
}

/// Whether most lines are a name and then a list of its neighbours.
pub fn has_lists(source: &Source) -> bool {
    let lines: Vec<&str> = source.sample().filter(|line| !is_frame(line)).collect();
    let split: Vec<_> = lines.iter().filter_map(|line| Some((*line, head_and_list(line)?))).collect();
    let heads: HashSet<&str> = split.iter().map(|(_, (head, _))| *head).collect();
    let leads_to_head = |line: &str| list(line).get(1).is_some_and(|entry| heads.contains(entry));
    let is_list = |&&(line, (head, list)): &&(&str, (&str, &str))| {
        // `a-b: 5` and `a b: 5` are links with a price.
        let is_pair = head.contains([',', ';', '\t']) || head.contains([' ', '-', '–']) && is_quantity(list);
        // `r1:eth1 r2:eth1` has colons inside its names.
        let is_apart = list.is_empty() || list.starts_with([' ', '\t', '[']) || line.contains("->");
        let is_one_word = !line.contains([' ', '\t', ',', ';', '|']);
        !is_pair
            && !head.contains('{')
            && (is_apart || is_one_word || !list.contains(':') && leads_to_head(line))
    };
    // `a -> b 5` and `a -> New York` are links, unless some arrow has several names after it.
    let is_link = |&(line, _): &(&str, _)| {
        let cells = list(line);
        let names = cells.iter().skip(1).filter(|cell| !is_quantity(cell)).count();
        let is_listed = line.contains([',', ';']) || line.matches("->").count() > 1;
        let has_numbers = is_number(cells[0]) && cells.len() > 2 && !line.contains(':');
        line.contains("->") && !(is_listed && (names > 1 || has_numbers && heads.len() == split.len()))
    };
    2 * split.iter().filter(is_list).count() > lines.len() && !split.iter().all(is_link)
}
