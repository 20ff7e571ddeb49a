//! What the same hoses cost without one shared tree.

use serde::Serialize;

use super::Control;
use super::paths::Paths;
use crate::model::Instance;

/// Costs in the metric's own unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Unshared {
    /// Each ordered pair reserves the lesser of the sender's egress and the receiver's ingress,
    /// along a shortest path.
    pub provider_pipes: f64,
    /// Each sender has a shortest-path tree, whose links reserve the lesser of its egress and the
    /// ingress of the endpoints beyond them.
    pub source_trees: f64,
}

/// One search from each endpoint. `None` if `time_limit` seconds were not enough.
pub fn unshared(instance: &Instance, time_limit: f64, control: &mut Control) -> Option<Unshared> {
    control.start(time_limit);
    let (is_endpoint, ingress) = (instance.by_node(|_| true), instance.by_node(|hoses| hoses.ingress));
    let (mut paths, mut beyond) = (Paths::new(instance), ingress.clone());
    let (mut pipes, mut trees) = (0i128, 0i128);
    for (&sender, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
        if control.out_of_time() {
            return None;
        }
        paths.search_for(&[sender], &is_endpoint, instance.endpoints.len());
        for &receiver in &instance.endpoints {
            pipes += i128::from(hoses.egress.min(ingress[receiver as usize]) * paths.at(receiver).distance);
        }
        beyond.copy_from_slice(&ingress);
        paths.fold_inward(&mut beyond, |link, ingress| {
            trees += i128::from(hoses.egress.min(ingress) * instance.price[link as usize])
        });
    }
    Some(Unshared { provider_pipes: instance.real_cost(pipes), source_trees: instance.real_cost(trees) })
}
