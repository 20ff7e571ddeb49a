//! What the same hoses cost without one shared tree.

use serde::Serialize;

use super::common::paths::ShortestPaths;
use super::control::Control;
use crate::model::{Instance, LinkId, LinkReport, PerLink, Reservation};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Unshared {
    /// Each ordered pair reserves the lesser of the sender's egress and the receiver's ingress,
    /// along a shortest path.
    pub provider_pipes: Provision,
    /// Each sender has a shortest-path tree, whose links reserve the lesser of its egress and the
    /// ingress of the endpoints beyond them.
    pub source_trees: Provision,
}

/// Reservations that need not form a tree, and their cost.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Provision {
    pub cost: f64,
    pub links: Vec<LinkReport>,
}

impl Provision {
    /// `reserved` has what each link reserves forward and backward.
    fn new(instance: &Instance, reserved: &PerLink<[i64; 2]>) -> Self {
        let reservations: Vec<Reservation> = (0..)
            .zip(reserved)
            .map(|(link, &[forward, backward])| Reservation { link, forward, backward })
            .filter(|reservation| reservation.forward > 0 || reservation.backward > 0)
            .collect();
        let cost: i128 = reservations.iter().map(|reservation| reservation.cost(instance)).sum();
        Self { cost: instance.real_cost(cost), links: LinkReport::list(instance, &reservations) }
    }
}

/// Takes one search from each endpoint. `None` if `time_limit` seconds were not enough.
pub fn unshared(instance: &Instance, time_limit: f64, control: &mut Control) -> Option<Unshared> {
    control.start(time_limit);
    let is_endpoint = instance.by_node(|_| true);
    let ingress = instance.by_node(|hoses| hoses.ingress);
    let mut paths = ShortestPaths::new(instance);
    let mut received = ingress.clone();
    let mut pipes = PerLink::filled([0; 2], instance.ends.len());
    let mut trees = pipes.clone();
    for (&sender, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
        if control.out_of_time() {
            return None;
        }
        paths.search_to_endpoints(&[sender], &is_endpoint);
        // 0 where the search went forward, from the link's first end to its second, and else 1.
        let direction = |link: LinkId| {
            let second_end = instance.ends[link][1];
            let is_forward = second_end != sender && paths.label(second_end).link == link;
            usize::from(!is_forward)
        };

        for (pipe, &ingress) in received.iter_mut().zip(&ingress) {
            *pipe = ingress.min(hoses.egress);
        }
        paths.sum_subtrees(&mut received, |link, sum| pipes[link][direction(link)] += sum);

        received.copy_from_slice(&ingress);
        paths.sum_subtrees(&mut received, |link, sum| trees[link][direction(link)] += sum.min(hoses.egress));
    }
    Some(Unshared {
        provider_pipes: Provision::new(instance, &pipes),
        source_trees: Provision::new(instance, &trees),
    })
}
