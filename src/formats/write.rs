//! Writes tables: an edge list, a tree's reservations, and endpoints.

use std::fmt::Write;

use super::edge_list::COLUMNS;
use super::escapes::{for_table, unescape};
use super::header::is_known;
use crate::model::words::printable;
use crate::model::{LinkReport, Network, NodeId, Problem, WeightKind};

/// CSV that reads back as the tree's edge list, with the prices for weights.
pub fn write_reservations(network: &Network, tree: &[LinkReport]) -> String {
    // A column called `cost` would be taken for the weight.
    let mut out =
        String::from("source,target,source_label,target_label,price,forward_mbps,backward_mbps,link_cost\n");
    for LinkReport { link, price, forward, backward, cost } in tree {
        let [a, b] = network.link(*link).ends.map(|end| network.node(end));
        let names = [&a.id, &b.id, &a.label, &b.label].map(|name| for_table(name)).join(",");
        out += &format!("{names},{price},{forward},{backward},{cost}\n");
    }
    for_spreadsheets(out)
}

/// CSV that reads back as the same endpoints.
pub fn write_endpoints(problem: &Problem) -> String {
    let mut out = String::from("node,ingress,egress,label\n");
    for endpoint in &problem.endpoints {
        let node = problem.network.node(endpoint.node);
        let [id, label] = [&node.id, &node.label].map(|name| for_table(name));
        out += &format!("{id},{},{},{label}\n", endpoint.ingress.mbps(), endpoint.egress.mbps());
    }
    for_spreadsheets(out)
}

/// Excel takes CSV for UTF-8 only if it has a byte-order mark.
fn for_spreadsheets(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }
}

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
    if plain && unescape(id) == id && !is_known(id, COLUMNS) { id.to_owned() } else { for_table(id) }
}
