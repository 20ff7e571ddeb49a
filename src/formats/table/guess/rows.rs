//! Divides a table that is no matrix into its parts.

use super::counts::{declared, is_count_row};
use super::{adjacency, node_rows, opening, sections};
use crate::formats::numbers::{is_quantity, is_unit, without_currency};
use crate::formats::table::evidence::{occurs, usual_width};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::header::Header;
use crate::formats::table::layout::{Parts, lines};
use crate::formats::table::matrix::is_total;
use crate::formats::table::reading::{TableOptions, TableShape};
use crate::formats::table::vocabulary::is_known;
use crate::model::{Error, Result};

pub fn divide<'a>(
    grid: &'a Grid,
    mut rows: Vec<Row<'a>>,
    wants_hoses: bool,
    shape: Option<TableShape>,
) -> Parts<'a> {
    let mut parts = Parts::default();
    parts.nodes.extend(rows.drain(..grid.tagged_nodes));
    let rows = sections::wanted_rows(grid, rows, wants_hoses, &mut parts);
    let mut rest = &rows[..];
    let are_lists = shape == Some(TableShape::Adjacency);
    let may_be_lists = are_lists || shape.is_none() && !wants_hoses;
    if may_be_lists && let Some(lists) = adjacency::lists_among(grid, rest, are_lists, &mut parts) {
        parts.body = lists.to_vec();
        return parts;
    }
    if !wants_hoses && parts.nodes.is_empty() {
        rest = node_rows::take(grid, rest, &mut parts);
    }
    parts.header = Header::by_words(grid, rest);
    match parts.header.as_ref().and_then(|header| rest.iter().position(|row| row.is(header.row))) {
        Some(at) => {
            let (counts, titles): (Vec<Row>, _) =
                rest[..at].iter().partition(|&&row| is_count_row(row) && row.width() != usual_width(rest));
            parts.counts.extend(counts);
            parts.titles = titles;
            report_titles(&mut parts, "above the header");
            rest = &rest[at + 1..];
        }
        None => {
            rest = opening::take(grid, rest, wants_hoses, &mut parts);
            if !parts.titles.is_empty() {
                parts.remarks.notes.push(format!("Left out {}, above the data.", lines(&parts.titles)));
            }
        }
    }
    let rest = without_closing_rows(rest, wants_hoses, &mut parts);
    set_body(&mut parts, rest);
    node_rows::take_header(grid, &mut parts);
    parts
}

fn report_titles(parts: &mut Parts, place: &str) {
    for title in &parts.titles {
        let said = format!("Left out line {}, which is {place}.", title.line());
        let may_be_data = title.filled().count() == 2 || is_quantity(title.cell(2));
        if may_be_data { parts.remarks.warnings.push(said) } else { parts.remarks.notes.push(said) }
    }
}

/// Leaves out a row that marks the end or adds the others up, any beyond the declared links, and
/// whatever follows the table.
fn without_closing_rows<'r, 'a>(rows: &'r [Row<'a>], wants_hoses: bool, parts: &mut Parts) -> &'r [Row<'a>] {
    let Some((last, others)) = rows.split_last().filter(|(_, others)| !others.is_empty()) else {
        return rows;
    };
    let is_stop = |row: &Row| row.cells().all(|cell| cell == "-1");
    if let Some(stop) = others.iter().position(is_stop).filter(|&stop| stop > 0) {
        parts
            .remarks
            .doubts
            .push(format!("Left out {}, from the -1 that closes the table.", lines(&rows[stop..])));
        return &rows[..stop];
    }
    let is_alone = last.filled().nth(1).is_none();
    let is_end = is_stop(last)
        || !wants_hoses && last.width() > 2 && last.cells().all(|cell| cell == "0")
        || is_alone && last.cell(0).starts_with('(') && last.cell(0).ends_with("rows)")
        || is_alone && ["end", "eof"].iter().any(|word| last.cell(0).eq_ignore_ascii_case(word));
    let is_sum = is_total(last.cell(0))
        && (wants_hoses || !last.cells().take(2).any(|cell| occurs(cell, others, [0, 1])));
    if is_end || is_sum {
        let remarks = if is_sum { &mut parts.remarks.warnings } else { &mut parts.remarks.notes };
        remarks.push(format!("Left out line {}, which closes the table.", last.line()));
        return others;
    }
    let width = rows[0].width();
    let (links, below) = rows.split_at(rows.iter().take_while(|row| row.width() == width).count());
    if !below.is_empty()
        && parts.counts.iter().any(|&row| declared(row).last() == Some(links.len()))
        && links.len() > 1
        && below[0].width() < width
    {
        parts.remarks.doubts.push(format!("Left out {}, below the declared links.", lines(below)));
        return links;
    }
    let Some(end) = (1..rows.len()).find(|&at| starts_something_else(rows, at, parts)) else { return rows };
    parts.remarks.doubts.push(format!("Left out {}, below the table.", lines(&rows[end..])));
    &rows[..end]
}

