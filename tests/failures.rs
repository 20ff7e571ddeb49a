//! `--protect` and `--algorithm shortest-paths`.

#![cfg(feature = "cli")]

mod support;

use std::path::PathBuf;

use serde_json::{Value, json};
use support::{Argument, corpus, fixture, hoselab, hoselab_json, rows, scratch};

/// A square with the endpoints `a` and `c` on opposite corners, and the endpoint `e` on a stub.
fn square(name: &str) -> [PathBuf; 2] {
    let links = "source,target,capacity,latency\na,b,20,1\nb,c,20,1\na,d,9,5\nd,c,20,5\nc,e,20,1\n";
    let endpoints = "node,ingress,egress\na,10,10\nc,10,10\ne,1,1\n";
    [scratch(&format!("{name}.csv"), links), scratch(&format!("{name}-sites.csv"), endpoints)]
}

#[test]
fn a_given_tree_gets_backups_and_its_stub_is_unprotected() {
    let [network, endpoints] = square("protected");
    let tree = scratch("protected-tree.txt", "a b\nb c\nc e\n");
    let call: [Argument; 7] =
        [&"solve", &network, &"--endpoints", &endpoints, &"--tree", &tree, &"--protect"];
    let plan = hoselab_json(&call);
    let backup = json!([["a", "d"], ["c", "d"], ["c", "e"]]);
    assert_eq!(plan["tree"], json!([["a", "b"], ["b", "c"], ["c", "e"]]));
    assert_eq!(
        plan["backups"],
        json!([{"failed": ["a", "b"], "tree": backup}, {"failed": ["b", "c"], "tree": backup}])
    );
    assert_eq!(plan["unprotected"], json!([["c", "e"]]));
    assert_eq!([&plan["working_cost"], &plan["spare_cost"], &plan["cost"]], [42, 40, 82]);
    let text = String::from_utf8(hoselab(&call).stdout).unwrap();
    assert!(text.ends_with("Working: 42, spare: 40\nNothing can protect 1 link: c – e.\n"), "{text}");

    for (limit, words) in [("--capacities", "(10 of 9 Mbps)"), ("--max-delay=10", "takes 11 ms")] {
        let output = hoselab(&[&call[..], &[&limit, &"--json"]].concat());
        let plan: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!((output.status.code(), &plan["status"]), (Some(3), &json!("violated")));
        let reason = plan["reason"].as_str().unwrap();
        assert!(reason.contains(words) && reason.contains("kept until a link fails"), "{reason}");
    }
}

#[test]
fn shortest_paths_split_evenly_and_are_checked_against_limits() {
    let [network, endpoints] = square("split");
    let call: [Argument; 5] = [&"solve", &network, &"--endpoints", &endpoints, &"--algorithm=shortest-paths"];
    let plan = hoselab_json(&[&call[..], &[&"--capacities", &"--max-delay=11"]].concat());
    assert_eq!(
        plan["links"][0],
        json!({"source": "a", "target": "b", "price": 1, "forward": 5, "backward": 5})
    );
    assert_eq!([&plan["cost"], &plan["longest_path_ms"]], [42, 11]);
    assert_eq!(plan.get("backups"), None);

    let protected = hoselab_json(&[&call[..], &[&"--protect"]].concat());
    assert_eq!((&protected["cost"], &protected["unprotected"]), (&json!(82), &json!([["c", "e"]])));
    assert_eq!(hoselab(&[&call[..], &[&"--protect", &"--capacities"]].concat()).status.code(), Some(3));

    let comparison = hoselab_json(&[&"compare", &network, &"--endpoints", &endpoints, &"--protect"]);
    assert_eq!([&comparison["rows"][0]["cost"], &comparison["shortest_paths"]["cost"]], [82.0, 82.0]);
}

#[test]
fn a_scenario_file_brings_its_protection() {
    let plan = hoselab_json(&[&"solve", &fixture("v1/protected.hoselab.json")]);
    assert_eq!((&plan["algorithm"], &plan["warnings"]), (&json!("shortest-paths"), &json!([])));
    assert_eq!([&plan["working_cost"], &plan["cost"]], [68, 136]);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn the_routing_cases_have_their_known_costs_and_backups_beat_the_reference() {
    let corpus = corpus();
    let mut ratios = Vec::new();
    for case in rows(&corpus.join("cases/routing.tsv")) {
        let name = &case["name"];
        let network = corpus.join(&case["topology"]);
        let endpoints = corpus.join(format!("cases/endpoints/{name}.csv"));
        let call: [Argument; 6] =
            [&"solve", &network, &"--endpoints", &endpoints, &"--metric=weight", &"--time-limit=86400"];
        let ratio = |column: &str, flags: &[Argument]| {
            let plan = hoselab_json(&[&call, flags].concat());
            if let Some(unprotected) = plan["unprotected"].as_array() {
                assert_eq!(unprotected.len().to_string(), case["cutting_links"], "{name}");
            }
            assert_eq!(plan["status"], "feasible", "{name}");
            plan["cost"].as_f64().unwrap() / case[column].parse::<f64>().unwrap()
        };
        let plain = ratio("shortest_paths", &[&"--algorithm=shortest-paths"]);
        let protected = ratio("shortest_paths_protected", &[&"--algorithm=shortest-paths", &"--protect"]);
        assert!((plain - 1.0).abs() < 1e-6 && (protected - 1.0).abs() < 1e-6, "{name}: {plain}, {protected}");
        ratios.push(ratio("tree_protected", &[&"--algorithm=optimal", &"--protect"]));
    }
    assert!(ratios.iter().all(|&ratio| ratio <= 1.15), "{ratios:?}");
    assert!(ratios.iter().sum::<f64>() <= ratios.len() as f64, "{ratios:?}");
}
