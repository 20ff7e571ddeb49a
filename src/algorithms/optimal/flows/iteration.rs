//! The primal-dual iteration of Chambolle and Pock ("A first-order primal-dual algorithm for convex problems with
//! applications to imaging", 2011), with a step for each node as in their diagonal preconditioning.
//!
//! In one *step*, each terminal's flow on an arc grows by how far its share falls along the arc, and is cut off at
//! the level that the arc's price allows. Then its share at each node rises by the flow that is left over there.
//! A step takes O((nodes + arcs) * terminals), in single precision. Costs are in units of the mean arc, and a
//! terminal's shares are divided by its *weight*, its demand over `M`, which puts them all on one scale.

use super::lanes::{Lanes, Rows, sum, where_positive};
use crate::algorithms::optimal::digraph::Digraph;
use crate::algorithms::optimal::ids::{ArcId, Node, PerArc, PerNode};

/// The limit on a share at a node that is no site of its terminal.
pub const UNLIMITED: f32 = 1e9;
/// The step of a flow, for each unit of share. Shares have further to go where there is no root.
const FLOW_STEP_WITH_ROOT: f32 = 1.0;
const FLOW_STEP_WITHOUT_ROOT: f32 = 0.5;
/// The method is proved to converge with 1. This is faster, and a poor result only weakens the bound.
const SHARE_STEP_FACTOR: f32 = 1.5;
const MAX_NEWTON_STEPS: usize = 4;
const MAX_NEWTON_STEPS_FOR_ROOTS: usize = 20;

/// The part of the graph that is still worked on.
pub struct Active {
    pub nodes: Vec<Node>,
    pub arcs: Vec<ArcId>,
    /// The nodes at which the flows may start.
    pub roots: Vec<Node>,
}

pub struct Iteration {
    price: PerArc<f32>,
    /// One row.
    weight: Rows,
    /// For each node.
    share: Rows,
    /// The rent at a site, 0 at a required node itself, and [`UNLIMITED`] elsewhere.
    pub most_share: Rows,
    /// The mean over the last round, in which later steps count more. The shares themselves swing about it.
    pub mean_share: Rows,
    /// What flows into each node and not out again.
    surplus: Rows,
    /// For each arc.
    flow: Rows,
    /// The largest flow on each arc.
    pub usage: PerArc<f32>,
    /// How much of every flow starts at each node.
    pub root_usage: PerNode<f32>,
    flow_step: f32,
    share_step: PerNode<f32>,
    /// A row to work in.
    scratch: Vec<Lanes>,
}

impl Iteration {
    /// All flows start at `root` at first.
    pub fn new(
        price: PerArc<f32>,
        weight: Rows,
        share: Rows,
        most_share: Rows,
        node_count: usize,
        root: Node,
    ) -> Self {
        let mut root_usage = PerNode::filled(0.0, node_count);
        root_usage[root] = 1.0;
        Self {
            surplus: weight.zeros(node_count),
            flow: weight.zeros(price.len()),
            usage: PerArc::filled(0.0, price.len()),
            root_usage,
            flow_step: 0.0,
            share_step: PerNode::default(),
            scratch: weight.row(0).to_vec(),
            mean_share: share.clone(),
            price,
            weight,
            share,
            most_share,
        }
    }

    /// A node's step must be the smaller, the more flows meet there.
    pub fn begin_round(&mut self, graph: &Digraph, active: &Active) {
        self.flow_step = if active.roots.len() > 1 { FLOW_STEP_WITHOUT_ROOT } else { FLOW_STEP_WITH_ROOT };
        let mut arc_count = graph.per_node(0.5);
        for &arc in &active.arcs {
            arc_count[graph.tail[arc]] += 1.0;
            arc_count[graph.head[arc]] += 1.0;
        }
        self.share_step =
            arc_count.iter().map(|count| SHARE_STEP_FACTOR / (2.0 * self.flow_step * count)).collect();
    }

    /// `number` counts the steps of the round from 1.
    pub fn step(&mut self, graph: &Digraph, active: &Active, number: usize) {
        for &arc in &active.arcs {
            self.move_flows(arc, [graph.tail[arc], graph.head[arc]]);
        }
        self.move_root_usage(&active.roots);
        self.add_surplus_to_shares(&active.nodes);
        self.lower_lift(&active.nodes);
        self.lift_shares(&active.nodes, 2.0 / (number + 1) as f32);
    }

