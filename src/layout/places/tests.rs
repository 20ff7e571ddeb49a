//! Looking up labels, from examples and from the real maps.

use std::collections::BTreeSet;
use std::path::Path;

use super::*;
use crate::formats::read_network;
use crate::model::NetworkBuilder;
use crate::model::testing::corpus;

/// A path through nodes with these labels.
fn path(labels: &[&str]) -> Network {
    let mut builder = NetworkBuilder::default();
    for (id, label) in labels.iter().enumerate() {
        let node = builder.node(&id.to_string()).unwrap();
        builder.set_label(node, label).unwrap();
    }
    (1..labels.len() as u32).for_each(|node| builder.link(node - 1, node, None).unwrap());
    builder.finish().unwrap()
}

const USA: [&str; 3] = ["Atlanta, GA", "Chicago, IL", "Denver, CO"];
const EUROPE: [&str; 3] = ["Paris, France", "Berlin, Germany", "Oslo, Norway"];

fn beside(label: &str, others: [&str; 3]) -> Option<Point> {
    locate(&path(&[label, others[0], others[1], others[2]])).unwrap()[0]
}

#[track_caller]
fn assert_at(label: &str, others: [&str; 3], [x, y]: [f64; 2], within: f64) {
    let found = beside(label, others);
    assert!(found.is_some_and(|at| (at - Point { x, y }).length() < within), "{label}: {found:?}");
}

#[test]
fn cities_are_found_however_they_are_written() {
    for (labels, at) in [
        (
            &["Akron, OH", "akron, Ohio", "Akron, OH #4062", "Akron (AS1239)", "Akron, OH, USA"][..],
            [-81.52, 41.08],
        ),
        (&["St. Louis, MO", "Saint Louis, Missouri", "St Louis, US"], [-90.2, 38.63]),
        (&["New York, NY", "New York", "New York City"], [-74.01, 40.71]),
        (&["Washington, DC", "Washington DC", "Washington"], [-77.04, 38.9]),
        (&["London, UnitedKingdom", "London, UK", "London, GB", "London"], [-0.13, 51.51]),
        (&["London, Canada", "London, ON"], [-81.23, 42.98]),
        (&["Köln, DE", "Koeln, Germany", "Cologne"], [6.96, 50.94]),
        (&["München", "Muenchen, Germany", "Munich, Germnay"], [11.58, 48.14]),
        (&["Pune, IN", "Pune-East, India"], [73.86, 18.52]),
        (&["Fort Wayne, IN", "Ft. Wayne, Indiana"], [-85.13, 41.08]),
        (&["Perth, WA", "Perth, Australia"], [115.86, -31.95]),
        (&["Portland, ME"], [-70.26, 43.66]),
        (&["Cincinatti, OH", "Cinicnnati, OH"], [-84.51, 39.1]),
    ] {
        labels.iter().for_each(|label| assert_at(label, USA, at, 0.15));
    }
}

#[test]
fn neighbours_settle_an_ambiguous_name() {
    assert_at("Birmingham", USA, [-86.8, 33.52], 0.15);
    assert_at("Birmingham", EUROPE, [-1.9, 52.48], 0.15);
    assert_at("Nashville, TX", USA, [-86.78, 36.17], 0.15);
}

#[test]
fn an_unknown_town_goes_to_its_state_or_is_left_to_its_neighbours() {
    assert_at("Quillby, KS", USA, [-98.4, 38.5], 1.0);
    assert_at("Moscow, KS", USA, [-98.4, 38.5], 1.0);
    for label in ["Quillby, Australia", "Quillby, USA", "Quillby", "#4062", ",", "é,é"] {
        assert_eq!(beside(label, USA), None, "{label}");
    }
}

#[test]
fn labels_that_are_not_places_get_no_map() {
    for labels in [
        &["A", "B", "C", "D"][..],
        &["1", "2", "3"],
        &["Alice", "Bob", "Carol", "Dave", "Eugene", "Florence", "Marion", "Troy"],
        &["Smith, John", "Jackson, Mary", "Lincoln, Abe", "Austin, Jane"],
        &["core", "edge", "spine", "leaf", "Paris", "Berlin", "Rome"],
        &["#1", "#2"],
    ] {
        assert!(locate(&path(labels)).is_none(), "{labels:?}");
    }
    assert!(locate(&path(&["Paris", "Berlin", "Rome", "hub"])).is_some());
}

fn networks_in(path: &Path) -> Vec<Network> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| networks_in(&entry.unwrap().path())).collect(),
        Err(_) => {
            let read = read_network(&path.to_string_lossy(), &std::fs::read(path).unwrap());
            read.into_iter().map(|imported| imported.network).collect()
        }
    }
}

/// All the names, and those that some network leaves without a town.
fn coverage(networks: &[Network]) -> (BTreeSet<&str>, BTreeSet<&str>) {
    let mut all = BTreeSet::new();
    let mut missed = BTreeSet::new();
    for network in networks {
        let chosen = choose(network).unwrap_or(vec![None; network.node_count()]);
        for (node, found) in network.nodes().zip(chosen) {
            all.extend(place_in(&node.label));
            missed
                .extend(place_in(&node.label).filter(|_| found.is_none_or(|found| found.kind != Kind::Town)));
        }
    }
    (all, missed)
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn every_pop_of_the_papers_maps_is_at_its_city() {
    let data = corpus().join("data");
    for folder in ["1239_1239", "7018_7018"] {
        let networks = networks_in(&data.join("rocketfuel-pop").join(folder).join("edges.lat"));
        // GeoNames has no such town in Michigan, so it is drawn in the middle of the state.
        assert!(coverage(&networks).1.is_subset(&["Brookhaven, MI"].into()));
        // Rocketfuel's latencies are its own distances at 200 km a millisecond, and so a second opinion.
        let network = &networks[0];
        let places = locate(network).unwrap();
        let disagrees = |&id: &u32| {
            let link = network.link(id);
            let [a, b] = link.ends.map(|end| places[end].unwrap() * 1f64.to_radians());
            let cosine = a.y.sin() * b.y.sin() + a.y.cos() * b.y.cos() * (a.x - b.x).cos();
            let km = 6371.0 * cosine.min(1.0).acos();
            link.price().is_some_and(|ms| (km - 200.0 * ms.value()).abs() > 50.0 + 0.02 * km)
        };
        let odd: Vec<_> =
            (0..network.link_count() as u32).filter(disagrees).map(|id| network.link_name(id)).collect();
        println!("{folder}: {} of {} links disagree: {odd:?}", odd.len(), network.link_count());
        assert!(20 * odd.len() <= network.link_count());
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn nearly_all_of_rocketfuels_places_are_found() {
    let data = corpus().join("data");
    let networks =
        ["cch", "pop", "weights"].map(|kind| networks_in(&data.join(format!("rocketfuel-{kind}")))).concat();
    let (all, missed) = coverage(&networks);
    // `hhts` and `xWUE` are pieces of host names.
    let is_named = |name: &&&str| name.starts_with(char::is_uppercase);
    let [named, lost] = [&all, &missed].map(|names| names.iter().filter(is_named).count());
    println!("{} of {named} named places found, of {} names; missed: {missed:?}", named - lost, all.len());
    assert!(named > 400 && 20 * lost <= named);
}
