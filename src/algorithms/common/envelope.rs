//! The most that the intact network or any one failure needs of each link.

use crate::model::{Direction, Instance, LinkId, LinkReport, PerLink, Protection, Provisioning, rounded};

pub struct Envelope<'a> {
    instance: &'a Instance,
    /// The working links, and the longest paths so far.
    provisioning: Provisioning,
    mbps: PerLink<[f64; 2]>,
    worst_failures: PerLink<[Option<LinkId>; 2]>,
    /// Whether a failure brings the link into use.
    is_used: PerLink<bool>,
    slowest_failure: Option<LinkId>,
}

impl<'a> Envelope<'a> {
    pub fn new(instance: &'a Instance, working: Provisioning) -> Self {
        let links = instance.ends.len();
        let mut mbps = PerLink::filled([0.0; 2], links);
        for report in &working.links {
            mbps[report.link] = report.mbps();
        }
        Self {
            instance,
            provisioning: working,
            mbps,
            worst_failures: PerLink::filled([None; 2], links),
            is_used: PerLink::filled(false, links),
            slowest_failure: None,
        }
    }

    pub fn reserved(&self, Direction { link, sending }: Direction) -> f64 {
        self.mbps[link][sending]
    }

    /// Takes in what the routing needs while a link has `failed`.
    pub fn include(&mut self, failed: LinkId, needed: Provisioning) {
        for report in &needed.links {
            self.is_used[report.link] = true;
            for (sending, mbps) in report.mbps().into_iter().enumerate() {
                if mbps > self.mbps[report.link][sending] {
                    self.mbps[report.link][sending] = mbps;
                    self.worst_failures[report.link][sending] = Some(failed);
                }
            }
        }
        let so_far = &mut self.provisioning;
        so_far.longest_hops = so_far.longest_hops.max(needed.longest_hops);
        match (&so_far.slowest, needed.slowest) {
            (Some(slowest), Some(path)) if path.delay > slowest.delay => {
                so_far.slowest = Some(path);
                self.slowest_failure = Some(failed);
            }
            (_, None) => so_far.slowest = None,
            _ => {}
        }
    }

    /// With no backups, and no link listed as unprotected or unexamined.
    pub fn protection(&self) -> Protection {
        let report = |link: LinkId, working: [f64; 2]| {
            let mbps = self.mbps[link];
            let spare = rounded((mbps[0] - working[0]) + (mbps[1] - working[1]));
            LinkReport { spare, ..LinkReport::from_mbps(self.instance, link, mbps) }
        };
        let mut is_spare = self.is_used.clone();
        let mut links = Vec::new();
        for working in &self.provisioning.links {
            is_spare[working.link] = false;
            links.push(report(working.link, working.mbps()));
        }
        links.extend(is_spare.ids().filter(|&link| is_spare[link]).map(|link| report(link, [0.0; 2])));
        Protection {
            worst_failures: links.iter().map(|report| self.worst_failures[report.link]).collect(),
            provisioning: Provisioning { links, ..self.provisioning.clone() },
            slowest_failure: self.slowest_failure,
            ..Protection::default()
        }
    }
}
