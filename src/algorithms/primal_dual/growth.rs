//! The balls that grow round the endpoints, and the nodes that they open.
//!
//! Everything at one radius happens together: first the balls grow, then those on an open node
//! freeze, and then nodes open, starting with the one that the most hoses reach.
//!
//! A ball is known by its endpoint's place in the given order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::algorithms::common::paths::{Label, ShortestPaths};
use crate::algorithms::outcome::StopReason;
use crate::model::{Instance, LinkId, NodeId, PerNode};

/// The lists of nearest nodes may have this many entries together, which take about 200 MB.
const MOST_LISTED: usize = 8_000_000;
/// A list of nearest nodes starts at this length, since most balls freeze while they are small.
const FIRST_LIST_LENGTH: usize = 32;
/// A longer list takes a new search, so each is this many times as long as the last.
const LIST_GROWTH: usize = 3;
/// Ends a chain of [`Cover`]s. It is past the end of any list of them.
const NO_COVER: u32 = u32::MAX;

/// A node that a ball holds, or will hold if it grows far enough.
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
    /// These balls hold the node, with `hoses` in all. Opening it froze those that still grew.
    Opened { node: NodeId, hoses: i64, balls: &'a [usize] },
}

#[derive(Clone, Default)]
struct Ball {
    /// The nodes nearest the endpoint. They are the same for every root, and are listed on demand.
    nearest: Vec<Member>,
    /// How many of them the ball holds.
    size: usize,
    frozen: bool,
}

/// The balls that hold one node.
#[derive(Clone, Copy)]
struct Load {
    /// The sum of their endpoints' ingress and egress.
    hoses: i64,
    /// Where the chain of those balls starts in [`Growth::covers`].
    last_cover: u32,
}

const NO_LOAD: Load = Load { hoses: 0, last_cover: NO_COVER };

/// One ball on one node. Those of a node form a chain, so that all nodes share one allocation.
struct Cover {
    endpoint: u32,
    previous: u32,
}

pub struct Growth<'a> {
    instance: &'a Instance,
    paths: ShortestPaths<'a>,
    balls: Vec<Ball>,
    /// The total length of the balls' lists of nearest nodes.
    listed: usize,
    loads: PerNode<Load>,
    covers: Vec<Cover>,
    /// The nodes that a ball reached at this radius, and whose load is enough to open them.
    candidates: Vec<NodeId>,
    is_open: PerNode<bool>,
    /// In opening order, from the root.
    pub opened: Vec<NodeId>,
}

