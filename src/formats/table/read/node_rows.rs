//! A list of nodes before the links, with their labels and positions.

use super::links::{Links, Spelling};
use crate::formats::numbers::{is_quantity, plain_number};
use crate::formats::positions::{Positions, place};
use crate::formats::table::evidence::{is_missing, mostly};
use crate::formats::table::grid::Row;
use crate::formats::table::layout::{Parts, Remarks, lines};
use crate::formats::table::vocabulary::{LATITUDE, LONGITUDE, Names, rank};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Coordinates, PerNode, Result};

/// Comes after the links, so that it can tell which of their nodes it lacks.
pub fn read(parts: &Parts, spelling: Spelling, links: &mut Links, remarks: &mut Remarks) -> Result<()> {
    let rows = &parts.nodes;
    if rows.is_empty() {
        return Ok(());
    }
    let column = |names: Names| {
        (1..parts.node_header?.width())
            .find(|&at| parts.node_header.is_some_and(|header| rank(header.cell(at), names).is_some()))
    };
    let degrees = column(LONGITUDE).zip(column(LATITUDE)).map(|axes| (axes, Coordinates::Globe));
    let drawn = column(&["x", "xpos"]).zip(column(&["y", "ypos"])).map(|axes| (axes, Coordinates::Drawing));
    // `A B C` under a heading lists three nodes.
    let is_linked = |name: &str| links.draft.builder.find(&spelling.id(name)).is_some();
    let are_lists = parts.node_header.is_none()
        && rows.len() < links.ids().len()
        && mostly(rows, |row| row.width() > 1 && row.filled().all(is_linked));
    let has_labels = parts.node_header.is_none()
        && !are_lists
        && mostly(rows, |row| is_quantity(row.cell(0)) && !row.cells().skip(1).all(is_quantity));
    let mut is_listed = PerNode::filled(false, links.ids().len());
    let mut positions = Positions::new();
    let mut add = |row: Row, name: &str| -> Result<()> {
        let node = links.node(&spelling.id(name))?;
        if is_listed.ids().contains(&node) {
            is_listed[node] = true;
        }
        if let Some(at) = column(&["label", "name"]) {
            links.draft.builder.set_label(node, row.cell(at))?;
        } else if has_labels {
            // Numbers after a label are more likely its position than a part of it.
            let is_label = |&(at, cell): &(usize, &str)| !is_quantity(cell) || at == 2 && row.width() == 3;
            let words: Vec<&str> =
                row.cells().enumerate().skip(1).take_while(is_label).map(|(_, cell)| cell).collect();
            links.draft.builder.set_label(node, &words.join(" "))?;
        }
        if let Some(((x, y), _)) =
            degrees.or(drawn).filter(|((x, y), _)| !is_missing(row.cell(*x)) && !is_missing(row.cell(*y)))
        {
            positions.push((node, [plain_number(row.cell(x))?, plain_number(row.cell(y))?]));
        }
        Ok(())
    };
    for &row in rows {
        let mut names = row.filled().take(if are_lists { usize::MAX } else { 1 });
        names.try_for_each(|name| add(row, name)).map_err(|error| error.at_line(row.line()))?;
    }
    remarks.notes.push(format!("Read {} as a list of nodes.", lines(rows)));
    let unlisted: Vec<_> =
        links.ids().iter().zip(is_listed.iter()).filter(|(_, is_listed)| !**is_listed).collect();
    if !unlisted.is_empty() {
        let names = some_of(unlisted.iter().map(|(id, _)| quoted(id)));
        remarks.warnings.push(format!(
            "Kept {} that the file links but never lists: {names}.",
            count(unlisted.len(), "node")
        ));
    }
    degrees.or(drawn).map_or(Ok(()), |(_, coordinates)| place(&mut links.draft, positions, coordinates))
}
