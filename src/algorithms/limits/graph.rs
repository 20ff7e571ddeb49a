//! The network as the search within limits sees it: without dead ends, and with each link's figures at hand.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Hoses, Instance, LinkId, NodeId, PerLink, PerNode};

/// One direction of a link. Nodes have the graph's own numbers, and links those of the network.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub to: NodeId,
    pub link: LinkId,
    pub price: i64,
    /// In ns, and 0 where there is no delay limit.
    pub latency: i64,
    /// In the instance's unit, and `i64::MAX` where there is no limit.
    pub capacity: i64,
}

/// What a link must carry, given the hoses on one side of it.
#[derive(Clone, Copy)]
pub struct Load {
    /// Both directions together, which is what is paid for.
    pub sum: i64,
    /// The busier direction, which is what must fit.
    pub peak: i64,
}

#[derive(Clone)]
pub struct Graph {
    arcs: PerNode<Vec<Arc>>,
    pub arc_count: usize,
    /// Each node's number in the network.
    pub original: PerNode<NodeId>,
    /// The ends of each of the network's links. Meaningless for those that were left out.
    pub ends: PerLink<[NodeId; 2]>,
    /// The largest hose first.
    pub endpoints: Vec<NodeId>,
    pub hoses: PerNode<Option<Hoses>>,
    pub total: Hoses,
    /// In ns. Without a delay limit it is 0, which every path then keeps.
    pub max_delay: i64,
    pub has_delay_limit: bool,
}

/// The quickest paths from some sources.
pub struct Quickest {
    pub delay: PerNode<i64>,
    /// The link towards the source. `None` at a source.
    pub link: PerNode<Option<LinkId>>,
}

impl Graph {
    /// The delay to a node that no path reaches. Three of these still fit in an `i64`.
    pub const FAR: i64 = (1 << 61) + 1;

    pub fn new(instance: &Instance) -> Self {
        Self::of_largest(instance, instance.endpoints.len())
    }

    /// The problem for only the `count` endpoints with the largest hoses.
    pub fn of_largest(instance: &Instance, count: usize) -> Self {
        let mut largest: Vec<(NodeId, Hoses)> =
            instance.endpoints.iter().copied().zip(instance.hoses.iter().copied()).collect();
        largest.sort_by_key(|(_, hoses)| Reverse(hoses.both()));
        largest.truncate(count);

        let original = without_dead_ends(instance, largest.iter().map(|&(node, _)| node));
        let mut number = PerNode::filled(None, instance.node_count());
        for (new, &old) in original.ids().zip(&original) {
            number[old] = Some(new);
        }
        let delay = instance.limits.delay.as_ref();
        let arcs_of = |&node: &NodeId| -> Vec<Arc> {
            let kept = instance.arcs(node).iter().filter_map(|arc| Some((number[arc.to]?, arc.link)));
            kept.map(|(to, link)| Arc {
                to,
                link,
                price: instance.price[link],
                latency: delay.map_or(0, |delay| delay.latency[link]),
                capacity: instance.capacity(link, 100),
            })
            .collect()
        };
        let arcs: PerNode<Vec<Arc>> = original.iter().map(arcs_of).collect();
        let renumbered = |node: NodeId| number[node].unwrap_or(0);
        let mut hoses = PerNode::filled(None, original.len());
        for &(node, hose) in &largest {
            hoses[renumbered(node)] = Some(hose);
        }
        Self {
            arc_count: arcs.iter().map(Vec::len).sum(),
            arcs,
            original,
            ends: instance.ends.iter().map(|ends| ends.map(renumbered)).collect(),
            endpoints: largest.iter().map(|&(node, _)| renumbered(node)).collect(),
            hoses,
            total: largest.iter().map(|&(_, hoses)| hoses).sum(),
            max_delay: delay.map_or(0, |delay| delay.most),
            has_delay_limit: delay.is_some(),
        }
    }

    /// The network's number of the first of [`Graph::endpoints`].
    pub fn root(instance: &Instance) -> NodeId {
        let graph = Self::new(instance);
        graph.original[graph.endpoints[0]]
    }

    /// With every capacity at `percent` of the instance's.
    pub fn with_capacities_at(&self, instance: &Instance, percent: u64) -> Self {
        let mut graph = self.clone();
        for arc in graph.arcs.iter_mut().flatten() {
            arc.capacity = instance.capacity(arc.link, percent);
        }
        graph
    }

    pub fn node_count(&self) -> usize {
        self.arcs.len()
    }

    #[inline]
    pub fn arcs(&self, node: NodeId) -> &[Arc] {
        &self.arcs[node]
    }

    /// Every link once, with the node that its arc leaves.
    pub fn links(&self) -> impl Iterator<Item = (NodeId, &Arc)> {
        let onward =
            |from| self.arcs(from).iter().filter(move |arc| from < arc.to).map(move |arc| (from, arc));
        self.arcs.ids().flat_map(onward)
    }

    #[inline]
    pub fn load(&self, side: Hoses) -> Load {
        let rest = self.total - side;
        let out = side.egress.min(rest.ingress);
        let back = rest.egress.min(side.ingress);
        Load { sum: out + back, peak: out.max(back) }
    }

    /// Dijkstra's algorithm on `scale` times the latencies. Each source is a node and the delay that it starts with.
    pub fn quickest(&self, sources: &[(NodeId, i64)], scale: i64) -> Quickest {
        let mut delay = PerNode::filled(Self::FAR, self.node_count());
        let mut link = PerNode::filled(None, self.node_count());
        let mut heap = BinaryHeap::new();
        for &(node, start) in sources {
            delay[node] = delay[node].min(start);
            heap.push(Reverse((start, node)));
        }
        while let Some(Reverse((so_far, node))) = heap.pop() {
            if so_far > delay[node] {
                continue;
            }
            for arc in self.arcs(node) {
                let further = so_far + scale * arc.latency;
                if further < delay[arc.to] {
                    delay[arc.to] = further;
                    link[arc.to] = Some(arc.link);
                    heap.push(Reverse((further, arc.to)));
                }
            }
        }
        Quickest { delay, link }
    }
}

/// The nodes that the endpoints reach, but for the branches that hold none of them.
fn without_dead_ends(instance: &Instance, endpoints: impl Iterator<Item = NodeId>) -> PerNode<NodeId> {
    let mut degree: PerNode<usize> =
        (0..instance.node_count()).map(|n| instance.arcs(n as NodeId).len()).collect();
    for endpoint in endpoints {
        // No removal of neighbours can bring this down to 1.
        degree[endpoint] += 2;
    }
    let mut leaves: Vec<NodeId> =
        instance.component.iter().copied().filter(|&node| degree[node] == 1).collect();
    while let Some(leaf) = leaves.pop() {
        for arc in instance.arcs(leaf) {
            if degree[arc.to] > 1 {
                degree[arc.to] -= 1;
                leaves.extend((degree[arc.to] == 1).then_some(arc.to));
            }
        }
    }
    instance.component.iter().copied().filter(|&node| degree[node] > 1).collect()
}
