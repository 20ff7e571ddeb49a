//! A maximum flow from a set of sources to a growing set of sinks, and its minimum cut.
//!
//! Flow is sent along shortest augmenting paths (Edmonds and Karp, 1972). Finding one takes O(arcs), and
//! there are O(nodes * arcs) at worst. But `separation.rs` never asks for a flow above 1, so a few suffice.
//!
//! Paths are sought backward from the sinks. When none is left, the nodes that the search reached are the
//! *sink side* of the minimum cut nearest to the sinks. Adding a sink keeps the flow found so far.

use super::digraph::{Digraph, DirectedArc};
use super::ids::{ArcId, NONE, Node, PerArc, PerNode};
use super::monitor::{Interruptible, Monitor};

/// A capacity or a flow up to this counts as none.
const TOLERANCE: f64 = 1e-4;
/// The work of a search, for each node that it reaches.
const WORK_PER_NODE: usize = 8;

pub struct MaxFlow {
    /// Only the arcs that have capacity, under new numbers. The nodes keep theirs.
    graph: Digraph,
    capacity: PerArc<f64>,
    flow: PerArc<f64>,
    /// The arcs whose flow may not be 0, so that a reset need not visit the others.
    changed_arcs: Vec<ArcId>,
    /// The flow into all sinks together.
    pub value: f64,
    pub is_source: PerNode<bool>,
    /// The sinks, then the other nodes that the last search reached.
    pub sink_side: Vec<Node>,
    pub is_on_sink_side: PerNode<bool>,
    sink_count: usize,
    /// The next arc on the way to a sink, or [`NONE`] for a sink.
    arc_toward_sink: PerNode<ArcId>,
}

/// An arc of an augmenting path.
struct PathArc {
    arc: ArcId,
    /// If not, the path runs against the arc, and takes flow off it.
    is_forward: bool,
}

impl MaxFlow {
    /// Starts with one source and no sink.
    pub fn new(network: &Digraph, capacity: &PerArc<f64>, source: Node) -> Self {
        let usable_arcs = network.arcs().filter(|&arc| capacity[arc] > TOLERANCE);
        let copy = |arc| DirectedArc { tail: network.tail[arc], head: network.head[arc], cost: 0 };
        let graph = Digraph::new(network.node_count(), usable_arcs.clone().map(copy));
        Self {
            capacity: usable_arcs.map(|arc| capacity[arc]).collect(),
            flow: PerArc::filled(0.0, graph.arc_count()),
            changed_arcs: Vec::new(),
            value: 0.0,
            is_source: graph.nodes().map(|node| node == source).collect(),
            sink_side: Vec::new(),
            is_on_sink_side: graph.per_node(false),
            sink_count: 0,
            arc_toward_sink: graph.per_node(NONE),
            graph,
        }
    }

    /// Removes the flow and the sinks. The sources stay.
    pub fn reset(&mut self) {
        for arc in self.changed_arcs.drain(..) {
            self.flow[arc] = 0.0;
        }
        self.value = 0.0;
        self.sink_count = 0;
        self.forget_search();
    }

    pub fn add_sink(&mut self, node: Node) {
        self.forget_search();
        if !self.is_on_sink_side[node] {
            self.is_on_sink_side[node] = true;
            self.sink_side.push(node);
            self.arc_toward_sink[node] = NONE;
            self.sink_count += 1;
        }
    }

    /// Brings the flow up to `target`. Returns false if it cannot, and the arcs into the sink side are
    /// then a minimum cut.
    pub fn augment_to(&mut self, target: f64, monitor: &mut Monitor) -> Interruptible<bool> {
        while self.value < target {
            let source = self.find_path();
            monitor.count_work(WORK_PER_NODE * self.sink_side.len())?;
            let Some(source) = source else { return Ok(false) };
            self.augment_from(source);
        }
        Ok(true)
    }

    /// Makes sinks of the sink side and of the tails of the arcs into it, so that the next minimum cut
    /// lies further out. Returns false, and does nothing, if there is no such tail or one is a source.
    pub fn move_sinks_past_cut(&mut self) -> bool {
        let tails = self.sink_side.iter().flat_map(|&node| self.graph.predecessors(node));
        let outer_tails: Vec<Node> = tails.copied().filter(|&tail| !self.is_on_sink_side[tail]).collect();
        if outer_tails.is_empty() || outer_tails.iter().any(|&tail| self.is_source[tail]) {
            return false;
        }
        for &node in &self.sink_side {
            self.arc_toward_sink[node] = NONE;
        }
        self.sink_count = self.sink_side.len();
        for tail in outer_tails {
            self.add_sink(tail);
        }
        true
    }

    /// Leaves only the sinks on the sink side.
    fn forget_search(&mut self) {
        for node in self.sink_side.drain(self.sink_count..) {
            self.is_on_sink_side[node] = false;
        }
    }

    /// Searches breadth first, back from the sinks, and returns the source of an augmenting path.
    fn find_path(&mut self) -> Option<Node> {
        self.forget_search();
        let graph = &self.graph;
        let mut queue_front = 0;
        while let Some(&node) = self.sink_side.get(queue_front) {
            queue_front += 1;
            // Notes the way from `neighbour` to a sink, and says whether that completes a path.
            let mut reach = |neighbour: Node, arc: ArcId| {
                if self.is_on_sink_side[neighbour] {
                    return false;
                }
                self.arc_toward_sink[neighbour] = arc;
                if self.is_source[neighbour] {
                    return true;
                }
                self.is_on_sink_side[neighbour] = true;
                self.sink_side.push(neighbour);
                false
            };
            for arc in graph.entering(node) {
                let has_room = self.capacity[arc] - self.flow[arc] > TOLERANCE;
                if has_room && reach(graph.tail[arc], arc) {
                    return Some(graph.tail[arc]);
                }
            }
            for arc in graph.leaving(node) {
                let has_flow = self.flow[arc] > TOLERANCE;
                if has_flow && reach(graph.head[arc], arc) {
                    return Some(graph.head[arc]);
                }
            }
        }
        None
    }

    /// Sends as much as fits, up to 1, along the path that was found from `source`.
    fn augment_from(&mut self, source: Node) {
        let mut path = Vec::new();
        let mut amount: f64 = 1.0;
        let mut node = source;
        while self.arc_toward_sink[node] != NONE {
            let arc = self.arc_toward_sink[node];
            let is_forward = self.graph.tail[arc] == node;
            let room = if is_forward { self.capacity[arc] - self.flow[arc] } else { self.flow[arc] };
            amount = amount.min(room);
            path.push(PathArc { arc, is_forward });
            node = if is_forward { self.graph.head[arc] } else { self.graph.tail[arc] };
        }
        for PathArc { arc, is_forward } in path {
            self.flow[arc] += if is_forward { amount } else { -amount };
            self.changed_arcs.push(arc);
        }
        self.value += amount;
    }
}
