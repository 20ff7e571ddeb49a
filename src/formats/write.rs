//! Writes a network as a plain edge list.

use std::fmt::Write;

use super::edge_list::COLUMNS;
use super::header::is_known;
use crate::model::words::printable;
use crate::model::{Network, NodeId, WeightKind};

/// An edge list that reads back with the same ids and weights. A node without links is written as
/// a self loop, and the header as a comment, so that other programs read the file too.
pub fn write_edge_list(network: &Network, comment: &str) -> String {
    let mut out: String =
        comment.lines().flat_map(|line| ["# ".into(), printable(line), "\n".into()]).collect();
    out.push_str(match network.weight_kind() {
        WeightKind::Latency => "# source target latency\n",
        WeightKind::Cost if network.links().any(|link| link.weight.is_some()) => "# source target weight\n",
        WeightKind::Cost => "# source target\n",
    });
    let name = |node: NodeId| cell(&network.node(node).id);
    let links = network.links().map(|link| (link.ends, link.weight));
    let alone = (0..network.node_count() as NodeId).filter(|&node| network.neighbours(node).next().is_none());
    for ([a, b], weight) in links.chain(alone.map(|node| ([node, node], None))) {
        let weight = weight.map(|weight| format!(" {}", weight.value())).unwrap_or_default();
        // Writing to a string cannot fail.
        let _ = writeln!(out, "{} {}{weight}", name(a), name(b));
    }
    out
}

fn cell(id: &str) -> String {
    let plain =
        id.starts_with(char::is_alphanumeric) && id.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
    if plain && !is_known(id, COLUMNS) { id.to_owned() } else { format!("\"{}\"", id.replace('"', "\"\"")) }
}
