//! Writes tables: an edge list, a tree's reservations, and endpoints.

use super::escapes::{for_table, unescape};
use super::link_attributes::export_name;
use super::table::needs_quotes;
use crate::model::words::printable;
use crate::model::{Attribute, LinkReport, Network, NodeId, Problem, WeightKind};

/// CSV that reads back as the tree's edge list, with the prices for weights.
pub fn write_reservations(network: &Network, tree: &[LinkReport]) -> String {
    // A column called `cost` would be taken for the weight.
    let mut out = String::from(
        "source,target,source_label,target_label,price,forward_mbps,backward_mbps,link_cost\r\n",
    );
    for LinkReport { link, price, forward, backward, cost, .. } in tree {
        let [a, b] = network.link(*link).ends.map(|end| network.node(end));
        let names = [&a.id, &b.id, &a.label, &b.label].map(|name| for_table(name)).join(",");
        out += &format!("{names},{price},{forward},{backward},{cost}\r\n");
    }
    for_spreadsheets(out)
}

/// CSV that reads back as the same endpoints.
pub fn write_endpoints(problem: &Problem) -> String {
    let mut out = String::from("node,ingress,egress,label\r\n");
    for endpoint in &problem.endpoints {
        let node = problem.network.node(endpoint.node);
        let [id, label] = [&node.id, &node.label].map(|name| for_table(name));
        out += &format!("{id},{},{},{label}\r\n", endpoint.ingress.mbps(), endpoint.egress.mbps());
    }
    for_spreadsheets(out)
}

/// Excel takes CSV for UTF-8 only if it has a byte-order mark.
pub fn for_spreadsheets(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }
}

/// An edge list that reads back with the same ids and attributes. A node without links is written as
/// a self loop, and the header as a comment, so that other programs read the file too.
pub fn write_edge_list(network: &Network, comment: &str) -> String {
    let mut out: String =
        comment.lines().flat_map(|line| ["# ".into(), printable(line), "\n".into()]).collect();
    let others: Vec<Attribute> = Attribute::besides_price()
        .filter(|&attribute| network.links().any(|link| network.value_to_write(link, attribute).is_some()))
        .collect();
    let priced_by_latency = network.weight_kind() == WeightKind::Latency;
    let has_own_latencies = others.contains(&Attribute::Latency);

    out += "# source target";
    if priced_by_latency && !has_own_latencies {
        out += " latency";
    } else if !others.is_empty() || network.links().any(|link| link.price().is_some()) {
        // Even without prices, or the next column would be taken for them.
        out += " weight";
    }
    for &attribute in &others {
        out += &format!(" {}", export_name(attribute));
    }
    out.push('\n');

    let name = |node: NodeId| cell(&network.node(node).id);
    let price_unit = if priced_by_latency && has_own_latencies { "ms" } else { "" };
    for link in network.links() {
        let mut values = vec![link.price().map(|price| format!("{}{price_unit}", price.value()))];
        values.extend(others.iter().map(|&attribute| Some(link.attributes.get(attribute)?.to_string())));
        while values.last() == Some(&None) {
            values.pop();
        }
        out += &link.ends.map(name).join(" ");
        for value in values {
            out.extend([" ", value.as_deref().unwrap_or("\"\"")]);
        }
        out.push('\n');
    }
    for node in (0..network.node_count() as NodeId).filter(|&node| network.neighbours(node).next().is_none())
    {
        out += &format!("{0} {0}\n", name(node));
    }
    out
}

fn cell(id: &str) -> String {
    let plain =
        id.starts_with(char::is_alphanumeric) && id.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
    if plain && unescape(id) == id && !needs_quotes(id) { id.to_owned() } else { for_table(id) }
}