    /// The new usage is the level above which the weighted trial flows add up to the price. That sum is piecewise
    /// linear in the level, so Newton's method finds it in a few tries.
    #[inline]
    fn move_flows(&mut self, arc: ArcId, [tail, head]: [Node; 2]) {
        let weight = self.weight.row(0);
        let step = Lanes::splat(self.flow_step);
        let flows = self.flow.row_mut(arc);
        let falls = self.share.row(tail).iter().zip(self.share.row(head)).map(|(&from, &to)| from - to);
        let mut above = Overflow::default();
        let mut usage = self.usage[arc];
        for (((trial, &flow), fall), &weight) in self.scratch.iter_mut().zip(&*flows).zip(falls).zip(weight) {
            *trial = (flow + step * fall).fast_max(Lanes::ZERO);
            above.add(*trial - Lanes::splat(usage), weight);
        }
        let price = self.flow_step * self.price[arc];
        if usage == 0.0 && sum(above.amount) <= price {
            return;
        }
        for _ in 0..MAX_NEWTON_STEPS {
            let slope = sum(above.slope);
            usage = if slope > 0.0 { usage + (sum(above.amount) - price) / slope } else { 0.0 };
            usage = if usage > 0.0 { usage } else { 0.0 };
            above = Overflow::default();
            for (&trial, &weight) in self.scratch.iter().zip(weight) {
                above.add(trial - Lanes::splat(usage), weight);
            }
            if sum(above.slope) == slope {
                break;
            }
        }
        self.usage[arc] = usage;

        let [at_tail, at_head] = self.surplus.rows_mut([tail, head]);
        for (((flow, &trial), leaving), entering) in
            flows.iter_mut().zip(&self.scratch).zip(at_tail).zip(at_head)
        {
            let next = trial.fast_min(Lanes::splat(usage));
            // The method looks one step ahead.
            let ahead = next + next - *flow;
            *flow = next;
            *leaving -= ahead;
            *entering += ahead;
        }
    }

    /// Shifts the start of the flows toward the roots with the least shares, and keeps its sum at 1.
    fn move_root_usage(&mut self, roots: &[Node]) {
        let weight = self.weight.row(0);
        let total_weight: f32 = weight.iter().map(|&weight| sum(weight)).sum();
        let trial_of = |&root: &Node| {
            let shares = self.share.row(root).iter().zip(weight).map(|(&share, &weight)| share * weight);
            self.root_usage[root]
                - self.flow_step * sum(shares.fold(Lanes::ZERO, |total, share| total + share)) / total_weight
        };
        let trials: Vec<f32> = roots.iter().map(trial_of).collect();
        let mut level = trials.iter().copied().fold(f32::MIN, f32::max) - 1.0;
        let mut count_before = 0;
        for _ in 0..MAX_NEWTON_STEPS_FOR_ROOTS {
            let above = trials.iter().map(|trial| trial - level).filter(|&above| above > 0.0);
            let (total, count) = above.fold((0.0, 0), |(total, count), above| (total + above, count + 1));
            if count == count_before {
                break;
            }
            level += (total - 1.0) / count as f32;
            count_before = count;
        }
        for (&root, trial) in roots.iter().zip(trials) {
            let next = (trial - level).max(0.0);
            let ahead = 2.0 * next - std::mem::replace(&mut self.root_usage[root], next);
            if ahead != 0.0 {
                for surplus in self.surplus.row_mut(root) {
                    *surplus += Lanes::splat(ahead);
                }
            }
        }
    }

    /// What would take a share above its limit is the flow that ends at that site. Each terminal's shares are
    /// *lifted* all together, until one whole unit ends. Without that they rise only as fast as flow spreads
    /// through the network, and the method takes about ten times as many steps.
    ///
    /// This leaves in `scratch` the lift at which one site alone takes the unit, which is at least enough.
    fn add_surplus_to_shares(&mut self, nodes: &[Node]) {
        self.scratch.fill(Lanes::splat(UNLIMITED));
        for &node in nodes {
            let step = Lanes::splat(self.share_step[node]);
            let cells = self.share.row_mut(node).iter_mut().zip(self.surplus.row_mut(node));
            for (((share, surplus), &most), lift) in
                cells.zip(self.most_share.row(node)).zip(&mut self.scratch)
            {
                *share += step * std::mem::take(surplus);
                *lift = lift.fast_min(most - *share + step);
            }
        }
    }

    /// One step of Newton's method toward the exact lift.
    fn lower_lift(&mut self, nodes: &[Node]) {
        let mut ending = vec![Overflow::default(); self.scratch.len()];
        for &node in nodes {
            let flow_per_share = Lanes::splat(1.0 / self.share_step[node]);
            let cells = self.share.row(node).iter().zip(self.most_share.row(node));
            for (((&share, &most), &lift), ending) in cells.zip(&self.scratch).zip(&mut ending) {
                ending.add(share + lift - most, flow_per_share);
            }
        }
        for (lift, ending) in self.scratch.iter_mut().zip(ending) {
            *lift -= where_positive((ending.amount - Lanes::ONE) / ending.slope, ending.slope);
        }
    }

    fn lift_shares(&mut self, nodes: &[Node], part_of_mean: f32) {
        for &node in nodes {
            let cells = self.share.row_mut(node).iter_mut().zip(self.mean_share.row_mut(node));
            for (((share, mean), &most), &lift) in cells.zip(self.most_share.row(node)).zip(&self.scratch) {
                *share = (*share + lift).fast_min(most);
                *mean += Lanes::splat(part_of_mean) * (*share - *mean);
            }
        }
    }
}

/// A weighted sum of how far some values lie above a level, and its slope as the level falls.
#[derive(Clone, Copy, Default)]
struct Overflow {
    amount: Lanes,
    slope: Lanes,
}

impl Overflow {
    #[inline]
    fn add(&mut self, above_level: Lanes, weight: Lanes) {
        let counted = where_positive(weight, above_level);
        self.amount += counted * above_level;
        self.slope += counted;
    }
}
