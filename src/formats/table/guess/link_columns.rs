//! The roles of a link list's columns: from their names, or else from their values.

use super::adjacency::is_symmetric;
use crate::formats::header::key;
use crate::formats::numbers::{
    is_number, is_quantity, km_in, mbps_in, ms_in, parse_number, split_unit, without_currency,
};
use crate::formats::table::evidence::{
    has_numbers, is_counter, is_numeric, is_unique, names_in_both, sample, values,
};
use crate::formats::table::grid::Row;
use crate::formats::table::layout::{Layout, Remarks};
use crate::formats::table::reading::ColumnRole::{
    self, Capacity, Ignore, Latency, Off, Price, Source, Target,
};
use crate::formats::table::vocabulary::{
    LATITUDE, LONGITUDE, LOOSE, ends, fit, fit_as_length, is_link_value, rank,
};
use crate::model::words::quoted;
use crate::model::{Attribute, Error, Result};

/// Gives roles to the columns of the two ends.
pub fn assign_ends(layout: &mut Layout, remarks: &mut Remarks) -> Result<()> {
    let names: Vec<String> = layout.columns.iter().map(|column| column.name.clone()).collect();
    let body = &layout.parts.body;
    let named = layout.parts.header.as_ref().and_then(|header| ends(&header.names));
    let [source, target] = match (named, &layout.parts.header) {
        (Some((columns, _)), _) => columns,
        (None, Some(header))
            if header.row.cell(0).is_empty() && names.len() > 2 && !is_link_value(&names[2]) =>
        {
            [1, 2]
        }
        (None, _) => ends_by_values(body, &names, remarks),
    };
    layout.columns[source].role = Source;
    layout.columns[target].role = Target;
    let header = layout.parts.header.as_ref().map(|header| header.row);
    let Some(row) = header.or(body.first().copied()).filter(|row| named.is_none() && !row.is_literal())
    else {
        return if named.is_some_and(|([a, b], _)| key(&names[a]) != key(&names[b])) {
            [source, target].into_iter().try_for_each(|column| check_single(layout, column))
        } else {
            Ok(())
        };
    };
    let has = |role| {
        row.cells().any(|name| fit(name, role) == Some(0) || fit(name, role).is_some() && role != Price)
    };
    if row.cells().take(2).any(is_link_value) && (has(Source) || has(Target)) {
        return Err(Error::new("The header names only one end of the links. Use source,target,weight.")
            .at_line(row.line()));
    }
    let value_as_end =
        [source, target].into_iter().find(|&at| is_link_value(&names[at]) && is_numeric(body, at));
    if let Some(column) = value_as_end {
        let name = quoted(&names[column]);
        remarks
            .doubts
            .push(format!("The column {name} was read as an end of the links, but an end may be missing."));
    }
    let has_name = |names| row.cells().skip(1).any(|name| rank(name, names).is_some());
    if header.is_some() && (has_name(LONGITUDE) && has_name(LATITUDE) || has_name(&["x"]) && has_name(&["y"]))
    {
        return Err(Error::new(
            "This is a list of nodes with their coordinates, and has no links. Open the table of links.",
        )
        .at_line(row.line()));
    }
    Ok(())
}

/// The first two columns, unless the names recur in others.
fn ends_by_values(rows: &[Row], names: &[String], remarks: &mut Remarks) -> [usize; 2] {
    let width = names.len();
    let rows = sample(rows);
    let is_text = |column: usize| {
        column < width && !has_numbers(rows, column) && values(rows, column).count() == rows.len()
    };
    let is_constant = |column: usize| rows.iter().all(|row| row.cell(column) == rows[0].cell(column));
    let is_one_of =
        |column: usize, words: &[&str]| rows.iter().all(|row| words.contains(&&*key(row.cell(column))));
    if width < 3 || rows.is_empty() || is_link_value(&names[2]) {
        return [0, 1];
    }
    if is_one_of(0, &["link", "edge", "connect"])
        && (is_text(2) || width > 3 || names_in_both(rows, [1, 2]) > 0)
    {
        return [1, 2];
    }
    if is_one_of(1, &["to", "and"]) {
        return [0, 2];
    }
    if names_in_both(rows, [0, 1]) > 0 {
        if width > 3 && is_counter(rows, 0) && rows.len() > 1 + distinct(rows, [1, 2]) {
            remarks.doubts.push(
                "The first two columns were read as the ends, but the first may number the rows.".into(),
            );
        }
        if width == 3 && rows.len() > 3 && is_unique(rows, 0) && is_symmetric(rows) {
            remarks
                .doubts
                .push("The rows were read as links with a price, but they may be adjacency lists.".into());
        }
        return [0, 1];
    }
    let is_label = is_unique(rows, 0) && (is_text(0) && width > 3 || is_counter(rows, 0) && is_text(1));
    let recurs =
        |[a, b]: [usize; 2]| b < width && is_text(a) && is_text(b) && names_in_both(rows, [a, b]) > 0;
    let other = [[0, 2], [1, 2], [0, 3], [1, 3]].into_iter().find(|&columns| recurs(columns));
    let labelled = is_label
        && !is_constant(2)
        && (is_text(1) && is_text(2) || !is_text(1) && names_in_both(rows, [1, 2]) > 0);
    let Some([a, b]) = other.or(labelled.then_some([1, 2])) else { return [0, 1] };
    if other.is_none() && !is_text(1) {
        remarks
            .doubts
            .push("The first column was read as the links' names, but it may be one of their ends.".into());
    }
    [a, b]
}

