//! Small random problems, each kind made to reach one part of the solver.

use crate::model::testing::problem;
use crate::model::{Instance, NodeId, Random};

struct TestLink {
    from: NodeId,
    to: NodeId,
    price: u32,
}

struct TestEndpoint {
    node: NodeId,
    ingress: u32,
    egress: u32,
}

/// A hub, routers around it, and an endpoint between some pairs of routers. The best core is a vertex
/// cover, for which bounds are seldom tight, so the search has to branch.
pub fn vertex_cover(seed: u32) -> Instance {
    const HUB: NodeId = 0;
    let mut random = Random::new(seed, 0);
    let router_count = 4 + random.below(2);
    let customer_count = 5 + random.below(2);
    let node_count = 1 + router_count + customer_count;
    let customers = 1 + router_count..node_count;
    let price_factors = pick(&mut random, &[1..2, 1..2, 10..13, 0..3, 5..25, 100_000..130_000]);
    let access_price = 1 + random.below(3);

    let mut router_pairs: Vec<[NodeId; 2]> =
        (1..=router_count).flat_map(|first| (1..first).map(move |second| [first, second])).collect();
    random.shuffle(&mut router_pairs);
    let mut links: Vec<_> = (1..=router_count).map(|from| TestLink { from, to: HUB, price: 1 }).collect();
    for (customer, routers) in customers.clone().zip(router_pairs) {
        links.extend(routers.map(|to| TestLink { from: customer, to, price: access_price }));
    }
    for _ in 0..random.below(3) {
        links.push(random_link(&mut random, node_count, access_price));
    }
    for link in &mut links {
        link.price *= price_factors.start + random.below(price_factors.end - price_factors.start);
    }

    let ratio = pick(&mut random, &[1, 2, 3, 4, 6, 9, 64]);
    let least_egress = pick(&mut random, &[1, 3, 5_000]);
    let endpoints = customers.chain([HUB]).map(|node| {
        let egress = least_egress + random.below(least_egress);
        TestEndpoint { node, ingress: egress * ratio, egress }
    });
    instance(node_count, &links, endpoints)
}

/// A few routers have a near twin: a copy that lacks a link, has one more, or pays a little more. So some
/// nodes are dominated, and others just fail to be.
pub fn near_twins(seed: u32) -> Instance {
    const NODE_COUNT: u32 = 11;
    let mut random = Random::new(seed, 2);
    let original_count = 7 + random.below(2);
    // Prices are all 2, or else from 0 to 2.
    let price_choices = 1 + 2 * random.below(2);
    let mut links: Vec<_> =
        (1..original_count).map(|from| TestLink { from, to: random.below(from), price: 0 }).collect();
    for _ in 0..5 {
        links.push(random_link(&mut random, original_count, 0));
    }
    for link in &mut links {
        link.price = 3 - price_choices + random.below(price_choices);
    }

    for twin in original_count..NODE_COUNT {
        let original = random.below(twin);
        let mut copies = Vec::new();
        for link in links.iter().filter(|link| link.from == original || link.to == original) {
            let neighbour = if link.from == original { link.to } else { link.from };
            copies.push(TestLink { from: twin, to: neighbour, price: link.price });
        }
        match random.below(4) {
            0 => copies[0].price += 1,
            1 => copies[0] = TestLink { from: twin, to: original, price: 2 },
            2 => copies.push(TestLink { from: twin, to: random.below(twin), price: 2 }),
            _ => {}
        }
        links.append(&mut copies);
    }

    let mut nodes: Vec<NodeId> = (0..NODE_COUNT).collect();
    random.shuffle(&mut nodes);
    nodes.truncate(3 + random.below(4) as usize);
    let ratio = pick(&mut random, &[1, 2, 4, 8, 64]);
    let endpoints = nodes.into_iter().map(|node| {
        let egress = random.below(9);
        TestEndpoint { node, ingress: egress * ratio, egress }
    });
    instance(NODE_COUNT, &links, endpoints)
}

