//! A table's columns: their names, their units and their roles.

use super::link_columns::{assign_ends, assign_values, best_free, check_single};
use super::matrix::has_row_names;
use super::shape::has_hose;
use crate::formats::header::key;
use crate::formats::link_attributes::Alias;
use crate::formats::numbers::{is_number, is_quantity, mbps_in, ms_in, split_unit};
use crate::formats::table::evidence::{greatest_width, is_numeric, mostly, sample, usual_width};
use crate::formats::table::grid::Row;
use crate::formats::table::header::Header;
use crate::formats::table::layout::{LaidColumn, Layout, Remarks};
use crate::formats::table::reading::ColumnRole::{
    self, Bandwidth, Capacity, Egress, Ignore, Ingress, Latency, Node, Price,
};
use crate::formats::table::reading::TableShape;
use crate::formats::table::vocabulary::{fit, unit, words};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Attribute, Error, Result};

pub const ENDPOINT_COLUMNS: &str = "An endpoints file has the columns node,ingress,egress.";

/// Fills in the layout's columns. `given` are the user's roles.
pub fn assign(layout: &mut Layout, given: Option<&[ColumnRole]>) -> Result<()> {
    if layout.shape == TableShape::Adjacency {
        layout.columns = [ColumnRole::Source, ColumnRole::Target].map(|role| plain(role, "")).into();
        return Ok(());
    }
    if layout.shape.is_matrix() {
        return assign_matrix(layout, given);
    }
    layout.columns = named_columns(layout, given)?;
    let mut remarks = Remarks::default();
    let assigned = match (given, layout.shape) {
        (Some(roles), _) => assign_given(layout, roles),
        (None, TableShape::Links) => {
            assign_ends(layout, &mut remarks).and_then(|()| assign_values(layout, &mut remarks))
        }
        (None, TableShape::Demands) => {
            assign_ends(layout, &mut remarks).and_then(|()| assign_demand(layout, &mut remarks))
        }
        (None, _) => assign_hoses(layout, &mut remarks),
    };
    if layout.is_shape_given {
        remarks.warnings.append(&mut remarks.doubts);
    }
    if given.is_none() {
        report_ignored(layout, &mut remarks);
    }
    layout.parts.remarks.append(remarks);
    assigned
}

fn plain(role: ColumnRole, unit: &str) -> LaidColumn {
    LaidColumn { role, name: String::new(), unit: unit.into(), unit_column: None }
}

/// How many columns there are. A row with more is an error, since a name may have been split.
fn width(layout: &Layout, given: Option<&[ColumnRole]>) -> usize {
    let body = &layout.parts.body;
    let least = if layout.shape == TableShape::Endpoints { 2 } else { 3.min(greatest_width(body)).max(2) };
    let has_units = |row: &Row| row.cells().skip(3).all(|cell| is_quantity(cell) && !is_number(cell));
    let width = match &layout.parts.header {
        _ if given.is_some() => greatest_width(body),
        Some(header) => header.names.len(),
        None if layout.shape == TableShape::Endpoints => usual_width(body).min(3),
        // Where the nodes are listed, no name was split, and TGF has a label after the ends.
        None if !layout.parts.nodes.is_empty() => greatest_width(body),
        None if mostly(body, |row| row.width() > 3) || body.iter().all(has_units) => greatest_width(body),
        None => 0,
    };
    let named = layout.parts.header.as_ref().map_or(0, |header| header.names.len());
    let least = if named > 0 { 2 } else { least };
    width.max(named).max(least).max(layout.grid.field_names.len())
}

fn named_columns(layout: &Layout, given: Option<&[ColumnRole]>) -> Result<Vec<LaidColumn>> {
    let header = layout.parts.header.as_ref();
    let name = |at: usize| {
        let field = layout.grid.field_names.get(at).filter(|name| !name.is_empty());
        // pandas's numbers are no names.
        field
            .or(header.and_then(|header| header.names.get(at)).filter(|name| !is_number(name)))
            .cloned()
            .unwrap_or_default()
    };
    let names: Vec<String> = (0..width(layout, given)).map(name).collect();
    let unit_columns: Vec<(usize, String)> = (0..)
        .zip(&names)
        .filter_map(|(at, name)| {
            let key = key(name);
            Some((at, key.strip_suffix("unit").or(key.strip_suffix("units"))?.to_owned()))
        })
        .collect();
    let column = |(at, name): (usize, &String)| {
        let implied = Attribute::ALL
            .into_iter()
            .find_map(|attribute| Alias::of(attribute, name))
            .map(|alias| alias.unit);
        let stated = implied.filter(|unit| !unit.is_empty()).unwrap_or(unit(name));
        let below = layout.parts.units.map_or("", |row| row.cell(at)).trim_matches(['(', ')', '[', ']', '-']);
        let is_other = mbps_in(stated).ok().zip(mbps_in(below).ok()).is_some_and(|(a, b)| a != b);
        if is_other {
            let message = format!("The row under {} gives it another unit. Keep one of them.", quoted(name));
            return Err(Error::new(message).at_line(header.map_or(0, |header| header.row.line())));
        }
        let is_its_unit =
            |(other, of): &&(usize, String)| if of.is_empty() { *other == at + 1 } else { *of == key(name) };
        Ok(LaidColumn {
            role: Ignore,
            name: name.clone(),
            unit: if stated.is_empty() { below } else { stated }.into(),
            unit_column: unit_columns.iter().find(is_its_unit).map(|found| found.0),
        })
    };
    names.iter().enumerate().map(column).collect()
}

