//! What each link of a tree must reserve, and what the tree costs.

use super::{Hoses, Instance, LinkId, NodeId};

/// A tree link and the hoses on its two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reservation {
    pub link: LinkId,
    /// The hoses on the side of the link's first end, then on the side of its second.
    pub sides: [Hoses; 2],
}

impl Reservation {
    /// From the first end to the second: no more than one side can send, or the other receive.
    pub fn forward(&self) -> i64 {
        self.sides[0].egress.min(self.sides[1].ingress)
    }

    pub fn backward(&self) -> i64 {
        self.sides[1].egress.min(self.sides[0].ingress)
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        instance.price[self.link as usize] * (self.forward() + self.backward())
    }
}

/// A tree over the endpoints, hung from the first of them. Every leaf is an endpoint.
#[derive(Clone, Debug)]
pub struct RootedTree {
    /// The tree's nodes, each after its parent.
    pub order: Vec<NodeId>,
    /// For each node of the network: its parent and the link to it, if it has one.
    pub parent: Vec<Option<(NodeId, LinkId)>>,
    below: Vec<Hoses>,
}

impl RootedTree {
    /// The breadth-first tree of `links`, without the branches that hold no endpoint. So `links`
    /// may have repeats, cycles and dead ends, as long as it joins the endpoints.
    pub fn new(instance: &Instance, links: &[LinkId]) -> Self {
        let mut chosen = vec![false; instance.ends.len()];
        for &link in links {
            chosen[link as usize] = true;
        }
        let root = instance.endpoints[0];
        let mut parent = vec![None; instance.node_count()];
        let mut order = vec![root];
        let mut next = 0;
        while let Some(&node) = order.get(next) {
            next += 1;
            for arc in instance.arcs(node) {
                if chosen[arc.link as usize] && arc.to != root && parent[arc.to as usize].is_none() {
                    parent[arc.to as usize] = Some((node, arc.link));
                    order.push(arc.to);
                }
            }
        }
        let (mut below, mut needed) = (instance.by_node(|hoses| hoses), instance.by_node(|_| true));
        for &node in order.iter().rev() {
            match parent[node as usize] {
                Some((above, _)) if needed[node as usize] => {
                    let hoses = below[node as usize];
                    below[above as usize] += hoses;
                    needed[above as usize] = true;
                }
                _ => parent[node as usize] = None,
            }
        }
        order.retain(|&node| needed[node as usize]);
        Self { order, parent, below }
    }

    /// Whether `node` is in the tree.
    #[cfg(test)]
    pub fn holds(&self, node: NodeId) -> bool {
        node == self.order[0] || self.parent[node as usize].is_some()
    }

    /// The tree's links in rising order.
    pub fn links(&self) -> Vec<LinkId> {
        let mut links: Vec<LinkId> = self.parent.iter().flatten().map(|&(_, link)| link).collect();
        links.sort_unstable();
        links
    }

    /// One for each link, from the leaves inward.
    pub fn reservations<'a>(&'a self, instance: &'a Instance) -> impl Iterator<Item = Reservation> + 'a {
        self.order.iter().rev().filter_map(|&node| {
            let (above, link) = self.parent[node as usize]?;
            let (below, rest) = (self.below[node as usize], instance.total - self.below[node as usize]);
            Some(Reservation { link, sides: if node < above { [below, rest] } else { [rest, below] } })
        })
    }

    pub fn cost(&self, instance: &Instance) -> i64 {
        self.reservations(instance).map(|reservation| reservation.cost(instance)).sum()
    }

    /// The tree's nodes on the side of the link's first end, and those on the side of its second.
    pub fn cut(&self, instance: &Instance, link: LinkId) -> [Vec<NodeId>; 2] {
        let mut beyond = vec![false; self.parent.len()];
        for &node in &self.order {
            if let Some((above, via)) = self.parent[node as usize] {
                beyond[node as usize] = via == link || beyond[above as usize];
            }
        }
        instance.ends[link as usize].map(|end| {
            self.order.iter().copied().filter(|&node| beyond[node as usize] == beyond[end as usize]).collect()
        })
    }

    /// The greatest total `length` of the links between two endpoints.
    pub fn longest_path(&self, length: impl Fn(LinkId) -> f64) -> f64 {
        let (mut height, mut longest) = (vec![0.0; self.parent.len()], 0.0);
        for &node in self.order.iter().rev() {
            if let Some((above, link)) = self.parent[node as usize] {
                let arm = height[node as usize] + length(link);
                longest = f64::max(longest, arm + height[above as usize]);
                height[above as usize] = f64::max(arm, height[above as usize]);
            }
        }
        longest
    }

    /// The nodes along the tree from `from` to `to`, both included.
    pub fn path(&self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        let climb = |start: NodeId| -> Vec<NodeId> {
            std::iter::successors(Some(start), |&node| self.parent[node as usize].map(|(above, _)| above))
                .collect()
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
    use crate::model::testing::{checked_cost, seeded, small_scenario};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn any_links_become_a_tree_priced_as_the_definition_says(scenario in small_scenario(9)) {
            let instance = Instance::new(&scenario).unwrap();
            let all: Vec<LinkId> = (0..instance.ends.len() as LinkId).collect();
            let tree = RootedTree::new(&instance, &all);
            prop_assert_eq!(tree.cost(&instance), checked_cost(&instance, &tree.links()));
            let pairs = instance.endpoints.iter().flat_map(|&a| instance.endpoints.iter().map(move |&b| (a, b)));
            prop_assert_eq!(Some(tree.longest_path(|_| 1.0) as usize), pairs.map(|(a, b)| tree.path(a, b).len() - 1).max());
            for reservation in tree.reservations(&instance) {
                let both = reservation.forward() + reservation.backward();
                prop_assert_eq!(both, instance.total.across(reservation.sides[0].both()));
                let [first, _] = tree.cut(&instance, reservation.link);
                let on_first = instance.endpoints.iter().zip(&instance.hoses).filter(|(v, _)| first.contains(v));
                prop_assert_eq!(on_first.map(|(_, &hoses)| hoses).sum::<Hoses>(), reservation.sides[0]);
            }
        }
    }
}
