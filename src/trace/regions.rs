//! The parts of the network that grow round the endpoints: balls, or the nodes nearest to each.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::model::{LinkId, NodeId};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Region {
    /// The endpoint that it grows from.
    pub centre: NodeId,
    /// The links that it has grown along. Their ends are its other nodes.
    pub links: Vec<LinkId>,
    /// Whether it has stopped growing.
    pub frozen: bool,
}

/// What happens to a region at one step.
pub enum RegionChange {
    Grows(Vec<LinkId>),
    Freezes,
}

/// Every change to the regions, from which those of any step are put together.
#[derive(Default)]
pub struct RegionHistory {
    /// The step, the region's centre and the change, in rising order of step.
    changes: Vec<(u64, NodeId, RegionChange)>,
    /// The first step without regions.
    end: Option<u64>,
}

impl RegionHistory {
    pub fn record(&mut self, step: u64, centre: NodeId, change: RegionChange) {
        self.changes.push((step, centre, change));
    }

    pub fn end_before(&mut self, step: u64) {
        self.end = Some(step);
    }

    pub fn at(&self, step: u64) -> Vec<Region> {
        if self.end.is_some_and(|end| step >= end) {
            return Vec::new();
        }
        let mut regions = BTreeMap::new();
        for (_, centre, change) in self.changes.iter().take_while(|(from, ..)| *from <= step) {
            let region = regions.entry(*centre).or_insert(Region { centre: *centre, ..Region::default() });
            match change {
                RegionChange::Grows(links) => region.links.extend(links),
                RegionChange::Freezes => region.frozen = true,
            }
        }
        regions.into_values().collect()
    }
}
