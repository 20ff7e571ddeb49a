//! The Inet generator's output: `n m`, then `id x y` for each node and `from to weight` for each link.

use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::sections::{LINK_ROWS, Lines, RowNetwork, declared, words};
use super::source::Source;
use crate::model::{Coordinates, Result, limits};

pub const FORMAT: Format = Format { name: "inet", title: "Inet", recognise, read };

/// Two counts, then rows of three that are numbered from 0. Nothing else tells it from an edge list.
fn recognise(source: &Source) -> bool {
    let mut rows = source.sample().map(words);
    let Some(&[nodes, links]) = rows.next().as_deref() else { return false };
    let (Ok(nodes), Ok(links)) = (nodes.parse::<u64>(), links.parse::<u64>()) else { return false };
    let rows: Vec<_> = (0..nodes).zip(rows).collect();
    let fitting = rows.iter().filter(|(i, row)| row.len() == 3 && row[0].parse() == Ok(*i)).count();
    // A row or two may be broken, so that the reader can point at them.
    let is_numbered = fitting >= 2 && 4 * fitting >= 3 * rows.len();
    // The links of a path or a ring are numbered too, but lead to nodes, and leave no rows for the nodes' places.
    let leads_to_node = |(_, row): &(u64, Vec<&str>)| {
        row.get(1).is_some_and(|end| end.parse().is_ok_and(|end: u64| end <= nodes))
    };
    let has_all_rows = || nodes.checked_add(links) == Some(source.lines().skip(1).count() as u64);
    is_numbered && (!rows.iter().all(leads_to_node) || has_all_rows())
}

fn read(source: &Source) -> Result<Draft> {
    let mut lines = Lines::new(source);
    let mut network = RowNetwork::default();
    let mut counts = [0; 2];
    lines.rows(1, "nodes links", &mut |row| {
        counts = [declared(row[0], "nodes", limits::NODES)?, declared(row[1], "links", LINK_ROWS)?];
        Ok(())
    })?;
    lines.rows(counts[0], "id x y", &mut |row| network.node(row[0], Some([row[1], row[2]])).map(drop))?;
    lines.rows(counts[1], "from to weight", &mut |row| {
        network.link([row[0], row[1]], Some(plain_number(row[2])?), &[])
    })?;
    lines.end()?;
    network.finish(Coordinates::Plane, Some("weights"))
}
