//! Where each router sends the traffic for one receiver, and what share of each sender's that puts on a link.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Direction, Instance, LinkId, NodeId, PerNode, SlowestPath};

/// All of a sender's traffic. Shares are whole numbers, so that equal ones compare equal. This many can be split
/// evenly in the usual ways with no remainder, and any other split loses less than one part in 10¹⁵.
pub const WHOLE: i64 = 1024 * 729 * 125 * 49 * 11 * 13 * 17 * 19 * 23;

/// (sender, share) in rising order of sender, with the senders numbered in their given order.
pub type Shares = Vec<(u32, i64)>;

/// The price of a path, and how many of its links have the price 0. Counting those breaks the ties that would
/// send traffic round in circles, and no others.
type Distance = (i64, u32);

const UNREACHED: Distance = (i64::MAX, 0);

pub struct NextHops<'a> {
    pub instance: &'a Instance,
    is_endpoint: PerNode<bool>,
    /// Without those to leaves that are no endpoints, which most routers of a large map are.
    arcs: PerNode<Vec<(NodeId, LinkId)>>,
    distance: PerNode<Distance>,
    is_used: PerNode<bool>,
    /// The hops that carry traffic from some endpoint, as (from, to, link). Those into a node come before those out
    /// of it, and those out of one node stand together.
    pub hops: Vec<(NodeId, NodeId, LinkId)>,
    arriving: PerNode<Shares>,
}

impl<'a> NextHops<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let is_endpoint = instance.by_node(|_| true);
        let is_of_use = |node: NodeId| is_endpoint[node] || instance.arcs(node).len() > 1;
        let arcs_of = |node: NodeId| {
            let arcs = instance.arcs(node).iter().filter(|arc| is_of_use(node) && is_of_use(arc.to));
            arcs.map(|arc| (arc.to, arc.link)).collect()
        };
        Self {
            instance,
            arcs: is_endpoint.ids().map(arcs_of).collect(),
            is_endpoint,
            distance: PerNode::filled(UNREACHED, instance.node_count()),
            is_used: PerNode::default(),
            hops: Vec::new(),
            arriving: PerNode::filled(Vec::new(), instance.node_count()),
        }
    }

    /// Routes every endpoint's traffic to `receiver`, without the link that has `failed`.
    pub fn route_to(&mut self, receiver: NodeId, failed: Option<LinkId>) {
        let settled = self.search(receiver, failed);
        self.is_used.clone_from(&self.is_endpoint);
        self.hops.clear();
        for &node in settled.iter().rev() {
            if !self.is_used[node] {
                continue;
            }
            for &(to, link) in self.arcs[node].iter().filter(|&&(_, link)| Some(link) != failed) {
                let beyond = self.distance[to];
                if beyond != UNREACHED && self.extended(beyond, link) == self.distance[node] {
                    self.is_used[to] = true;
                    self.hops.push((node, to, link));
                }
            }
        }
    }

    fn extended(&self, (price, free_links): Distance, link: LinkId) -> Distance {
        let step = self.instance.price[link];
        (price + step, free_links + u32::from(step == 0))
    }

    /// Dijkstra's algorithm, as far as the last endpoint. Returns the nodes that it settled, nearest first.
    fn search(&mut self, receiver: NodeId, failed: Option<LinkId>) -> Vec<NodeId> {
        self.distance.fill(UNREACHED);
        self.distance[receiver] = (0, 0);
        let mut heap = BinaryHeap::from([Reverse(((0, 0), receiver))]);
        let mut settled = Vec::new();
        let mut endpoints_left = self.instance.endpoints.len();
        while let Some(Reverse((distance, node))) = heap.pop().filter(|_| endpoints_left > 0) {
            if distance > self.distance[node] {
                continue;
            }
            settled.push(node);
            endpoints_left -= usize::from(self.is_endpoint[node]);
            for &(to, link) in &self.arcs[node] {
                let further = self.extended(distance, link);
                if further < self.distance[to] && Some(link) != failed {
                    self.distance[to] = further;
                    heap.push(Reverse((further, to)));
                }
            }
        }
        settled
    }

    /// The hops out of each node in turn.
    pub fn by_router(&self) -> impl Iterator<Item = &[(NodeId, NodeId, LinkId)]> {
        self.hops.chunk_by(|a, b| a.0 == b.0)
    }

    /// Calls `visit` for each hop, with the share of each sender's traffic that takes it.
    pub fn shares(&mut self, mut visit: impl FnMut(Direction, &Shares)) {
        let mut arriving = std::mem::take(&mut self.arriving);
        for (sender, &node) in (0..).zip(&self.instance.endpoints) {
            arriving[node].clear();
            arriving[node].push((sender, WHOLE));
        }
        for hops in self.by_router() {
            let from = hops[0].0;
            let mut shares = std::mem::take(&mut arriving[from]);
            shares.sort_by_key(|&(sender, _)| sender);
            shares.dedup_by(|next, kept| {
                let is_same_sender = next.0 == kept.0;
                kept.1 += if is_same_sender { next.1 } else { 0 };
                is_same_sender
            });
            if hops.len() > 1 {
                shares.iter_mut().for_each(|(_, share)| *share /= hops.len() as i64);
            }
            for &(_, to, link) in hops {
                visit(Direction { link, sending: usize::from(self.instance.ends[link][0] != from) }, &shares);
                arriving[to].extend_from_slice(&shares);
            }
            shares.clear();
            arriving[from] = shares;
        }
        self.arriving = arriving;
    }

    /// Of the paths that the traffic takes, the one with the greatest total `length`. `None` if a length is unknown.
    pub fn longest_path(&self, length: impl Fn(LinkId) -> Option<i64>) -> Option<SlowestPath> {
        // For each node, the longest way on from it, and the next node of that way.
        let mut onward: PerNode<Option<(i64, NodeId)>> = PerNode::filled(None, self.distance.len());
        let length_from = |way: Option<(i64, NodeId)>| way.map_or(0, |(length, _)| length);
        for &(from, to, link) in self.hops.iter().rev() {
            let through_link = length_from(onward[to]).saturating_add(length(link)?);
            onward[from] = onward[from].max(Some((through_link, to)));
        }
        let sender = self.instance.endpoints.iter().copied().max_by_key(|&node| onward[node])?;
        let nodes = std::iter::successors(Some(sender), |&node| onward[node].map(|(_, next)| next)).collect();
        Some(SlowestPath { delay: length_from(onward[sender]), nodes })
    }
}
