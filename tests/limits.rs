//! `--capacities` and `--max-delay`.

#![cfg(feature = "cli")]

mod support;

use serde_json::{Value, json};
use support::{Argument, fixture, hoselab, scratch};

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
