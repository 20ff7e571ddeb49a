//! A way to make a given tree cheaper, for a hint: take out a link, and join its two sides by another path.
//!
//! **Idea.** The links are tried from the costliest down, each with a shortest path between every node on one of its
//! sides and every node on the other. Branches that then lead nowhere are dropped. **Source.** Key-path exchange, as
//! in local search for Steiner trees. **Complexity.** O(t³ (n + m)) for a tree of t links, so the work is capped.

use std::cmp::Reverse;

use serde::Serialize;

use super::common::paths::ShortestPaths;
use crate::model::{Breaches, Instance, LinkCut, LinkId, RootedTree};

/// In nodes and links visited. It is ample for a network that a tree can be built on by hand.
const MOST_WORK: usize = 5_000_000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Exchange {
    /// The costliest link that an exchange does away with.
    pub link: LinkId,
    /// That link, and any that are of no use without it.
    pub leaving: Vec<LinkId>,
    pub entering: Vec<LinkId>,
    pub saving: f64,
}

/// The tree's links, the costliest first.
pub fn by_cost(instance: &Instance, tree: &RootedTree) -> Vec<LinkCut> {
    let mut cuts: Vec<LinkCut> = tree.cuts(instance).collect();
    cuts.sort_by_key(|cut| (Reverse(cut.cost(instance)), cut.link));
    cuts
}

fn keeps_limits(instance: &Instance, tree: &RootedTree) -> bool {
    !instance.limits.any() || !Breaches::of_tree(instance, tree).0.any()
}

/// The best exchange within the limits, for the costliest link that has one. `None` if none was found.
pub fn exchange(instance: &Instance, tree: &RootedTree) -> Option<Exchange> {
    let links = tree.links();
    let cost = tree.cost(instance);
    let mut tries_left = MOST_WORK / (instance.node_count() + instance.ends.len());
    for LinkCut { link, .. } in by_cost(instance, tree) {
        // At this price no path takes the link unless it must.
        let mut avoiding = instance.clone();
        avoiding.price[link] = Instance::CEILING;
        let mut paths = ShortestPaths::new(&avoiding);
        let rest: Vec<LinkId> = links.iter().copied().filter(|&other| other != link).collect();
        let [near, far] = tree.cut(instance, link);
        let mut best: Option<(i64, RootedTree)> = None;
        for &from in &near {
            tries_left = tries_left.checked_sub(1 + far.len())?;
            paths.search(&[from], |_| false);
            for &to in &far {
                let other = RootedTree::new(instance, &[&rest[..], &paths.links_to_sources([to])].concat());
                let other_cost = other.cost(instance);
                if other_cost < best.as_ref().map_or(cost, |best| best.0) && keeps_limits(instance, &other) {
                    best = Some((other_cost, other));
                }
            }
        }
        if let Some((best_cost, best)) = best {
            let best_links = best.links();
            let only_in = |these: &[LinkId], those: &[LinkId]| {
                these.iter().copied().filter(|link| !those.contains(link)).collect()
            };
            return Some(Exchange {
                link,
                leaving: only_in(&links, &best_links),
                entering: only_in(&best_links, &links),
                saving: instance.real_cost(cost - best_cost),
            });
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{checked_cost, seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn an_exchange_saves_what_it_says_and_none_is_missed_that_takes_one_link(problem in small_problem(9)) {
            let instance = Instance::new(&problem).unwrap();
            let all: Vec<LinkId> = instance.ends.ids().collect();
            let tree = RootedTree::new(&instance, &all);
            let links = tree.links();
            let cost = tree.cost(&instance);
            if let Some(Exchange { link, leaving, entering, saving }) = exchange(&instance, &tree) {
                prop_assert!(leaving.contains(&link));
                let after: Vec<LinkId> = links.iter().copied().filter(|link| !leaving.contains(link)).chain(entering).collect();
                prop_assert!(saving > 0.0);
                prop_assert_eq!(instance.real_cost(cost - checked_cost(&instance, &after)), saving);
                return Ok(());
            }
            // Where all prices are equal, a link that joins the two sides is a shortest path.
            if instance.price.iter().all(|&price| price == 1) {
                for &leaves in &links {
                    let [near, far] = tree.cut(&instance, leaves);
                    for &enters in &all {
                        let ends = instance.ends[enters];
                        if [&near, &far].iter().all(|side| ends.iter().any(|end| side.contains(end))) {
                            let after: Vec<LinkId> = links.iter().map(|&link| if link == leaves { enters } else { link }).collect();
                            prop_assert!(RootedTree::new(&instance, &after).cost(&instance) >= cost);
                        }
                    }
                }
            }
        }
    }
}
