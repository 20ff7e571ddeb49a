//! `--capacities` and `--max-delay`.

#![cfg(feature = "cli")]

mod support;

use serde_json::{Value, json};
use support::{Argument, corpus, fixture, hoselab, rows, scratch};

/// The exit status, and the JSON.
fn solve(arguments: &[Argument]) -> (Option<i32>, Value) {
    let output = hoselab(&[&[&"solve" as Argument, &"--json"], arguments].concat());
    let printed = serde_json::from_slice(&output.stdout);
    (output.status.code(), printed.unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr))))
}

/// From a to c: the direct link is thin and slow, and the way over b is wide and quick.
fn triangle(test: &str, flags: &[Argument]) -> (Option<i32>, Value) {
    let links = "source,target,capacity,latency\na,c,9.999,7\na,b,10,2\nb,c,,3";
    let network = scratch(&format!("{test}.csv"), links);
    let endpoints = scratch(&format!("{test}-endpoints.csv"), "node,ingress,egress\na,4,10\nc,12,8");
    solve(&[&[&network as Argument, &"--endpoints", &endpoints], flags].concat())
}

#[test]
fn a_tree_that_breaks_a_limit_is_printed_with_what_it_breaks() {
    let (status, plain) = triangle("violated", &[]);
    assert_eq!((status, &plain["status"], plain.get("reason")), (Some(0), &json!("feasible"), None));

    let (status, plan) = triangle("violated", &[&"--capacities", &"--max-delay", &"6.5"]);
    assert_eq!((status, &plan["status"], &plan["links"]), (Some(3), &json!("violated"), &plain["links"]));
    assert_eq!((&plan["overloaded"], &plan["slowest_path"]), (&json!([["a", "c"]]), &json!(["a", "c"])));
    assert_eq!(
        plan["reason"],
        "The plan overloads 1 link: a – c (10 of 9.999 Mbps). The path from a to c takes 7 ms, and the limit is 6.5 ms."
    );
    assert_eq!(
        plan["warnings"],
        json!(["The capacity of 1 of 3 links is unknown, and counts as unlimited."])
    );
}

#[test]
fn optimal_goes_round_what_is_in_the_way_or_says_why_it_cannot() {
    for limit in [&[&"--capacities" as Argument][..], &[&"--max-delay", &"5"]] {
        let (status, plan) = triangle("round", &[&[&"--algorithm" as Argument, &"optimal"], limit].concat());
        assert_eq!((status, &plan["status"], &plan["cost"]), (Some(0), &json!("optimal"), &json!(28)));
    }
    let (status, none) = triangle("round", &[&"--algorithm", &"optimal", &"--max-delay", &"4.999"]);
    assert_eq!((status, &none["status"]), (Some(3), &json!("infeasible")));
    assert_eq!((&none["cost"], &none["links"]), (&Value::Null, &json!([])));
    assert_eq!(none["reason"], "No tree fits: the fastest takes 5 ms, and the limit is 4.999 ms.");
}

#[test]
fn a_scenario_file_brings_its_limits_and_a_flag_overrides_one() {
    let file = fixture("v1/limits.hoselab.json");
    let (status, plan) = solve(&[&file]);
    assert_eq!((status, &plan["cost"], &plan["warnings"]), (Some(0), &json!(60), &json!([])));
    let (status, none) = solve(&[&file, &"--max-delay", &"4"]);
    assert_eq!(status, Some(3));
    assert_eq!(
        none["reason"],
        "No tree fits: every tree within 4 ms overloads a link. Capacities would have to grow by 25%. \
         The nearest tree overloads 1 link: a – d (10 of 8 Mbps)."
    );

    let compared = hoselab(&[&"compare", &file, &"--json"]);
    let rows = &serde_json::from_slice::<Value>(&compared.stdout).unwrap()["rows"];
    let figures = |row: usize| json!([rows[row]["status"], rows[row]["gap"], rows[row]["fullest_link"]]);
    assert_eq!((figures(0), figures(5)), (json!(["violated", null, 1.25]), json!(["optimal", 0.0, 0.5])));
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn the_known_cases_are_proved() {
    for case in rows(&corpus().join("cases/limits.tsv")) {
        let network = corpus().join(&case["topology"]);
        let endpoints = corpus().join(format!("cases/endpoints/{}.csv", case["name"]));
        let mut arguments: Vec<Argument> =
            vec![&network, &"--endpoints", &endpoints, &"--metric", &"weight", &"--algorithm", &"optimal"];
        if case["capacities"] == "yes" {
            arguments.push(&"--capacities");
        }
        if !case["max_delay_ms"].is_empty() {
            arguments.extend([&"--max-delay" as Argument, &case["max_delay_ms"]]);
        }
        let (_, plan) = solve(&arguments);
        let optimum = case["optimum"].parse::<f64>().ok();
        let status = if optimum.is_some() { "optimal" } else { "infeasible" };
        assert_eq!((plan["status"].as_str(), plan["cost"].as_f64()), (Some(status), optimum), "{case:?}");
    }
}

#[test]
fn a_given_tree_that_meets_the_limits_exactly_keeps_them() {
    let tree = scratch("exact-tree.csv", "source,target\na,b\nb,c");
    let (status, plan) = triangle("exact", &[&"--capacities", &"--max-delay", &"5", &"--tree", &tree]);
    assert_eq!((status, &plan["status"], &plan["reason"]), (Some(0), &json!("feasible"), &Value::Null));
    assert_eq!((&plan["fullest_link"], &plan["longest_path_ms"]), (&json!(1), &json!(5)));
}

#[test]
fn a_delay_limit_that_makes_no_sense_is_refused() {
    for (limit, status, words) in [("5", 1, "neither latencies nor positions"), ("-1", 2, "is negative")] {
        let output = hoselab(&[&"solve", &fixture("example.txt"), &"--max-delay", &limit]);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && message.contains(words), "{message}");
    }
}
