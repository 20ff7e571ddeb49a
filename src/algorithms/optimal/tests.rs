use proptest::prelude::*;

use super::*;
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::model::testing::{checked_cost, problem, seeded, small_problem};
use crate::model::{Metric, Problem, Random, RootedTree};

/// Checks every event against the known optimum, and counts them.
struct Auditor<'a> {
    instance: &'a Instance,
    optimum: i64,
    polls_left: u32,
    stopped: bool,
    cost: i64,
    bound: i64,
    seen: Seen,
}

#[derive(Clone, Copy, Debug, Default)]
struct Seen {
    folded: u32,
    /// Before the search, and during it.
    spares: [u32; 2],
    roots: u32,
    ascents: u32,
    bounds: u32,
    dismissed: u32,
    eliminated: u32,
    branches: u32,
}

impl Observer for Auditor<'_> {
    fn event(&mut self, event: Event<'_>) {
        match event {
            Event::Folded { fixed, .. } => {
                assert!(fixed <= self.optimum);
                self.seen.folded += 1;
            }
            Event::Tree { links, cost } => {
                assert_eq!(checked_cost(self.instance, links), cost);
                assert!(cost < self.cost);
                self.cost = cost;
            }
            Event::Bound { value } => {
                assert!(self.bound < value && value <= self.optimum, "{value} for {}", self.optimum);
                self.bound = value;
                self.seen.bounds += 1;
            }
            Event::Ascent { endpoint, set, bound, .. } => {
                assert!(bound <= self.optimum && set.contains(&endpoint));
                self.seen.ascents += 1;
            }
            Event::Spare { .. } => self.seen.spares[usize::from(self.cost < i64::MAX)] += 1,
            Event::Root { .. } => self.seen.roots += 1,
            Event::Dismissed { .. } => self.seen.dismissed += 1,
            Event::Eliminated { .. } => self.seen.eliminated += 1,
            Event::Branch { .. } => self.seen.branches += 1,
        }
    }

    fn should_stop(&mut self) -> bool {
        assert!(!self.stopped, "polled after it said stop");
        self.stopped = self.polls_left == 0;
        self.polls_left = self.polls_left.saturating_sub(1);
        self.stopped
    }
}

struct Unwatched;

