//! Leaves are set aside while the rest of a piece is laid out, then fanned around their hubs.

use std::f64::consts::{PI, TAU};

use super::geometry::Point;
use super::graph::Graph;

/// More leaves than this fill a disc, since a ring of them would be mostly empty.
const RING: usize = 24;
/// The most links that a fan makes way for.
const SPOKES: usize = 12;
/// The widest angle between neighbours in a fan that has room to spare.
const WIDEST: f64 = 0.8;
pub const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// A connected graph without its leaves.
pub struct Skeleton {
    pub graph: Graph,
    /// For each node of the skeleton, its number and those of its leaves in the whole graph.
    hubs: Vec<(usize, Vec<usize>)>,
}

impl Skeleton {
    /// `whole` is connected and has at least three nodes.
    pub fn of(whole: &Graph) -> Self {
        let mut skeleton = Self { graph: Graph::default(), hubs: Vec::new() };
        let is_leaf = |node: usize| whole.neighbours[node].len() == 1;
        let mut place = vec![None; whole.node_count()];
        for node in (0..whole.node_count()).filter(|&node| !is_leaf(node)) {
            place[node] = Some(skeleton.graph.add_node());
            let leaves =
                whole.neighbours[node].iter().map(|&next| next as usize).filter(|&next| is_leaf(next));
            skeleton.hubs.push((node, leaves.collect()));
        }
        for ends in &whole.links {
            if let [Some(a), Some(b)] = ends.map(|end| place[end as usize]) {
                skeleton.graph.add_link([a, b]);
            }
        }
        skeleton
    }

    /// The room that each node needs with its leaves. A few leaves fit between the neighbours.
    pub fn radii(&self) -> Vec<f64> {
        let radius = |hub: usize| {
            let leaves = self.hubs[hub].1.len() as f64;
            0.5 + self.reach(hub) * leaves / (leaves + 2.0)
        };
        (0..self.hubs.len()).map(radius).collect()
    }

    /// How far a hub's outermost leaf lies from it.
    fn reach(&self, hub: usize) -> f64 {
        match self.hubs[hub].1.len() {
            leaves @ ..=RING => {
                ((leaves + self.graph.neighbours[hub].len().min(SPOKES)) as f64 / TAU).max(1.3)
            }
            leaves => sunflower(leaves).length(),
        }
    }

    /// The positions in the whole graph, given those in the skeleton, which surround the origin.
    pub fn fan_out(&self, points: &[Point]) -> Vec<Point> {
        let mut all = vec![Point::default(); self.hubs.iter().map(|hub| 1 + hub.1.len()).sum()];
        for (hub, (node, leaves)) in self.hubs.iter().enumerate() {
            let centre = points[hub];
            all[*node] = centre;
            if leaves.len() > RING {
                leaves.iter().enumerate().for_each(|(i, &leaf)| all[leaf] = centre + sunflower(i));
            } else if !leaves.is_empty() {
                let spokes =
                    self.graph.neighbours[hub].iter().map(|&next| (points[next as usize] - centre).angle());
                for (&leaf, angle) in leaves.iter().zip(angles(spokes.collect(), leaves.len())) {
                    all[leaf] = centre + Point::polar(self.reach(hub), angle);
                }
            }
        }
        all
    }
}

/// The seeds of a sunflower, a little over 1 apart, with the middle left clear for the hub.
fn sunflower(seed: usize) -> Point {
    Point::polar(0.62 * (seed as f64 + 5.0).sqrt(), seed as f64 * GOLDEN_ANGLE)
}

/// Directions for `leaves` leaves, in the widest openings between the hub's other links.
fn angles(mut spokes: Vec<f64>, leaves: usize) -> Vec<f64> {
    if spokes.is_empty() {
        return (0..leaves).map(|i| PI + TAU * i as f64 / leaves as f64).collect();
    }
    spokes.sort_by(f64::total_cmp);
    spokes.push(spokes[0] + TAU);
    let width = |opening: usize| spokes[opening + 1] - spokes[opening];
    let mut counts = vec![0u32; spokes.len() - 1];
    for _ in 0..leaves {
        // Room beyond `WIDEST` is no gain, so a small fan stays together on the open side.
        let room = |i: usize| ((width(i) / f64::from(counts[i] + 2)).min(WIDEST), width(i));
        let best = (0..counts.len()).reduce(|a, b| if room(b) > room(a) { b } else { a });
        counts[best.unwrap_or(0)] += 1;
    }
    let fan = |(opening, &count): (usize, &u32)| {
        let step = (width(opening) / f64::from(count + 1)).min(WIDEST);
        let middle = spokes[opening] + width(opening) / 2.0;
        (0..count).map(move |i| middle + step * (f64::from(i) - f64::from(count - 1) / 2.0))
    };
    counts.iter().enumerate().flat_map(fan).collect()
}
