//! Whose traffic crosses each link, and in what shares.

use std::collections::BTreeMap;

use super::next_hops::{NextHops, Shares};
use crate::model::{Direction, Instance, LinkId, LinkReport, PerLink, Provisioning, SlowestPath};

/// The receivers whose traffic takes one direction of a link, grouped by the shares in which it does.
#[derive(Default)]
pub struct Groups {
    /// Receivers are numbered in their given order, and listed in the order in which they were added.
    pub all: Vec<(Shares, Vec<u32>)>,
    /// Where in `all` the shares with this fingerprint are. If two have the same, a group may be listed twice.
    by_fingerprint: BTreeMap<u64, usize>,
}

fn fingerprint(shares: &Shares) -> u64 {
    let mix = |hash: u64, &(sender, share): &(u32, i64)| {
        (hash.rotate_left(23) ^ share as u64).wrapping_add(sender.into()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    };
    shares.iter().fold(0, mix)
}

impl Groups {
    fn find(&self, shares: &Shares, fingerprint: u64) -> Option<usize> {
        self.by_fingerprint.get(&fingerprint).copied().filter(|&at| self.all[at].0 == *shares)
    }

    /// Returns how many numbers that adds.
    fn add(&mut self, shares: &Shares, receiver: u32) -> usize {
        let fingerprint = fingerprint(shares);
        if let Some(at) = self.find(shares, fingerprint) {
            self.all[at].1.push(receiver);
            return 1;
        }
        self.by_fingerprint.insert(fingerprint, self.all.len());
        self.all.push((shares.clone(), vec![receiver]));
        4 * shares.len() + 24
    }

    /// Whether every receiver has the shares that it had `before`, where receivers were added in rising order.
    pub fn is_within(&self, before: &Self) -> bool {
        self.all.iter().all(|(shares, receivers)| {
            let had = before.find(shares, fingerprint(shares)).map_or(&[][..], |at| &before.all[at].1);
            receivers.iter().all(|receiver| had.binary_search(receiver).is_ok())
        })
    }
}

pub struct Crossings {
    /// The directions that some traffic takes.
    pub directions: Vec<(Direction, Groups)>,
    /// Where each is in that list.
    places: PerLink<[Option<u32>; 2]>,
    /// How many numbers are held.
    pub size: usize,
    longest_hops: u32,
    /// `None` once a path has taken a link of unknown latency.
    slowest: Option<SlowestPath>,
}

impl Crossings {
    pub fn new(instance: &Instance) -> Self {
        let has_latencies = instance.ends.ids().any(|link| instance.latency(link).is_some());
        let slowest = has_latencies.then(|| SlowestPath { delay: 0, nodes: vec![instance.endpoints[0]] });
        Self {
            directions: Vec::new(),
            places: PerLink::filled([None; 2], instance.ends.len()),
            size: 0,
            longest_hops: 0,
            slowest,
        }
    }

    /// Those of all receivers, without the link that has `failed`.
    pub fn of_all(instance: &Instance, failed: Option<LinkId>) -> Self {
        let mut crossings = Self::new(instance);
        let mut routes = NextHops::new(instance);
        for receiver in 0..instance.endpoints.len() as u32 {
            crossings.add(&mut routes, receiver, failed);
        }
        crossings
    }

    /// Routes the traffic for one more receiver.
    pub fn add(&mut self, routes: &mut NextHops, receiver: u32, failed: Option<LinkId>) {
        let instance = routes.instance;
        routes.route_to(instance.endpoints[receiver as usize], failed);
        routes.shares(|direction, shares| {
            let place = self.places[direction.link][direction.sending].get_or_insert_with(|| {
                self.directions.push((direction, Groups::default()));
                self.directions.len() as u32 - 1
            });
            self.size += self.directions[*place as usize].1.add(shares, receiver);
        });
        let most_hops = routes.longest_path(|_| Some(1)).map_or(0, |path| path.delay);
        self.longest_hops = self.longest_hops.max(most_hops as u32);
        self.slowest = self.slowest.take().and_then(|slowest| {
            let path = routes.longest_path(|link| instance.latency(link))?;
            Some(if path.delay > slowest.delay { path } else { slowest })
        });
    }

    /// The links that some traffic takes, in rising order.
    pub fn links(&self) -> Vec<LinkId> {
        self.places.ids().filter(|&link| self.places[link] != [None; 2]).collect()
    }

    pub fn groups(&self, Direction { link, sending }: Direction) -> Option<&Groups> {
        self.places[link][sending].map(|place| &self.directions[place as usize].1)
    }

    /// The receivers whose traffic takes the link, either way.
    pub fn receivers(&self, link: LinkId) -> impl Iterator<Item = u32> {
        let both_ways = (0..2).filter_map(move |sending| self.groups(Direction { link, sending }));
        both_ways.flat_map(|groups| groups.all.iter().flat_map(|(_, receivers)| receivers).copied())
    }

    /// `mbps` gives what a direction needs. Links that need nothing are left out, and the rest are in rising order.
    pub fn provision(
        &self,
        instance: &Instance,
        mut mbps: impl FnMut(Direction, &Groups) -> f64,
    ) -> Provisioning {
        let mut needs = BTreeMap::<LinkId, [f64; 2]>::new();
        for &(direction, ref groups) in &self.directions {
            let need = mbps(direction, groups);
            if need > 0.0 {
                needs.entry(direction.link).or_default()[direction.sending] = need;
            }
        }
        let links =
            needs.into_iter().map(|(link, mbps)| LinkReport::from_mbps(instance, link, mbps)).collect();
        Provisioning { links, longest_hops: self.longest_hops, slowest: self.slowest.clone() }
    }
}
