//! A document in a share link. This is a released format: see [`crate::formats::link`].

use serde::{Deserialize, Serialize};

use super::{EndpointRow, Moved, Placement, SolveRequest};
use crate::algorithms::{Algorithm, Settings};
use crate::formats::link::Packed;
use crate::generate::EndpointDraw;
use crate::model::{Metric, NodeId};

/// Rows are tuples, which keep the link short. Renaming a field here would break existing links.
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
    by_force: bool,
    /// (node, x, y), in the network's own layout and in the force layout.
    moved: [Vec<(NodeId, f64, f64)>; 2],
}

impl Saved {
    pub fn new(network: Packed, request: &SolveRequest, draw: EndpointDraw, placement: &Placement) -> Self {
        let Settings { algorithm, pruning, time_limit } = request.settings;
        let as_tuples = |nodes: &Vec<Moved>| nodes.iter().map(|&Moved { node, x, y }| (node, x, y)).collect();
        Self {
            network,
            endpoints: request.endpoints.iter().map(|row| (row.node, row.ingress, row.egress)).collect(),
            metric: request.metric,
            algorithm,
            pruning,
            time_limit,
            draw,
            by_force: placement.by_force,
            moved: placement.moved.each_ref().map(as_tuples),
        }
    }

    pub fn into_parts(self) -> (Packed, SolveRequest, EndpointDraw, Placement) {
        let Self { network, endpoints, metric, algorithm, pruning, time_limit, draw, by_force, moved } = self;
        let endpoints =
            endpoints.iter().map(|&(node, ingress, egress)| EndpointRow { node, ingress, egress }).collect();
        let moved = moved.map(|nodes| nodes.iter().map(|&(node, x, y)| Moved { node, x, y }).collect());
        let settings = Settings { algorithm, pruning, time_limit };
        let request = SolveRequest { endpoints, metric, settings };
        (network, request, draw, Placement { by_force, moved })
    }
}
