//! The names of an edge list's columns, and how its header is told from a link.

use std::sync::LazyLock;

use crate::formats::header::{Names, Sheet, find};
use crate::formats::numbers::is_number;
use crate::formats::source::Source;
use crate::formats::table::{BLANKS, Row, Table};
use crate::model::Attribute;

#[rustfmt::skip]
pub const SOURCE: Names = &["source", "src", "from", "sourceid", "sourcenode", "fromnode", "fromnodeid", "origin", "start"];
#[rustfmt::skip]
pub const TARGET: Names = &["target", "dst", "dest", "destination", "to", "targetid", "targetnode", "tonode", "tonodeid", "end"];
pub const WEIGHT: Names = Attribute::Price.description().aliases;
pub const LATENCY: Names = Attribute::Latency.description().aliases;
/// Numbers that links often have and that are no attribute.
const IGNORED: Names = &["id", "key", "label", "name", "count"];

/// Every name that a header is known to have.
pub static COLUMNS: LazyLock<Vec<Names>> = LazyLock::new(|| {
    let attributes = Attribute::ALL.map(|attribute| attribute.description().aliases);
    [SOURCE, TARGET, IGNORED].into_iter().chain(attributes).collect()
});

pub fn sheet<'a>(source: &'a Source<'a>) -> Sheet<'a> {
    Sheet::new(source, &COLUMNS, is_header)
}

/// A column that is known to hold something besides a price.
pub fn find_other_than_price(header: &Row) -> Option<usize> {
    let attributes = Attribute::besides_price().map(|attribute| attribute.description().aliases);
    attributes.chain([IGNORED]).find_map(|names| find(header, names))
}

fn is_header(table: Table, row: &Row) -> bool {
    // Flow networks have nodes called `source` and `target`.
    let is_node = |column: usize| {
        let mut others = table.sample().filter(|other| other.cells != row.cells);
        others.any(|other| {
            !(other.quoted && table.separator == BLANKS)
                && other.filled().take(2).any(|c| c == row.cell(column))
        })
    };
    let has_weight = find(row, WEIGHT).or(find_other_than_price(row)).is_some_and(|column| column >= 2);
    !row.filled().any(is_number)
        && match (find(row, SOURCE), find(row, TARGET)) {
            (Some(a), Some(b)) => row.cells.len() > 2 || !is_node(a) && !is_node(b),
            _ => {
                has_weight
                    && row.cells.len() == 3
                    && table.sample().next().is_some_and(|r| r.line >= row.line)
            }
        }
}

/// Whether the file says itself that its rows are links.
pub fn has_link_header(source: &Source) -> bool {
    sheet(source).header.is_some_and(|header| find(&header, SOURCE).and(find(&header, TARGET)).is_some())
}
