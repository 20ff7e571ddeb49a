//! Files through the built command: the fixtures, and the real Rocketfuel maps where they are at hand.

#![cfg(feature = "cli")]

mod support;

use std::path::Path;

use support::{corpus, fixture, hoselab, hoselab_json, rows};

const COUNTS: [&str; 4] = ["nodes", "links", "components", "largest_component"];

/// The format, the counts and the number of warnings.
fn summary(file: &Path) -> (String, [u64; 4], usize) {
    let json = hoselab_json(&[&"inspect", &file]);
    let counts = COUNTS.map(|key| json[key].as_u64().unwrap());
    (json["format"].as_str().unwrap().into(), counts, json["warnings"].as_array().unwrap().len())
}

fn assert_refused(file: &Path, words: &str) {
    let output = hoselab(&[&"inspect", &file]);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(message.contains(words), "{message}");
}

#[test]
fn each_fixture_is_recognised_and_counted() {
    for (file, format, counts, warnings) in [
        ("edges.lat", "rocketfuel-pop", [4, 4, 1, 4], 1),
        ("routers.cch", "rocketfuel-cch", [5, 4, 2, 4], 1),
        ("weights.intra", "rocketfuel-intra", [4, 4, 1, 4], 0),
        ("links.csv", "edge-list", [4, 4, 1, 4], 0),
        ("links.txt", "edge-list", [4, 4, 1, 4], 0),
    ] {
        assert_eq!(summary(&fixture(file)), (format.into(), counts, warnings), "{file}");
    }
    assert_refused(&fixture("endpoints.csv"), "endpoints file");
}

#[test]
fn every_rocketfuel_map_gives_its_counts() {
    let Some(data) = corpus().map(|corpus| corpus.join("data")) else { return };
    let table = rows(&data.join("expected.tsv"));
    for (folder, format) in [
        ("rocketfuel-pop/", "rocketfuel-pop"),
        ("rocketfuel-cch/", "rocketfuel-cch"),
        ("rocketfuel-weights/", "rocketfuel-intra"),
    ] {
        let listed: Vec<_> = table.iter().filter(|row| row["file"].starts_with(folder)).collect();
        assert!(!listed.is_empty(), "expected.tsv lists nothing in {folder}");
        for row in listed {
            let (found, counts, _) = summary(&data.join(&row["file"]));
            assert_eq!((&*found, counts), (format, COUNTS.map(|key| row[key].parse().unwrap())), "{row:?}");
        }
    }
    assert_eq!(summary(&data.join("rocketfuel-pop/1239_1239/edges")).2, 0, "warnings on the Sprint map");
    assert_refused(&data.join("rocketfuel-cch/1755.al"), "alias file");
    assert_refused(&data.join("rocketfuel-cch/6461.r1.cch"), "empty");
}
