//! The search for backups that share as much of their reservations as they can.

use std::cmp::Reverse;

use super::halves::WorkingTree;
use super::rejoin::{Rejoiner, Rejoining};
use crate::model::{Backup, Instance, LinkId, PerLink, Random, Reservation, RootedTree};

/// The search ends after this many rounds for each key path, or this much work, whichever comes first.
/// Neither depends on the machine.
const ROUNDS_PER_KEY_PATH: usize = 100;
const MOST_WORK: usize = 20_000_000;
/// At most this many key paths get new backups in one round.
const MOST_REMADE: usize = 8;

/// How many backups break a limit, and then the cost of the whole plan. Less is better.
pub type Score = (usize, i128);

pub struct Sharing<'a> {
    instance: &'a Instance,
    /// The working tree's links, in rising order.
    pub links: Vec<LinkId>,
    /// A tree, in rising order, that is the backup of every link that it does without.
    standby: Option<Vec<LinkId>>,
    /// What those two trees need.
    fixed: Vec<Reservation>,
    tree: WorkingTree<'a>,
    is_bridge: &'a PerLink<bool>,
    rejoiner: Rejoiner<'a>,
    /// For each key path that has had its turn, the backups of its links.
    backups: Vec<Vec<Rejoining>>,
    random: Random,
    rounds: usize,
}

/// Whether there is a standby tree, and it does without the link.
fn stands_by(standby: &Option<Vec<LinkId>>, link: LinkId) -> bool {
    standby.as_ref().is_some_and(|links| links.binary_search(&link).is_err())
}

impl<'a> Sharing<'a> {
    pub fn new(
        instance: &'a Instance,
        links: &[LinkId],
        standby: Option<Vec<LinkId>>,
        is_bridge: &'a PerLink<bool>,
    ) -> Self {
        let rooted = RootedTree::new(instance, links);
        let mut fixed = rooted.reservations(instance);
        fixed
            .extend(standby.iter().flat_map(|links| RootedTree::new(instance, links).reservations(instance)));
        let mut tree = WorkingTree::new(instance, &rooted);
        tree.key_paths
            .retain(|path| path.links.iter().any(|&link| !is_bridge[link] && !stands_by(&standby, link)));
        // The backups that need the most go first, so that the others can use what they reserve.
        tree.key_paths.sort_by_key(|path| Reverse(instance.total.across(path.below.both())));
        let mut rejoiner = Rejoiner::new(instance);
        rejoiner.reserve(&fixed);
        let random = Random::new(0, Random::BACKUP_STREAM);
        Self {
            instance,
            links: rooted.links(),
            standby,
            fixed,
            tree,
            is_bridge,
            rejoiner,
            backups: Vec::new(),
            random,
            rounds: 0,
        }
    }

    /// The part of the key paths that have their backups.
    pub fn covered(&self) -> f64 {
        if self.tree.key_paths.is_empty() {
            1.0
        } else {
            self.backups.len() as f64 / self.tree.key_paths.len() as f64
        }
    }

    /// Gives the next key path its backups.
    pub fn cover_next(&mut self) {
        let backups = self.cover(self.backups.len());
        self.backups.push(backups);
    }

    /// Gives every key path its backups, and as many rounds of improvement as there are key paths.
    pub fn cover_in_a_hurry(&mut self) {
        while self.covered() < 1.0 {
            self.cover_next();
        }
        (0..self.backups.len()).for_each(|_| self.improve());
    }

    fn cover(&mut self, key_path: usize) -> Vec<Rejoining> {
        let path = &self.tree.key_paths[key_path];
        let halves = self.tree.halves(path);
        let mut backups: Vec<Rejoining> = Vec::new();
        for &failed in
            path.links.iter().filter(|&&link| !self.is_bridge[link] && !stands_by(&self.standby, link))
        {
            // The last backup serves this link for nothing, if it does without it.
            let serves = |last: &&Rejoining| !last.path.contains(&failed) && last.fits;
            let backup = match backups.last().filter(serves) {
                Some(last) => Some(Rejoining { failed, ..last.clone() }),
                None => self.rejoiner.rejoin(&halves, failed),
            };
            if let Some(backup) = backup {
                self.rejoiner.reserve(&backup.needs);
                backups.push(backup);
            }
        }
        backups
    }

