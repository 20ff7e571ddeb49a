//! Node-link JSON, as networkx, TopoHub and D3 write it.

use std::borrow::Cow;

use super::attributed::{Fields, Graph, PAIR};
use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::source::Source;
use super::syntax::json::{Json, Object, prepare};
use crate::model::words::count;
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "node-link-json", title: "node-link JSON", recognise, read };

fn recognise(source: &Source) -> bool {
    source.body().starts_with('{') && source.text.contains("\"nodes\"")
}

fn read(source: &Source) -> Result<Draft> {
    let file = prepare(source)?;
    let top = Json::parse(&file)?.object()?;
    if top.get("endpoints").is_some() {
        return Err(Error::new(
            "This seems to be a scenario. Start it with \"format\": \"hoselab-scenario\".",
        ));
    }
    let lists: Vec<_> = ["links", "edges"].iter().filter_map(|key| top.get(key)).collect();
    let Some(nodes) = top.get("nodes").filter(|_| !lists.is_empty()) else {
        return Err(Error::new(
            "This seems to be JSON of another kind. A network has the lists \"nodes\" and \"links\" (or \
             \"edges\") at its top.",
        ));
    };
    let mut links = Vec::new();
    for list in lists {
        links.extend(list.list()?);
    }
    let mut graph = Graph::new(&file);
    let first_end = links.first().map(|&link| ends(&link.object()?)).transpose()?;
    let by_name = first_end.is_some_and(|ends| ends[0].is_string());
    let mut ids = Vec::new();
    for node in nodes.list()? {
        ids.push(add_node(&mut graph, node, ids.len(), by_name).map_err(|error| node.place(error))?);
    }
    let by_place = counts_places(&top, &links, ids.len(), &graph.draft)?;
    if by_place {
        graph.draft.notes.push("The links' ends were taken as places in the list of nodes, from 0.".into());
    }
    for link in links {
        add_link(&mut graph, link, by_place.then_some(&ids)).map_err(|error| link.place(error))?;
    }
    let about = match top.get("graph") {
        Some(about) if about.is_object() => about.object()?,
        _ => top,
    };
    if let Some(demands) = about.get("demands").filter(|demands| demands.is_object()) {
        add_demands(&mut graph.draft, demands)?;
    }
    graph.finish(&borrowed(&values(&about)))
}

/// The fields that hold one value.
fn values<'a>(object: &'a Object) -> Vec<(&'a str, Cow<'a, str>)> {
    let plain = object.fields.iter().filter(|(_, value)| !value.is_list() && !value.is_object());
    plain.map(|(key, value)| (&**key, value.text())).collect()
}

fn borrowed<'a>(values: &'a [(&'a str, Cow<str>)]) -> Box<Fields<'a>> {
    values.iter().map(|(key, value)| (*key, &**value)).collect()
}

/// networkx writes a tuple as a list, and D3 replaces a link's ends by the nodes themselves.
fn id(value: Json) -> Result<String> {
    let value = if value.is_object() { value.object()?.required("id")? } else { value };
    Ok(if value.is_list() { value.raw.split_whitespace().collect() } else { value.text().into() })
}

fn ends<'a>(link: &Object<'a>) -> Result<[Json<'a>; 2]> {
    let end = |usual, other| {
        link.get(other).filter(|_| link.get(usual).is_none()).map_or_else(|| link.required(usual), Ok)
    };
    Ok([end("source", "from")?, end("target", "to")?])
}

/// Returns the node's id. A node without one goes by its name if the links do, or else by its place.
fn add_node(graph: &mut Graph, node: Json, place: usize, by_name: bool) -> Result<String> {
    if !node.is_object() {
        let id = id(node)?;
        return graph.node(&id, &[]).map(|()| id);
    }
    let node = node.object()?;
    let name = node.get("name").or(node.get("label")).filter(|_| by_name);
    let id = node.get("id").or(name).map_or_else(|| Ok(place.to_string()), id)?;
    let mut values = values(&node);
    if let Some(pair) = node.get("pos").or(node.get("position")).filter(|pair| pair.is_list()) {
        values.extend(PAIR.into_iter().zip(pair.list()?.into_iter().map(Json::text)));
    }
    graph.node(&id, &borrowed(&values)).map(|()| id)
}

/// networkx 1 and D3 give a link's ends as places in the list of nodes, whatever the ids are.
fn counts_places(top: &Object, links: &[Json], nodes: usize, draft: &Draft) -> Result<bool> {
    let mut evident = top.get("graph").is_some_and(Json::is_list);
    for link in links {
        for end in ends(&link.object()?)? {
            if end.is_string() || !end.text().parse().is_ok_and(|place: usize| place < nodes) {
                return Ok(false);
            }
            evident |= draft.builder.find(&end.text()).is_none();
        }
    }
    Ok(evident)
}

fn add_link(graph: &mut Graph, link: Json, ids: Option<&Vec<String>>) -> Result<()> {
    let object = link.object()?;
    let [a, b] = ends(&object)?.map(|end| {
        let listed = ids.and_then(|ids| ids.get(end.text().parse::<usize>().ok()?));
        listed.cloned().map_or_else(|| id(end), Ok)
    });
    let ends = graph.node_list.ends(&mut graph.draft, [&a?, &b?])?;
    graph.link(ends, &borrowed(&values(&object)), link.raw)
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
