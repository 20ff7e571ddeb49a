//! What each link of a tree must reserve, and what the tree costs.

use super::{Hoses, Instance, LinkId, NodeId, PerLink, PerNode};

/// A tree link and the hoses on its two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkCut {
    pub link: LinkId,
    /// The hoses on the side of the link's first end, then on the side of its second.
    pub sides: [Hoses; 2],
}

impl LinkCut {
    /// From the first end to the second: no more than one side can send, or the other receive.
    pub fn forward(&self) -> i64 {
        self.sides[0].egress.min(self.sides[1].ingress)
    }

    pub fn backward(&self) -> i64 {
        self.sides[1].egress.min(self.sides[0].ingress)
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        instance.price[self.link] * (self.forward() + self.backward())
    }
}

/// A tree over the endpoints, hung from the first of them. Every leaf is an endpoint.
#[derive(Clone, Debug)]
pub struct RootedTree {
    /// The tree's nodes, each after its parent.
    pub order: Vec<NodeId>,
    /// For each node of the network: its parent and the link to it, if it has one.
    pub parent: PerNode<Option<(NodeId, LinkId)>>,
    below: PerNode<Hoses>,
}

impl RootedTree {
    /// The breadth-first tree of `links`, without the branches that hold no endpoint. So `links`
    /// may have repeats, cycles and dead ends, as long as it joins the endpoints.
    pub fn new(instance: &Instance, links: &[LinkId]) -> Self {
        let mut chosen = PerLink::filled(false, instance.ends.len());
        for &link in links {
            chosen[link] = true;
        }
        let root = instance.endpoints[0];
        let mut parent = PerNode::filled(None, instance.node_count());
        let mut order = vec![root];
        let mut next = 0;
        while let Some(&node) = order.get(next) {
            next += 1;
            for arc in instance.arcs(node) {
                if chosen[arc.link] && arc.to != root && parent[arc.to].is_none() {
                    parent[arc.to] = Some((node, arc.link));
                    order.push(arc.to);
                }
            }
        }
        let (mut below, mut needed) = (instance.by_node(|hoses| hoses), instance.by_node(|_| true));
        for &node in order.iter().rev() {
            match parent[node] {
                Some((above, _)) if needed[node] => {
                    let hoses = below[node];
                    below[above] += hoses;
                    needed[above] = true;
                }
                _ => parent[node] = None,
            }
        }
        order.retain(|&node| needed[node]);
        Self { order, parent, below }
    }

    /// Whether `node` is in the tree.
    #[cfg(test)]
    pub fn holds(&self, node: NodeId) -> bool {
        node == self.order[0] || self.parent[node].is_some()
    }

    /// The tree's links in rising order.
    pub fn links(&self) -> Vec<LinkId> {
        let mut links: Vec<LinkId> = self.parent.iter().flatten().map(|&(_, link)| link).collect();
        links.sort_unstable();
        links
    }

    /// One for each link, from the leaves inward.
    pub fn cuts<'a>(&'a self, instance: &'a Instance) -> impl Iterator<Item = LinkCut> + 'a {
        self.order.iter().rev().filter_map(|&node| {
            let (above, link) = self.parent[node]?;
            let (below, rest) = (self.below[node], instance.total - self.below[node]);
            Some(LinkCut { link, sides: if node < above { [below, rest] } else { [rest, below] } })
        })
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        self.cuts(instance).map(|reservation| reservation.cost(instance)).sum()
    }

    /// The tree's nodes on the side of the link's first end, and those on the side of its second.
    pub fn cut(&self, instance: &Instance, link: LinkId) -> [Vec<NodeId>; 2] {
        let mut beyond = PerNode::filled(false, self.parent.len());
        for &node in &self.order {
            if let Some((above, via)) = self.parent[node] {
                beyond[node] = via == link || beyond[above];
            }
        }
        instance.ends[link]
            .map(|end| self.order.iter().copied().filter(|&node| beyond[node] == beyond[end]).collect())
    }

    /// The greatest total `length` of the links between two endpoints.
    pub fn longest_path(&self, length: impl Fn(LinkId) -> f64) -> f64 {
        let mut height = PerNode::filled(0.0, self.parent.len());
        let mut longest = 0.0;
        for &node in self.order.iter().rev() {
            if let Some((above, link)) = self.parent[node] {
                let arm = height[node] + length(link);
                longest = f64::max(longest, arm + height[above]);
                height[above] = f64::max(arm, height[above]);
            }
        }
        longest
    }

    /// The nodes along the tree from `from` to `to`, both included.
    pub fn path(&self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        let climb = |start: NodeId| -> Vec<NodeId> {
            std::iter::successors(Some(start), |&node| self.parent[node].map(|(above, _)| above)).collect()
        };
        let (mut up, down) = (climb(from), climb(to));
        let shared = up.iter().rev().zip(down.iter().rev()).take_while(|(a, b)| a == b).count();
        up.truncate(up.len() + 1 - shared);
        up.extend(down.iter().rev().skip(shared));
        up
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{checked_cost, seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn any_links_become_a_tree_priced_as_the_definition_says(problem in small_problem(9)) {
            let instance = Instance::new(&problem).unwrap();
            let all: Vec<LinkId> = (0..instance.ends.len() as LinkId).collect();
            let tree = RootedTree::new(&instance, &all);
            prop_assert_eq!(tree.cost(&instance), checked_cost(&instance, &tree.links()));
            let pairs = instance.endpoints.iter().flat_map(|&a| instance.endpoints.iter().map(move |&b| (a, b)));
            prop_assert_eq!(Some(tree.longest_path(|_| 1.0) as usize), pairs.map(|(a, b)| tree.path(a, b).len() - 1).max());
            for reservation in tree.cuts(&instance) {
                let both = reservation.forward() + reservation.backward();
                prop_assert_eq!(both, instance.total.across(reservation.sides[0].both()));
                let [first, _] = tree.cut(&instance, reservation.link);
                let on_first = instance.endpoints.iter().zip(&instance.hoses).filter(|(v, _)| first.contains(v));
                prop_assert_eq!(on_first.map(|(_, &hoses)| hoses).sum::<Hoses>(), reservation.sides[0]);
            }
        }
    }
}
