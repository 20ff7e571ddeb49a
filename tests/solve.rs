//! `hoselab solve` on cases with known answers, checked by a calculation of the test's own.

#![cfg(feature = "cli")]

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use support::{corpus, fixture, hoselab, hoselab_json, rows, scratch};

/// The ingress and egress of each endpoint, by id.
type Hoses = BTreeMap<String, (f64, f64)>;

/// The sums over the endpoints on one side of a link.
#[derive(Default)]
struct Side {
    ingress: f64,
    egress: f64,
    endpoints: usize,
}

fn read_hoses(path: &Path) -> Hoses {
    csv::Reader::from_path(path)
        .unwrap()
        .deserialize()
        .map(Result::unwrap)
        .map(|(node, i, e)| (node, (i, e)))
        .collect()
}

/// The cost by the definition: cut each link out, and add up the hoses on each side. Fails unless
/// the links are a tree with every endpoint in it and no other leaf.
fn naive_cost(solution: &Value, hoses: &Hoses) -> f64 {
    let links = solution["links"].as_array().unwrap();
    let ends = |link: &'_ Value| ["source", "target"].map(|end| link[end].as_str().unwrap().to_owned());
    let mut neighbours: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for [a, b] in links.iter().map(ends) {
        neighbours.entry(a.clone()).or_default().push(b.clone());
        neighbours.entry(b).or_default().push(a);
    }
    assert_eq!(neighbours.len(), links.len() + 1);
    assert!(neighbours.iter().all(|(node, next)| next.len() > 1 || hoses.contains_key(node)));
    let side = |start: &str, barred: &str| {
        let mut seen = BTreeSet::from([start, barred]);
        let mut stack = vec![start];
        let mut sum = Side::default();
        while let Some(node) = stack.pop() {
            if let Some((ingress, egress)) = hoses.get(node) {
                sum.ingress += ingress;
                sum.egress += egress;
                sum.endpoints += 1;
            }
            stack.extend(neighbours[node].iter().map(String::as_str).filter(|&next| seen.insert(next)));
        }
        sum
    };
    let cost = |link: &Value| {
        let [a, b] = ends(link);
        let near = side(&a, &b);
        let far = side(&b, &a);
        assert_eq!(near.endpoints + far.endpoints, hoses.len());
        let forward = near.egress.min(far.ingress);
        let backward = far.egress.min(near.ingress);
        assert_eq!((link["forward"].as_f64(), link["backward"].as_f64()), (Some(forward), Some(backward)));
        link["price"].as_f64().unwrap() * (forward + backward)
    };
    links.iter().map(cost).sum()
}

#[test]
fn the_example_is_solved_as_in_the_paper() {
    let endpoints = fixture("example-endpoints.csv");
    let solution = hoselab_json(&[&"solve", &fixture("example.txt"), &"--endpoints", &endpoints]);
    assert_eq!(solution["cost"], json!(68));
    assert_eq!(naive_cost(&solution, &read_hoses(&endpoints)), 68.0);
    assert_eq!(
        solution["links"][0],
        json!({"source": "1", "target": "A", "price": 1, "forward": 12, "backward": 3})
    );
    assert_eq!(solution["virtual_links"], json!([["1", "2"], ["2", "3"], ["2", "4"]]));
    assert_eq!((&solution["virtual_cost"], &solution["trees_examined"]), (&json!(41), &json!([3, 6])));
    assert_eq!((&solution["lower_bound"], &solution["proved_optimal"]), (&json!(null), &json!(false)));
}

