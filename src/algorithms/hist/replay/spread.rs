//! The search for one virtual link's path, link by link, as the picture shows it.
//!
//! The real search treats a whole component of bought links as one node. This one walks those links at
//! a price of 0, which gives the same distances and shows why they are the same.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Instance, LinkId, NodeId, PerLink, PerNode};
use crate::trace::Reach;

/// More would fill the picture of a large map, and slow each step.
const MOST_SHOWN: usize = 600;

/// The links over which a search from the start of `path` reaches the nodes that are no further than its
/// end, nearest first. `path` is a shortest path when the `free` links cost nothing.
pub fn spread(instance: &Instance, free: &PerLink<bool>, path: &[NodeId], length: i64) -> Vec<Reach> {
    // Of several equally short ways to a node on the path, the path's own is shown.
    let mut before_on_path = PerNode::filled(None, instance.node_count());
    for hop in path.windows(2) {
        before_on_path[hop[1]] = Some(hop[0]);
    }
    let mut is_reached = PerNode::filled(false, instance.node_count());
    let mut reaches = Vec::new();
    let mut last_front = (0, 0);
    let mut wave = 0;
    // Nodes are taken by distance, and then by the free links walked since the last paid one.
    let start: (_, NodeId, Option<(NodeId, LinkId)>) = ((0, 0), path[0], None);
    let mut queue = BinaryHeap::from([Reverse(start)]);
    while let Some(Reverse((front, node, via))) = queue.pop() {
        if std::mem::replace(&mut is_reached[node], true) {
            continue;
        }
        let (distance, free_hops) = front;
        wave += u32::from(front != last_front);
        last_front = front;
        if let Some((from, link)) = via {
            reaches.push(Reach { link, from, to: node, distance: instance.real_price(distance), wave });
        }
        if reaches.len() == MOST_SHOWN {
            break;
        }
        for arc in instance.arcs(node) {
            let price = if free[arc.link] { 0 } else { instance.price[arc.link] };
            let next = (distance + price, if price == 0 { free_hops + 1 } else { 0 });
            let may_enter = before_on_path[arc.to].is_none_or(|before| before == node);
            if !is_reached[arc.to] && may_enter && next.0 <= length {
                queue.push(Reverse((next, arc.to, Some((node, arc.link)))));
            }
        }
    }
    reaches
}