/// A [`vertex_cover`] problem whose prices and bandwidths are multiplied until its costs near the ceiling.
/// Up to three units are added to each, so that no common divisor is left.
pub fn huge_costs(seed: u32) -> Instance {
    const MAX_VALUE: u32 = 999_000_000;
    const MAX_RESERVATION: i64 = 100_000_000;
    let small = vertex_cover(seed);
    let mut random = Random::new(seed, 1);

    let dearest = *small.price.iter().max().unwrap() as u32;
    let price_factor = MAX_VALUE / dearest.max(1);
    let mut links = Vec::new();
    for (&[from, to], &price) in small.ends.iter().zip(&small.price) {
        links.push(TestLink { from, to, price: price as u32 * price_factor + random.below(4) });
    }

    let factor = (MAX_RESERVATION / small.total.cap()).min(i64::from(MAX_VALUE) / small.total.ingress);
    let mut enlarge = |bandwidth: i64| (bandwidth * factor) as u32 + random.below(4);
    let endpoints = small.endpoints.iter().zip(&small.hoses).map(|(&node, hoses)| TestEndpoint {
        node,
        ingress: enlarge(hoses.ingress),
        egress: enlarge(hoses.egress),
    });
    instance(small.node_count() as u32, &links, endpoints)
}

/// Three [`vertex_cover`] networks, each joined to the one before by one link. No endpoint rents a path.
pub fn chain_of_covers(seed: u32) -> Instance {
    let mut links = Vec::new();
    let mut endpoints = Vec::new();
    let mut first_node = 0;
    for part in 0..3 {
        let cover = vertex_cover(3 * seed + part);
        for (&[from, to], &price) in cover.ends.iter().zip(&cover.price) {
            links.push(TestLink { from: first_node + from, to: first_node + to, price: price as u32 });
        }
        if part > 0 {
            links.push(TestLink { from: first_node - 1, to: first_node + 1, price: 1 });
        }
        let endpoint = |&node: &NodeId| TestEndpoint { node: first_node + node, ingress: 1_000, egress: 1 };
        endpoints.extend(cover.endpoints.iter().map(endpoint));
        first_node += cover.node_count() as u32;
    }
    instance(first_node, &links, endpoints.into_iter())
}

/// A grid with some links left out and some diagonals, too large for brute force. Its prices often tie.
pub fn grid(seed: u32, side: u32, endpoint_count: usize, ratios: &[u32]) -> Instance {
    let mut random = Random::new(seed, 3);
    let prices = pick(&mut random, &[1..2, 1..3, 0..4, 5..9, 1..30]);
    let mut links = Vec::new();
    for from in 1..side * side {
        let left = (from % side > 0).then(|| from - 1);
        let above = from.checked_sub(side);
        let diagonal = above.filter(|_| left.is_some() && random.below(4) == 0).map(|above| above - 1);
        let mut neighbours: Vec<NodeId> = [left, above, diagonal].into_iter().flatten().collect();
        random.shuffle(&mut neighbours);
        if neighbours.len() > 1 && random.below(5) == 0 {
            neighbours.pop();
        }
        for to in neighbours {
            links.push(TestLink { from, to, price: prices.start + random.below(prices.end - prices.start) });
        }
    }
    let mut nodes: Vec<NodeId> = (0..side * side).collect();
    random.shuffle(&mut nodes);
    let ratio = pick(&mut random, ratios);
    let endpoints = nodes[..endpoint_count].iter().map(|&node| {
        let egress = 1 + random.below(9);
        TestEndpoint { node, ingress: egress * ratio, egress }
    });
    instance(side * side, &links, endpoints)
}

fn pick<T: Clone>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len() as u32) as usize].clone()
}

fn random_link(random: &mut Random, node_count: u32, price: u32) -> TestLink {
    TestLink { from: random.below(node_count), to: random.below(node_count), price }
}

fn instance(node_count: u32, links: &[TestLink], endpoints: impl Iterator<Item = TestEndpoint>) -> Instance {
    let links: Vec<_> = links.iter().map(|link| (link.from, link.to, link.price)).collect();
    let endpoints: Vec<_> =
        endpoints.map(|endpoint| (endpoint.node, endpoint.ingress, endpoint.egress)).collect();
    Instance::new(&problem(node_count, &links, &endpoints)).unwrap()
}
