//! The growth of the balls against a plain simulation.

use std::cmp::Reverse;

use proptest::prelude::*;

use super::growth::Growth;
use crate::model::testing::{distances, seeded, small_problem};
use crate::model::{Instance, NodeId};

/// The nodes opened and kept, by raising the radius one unit at a time and looking at everything.
fn plain_growth(instance: &Instance, root: NodeId) -> (Vec<NodeId>, Vec<NodeId>) {
    let distance = distances(instance);
    let everyone = 0..instance.endpoints.len();
    let mut frozen_at: Vec<Option<i64>> = vec![None; everyone.len()];
    let balls_on = |node: NodeId, radius: i64, frozen_at: &[Option<i64>]| -> Vec<usize> {
        let holds = |&j: &usize| {
            distance[instance.endpoints[j] as usize][node as usize] <= frozen_at[j].unwrap_or(radius)
        };
        everyone.clone().filter(holds).collect()
    };
    let weight = |balls: &[usize]| balls.iter().map(|&j| instance.hoses[j].both()).sum::<i64>();
    let mut opened = vec![root];
    let mut radius = 0;
    while frozen_at.contains(&None) {
        for j in opened.iter().flat_map(|&node| balls_on(node, radius, &frozen_at)).collect::<Vec<_>>() {
            frozen_at[j].get_or_insert(radius);
        }
        let candidates = instance.component.iter().map(|&node| (node, balls_on(node, radius, &frozen_at)));
        let candidates = candidates.filter(|(_, balls)| {
            weight(balls) >= instance.total.cap() && balls.iter().any(|&j| frozen_at[j].is_none())
        });
        match candidates.min_by_key(|(_, balls)| Reverse(weight(balls))) {
            Some((node, _)) => opened.push(node),
            None => radius += 1,
        }
    }
    let mut kept: Vec<NodeId> = Vec::new();
    for &node in &opened {
        if kept.iter().all(|&other| {
            balls_on(other, 0, &frozen_at).iter().all(|j| !balls_on(node, 0, &frozen_at).contains(j))
        }) {
            kept.push(node);
        }
    }
    (opened, kept)
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Past 32 nodes, the lists of nearest nodes have to be extended.
    #[test]
    fn balls_open_and_keep_the_same_nodes_as_a_plain_simulation(problem in prop_oneof![9 => small_problem(10), 1 => small_problem(45)]) {
        let instance = Instance::new(&problem).unwrap();
        let mut growth = Growth::new(&instance);
        for &root in instance.component.iter().take(4) {
            growth.grow(root, || false, |_| ());
            prop_assert_eq!((growth.opened.clone(), growth.hubs()), plain_growth(&instance, root));
        }
    }
}
