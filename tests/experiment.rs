//! `hoselab experiment`

#![cfg(feature = "cli")]

mod support;

use serde_json::{Value, json};
use support::{fixture, hoselab, hoselab_json};

fn samples(row: &Value) -> Vec<f64> {
    row["samples"].as_array().unwrap().iter().map(|sample| sample.as_f64().unwrap()).collect()
}

#[test]
fn every_figure_has_five_algorithms_on_the_same_instances() {
    for (figure, value) in
        [("fig7", "8"), ("fig8", "30"), ("fig9", "30"), ("fig10", "5"), ("fig11", "5"), ("fig12", "2")]
    {
        let output = hoselab_json(&[
            &"experiment",
            &figure,
            &"--values",
            &value,
            &"--rounds",
            &"2",
            &"--time-limit",
            &"600",
        ]);
        let rows = output["rows"].as_array().unwrap();
        let names: Value = rows.iter().map(|row| row["algorithm"].clone()).collect();
        assert_eq!(names, json!(["hist", "primal-dual", "bfs", "steiner", "optimal"]));
        for row in rows {
            let own = samples(row);
            let optimal = samples(&rows[4]);
            assert_eq!(row["mean"].as_f64(), Some((own[0] + own[1]) / 2.0));
            // For two rounds, s / sqrt(2) is half their difference.
            assert!(
                (row["ci95"].as_f64().unwrap() - 12.7062 * (own[0] - own[1]).abs() / 2.0).abs()
                    <= 1e-4 * own[0].max(own[1])
            );
            assert!(output["unit"] == "s" || (own[0] >= optimal[0] && own[1] >= optimal[1]), "{figure}");
        }
    }
}

#[test]
fn a_seed_fixes_the_costs_and_files_join_figure_8() {
    let run = |seed: &str| {
        hoselab_json(&[&"experiment", &"fig8", &fixture("example.txt"), &"--values", &"20", &"--seed", &seed])
    };
    let first = run("3");
    assert_eq!(first, run("3"));
    assert_ne!(first, run("4"));
    assert_eq!((&first["rows"][5]["x"], &first["rows"][5]["network"]), (&json!(6.0), &json!("example.txt")));
    assert_eq!(hoselab(&[&"experiment", &"fig12", &fixture("example.txt")]).status.code(), Some(1));
    assert_eq!(hoselab(&[&"experiment", &"fig7", &"--rounds", &"0"]).status.code(), Some(2));
}

#[test]
fn a_declined_point_leaves_a_gap_and_the_sweep_goes_on() {
    let output = hoselab_json(&[
        &"experiment",
        &"fig8",
        &"--values=5,60,6",
        &"--rounds=1",
        &"--algorithms=exhaustive,hist",
    ]);
    let points: Value = output["rows"].as_array().unwrap().iter().map(|row| row["x"].clone()).collect();
    assert_eq!(points, json!([5.0, 5.0, 60.0, 6.0, 6.0]));
    let declined = &output["declined"][0];
    assert_eq!((&declined["x"], &declined["algorithm"]), (&json!(60.0), &json!("exhaustive")));
    assert_eq!(output["claim"]["verdict"], "not-tested");
}
