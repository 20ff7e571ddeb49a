//! Tells the first rows of a table from its data where no known header divides them: counts, titles, and a
//! header in other words.

use std::collections::HashSet;

use super::counts::{Tally, declared, is_whole_numbers, is_worded_count};
use crate::formats::numbers::is_quantity;
use crate::formats::table::evidence::{
    is_missing, is_numeric, mostly, occurs, sample, usual_width, values, whole,
};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::header::{Header, TITLES};
use crate::formats::table::layout::Parts;
use crate::formats::table::reading::Separator;
use crate::formats::unsupported::is_prose;
use crate::model::words::quoted;

enum Opening {
    Counts,
    Nodes,
    Title,
    Header,
    Data,
}

/// What a row is, and why that is in doubt if it is.
type Verdict = (Opening, Option<String>);

/// Moves the rows above the data to `parts`, and gives the others.
pub fn take<'r, 'a>(
    grid: &'a Grid,
    mut rows: &'r [Row<'a>],
    wants_hoses: bool,
    parts: &mut Parts<'a>,
) -> &'r [Row<'a>] {
    for _ in 0..TITLES {
        let Some((&row, below)) = rows.split_first().filter(|(_, below)| !below.is_empty()) else { break };
        let counts = (!wants_hoses || row.width() == 1).then(|| as_counts(row, below, parts)).flatten();
        let is_listed = |name: &str| parts.nodes.iter().any(|node| node.cell(0) == name);
        let is_data = parts.header.is_some() || is_listed(row.cell(0)) && is_listed(row.cell(1));
        let (opening, doubt) = counts
            .unwrap_or_else(|| if is_data { (Opening::Data, None) } else { as_words(grid, row, below) });
        parts.remarks.doubts.extend(doubt);
        match opening {
            Opening::Counts => parts.counts.push(row),
            Opening::Nodes => parts.remarks.notes.push(format!("Line {} lists the nodes.", row.line())),
            Opening::Title => parts.titles.push(row),
            Opening::Header => parts.header = Some(Header::new(grid, row, below)),
            Opening::Data => break,
        }
        rows = below;
    }
    rows
}

/// `None` unless the row has the form of counts.
fn as_counts(row: Row, below: &[Row], parts: &Parts) -> Option<Verdict> {
    if is_worded_count(row) && (row.width() > 3 || !occurs(row.cell(0), below, [0, 1])) {
        return Some((Opening::Counts, None));
    }
    if !is_whole_numbers(row) {
        return None;
    }
    let width = usual_width(below);
    let is_narrow = row.width() == 1 || width > 3 && row.width() < width && parts.header.is_none();
    // Some simulators count the nodes, the switches and the links, and then list the switches.
    let counts_this_row = |&counts: &Row| declared(counts).skip(1).eq([row.width(), below.len()]);
    if row.width() > 1 && parts.counts.iter().any(counts_this_row) {
        return Some((Opening::Title, None));
    }
    if is_narrow {
        return Some((Opening::Counts, None));
    }
    if !parts.counts.is_empty() || row.width() > 4 {
        return None;
    }
    let mut numbers = declared(row);
    let (first, second) = numbers.next().zip(numbers.next())?;
    let has_own_width =
        sample(below).iter().filter(|other| other.width() == row.width()).count() * 3 <= sample(below).len();
    // Nodes, links, and the demands that follow them.
    if numbers
        .next()
        .is_some_and(|third| third > 0 && second > 2 && second.checked_add(third) == Some(below.len()))
        && Tally::new(&below[..second]).has_nodes(first)
    {
        return Some((Opening::Data, Some(read_as_link(row, "counts"))));
    }
    // Most first rows are links, and this shows it without a pass over all the others.
    if !has_own_width && second != below.len() {
        return None;
    }
    let tally = Tally::new(below);
    // Where numbers and words are names side by side, two numbers in a row like the others are a link.
    let numbered = tally.names.iter().filter(|name| whole(name).is_some()).count();
    if !has_own_width && (1..tally.names.len()).contains(&numbered) {
        return None;
    }
    let fits = |nodes, links| {
        let has_nodes = tally.may_have_nodes(nodes) && (has_own_width || tally.has_nodes(nodes));
        has_nodes && if has_own_width { tally.has_links(links) } else { tally.has_rows(links) }
    };
    let are_nodes = row.cell(0) != row.cell(1) && row.cells().take(2).all(|cell| tally.names.contains(cell));
    let line = row.line();
    if fits(first, second) || has_own_width && fits(second, first) {
        let doubt = format!("Line {line} was read as the counts of nodes and links, but it may be a link.");
        return Some((Opening::Counts, (are_nodes && !has_own_width).then_some(doubt)));
    }
    if parts.header.is_some() {
        return None;
    }
    if has_own_width && (tally.has_nodes(first) || tally.may_have_nodes(first) && !are_nodes) {
        // The reader says that they do not add up.
        return Some((Opening::Counts, None));
    }
    let may_be_counts =
        has_own_width && row.width() == 2 || tally.may_have_nodes(first) || tally.has_nodes(first);
    may_be_counts.then(|| (Opening::Data, Some(read_as_link(row, "counts"))))
}

