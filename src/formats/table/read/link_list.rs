//! A link on each row.

use super::links::{Links, Spelling, Value};
use super::suspicions;
use crate::formats::escapes::from_table;
use crate::formats::numbers::is_unit;
use crate::formats::table::cells::has_delimiter;
use crate::formats::table::cells::python::whole_float;
use crate::formats::table::grid::Row;
use crate::formats::table::guess::is_heading_word;
use crate::formats::table::layout::{Layout, Remarks};
use crate::formats::table::reading::{ColumnRole, Separator};
use crate::formats::table::vocabulary::{is_known, is_status, says_off};
use crate::model::words::{count, quoted};
use crate::model::{Attribute, Error, Result};

/// Some programs write this for all that lies outside the network.
const OUTSIDE: &str = "*";

/// Whether a name that is written between blanks could be taken for something else.
pub fn needs_quotes(name: &str) -> bool {
    is_known(name)
        || is_unit(name)
        || whole_float(name).is_some()
        || name.contains('-')
        || is_heading_word(name)
}

pub fn read(layout: &Layout, links: &mut Links, remarks: &mut Remarks) -> Result<Spelling> {
    let ends = [layout.required(ColumnRole::Source)?, layout.required(ColumnRole::Target)?];
    let body = &layout.parts.body;
    let values: Vec<(Attribute, usize)> =
        (0..).zip(&layout.columns).filter_map(|(at, column)| Some((column.role.attribute()?, at))).collect();
    let price = layout.column(ColumnRole::Price).or(layout.column(ColumnRole::Latency));
    links.is_priced_by_latency = layout.column(ColumnRole::Price).is_none();
    links.notation = layout.notation_of_columns(price.as_slice());
    if values.len() > usize::from(price.is_some()) {
        let numeric: Vec<usize> = values.iter().map(|&(_, column)| column).collect();
        links.draft.attributes.notation = Some(layout.notation_of_columns(&numeric));
    }
    let plain_rows = body.iter().filter(|row| !row.is_literal());
    let spelling = Spelling::of_links(plain_rows.map(|row| ends.map(|column| row.cell(column))), remarks);
    let off = layout.column(ColumnRole::Off).map(|at| (at, is_status(&layout.columns[at].name)));
    let mut outside = 0;
    for &row in body {
        let names = ends.map(|column| row.cell(column));
        if names.contains(&OUTSIDE) && !row.is_literal() {
            outside += 1;
            continue;
        }
        let [a, b] = names.map(|name| if row.is_literal() { from_table(name) } else { spelling.id(name) });
        let value = |&(attribute, at): &(Attribute, usize)| {
            let column = &layout.columns[at];
            let unit = column.unit_column.map(|at| row.cell(at)).filter(|unit| !unit.is_empty());
            // A price is in any unit, so that of a whole column changes nothing.
            let is_price = attribute == Attribute::Price;
            Value {
                attribute,
                text: row.cell(at),
                unit: unit.unwrap_or(if is_price { "" } else { &column.unit }),
            }
        };
        let is_off = off.is_some_and(|(at, is_status)| says_off(row.cell(at), is_status));
        check(layout, row, names)
            .and_then(|()| links.add([&a, &b], values.iter().map(value), is_off, row.line()))
            .map_err(|error| error.at_line(row.line()))?;
    }
    if outside > 0 {
        remarks
            .warnings
            .push(format!("Left out {} with * for one end, which is no node.", count(outside, "row")));
    }
    remarks.doubts.extend(suspicions::doubt(layout, ends).filter(|_| !layout.are_roles_given));
    if let Some(at) = price.filter(|_| links.draft.in_place_of_weight.is_some()) {
        let column = match &*layout.columns[at].name {
            "" if at == 2 => "The third column".into(),
            "" => format!("Column {}", at + 1),
            name => format!("The column {}", quoted(name)),
        };
        remarks.notes.push(format!("{column} is offered as the metric weight."));
    }
    Ok(spelling)
}

fn check(layout: &Layout, row: Row, names: [&str; 2]) -> Result<()> {
    if names.contains(&"") {
        let found = quoted(row.filled().next().unwrap_or_default());
        return Err(Error::new(format!(
            "The row {found} does not name two nodes. Separate them as on the other rows, or start a remark with #."
        )));
    }
    if names.iter().any(|name| name.contains('\n')) {
        return Err(Error::new("A name runs over several lines. Close its quotes on this one."));
    }
    // In a file of blanks, `a,b 3` would otherwise be a link from `a,b` to `3`.
    let is_between_blanks = layout.grid.separator == Some(Separator::Blanks) && !row.is_literal();
    if let Some(name) = names.iter().find(|name| is_between_blanks && has_delimiter(name)) {
        return Err(Error::new(format!(
            "The file is separated by blanks, but {} is not. Use one separator, or put the name in quotes.",
            quoted(name)
        )));
    }
    layout.check_width(row)
}
