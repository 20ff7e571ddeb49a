//! The search for a working tree whose backups cost less.
//!
//! It is a best-first search over trees that differ by one path. A tree is judged by backups that are found in a hurry,
//! and the neighbours of the best so far are tried first, the cheaper ones before the others.

use std::collections::BTreeSet;

use super::sharing::{Score, Sharing};
use crate::model::{Instance, LinkId, PerLink, Provisioning, RootedTree};

/// The search ends after this many trees, or this much work, whichever comes first.
const MOST_TREES: usize = 500;
const MOST_WORK: usize = 8_000_000;

pub struct TreeSearch<'a> {
    instance: &'a Instance,
    is_bridge: &'a PerLink<bool>,
    seen: BTreeSet<Vec<LinkId>>,
    /// The trees to try, each with the score of the tree that it came from and its own cost.
    queue: BTreeSet<(Score, i64, Vec<LinkId>)>,
    /// The best of the other trees.
    pub best: Option<Sharing<'a>>,
    tried: usize,
    work: usize,
}

impl<'a> TreeSearch<'a> {
    /// `None` if the work would not be enough for a few trees. `start` has had its first backups and no more.
    pub fn new(instance: &'a Instance, is_bridge: &'a PerLink<bool>, start: &Sharing) -> Option<Self> {
        if start.work() > MOST_WORK / 20 {
            return None;
        }
        let seen = BTreeSet::from([start.links.clone()]);
        let mut search =
            Self { instance, is_bridge, seen, queue: BTreeSet::new(), best: None, tried: 0, work: 0 };
        search.queue_neighbours(start);
        Some(search)
    }

    /// The part of the search that is over.
    pub fn done(&self) -> f64 {
        let part = f64::max(self.tried as f64 / MOST_TREES as f64, self.work as f64 / MOST_WORK as f64);
        if self.queue.is_empty() { 1.0 } else { part }
    }

    pub fn try_next(&mut self) {
        let Some((_, _, links)) = self.queue.pop_first() else { return };
        let mut sharing = Sharing::new(self.instance, &links, None, self.is_bridge);
        sharing.cover_in_a_hurry();
        self.tried += 1;
        self.work += sharing.work();
        self.queue_neighbours(&sharing);
        if self.best.as_ref().is_none_or(|best| sharing.score() < best.score()) {
            self.best = Some(sharing);
        }
    }

    /// Only those that keep the limits.
    fn queue_neighbours(&mut self, sharing: &Sharing) {
        let score = sharing.score();
        for links in sharing.neighbours() {
            self.work += self.instance.node_count();
            if self.seen.insert(links.clone()) {
                let tree = RootedTree::new(self.instance, &links);
                if Provisioning::of_tree(self.instance, &tree).keeps_limits(self.instance) {
                    self.queue.insert((score, tree.cost(self.instance), links));
                }
            }
        }
    }
}
