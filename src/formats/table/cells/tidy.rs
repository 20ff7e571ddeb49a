//! Brings cells into columns: one for each end of a link, and one for each named field.

use std::collections::HashSet;

use super::delimited::ARROWS;
use super::python::{fields, inside_brackets};
use crate::formats::numbers::is_quantity;
use crate::formats::source::SAMPLE;
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::reading::ColumnRole;
use crate::formats::table::vocabulary::{fit, is_known};
use crate::model::words::quoted;
use crate::model::{Error, Result};

const MOST_FIELDS: usize = 100;

pub fn tidy(mut grid: Grid) -> Result<Grid> {
    for step in [without_margin, without_tags, with_ends_apart, with_fields_apart] {
        grid = step(&grid)?.unwrap_or(grid);
    }
    Ok(grid)
}

fn indent(row: Row) -> usize {
    row.cells().take_while(|cell| cell.is_empty()).count()
}

fn is_text(row: Row) -> bool {
    !row.filled().any(is_quantity)
}

/// Drops the empty columns to the left of a table. A title may stand in them.
fn without_margin(grid: &Grid) -> Result<Option<Grid>> {
    let mut margin = None;
    for row in grid.rows().filter(|row| row.filled().nth(1).is_some()) {
        margin = Some(indent(row).min(margin.unwrap_or(usize::MAX)));
        if margin == Some(0) {
            return Ok(None);
        }
    }
    let Some(margin) = margin else { return Ok(None) };
    let rewritten = grid.rewritten(&mut |row, cells| {
        cells.extend(row.cells().skip(margin.min(indent(row))));
        Ok(())
    });
    rewritten.map(Some)
}

/// Drops the word that starts each row, where `node a` and so on are followed by `link a b` and so on.
fn without_tags(grid: &Grid) -> Result<Option<Grid>> {
    let has_tag = |row: &Row, tags: &[&str]| tags.iter().any(|tag| row.cell(0).eq_ignore_ascii_case(tag));
    // Above a whole word for links, a node's tag may be its kind, such as `switch`.
    let ends_with_word = grid.rows().last().is_some_and(|row| has_tag(&row, &["link", "edge"]));
    let is_kind = |row: &Row| ends_with_word && !has_tag(row, &["link", "edge"]) && !is_quantity(row.cell(0));
    let is_node = |row: &Row| {
        (has_tag(row, &["node", "router", "vertex", "n", "v"]) || is_kind(row)) && row.width() > 1
    };
    let nodes = grid.rows().take_while(is_node).count();
    let mut links = grid.rows().skip(nodes);
    let is_link = |row: Row| has_tag(&row, &["link", "edge", "l", "e"]) && row.width() > 2;
    // Nodes may be called N and E.
    let names: HashSet<&str> = grid.rows().take(nodes).map(|row| row.cell(1)).collect();
    let names_two = |row: Row| row.cells().skip(1).filter(|cell| names.contains(cell)).nth(1).is_some();
    // A node may be called `edge`, but then the names above it come again.
    let are_listed_once = names.len() == nodes;
    if nodes < 2 || !are_listed_once || links.len() == 0 || !links.all(|row| is_link(row) && names_two(row)) {
        return Ok(None);
    }
    let mut rewritten = grid.rewritten(&mut |row, cells| {
        cells.extend(row.cells().skip(1));
        Ok(())
    })?;
    rewritten.tagged_nodes = nodes;
    Ok(Some(rewritten))
}

/// Splits a first column such as `A-B` or `(A, B)`, if no other column can be the second end.
fn with_ends_apart(grid: &Grid) -> Result<Option<Grid>> {
    let Some(arrow) = joining_arrow(&grid.rows().take(SAMPLE).collect::<Vec<_>>()) else { return Ok(None) };
    let rewritten = grid.rewritten(&mut |row, cells| {
        cells.extend(row.cells());
        match joined_ends(row, arrow) {
            Some(ends) => drop(cells.splice(..1, ends)),
            None if is_text(row) && is_known(row.cell(1)) => cells.insert(1, ""),
            // The reader refuses the row, where it would else take the number for a name.
            None if row.cell(0).contains(arrow) => cells.truncate(1),
            None => {}
        }
        Ok(())
    });
    rewritten.map(Some)
}

fn joined_ends<'a>(row: Row<'a>, arrow: &str) -> Option<[&'a str; 2]> {
    let pair = if arrow == "," { inside_brackets(row.cell(0))? } else { row.cell(0) };
    let (a, b) = pair.split_once(arrow)?;
    let is_pair = !a.is_empty() && !b.is_empty() && !b.contains(arrow) && !is_quantity(row.cell(0));
    let is_alone = row.width() == 1 || is_quantity(row.cell(1));
    (is_pair && is_alone && !row.is_literal()).then(|| [a, b].map(name))
}

