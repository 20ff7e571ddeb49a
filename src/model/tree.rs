//! What each link of a tree must reserve, and what the tree costs.

use super::{Hoses, Instance, LinkId, NodeId, PerLink, PerNode, Reservation};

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

    pub fn reservation(&self) -> Reservation {
        Reservation { link: self.link, forward: self.forward(), backward: self.backward() }
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        instance.price[self.link] * (self.forward() + self.backward())
    }
}

/// A tree over the endpoints, rooted at the first of them. Every leaf is an endpoint.
#[derive(Clone, Debug)]
pub struct RootedTree {
    /// The tree's nodes, each after its parent.
    pub order: Vec<NodeId>,
    /// For each node of the network: its parent and the link to it, if it has one.
    pub parent: PerNode<Option<(NodeId, LinkId)>>,
    /// For each node of the tree: the sum of the hoses in its subtree.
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

        // From the leaves inward, add up the hoses and drop each subtree that has no endpoint.
        let mut below = instance.by_node(|hoses| hoses);
        let mut needed = instance.by_node(|_| true);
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
            let below = self.below[node];
            let rest = instance.total - below;
            // A link's first end is the one with the lower number.
            let sides = if node < above { [below, rest] } else { [rest, below] };
            Some(LinkCut { link, sides })
        })
    }

    /// From the leaves inward.
    pub fn reservations(&self, instance: &Instance) -> Vec<Reservation> {
        self.cuts(instance).map(|cut| cut.reservation()).collect()
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        self.cuts(instance).map(|cut| cut.cost(instance)).sum()
    }

    /// The tree's nodes on the side of the link's first end, and those on the side of its second.
    pub fn cut(&self, instance: &Instance, link: LinkId) -> [Vec<NodeId>; 2] {
        let mut below_link = PerNode::filled(false, self.parent.len());
        for &node in &self.order {
            if let Some((above, via)) = self.parent[node] {
                below_link[node] = via == link || below_link[above];
            }
        }
        instance.ends[link].map(|end| {
            self.order.iter().copied().filter(|&node| below_link[node] == below_link[end]).collect()
        })
    }

    /// The greatest total `length` of the links between two endpoints.
    pub fn longest_path(&self, length: impl Fn(LinkId) -> f64) -> f64 {
        // For each node, the longest path down from it that has been seen so far.
        let mut height = PerNode::filled(0.0, self.parent.len());
        let mut longest = 0.0;
        for &node in self.order.iter().rev() {
            if let Some((above, link)) = self.parent[node] {
                let through_node = height[node] + length(link);
                longest = f64::max(longest, through_node + height[above]);
                height[above] = f64::max(through_node, height[above]);
            }
        }
        longest
    }

    /// The nodes along the tree from `from` to `to`, both included.
    pub fn path(&self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        let path_to_root = |start: NodeId| -> Vec<NodeId> {
            std::iter::successors(Some(start), |&node| self.parent[node].map(|(above, _)| above)).collect()
        };
        let mut path = path_to_root(from);
        let other_half = path_to_root(to);
        let common_ancestors =
            path.iter().rev().zip(other_half.iter().rev()).take_while(|(a, b)| a == b).count();
        // Of the common ancestors, only the lowest is on the path.
        path.truncate(path.len() + 1 - common_ancestors);
        path.extend(other_half.iter().rev().skip(common_ancestors));
        path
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
            let all: Vec<LinkId> = instance.ends.ids().collect();
            let tree = RootedTree::new(&instance, &all);
            prop_assert_eq!(tree.cost(&instance), checked_cost(&instance, &tree.links()));

            let mut most_hops = 0;
            for &from in &instance.endpoints {
                for &to in &instance.endpoints {
                    most_hops = most_hops.max(tree.path(from, to).len() - 1);
                }
            }
            prop_assert_eq!(tree.longest_path(|_| 1.0) as usize, most_hops);

            let hoses = instance.by_node(|hoses| hoses);
            for cut in tree.cuts(&instance) {
                prop_assert_eq!(cut.forward() + cut.backward(), instance.total.across(cut.sides[0].both()));
                let [first_side, _] = tree.cut(&instance, cut.link);
                prop_assert_eq!(first_side.iter().map(|&node| hoses[node]).sum::<Hoses>(), cut.sides[0]);
            }
        }
    }
}
