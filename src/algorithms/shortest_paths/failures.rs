//! What shortest paths need when a link fails and the routers find new ones.

use super::crossings::{Crossings, Groups};
use super::next_hops::NextHops;
use super::worst_case::WorstCase;
use crate::algorithms::common::envelope::Envelope;
use crate::model::{LinkId, Provisioning};

/// The links that may need more than `envelope` has for them while `failed` is down, with what they need.
/// Only the receivers whose traffic took that link are routed anew. `None` as soon as `is_late` holds.
pub fn added_needs(
    routes: &mut NextHops,
    intact: &Crossings,
    failed: LinkId,
    envelope: &Envelope,
    is_late: impl Fn() -> bool,
) -> Option<Provisioning> {
    let instance = routes.instance;
    let mut is_rerouted = vec![false; instance.endpoints.len()];
    let mut rerouted = Crossings::new(instance);
    for receiver in intact.receivers(failed) {
        if is_late() {
            return None;
        }
        is_rerouted[receiver as usize] = true;
        rerouted.add(routes, receiver, Some(failed));
    }
    let nobody = Groups::default();
    let mut was_late = false;
    let needs = rerouted.provision(instance, |direction, groups| {
        let before = intact.groups(direction).unwrap_or(&nobody);
        if was_late || groups.is_within(before) {
            return 0.0;
        }
        let mut worst_case = WorstCase::new(instance, groups);
        worst_case.add(before, |receiver| !is_rerouted[receiver as usize]);
        if worst_case.upper_bound() <= envelope.reserved(direction) {
            return 0.0;
        }
        was_late = is_late();
        worst_case.mbps()
    });
    (!was_late).then_some(needs)
}
