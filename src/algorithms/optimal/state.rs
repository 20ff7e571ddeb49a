//! What all parts of one search share, passed to each of them as one argument.

use super::config::Config;
use super::ids::PresolvedNode;
use super::incumbent::Incumbent;
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use super::request::Search;
use crate::model::Random;

pub struct SearchState<'network, 'observer> {
    pub network: &'network PresolvedNetwork<'network>,
    pub config: Config,
    pub incumbent: Incumbent<'network>,
    pub monitor: Monitor<'observer>,
    /// Its seed is fixed, so that the same problem always gives the same tree.
    pub random: Random,
    /// For `inner.rs`.
    pub search: Search,
}

impl<'network, 'observer> SearchState<'network, 'observer> {
    pub fn new(
        network: &'network PresolvedNetwork<'network>,
        config: Config,
        ceiling: i64,
        monitor: Monitor<'observer>,
        search: Search,
    ) -> Self {
        let incumbent = Incumbent::new(network, ceiling);
        Self { network, config, incumbent, monitor, random: Random::new(0, 0), search }
    }

    /// See [`Incumbent::cutoff`].
    pub fn cutoff(&self) -> i64 {
        self.incumbent.cutoff()
    }

    /// See [`Incumbent::raise_lower_bound`].
    pub fn raise_lower_bound(&mut self, scaled_bound: i64) {
        self.incumbent.raise_lower_bound(scaled_bound, &mut self.monitor);
    }

    /// See [`Incumbent::offer_core`].
    pub fn offer_core(&mut self, core: Vec<PresolvedNode>) -> Interruptible {
        self.incumbent.offer_core(core, &mut self.monitor)
    }
}
