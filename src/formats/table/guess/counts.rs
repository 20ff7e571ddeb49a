//! Rows that declare how many nodes and links there are.

use std::collections::HashSet;

use crate::formats::table::evidence::whole;
use crate::formats::table::grid::Row;

#[rustfmt::skip]
const COUNT_WORDS: &[&str] = &[
    "nodes", "node", "vertices", "routers", "switches", "links", "link", "edges", "edge", "arcs", "num", "number", "no",
    "of", "count", "total", "and", "n", "m", "v", "e", "numnodes", "numlinks", "numedges", "size", "hosts",
];

fn tokens(row: Row<'_>) -> impl Iterator<Item = &str> + Clone {
    let pieces =
        row.cells().flat_map(|cell| cell.split([' ', '_', ':', '=', ',', '#', '(', ')', '*', '[', ']']));
    pieces.filter(|token| !token.is_empty())
}

/// The whole numbers in a row.
pub fn declared(row: Row<'_>) -> impl Iterator<Item = usize> {
    tokens(row).filter_map(whole)
}

/// `Nodes: 5`, `n=5 m=6` or `5 nodes, 6 links`.
pub fn is_worded_count(row: Row) -> bool {
    let words = || tokens(row).filter(|token| whole(token).is_none()).map(str::to_lowercase);
    // `n 5` and `node 5` may be links.
    let is_plain = || {
        words().any(|word| word.len() > 4 || word == "num")
            || row.cells().any(|cell| cell.contains(['=', ':']))
    };
    row.width() <= 8
        && !row.is_literal()
        && words().all(|word| COUNT_WORDS.contains(&word.as_str()))
        && words().next().is_some()
        && declared(row).next().is_some()
        && is_plain()
}

pub fn is_whole_numbers(row: Row) -> bool {
    row.cells().all(|cell| whole(cell).is_some())
}

pub fn is_count_row(row: Row) -> bool {
    is_whole_numbers(row) || is_worded_count(row)
}

/// How many nodes and links some rows give, going by their first two cells.
pub struct Tally<'a> {
    pub names: HashSet<&'a str>,
    rows: usize,
}

impl<'a> Tally<'a> {
    pub fn new(rows: &[Row<'a>]) -> Self {
        Self { names: rows.iter().flat_map(|row| row.cells().take(2)).collect(), rows: rows.len() }
    }

    /// Whether there may be so many nodes: none has a higher number, though some may have no link.
    pub fn may_have_nodes(&self, nodes: usize) -> bool {
        let is_within = |name: &&str| whole(name).map_or(self.names.len() == nodes, |id| id <= nodes);
        self.names.len() <= nodes && self.names.iter().all(is_within)
    }

    pub fn has_nodes(&self, nodes: usize) -> bool {
        self.names.len() == nodes
    }

    /// A file may write each link both ways, or count it so.
    pub fn has_links(&self, links: usize) -> bool {
        links == self.rows || links.checked_mul(2) == Some(self.rows) || links == 2 * self.rows
    }

    pub fn has_rows(&self, rows: usize) -> bool {
        rows == self.rows
    }
}
