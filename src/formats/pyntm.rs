//! pyNTM's model files: tables of interfaces, nodes, demands and LSPs, each under a heading such as
//! `INTERFACES_TABLE`.

use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::positions::globe_or_drawing;
use super::sections::RowNetwork;
use super::source::Source;
use crate::model::{Attribute, Error, Result};

pub const FORMAT: Format = Format { name: "pyntm", title: "pyNTM model", recognise, read };

/// The table that a line opens, by its first cell.
fn heading(line: &str) -> Option<&'static str> {
    let first = line.split(['\t', ',', ';']).next()?.trim_matches(['"', ' ']);
    let (name, ending) = first.rsplit_once(['_', ' '])?;
    let known = ["INTERFACES", "NODES", "DEMANDS", "RSVP_LSP"]
        .into_iter()
        .find(|known| known.eq_ignore_ascii_case(name));
    known.or(Some("another").filter(|_| ending == "TABLE")).filter(|_| ending.eq_ignore_ascii_case("table"))
}

fn recognise(source: &Source) -> bool {
    source.sample().any(|line| heading(line) == Some("INTERFACES"))
}

/// Cells are parted by tabs, unless a spreadsheet or an editor has changed them.
fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    match separator {
        Some(separator) => {
            line.split(separator).map(|cell| cell.trim().trim_matches('"')).take(100).collect()
        }
        None => line.split_whitespace().take(100).collect(),
    }
}

/// Calls `add` with these columns of each row of a table. Those after the first `needed` may be missing.
fn table<const N: usize>(
    source: &Source,
    name: &str,
    columns: [&str; N],
    needed: usize,
    mut add: impl FnMut([&str; N]) -> Result<()>,
) -> Result<()> {
    let below = source.lines().skip_while(|(_, line)| heading(line) != Some(name)).skip(1);
    let rows = below.take_while(|(_, line)| heading(line).is_none());
    let mut rows = rows.filter(|(_, line)| !line.trim_matches([',', ';', '"']).is_empty());
    let Some((header_line, header)) = rows.next() else { return Ok(()) };
    let separator = ['\t', ';', ','].into_iter().find(|&separator| header.contains(separator));
    let header = cells(header, separator);
    let places = columns.map(|column| header.iter().position(|name| name.eq_ignore_ascii_case(column)));
    if let Some(missing) = places[..needed].iter().position(Option::is_none) {
        let message =
            format!("The header of pyNTM's {name}_TABLE has no column {}. Add it.", columns[missing]);
        return Err(Error::new(message).at_line(header_line));
    }
    for (number, line) in rows {
        let cells = cells(line, separator);
        let row = places.map(|place| place.and_then(|place| cells.get(place)).copied().unwrap_or_default());
        let added = match row[..needed].iter().position(|cell| cell.is_empty()) {
            Some(missing) => Err(Error::new(format!(
                "This row of pyNTM's {name}_TABLE has no {}. Add it.",
                columns[missing]
            ))),
            None => add(row),
        };
        added.map_err(|error| error.at_line(number))?;
    }
    Ok(())
}

fn read(source: &Source) -> Result<Draft> {
    let mut network = RowNetwork::default();
    table(source, "NODES", ["name", "lon", "lat"], 1, |[name, x, y]| {
        network.node(name, Some([x, y]).filter(|_| !x.is_empty() && !y.is_empty())).map(drop)
    })?;
    let columns = ["node_object_name", "remote_node_object_name", "cost", "capacity"];
    table(source, "INTERFACES", columns, 3, |[from, to, cost, capacity]| {
        // A node need not be in the table of nodes.
        for name in [from, to] {
            if network.draft.builder.find(name).is_none() {
                network.node(name, None)?;
            }
        }
        network.link([from, to], Some(plain_number(cost)?), &[(Attribute::Capacity, capacity, "Mbps")])
    })?;
    table(source, "DEMANDS", ["source", "dest", "traffic"], 3, |[from, to, traffic]| {
        network.draft.demand([from, to], plain_number(traffic)?)
    })?;
    network.draft.notes.push("pyNTM states no unit. Capacities and demands were taken as Mbps.".into());
    // Its `lon` and `lat` may be any grid.
    let coordinates = globe_or_drawing(&network.positions);
    network.finish(coordinates, Some("costs"))
}
