//! REPETITA's two files: a graph, and demands that name its nodes by their rows. So a node's id is
//! its row, from 0.
//!
//! The files state no units. Bandwidths and demands are in kbit/s. Delays are in µs in the graphs made
//! from the Topology Zoo, which have longitudes and latitudes, and in ms in those made from Rocketfuel.

use super::demands::Demands;
use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::positions::may_be_degrees;
use super::sections::{LINK_ROWS, Lines, RowNetwork, words};
use super::source::Source;
use crate::model::words::quoted;
use crate::model::{Attribute, Coordinates, Endpoint, Error, Network, Result, limits};

pub const FORMAT: Format = Format { name: "repetita", title: "REPETITA graph", recognise, read };

/// Whether the file starts with this word and a count, and then names its columns.
fn opens_with(source: &Source, heading: &str) -> bool {
    let mut lines = source.sample().map(words);
    matches!(lines.next().as_deref(), Some([word, _]) if word.eq_ignore_ascii_case(heading))
        && lines.next().is_some_and(|names| names.len() > 2 && names[0].eq_ignore_ascii_case("label"))
}

fn recognise(source: &Source) -> bool {
    opens_with(source, "NODES")
}

pub fn holds_demands(source: &Source) -> bool {
    opens_with(source, "DEMANDS")
}

/// Reads a heading, the names of the columns and the rows. `add` gets the columns in `wanted`, then
/// those in `optional`, which are empty if the file lacks them.
fn section(
    lines: &mut Lines,
    heading: &str,
    limit: usize,
    wanted: &[&str],
    optional: &[&str],
    add: &mut dyn FnMut(&[&str]) -> Result<()>,
) -> Result<()> {
    let rows = lines.heading(heading, limit)?;
    let mut shape = String::new();
    let mut columns = Vec::new();
    lines.rows(1, &wanted.join(" "), &mut |names| {
        shape = names.join(" ");
        let find = |name: &&str| names.iter().position(|known| known.eq_ignore_ascii_case(name));
        if let Some(name) = wanted.iter().find(|name| find(name).is_none()) {
            return Err(Error::new(format!("The header has no column {name}. Add it.")));
        }
        columns.extend(wanted.iter().chain(optional).map(find));
        Ok(())
    })?;
    lines.rows(rows, &shape, &mut |row| {
        if row.len() > shape.split(' ').count() {
            return Err(Error::new("This row has more cells than its header. Write names without spaces."));
        }
        add(&columns.iter().map(|column| column.map_or("", |column| row[column])).collect::<Vec<_>>())
    })
}

fn read(source: &Source) -> Result<Draft> {
    let mut lines = Lines::new(source);
    let mut network = RowNetwork::default();
    section(&mut lines, "NODES", limits::NODES, &["label", "x", "y"], &[], &mut |row| {
        let node = network.node(&network.positions.len().to_string(), Some([row[1], row[2]]))?;
        network.draft.builder.set_label(node, row[0])
    })?;
    let on_globe = may_be_degrees(&network.positions);
    let delay_unit = if on_globe { "µs" } else { "ms" };
    section(&mut lines, "EDGES", LINK_ROWS, &["src", "dest", "weight"], &["bw", "delay"], &mut |row| {
        if let Some(end) = row[..2].iter().find(|end| network.draft.builder.find(end).is_none()) {
            return Err(Error::new(format!("{} is not the row of a node. Count them from 0.", quoted(end))));
        }
        let others = [(Attribute::Capacity, row[3], "kbps"), (Attribute::Latency, row[4], delay_unit)];
        network.link([row[0], row[1]], Some(plain_number(row[2])?), &others)
    })?;
    lines.end()?;
    let coordinates = if on_globe {
        // A node without a place has zeros.
        network.positions.retain(|(_, at)| *at != [0.0; 2]);
        Coordinates::Globe
    } else {
        Coordinates::Drawing
    };
    network.draft.notes.push(format!(
        "REPETITA states no units. Bandwidths were taken as kbit/s, and delays as {delay_unit}."
    ));
    network.finish(coordinates, Some("routing weights"))
}

/// The hoses that a demands file adds up to, and what there is to say.
pub fn read_demands(source: &Source, network: &Network) -> Result<(Vec<Endpoint>, Vec<String>)> {
    let mut lines = Lines::new(source);
    let mut demands = Demands::default();
    section(&mut lines, "DEMANDS", limits::BYTES, &["src", "dest", "bw"], &[], &mut |row| {
        demands.add([row[0], row[1]], plain_number(row[2])? / 1e3, &|id| network.find(id).is_some())
    })?;
    lines.end()?;
    let mut said = vec!["REPETITA's demands have no unit, and were taken as kbit/s.".into()];
    let endpoints = demands.hoses(network, &mut said)?;
    if endpoints.is_empty() {
        return Err(Error::new("The file has no demand above 0, and so no endpoints."));
    }
    Ok((endpoints, said))
}
