//! What the same hoses cost without one shared tree.

use serde::Serialize;

use super::Control;
use super::common::paths::Paths;
use crate::model::{Instance, LinkId, LinkReport, Reservation};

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

/// One search from each endpoint. `None` if `time_limit` seconds were not enough.
pub fn unshared(instance: &Instance, time_limit: f64, control: &mut Control) -> Option<Unshared> {
    control.start(time_limit);
    let (is_endpoint, ingress) = (instance.by_node(|_| true), instance.by_node(|hoses| hoses.ingress));
    let (mut paths, mut beyond) = (Paths::new(instance), ingress.clone());
    let [mut pipes, mut trees] = [(); 2].map(|()| vec![[0; 2]; instance.ends.len()]);
    for (&sender, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
        if control.out_of_time() {
            return None;
        }
        paths.search_for(&[sender], &is_endpoint, instance.endpoints.len());
        // 0 where the search went from the link's first end to its second.
        let way = |link: LinkId| {
            let into_second = paths.way_back(instance.ends[link][1]).next();
            usize::from(into_second.is_none_or(|(_, via)| via != link))
        };
        beyond.iter_mut().zip(&ingress).for_each(|(pipe, &ingress)| *pipe = ingress.min(hoses.egress));
        paths.fold_inward(&mut beyond, |link, sum| pipes[link as usize][way(link)] += sum);
        beyond.copy_from_slice(&ingress);
        paths.fold_inward(&mut beyond, |link, sum| trees[link as usize][way(link)] += sum.min(hoses.egress));
    }
    let [provider_pipes, source_trees] = [pipes, trees].map(|reserved| {
        let reservations: Vec<Reservation> = (0..)
            .zip(reserved)
            .filter(|&(_, both)| both != [0, 0])
            .map(|(link, [forward, backward])| Reservation { link, forward, backward })
            .collect();
        let cost: i128 = reservations.iter().map(|reservation| reservation.cost(instance)).sum();
        Provision { cost: instance.real_cost(cost), links: LinkReport::list(instance, &reservations) }
    });
    Some(Unshared { provider_pipes, source_trees })
}
