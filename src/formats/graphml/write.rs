//! Writes a network, its hoses and its tree as GraphML.

use crate::formats::escapes::for_xml;
use crate::formats::keywords;
use crate::formats::link_attributes::export_name;
use crate::model::{Attribute, Coordinates, LinkReport, PerLink, PerNode, Problem};

/// Each key's element, type and names. The tree's have a prefix, so that nothing takes them for weights.
const KEYS: &[(&str, &str, &[&str])] = &[
    ("graph", "string", &["name", "coordinates", "weightKind", "metric"]),
    ("node", "string", &["label"]),
    ("node", "int", &["endpoint"]),
    ("node", "double", &["Longitude", "Latitude", "x", "y", "ingress", "egress"]),
    ("edge", "boolean", &["off", "tree"]),
    ("edge", "double", &["weight", "tree_price", "tree_forward", "tree_backward", "tree_cost"]),
];

fn key(element: &str, kind: &str, name: &str) -> String {
    format!("  <key id=\"{name}\" for=\"{element}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n")
}

fn data(key: &str, value: &dyn std::fmt::Display) -> String {
    format!("<data key=\"{key}\">{value}</data>")
}

/// GraphML that reads back with the same network, endpoints and metric. `drawn` is each node's x and y on
/// the screen, or empty. It takes the place of positions that are only a drawing.
pub fn write_graphml(problem: &Problem, title: &str, tree: &[LinkReport], drawn: &[f32]) -> String {
    let network = &problem.network;
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    for (element, kind, names) in KEYS {
        for name in *names {
            out += &key(element, kind, name);
        }
    }
    let attributes: Vec<_> = Attribute::besides_price()
        .filter(|&attribute| network.all_links().any(|link| link.attributes.get(attribute).is_some()))
        .map(|attribute| (attribute, export_name(attribute)))
        .collect();
    for (_, name) in &attributes {
        out += &key("edge", "double", name);
    }
    out += "  <graph edgedefault=\"undirected\">\n";
    for (key, value) in [
        ("name", &*for_xml(title)),
        ("coordinates", keywords::COORDINATES.word(network.coordinates())),
        ("weightKind", keywords::WEIGHT_KINDS.word(network.weight_kind())),
        ("metric", keywords::METRICS.word(problem.metric)),
    ] {
        out += &format!("    {}\n", data(key, &value));
    }

    let mut hoses = PerNode::filled(String::new(), network.node_count());
    for (order, endpoint) in (1..).zip(&problem.endpoints) {
        hoses[endpoint.node] = data("endpoint", &order)
            + &data("ingress", &endpoint.ingress.mbps())
            + &data("egress", &endpoint.egress.mbps());
    }
    let axes =
        if network.coordinates() == Coordinates::Globe { ["Longitude", "Latitude"] } else { ["x", "y"] };
    let mut drawn = drawn.chunks_exact(2).filter(|_| network.coordinates() == Coordinates::Drawing);
    for (node, hose) in network.nodes().zip(&hoses) {
        let id = for_xml(&node.id);
        let label = data("label", &for_xml(&node.label));
        let on_screen =
            drawn.next().map(|at| [at[0], -at[1]].map(|v| (f64::from(v) * 100.0).round() / 100.0));
        let position = on_screen
            .or(node.position)
            .map(|[x, y]| data(axes[0], &x) + &data(axes[1], &y))
            .unwrap_or_default();
        out += &format!("    <node id=\"{id}\">{label}{position}{hose}</node>\n");
    }

    let mut roles = PerLink::filled(data("tree", &false), network.link_count());
    roles.resize(network.all_links().count(), data("tree", &false) + &data("off", &true));
    for reserved in tree {
        roles[reserved.link] = data("tree", &true)
            + &data("tree_price", &reserved.price)
            + &data("tree_forward", &reserved.forward)
            + &data("tree_backward", &reserved.backward)
            + &data("tree_cost", &reserved.cost);
    }
    for (link, role) in network.all_links().zip(&roles) {
        let [source, target] = link.ends.map(|end| for_xml(&network.node(end).id));
        let mut values = link.price().map(|price| data("weight", &price.value())).unwrap_or_default();
        for (attribute, name) in &attributes {
            values.extend(link.attributes.get(*attribute).map(|value| data(name, &value)));
        }
        out += &format!("    <edge source=\"{source}\" target=\"{target}\">{values}{role}</edge>\n");
    }
    out + "  </graph>\n</graphml>\n"
}
