//! `hoselab solve --algorithm optimal` on problems whose optimum is known.

#![cfg(feature = "cli")]

mod support;

use std::path::Path;

use serde_json::json;
use support::{Argument, corpus, fixture, hoselab_json, rows};

/// The proved optimum. The time limit is a day, so that a slow machine changes nothing.
fn optimum(network: &Path, flags: &[Argument]) -> f64 {
    let call: [Argument; 6] = [&"solve", &network, &"--algorithm", &"optimal", &"--time-limit", &"86400"];
    let solution = hoselab_json(&[&call, flags].concat());
    assert_eq!(solution["proved_optimal"], json!(true), "{}", network.display());
    assert_eq!(solution["lower_bound"], solution["cost"], "{}", network.display());
    solution["cost"].as_f64().unwrap()
}

#[test]
fn the_papers_example_is_proved() {
    assert_eq!(optimum(&fixture("example.txt"), &[&"--endpoints", &fixture("example-endpoints.csv")]), 68.0);
}

#[test]
fn a_steiner_file_brings_its_own_endpoints_and_metric() {
    assert_eq!(optimum(&fixture("terminals.stp"), &[]), 12.0);
    assert_eq!(optimum(&fixture("terminals.stp"), &[&"--metric", &"hops"]), 2.0);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn every_published_steiner_optimum_is_proved() {
    let folder = corpus().join("data/steiner");
    for row in rows(&folder.join("optima.tsv")) {
        let published: f64 = row["published_optimum"].parse().unwrap();
        assert_eq!(optimum(&folder.join(&row["file"]), &[]), published, "{}", row["file"]);
    }
}

/// The table's `lower_bound` and `best` are equal wherever it has a proof. The largest networks are
/// left to the benchmark, but for the one that must be shown to fit in memory.
#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn the_cases_are_proved_at_their_known_values() {
    let corpus = corpus();
    for case in rows(&corpus.join("cases/cases.tsv")) {
        let name = &case["name"];
        let value = |column: &str| case[column].parse::<f64>().unwrap();
        if value("nodes") < 900.0 || name == "as7018-full-p1174-mixed" {
            let endpoints = corpus.join(format!("cases/endpoints/{name}.csv"));
            let flags: [Argument; 4] = [&"--endpoints", &endpoints, &"--metric", &case["metric"]];
            let cost = optimum(&corpus.join(&case["topology"]), &flags);
            assert!((value("lower_bound")..=value("best")).contains(&cost), "{name}: {cost}");
        }
    }
}
