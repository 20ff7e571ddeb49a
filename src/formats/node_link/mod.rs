//! Lists of nodes and links in JSON, as networkx, TopoHub, D3, Graphology and Cytoscape write them.

mod entry;
mod identity;

use entry::{Link, flattened, has_ends, id, node_values, values};
use identity::Ends;

use super::attributed::{Graph, borrowed};
use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::source::Source;
use super::syntax::json::{Json, Object, prepare};
use crate::model::words::{count, quoted};
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "node-link-json", title: "node-link JSON", recognise, read };
pub const CYTOSCAPE: Format =
    Format { name: "cytoscape-json", title: "Cytoscape JSON", recognise: is_cytoscape, read };

/// The lists may be one level down, under one of these.
const WRAPPERS: &[&str] = &["elements", "graph", "network", "topology", "data"];
const LINK_LISTS: &[&str] = &["links", "edges"];

fn has_key(source: &Source, key: &str) -> bool {
    source.text.contains(&format!("\"{key}\""))
}

fn recognise(source: &Source) -> bool {
    source.body().starts_with('{') && has_key(source, "nodes")
}

fn is_cytoscape(source: &Source) -> bool {
    let body = source.body();
    let is_list = body.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'));
    let has_elements = is_list || body.starts_with('{') && has_key(source, "elements");
    has_elements && has_key(source, "data") && has_key(source, "source")
}

#[derive(Default)]
struct Lists<'a> {
    nodes: Vec<Json<'a>>,
    /// The nodes' ids, where the nodes are the fields of an object.
    keys: Vec<String>,
    links: Vec<Json<'a>>,
}

impl<'a> Lists<'a> {
    fn find(top: &Object<'a>) -> Result<Self> {
        if let Some(lists) = Self::in_object(top)? {
            return Ok(lists);
        }
        for inner in WRAPPERS.iter().filter_map(|key| top.get(key)).filter(|inner| inner.is_object()) {
            if let Some(lists) = Self::in_object(&inner.object()?)? {
                return Ok(lists);
            }
        }
        match top.get("elements").filter(|elements| elements.is_list()) {
            Some(elements) => Self::in_mixed_list(elements),
            None => Err(Error::new(
                "This seems to be JSON of another kind. A network has the lists \"nodes\" and \"links\" (or \
                 \"edges\") at its top.",
            )),
        }
    }

    fn in_object(object: &Object<'a>) -> Result<Option<Self>> {
        let link_lists: Vec<_> = LINK_LISTS.iter().filter_map(|key| object.get(key)).collect();
        let is_counted = |nodes: &Json| !nodes.is_list() && !nodes.is_object();
        let Some(nodes) = object.get("nodes").filter(|nodes| !link_lists.is_empty() && !is_counted(nodes))
        else {
            return Ok(None);
        };
        let mut lists = Self::default();
        if nodes.is_object() {
            (lists.keys, lists.nodes) = nodes.object()?.fields.into_iter().unzip();
        } else {
            lists.nodes = nodes.list()?;
        }
        for list in link_lists {
            lists.links.extend(list.list()?);
        }
        Ok(Some(lists))
    }

    /// Cytoscape may keep nodes and links in one list.
    fn in_mixed_list(elements: Json<'a>) -> Result<Self> {
        let mut lists = Self::default();
        for element in elements.list()? {
            if has_ends(&flattened(element)?) { lists.links.push(element) } else { lists.nodes.push(element) }
        }
        Ok(lists)
    }
}

fn read(source: &Source) -> Result<Draft> {
    let file = prepare(source)?;
    let whole = Json::parse(&file)?;
    let mut graph = Graph::new(&file);
    if whole.is_list() {
        add_lists(&mut graph, &Lists::in_mixed_list(whole)?, false)?;
        return graph.finish(&[]);
    }
    let top = whole.object()?;
    if top.get("endpoints").is_some() {
        return Err(Error::new(
            "This seems to be a scenario. Start it with \"format\": \"hoselab-scenario\".",
        ));
    }
    add_lists(&mut graph, &Lists::find(&top)?, top.get("graph").is_some_and(Json::is_list))?;
    let about = flattened(top.get("graph").filter(|about| about.is_object()).unwrap_or(whole))?;
    if let Some(demands) = about.get("demands").filter(|demands| demands.is_object()) {
        add_demands(&mut graph.draft, demands)?;
    }
    graph.finish(&borrowed(&values(&about)))
}

fn add_lists(graph: &mut Graph, Lists { nodes, keys, links }: &Lists, is_networkx_1: bool) -> Result<()> {
    let ends = Ends::of(links, nodes.len())?;
    let id_field = if keys.is_empty() { ends.id_field(nodes)? } else { None };
    if let Some(name) = &id_field {
        graph.draft.notes.push(format!("Took the nodes' {} for their id.", quoted(name)));
    }
    let mut ids = Vec::new();
    for (place, &node) in nodes.iter().enumerate() {
        let added = add_node(graph, node, keys.get(place), id_field.as_deref(), place);
        ids.push(added.map_err(|error| node.place(error))?);
    }
    let by_place = ends.are_places(is_networkx_1, |name| graph.draft.builder.find(name).is_some());
    if by_place {
        graph.draft.notes.push("The links' ends were taken as places in the list of nodes, from 0.".into());
    }
    links.iter().try_for_each(|&link| {
        add_link(graph, link, by_place.then_some(&ids)).map_err(|error| link.place(error))
    })
}

/// Returns the node's id: its key, its `id`, its `id_field`, or else its place.
fn add_node(
    graph: &mut Graph,
    node: Json,
    key: Option<&String>,
    id_field: Option<&str>,
    place: usize,
) -> Result<String> {
    if !node.is_object() {
        let id = key.cloned().map_or_else(|| id(node), Ok)?;
        return graph.node(&id, &[]).map(|()| id);
    }
    let node = flattened(node)?;
    let id = match (key, node.get("id").or_else(|| node.get(id_field?))) {
        (Some(key), _) => key.clone(),
        (None, Some(value)) => id(value)?,
        (None, None) => place.to_string(),
    };
    graph.node(&id, &borrowed(&node_values(&node)?)).map(|()| id)
}

fn add_link(graph: &mut Graph, entry: Json, ids: Option<&Vec<String>>) -> Result<()> {
    let link = Link::new(entry)?;
    let [a, b] = link.ends.map(|end| {
        let listed = ids.and_then(|ids| ids.get(end.text().parse::<usize>().ok()?));
        listed.cloned().map_or_else(|| id(end), Ok)
    });
    graph.link([&a?, &b?], &borrowed(&values(&link.fields)), entry.raw)
}

/// TopoHub's `{"from": {"to": Mbps}}`.
fn add_demands(draft: &mut Draft, demands: Json) -> Result<()> {
    let mut missing = 0;
    for (from, row) in demands.object()?.fields {
        let row = row.object()?;
        missing += row.nulls;
        for (to, value) in row.fields {
            let added = plain_number(&value.text()).and_then(|mbps| draft.demand([&from, &to], mbps));
            added.map_err(|error| value.place(error))?;
        }
    }
    if missing > 0 {
        draft.warnings.push(format!("Left out {} without a number.", count(missing, "demand")));
    }
    Ok(())
}
