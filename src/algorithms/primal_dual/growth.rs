//! The balls that grow round the endpoints, and the nodes that they open.
//!
//! Everything at one radius happens together: first the balls grow, then those on an open node
//! freeze, and then nodes open, the most heavily reached first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::algorithms::StopReason;
use crate::algorithms::common::paths::Paths;
use crate::model::{Instance, LinkId, NodeId};

/// The balls together may list this many nodes: about 200 MB.
const MOST_LISTED: usize = 8_000_000;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Member {
    distance: i64,
    pub node: NodeId,
    /// The link that the ball comes by. Meaningless for the endpoint itself.
    pub link: LinkId,
}

pub enum Event<'a> {
    /// An endpoint's ball took in these nodes at this radius.
    Grew { radius: i64, endpoint: u32, members: &'a [Member] },
    /// The endpoint's ball reached a node that was open already.
    Froze { endpoint: u32, at: NodeId },
    /// Opening the node froze this many endpoints.
    Opened { node: NodeId, weight: i64, froze: usize },
}

pub struct Growth<'a> {
    instance: &'a Instance,
    paths: Paths<'a>,
    /// The nodes nearest each endpoint. They are the same for every root, and are listed on demand.
    nearest: Vec<Vec<Member>>,
    listed: usize,
    /// How many of its nearest nodes each ball holds.
    size: Vec<usize>,
    frozen: Vec<bool>,
    /// For each node: the hoses of the balls on it, and the last of those balls in `visits`.
    reached: Vec<(i64, u32)>,
    /// (endpoint, the visit to the same node before)
    visits: Vec<(u32, u32)>,
    is_open: Vec<bool>,
    /// In opening order, from the root.
    pub opened: Vec<NodeId>,
}

impl<'a> Growth<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (n, p) = (instance.node_count(), instance.endpoints.len());
        Self {
            instance,
            paths: Paths::new(instance),
            nearest: vec![Vec::new(); p],
            listed: 0,
            size: vec![0; p],
            frozen: vec![false; p],
            reached: vec![(0, NONE); n],
            visits: Vec::new(),
            is_open: vec![false; n],
            opened: Vec::new(),
        }
    }

    /// Grows the balls until all are frozen, or `out_of_time` says so.
    pub fn grow(
        &mut self,
        root: NodeId,
        out_of_time: impl Fn() -> bool,
        mut observer: impl FnMut(Event),
    ) -> StopReason {
        self.size.fill(0);
        self.frozen.fill(false);
        self.reached.fill((0, NONE));
        self.is_open.fill(false);
        self.visits.clear();
        self.is_open[root as usize] = true;
        self.opened = vec![root];
        let mut queue: BinaryHeap<_> =
            (0..self.size.len() as u32).map(|endpoint| Reverse((0, endpoint))).collect();
        let mut ripe = Vec::new();
        while let Some(Reverse((radius, endpoint))) = queue.pop() {
            let at = endpoint as usize;
            while !self.frozen[at] {
                // The ring must be listed to its end, and a node beyond it if there is one.
                let list = &self.nearest[at];
                let end =
                    self.size[at] + list[self.size[at]..].partition_point(|member| member.distance <= radius);
                if end < list.len() || list.len() == self.instance.component.len() {
                    queue.extend(list.get(end).map(|next| Reverse((next.distance, endpoint))));
                    self.take_in(endpoint, radius, end, &mut ripe, &mut observer);
                    break;
                }
                if self.listed > MOST_LISTED {
                    return StopReason::OutOfMemory;
                }
                if out_of_time() {
                    return StopReason::OutOfTime;
                }
                self.list_more(at);
            }
            if queue.peek().is_none_or(|next| next.0.0 > radius) {
                self.open(&mut ripe, &mut observer);
            }
        }
        StopReason::Finished
    }

    fn list_more(&mut self, endpoint: usize) {
        let (paths, list) = (&mut self.paths, &mut self.nearest[endpoint]);
        let mut wanted = (3 * list.len()).max(32);
        paths.search(&[self.instance.endpoints[endpoint]], |_| {
            wanted -= 1;
            wanted == 0
        });
        self.listed += paths.order.len() - list.len();
        let new = paths.order[list.len()..].iter();
        list.extend(new.map(|&node| Member {
            distance: paths.at(node).distance,
            node,
            link: paths.at(node).via.1,
        }));
    }

    fn take_in(
        &mut self,
        endpoint: u32,
        radius: i64,
        end: usize,
        ripe: &mut Vec<NodeId>,
        observer: &mut impl FnMut(Event),
    ) {
        let at = endpoint as usize;
        let members = &self.nearest[at][std::mem::replace(&mut self.size[at], end)..end];
        observer(Event::Grew { radius, endpoint, members });
        for member in members {
            let (weight, last) = &mut self.reached[member.node as usize];
            *weight += self.instance.hoses[at].both();
            self.visits.push((endpoint, std::mem::replace(last, self.visits.len() as u32)));
            if *weight >= self.instance.total.cap() {
                ripe.push(member.node);
            }
        }
        if let Some(open) = members.iter().find(|member| self.is_open[member.node as usize]) {
            self.frozen[at] = true;
            observer(Event::Froze { endpoint, at: open.node });
        }
    }

    fn open(&mut self, ripe: &mut Vec<NodeId>, observer: &mut impl FnMut(Event)) {
        ripe.sort_unstable();
        ripe.dedup();
        ripe.sort_by_key(|&node| Reverse(self.reached[node as usize].0));
        for node in ripe.drain(..) {
            let (weight, last) = self.reached[node as usize];
            let froze = balls(&self.visits, last)
                .filter(|&ball| !std::mem::replace(&mut self.frozen[ball], true))
                .count();
            if froze > 0 {
                self.is_open[node as usize] = true;
                self.opened.push(node);
                observer(Event::Opened { node, weight, froze });
            }
        }
    }

    /// The open nodes that share no ball with an earlier one that was kept.
    pub fn kept(&self) -> Vec<NodeId> {
        let mut taken = vec![false; self.size.len()];
        let mut kept = self.opened.clone();
        kept.retain(|&node| {
            let balls = || balls(&self.visits, self.reached[node as usize].1);
            let alone = balls().all(|ball| !taken[ball]);
            if alone {
                balls().for_each(|ball| taken[ball] = true);
            }
            alone
        });
        kept
    }
}

/// The endpoints whose balls hold the node whose last visit is `last`.
fn balls(visits: &[(u32, u32)], last: u32) -> impl Iterator<Item = usize> {
    let visit = |at: u32| visits.get(at as usize);
    std::iter::successors(visit(last), move |&&(_, before)| visit(before))
        .map(|&(endpoint, _)| endpoint as usize)
}