    /// The part of the rounds of [`Sharing::improve`] that is over.
    pub fn improved(&self) -> f64 {
        let rounds = (self.rounds + 1) as f64 / (ROUNDS_PER_KEY_PATH * self.backups.len()).max(1) as f64;
        rounds.max(self.rejoiner.work as f64 / MOST_WORK as f64)
    }

    /// Takes away the backups that need spare on one link, and another or two, and finds them anew in a random order.
    /// The change stands unless it costs more.
    pub fn improve(&mut self) {
        self.rounds += 1;
        let score_before = self.score();
        let reserved_before = self.rejoiner.reserved.clone();
        let key_paths = self.backups.len() as u32;
        let chosen = self.random.below(key_paths) as usize;
        let needs: Vec<LinkId> =
            self.backups[chosen].iter().flat_map(|backup| &backup.needs).map(|need| need.link).collect();
        let link = needs[self.random.below(needs.len() as u32) as usize];

        let uses_link = |backup: &Rejoining| backup.needs.iter().any(|need| need.link == link);
        let mut remade: Vec<usize> =
            (0..self.backups.len()).filter(|&at| self.backups[at].iter().any(uses_link)).collect();
        for _ in 0..self.random.below(3) {
            let other = self.random.below(key_paths) as usize;
            if !remade.contains(&other) {
                remade.push(other);
            }
        }
        self.random.shuffle(&mut remade);
        remade.truncate(MOST_REMADE);
        let old: Vec<_> = remade.iter().map(|&at| std::mem::take(&mut self.backups[at])).collect();

        self.rejoiner.reserved.fill([0; 2]);
        self.rejoiner.reserve(&self.fixed);
        for backup in self.backups.iter().flatten() {
            self.rejoiner.reserve(&backup.needs);
            self.rejoiner.work += backup.needs.len();
        }
        self.rejoiner.work += self.instance.ends.len() / 2;
        self.rejoiner.shunned = (self.random.below(2) == 0).then_some(link);
        for &at in &remade {
            self.backups[at] = self.cover(at);
        }
        if self.score() > score_before {
            self.rejoiner.reserved = reserved_before;
            for (at, backups) in remade.into_iter().zip(old) {
                self.backups[at] = backups;
            }
        }
    }

    pub fn score(&self) -> Score {
        (self.backups.iter().flatten().filter(|backup| !backup.fits).count(), self.cost())
    }

    /// `other` only if it is strictly better.
    pub fn or_better<'b>(&'b self, other: &'b Self) -> &'b Self {
        if other.score() < self.score() { other } else { self }
    }

    /// Whether more rounds could make this better than `other`, going by the few percent that they gain.
    pub fn is_near(&self, other: &Self) -> bool {
        let (misfits, cost) = other.score();
        self.score() <= (misfits, cost + cost / 10)
    }

    fn cost(&self) -> i128 {
        let links = self.rejoiner.reserved.iter().zip(&self.instance.price);
        links.map(|([forward, backward], &price)| i128::from(price) * i128::from(forward + backward)).sum()
    }

    pub fn work(&self) -> usize {
        self.rejoiner.work
    }

    /// Trees that differ from the working tree by one path: its backups, and those that add the least to it alone.
    pub fn neighbours(&self) -> Vec<Vec<LinkId>> {
        let mut alone = Rejoiner::new(self.instance);
        alone.reserve(&self.fixed);
        let mut trees = Vec::new();
        for (key_path, backups) in self.tree.key_paths.iter().zip(&self.backups) {
            let halves = self.tree.halves(key_path);
            for backup in backups {
                let nearest = alone.rejoin(&halves, backup.failed);
                for rejoining in [backup].into_iter().chain(&nearest) {
                    let kept = self.links.iter().filter(|link| !key_path.links.contains(link));
                    let mut tree: Vec<LinkId> = kept.chain(&rejoining.path).copied().collect();
                    tree.sort_unstable();
                    trees.push(tree);
                }
            }
        }
        trees
    }

    /// In rising order of the link that fails.
    pub fn backups(&self) -> Vec<Backup> {
        let mut all = Vec::new();
        for (key_path, backups) in self.tree.key_paths.iter().zip(&self.backups) {
            all.extend(
                backups.iter().map(|backup| Backup::replacing(backup.failed, &key_path.links, &backup.path)),
            );
        }
        if let Some(standby) = &self.standby {
            let failures = self.links.iter().filter(|link| !standby.contains(link));
            all.extend(failures.map(|&failed| Backup::replacing(failed, &self.links, standby)));
        }
        all.sort_by_key(|backup| backup.failed);
        all
    }
}