/// The roles that a column of this shape can have.
pub fn roles_of(shape: TableShape) -> &'static [ColumnRole] {
    use ColumnRole::{Off, Source, Target};
    match shape {
        TableShape::Links => &[Source, Target, Price, Latency, Capacity, Off, Ignore],
        TableShape::Matrix => &[Node, Price, Latency, Capacity],
        TableShape::Adjacency => &[],
        TableShape::Endpoints => &[Node, Ingress, Egress, Bandwidth, Ignore],
        TableShape::Demands => &[Source, Target, Bandwidth, Ignore],
        TableShape::DemandMatrix => &[Node, Bandwidth],
    }
}

fn check_roles(shape: TableShape, roles: &[ColumnRole]) -> Result<()> {
    let Some(role) = roles.iter().find(|role| !roles_of(shape).contains(role)) else { return Ok(()) };
    let possible: Vec<_> = roles_of(shape).iter().map(|role| role.name()).collect();
    Err(Error::new(format!(
        "The shape \"{}\" has no column for {}. Its roles are {}.",
        shape.title(),
        role.name(),
        possible.join(", ")
    )))
}

fn assign_given(layout: &mut Layout, roles: &[ColumnRole]) -> Result<()> {
    for (column, &role) in layout.columns.iter_mut().zip(roles) {
        column.role = role;
    }
    check_roles(layout.shape, roles)?;
    if roles.iter().skip(layout.columns.len()).any(|&role| role != Ignore) {
        let columns = count(layout.columns.len(), "column");
        return Err(Error::new(format!("The table has {columns}, but {} roles were given.", roles.len())));
    }
    match (0..roles.len()).find(|&at| roles[at] != Ignore && roles[..at].contains(&roles[at])) {
        Some(at) => Err(Error::new(format!("Two columns have the role {}. Change one.", roles[at].name()))),
        None => Ok(()),
    }
}

fn assign_demand(layout: &mut Layout, remarks: &mut Remarks) -> Result<()> {
    let target = layout.column(ColumnRole::Target).unwrap_or(0);
    let is_free = |&at: &usize| layout.columns[at].role == Ignore && is_numeric(&layout.parts.body, at);
    let numeric: Vec<usize> = (target..layout.columns.len()).filter(is_free).collect();
    let named = best_free(layout, |name| fit(name, Bandwidth));
    if named.is_none() && numeric.len() > 1 {
        remarks
            .doubts
            .push(format!("Column {} was read as the demand, but it may be another.", numeric[0] + 1));
    }
    // With no column of numbers, the reader points at the first cell that is none.
    let column =
        named.or(numeric.first().copied()).or(Some(target + 1).filter(|&at| at < layout.columns.len()));
    let Some(column) = column else { return Ok(()) };
    layout.columns[column].role = Bandwidth;
    check_single(layout, column)
}

fn assign_hoses(layout: &mut Layout, remarks: &mut Remarks) -> Result<()> {
    let by_position: &[ColumnRole] =
        if layout.columns.len() == 2 { &[Node, Bandwidth] } else { &[Node, Ingress, Egress] };
    let is_named = |header: &&Header| header.names_hoses(&layout.parts.body);
    let Some(header) = layout.parts.header.as_ref().filter(is_named).map(|header| header.row) else {
        let listed = by_position.iter().map(|role| role.name()).collect::<Vec<_>>().join(", ");
        assign_given(layout, by_position)?;
        return match layout.parts.header.as_ref().map(|header| header.row) {
            Some(row) if by_position.len() > 2 && !row.filled().all(is_number) => {
                let found = some_of(row.cells().map(quoted));
                Err(Error::new(format!(
                    "{found} is neither an endpoint nor a known header. {ENDPOINT_COLUMNS}"
                ))
                .at_line(row.line()))
            }
            _ => {
                remarks.warnings.push(format!(
                    "The endpoints file has no header that names them, so its columns were taken as {listed}."
                ));
                Ok(())
            }
        };
    };
    if let Some(row) = layout.parts.titles.iter().find(|&&row| has_hose(row) && row.width() == header.width())
    {
        return Err(Error::new("This endpoint stands above the header. Move the header to the top.")
            .at_line(row.line()));
    }
    let has_direction = layout
        .columns
        .iter()
        .any(|column| fit(&column.name, Ingress).or(fit(&column.name, Egress)).is_some());
    let roles: &[ColumnRole] = if has_direction { &[Ingress, Egress, Node] } else { &[Bandwidth, Node] };
    for &role in roles {
        // If only one column remains, it names the node, whatever it is called.
        let remaining = layout.column(Ignore).filter(|_| role == Node && layout.columns.len() == roles.len());
        let lacking = || {
            Error::new(format!("The header has no column {}. {ENDPOINT_COLUMNS}", role.name()))
                .at_line(header.line())
        };
        let column = remaining.or(best_free(layout, |name| fit(name, role))).ok_or_else(lacking)?;
        layout.columns[column].role = role;
        check_single(layout, column)?;
    }
    Ok(())
}

