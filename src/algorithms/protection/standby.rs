//! A second tree that stands by for many failures at once, such as a star on another hub.
//!
//! No change of one path leads to it, so it is built whole: the shortest paths from some root, at prices that
//! discourage the working links. The links that it shares with the working tree get their backups as usual.

use std::collections::BTreeSet;

use super::sharing::Sharing;
use crate::algorithms::common::paths::ShortestPaths;
use crate::model::{Instance, LinkId, PerLink, Provisioning, RootedTree};

/// Every node is tried as the root, which is done only where nodes times links are at most this.
const MOST_WORK: usize = 1_000_000;
/// Of the cheapest such trees, this many are given the remaining backups.
const MOST_TRIED: usize = 4;
/// A working link counts as this many times dearer.
const SURCHARGE: i64 = 4;

/// The best plan for the `working` tree that has such a second tree, with backups that are found in a hurry.
pub fn with_standby<'a>(
    instance: &'a Instance,
    working: &[LinkId],
    is_bridge: &'a PerLink<bool>,
) -> Option<Sharing<'a>> {
    if instance.component.len() > MOST_WORK / instance.ends.len().max(1) {
        return None;
    }
    let mut repriced = instance.clone();
    for &link in working {
        repriced.price[link] = SURCHARGE * instance.price[link] + 1;
    }
    let mut paths = ShortestPaths::new(&repriced);
    let mut trees = BTreeSet::new();
    for &root in &instance.component {
        paths.search(&[root], |_| false);
        let tree = RootedTree::new(instance, &paths.links_to_sources(instance.endpoints.iter().copied()));
        if tree.links() != working && Provisioning::of_tree(instance, &tree).keeps_limits(instance) {
            let cost: i128 = tree.reservations(instance).iter().map(|need| need.cost(&repriced)).sum();
            trees.insert((cost, tree.links()));
        }
    }
    let plans = trees.into_iter().take(MOST_TRIED).map(|(_, standby)| {
        let mut sharing = Sharing::new(instance, working, Some(standby), is_bridge);
        sharing.cover_in_a_hurry();
        sharing
    });
    plans.min_by_key(Sharing::score)
}
