//! The records that the page holds, and the form that they take in a share link.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, Settings};
use crate::formats::link::{Named, Packed};
use crate::generate::{EndpointDraw, Waxman};
use crate::model::{Bandwidth, Endpoint, Metric, NodeId, Price, Result, WeightKind};

/// Everything that a share link restores, but for the step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Document {
    pub network: NetworkView,
    pub problem: Problem,
    /// The settings for drawing endpoints again.
    pub draw: EndpointDraw,
    pub moved: Vec<Moved>,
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
    /// Each link's two nodes in turn.
    pub ends: Vec<NodeId>,
    /// Each link's weight, or NaN.
    pub weights: Vec<f64>,
    pub weight_is_latency: bool,
    pub component_sizes: Vec<u32>,
    pub metrics: Vec<Metric>,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
}

impl NetworkView {
    pub fn new(packed: &Packed, named: &Named) -> Self {
        let network = &named.network;
        Self {
            packed: serde_json::to_string(packed).expect("records with text keys always serialise"),
            title: named.title.clone(),
            origin: named.origin.clone(),
            recipe: if let Packed::Waxman(recipe) = packed { Some(*recipe) } else { None },
            ids: network.nodes().map(|node| node.id.clone()).collect(),
            labels: network.nodes().map(|node| node.label.clone()).collect(),
            ends: network.links().flat_map(|link| link.ends).collect(),
            weights: network.links().map(|link| link.weight.map_or(f64::NAN, Price::value)).collect(),
            weight_is_latency: network.weight_kind() == WeightKind::Latency,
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
pub struct Problem {
    pub endpoints: Vec<EndpointRow>,
    pub metric: Metric,
    pub settings: Settings,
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
        let (ingress, egress) = (Bandwidth::from_mbps(self.ingress)?, Bandwidth::from_mbps(self.egress)?);
        Ok(Endpoint { node: self.node, ingress, egress })
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ReadEndpoints {
    pub endpoints: Vec<EndpointRow>,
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
    pub fn is_in_reach(&self) -> bool {
        self.x.abs().max(self.y.abs()) < 1e7
    }
}

/// A document in a share link. This is a released format: see [`crate::formats::link`].
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Saved {
    network: Packed,
    /// (node, ingress, egress)
    endpoints: Vec<(NodeId, f64, f64)>,
    metric: Metric,
    algorithm: Algorithm,
    pruning: bool,
    time_limit: f64,
    draw: EndpointDraw,
    /// (node, x, y)
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    moved: Vec<(NodeId, f64, f64)>,
}

impl Saved {
    pub fn new(network: Packed, problem: Problem, draw: EndpointDraw, moved: Vec<Moved>) -> Self {
        Self {
            network,
            endpoints: problem.endpoints.iter().map(|row| (row.node, row.ingress, row.egress)).collect(),
            metric: problem.metric,
            algorithm: problem.settings.algorithm,
            pruning: problem.settings.pruning,
            time_limit: problem.settings.time_limit,
            draw,
            moved: moved.iter().map(|moved| (moved.node, moved.x, moved.y)).collect(),
        }
    }

    pub fn into_parts(self) -> (Packed, Problem, EndpointDraw, Vec<Moved>) {
        let problem = Problem {
            endpoints: self
                .endpoints
                .iter()
                .map(|&(node, ingress, egress)| EndpointRow { node, ingress, egress })
                .collect(),
            metric: self.metric,
            settings: Settings {
                algorithm: self.algorithm,
                pruning: self.pruning,
                time_limit: self.time_limit,
            },
        };
        (
            self.network,
            problem,
            self.draw,
            self.moved.iter().map(|&(node, x, y)| Moved { node, x, y }).collect(),
        )
    }
}
