//! The path that joins the two halves of a tree again, and adds the least to what is reserved already.
//!
//! The new path carries what the failed link carried. The only other links whose needs change are those between its
//! ends and the old path's, and what each of them needs does not depend on where the new path ends. So one
//! shortest-path search prices every backup of this kind exactly. Under a delay limit it keeps each label that no
//! other beats in both cost and delay.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

use super::halves::{Half, need};
use crate::model::{Instance, LinkId, NodeId, PerLink, PerNode, Reservation};

/// A backup, by the links whose needs differ from the working tree's.
#[derive(Clone)]
pub struct Rejoining {
    pub failed: LinkId,
    /// The links between the two halves.
    pub path: Vec<LinkId>,
    pub needs: Vec<Reservation>,
    /// Whether those needs and the new paths keep the limits.
    pub fits: bool,
}

/// Compared field by field.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    /// How many links would be above their capacity.
    overloads: u32,
    added: i64,
    /// Of equally cheap backups, the one that changes the fewest links is the easiest to follow.
    links: u32,
}

impl Add for Cost {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            overloads: self.overloads + other.overloads,
            added: self.added.saturating_add(other.added),
            links: self.links + other.links,
        }
    }
}

/// A path from the first half.
#[derive(Clone, Copy)]
struct Label {
    node: NodeId,
    cost: Cost,
    /// From the farthest endpoint of the first half, and once it has arrived, on to the farthest of the second.
    delay: i64,
    /// The label before it, and what the link from there needs.
    previous: Option<(usize, Reservation)>,
}

#[derive(Clone, Copy)]
struct Visit {
    /// The half that holds the node, and its place among the joints.
    joint: Option<(u8, u32)>,
    /// The least delay of the labels that were settled here.
    least_delay: i64,
    /// The place of the cheapest label that was made here.
    cheapest: Option<u32>,
}

const UNVISITED: Visit = Visit { joint: None, least_delay: i64::MAX, cheapest: None };

pub struct Rejoiner<'a> {
    instance: &'a Instance,
    /// What each link reserves so far, forward and backward.
    pub reserved: PerLink<[i64; 2]>,
    /// A link that is priced as if nothing of it could be shared, and more, to steer the search elsewhere.
    pub shunned: Option<LinkId>,
    /// The nodes and links that all searches have looked at.
    pub work: usize,
    visits: PerNode<Visit>,
    labels: Vec<Label>,
    heap: BinaryHeap<Reverse<(Cost, i64, usize)>>,
}

