//! What the same hoses cost without one shared tree.

use serde::Serialize;

use super::common::paths::ShortestPaths;
use super::control::Control;
use crate::model::{Instance, LinkId, LinkReport, NodeId, PerLink, Reservation};

/// With more endpoints than this, single pipes could not be told apart in a picture.
const MOST_ENDPOINTS_WITH_PIPES: usize = 12;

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
    /// Each endpoint's part of both, in the given order. Empty if there are many endpoints.
    pub senders: Vec<Sender>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Sender {
    pub node: NodeId,
    /// One to each other endpoint.
    pub pipes: Vec<Pipe>,
    /// Its source tree, as a pipe over each link.
    pub tree: Vec<Pipe>,
}

/// Bandwidth that is reserved in one direction along a path.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Pipe {
    pub path: Vec<NodeId>,
    pub mbps: f64,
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
    let mut senders = Vec::new();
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
        let lists_pipes = instance.endpoints.len() <= MOST_ENDPOINTS_WITH_PIPES;
        let mut tree = Vec::new();
        paths.sum_subtrees(&mut received, |link, sum| {
            let rate = sum.min(hoses.egress);
            let from = direction(link);
            trees[link][from] += rate;
            if lists_pipes {
                let ends = instance.ends[link];
                tree.push(Pipe { path: vec![ends[from], ends[1 - from]], mbps: instance.mbps(rate) });
            }
        });

        if lists_pipes {
            let pipe_to = |&receiver: &NodeId| {
                let mut path: Vec<NodeId> = paths.path_to_source(receiver).chain([sender]).collect();
                path.reverse();
                Pipe { path, mbps: instance.mbps(ingress[receiver].min(hoses.egress)) }
            };
            let pipes = instance.endpoints.iter().filter(|&&other| other != sender).map(pipe_to).collect();
            senders.push(Sender { node: sender, pipes, tree });
        }
    }
    Some(Unshared {
        provider_pipes: Provision::new(instance, &pipes),
        source_trees: Provision::new(instance, &trees),
        senders,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_single_pipes_and_trees_add_up_to_what_the_links_reserve(problem in small_problem(9)) {
            let instance = Instance::new(&problem).unwrap();
            let all = unshared(&instance, 10.0, &mut Control::idle()).unwrap();
            let pipes: Vec<&Pipe> = all.senders.iter().flat_map(|sender| &sender.pipes).collect();
            let trees: Vec<&Pipe> = all.senders.iter().flat_map(|sender| &sender.tree).collect();
            for (parts, whole) in [(pipes, &all.provider_pipes), (trees, &all.source_trees)] {
                for (link, &[a, b]) in (0..).zip(&instance.ends) {
                    let over = |hop: [NodeId; 2]| -> f64 {
                        parts.iter().filter(|pipe| pipe.path.windows(2).any(|pair| pair == hop)).map(|pipe| pipe.mbps).sum()
                    };
                    let reserved = whole.links.iter().find(|row| row.link == link);
                    let (forward, backward) = reserved.map_or((0.0, 0.0), |row| (row.forward, row.backward));
                    prop_assert!((over([a, b]) - forward).abs() < 1e-6 && (over([b, a]) - backward).abs() < 1e-6);
                }
            }
        }
    }
}
