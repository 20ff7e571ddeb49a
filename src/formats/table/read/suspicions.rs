//! Signs that a list of links was read wrongly, though each row gave a link.

use std::collections::HashSet;

use crate::formats::numbers::is_number;
use crate::formats::table::cells::may_have_two_separators;
use crate::formats::table::evidence::{is_counter, sample};
use crate::formats::table::grid::Row;
use crate::formats::table::layout::Layout;
use crate::formats::table::reading::ColumnRole;
use crate::formats::table::vocabulary::{is_status, says_off};
use crate::model::words::quoted;

/// The first doubt that the rows give. `ends` are the columns of the links' ends.
pub fn doubt(layout: &Layout, ends: [usize; 2]) -> Option<String> {
    let rows = &layout.parts.body[..];
    if layout.parts.header.is_some() {
        return unused_status(layout);
    }
    if may_have_two_separators(rows, ends) {
        return Some(
            "Every second name ends with a number. If that is a price, the separator is mixed.".into(),
        );
    }
    odd_name(rows, ends).or_else(|| number_among_words(rows, ends)).or_else(|| other_ends(layout, ends))
}

fn unused_status(layout: &Layout) -> Option<String> {
    layout.columns.iter().enumerate().find_map(|(at, column)| {
        let is_unused = column.role == ColumnRole::Ignore && is_status(&column.name);
        let row = is_unused.then(|| layout.parts.body.iter().find(|row| says_off(row.cell(at), true)))??;
        Some(format!(
            "The link on line {} is used, though its {} is {}. To switch such links off, give that column the role off.",
            row.line(),
            quoted(&column.name),
            quoted(row.cell(at))
        ))
    })
}

/// A name that looks like a piece of some notation.
fn odd_name(rows: &[Row], ends: [usize; 2]) -> Option<String> {
    let is_odd = |name: &&str| {
        *name != "*" && !name.contains(char::is_alphanumeric)
            || name.contains(['=', '>'])
            || name.ends_with('-')
            || name.matches(['(', '[', '{']).count() != name.matches([')', ']', '}']).count()
    };
    sample(rows).iter().filter(|row| !row.is_literal()).find_map(|row| {
        let name = ends.map(|at| row.cell(at)).into_iter().find(is_odd)?;
        Some(format!("{} on line {} was read as a node, but it may be none.", quoted(name), row.line()))
    })
}

/// Endpoints under the links, which end with `a 10 20`.
fn number_among_words(rows: &[Row], [a, b]: [usize; 2]) -> Option<String> {
    let first = rows.iter().position(|row| is_number(row.cell(a)) || is_number(row.cell(b)))?;
    let is_hose = |row: &Row| !is_number(row.cell(a)) && is_number(row.cell(b));
    let is_another_table = first > 1 && rows.len() > first + 1 && rows[first..].iter().all(is_hose);
    is_another_table.then(|| {
        format!(
            "From line {} on, each link leads to a number. Those rows may be another table.",
            rows[first].line()
        )
    })
}

/// The wrong columns give self loops and repeats, and lists of neighbours give rows of many lengths.
fn other_ends(layout: &Layout, ends: [usize; 2]) -> Option<String> {
    let rows = sample(&layout.parts.body);
    let pairs = || rows.iter().map(|row| ends.map(|at| row.cell(at)));
    let has_loop = rows.iter().any(|row| row.width() > 2 && row.cell(ends[0]) == row.cell(ends[1]));
    let has_repeats = 4 * pairs().collect::<HashSet<_>>().len() <= 3 * rows.len();
    let is_ragged = rows.iter().map(|row| row.width()).collect::<HashSet<_>>().len() > 2;
    let has_unused = layout.columns.iter().any(|column| column.role == ColumnRole::Ignore);
    let sign = match () {
        () if has_loop && (has_unused || is_counter(rows, ends[0])) => {
            "a link then leads from a node to itself"
        }
        () if has_repeats && has_unused => "many links then come again",
        () if is_ragged && has_unused => "the rows differ in length",
        () => return None,
    };
    let [a, b] = ends.map(|at| at + 1);
    Some(format!("Columns {a} and {b} were read as the ends, but {sign}. The rows may be something else."))
}