fn assign_matrix(layout: &mut Layout, given: Option<&[ColumnRole]>) -> Result<()> {
    let parts = &layout.parts;
    // What the entries are may stand in a title, in a comment or in the corner.
    let first = parts.header.as_ref().map(|header| header.row).or(parts.body.first().copied());
    let comments = first.into_iter().flat_map(|row| layout.grid.comments_above(row).take(3));
    let corner = parts
        .header
        .as_ref()
        .map(|header| header.row.cell(0))
        .filter(|cell| cell.contains(['(', '[', ' ']) || cell.ends_with("ps"));
    let texts = parts.titles.iter().copied().chain(comments).flat_map(Row::cells).chain(corner);
    let said: Vec<&str> =
        texts.flat_map(|text| text.split([' ', '(', ')', '[', ']', ',', ':'])).take(200).collect();
    let own_units = sample(&parts.body)
        .iter()
        .flat_map(|row| row.cells().skip(1).take(100))
        .filter(|cell| is_quantity(cell))
        .map(|cell| split_unit(cell).1);
    let is_rate = |word: &&str| word.len() > 2 && word.contains(['p', '/']) && mbps_in(word).is_ok();
    let rate = said.iter().copied().find(is_rate);
    let time = said.iter().copied().find(|word| {
        word.len() > 1 && word.len() < 4 && *word != "US" && *word != "us" && ms_in(word).is_ok()
    });
    let says = |role| said.iter().any(|word| words(word).len() == 1 && fit(word, role).is_some());
    let (role, unit) = match own_units.into_iter().find(|unit| !unit.is_empty()) {
        _ if layout.shape == TableShape::DemandMatrix => (Bandwidth, rate),
        Some(unit) if ms_in(unit).is_ok() => (Latency, time),
        Some(unit) if unit != "m" && mbps_in(unit).is_ok() => (Capacity, rate),
        _ if says(Price) => (Price, None),
        _ if says(Latency) => (Latency, time),
        _ if says(Capacity) => (Capacity, rate),
        _ => (Price, None),
    };
    let has_names = given.map_or_else(|| has_row_names(parts), |roles| roles.first() == Some(&Node));
    let chosen = given.and_then(|roles| roles.iter().copied().find(|&role| role != Node)).unwrap_or(role);
    let entries = plain(chosen, unit.filter(|_| chosen == role).unwrap_or_default());
    layout.columns = has_names.then(|| plain(Node, "")).into_iter().chain([entries]).collect();
    check_roles(layout.shape, given.unwrap_or_default())
}

/// Says what became of the columns that were left out.
fn report_ignored(layout: &Layout, remarks: &mut Remarks) {
    let is_unit = |at: usize| {
        layout.columns.iter().any(|column| column.role != Ignore && column.unit_column == Some(at))
    };
    let has_values = |at: usize| sample(&layout.parts.body).iter().any(|row| !row.cell(at).is_empty());
    let is_ignored = |&(at, column): &(usize, &LaidColumn)| {
        column.role == Ignore
            && !is_unit(at)
            && (!column.name.is_empty() || layout.parts.header.is_none() && has_values(at))
    };
    let ignored: Vec<_> = layout.columns.iter().enumerate().filter(is_ignored).collect();
    if ignored.is_empty() || !layout.shape.is_network() {
        return;
    }
    if ignored.iter().all(|(_, column)| !column.name.is_empty()) {
        let names = some_of(ignored.iter().map(|(_, column)| quoted(&column.name)));
        return remarks.notes.push(format!("Left out {}: {names}.", count(ignored.len(), "column")));
    }
    let roles: Vec<_> = layout.columns.iter().take(8).map(|column| column.role.name()).collect();
    let more = if layout.columns.len() > roles.len() { " and so on" } else { "" };
    remarks
        .warnings
        .push(format!("The table has no header, so its columns were taken as {}{more}.", roles.join(", ")));
}