/// What joins two names in the first cell of all rows but a title or a slip.
fn joining_arrow(rows: &[Row]) -> Option<&'static str> {
    let joins_most = |arrow: &&str| {
        let mut others = rows.iter().copied().filter(|&row| joined_ends(row, arrow).is_none());
        let is_title = |row: Row| {
            row.filled().all(is_quantity) || is_text(row) && fit(row.cell(0), ColumnRole::Node).is_none()
        };
        others.clone().count() <= (rows.len() / 2).min(3)
            && others.all(|row| is_title(row) || row.cell(0).contains(arrow))
    };
    let arrow =
        [" - "].into_iter().chain(ARROWS).chain([","]).find(joins_most).filter(|_| !rows.is_empty())?;
    if arrow != "-" || rows.iter().all(|row| row.width() == 1) {
        return Some(arrow);
    }
    // A hyphen is also a part of names such as `sw-1`, but those never have one word on both sides.
    let pairs = || rows.iter().filter_map(|&row| joined_ends(row, arrow));
    let [left, right] = [0, 1].map(|side| pairs().map(|ends| ends[side]).collect::<HashSet<_>>());
    let are_alike = pairs().all(|[a, b]| is_quantity(a) == is_quantity(b));
    let is_star = left.len().min(right.len()) == 1 && are_alike && rows.iter().all(|row| row.width() <= 2);
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let have_one_stem = pairs().all(|[a, b]| a != b && !stem(a).is_empty() && stem(a) == stem(b));
    (is_star || have_one_stem || !left.is_disjoint(&right)).then_some(arrow)
}

fn name(end: &str) -> &str {
    end.trim().trim_end_matches([':', ';', ',']).trim_end()
}

/// Gives each name in `{'weight': 2}` or `weight=2` a column.
fn with_fields_apart(grid: &Grid) -> Result<Option<Grid>> {
    let starts_fields =
        |cell: &str| cell.starts_with('{') || cell.split_once('=').is_some_and(|(name, _)| is_known(name));
    let first_field = |row: Row| (2..row.width()).find(|&column| starts_fields(row.cell(column)));
    if !grid.rows().take(SAMPLE).any(|row| first_field(row).is_some()) {
        return Ok(None);
    }
    // Under a header of its own, such a column is a remark.
    if grid.rows().next().is_some_and(|row| row.width() > 3 && is_text(row) && first_field(row).is_none()) {
        return Ok(None);
    }
    let is_field = |cell: &str| cell.starts_with('{') || fields(cell).is_some();
    let plain_cells = |row: Row| (2..row.width()).find(|&at| is_field(row.cell(at))).unwrap_or(row.width());
    let plain_columns = grid.rows().map(plain_cells).max().unwrap_or(0);
    let mut names = vec![""; plain_columns];
    let mut rewritten = grid.rewritten(&mut |row, cells| {
        cells.extend(row.cells().take(plain_cells(row)));
        for cell in row.cells().skip(cells.len()) {
            let broken = || format!("{} is not like {{'weight': 2}} or weight=2. Mend it.", quoted(cell));
            for (name, value) in fields(cell).ok_or_else(|| Error::new(broken()))? {
                let known = names[plain_columns..].iter().position(|&known| known == name);
                let column = known.map_or(names.len(), |at| plain_columns + at);
                if column == plain_columns + MOST_FIELDS {
                    return Err(Error::new(format!(
                        "The links have more than {MOST_FIELDS} kinds of field."
                    )));
                }
                names.extend(known.is_none().then_some(name));
                cells.resize(cells.len().max(column + 1), "");
                cells[column] = value;
            }
        }
        Ok(())
    })?;
    rewritten.field_names = names.into_iter().map(String::from).collect();
    Ok(Some(rewritten))
}

/// Undoes tabs that were repeated to line the columns up. Under a header, a row that lacks a value
/// keeps its empty cells.
pub fn without_repeated_tabs(grid: &Grid) -> Result<Option<Grid>> {
    let has_gap = |row: Row| row.cells().skip(indent(row)).any(str::is_empty);
    if !grid.rows().any(has_gap) || !grid.field_names.is_empty() {
        return Ok(None);
    }
    let fullest = grid.rows().take(SAMPLE).map(|row| row.filled().count()).max().unwrap_or(0);
    let is_header = |row: &Row| is_text(*row) && row.filled().count() + indent(*row) >= fullest.max(3);
    let header = grid.rows().take(SAMPLE).find(is_header);
    let rewritten = grid.rewritten(&mut |row, cells| {
        match header {
            None => cells.extend(row.filled()),
            Some(header) if indent(header) == 0 && header.filled().count() == row.filled().count() => {
                let mut filled = row.filled();
                let under = |name: &str| if name.is_empty() { "" } else { filled.next().unwrap_or_default() };
                cells.extend(header.cells().map(under));
            }
            Some(_) => cells.extend(row.cells()),
        }
        Ok(())
    });
    rewritten.map(Some)
}
