//! Tells adjacency lists from links: each node starts one row, and the other cells are nodes too.

use std::collections::HashSet;

use super::counts::{is_count_row, is_worded_count};
use crate::formats::numbers::is_quantity;
use crate::formats::table::evidence::{greatest_width, is_unique, mostly, sample};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::layout::{Parts, lines};
use crate::formats::table::reading::Separator;
use crate::formats::table::vocabulary::{is_known, words};

/// The rows after any count or header, if they are adjacency lists or the user says so.
pub fn lists_among<'r, 'a>(
    grid: &Grid,
    rows: &'r [Row<'a>],
    is_given: bool,
    parts: &mut Parts<'a>,
) -> Option<&'r [Row<'a>]> {
    let is_opening = |at: usize| {
        let row = rows[at];
        let is_mentioned = || {
            rows[at + 1..].iter().any(|other| {
                other
                    .cells()
                    .any(|cell| cell.split(' ').any(|word| word == row.cell(0)) || cell == row.cell(0))
            })
        };
        let is_header = row.width() >= 2
            && is_known(row.cell(0))
            && row.cells().skip(1).all(|cell| words(cell).iter().any(|word| names_neighbours(word)));
        let is_title = row.width() == 1 && row.cell(0).contains(' ');
        let is_count =
            is_count_row(row) && row.width() == 1 && row.cell(0) == (rows.len() - at - 1).to_string();
        is_count || (is_header || is_title || is_worded_count(row)) && !is_mentioned()
    };
    let (above, lists) = rows.split_at((0..rows.len().min(3)).take_while(|&at| is_opening(at)).count());
    let is_headed = above.last().is_some_and(|row| {
        row.width() == 2 && words(row.cell(1)).iter().any(|word| word.ends_with('s')) && !is_count_row(*row)
    });
    if !(is_given
        || grid.separator == Some(Separator::Colon)
        || is_headed && is_unique(lists, 0)
        || are_lists(lists))
    {
        return None;
    }
    if !above.is_empty() {
        parts.remarks.notes.push(format!("Left out {}, above the lists.", lines(above)));
    }
    parts.are_lists = true;
    Some(lists)
}

fn names_neighbours(word: &str) -> bool {
    ["neighbo", "adjacen", "connect", "peers", "links"].iter().any(|start| word.starts_with(start))
}

fn are_lists(rows: &[Row]) -> bool {
    if rows.len() < 2 || !is_unique(rows, 0) {
        return false;
    }
    let heads: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let is_list = |cell: &str| {
        let mut names = cell.split([',', ';', ' ']).filter(|name| !name.is_empty());
        !heads.contains(cell)
            && !is_quantity(cell)
            && names.clone().nth(1).is_some()
            && names.all(|name| heads.contains(name))
    };
    if sample(rows).iter().any(|row| row.width() == 2 && !row.is_literal() && is_list(row.cell(1))) {
        return true;
    }
    let widths: HashSet<usize> = rows.iter().map(|row| row.width()).collect();
    let widest = greatest_width(rows);
    let further = || sample(rows).iter().flat_map(|row| row.cells().skip(2)).filter(|cell| !cell.is_empty());
    if widest < 3 {
        return false;
    }
    if !mostly(rows, |row| is_quantity(row.cell(0))) {
        // Names show themselves among numbers: `a b c`, or `a b 5 c 3` with prices.
        let seconds: HashSet<&str> = sample(rows).iter().map(|row| row.cell(1)).collect();
        let names = || further().filter(|cell| !is_quantity(cell));
        let known = names().filter(|name| heads.contains(name) || seconds.contains(name)).count();
        let starts_with_node = sample(rows).iter().any(|row| heads.contains(row.cell(1)));
        let is_ragged = widths.len() > 1 && further().all(|cell| !is_quantity(cell));
        return starts_with_node && (2 * known > names().count() || is_ragged && known > 0);
    }
    let is_closed = rows.iter().all(|row| row.filled().all(|cell| heads.contains(cell)));
    let is_ragged = widths.len() > 2 || widths.len() == 2 && widths.contains(&1);
    is_closed && (is_ragged || (widths.len() > 1 || widest > 3) && is_symmetric(rows))
        || widths.len() > 2
            && widest > 3
            && rows[0].width() > 2
            && further().all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit()))
            && mostly(rows, |row| row.filled().skip(1).any(|cell| heads.contains(cell)))
            && !mostly(rows, |row| row.width() == 3)
}

/// Whether each node is in the lists of its own neighbours.
pub fn is_symmetric(rows: &[Row]) -> bool {
    let arcs = rows.iter().flat_map(|row| row.filled().skip(1).map(|other| (row.cell(0), other)));
    let arcs: HashSet<(&str, &str)> = arcs.collect();
    arcs.iter().all(|&(a, b)| a != b && arcs.contains(&(b, a)))
}
