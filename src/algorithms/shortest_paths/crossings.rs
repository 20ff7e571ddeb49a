//! Whose traffic crosses each link, and in what shares.

use std::collections::BTreeMap;

use super::next_hops::{NextHops, Shares};
use crate::model::{Direction, Instance, LinkId, LinkReport, Provisioning, SlowestPath};

/// The receivers whose traffic takes one direction of a link, grouped by the shares in which it does. They are
/// numbered in their given order, and listed in the order in which they were added.
pub type Groups = BTreeMap<Shares, Vec<u32>>;

pub struct Crossings {
    pub by_direction: BTreeMap<Direction, Groups>,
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
        Self { by_direction: BTreeMap::new(), size: 0, longest_hops: 0, slowest }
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
            let groups = self.by_direction.entry(direction).or_default();
            self.size += 1;
            if let Some(receivers) = groups.get_mut(shares) {
                receivers.push(receiver);
            } else {
                self.size += 4 * shares.len() + 20;
                groups.insert(shares.clone(), vec![receiver]);
            }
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
        let mut links: Vec<LinkId> = self.by_direction.keys().map(|direction| direction.link).collect();
        links.dedup();
        links
    }

    /// The receivers whose traffic takes the link, either way.
    pub fn receivers(&self, link: LinkId) -> impl Iterator<Item = u32> {
        let both_ways = (0..2).filter_map(move |sending| self.by_direction.get(&Direction { link, sending }));
        both_ways.flat_map(|groups| groups.values().flatten().copied())
    }

    /// `mbps` gives what a direction needs. Links that need nothing are left out, and the rest are in rising order.
    pub fn provision(
        &self,
        instance: &Instance,
        mut mbps: impl FnMut(Direction, &Groups) -> f64,
    ) -> Provisioning {
        let mut needs = BTreeMap::<LinkId, [f64; 2]>::new();
        for (&direction, groups) in &self.by_direction {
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
