//! Net2Plan's designs (`.n2p`): nodes, and the links and demands of the default layer.

use super::draft::Draft;
use super::format::Format;
use super::numbers::{mbps_in, plain_number};
use super::positions::globe_or_drawing;
use super::sections::RowNetwork;
use super::source::Source;
use super::syntax::{Element, xml};
use crate::model::words::count;
use crate::model::{Attribute, Result, limits};

pub const FORMAT: Format = Format { name: "net2plan", title: "Net2Plan design", recognise, read };

fn recognise(source: &Source) -> bool {
    xml::root_name(source) == Some("network") && source.text.contains("xCoord=")
}

fn read(source: &Source) -> Result<Draft> {
    let root = xml::parse(source)?;
    // The first versions have no layers, and number the nodes by their order.
    let topology = root.child("physicalTopology").unwrap_or(&root);
    let default_layer = root.all("layer").find(|layer| layer.value("isDefaultLayer") == Some("true"));
    let layer = default_layer.or(root.child("layer")).unwrap_or(topology);
    let placed =
        |element: &Element, added: Result<()>| added.map_err(|error| source.place(error, element.name));

    let mut network = RowNetwork::default();
    for (place, node) in topology.all("node").enumerate() {
        placed(node, add_node(&mut network, node, place))?;
    }
    let capacity_unit = unit(&mut network.draft, layer, "linkCapacityUnitsName", "capacities");
    for link in layer.all("link") {
        placed(link, add_link(&mut network, link, capacity_unit))?;
    }
    let old_demands = root.all("demandSet").flat_map(|set| set.all("demandEntry"));
    let demands: Vec<_> = layer.all("demand").chain(old_demands).collect();
    if !demands.is_empty() {
        let mbps = mbps_in(unit(&mut network.draft, layer, "demandTrafficUnitsName", "demands"))?;
        for demand in demands {
            placed(demand, add_demand(&mut network.draft, demand, mbps))?;
        }
    }

    let draft = &mut network.draft;
    let layers = root.all("layer").count();
    if layers > 1 {
        draft.warnings.push(format!("Read only the default one of the design's {}.", count(layers, "layer")));
    }
    let failed = topology
        .all("node")
        .chain(layer.all("link"))
        .filter(|part| part.value("isUp") == Some("false"))
        .count();
    if failed > 0 {
        draft
            .warnings
            .push(format!("Kept the nodes and links that the design marks as down: {failed} of them."));
    }
    let name = root.value("name").map(str::trim).filter(|name| !name.is_empty());
    draft.title = name.map(|name| name.chars().take(limits::NAME).collect());
    let has_lengths = layer.all("link").any(|link| length(link).is_some());
    let coordinates = globe_or_drawing(&network.positions);
    network.finish(coordinates, has_lengths.then_some("lengths in km"))
}

/// The unit that the layer names under `key`, if it is one of bandwidth, and otherwise Mbps.
fn unit<'a>(draft: &mut Draft, layer: &'a Element, key: &'static str, things: &str) -> &'a str {
    layer.value(key).filter(|unit| mbps_in(unit).is_ok()).unwrap_or_else(|| {
        draft.notes.push(format!("The {things} have no unit of bandwidth, and were taken as Mbps."));
        "Mbps"
    })
}

fn add_node(network: &mut RowNetwork, node: &Element, place: usize) -> Result<()> {
    let position = node.value("xCoord").zip(node.value("yCoord")).map(Into::into);
    let added = network.node(node.value("id").unwrap_or(&place.to_string()), position)?;
    network.draft.builder.set_label(added, node.value("name").unwrap_or_default())
}

fn length<'a>(link: &'a Element) -> Option<&'a str> {
    link.value("lengthInKm").or(link.value("linkLengthInKm"))
}

fn add_link(network: &mut RowNetwork, link: &Element, capacity_unit: &str) -> Result<()> {
    let ends = [link.required("originNodeId")?, link.required("destinationNodeId")?];
    let km = length(link).map(plain_number).transpose()?;
    let speed = link.value("propagationSpeedInKmPerSecond").and_then(|speed| plain_number(speed).ok());
    let seconds = km.zip(speed.filter(|&speed| speed > 0.0)).map(|(km, speed)| (km / speed).to_string());
    // A design that is still to be dimensioned has 0.
    let capacity = link.value("capacity").or(link.value("linkCapacityInErlangs"));
    let capacity = capacity.filter(|capacity| plain_number(capacity) != Ok(0.0));
    let others = [
        (Attribute::Capacity, capacity.unwrap_or_default(), capacity_unit),
        (Attribute::Latency, seconds.as_deref().unwrap_or_default(), "s"),
    ];
    network.link(ends, km, &others)
}

fn add_demand(draft: &mut Draft, demand: &Element, mbps_in_unit: f64) -> Result<()> {
    let ends = [demand.required("ingressNodeId")?, demand.required("egressNodeId")?];
    let traffic =
        demand.value("offeredTrafficInErlangs").map_or_else(|| demand.required("offeredTraffic"), Ok)?;
    draft.demand(ends, plain_number(traffic)? * mbps_in_unit)
}
