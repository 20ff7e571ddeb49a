//! What a plan holds besides one tree: reservations that need not form a tree, and backups.

use serde::{Deserialize, Serialize};

use super::{Breaches, Direction, Instance, LinkId, LinkReport, RootedTree, SlowestPath};

/// What one or several routings reserve, and the longest paths that they take.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Provisioning {
    pub links: Vec<LinkReport>,
    /// The most links between two endpoints.
    pub longest_hops: u32,
    /// `None` if the latency of a link in use is unknown.
    pub slowest: Option<SlowestPath>,
}

impl Provisioning {
    /// The links come from the leaves inward.
    pub fn of_tree(instance: &Instance, tree: &RootedTree) -> Self {
        let links = LinkReport::list(instance, &tree.reservations(instance));
        let is_known = |link: LinkId| instance.latency(link).is_some();
        // A tree of one endpoint has a delay of 0, if the network has latencies at all.
        let all_known = match links[..] {
            [] => instance.ends.ids().any(is_known),
            _ => links.iter().all(|report| is_known(report.link)),
        };
        let slowest =
            all_known.then(|| SlowestPath::of_tree(tree, |link| instance.latency(link).unwrap_or(0)));
        Self { links, longest_hops: tree.longest_path(|_| 1.0) as u32, slowest }
    }

    pub fn keeps_limits(&self, instance: &Instance) -> bool {
        !Breaches::new(instance, &self.links, self.slowest.as_ref()).any()
    }
}

/// The tree that takes over when a link fails, by how it differs from the working tree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Backup {
    pub failed: LinkId,
    /// The failed link, and any that are of no use without it.
    pub leaving: Vec<LinkId>,
    pub entering: Vec<LinkId>,
}

impl Backup {
    /// The backup in which the links `new` take the place of the working links `old`.
    pub fn replacing(failed: LinkId, old: &[LinkId], new: &[LinkId]) -> Self {
        let only_in = |these: &[LinkId], those: &[LinkId]| {
            these.iter().copied().filter(|link| !those.contains(link)).collect()
        };
        Self { failed, leaving: only_in(old, new), entering: only_in(new, old) }
    }

    pub fn tree(&self, instance: &Instance, working: &[LinkId]) -> RootedTree {
        let kept = working.iter().filter(|link| !self.leaving.contains(link));
        RootedTree::new(instance, &kept.chain(&self.entering).copied().collect::<Vec<_>>())
    }
}

/// One link fails at a time, so each direction of a link reserves the most that any one failure needs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Protection {
    /// Over the intact network and every failure.
    pub provisioning: Provisioning,
    /// For each of those links, forward and backward: the failure that needs the most, unless the intact
    /// network needs as much.
    pub worst_failures: Vec<[Option<LinkId>; 2]>,
    /// The failure that brings the slowest path about, if it takes one.
    pub slowest_failure: Option<LinkId>,
    /// In rising order of the link that fails. Shortest paths have none: they route anew.
    pub backups: Vec<Backup>,
    /// The links whose loss parts two endpoints, in rising order.
    pub unprotected: Vec<LinkId>,
    /// A link without which, as is proved, no tree keeps the limits.
    pub indispensable: Option<LinkId>,
    /// The links for whose failure there was no time, in rising order.
    pub unexamined: Vec<LinkId>,
}

impl Protection {
    pub fn worst_failure(&self, Direction { link, sending }: Direction) -> Option<LinkId> {
        let at = self.provisioning.links.iter().position(|report| report.link == link)?;
        self.worst_failures[at][sending]
    }

    pub fn backup(&self, failed: LinkId) -> Option<&Backup> {
        self.backups.iter().find(|backup| backup.failed == failed)
    }
}
