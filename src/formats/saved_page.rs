//! A page made by "Save as a page": a copy of HoseLab with a share link's fragment in a `<meta>` element.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::draft::{Draft, NamedEndpoint};
use super::format::Format;
use super::link::{self, Packed};
use super::source::Source;
use super::syntax::xml;
use crate::generate::EndpointDraw;
use crate::model::{Bandwidth, Error, Metric, Network, NodeId, Result};

pub const FORMAT: Format = Format { name: "hoselab-page", title: "saved HoseLab page", recognise, read };

/// www/state/saved-page.ts has the same.
const BEFORE_FRAGMENT: &str = "<meta name=\"hoselab-scenario\" content=\"#";

/// Without its `#`. The page's script, which comes before the element, may quote its start.
fn fragment<'a>(source: &Source<'a>) -> Option<&'a str> {
    let (_, rest) = source.body().strip_prefix('<')?.rsplit_once(BEFORE_FRAGMENT)?;
    rest.split('"').next().filter(|fragment| fragment.contains("s="))
}

fn recognise(source: &Source) -> bool {
    fragment(source).is_some()
}

/// A share link's record. Its settings have the names that they have in a scenario file.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Record {
    network: Packed,
    endpoints: Vec<(NodeId, f64, f64)>,
    metric: Metric,
    moved: [Vec<(NodeId, f64, f64)>; 2],
    algorithm: String,
    pruning: bool,
    time_limit: f64,
    draw: EndpointDraw,
    by_force: bool,
    given_tree: Option<TreeByIds>,
    deck: Option<IgnoredAny>,
}

#[derive(Serialize, Deserialize)]
struct TreeByIds {
    #[serde(default)]
    name: String,
    links: Vec<[String; 2]>,
}

fn read(source: &Source) -> Result<Draft> {
    let fragment = xml::unescape(fragment(source).unwrap_or_default());
    let (scenario, view): (Vec<&str>, Vec<&str>) =
        fragment.split('&').partition(|field| field.starts_with("s="));
    let record: Record = link::decode(scenario.first().map_or("", |field| &field["s=".len()..]))?;
    let named = record.network.unpack()?;
    let ids: Vec<&String> = named.network.nodes().map(|node| &node.id).collect();
    let id = |node: NodeId| ids.get(node as usize).copied();

    if record.moved.iter().chain([&record.endpoints]).any(|rows| rows.len() > ids.len()) {
        return Err(Error::new(
            "The scenario in this page is damaged: it lists more nodes than its network has.",
        ));
    }
    let mut draft = draft_of(&named.network)?;
    for (node, ingress, egress) in record.endpoints {
        let id = id(node)
            .ok_or_else(|| Error::new("An endpoint lies on a node that the network does not have."))?;
        let ingress = Bandwidth::from_mbps(ingress)?;
        let egress = Bandwidth::from_mbps(egress)?;
        draft.endpoints.push(NamedEndpoint { id: id.clone(), ingress, egress });
    }
    let moved = record
        .moved
        .map(|all| all.into_iter().filter_map(|(node, x, y)| Some((id(node)?, x, y))).collect::<Vec<_>>());
    draft.settings = Some(json!({
        "algorithm": record.algorithm,
        "pruning": record.pruning,
        "timeLimit": record.time_limit,
        "draw": record.draw,
        "byForce": record.by_force,
        "moved": moved,
        "givenTree": record.given_tree,
        "view": view.join("&"),
    }));
    if record.deck.is_some() {
        draft.notes.push("Left out the page's slides.".into());
    }
    draft.metric = record.metric;
    draft.title = Some(named.title);
    draft.origin = Some(named.origin);
    draft.may_be_empty = true;
    Ok(draft)
}

fn draft_of(network: &Network) -> Result<Draft> {
    let mut draft = Draft::default();
    let builder = &mut draft.builder;
    builder.weight_kind = network.weight_kind();
    builder.coordinates = network.coordinates();
    for node in network.nodes() {
        let added = builder.node(&node.id)?;
        builder.set_label(added, &node.label)?;
        node.position.map_or(Ok(()), |position| builder.set_position(added, position))?;
    }
    for link in network.links() {
        builder.link(link.ends[0], link.ends[1], link.attributes)?;
    }
    for link in network.switched_off() {
        builder.link_off(link.ends[0], link.ends[1], link.attributes)?;
    }
    Ok(draft)
}
