//! Finds a list of nodes that stands before the links without a heading, as in the Trivial Graph Format.

use std::collections::HashSet;

use super::counts::{declared, is_count_row, is_whole_numbers};
use crate::formats::numbers::is_quantity;
use crate::formats::table::evidence::{mostly, usual_width};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::header::Header;
use crate::formats::table::layout::Parts;
use crate::formats::table::reading::ColumnRole;
use crate::formats::table::vocabulary::{fit, is_known};

/// Moves any such list to `parts`, and gives the rows after it.
pub fn take<'r, 'a>(grid: &'a Grid, rows: &'r [Row<'a>], parts: &mut Parts<'a>) -> &'r [Row<'a>] {
    let count_rows = rows.iter().take(2).take_while(|&&row| row.width() <= 3 && is_count_row(row)).count();
    let found = (0..=count_rows).rev().find_map(|skipped| {
        let (counts, rest) = rows.split_at(skipped);
        Some((counts, rest.split_at(list_length(grid, counts, rest)?)))
    });
    let Some((counts, (nodes, links))) = found else { return rows };
    parts.counts.extend(counts);
    parts.nodes.extend(nodes);
    links
}

/// Takes the header off a list of nodes, or finds it in a comment.
pub fn take_header<'a>(grid: &'a Grid, parts: &mut Parts<'a>) {
    let Some(&first) = parts.nodes.first() else { return };
    let names_nodes =
        |row: &Row| fit(row.cell(0), ColumnRole::Node).is_some() && !row.cells().any(is_quantity);
    if names_nodes(&first) && !parts.body.iter().any(|row| row.cells().any(|cell| cell == first.cell(0))) {
        parts.node_header = Some(parts.nodes.remove(0));
    } else {
        parts.node_header =
            grid.comments_above(first).next().filter(|row| names_nodes(row) && row.width() == first.width());
    }
}

/// The first link starts at a listed node, so the list ends at the first name that comes again.
fn list_length(grid: &Grid, counts: &[Row], rows: &[Row]) -> Option<usize> {
    let mut listed = HashSet::new();
    let unique = rows.iter().take_while(|row| listed.insert(row.cell(0))).count();
    // A count of the links, or their header, may stand between the two.
    let after = rows.get(unique..)?;
    let first_link = unique + usize::from(after.first()?.width() == 1);
    let links = &rows[first_link..];
    let is_between = |at: usize| {
        let row = rows[at];
        let is_count = row.width() == 1
            && is_whole_numbers(row)
            && declared(row).eq([links.len()])
            && unique == first_link;
        let is_used = || links.iter().any(|link| link.cell(0) == row.cell(0) || link.cell(1) == row.cell(0));
        let is_header = || {
            is_known(row.cell(0))
                && Header::by_words(grid, &rows[at..]).is_some_and(|header| header.row.is(row))
        };
        (is_count || is_header()) && !is_used()
    };
    let length = unique - usize::from(unique > 1 && is_between(unique - 1));
    let nodes = &rows[..length];
    let covers = links.iter().all(|row| listed.contains(row.cell(0)) && listed.contains(row.cell(1)));
    // Counts above the first links.
    let is_uneven = nodes.first()?.width() == 1
        && nodes.last().is_some_and(|row| row.width() > 1 && row.cells().skip(1).all(is_quantity));
    if length < 2 || links.is_empty() || !covers || is_uneven {
        return None;
    }
    let is_declared = |n: usize| counts.iter().any(|&row| declared(row).any(|count| count == n));
    if !counts.is_empty() && !is_declared(length) {
        return None;
    }
    let is_set_off = length < first_link
        || nodes[length - 1].line() + 1 < links[0].line()
        || usual_width(nodes) != usual_width(links);
    // Rows that are all alike are all links, however well the first would do as counts.
    let is_like_links = |row: &Row| row.width() == usual_width(links) && is_whole_numbers(*row);
    if !is_set_off && counts.iter().any(is_like_links) {
        return None;
    }
    let are_links = mostly(nodes, |row| row.cell(1) != row.cell(0) && listed.contains(row.cell(1)));
    let are_both_declared = counts.iter().flat_map(|&row| declared(row)).eq([length, links.len()]);
    (are_both_declared || (is_set_off || is_declared(length)) && !are_links).then_some(length)
}
