//! Puts the guesses together: first the parts, then the shape, then the columns.

use std::collections::HashSet;

use super::{columns, matrix, rows, shape};
use crate::formats::names::fold;
use crate::formats::table::cells::without_repeated_tabs;
use crate::formats::table::evidence::sample;
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::layout::{Layout, Nodes, Parts};
use crate::formats::table::matrix::column_names;
use crate::formats::table::reading::{ColumnRole, Separator, TableOptions, TableShape};
use crate::formats::table::vocabulary::words;
use crate::model::Result;

/// Tabs may be repeated to line columns up, but in a matrix an empty cell is an entry.
pub fn aligned(grid: Grid, options: &TableOptions, nodes: Option<&Nodes>) -> Result<Grid> {
    let is_matrix = || match options.shape {
        Some(shape) => shape.is_matrix(),
        None => matrix::find(&grid, &grid.rows().collect::<Vec<_>>(), nodes).is_some(),
    };
    if grid.separator != Some(Separator::Tab) || is_matrix() {
        return Ok(grid);
    }
    Ok(without_repeated_tabs(&grid)?.unwrap_or(grid))
}

/// With `nodes` the table should give their hoses, and without them a network.
pub fn guess<'a>(grid: &'a Grid, options: &TableOptions, nodes: Option<&Nodes>) -> Layout<'a> {
    let all: Vec<Row> = grid.rows().collect();
    let as_matrix = match options.shape {
        // Roles for two ends leave no room for a matrix.
        None if options.columns.as_ref().is_some_and(|roles| names_ends_or_hoses(roles)) => None,
        None if grid.separator == Some(Separator::Colon) => None,
        None => find_matrix(grid, &all, options, nodes),
        Some(shape) if shape.is_matrix() => {
            let mut parts =
                find_matrix(grid, &all, options, nodes).unwrap_or_else(|| matrix::assume(grid, &all));
            parts.remarks.doubts.retain(|doubt| doubt.starts_with("Left out"));
            Some(parts)
        }
        Some(_) => None,
    };
    let is_matrix = as_matrix.is_some();
    let wants_hoses = options.shape.map_or(nodes.is_some(), |shape| !shape.is_network());
    let mut parts = as_matrix.unwrap_or_else(|| rows::divide(grid, all, wants_hoses, options.shape));
    let placed = rows::apply_options(grid, &mut parts, options);
    let shape =
        options.shape.or(options.columns.as_deref().and_then(shape_of_roles)).unwrap_or_else(
            || match nodes {
                Some(_) if is_matrix => TableShape::DemandMatrix,
                Some(nodes) => shape::of_hoses(&mut parts, nodes),
                None if is_matrix && is_traffic(&parts) => TableShape::DemandMatrix,
                None if is_matrix => TableShape::Matrix,
                None => shape::of_network(&parts),
            },
        );
    let is_shape_given = options.shape.is_some();
    let are_roles_given = options.columns.is_some();
    let mut layout =
        Layout { grid, shape, is_shape_given, are_roles_given, parts, columns: Vec::new(), fault: None };
    let assigned = columns::assign(&mut layout, options.columns.as_deref());
    // Lines above the data that the user has chosen need not be rows at all.
    let start = options.start.or(options.header).unwrap_or(0);
    let unsplit = grid.faults.iter().find(|(line, _)| *line >= start || grid.is_cut_short());
    layout.fault = unsplit.map(|(line, error)| error.clone().at_line(*line)).or(placed.and(assigned).err());
    layout
}

/// A matrix from the line on that the user has chosen.
fn find_matrix<'a>(
    grid: &'a Grid,
    rows: &[Row<'a>],
    options: &TableOptions,
    nodes: Option<&Nodes>,
) -> Option<Parts<'a>> {
    let first = options.header.filter(|&line| line > 0).unwrap_or(0);
    let from =
        |line: usize| matrix::find(grid, &rows[rows.partition_point(|row| row.line() < line)..], nodes);
    from(first).or_else(|| from(options.start?))
}

fn names_ends_or_hoses(roles: &[ColumnRole]) -> bool {
    roles.iter().any(|role| {
        matches!(role, ColumnRole::Source | ColumnRole::Target | ColumnRole::Ingress | ColumnRole::Egress)
    })
}

fn shape_of_roles(roles: &[ColumnRole]) -> Option<TableShape> {
    let has = |role| roles.contains(&role);
    match (has(ColumnRole::Source) || has(ColumnRole::Target), has(ColumnRole::Bandwidth)) {
        (true, true) => Some(TableShape::Demands),
        (true, false) => Some(TableShape::Links),
        (false, _) => names_ends_or_hoses(roles).then_some(TableShape::Endpoints),
    }
}

/// Whether a matrix says that it is traffic, or has other names on its rows than on its columns.
fn is_traffic(parts: &Parts) -> bool {
    let header = parts.header.as_ref().map(|header| header.row);
    let texts = parts.titles.iter().flat_map(|row| row.cells()).chain(header.map(|row| row.cell(0)));
    let is_said = texts.flat_map(words).any(|word| word == "traffic" || word.starts_with("demand"));
    let is_oblong = |header: Row| {
        let names: HashSet<String> = column_names(header, &parts.body, true).into_iter().map(fold).collect();
        matrix::has_row_names(parts)
            && sample(&parts.body).iter().all(|row| !names.contains(&fold(row.cell(0))))
    };
    is_said || header.is_some_and(is_oblong)
}

/// Whether the text is a table at all.
pub fn is_table(layout: &Layout) -> bool {
    let has_words = layout.parts.header.is_some() || !layout.grid.field_names.is_empty();
    match layout.shape {
        TableShape::Links => has_words || shape::are_links(&layout.parts.body),
        // Settings and mail headers are written as `name: value` too.
        TableShape::Adjacency => shape::are_lists(&layout.parts.body),
        _ => true,
    }
}
