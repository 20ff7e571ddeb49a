//! `--tree FILE`, and the tables for a paper.

#![cfg(feature = "cli")]

mod support;

use std::process::Output;

use serde_json::{Value, json};
use support::{Argument, fixture, hoselab, hoselab_json, scratch};

/// Runs a command on the paper's example, with a tree in a file of this name.
fn with_tree(command: &str, name: &str, tree: &str, flags: &[Argument]) -> Output {
    let (network, endpoints) = (fixture("example.txt"), fixture("example-endpoints.csv"));
    let call: [Argument; 6] =
        [&command, &network, &"--endpoints", &endpoints, &"--tree", &scratch(name, tree)];
    hoselab(&[&call, flags].concat())
}

fn json_of(output: Output) -> Value {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

/// 1–A and 2–A reserve 15 each, 2–B min(27, 14) + min(12, 15), and 3–B and 4–B 13 each.
const TREE: &str = "source,target\n1,A\n2,A\n2,B\n3,B\n4,B\n";

#[test]
fn a_tree_is_priced_however_its_links_are_listed() {
    for (name, tree) in [
        ("tree.csv", TREE),
        ("tree.txt", "A 1\nA 2\nB 2\nB 3\nB 4\n4 B\n"),
        ("tree-sheet.csv", "\u{feff}Note;From;To\r\nx;1;a\r\n;2;a\r\n;2;b\r\n;3;b\r\n;4;b\r\n"),
    ] {
        let solution = json_of(with_tree("solve", name, tree, &[&"--json"]));
        let found = json!([solution["algorithm"], solution["status"], solution["cost"]]);
        assert_eq!(found, json!(["given", "feasible", 15 + 15 + 26 + 13 + 13]), "{name}");
    }
}

#[test]
fn a_solution_reads_back_as_a_tree() {
    let network = fixture("coast.gml");
    let solved = hoselab_json(&[&"solve", &network]);
    let priced = hoselab_json(&[&"solve", &network, &"--tree", &scratch("solved.json", &solved.to_string())]);
    assert_eq!((&priced["cost"], &priced["links"]), (&solved["cost"], &solved["links"]));
}

#[test]
fn a_fault_is_bad_input_and_is_named() {
    for (name, tree, words) in [
        ("cycle.csv", &*format!("{TREE}A,B\n"), r#"cycle.csv: The links form a cycle: "A", "2", "B""#),
        ("missing.csv", "source,target\n1,A\n2,A\n4,A\n", r#"missing the endpoint "3""#),
        ("no-link.csv", "source,target\n1,A\n1,2\n", r#"no link between "1" and "2""#),
        ("no-node.csv", "source,target\n1,A\n1,Z\n", r#"no node "Z""#),
    ] {
        for command in ["solve", "compare"] {
            let output = with_tree(command, name, tree, &[]);
            let message = String::from_utf8_lossy(&output.stderr);
            assert!(output.status.code() == Some(1) && message.contains(words), "{message}");
        }
    }
    assert_eq!(with_tree("solve", "both.csv", TREE, &[&"--algorithm", &"bfs"]).status.code(), Some(2));
}

#[test]
fn a_tree_joins_the_comparison_and_its_tables() {
    let print = |flag: &str| with_tree("compare", "compared.csv", TREE, &[&flag]);
    let rows = json_of(print("--json"))["rows"].take();
    let given = rows.as_array().unwrap().last().unwrap();
    assert_eq!((&given["algorithm"], given["gap"].as_f64()), (&json!("given"), Some(82.0 / 68.0 - 1.0)));

    let csv = print("--csv").stdout;
    let records: Vec<_> = csv::Reader::from_reader(&csv[..]).records().map(Result::unwrap).collect();
    assert!(records.iter().any(|record| (&record[1], &record[2]) == ("given", "82")));
    let latex = String::from_utf8(print("--latex").stdout).unwrap();
    assert!(latex.contains(r"Given tree & 82 & 20.6\% & 5 & 4 hops & -- \\"), "{latex}");
}
