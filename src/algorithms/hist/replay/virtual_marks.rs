//! Virtual trees as a frame shows them: what each link reserves, the longest path, and a swap's parts.

use super::rounds::RoundSearch;
use crate::algorithms::hist::shioura::Examined;
use crate::algorithms::hist::virtual_tree::VirtualLink;
use crate::model::{Hoses, Instance, PerNode};
use crate::trace::{Role, VirtualMark};

/// With more endpoints than this, a frame of a swap leaves out the links of G′ that play no part in it.
const MOST_WITH_UNUSED_LINKS: u32 = 40;

pub fn marked(links: impl IntoIterator<Item = VirtualLink>, role: Role) -> impl Iterator<Item = VirtualMark> {
    links.into_iter().map(move |ends| VirtualMark { ends, role, load: None, parent_load: None })
}

/// A virtual tree hung from one endpoint.
pub struct Hung {
    /// Breadth first, so the last is the furthest from the root.
    order: Vec<u32>,
    /// The root is its own parent.
    parent: PerNode<u32>,
}

impl Hung {
    pub fn new(tree: &[VirtualLink], root: u32) -> Self {
        let mut neighbours = PerNode::filled(Vec::new(), tree.len() + 1);
        for &[a, b] in tree {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        let mut parent = PerNode::filled(root, tree.len() + 1);
        let mut order = vec![root];
        for at in 0..=tree.len() {
            let endpoint = order[at];
            for &neighbour in &neighbours[endpoint] {
                if neighbour != parent[endpoint] {
                    parent[neighbour] = endpoint;
                    order.push(neighbour);
                }
            }
        }
        Self { order, parent }
    }

    fn furthest(&self) -> u32 {
        self.order[self.order.len() - 1]
    }

    /// `top` and the endpoints below it.
    pub fn below(&self, top: u32) -> Vec<u32> {
        let mut is_below = PerNode::filled(false, self.order.len());
        for &endpoint in &self.order {
            is_below[endpoint] = endpoint == top || is_below[self.parent[endpoint]];
        }
        is_below.ids().filter(|&endpoint| is_below[endpoint]).collect()
    }
}

/// The endpoints along a longest path. The endpoint furthest from any other is one end of such a path.
pub fn longest_path(tree: &[VirtualLink]) -> Vec<u32> {
    let start = Hung::new(tree, 0).furthest();
    let hung = Hung::new(tree, start);
    let upward = |&endpoint: &u32| (endpoint != start).then(|| hung.parent[endpoint]);
    std::iter::successors(Some(hung.furthest()), upward).collect()
}

/// What each link of a tree reserves in its two directions together, in the instance's unit.
pub fn loads(instance: &Instance, tree: &[VirtualLink]) -> Vec<i64> {
    let hoses = &instance.hoses[..=tree.len()];
    let total: Hoses = hoses.iter().copied().sum();
    let hung = Hung::new(tree, 0);
    let mut below: PerNode<i64> = hoses.iter().map(|hoses| hoses.both()).collect();
    for &endpoint in hung.order[1..].iter().rev() {
        below[hung.parent[endpoint]] += below[endpoint];
    }
    // The end that is further from the root has less below it.
    tree.iter().map(|&[a, b]| total.across(below[a].min(below[b]))).collect()
}

/// A tree's links with what they reserve.
pub fn priced(instance: &Instance, tree: &[VirtualLink]) -> Vec<VirtualMark> {
    let marks = marked(tree.iter().copied(), Role::Tree).zip(loads(instance, tree));
    marks.map(|(mark, load)| VirtualMark { load: Some(instance.mbps(load)), ..mark }).collect()
}

/// Every link of G′ while `tree` is examined, and the endpoints that its swap cut off from the newcomer.
pub fn examined(instance: &Instance, search: &RoundSearch, tree: &Examined) -> (Vec<VirtualMark>, Vec<u32>) {
    let links = search.tree_after(tree.swaps);
    let graph = search.before.iter().copied().chain(search.new_links());
    let unused = graph.filter(|link| links.binary_search(link).is_err());
    let mut marks: Vec<VirtualMark> = marked(unused, Role::Candidate).collect();
    marks.extend(priced(instance, &links));
    let Some((swap, earlier_swaps)) = tree.swaps.split_last() else { return (marks, Vec::new()) };

    let parent = search.tree_after(earlier_swaps);
    let parent_loads = loads(instance, &parent);
    let cut_off = Hung::new(&links, search.newcomer).below(swap.enters[0]);
    for mark in &mut marks {
        let [earlier, later] = mark.ends;
        if mark.ends == swap.enters {
            mark.role = Role::Enters;
        } else if mark.ends == swap.leaves {
            mark.role = Role::Leaves;
        } else if later == search.newcomer && cut_off.binary_search(&earlier).is_ok() {
            mark.role = Role::CouldEnter;
        }
        mark.parent_load = parent.binary_search(&mark.ends).ok().map(|at| instance.mbps(parent_loads[at]));
    }
    if search.newcomer > MOST_WITH_UNUSED_LINKS {
        marks.retain(|mark| mark.load.is_some() || mark.role == Role::Leaves);
    }
    (marks, cut_off)
}
