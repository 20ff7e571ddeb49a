//! Tells a matrix by its evidence: the same names along both sides, an empty diagonal, or symmetry.

use std::collections::HashSet;

use super::counts::is_count_row;
use crate::formats::names::fold;
use crate::formats::numbers::{is_quantity, parse_number};
use crate::formats::table::evidence::{greatest_width, is_counter, is_unique, mostly, whole};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::header::{Header, TITLES};
use crate::formats::table::layout::{Nodes, Parts, lines};
use crate::formats::table::matrix::{Entry, column_names, entry, has_remarks, is_total};
use crate::formats::table::vocabulary::{EndNames, ends};

/// The parts of the matrix that `rows` hold after any titles and counts.
pub fn find<'a>(grid: &'a Grid, rows: &[Row<'a>], nodes: Option<&Nodes>) -> Option<Parts<'a>> {
    let is_words =
        |row: &Row| 3 * row.filled().filter(|cell| entry(cell).is_some()).count() < row.filled().count();
    let is_text = |row: &Row| !row.filled().any(is_quantity) || row.width() > 3 && is_words(row);
    let may_be_title = |row: &&Row| row.width() <= 3 || is_text(row) || is_count_row(**row);
    let last_start =
        rows.iter().take(TITLES).take_while(may_be_title).count().min(rows.len().checked_sub(1)?);
    (0..=last_start).find_map(|start| {
        let (above, rest) = rows.split_at(start);
        let mut parts = headed(grid, rest, nodes).or_else(|| without_header(grid, rest, above, nodes))?;
        // Rows as wide as the matrix's are its data, and so are rows under a header of known words.
        let is_data =
            |row: &Row| row.width() > 1 && row.width() >= greatest_width(&parts.body) && !is_text(row);
        if above.iter().any(is_data)
            || Header::by_words(grid, rows).is_some_and(|header| above.iter().any(|row| row.is(header.row)))
        {
            return None;
        }
        (parts.counts, parts.titles) = above.iter().partition(|&&row| is_count_row(row));
        if !parts.titles.is_empty() {
            parts.remarks.notes.push(format!("Left out {}, above the matrix.", lines(&parts.titles)));
        }
        Some(parts)
    })
}

/// The parts of a table that is said to be a matrix, though it does not look like one.
pub fn assume<'a>(grid: &'a Grid, rows: &[Row<'a>]) -> Parts<'a> {
    let start = rows.iter().take_while(|row| row.filled().nth(1).is_none()).count();
    let (titles, rows) = rows.split_at(start);
    let is_header = |row: Row| row.cell(0).is_empty() || !has_entries(row, 1);
    let mut parts = match rows.split_first() {
        Some((&first, body)) if is_header(first) => {
            split(Some(Header::new(grid, first, &[])), body, body.len())
        }
        _ => split(None, rows, rows.len()),
    };
    parts.titles = titles.to_vec();
    parts
}

/// Whether the first column of a matrix holds names.
pub fn has_row_names(parts: &Parts) -> bool {
    let body = &parts.body;
    let is_headed = |header: &Header| {
        let corner = header.row.cell(0);
        corner.is_empty() || header.row.width() < greatest_width(body) || header.row.width() > body.len()
    };
    mostly(body, |row| entry(row.cell(0)).is_none_or(|entry| entry == Entry::Cross))
        || parts.header.as_ref().map_or(greatest_width(body) > body.len() && is_counter(body, 0), is_headed)
}

/// The first `size` of `rows` are the matrix.
fn split<'a>(header: Option<Header<'a>>, rows: &[Row<'a>], size: usize) -> Parts<'a> {
    let (body, below) = rows.split_at(size.min(rows.len()));
    let mut parts = Parts { header, ..Parts::default() };
    parts.body = body.iter().copied().filter(|row| !is_total(row.cell(0))).collect();
    if below.iter().any(|row| !is_total(row.cell(0))) {
        parts.remarks.doubts.push(format!("Left out {}, below the matrix.", lines(below)));
    }
    parts
}

fn has_entries(row: Row, first: usize) -> bool {
    row.cells().skip(first).all(|cell| entry(cell).is_some())
}

/// The entries start in column `first`.
fn has_empty_diagonal(rows: &[Row], first: usize) -> bool {
    let diagonal = || rows.iter().enumerate().map(|(at, row)| row.cell(first + at));
    let is_placeholder = |cell: &str| parse_number(cell).is_ok_and(|value| value >= 999.0);
    diagonal().all(|cell| matches!(entry(cell), Some(Entry::Nothing | Entry::Cross)))
        || diagonal().all(|cell| cell == rows[0].cell(first) && is_placeholder(cell))
}

fn is_symmetric(rows: &[Row], first: usize) -> bool {
    (0..rows.len()).all(|a| (0..a).all(|b| rows[a].cell(first + b) == rows[b].cell(first + a)))
}

/// Whether there is a column for each row. A blank diagonal leaves the last one empty.
fn is_square(rows: &[Row], first: usize) -> bool {
    let columns = greatest_width(rows).saturating_sub(first);
    let has_blank_diagonal = || rows.iter().enumerate().all(|(at, row)| row.cell(first + at).is_empty());
    (columns == rows.len() || columns + 1 == rows.len() && has_blank_diagonal())
        && mostly(rows, |row| has_entries(row, first))
}

fn headed<'a>(grid: &'a Grid, rows: &[Row<'a>], nodes: Option<&Nodes>) -> Option<Parts<'a>> {
    let (&top, body) = rows.split_first()?;
    if has_remarks(top, body) && named_on_both_sides(top, body) == Some(body.len()) {
        let mut parts = split(Some(Header::new(grid, top, &[])), body, body.len());
        parts.remarks.notes.push("Left out the last column, which holds text.".into());
        return Some(parts);
    }
    if top.width() < 2 || !mostly(body, |row| has_entries(row, 1)) {
        return None;
    }
    let size = named_on_both_sides(top, body)
        .or_else(|| names_only_columns(grid, top, body).then_some(body.len()))
        .or_else(|| is_traffic_between_some(grid, rows, nodes).then_some(body.len()))?;
    Some(split(Some(Header::new(grid, top, &[])), body, size))
}

/// How many rows the matrix has, if the header names what the first column does.
fn named_on_both_sides(top: Row, body: &[Row]) -> Option<usize> {
    let names = column_names(top, body, true);
    let columns: HashSet<String> =
        names.iter().filter(|name| !is_total(name)).map(|name| fold(name)).collect();
    let is_listed = |row: &&Row| columns.contains(&fold(row.cell(0)));
    let leading = body.iter().take(columns.len()).take_while(is_listed).count();
    let size = if leading == columns.len() { leading } else { body.len() };
    let is_all = size == body.len();
    let body = &body[..size];
    // A name or two may be misspelt, so that the reader can point at them.
    let listed = body.iter().take(2 * columns.len()).filter(is_listed).count();
    let are_numbers =
        names.iter().all(|name| entry(name).is_some()) && names.iter().any(|name| is_quantity(name));
    // pandas numbers the rows and the columns of a link list too.
    let is_marked = || top.cell(0).is_empty() && is_all && (size > 3 || is_symmetric(body, 1));
    let is_plain = !are_numbers || has_empty_diagonal(body, 1) || is_marked();
    // The first row and column of any symmetric matrix are alike.
    let has_number_in_corner =
        names.len() < top.width() && entry(top.cell(0)).is_some() && !top.cell(0).is_empty();
    let is_wide_enough =
        !are_numbers || greatest_width(body) >= columns.len() + usize::from(names.len() == top.width());
    // The first rows of links may start with the names in the very first: `1 A`, `1 B`, `A 2`.
    let may_be_links = top.width() <= 3
        && !top.cell(0).is_empty()
        && greatest_width(body) <= top.width()
        && !(names.len() < top.width() && is_all && has_empty_diagonal(body, 1));
    let is_matrix =
        !may_be_links && listed >= 2 && 2 * listed > size.max(columns.len()) && is_unique(body, 0);
    (is_matrix && is_plain && is_wide_enough && !(are_numbers && has_number_in_corner)).then_some(size)
}

fn names_only_columns(grid: &Grid, top: Row, body: &[Row]) -> bool {
    let counts_from = |first| (first..).zip(top.cells()).all(|(n, cell)| whole(cell) == Some(n));
    let are_names = || {
        let header = Header::new(grid, top, &[]);
        let is_of_links = ends(&header.names).is_some_and(|(_, kind)| kind == EndNames::Sides);
        !top.cells().any(is_quantity) && !is_of_links && !header.is_phrase() && !header.names_hoses(body)
    };
    top.width() == body.len()
        && is_square(body, 0)
        && has_empty_diagonal(body, 0)
        && (body.len() > 2 && (counts_from(0) || counts_from(1)) || are_names())
}

/// A traffic matrix may have other senders than receivers.
fn is_traffic_between_some(grid: &Grid, rows: &[Row], nodes: Option<&Nodes>) -> bool {
    let top = rows[0];
    let receivers = || top.cells().skip(1).filter(|name| !is_total(name));
    match nodes {
        Some(nodes) => {
            let is_corner = top.cell(0).is_empty()
                || top.width() > 2 && !nodes.has(top.cell(0)) && !receivers().any(is_quantity);
            is_corner && receivers().all(|name| nodes.has(name))
        }
        None => {
            let are_names = receivers().all(|name| !name.is_empty() && !is_quantity(name));
            let has_senders = mostly(&rows[1..], |row| entry(row.cell(0)).is_none());
            top.cell(0).is_empty()
                && top.width() > 2
                && are_names
                && has_senders
                && Header::by_words(grid, rows).is_none()
        }
    }
}

fn without_header<'a>(
    grid: &'a Grid,
    rows: &[Row<'a>],
    above: &[Row],
    nodes: Option<&Nodes>,
) -> Option<Parts<'a>> {
    let size = rows.len();
    if size < 3 {
        return None;
    }
    let are_names = mostly(rows, |row| entry(row.cell(0)).is_none()) || size > 3 && is_counter(rows, 0);
    if are_names && is_square(rows, 1) && has_empty_diagonal(rows, 1) {
        return Some(split(None, rows, size));
    }
    let is_declared = above.iter().any(|row| row.width() == 1 && whole(row.cell(0)) == Some(size));
    let has_all_nodes = nodes.is_some_and(|nodes| nodes.network.node_count() == size);
    if is_square(rows, 0) {
        let is_plain = has_empty_diagonal(rows, 0)
            || is_symmetric(rows, 0) && (0..size).all(|at| rows[at].cell(at) == rows[0].cell(0));
        let is_matrix = match (size, nodes) {
            (3, Some(_)) => is_plain && has_all_nodes,
            (_, Some(_)) => is_plain || has_all_nodes || size > 4,
            (_, None) => {
                is_plain
                    || size > 5
                    || size > 3
                        && is_declared
                        && rows.iter().all(|row| row.width() == size)
                        && is_symmetric(rows, 0)
            }
        };
        let mut parts = is_matrix.then(|| split(None, rows, size))?;
        // A comment may name the columns.
        let comment = grid
            .comments_above(rows[0])
            .next()
            .filter(|_| Header::by_words(grid, rows).is_some_and(|header| header.is_comment));
        if comment.is_some() {
            return None;
        }
        if size > 3 && is_counter(rows, 0) && is_symmetric(rows, 0) {
            parts
                .remarks
                .doubts
                .push("The first row and column were read as entries, but they may be names.".into());
        }
        if (size == 3 || !is_plain) && !is_declared && (nodes.is_none() || size == 3) {
            let other = if nodes.is_some() { "an endpoint" } else { "a link" };
            parts
                .remarks
                .doubts
                .push(format!("This was read as a matrix, but each row may be {other} instead."));
        }
        return Some(parts);
    }
    // One that is cut short, or has more below it.
    let width = rows[0].width();
    let square = &rows[..width.min(size)];
    let is_even = square.iter().all(|&row| row.width() == width && has_entries(row, 0));
    let is_plain = square.len() > 4 || square.len() == 4 && is_symmetric(square, 0);
    (is_even && is_plain && has_empty_diagonal(square, 0)).then(|| split(None, rows, width))
}
