//! A layout as it is shown to the user.

use super::grid::Row;
use super::guess::roles_of;
use super::layout::Layout;
use super::matrix::column_names;
use super::reading::{Column, ColumnRole, Reading, RowKind, SampleRow};

/// So many of the file's first rows are shown, and of its data's.
const ROWS: usize = 12;
const COLUMNS: usize = 40;
const CELL_CHARACTERS: usize = 60;

pub fn reading(layout: &Layout, doubts: Vec<String>) -> Reading {
    let parts = &layout.parts;
    let columns = layout.columns.iter().map(|column| Column { name: short(&column.name), role: column.role });
    Reading {
        shape: layout.shape,
        sheet: None,
        sheets: Vec::new(),
        separator: layout.grid.separator,
        header: parts.header.as_ref().map(|header| header.row.line()),
        start: parts.body.first().map(|row| row.line()),
        rows: parts.body.len(),
        columns: columns.take(COLUMNS).collect(),
        roles: roles_of(layout.shape).to_vec(),
        sample: sample(layout),
        doubts,
    }
}

fn short(cell: &str) -> String {
    cell.chars().take(CELL_CHARACTERS).collect()
}

fn sample(layout: &Layout) -> Vec<SampleRow> {
    let parts = &layout.parts;
    let start = parts.body.first().map_or(usize::MAX, |row| row.line());
    let header = parts.header.as_ref();
    let is_among = |row: Row, rows: &[Row]| rows.iter().take(2 * ROWS).any(|other| other.is(row));
    let above = layout.grid.rows().take_while(|row| row.line() < start).take(ROWS);
    let above = above.filter(|&row| header.is_none_or(|header| !header.row.is(row)));
    let shown = |row: Row, kind| SampleRow {
        line: row.line(),
        kind,
        cells: row.cells().take(COLUMNS).map(short).collect(),
    };
    let mut rows: Vec<SampleRow> = above
        .map(|row| match () {
            () if is_among(row, &parts.counts) => shown(row, RowKind::Counts),
            () if is_among(row, &parts.nodes) => shown(row, RowKind::Node),
            () => shown(row, RowKind::Skipped),
        })
        .collect();
    if let Some(header) = header {
        let mut row = shown(header.row, RowKind::Header);
        if !layout.shape.is_matrix() {
            row.cells = header.names.iter().take(COLUMNS).map(|name| short(name)).collect();
        } else if layout.column(ColumnRole::Node).is_some()
            && column_names(header.row, &parts.body, true).len() == header.row.width()
        {
            row.cells.insert(0, String::new());
        }
        rows.push(row);
    }
    rows.extend(parts.body.iter().take(ROWS).map(|&row| shown(row, RowKind::Data)));
    rows.sort_by_key(|row| row.line);
    rows
}