impl<'a> Growth<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            paths: ShortestPaths::new(instance),
            balls: vec![Ball::default(); instance.endpoints.len()],
            listed: 0,
            loads: PerNode::filled(NO_LOAD, instance.node_count()),
            covers: Vec::new(),
            candidates: Vec::new(),
            is_open: PerNode::filled(false, instance.node_count()),
            opened: Vec::new(),
        }
    }

    /// Grows the balls until all are frozen, or time or memory runs out.
    pub fn grow(
        &mut self,
        root: NodeId,
        out_of_time: impl Fn() -> bool,
        mut observer: impl FnMut(Event),
    ) -> StopReason {
        self.reset(root);
        // Each ball waits here with the radius at which it next reaches a node.
        let mut queue: BinaryHeap<Reverse<(i64, u32)>> =
            (0..self.balls.len() as u32).map(|endpoint| Reverse((0, endpoint))).collect();
        while let Some(Reverse((radius, endpoint))) = queue.pop() {
            while !self.balls[endpoint as usize].frozen {
                let Ball { nearest, size, .. } = &self.balls[endpoint as usize];
                let new_size = size + nearest[*size..].partition_point(|member| member.distance <= radius);
                // The list has every node within the radius if it has one beyond it, or has them all.
                if new_size < nearest.len() || nearest.len() == self.instance.component.len() {
                    if let Some(next) = nearest.get(new_size) {
                        queue.push(Reverse((next.distance, endpoint)));
                    }
                    self.grow_ball(endpoint, radius, new_size, &mut observer);
                    break;
                }
                if self.listed > MOST_LISTED {
                    return StopReason::OutOfMemory;
                }
                if out_of_time() {
                    return StopReason::OutOfTime;
                }
                self.list_more(endpoint);
            }
            if queue.peek().is_none_or(|&Reverse((next_radius, _))| next_radius > radius) {
                self.open_candidates(&mut observer);
            }
        }
        StopReason::Finished
    }

    /// Empties every ball, and leaves only `root` open.
    fn reset(&mut self, root: NodeId) {
        for ball in &mut self.balls {
            ball.size = 0;
            ball.frozen = false;
        }
        self.loads.fill(NO_LOAD);
        self.covers.clear();
        self.candidates.clear();
        self.is_open.fill(false);
        self.is_open[root] = true;
        self.opened = vec![root];
    }

    /// Lengthens the endpoint's list of nearest nodes.
    fn list_more(&mut self, endpoint: u32) {
        let nearest = &mut self.balls[endpoint as usize].nearest;
        let mut wanted = (LIST_GROWTH * nearest.len()).max(FIRST_LIST_LENGTH);
        self.paths.search(&[self.instance.endpoints[endpoint as usize]], |_| {
            wanted -= 1;
            wanted == 0
        });
        let new_nodes = &self.paths.settled[nearest.len()..];
        self.listed += new_nodes.len();
        nearest.extend(new_nodes.iter().map(|&node| {
            let Label { distance, link, .. } = self.paths.label(node);
            Member { distance, node, link }
        }));
    }

    /// Grows a ball to its `new_size` nearest nodes, and freezes it if one of the new ones is open.
    fn grow_ball(&mut self, endpoint: u32, radius: i64, new_size: usize, observer: &mut impl FnMut(Event)) {
        let hoses = self.instance.hoses[endpoint as usize].both();
        let ball = &mut self.balls[endpoint as usize];
        let members = &ball.nearest[ball.size..new_size];
        ball.size = new_size;
        observer(Event::Grew { radius, endpoint, members });
        for member in members {
            let load = &mut self.loads[member.node];
            let cover = Cover { endpoint, previous: load.last_cover };
            load.hoses += hoses;
            load.last_cover = self.covers.len() as u32;
            self.covers.push(cover);
            if load.hoses >= self.instance.total.cap() {
                self.candidates.push(member.node);
            }
        }
        if let Some(open) = members.iter().find(|member| self.is_open[member.node]) {
            ball.frozen = true;
            observer(Event::Froze { endpoint, at: open.node });
        }
    }

    /// Opens each candidate that a growing ball still holds, and freezes the balls on it.
    fn open_candidates(&mut self, observer: &mut impl FnMut(Event)) {
        self.candidates.sort_unstable();
        self.candidates.dedup();
        self.candidates.sort_by_key(|&node| Reverse(self.loads[node].hoses));
        for node in self.candidates.drain(..) {
            let load = self.loads[node];
            if load.balls(&self.covers).all(|ball| self.balls[ball].frozen) {
                continue;
            }
            let balls: Vec<usize> = load.balls(&self.covers).collect();
            for &ball in &balls {
                self.balls[ball].frozen = true;
            }
            self.is_open[node] = true;
            self.opened.push(node);
            observer(Event::Opened { node, hoses: load.hoses, balls: &balls });
        }
    }

    /// The open nodes that are kept: in opening order, each that shares no ball with an earlier hub.
    pub fn hubs(&self) -> Vec<NodeId> {
        let mut has_hub = vec![false; self.balls.len()];
        let mut hubs = Vec::new();
        for &node in &self.opened {
            let load = self.loads[node];
            if load.balls(&self.covers).all(|ball| !has_hub[ball]) {
                hubs.push(node);
                for ball in load.balls(&self.covers) {
                    has_hub[ball] = true;
                }
            }
        }
        hubs
    }
}

impl Load {
    fn balls(self, covers: &[Cover]) -> impl Iterator<Item = usize> {
        let last = covers.get(self.last_cover as usize);
        std::iter::successors(last, |cover| covers.get(cover.previous as usize))
            .map(|cover| cover.endpoint as usize)
    }
}