impl Observer for Unwatched {
    fn event(&mut self, _: Event<'_>) {}

    fn should_stop(&mut self) -> bool {
        false
    }
}

/// Solves, and checks all that must hold however the search ends.
fn audit(instance: &Instance, optimum: i64, tuning: Tuning, polls: u32, seen: &mut Seen) -> Proof {
    let mut auditor = Auditor {
        instance,
        optimum,
        polls_left: polls,
        stopped: false,
        cost: i64::MAX,
        bound: 0,
        seen: *seen,
    };
    let proof = solve(instance, &mut auditor, tuning);
    let cost = checked_cost(instance, &proof.links);
    assert_eq!((cost, proof.lower_bound), (auditor.cost, auditor.bound));
    assert_eq!(proof.links, RootedTree::new(instance, &proof.links).links());
    assert!(proof.lower_bound <= optimum && optimum <= cost);
    assert_eq!(proof.proved, proof.lower_bound == cost);
    assert!(proof.proved || auditor.stopped || proof.out_of_memory);
    *seen = auditor.seen;
    proof
}

/// Every way to switch the heuristics, the elimination, the relaxation and the dropping of spare nodes on and off.
fn tunings() -> impl Iterator<Item = Tuning> {
    (0..16).map(|off| Tuning {
        heuristics: off & 1 == 0,
        elimination: off & 2 == 0,
        relaxation: off & 4 == 0,
        spares_from: if off & 8 == 0 { usize::MAX } else { 0 },
        ..Tuning::default()
    })
}

/// The cheapest of all spanning trees, priced by the model. It knows nothing of cores.
fn by_every_tree(instance: &Instance) -> i64 {
    let links = instance.ends.len() as u32;
    let sets = (0..1u32 << links).filter(|set| set.count_ones() as usize == instance.node_count() - 1);
    let trees = sets
        .map(|set| RootedTree::new(instance, &(0..links).filter(|l| set >> l & 1 == 1).collect::<Vec<_>>()));
    let joining = trees.filter(|tree| instance.endpoints.iter().all(|&node| tree.holds(node)));
    joining.map(|tree| tree.cost(instance)).min().unwrap()
}

/// The cheapest of all sets of nodes as the core, for graphs with too many spanning trees.
fn by_every_core(instance: &Instance) -> i64 {
    let nodes = instance.node_count();
    let mut distance = vec![vec![i128::from(i64::MAX); nodes]; nodes];
    (0..nodes).for_each(|v| distance[v][v] = 0);
    for (&[a, b], &price) in instance.ends.iter().zip(&instance.price) {
        (distance[a as usize][b as usize], distance[b as usize][a as usize]) = (price.into(), price.into());
    }
    for via in 0..nodes {
        for (a, b) in (0..nodes * nodes).map(|pair| (pair / nodes, pair % nodes)) {
            distance[a][b] = distance[a][b].min(distance[a][via] + distance[via][b]);
        }
    }
    let cost = |set: u32| {
        let mut apart: Vec<(usize, i128)> =
            (0..nodes).filter(|v| set >> v & 1 == 1).map(|v| (v, i128::MAX)).collect();
        let rent = instance.endpoints.iter().zip(&instance.hoses).map(|(&j, hoses)| {
            i128::from(hoses.both()) * apart.iter().map(|&(v, _)| distance[j as usize][v]).min().unwrap()
        });
        let mut cost: i128 = rent.sum();
        apart[0].1 = 0;
        while let Some(nearest) = (0..apart.len()).min_by_key(|&at| apart[at].1) {
            let (joined, length) = apart.swap_remove(nearest);
            cost += i128::from(instance.total.cap()) * length;
            apart.iter_mut().for_each(|(v, length)| *length = distance[joined][*v].min(*length));
        }
        cost
    };
    (1..1 << nodes).map(cost).min().unwrap() as i64
}

/// A hub, routers around it, and an endpoint between some pairs of those. The best core is a vertex
/// cover, for which bounds are seldom tight.
fn knotty(seed: u32) -> Problem {
    let mut random = Random::new(seed, 0);
    let (routers, sites) = (4 + random.below(2), 5 + random.below(2));
    let nodes = 1 + routers + sites;
    let prices = [(1, 1), (1, 1), (10, 3), (0, 3), (5, 20), (100_000, 30_000)];
    let ((least, spread), access) = (prices[random.below(6) as usize], 1 + random.below(3));
    let mut pairs: Vec<_> = (1..=routers).flat_map(|a| (1..a).map(move |b| [a, b])).collect();
    random.shuffle(&mut pairs);
    let mut links: Vec<_> = (1..=routers).map(|router| (router, 0, 1)).collect();
    links.extend((1 + routers..nodes).zip(pairs).flat_map(|(site, pair)| pair.map(|v| (site, v, access))));
    links.extend((0..random.below(3)).map(|_| (random.below(nodes), random.below(nodes), access)));
    links.iter_mut().for_each(|link| link.2 *= least + random.below(spread));
    let ratio = [1, 2, 3, 4, 6, 9, 64][random.below(7) as usize];
    let most = [1, 3, 5_000][random.below(3) as usize];
    let hoses = |node| {
        let egress = most + random.below(most);
        (node, egress * ratio, egress)
    };
    problem(nodes, &links, &(1 + routers..nodes).chain([0]).map(hoses).collect::<Vec<_>>())
}

/// Nearly twin routers: each of a few has a copy that lacks a link, has one more, or pays a little more.
fn paired(seed: u32) -> Problem {
    let mut random = Random::new(seed, 2);
    let (base, nodes) = (7 + random.below(2), 11);
    let spread = 1 + 2 * random.below(2);
    let mut links: Vec<_> = (1..base).map(|v| (v, random.below(v), 1)).collect();
    links.extend((0..5).map(|_| (random.below(base), random.below(base), 1)));
    links.iter_mut().for_each(|link| link.2 = 2 * link.2 + random.below(spread) - spread / 2 * 2);
    for copy in base..nodes {
        let of = random.below(copy);
        let near = links.iter().filter(|l| l.0 == of || l.1 == of).map(|l| (copy, l.0 ^ l.1 ^ of, l.2));
        let mut near: Vec<_> = near.collect();
        match random.below(4) {
            0 => near[0].2 += 1,
            1 => near[0] = (copy, of, 2),
            2 => near.push((copy, random.below(copy), 2)),
            _ => {}
        }
        links.extend(near.into_iter().filter(|link| link.1 != copy));
    }
    let mut sites: Vec<u32> = (0..nodes).collect();
    random.shuffle(&mut sites);
    let (count, ratio) = (3 + random.below(4), [1, 2, 4, 8, 64][random.below(5) as usize]);
    let hoses = |&node: &u32| {
        let egress = random.below(9);
        (node, egress * ratio, egress)
    };
    problem(nodes, &links, &sites[..count as usize].iter().map(hoses).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn it_proves_the_cheapest_of_all_trees(problem in small_problem(7)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = by_every_tree(&instance);
        prop_assert_eq!(by_every_core(&instance), optimum);
        for tuning in tunings() {
            prop_assert!(audit(&instance, optimum, tuning, u32::MAX, &mut Seen::default()).proved);
        }
    }

    #[test]
    fn it_proves_the_cheapest_of_all_cores(problem in small_problem(11)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = by_every_core(&instance);
        for tuning in tunings() {
            prop_assert!(audit(&instance, optimum, tuning, u32::MAX, &mut Seen::default()).proved);
        }
        // The search cuts a bound off at its best tree, which could hide an error in this one.
        let mut observer = Unwatched;
        let mut watch = Watch::new(&mut observer, 1);
        let kernel = Kernel::new(&instance, 0, &mut watch);
        prop_assert!(kernel.whole(fallback::region_bound(&kernel, &mut watch).unwrap()) <= optimum);
    }
}

#[test]
fn every_part_is_reached_and_right_where_bounds_are_loose() {
    let mut seen = [Seen::default(); 16];
    for seed in 0..600 {
        let instance = Instance::new(&knotty(seed)).unwrap();
        let optimum = by_every_core(&instance);
        for (tuning, seen) in tunings().zip(&mut seen) {
            assert!(audit(&instance, optimum, tuning, u32::MAX, seen).proved, "{seed} {tuning:?}");
        }
    }
    for (tuning, seen) in tunings().zip(seen) {
        assert!(
            seen.folded > 10 && seen.dismissed > 50 && seen.roots > 700 && seen.branches > 20,
            "{seen:?}"
        );
        assert_eq!(seen.eliminated > 50, tuning.elimination, "{seen:?}");
    }
    // The relaxation closes gaps that the ascent leaves to branching.
    assert!(seen[0].branches < seen[4].branches, "{seen:?}");
}

#[test]
fn dropping_spare_nodes_loses_no_cheapest_tree() {
    let mut seen = Seen::default();
    for seed in 0..1_500 {
        let instance = Instance::new(&paired(seed)).unwrap();
        let optimum = by_every_core(&instance);
        for tuning in tunings().filter(|tuning| tuning.spares_from == 0) {
            assert!(audit(&instance, optimum, tuning, u32::MAX, &mut seen).proved, "{seed} {tuning:?}");
        }
    }
    assert!(seen.spares.iter().all(|&count| count > 300), "{seen:?}");
}

#[test]
fn a_search_that_is_stopped_at_any_poll_leaves_a_tree_and_a_bound() {
    let mut unproved = 0;
    for seed in 0..100 {
        let instance = Instance::new(&knotty(seed)).unwrap();
        let optimum = by_every_core(&instance);
        for tuning in tunings().map(|tuning| Tuning { work_between_polls: 1, ..tuning }) {
            let mut polls = 0;
            while !audit(&instance, optimum, tuning, polls, &mut Seen::default()).proved {
                polls += 1 + polls / 4;
                unproved += 1;
            }
        }
    }
    assert!(unproved > 5_000, "{unproved}");
}

#[test]
fn without_room_for_its_tables_it_says_so_and_leaves_a_tree_and_a_bound() {
    let limits = [(0, 1 << 20), (50, 1 << 20), (1 << 20, 100), (1 << 20, 2_500)];
    let (mut short, mut seen) = ([0; 4], [Seen::default(); 4]);
    for seed in 0..300 {
        let instance = Instance::new(&knotty(seed)).unwrap();
        let optimum = by_every_core(&instance);
        for (at, (most_columns, most_bytes)) in limits.into_iter().enumerate() {
            let tuning = Tuning { most_columns, most_bytes, ..Tuning::default() };
            let proof = audit(&instance, optimum, tuning, u32::MAX, &mut seen[at]);
            assert_ne!(proof.proved, proof.out_of_memory);
            assert!(proof.lower_bound > 0 || instance.price.contains(&0));
            assert!(proof.proved || instance.total.ingress != instance.total.egress || most_bytes < 1 << 20);
            short[at] += u32::from(proof.out_of_memory);
        }
    }
    assert!(short.iter().all(|&count| count > 5), "{short:?}");
}

#[test]
fn shortened_lists_give_valid_bounds() {
    let mut shortened = 0;
    for seed in 0..600 {
        let instance = Instance::new(&knotty(seed)).unwrap();
        let optimum = by_every_core(&instance);
        for most_columns in (40..100).step_by(6) {
            let (tuning, mut seen) = (Tuning { most_columns, ..Tuning::default() }, Seen::default());
            let proof = audit(&instance, optimum, tuning, u32::MAX, &mut seen);
            // After a table that did not fit, only the shortened one can have been ascended.
            shortened += u32::from(proof.out_of_memory && seen.ascents > 0);
        }
    }
    assert!(shortened > 300, "{shortened}");
}

#[test]
fn the_bound_is_seen_to_rise_on_the_papers_example() {
    let (instance, mut seen) = (Instance::new(&paper_example()).unwrap(), Seen::default());
    let proof = audit(&instance, by_every_tree(&instance), Tuning::default(), u32::MAX, &mut seen);
    assert_eq!(instance.real_cost(proof.lower_bound), 68.0);
    assert!(seen.ascents >= 4 && seen.bounds >= 3, "{seen:?}");
}

#[test]
fn costs_near_the_ceiling_neither_overflow_nor_lose_a_unit() {
    let mut tried = 0;
    for seed in 0..400 {
        let (small, mut random) = (Instance::new(&knotty(seed)).unwrap(), Random::new(seed, 1));
        // Up to three units are added, so that no common divisor is left.
        let dearest = *small.price.iter().max().unwrap() as u32;
        let price = |price: i64| price as u32 * (999_000_000 / dearest.max(1)) + random.below(4);
        let links: Vec<_> = small
            .ends
            .iter()
            .zip(small.price.iter().copied().map(price))
            .map(|(&[a, b], p)| (a, b, p))
            .collect();
        let times = (100_000_000 / small.total.cap()).min(999_000_000 / small.total.ingress);
        let mut more = |bandwidth: i64| (bandwidth * times) as u32 + random.below(4);
        let hoses =
            small.endpoints.iter().zip(&small.hoses).map(|(&v, h)| (v, more(h.ingress), more(h.egress)));
        let instance =
            Instance::new(&problem(small.node_count() as u32, &links, &hoses.collect::<Vec<_>>())).unwrap();
        let optimum = by_every_core(&instance);
        tried += u32::from(optimum > Instance::CEILING / 8);
        for tuning in tunings().chain([Tuning { most_columns: 60, ..Tuning::default() }]) {
            let proof = audit(&instance, optimum, tuning, u32::MAX, &mut Seen::default());
            assert!(proof.proved || tuning.most_columns == 60, "{seed} {tuning:?}");
        }
    }
    assert!(tried > 100, "{tried}");
}

/// Too large for brute force, so the whole search is compared with searches that lack a part of it.
#[test]
fn the_methods_agree_on_larger_networks() {
    let mut seen = [Seen::default(); 3];
    for seed in 0..150 {
        let network = Waxman { nodes: 60, seed, mean_degree: Some(4.0) }.generate().unwrap().network;
        let ratio = Some([3.0, 8.0, 20.0, 64.0, 256.0][seed as usize % 5]);
        let endpoints = EndpointDraw { share: 0.3, ratio, seed }.draw(&network).unwrap();
        let instance = Instance::new(&Problem {
            network,
            endpoints,
            metric: [Metric::Hops, Metric::Weight][seed as usize % 2],
        })
        .unwrap();
        let optimum = checked_cost(&instance, &optimal(&instance, &mut Unwatched).links);
        for (tuning, seen) in [
            Tuning { heuristics: false, ..Tuning::default() },
            Tuning { relaxation: false, ..Tuning::default() },
            Tuning { spares_from: 0, heuristics: false, ..Tuning::default() },
        ]
        .into_iter()
        .zip(&mut seen)
        {
            assert!(audit(&instance, optimum, tuning, u32::MAX, seen).proved, "{seed} {tuning:?}");
        }
    }
    assert!(seen.iter().all(|seen| seen.branches > 50 && seen.eliminated > 50), "{seen:?}");
}

#[test]
fn a_long_ring_with_a_long_tail_needs_no_deep_stack() {
    let (ring, nodes) = (100_000, 200_000);
    let links: Vec<_> = (1..nodes).map(|v| (v - 1, v, 1)).chain([(0, ring - 1, 1)]).collect();
    let endpoints = [(0, 0, 1), (ring / 4, 1, 0), (nodes - 1, 1, 0)];
    let proof = optimal(&Instance::new(&problem(nodes, &links, &endpoints)).unwrap(), &mut Unwatched);
    assert_eq!((proof.proved, proof.lower_bound), (true, i64::from(ring / 4 + 1 + nodes - ring)));
}
