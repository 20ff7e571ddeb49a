//! GraphML, as the Topology Zoo, networkx and yEd write it.

mod write;

use std::collections::HashMap;

pub use write::write_graphml;

use super::attributed::{Graph, is_link_field, is_node_field};
use super::draft::Draft;
use super::escapes::unescape;
use super::format::Format;
use super::numbers::plain_number;
use super::source::Source;
use super::syntax::{Element, html, xml};
use crate::model::words::count;
use crate::model::{Error, Result, limits};

pub const FORMAT: Format = Format { name: "graphml", title: "GraphML", recognise, read };

/// Every node and link is given the defaults, so they must be few.
const MOST_DEFAULTS: usize = 20;

fn recognise(source: &Source) -> bool {
    xml::root_name(source) == Some("graphml")
}

/// The attributes that a file declares. Their ids differ from file to file.
#[derive(Default)]
struct Keys<'a> {
    /// By the kind of element and the key's id, such as `edge d3`.
    names: HashMap<String, &'a str>,
    node_defaults: Vec<(&'a str, &'a str)>,
    link_defaults: Vec<(&'a str, &'a str)>,
    graph_defaults: Vec<(&'a str, &'a str)>,
}

impl<'a> Keys<'a> {
    fn new(root: &'a Element) -> Self {
        let mut keys = Self::default();
        for key in root.all("key") {
            let id = key.value("id").unwrap_or_default();
            let kind = key.value("for").unwrap_or("all");
            // yEd's own keys have no name, and hold shapes.
            let name =
                key.value("attr.name").unwrap_or(if key.child("yfiles.type").is_some() { "" } else { id });
            keys.names.insert(format!("{kind} {id}"), name);
            let Some(default) = key.value("default").filter(|default| default.len() < limits::NAME) else {
                continue;
            };
            for (element, matters, defaults) in [
                ("node", is_node_field(name), &mut keys.node_defaults),
                ("edge", is_link_field(name), &mut keys.link_defaults),
                ("graph", kind == "graph", &mut keys.graph_defaults),
            ] {
                if matters && [element, "all"].contains(&kind) && defaults.len() < MOST_DEFAULTS {
                    defaults.push((name, default));
                }
            }
        }
        keys
    }

    fn attributes(&self, element: &'a Element) -> Vec<(&'a str, &'a str)> {
        let named = |data: &'a Element| {
            let id = data.value("key")?;
            let declared =
                [element.name, "all"].iter().find_map(|kind| self.names.get(&format!("{kind} {id}")));
            let name = declared.copied().unwrap_or(id);
            (!name.is_empty() && !data.text.is_empty()).then_some((name, &*data.text))
        };
        element.all("data").filter_map(named).collect()
    }
}

fn read(source: &Source) -> Result<Draft> {
    let root = xml::parse(source)?;
    let top =
        root.child("graph").ok_or_else(|| Error::new("This GraphML has no <graph>, and so no network."))?;
    let keys = Keys::new(&root);
    let mut graph = Graph::new(source.text);
    let mut groups = 0;
    let mut hyperedges = 0;
    let mut open = vec![top];
    while let Some(level) = open.pop() {
        for element in &level.children {
            let added = match (element.name, element.child("graph")) {
                ("node", Some(inside)) => {
                    groups += 1;
                    open.push(inside);
                    continue;
                }
                ("node", None) => add_node(&mut graph, &keys, element),
                ("edge", _) => add_link(&mut graph, &keys, element),
                (name, _) => {
                    hyperedges += usize::from(name == "hyperedge");
                    continue;
                }
            };
            added.map_err(|error| source.place(error, element.name))?;
        }
    }
    if groups > 0 {
        graph.draft.notes.push(format!("Took the nodes out of {}.", count(groups, "group")));
    }
    if hyperedges > 0 {
        graph
            .draft
            .warnings
            .push(format!("Left out {}: a link has two ends.", count(hyperedges, "hyperedge")));
    }
    graph.draft.warn_of_more_graphs(root.all("graph").count());
    let mut draft = graph.finish(&[keys.attributes(top), keys.graph_defaults].concat())?;
    draft.title = draft.title.map(|title| unescape(&title).into());
    Ok(draft)
}

fn add_node(graph: &mut Graph, keys: &Keys, node: &Element) -> Result<()> {
    let mut attributes = keys.attributes(node);
    let label = attributes.iter().find(|(name, _)| *name == "label").map(|label| unescape(label.1));
    let shown = yed_label(node, "NodeLabel");
    let drawn = node.descendant("Geometry").and_then(|shape| pixel(shape, true));
    attributes.splice(0..0, label.as_deref().map(|label| ("label", label)));
    attributes.extend(shown.as_deref().map(|label| ("label", label)));
    attributes.extend(drawn.iter().flat_map(|[x, y]| [("x", &**x), ("y", &**y)]));
    graph.node_with_defaults(&unescape(node.required("id")?), &attributes, &keys.node_defaults)
}

fn add_link(graph: &mut Graph, keys: &Keys, edge: &Element) -> Result<()> {
    let [a, b] = [edge.required("source")?, edge.required("target")?].map(unescape);
    let shown = yed_label(edge, "EdgeLabel");
    let mut attributes = keys.attributes(edge);
    attributes.extend(shown.as_deref().map(|label| ("label", label)));
    attributes.extend(&keys.link_defaults);
    graph.link([&a, &b], &attributes, edge.name)
}

/// yEd breaks a label's lines to fit its shape.
fn yed_label(element: &Element, tag: &'static str) -> Option<String> {
    element.descendant(tag).map(|label| html::one_line(&label.text))
}

/// The middle of a shape on a screen, with y turned upward.
pub fn pixel(shape: &Element, from_corner: bool) -> Option<[String; 2]> {
    let number = |name| plain_number(shape.value(name)?).ok();
    let half = |name| number(name).filter(|_| from_corner).unwrap_or(0.0) / 2.0;
    Some([number("x")? + half("width"), 0.0 - number("y")? - half("height")].map(|value| value.to_string()))
}
