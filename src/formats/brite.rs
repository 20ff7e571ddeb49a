//! The BRITE generator's output. Its delays are in ms, and its bandwidths in Mbps.

use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::sections::{LINK_ROWS, Lines, RowNetwork, starts_with};
use super::source::Source;
use crate::model::{Attribute, Coordinates, Result, WeightKind, limits};

pub const FORMAT: Format = Format { name: "brite", title: "BRITE", recognise, read };

fn recognise(source: &Source) -> bool {
    source
        .sample()
        .next()
        .is_some_and(|line| starts_with(line, "Topology:") && line[9..].trim().starts_with('('))
}

fn read(source: &Source) -> Result<Draft> {
    let mut lines = Lines::new(source);
    let mut network = RowNetwork::default();
    while lines.take("Topology").or_else(|| lines.take("Model")).is_some() {}
    let nodes = lines.heading("Nodes", limits::NODES)?;
    lines.rows(nodes, "id x y", &mut |row| network.node(row[0], Some([row[1], row[2]])).map(drop))?;
    let links = lines.heading("Edges", LINK_ROWS)?;
    let mut has_delays = false;
    lines.rows(links, "id from to length delay", &mut |row| {
        // BRITE writes -1 for what it has not computed.
        let delay = Some(plain_number(row[4])?).filter(|&delay| delay != -1.0);
        has_delays |= delay.is_some();
        let bandwidth = row.get(5).filter(|text| plain_number(text) != Ok(-1.0)).unwrap_or(&"");
        network.link([row[1], row[2]], delay, &[(Attribute::Capacity, bandwidth, "Mbps")])
    })?;
    lines.end()?;
    network.draft.builder.weight_kind = WeightKind::Latency;
    network.draft.notes.push("Left out the AS numbers.".into());
    network.finish(Coordinates::Plane, has_delays.then_some("delays in ms"))
}