fn distinct(rows: &[Row], columns: [usize; 2]) -> usize {
    rows.iter()
        .flat_map(|row| columns.map(|column| row.cell(column)))
        .collect::<std::collections::HashSet<_>>()
        .len()
}

/// Refuses a second column of the same name.
pub fn check_single(layout: &Layout, column: usize) -> Result<()> {
    let name = &layout.columns[column].name;
    if name.is_empty() || layout.columns.iter().filter(|other| key(&other.name) == key(name)).count() == 1 {
        return Ok(());
    }
    let error = Error::new(format!("Two columns are called {}. Remove or rename one.", quoted(name)));
    Err(match &layout.parts.header {
        Some(header) => error.at_line(header.row.line()),
        None => error,
    })
}

/// The free column whose name ranks best. One that only has the word in its name must hold numbers.
pub fn best_free(layout: &Layout, rank: impl Fn(&str) -> Option<usize>) -> Option<usize> {
    let free = layout.columns.iter().enumerate().filter(|(_, column)| column.role == Ignore);
    let ranked = free.filter_map(|(at, column)| Some((rank(&column.name)?, at)));
    ranked.filter(|&(rank, at)| rank < LOOSE || has_numbers(&layout.parts.body, at)).min().map(|(_, at)| at)
}

/// Gives roles to the columns of the links' attributes.
pub fn assign_values(layout: &mut Layout, remarks: &mut Remarks) -> Result<()> {
    for role in Attribute::besides_price().map(ColumnRole::of).chain([Off]) {
        let Some(column) = best_free(layout, |name| fit(name, role)) else { continue };
        match check_single(layout, column) {
            Ok(()) => layout.columns[column].role = role,
            Err(error) => {
                remarks.warnings.push(format!("Left out the {} of every link. {error}", role.name()))
            }
        }
    }
    let price = best_free(layout, |name| fit(name, Price))
        .or_else(|| best_free(layout, fit_as_length).filter(|_| layout.column(Latency).is_none()));
    if let Some(column) = price {
        layout.columns[column].role = Price;
        check_single(layout, column)?;
    }
    assign_by_units(layout);
    if layout.column(Price).is_none() {
        assign_unnamed_price(layout, remarks);
    }
    Ok(())
}

/// The free columns that have no name, or one that means nothing here.
fn unexplained(layout: &Layout) -> Vec<usize> {
    let first = layout.column(Source).min(layout.column(Target)).unwrap_or(0);
    let is_unexplained = |&at: &usize| {
        let column = &layout.columns[at];
        let is_field = layout.grid.field_names.get(at).is_some_and(|name| !name.is_empty());
        let is_index = at < first
            && (is_counter(&layout.parts.body, at)
                || layout.parts.header.is_some() && column.name.is_empty());
        column.role == Ignore
            && !is_field
            && !is_index
            && !is_link_value(&column.name)
            && fit(&column.name, Ignore).is_none()
    };
    (0..layout.columns.len()).filter(is_unexplained).collect()
}

fn assign_by_units(layout: &mut Layout) {
    let columns = unexplained(layout);
    for &column in &columns {
        let mut units = values(&layout.parts.body, column)
            .filter(|cell| is_quantity(cell))
            .map(|cell| split_unit(cell).1);
        let stated = Some(layout.columns[column].unit.as_str()).filter(|_| columns.len() == 1);
        let role = match units.find(|unit| !unit.is_empty()).or(stated) {
            // `10M` may be a rate, and `10m` a length.
            Some(unit) if km_in(unit).is_some() => Price,
            Some(unit) if ms_in(unit).is_ok() => Latency,
            Some(unit) if mbps_in(unit).is_ok() => Capacity,
            _ => continue,
        };
        if layout.column(role).is_none() {
            layout.columns[column].role = role;
        }
    }
}

/// The first column of plain numbers is the price, unless a header has other things to say of it.
fn assign_unnamed_price(layout: &mut Layout, remarks: &mut Remarks) {
    let body = &layout.parts.body;
    let others = layout.columns.iter().filter(|column| ![Source, Target].contains(&column.role));
    let is_only =
        others.filter(|column| layout.parts.header.is_none() || !column.name.is_empty()).count() <= 1;
    let has_words = layout
        .columns
        .iter()
        .any(|column| ![Source, Target].contains(&column.role) && is_link_value(&column.name));
    let is_price = |&column: &usize| {
        if is_only {
            return body.iter().any(|row| is_number(without_currency(row.cell(column))))
                || values(body, column).next().is_none() && layout.parts.header.is_none();
        }
        let is_zero = values(body, column).all(|cell| parse_number(cell) == Ok(0.0));
        let is_numbering = body.len() > 4 && is_counter(body, column);
        let is_after_latency = layout.column(Latency).is_some_and(|latency| latency < column);
        is_numeric(body, column)
            && values(body, column).all(is_number)
            && !is_zero
            && !is_numbering
            && !is_after_latency
    };
    let names_ends = layout.parts.header.as_ref().is_some_and(|header| ends(&header.names).is_some());
    let is_named = has_words || names_ends && !is_only;
    let candidates = unexplained(layout);
    match candidates.iter().copied().find(is_price).filter(|_| !is_named) {
        Some(column) => layout.columns[column].role = Price,
        None if is_only
            && layout.parts.header.is_none()
            && layout.parts.nodes.is_empty()
            && candidates == [2]
            && !has_numbers(body, 2) =>
        {
            remarks.doubts.push(
                "The third column has no numbers and was left out. If names have spaces, put them in quotes."
                    .into(),
            );
        }
        None => {}
    }
}