fn read_as_link(row: Row, other: &str) -> String {
    let [a, b] = [0, 1].map(|column| quoted(row.cell(column)));
    format!("Line {} was read as a link from {a} to {b}, but it may be {other}.", row.line())
}

fn as_words(grid: &Grid, row: Row, below: &[Row]) -> Verdict {
    let width = usual_width(below);
    let line = row.line();
    if let Some(verdict) = as_pandas_header(grid, row, below) {
        return verdict;
    }
    if lists_nodes(row, below) {
        return (Opening::Nodes, None);
    }
    let recurs = |column: usize| occurs(row.cell(column), below, [0, 1]);
    if row.is_literal() || !row.cell(0).is_empty() && recurs(0) {
        return (Opening::Data, None);
    }
    let has_numbers = row.filled().any(is_quantity);
    let is_sentence = row.width() > width + 1 || row.filled().any(is_prose);
    let is_text_over_numbers = |column: usize| {
        is_numeric(below, column) && !is_missing(row.cell(column)) && !is_quantity(row.cell(column))
    };
    if row.filled().nth(1).is_none() && width > 1
        || is_sentence && !row.cells().skip(2).all(is_quantity) && width > 1
    {
        return (Opening::Title, None);
    }
    if has_numbers && is_numeric(below, 0) && is_text_over_numbers(0) && row.width() != width {
        return (Opening::Title, None);
    }
    let is_set_off = below.iter().zip(line + 1..).take(3).any(|(other, next)| other.line() > next);
    let is_out_of_place = |column: usize| {
        !is_missing(row.cell(column))
            && !is_quantity(row.cell(column))
            && mostly(below, |other| is_quantity(other.cell(column)))
    };
    if has_numbers && is_set_off && !is_quantity(row.cell(0)) && (2..width).any(is_out_of_place) {
        return (Opening::Title, None);
    }
    if has_numbers || recurs(1) {
        return (Opening::Data, None);
    }
    if (0..width).any(is_text_over_numbers) {
        let doubt = format!("Line {line} was read as a header, but it may be a link.");
        let is_header = Header::new(grid, row, below).names.len() == width;
        return if is_header {
            (Opening::Header, (width == 2).then_some(doubt))
        } else {
            (Opening::Title, None)
        };
    }
    if row.width() < width && mostly(below, |other| other.width() == width) {
        return (Opening::Title, Some(format!("Line {line} was left out as a title, but it may be a link.")));
    }
    let mut seen = HashSet::new();
    let others_meet =
        !below.iter().flat_map(|other| [other.cell(0), other.cell(1)]).all(|name| seen.insert(name));
    (Opening::Data, others_meet.then(|| read_as_link(row, "a header or a title")))
}

/// pandas numbers the columns that have no names: `0,1,2`.
fn as_pandas_header(grid: &Grid, row: Row, below: &[Row]) -> Option<Verdict> {
    let index = usize::from(row.cell(0).is_empty());
    let counts = (0..).zip(row.cells().skip(index)).all(|(n, cell)| whole(cell) == Some(n));
    if !counts || row.width() < index + 2 || row.width() != usual_width(below) {
        return None;
    }
    let has_names = !is_numeric(below, index) && !occurs("0", below, [0, 1]) && !occurs("1", below, [0, 1]);
    let has_floats = (0..row.width()).any(|column| values(below, column).all(|cell| cell.contains('.')));
    let line = row.line();
    if index == 1 || has_names || row.width() > 3 && grid.separator != Some(Separator::Blanks) {
        Some((Opening::Header, None))
    } else if grid.separator == Some(Separator::Blanks) {
        None
    } else if has_floats {
        Some((Opening::Header, Some(format!("Line {line} was read as a header, but it may be a link."))))
    } else {
        (row.width() == 3).then(|| (Opening::Data, Some(read_as_link(row, "a header"))))
    }
}

/// Whether a row has just the names that the rows below it link.
fn lists_nodes(row: Row, below: &[Row]) -> bool {
    let listed: HashSet<&str> = row.filled().filter(|cell| !cell.ends_with(':')).collect();
    let is_listed = |other: &Row| listed.contains(other.cell(0)) && listed.contains(other.cell(1));
    let is_unlike =
        row.width() != usual_width(below) || is_numeric(below, 2) && !row.cells().any(is_quantity);
    listed.len() > 2 && is_unlike && below.iter().all(is_listed) && Tally::new(below).has_nodes(listed.len())
}
