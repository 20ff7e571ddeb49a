//! The records that the page holds.

use serde::{Deserialize, Serialize};

use crate::algorithms::{GivenTree, Settings};
use crate::formats::link::{Named, Packed};
use crate::generate::{EndpointDraw, Waxman};
use crate::model::{
    Bandwidth, Coordinates, Endpoint, Limits, Link, Metric, NodeId, PerAttribute, Result, WeightKind,
};

/// Everything that a share link restores, but for the step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Document {
    pub network: NetworkView,
    pub request: SolveRequest,
    /// The settings for drawing endpoints again.
    pub draw: EndpointDraw,
    pub placement: Placement,
    /// From a scenario file: the view fields that it was saved with.
    pub saved_view: Option<String>,
}

/// How the nodes are placed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Placement {
    /// Whether the force layout is chosen over the network's own places.
    pub by_force: bool,
    /// The nodes moved in the network's own layout, then those moved in the force layout.
    pub moved: [Vec<Moved>; 2],
}

/// A network, column by column, for drawing and for lists.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NetworkView {
    /// What an engine needs to load this network. The page does not look inside.
    pub packed: String,
    pub title: String,
    pub origin: String,
    pub recipe: Option<Waxman>,
    pub ids: Vec<String>,
    pub labels: Vec<String>,
    /// How many links are on. In the columns below, those that are switched off follow them.
    pub links_on: u32,
    /// Each link's two nodes in turn.
    pub ends: Vec<NodeId>,
    /// For each attribute, each link's value, or NaN.
    #[cfg_attr(feature = "web", tsify(type = "Record<Attribute, number[]>"))]
    pub attributes: PerAttribute<LinkValues>,
    /// In ms, from the length of each link that has no latency of its own. NaN for the others.
    #[cfg_attr(feature = "web", tsify(type = "number[]"))]
    pub estimated_latencies: LinkValues,
    /// Whether the prices are the latencies. An edit of either then sets both.
    pub weight_is_latency: bool,
    /// Whether the nodes have longitudes and latitudes of their own.
    pub on_globe: bool,
    pub component_sizes: Vec<u32>,
    pub metrics: Vec<Metric>,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
}

/// A number for each link. NaN stands for an unknown one, so here it equals itself.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct LinkValues(Vec<f64>);

impl PartialEq for LinkValues {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().map(|value| value.to_bits()).eq(other.0.iter().map(|value| value.to_bits()))
    }
}

impl NetworkView {
    pub fn new(packed: &Packed, named: &Named) -> Self {
        let network = &named.network;
        let column = |value: &dyn Fn(&Link) -> Option<f64>| {
            LinkValues(network.all_links().map(|link| value(link).unwrap_or(f64::NAN)).collect())
        };
        let estimate = |link: &Link| Some(network.latency(link).filter(|latency| latency.is_estimate)?.ms);
        Self {
            packed: serde_json::to_string(packed).expect("records with text keys always serialise"),
            title: named.title.clone(),
            origin: named.origin.clone(),
            recipe: if let Packed::Waxman(recipe) = packed { Some(*recipe) } else { None },
            ids: network.nodes().map(|node| node.id.clone()).collect(),
            labels: network.nodes().map(|node| node.label.clone()).collect(),
            links_on: network.link_count() as u32,
            ends: network.all_links().flat_map(|link| link.ends).collect(),
            attributes: PerAttribute::new(|attribute| column(&|link| link.attributes.get(attribute))),
            estimated_latencies: column(&estimate),
            weight_is_latency: network.weight_kind() == WeightKind::Latency,
            on_globe: network.coordinates() == Coordinates::Globe,
            component_sizes: network.components().sizes.iter().map(|&size| size as u32).collect(),
            metrics: Metric::offered_by(network),
            notes: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

/// All that the result depends on, besides the network.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SolveRequest {
    pub endpoints: Vec<EndpointRow>,
    pub metric: Metric,
    pub settings: Settings,
    #[serde(default, skip_serializing_if = "Limits::is_none")]
    #[cfg_attr(feature = "web", tsify(optional))]
    pub limits: Limits,
    /// The user's own tree, which the algorithm `given` prices.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "web", tsify(optional))]
    pub given_tree: Option<GivenTree>,
}

/// An endpoint, in Mbps.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct EndpointRow {
    pub node: NodeId,
    pub ingress: f64,
    pub egress: f64,
}

impl EndpointRow {
    pub fn list(endpoints: &[Endpoint]) -> Vec<Self> {
        endpoints
            .iter()
            .map(|e| Self { node: e.node, ingress: e.ingress.mbps(), egress: e.egress.mbps() })
            .collect()
    }

    pub fn endpoint(&self) -> Result<Endpoint> {
        let ingress = Bandwidth::from_mbps(self.ingress)?;
        let egress = Bandwidth::from_mbps(self.egress)?;
        Ok(Endpoint { node: self.node, ingress, egress })
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ReadTree {
    pub tree: GivenTree,
    pub warnings: Vec<String>,
}

/// A node that was dragged, and where to in the layout's coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Moved {
    pub node: NodeId,
    pub x: f64,
    pub y: f64,
}

impl Moved {
    /// Two decimals are finer than the deepest zoom shows, and keep a share link short.
    pub fn to(node: NodeId, place: [f64; 2]) -> Self {
        let [x, y] = place.map(|value| (value * 100.0).round() / 100.0);
        Self { node, x, y }
    }

    /// Whether the place is near enough to be drawn. A link or a file may say anything.
    pub fn is_in_reach(&self) -> bool {
        self.x.abs().max(self.y.abs()) < 1e7
    }
}