impl<'a> Rejoiner<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            reserved: PerLink::filled([0; 2], instance.ends.len()),
            shunned: None,
            work: 0,
            visits: PerNode::filled(UNVISITED, instance.node_count()),
            labels: Vec::new(),
            heap: BinaryHeap::new(),
        }
    }

    pub fn reserve(&mut self, needs: &[Reservation]) {
        for need in needs {
            let [forward, backward] = self.reserved[need.link];
            self.reserved[need.link] = [forward.max(need.forward), backward.max(need.backward)];
        }
    }

    /// Keeps the delay limit if any path does, and then overloads as few links as it can. `None` for a bridge.
    pub fn rejoin(&mut self, halves: &[Half; 2], failed: LinkId) -> Option<Rejoining> {
        let has_limit = self.instance.limits.delay.is_some();
        self.search(halves, failed, has_limit).or_else(|| self.search(halves, failed, false))
    }

    fn cost(&self, need: Reservation) -> Cost {
        let Instance { limits, price, .. } = self.instance;
        let [forward, backward] = self.reserved[need.link];
        let mut added = (need.forward - forward).max(0) + (need.backward - backward).max(0);
        if self.shunned == Some(need.link) {
            added *= 4;
        }
        let peak = need.forward.max(need.backward);
        let is_overloaded =
            limits.capacity.is_some() && !limits.has_room(need.link, self.instance.mbps(peak));
        Cost { overloads: is_overloaded.into(), added: price[need.link].saturating_mul(added), links: 1 }
    }

    /// What it costs within a half to join the other at each of its joints.
    fn joint_costs(&self, half: &Half) -> Vec<Cost> {
        let mut costs: Vec<Cost> = Vec::with_capacity(half.joints.len());
        for joint in &half.joints {
            costs.push(
                joint.previous.map_or(Cost::default(), |(before, need)| costs[before] + self.cost(need)),
            );
        }
        costs
    }

    fn search(&mut self, halves: &[Half; 2], failed: LinkId, keeps_delay: bool) -> Option<Rejoining> {
        let instance = self.instance;
        let limit = instance.limits.delay.as_ref().filter(|_| keeps_delay);
        let most_delay = limit.map_or(0, |limit| limit.most);
        let counted = |delay: i64| if keeps_delay { delay } else { 0 };
        self.visits.fill(UNVISITED);
        self.labels.clear();
        self.heap.clear();
        for (side, half) in (0..).zip(halves) {
            for (at, joint) in (0..).zip(&half.joints) {
                self.visits[joint.node].joint = Some((side, at));
            }
            self.work += half.joints.len();
        }
        self.work += self.visits.len() / 8;
        let [near, far] = halves;
        for (joint, cost) in near.joints.iter().zip(self.joint_costs(near)) {
            self.offer(
                Label { node: joint.node, cost, delay: counted(joint.delay), previous: None },
                most_delay,
            );
        }
        let arrival_costs = self.joint_costs(far);

        while let Some(Reverse((_, _, at))) = self.heap.pop() {
            let Label { node, cost, delay, .. } = self.labels[at];
            let visit = &mut self.visits[node];
            if delay >= visit.least_delay {
                continue;
            }
            visit.least_delay = delay;
            if let Some((1, _)) = visit.joint {
                let fits = cost.overloads == 0 && keeps_delay == instance.limits.delay.is_some();
                return Some(self.rejoining(halves, failed, at, fits));
            }
            self.work += instance.arcs(node).len();
            for arc in instance.arcs(node).iter().filter(|arc| arc.link != failed) {
                let (arrival_cost, onward_delay) = match self.visits[arc.to].joint {
                    Some((0, _)) => continue,
                    Some((_, joint)) => (arrival_costs[joint as usize], far.joints[joint as usize].delay),
                    None if instance.arcs(arc.to).len() == 1 => continue,
                    None => (Cost::default(), 0),
                };
                let need = need(instance, node, arc.link, far.hoses);
                let label = Label {
                    node: arc.to,
                    cost: cost + self.cost(need) + arrival_cost,
                    delay: limit.map_or(0, |limit| delay + limit.latency[arc.link] + onward_delay),
                    previous: Some((at, need)),
                };
                self.offer(label, most_delay);
            }
        }
        None
    }

    /// Keeps the label, unless it is too slow or another at its node is known to be as good.
    fn offer(&mut self, label: Label, most_delay: i64) {
        let visit = &mut self.visits[label.node];
        let cheapest =
            visit.cheapest.map(|at| &self.labels[at as usize]).filter(|other| other.cost <= label.cost);
        let is_beaten = cheapest.is_some_and(|other| other.delay <= label.delay);
        if is_beaten || label.delay >= visit.least_delay || label.delay > most_delay {
            return;
        }
        if cheapest.is_none() {
            visit.cheapest = Some(self.labels.len() as u32);
        }
        self.heap.push(Reverse((label.cost, label.delay, self.labels.len())));
        self.labels.push(label);
        self.work += 4;
    }

    /// The backup whose path ends with the label at `last`.
    fn rejoining(&self, halves: &[Half; 2], failed: LinkId, last: usize, fits: bool) -> Rejoining {
        let mut needs = Vec::new();
        let mut first = last;
        while let Some((before, need)) = self.labels[first].previous {
            needs.push(need);
            first = before;
        }
        let path = needs.iter().map(|need| need.link).collect();
        for (side, at) in [first, last].into_iter().filter_map(|at| self.visits[self.labels[at].node].joint) {
            let joints = &halves[usize::from(side)].joints;
            let way_back =
                std::iter::successors(joints[at as usize].previous, |&(before, _)| joints[before].previous);
            needs.extend(way_back.map(|(_, need)| need));
        }
        Rejoining { failed, path, needs, fits }
    }
}