#[test]
fn without_pruning_more_trees_are_examined() {
    let network = fixture("example.txt");
    let endpoints = fixture("example-endpoints.csv");
    let solution = hoselab_json(&[&"solve", &network, &"--endpoints", &endpoints, &"--no-pruning"]);
    assert_eq!(solution["trees_examined"], json!([3, 8]));
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn step_one_matches_the_reference() {
    let corpus = corpus();
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(corpus.join("cases/hist-step-one.json")).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let mut network = String::new();
        let mut endpoints = String::from("node,ingress,egress\n");
        for endpoint in case["endpoints"].as_array().unwrap() {
            network += &format!("{} hub\n", endpoint[0].as_str().unwrap());
            endpoints += &format!("{},{},{}\n", endpoint[0], endpoint[1], endpoint[2]);
        }
        let network = scratch("star.txt", &network);
        let endpoints = scratch("star.csv", &endpoints);
        let solution = hoselab_json(&[&"solve", &network, &"--endpoints", &endpoints]);
        for field in ["virtual_links", "virtual_cost", "trees_examined"] {
            assert_eq!(solution[field], case[field], "{field} of {}", case["name"]);
        }
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn hist_gives_a_tree_at_its_stated_cost_on_every_case() {
    let corpus = corpus();
    for case in rows(&corpus.join("cases/cases.tsv")) {
        let name = &case["name"];
        let network = corpus.join(&case["topology"]);
        let endpoints = corpus.join(format!("cases/endpoints/{name}.csv"));
        let solution =
            hoselab_json(&[&"solve", &network, &"--endpoints", &endpoints, &"--metric", &case["metric"]]);
        let cost = naive_cost(&solution, &read_hoses(&endpoints));
        assert_eq!(solution["cost"].as_f64(), Some(cost), "{name}");
        assert!(cost >= case["lower_bound"].parse().unwrap(), "{name}");
    }
}

#[test]
fn a_generated_network_is_read_back_and_gets_random_endpoints() {
    let generated = hoselab(&[&"generate", &"waxman", &"--nodes", &"40", &"--seed", &"7"]);
    let file = scratch("waxman.txt", &String::from_utf8(generated.stdout).unwrap());
    let description = hoselab_json(&[&"inspect", &file]);
    assert_eq!((&description["nodes"], &description["components"]), (&json!(40), &json!(1)));
    let solution = hoselab_json(&[&"solve", &file]);
    assert_eq!(solution["virtual_links"].as_array().unwrap().len(), 3);
    assert!(solution["warnings"][0].as_str().unwrap().contains("4 random endpoints"));
}

#[test]
fn bad_input_ends_with_status_1_and_a_wrong_call_with_2() {
    let unpriced = hoselab(&[&"solve", &fixture("example.txt"), &"--metric", &"weight"]);
    assert_eq!((unpriced.status.code(), unpriced.stdout.len()), (Some(1), 0));
    assert!(String::from_utf8_lossy(&unpriced.stderr).contains("Use hops"));
    assert_eq!(hoselab(&[&"inspect", &"no-such-file"]).status.code(), Some(1));
    assert_eq!(
        hoselab(&[&"solve", &fixture("example.txt"), &"--algorithm", &"magic"]).status.code(),
        Some(2)
    );
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn every_baseline_gives_a_tree_at_its_stated_cost_and_none_beats_the_known_bound() {
    let corpus = corpus();
    for case in rows(&corpus.join("cases/cases.tsv"))
        .iter()
        .filter(|case| case["nodes"].parse::<u32>().unwrap() < 200)
    {
        let name = &case["name"];
        let network = corpus.join(&case["topology"]);
        let endpoints = corpus.join(format!("cases/endpoints/{name}.csv"));
        for algorithm in ["primal-dual", "bfs", "steiner"] {
            let solution = hoselab_json(&[
                &"solve",
                &network,
                &"--endpoints",
                &endpoints,
                &"--metric",
                &case["metric"],
                &"--algorithm",
                &algorithm,
            ]);
            let cost = naive_cost(&solution, &read_hoses(&endpoints));
            assert_eq!(solution["cost"].as_f64(), Some(cost), "{algorithm} on {name}");
            assert!(cost >= case["lower_bound"].parse().unwrap(), "{algorithm} on {name}");
        }
    }
}

#[test]
fn compare_lists_every_algorithm_and_the_costs_without_a_shared_tree() {
    let network = fixture("example.txt");
    let endpoints = fixture("example-endpoints.csv");
    let comparison = hoselab_json(&[&"compare", &network, &"--endpoints", &endpoints]);
    let column = |field: &str| {
        Value::from_iter(comparison["rows"].as_array().unwrap().iter().map(|row| row[field].clone()))
    };
    assert_eq!(
        column("algorithm"),
        json!(["hist", "primal-dual", "bfs", "steiner", "exhaustive", "optimal"])
    );
    assert_eq!(column("proved_optimal"), json!([false, false, false, false, true, true]));
    assert_eq!(
        column("status"),
        json!(["feasible", "feasible", "feasible", "feasible", "optimal", "optimal"])
    );
    assert_eq!(column("gap"), json!(vec![0.0; 6]));
    // Every pair is two hops apart, and the pairs' minima add up to 26 + 17 + 19 + 11.
    assert_eq!(comparison["provider_pipes"], json!(146.0));
    let table =
        String::from_utf8(hoselab(&[&"compare", &network, &"--endpoints", &endpoints]).stdout).unwrap();
    assert!(table.contains("Swamy and Kumar") && table.contains("proved optimum"), "{table}");
}

#[test]
fn the_table_names_nodes_by_label_and_adds_the_id_where_that_is_shared() {
    let nodes = r#"node [ id 0 label "Hub" ] node [ id 1 label "Hub" ] node [ id 2 label "Tarn" ]"#;
    let network = scratch(
        "labels.gml",
        &format!("graph [ {nodes} edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]"),
    );
    let endpoints = scratch("labels.csv", "node,ingress,egress\n0,1,1\n2,1,1\n");
    let table = String::from_utf8(hoselab(&[&"solve", &network, &"--endpoints", &endpoints]).stdout).unwrap();
    assert!(table.contains("Hub (0)  Hub (1)") && table.contains("Hub (1)  Tarn"), "{table}");
}

/// A Waxman network of 40 nodes, far too dense for `exhaustive`.
fn dense_network(file_name: &str) -> PathBuf {
    let generated = hoselab(&[&"generate", &"waxman", &"--nodes", &"40"]);
    scratch(file_name, &String::from_utf8(generated.stdout).unwrap())
}

#[test]
fn only_a_proof_gives_the_status_optimal() {
    let network = fixture("example.txt");
    let endpoints = fixture("example-endpoints.csv");
    // Both trees cost the optimum, 68.
    for (algorithm, status) in [("hist", "feasible"), ("optimal", "optimal")] {
        let solution =
            hoselab_json(&[&"solve", &network, &"--endpoints", &endpoints, &"--algorithm", &algorithm]);
        assert_eq!(solution["cost"], 68);
        assert_eq!(solution["status"], status);
    }
}

#[test]
fn an_algorithm_that_declines_has_no_status() {
    let comparison = hoselab_json(&[&"compare", &dense_network("declined.txt")]);
    let row = &comparison["rows"][4];
    assert_eq!(row["algorithm"], "exhaustive");
    assert_eq!(row.get("status"), Some(&Value::Null));
}

#[test]
fn the_share_sets_how_many_endpoints_are_drawn() {
    let network = dense_network("share.txt");
    for command in ["solve", "compare"] {
        let output = hoselab_json(&[&command, &network, &"--share", &"0.25"]);
        assert!(output["warnings"][0].as_str().unwrap().contains("10 random endpoints"), "{command}");
    }
    let links_without_flags = &hoselab_json(&[&"solve", &network])["links"];
    assert_eq!(&hoselab_json(&[&"solve", &network, &"--share", &"0.1"])["links"], links_without_flags);
}

#[test]
fn the_ratio_sets_the_ingress_and_keeps_the_egress() {
    // Two endpoints on one link. Below a ratio of 1/50 any ingress is less than any egress, so the link
    // reserves the two ingresses. Above 50 it reserves the two egresses.
    let network = scratch("pair.txt", "a b\n");
    let cost =
        |ratio: &str| hoselab_json(&[&"solve", &network, &"--ratio", &ratio])["cost"].as_f64().unwrap();
    assert_eq!(cost("64"), cost("1000"));
    assert_eq!(cost("0.01"), cost("64") / 100.0);
    let comparison = hoselab_json(&[&"compare", &network, &"--ratio", &"0.01"]);
    assert_eq!(comparison["rows"][0]["cost"], cost("0.01"));
}

#[test]
fn each_flag_of_the_draw_replaces_the_endpoints_of_the_file() {
    let steiner_problem = "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 1\nE 2 3 1\nEND\n\
                           SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n";
    let file = scratch("terminals.gr", steiner_problem);
    let is_drawn = |solution: Value| solution["warnings"].to_string().contains("random endpoints");
    assert!(!is_drawn(hoselab_json(&[&"solve", &file])));
    for flag in ["--seed", "--ratio", "--share"] {
        assert!(is_drawn(hoselab_json(&[&"solve", &file, &flag, &"1"])), "{flag}");
    }
}

#[test]
fn a_bad_ratio_or_share_is_a_wrong_call_that_names_the_flag() {
    let network = fixture("example.txt");
    for (flags, words) in [
        (["--ratio", "0"], "Use 0.001 to 1,000,000"),
        (["--ratio", "-4"], "Use 0.001 to 1,000,000"),
        (["--ratio", "much"], "not a number"),
        (["--ratio=4", "--endpoints=sites.csv"], "cannot be used with"),
        (["--share", "20"], "Use 0 to 1"),
        (["--share", "-0.5"], "Use 0 to 1"),
        (["--share=0.5", "--endpoints=sites.csv"], "cannot be used with"),
    ] {
        let flag = flags[0].split('=').next().unwrap();
        for command in ["solve", "compare"] {
            let output = hoselab(&[&command, &network, &flags[0], &flags[1]]);
            let message = String::from_utf8_lossy(&output.stderr);
            assert_eq!(output.status.code(), Some(2), "{message}");
            assert!(message.contains(flag) && message.contains(words), "{message}");
        }
    }
}