/// Whether a row under a blank line is a remark, or the header of another table.
fn starts_something_else(rows: &[Row], at: usize, parts: &Parts) -> bool {
    let row = rows[at];
    let is_remark = || row.width() == 1 && row.cell(0).contains(' ') && at + 3 >= rows.len();
    let is_header = || {
        row.width() > 2
            && !row.is_literal()
            && row.cells().all(is_known)
            && parts.header.as_ref().is_none_or(|header| !header.row.repeats(row))
    };
    row.line() > rows[at - 1].line() + 1 && (is_remark() || is_header())
}

fn set_body<'a>(parts: &mut Parts<'a>, mut rows: &[Row<'a>]) {
    let Some(header) = &parts.header else { return parts.body = rows.to_vec() };
    let is_unit_cell = |cell: &str| {
        let unit = cell.trim_matches(['(', ')', '[', ']']);
        cell.len() > 1 && is_unit(unit) || !unit.is_empty() && without_currency(unit).is_empty()
    };
    let is_units = |row: &Row| {
        !header.is_comment
            && (row.cells().skip(1).any(is_unit_cell) || row.filled().all(|cell| cell == "-"))
            && row.filled().all(|cell| {
                cell == "-"
                    || is_unit_cell(cell)
                    || cell == row.cell(0) && row.width() > 2 && !is_quantity(cell)
            })
    };
    parts.units =
        rows.first().copied().filter(is_units).filter(|row| row.width() > 2 || row.cell(0).len() < 2);
    rows = &rows[usize::from(parts.units.is_some())..];
    // Files that were joined repeat their header. One of numbers is as likely to be data.
    let is_repeat = |row: &Row| row.repeats(header.row) && !is_quantity(row.cell(1));
    parts.body = rows.iter().copied().filter(|row| !is_repeat(row)).collect();
}

/// Puts the header and the start of the data where the user says.
pub fn apply_options<'a>(grid: &'a Grid, parts: &mut Parts<'a>, options: &TableOptions) -> Result<()> {
    if options.header.is_none() && options.start.is_none() {
        return Ok(());
    }
    let found = parts.header.take();
    let found_start = parts.body.first().map_or(1, |row| row.line());
    let header = match options.header {
        None => found.as_ref().map(|header| header.row).filter(|row| Some(row.line()) < options.start),
        Some(0) => None,
        Some(line) => {
            let missing =
                || Error::new("This line is blank or beyond the end, so it is no header.").at_line(line);
            Some(grid.rows().chain(grid.comments()).find(|row| row.line() == line).ok_or_else(missing)?)
        }
    };
    let start = options.start.or(header.map(|row| row.line() + 1));
    let start = start
        .unwrap_or(found.filter(|header| !header.is_comment).map_or(found_start, |header| header.row.line()));
    let end = parts.body.last().map(|row| row.line()).filter(|&end| end >= start).unwrap_or(usize::MAX);
    let is_data =
        |row: &Row| (start..=end).contains(&row.line()) && header.is_none_or(|header| !header.is(*row));
    let rows: Vec<Row> = grid.rows().filter(is_data).collect();
    let is_above = |row: &Row| row.line() < start && header.is_none_or(|header| !header.is(*row));
    parts.counts.retain(is_above);
    parts.nodes.retain(is_above);
    parts.titles.retain(is_above);
    parts.remarks = Default::default();
    parts.header = header.map(|row| Header::new(grid, row, &rows));
    parts.units = None;
    set_body(parts, &rows);
    Ok(())
}
