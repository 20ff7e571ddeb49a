//! The names of an endpoints file's columns, and how such a file is told from an edge list.

use std::collections::HashSet;

use crate::formats::edge_list::has_link_header;
use crate::formats::header::{Names, Sheet, find};
use crate::formats::numbers::{is_number, is_quantity};
use crate::formats::source::Source;
use crate::formats::table::Row;
use crate::formats::unsupported;

#[rustfmt::skip]
pub const NODE: Names = &[
    "node", "nodeid", "nodename", "nodes", "endpoint", "site", "router", "pop", "id", "name", "label", "city", "location",
];
pub const INGRESS: Names =
    &["ingress", "ingressbandwidth", "in", "bin", "inbound", "incoming", "receive", "rx", "download"];
pub const EGRESS: Names =
    &["egress", "egressbandwidth", "out", "bout", "outbound", "outgoing", "send", "tx", "upload"];

pub fn sheet<'a>(source: &'a Source<'a>) -> Sheet<'a> {
    Sheet::new(source, &[NODE, INGRESS, EGRESS], |table, row| {
        // Two of the three will do, so that a header with a slip is told which column it lacks.
        let named = [NODE, INGRESS, EGRESS].iter().filter(|names| find(row, names).is_some()).count();
        // Networks have nodes called `in` and `out`.
        let heads_numbers = || {
            let mut below = table.sample().filter(|other| other.line > row.line).peekable();
            below.peek().is_some() && below.all(|other| other.cells.len() == 2 && is_quantity(other.cell(1)))
        };
        named >= 2 && (row.cells.len() > 2 || heads_numbers()) && !row.filled().any(is_number)
    })
}

pub fn is_endpoints_file(source: &Source) -> bool {
    if unsupported::kind(source).is_some() || has_link_header(source) {
        return false;
    }
    let sheet = sheet(source);
    // Without a header, the sign is a new name and two numbers on every row.
    let mut seen = HashSet::new();
    let is_hose =
        |row: Row| has_hose(&row) && !is_quantity(row.cell(0)) && seen.insert(row.cell(0).to_owned());
    sheet.header.is_some() || sheet.sample().all(is_hose) && !seen.is_empty()
}

/// Whether the row ends with two bandwidths.
pub fn has_hose(row: &Row) -> bool {
    row.cells.len() >= 3 && row.cells.iter().rev().take(2).all(|cell| is_quantity(cell))
}
