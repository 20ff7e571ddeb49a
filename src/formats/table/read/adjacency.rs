//! A node and its neighbours on each row. A neighbour may have a price: `b(5)`, `b:5`, `b 5` or `(b, 5)`.

use std::collections::HashSet;

use super::links::{Links, Spelling, Value};
use crate::formats::numbers::is_quantity;
use crate::formats::table::cells::python::{inside_brackets, literal, split_outside};
use crate::formats::table::evidence::{greatest_width, whole};
use crate::formats::table::grid::Row;
use crate::formats::table::layout::{Layout, Remarks};
use crate::model::words::quoted;
use crate::model::{Attribute, Error, Result};

/// A neighbour, and its price or nothing.
type Neighbour<'a> = (&'a str, &'a str);

/// What tells a name from a price, and one name from two.
struct Names<'a> {
    /// Those that start a row.
    heads: HashSet<&'a str>,
    are_numbers: bool,
    have_spaces: bool,
    /// Whether blanks divide the lists, since nothing else does.
    are_words: bool,
}

pub fn read(layout: &Layout, links: &mut Links, remarks: &mut Remarks) -> Result<()> {
    let rows = &layout.parts.body;
    let tag = tag_length(rows);
    let heads: HashSet<&str> = rows.iter().map(|row| &row.cell(0)[tag..]).collect();
    let have_spaces = heads.iter().any(|name| name.contains(' '));
    let names = Names {
        have_spaces,
        are_numbers: heads.iter().any(|name| is_quantity(name)),
        are_words: greatest_width(rows) <= 2 && !have_spaces,
        heads,
    };
    let spelling = Spelling::of_names(names.heads.iter().copied());
    links.notation =
        layout.notation(rows.iter().flat_map(|&row| names.neighbours(row)).map(|(_, price)| price));
    let starts_with_count = |&row: &Row| {
        let neighbours = names.neighbours(row);
        neighbours.split_first().is_some_and(|((first, _), others)| whole(first) == Some(others.len()))
    };
    let has_degrees = rows.len() > 2 && rows.iter().all(starts_with_count);
    if has_degrees {
        remarks.notes.push("The first number of each list counts the neighbours after it.".into());
    }
    let mut are_pairs = names.are_numbers;
    let mut has_strangers = false;
    for &row in rows {
        let head = &row.cell(0)[tag..];
        let neighbours = names.neighbours(row).split_off(has_degrees.into());
        are_pairs &=
            neighbours.len().is_multiple_of(2) && neighbours.iter().all(|(_, price)| price.is_empty());
        has_strangers |= neighbours
            .iter()
            .skip(1)
            .step_by(2)
            .any(|(name, _)| !names.heads.contains(name) || *name == head);
        add(links, spelling, head, row.line(), &neighbours, &names)
            .map_err(|error| error.at_line(row.line()))?;
    }
    if are_pairs && has_strangers && rows.len() > 2 {
        remarks.doubts.push("Every number was read as a neighbour, but every second may be a price. If so, write them as 2(5).".into());
    }
    if links.draft.in_place_of_weight.is_some() {
        remarks.notes.push("The neighbours' numbers are offered as the metric weight.".into());
    }
    Ok(())
}

/// The length of `Node ` where each row starts as `Node a: b, c` does, and else 0.
fn tag_length(rows: &[Row]) -> usize {
    let first = rows.first().map_or("", |row| row.cell(0));
    let Some(tag) = first.find(' ').map(|space| &first[..=space]) else { return 0 };
    let is_tagged =
        |row: &Row| row.cell(0).starts_with(tag) && !row.cells().skip(1).any(|cell| cell.contains(tag));
    let names: HashSet<&str> = rows.iter().filter_map(|row| row.cell(0).strip_prefix(tag)).collect();
    let is_named =
        |row: &Row| row.cell(1).split([' ', '(', ':']).next().is_some_and(|name| names.contains(name));
    if rows.iter().all(is_tagged) && rows.iter().any(is_named) { tag.len() } else { 0 }
}

fn add(
    links: &mut Links,
    spelling: Spelling,
    head: &str,
    line: usize,
    neighbours: &[Neighbour],
    names: &Names,
) -> Result<()> {
    let head = spelling.id(head);
    links.node(&head)?;
    for &(name, text) in neighbours {
        if !names.are_numbers && is_quantity(name) {
            return Err(Error::new(format!("{} stands where a neighbour's name is expected.", quoted(name))));
        }
        let price = Value { attribute: Attribute::Price, text, unit: "" };
        links.add([&head, &spelling.id(name)], [price], false, line)?;
    }
    Ok(())
}

impl<'a> Names<'a> {
    fn neighbours(&self, row: Row<'a>) -> Vec<Neighbour<'a>> {
        let mut neighbours: Vec<Neighbour> = Vec::new();
        for entry in row.cells().skip(1).flat_map(|cell| self.entries(cell)) {
            let bare = inside_brackets(entry).filter(|inside| is_quantity(inside));
            let price = bare.or(Some(entry).filter(|_| !self.are_numbers && is_quantity(entry)));
            match (price, neighbours.last_mut()) {
                (Some(price), Some(last)) if last.1.is_empty() => last.1 = price,
                _ => neighbours.push(self.with_price(entry)),
            }
        }
        neighbours
    }

    /// A cell may hold a whole list.
    fn entries(&self, cell: &'a str) -> Vec<&'a str> {
        if self.heads.contains(cell) {
            return vec![cell];
        }
        if ["", "-", "none", "None", "null", "NULL", "nil"].contains(&cell) {
            return Vec::new();
        }
        let mut pieces = split_outside(cell, &[',', ';']);
        if let [only] = pieces[..] {
            let words = split_outside(only, &[' ']);
            let is_list =
                self.are_words || words.iter().all(|word| self.heads.contains(word)) && !self.are_numbers;
            if is_list && !only.contains(": ") {
                pieces = words;
            }
        }
        pieces.into_iter().map(literal).collect()
    }

    fn with_price(&self, entry: &'a str) -> Neighbour<'a> {
        if self.heads.contains(entry) {
            return (entry, "");
        }
        let pair = inside_brackets(entry).unwrap_or(entry);
        let split = |mark: char| {
            let (name, price) = pair.rsplit_once(mark)?;
            let (name, price) = (literal(name), literal(price.trim_end_matches([')', ']'])));
            // `Router 7` is a name, if names have spaces.
            let is_name = mark != ' ' || self.heads.contains(name) || !self.have_spaces;
            (is_quantity(price) && is_name && !name.is_empty()).then_some((name, price))
        };
        ['(', '[', ',', ':', '=', ' '].into_iter().find_map(split).unwrap_or((literal(pair), ""))
    }
}
