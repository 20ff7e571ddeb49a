//! Leaves are set aside while the rest of a component is laid out, then fanned around their hubs.

use std::f64::consts::{PI, TAU};

use super::geometry::{GOLDEN_ANGLE, NODE_RADIUS, Point};
use super::graph::Graph;
use crate::model::{NodeId, PerNode};

/// The length of the link to a leaf, unless its hub needs a wider ring.
pub const LINK_LENGTH: f64 = 1.3;
/// More leaves than this fill a disc, since a ring of them would be mostly empty.
const MOST_IN_A_RING: usize = 24;
/// A ring of leaves has gaps for at most this many of the hub's other links.
const MOST_GAPS: usize = 12;
/// The widest angle between neighbouring leaves, in radians.
const WIDEST_ANGLE: f64 = 0.8;

/// A connected graph without its leaves.
pub struct Skeleton {
    pub graph: Graph,
    hubs: PerNode<Hub>,
}

/// A node of the skeleton and its leaves, by their numbers in the whole graph.
struct Hub {
    node: NodeId,
    leaves: Vec<NodeId>,
}

impl Skeleton {
    /// `whole` is connected and has at least three nodes.
    pub fn of(whole: &Graph) -> Self {
        let mut graph = Graph::default();
        let mut hubs = PerNode::default();
        let mut id_in_skeleton = PerNode::filled(None, whole.node_count());
        for node in whole.nodes().filter(|&node| !whole.is_leaf(node)) {
            id_in_skeleton[node] = Some(graph.add_node());
            let leaves = whole.neighbours[node].iter().copied().filter(|&next| whole.is_leaf(next)).collect();
            hubs.push(Hub { node, leaves });
        }
        for ends in &whole.links {
            if let [Some(a), Some(b)] = ends.map(|end| id_in_skeleton[end]) {
                graph.add_link([a, b]);
            }
        }
        Self { graph, hubs }
    }

    /// The room that each hub needs with its leaves. A few leaves fit between its neighbours, so they
    /// count for only a part of their distance.
    pub fn radii(&self) -> PerNode<f64> {
        let radius = |hub: NodeId| {
            let leaves = self.hubs[hub].leaves.len() as f64;
            NODE_RADIUS + self.fan_radius(hub) * leaves / (leaves + 2.0)
        };
        self.graph.nodes().map(radius).collect()
    }

    /// How far a hub's outermost leaf lies from it.
    fn fan_radius(&self, hub: NodeId) -> f64 {
        let leaves = self.hubs[hub].leaves.len();
        if leaves > MOST_IN_A_RING {
            return sunflower(leaves).length();
        }
        let circumference = leaves + self.graph.neighbours[hub].len().min(MOST_GAPS);
        (circumference as f64 / TAU).max(LINK_LENGTH)
    }

    /// The positions in the whole graph, given those in the skeleton.
    pub fn fan_out(&self, hub_points: &PerNode<Point>) -> PerNode<Point> {
        let node_count = self.hubs.iter().map(|hub| 1 + hub.leaves.len()).sum();
        let mut points = PerNode::filled(Point::default(), node_count);
        for hub in self.graph.nodes() {
            let Hub { node, leaves } = &self.hubs[hub];
            let centre = hub_points[hub];
            points[*node] = centre;
            if leaves.len() > MOST_IN_A_RING {
                for (i, &leaf) in leaves.iter().enumerate() {
                    points[leaf] = centre + sunflower(i);
                }
            } else if !leaves.is_empty() {
                let links =
                    self.graph.neighbours[hub].iter().map(|&next| (hub_points[next] - centre).angle());
                for (&leaf, angle) in leaves.iter().zip(leaf_angles(links.collect(), leaves.len())) {
                    points[leaf] = centre + Point::polar(self.fan_radius(hub), angle);
                }
            }
        }
        points
    }
}

/// The `i`th point of a sunflower spiral, which fills a disc evenly.
fn sunflower(i: usize) -> Point {
    /// Puts neighbouring points a little over 1 apart.
    const SCALE: f64 = 0.62;
    /// The room of this many points is left clear in the middle, for the hub.
    const CLEAR: f64 = 5.0;
    Point::polar(SCALE * (i as f64 + CLEAR).sqrt(), i as f64 * GOLDEN_ANGLE)
}

/// Directions for `leaves` leaves, in the widest openings between the hub's other links.
fn leaf_angles(mut link_angles: Vec<f64>, leaves: usize) -> Vec<f64> {
    if link_angles.is_empty() {
        return (0..leaves).map(|i| PI + TAU * i as f64 / leaves as f64).collect();
    }
    link_angles.sort_by(f64::total_cmp);
    link_angles.push(link_angles[0] + TAU);
    let width = |opening: usize| link_angles[opening + 1] - link_angles[opening];
    let spacing = |opening: usize, count: u32| (width(opening) / f64::from(count + 1)).min(WIDEST_ANGLE);

    // Each leaf goes where it gets the most room, and on a tie to the wider opening. Room beyond
    // `WIDEST_ANGLE` is no gain, so a small fan stays together on the open side.
    let mut counts = vec![0u32; link_angles.len() - 1];
    for _ in 0..leaves {
        let room = |opening: usize| (spacing(opening, counts[opening] + 1), width(opening));
        let best = (0..counts.len()).reduce(|a, b| if room(b) > room(a) { b } else { a });
        counts[best.unwrap_or(0)] += 1;
    }

    let mut angles = Vec::new();
    for (opening, &count) in counts.iter().enumerate() {
        let step = spacing(opening, count);
        let middle = link_angles[opening] + width(opening) / 2.0;
        angles.extend((0..count).map(|i| middle + step * (f64::from(i) - f64::from(count - 1) / 2.0)));
    }
    angles
}
