//! The two halves into which a tree falls when it loses a key path.

use crate::model::{Hoses, Instance, LinkCut, LinkId, NodeId, PerNode, Reservation, RootedTree};

/// A path of the tree that runs between endpoints or forks, and passes none. All of it falls idle if any of its
/// links fails.
pub struct KeyPath {
    pub links: Vec<LinkId>,
    /// The end that is further from the root, and then the other.
    ends: [NodeId; 2],
    /// The hoses on the side of the first end.
    pub below: Hoses,
}

/// A tree link as it is seen from one of its ends.
#[derive(Clone, Copy)]
struct Branch {
    to: NodeId,
    link: LinkId,
    beyond: Hoses,
}

/// A node of one half, at which the other half could be joined to it.
pub struct Joint {
    pub node: NodeId,
    /// The joint before it on the way from the key path, and what the link from there needs if the other half is
    /// joined here or further on.
    pub previous: Option<(usize, Reservation)>,
    /// The latency to the farthest endpoint of its half, if there is a delay limit.
    pub delay: i64,
}

pub struct Half {
    /// Each after the one before it.
    pub joints: Vec<Joint>,
    pub hoses: Hoses,
}

pub struct WorkingTree<'a> {
    instance: &'a Instance,
    branches: PerNode<Vec<Branch>>,
    pub key_paths: Vec<KeyPath>,
}

/// What `link` needs if the hoses `beyond` lie across it from the node `from`, and all others behind.
pub fn need(instance: &Instance, from: NodeId, link: LinkId, beyond: Hoses) -> Reservation {
    let behind = instance.total - beyond;
    let sides = if instance.ends[link][0] == from { [behind, beyond] } else { [beyond, behind] };
    LinkCut { link, sides }.reservation()
}

impl<'a> WorkingTree<'a> {
    pub fn new(instance: &'a Instance, tree: &RootedTree) -> Self {
        let mut branches = PerNode::filled(Vec::new(), instance.node_count());
        for LinkCut { link, sides } in tree.cuts(instance) {
            let [a, b] = instance.ends[link];
            branches[a].push(Branch { to: b, link, beyond: sides[1] });
            branches[b].push(Branch { to: a, link, beyond: sides[0] });
        }
        let is_endpoint = instance.by_node(|_| true);
        let is_key = |node: NodeId| is_endpoint[node] || branches[node].len() > 2;
        let mut key_paths = Vec::new();
        for &start in tree.order.iter().filter(|&&node| is_key(node)) {
            let mut links = Vec::new();
            let mut node = start;
            while let Some((above, link)) = tree.parent[node].filter(|_| node == start || !is_key(node)) {
                links.push(link);
                node = above;
            }
            if let Some(upward) = branches[start].iter().find(|branch| links.first() == Some(&branch.link)) {
                key_paths.push(KeyPath { links, ends: [start, node], below: instance.total - upward.beyond });
            }
        }
        Self { instance, branches, key_paths }
    }

    /// The smaller half comes first.
    pub fn halves(&self, path: &KeyPath) -> [Half; 2] {
        let mut halves = [
            self.half(path.ends[0], path.links[0], path.below),
            self.half(path.ends[1], path.links[path.links.len() - 1], self.instance.total - path.below),
        ];
        halves.sort_by_key(|half| half.joints.len());
        halves
    }

    /// The half that holds `start`, without the link `cut`.
    fn half(&self, start: NodeId, cut: LinkId, hoses: Hoses) -> Half {
        let other_half = self.instance.total - hoses;
        let mut joints = vec![Joint { node: start, previous: None, delay: 0 }];
        let mut next = 0;
        while let Some(&Joint { node, previous, .. }) = joints.get(next) {
            let came_by = previous.map_or(cut, |(_, need)| need.link);
            for branch in self.branches[node].iter().filter(|branch| branch.link != came_by) {
                let need = need(self.instance, node, branch.link, branch.beyond + other_half);
                joints.push(Joint { node: branch.to, previous: Some((next, need)), delay: 0 });
            }
            next += 1;
        }
        if let Some(limit) = &self.instance.limits.delay {
            set_delays(&mut joints, |link| limit.latency[link]);
        }
        Half { joints, hoses }
    }
}

/// The farthest leaf from a joint lies below it, or is reached through the joint before it.
fn set_delays(joints: &mut [Joint], latency: impl Fn(LinkId) -> i64) {
    // The two longest ways down from each joint that begin with different links.
    let mut down = vec![[0; 2]; joints.len()];
    for (at, joint) in joints.iter().enumerate().rev() {
        if let Some((above, need)) = joint.previous {
            let way = down[at][0] + latency(need.link);
            let [first, second] = down[above];
            down[above] = [first.max(way), second.max(first.min(way))];
        }
    }
    let mut up = vec![0; joints.len()];
    for (at, joint) in joints.iter_mut().enumerate() {
        if let Some((above, need)) = joint.previous {
            let is_longest = down[at][0] + latency(need.link) == down[above][0];
            up[at] = latency(need.link) + up[above].max(down[above][usize::from(is_longest)]);
        }
        joint.delay = up[at].max(down[at][0]);
    }
}
