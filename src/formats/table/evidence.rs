//! What a table's own cells say about how it is to be read.

use std::collections::{HashMap, HashSet};

use super::grid::Row;
use crate::formats::link_attributes::is_blank;
use crate::formats::numbers::is_quantity;
use crate::formats::source::SAMPLE;

/// Enough rows to judge by.
pub fn sample<'r, 'a>(rows: &'r [Row<'a>]) -> &'r [Row<'a>] {
    &rows[..rows.len().min(SAMPLE)]
}

/// Whether more than half of the sample fits.
pub fn mostly<'a>(rows: &[Row<'a>], fits: impl Fn(Row<'a>) -> bool) -> bool {
    2 * sample(rows).iter().filter(|&&row| fits(row)).count() > sample(rows).len()
}

/// The width that most rows have. Of two that are as common, the later row's.
pub fn usual_width(rows: &[Row]) -> usize {
    let widths = || sample(rows).iter().map(|row| row.width());
    widths().max_by_key(|&width| widths().filter(|&other| other == width).count()).unwrap_or(0)
}

pub fn greatest_width(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.width()).max().unwrap_or(0)
}

/// A number written with digits alone.
pub fn whole(cell: &str) -> Option<usize> {
    cell.parse().ok().filter(|_| !cell.starts_with('+'))
}

/// Whether a cell is empty, or says that it has no value.
pub fn is_missing(cell: &str) -> bool {
    cell.is_empty() || cell == "-" || is_blank(cell)
}

/// The sample's values in a column.
pub fn values<'a>(rows: &[Row<'a>], column: usize) -> impl Iterator<Item = &'a str> + Clone {
    sample(rows).iter().map(move |row| row.cell(column)).filter(|cell| !is_missing(cell))
}

pub fn has_numbers(rows: &[Row], column: usize) -> bool {
    values(rows, column).any(is_quantity)
}

pub fn is_numeric(rows: &[Row], column: usize) -> bool {
    has_numbers(rows, column) && values(rows, column).all(is_quantity)
}

/// Whether a column counts the rows, from 0 or from 1.
pub fn is_counter(rows: &[Row], column: usize) -> bool {
    let counts_from = |first| (first..).zip(rows).all(|(n, row)| whole(row.cell(column)) == Some(n));
    rows.len() > 2 && (counts_from(0) || counts_from(1))
}

pub fn is_unique(rows: &[Row], column: usize) -> bool {
    let mut seen = HashSet::new();
    rows.iter().all(|row| seen.insert(row.cell(column)))
}

/// How many names stand in both columns. In the two ends of links, most do.
pub fn names_in_both(rows: &[Row], [a, b]: [usize; 2]) -> usize {
    let first: HashSet<&str> = values(rows, a).collect();
    values(rows, b).filter(|name| first.contains(name)).collect::<HashSet<_>>().len()
}

/// Whether a name is in either of these columns.
pub fn occurs(name: &str, rows: &[Row], columns: [usize; 2]) -> bool {
    rows.iter().any(|row| columns.iter().any(|&column| row.cell(column) == name))
}

/// Whether there are several links, of which no two share a node.
pub fn are_apart<'a>(links: impl Iterator<Item = [&'a str; 2]>) -> bool {
    let mut partner = HashMap::new();
    for [a, b] in links.filter(|[a, b]| a != b) {
        if *partner.entry(a).or_insert(b) != b || *partner.entry(b).or_insert(a) != a {
            return false;
        }
    }
    partner.len() > 2
}
