//! Files through the built command: the fixtures, and the real maps where they are at hand.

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
        ("coast.graphml", "graphml", [4, 4, 1, 4], 0),
        ("coast.gml", "gml", [4, 4, 1, 4], 0),
        ("coast.json", "node-link-json", [4, 4, 1, 4], 0),
        ("coast.hoselab.json", "hoselab-scenario", [4, 4, 1, 4], 0),
        ("coast-sndlib.txt", "sndlib-native", [4, 4, 1, 4], 0),
        ("coast-sndlib.xml", "sndlib-xml", [4, 4, 1, 4], 0),
        ("coast.graph", "repetita", [4, 4, 1, 4], 0),
        ("coast.dot", "dot", [4, 4, 1, 4], 0),
        ("coast.brite", "brite", [4, 4, 1, 4], 0),
        ("coast.inet", "inet", [4, 4, 1, 4], 0),
        ("sketch.graphml", "graphml", [3, 2, 1, 3], 0),
    ] {
        assert_eq!(summary(&fixture(file)), (format.into(), counts, warnings), "{file}");
    }
    assert_refused(&fixture("endpoints.csv"), "endpoints file");
}

#[test]
fn an_archive_is_listed_and_a_member_is_chosen() {
    let archive = fixture("maps.tar.gz");
    let listed = hoselab_json(&[&"inspect", &archive]);
    let paths: Vec<_> = listed["members"].as_array().unwrap().iter().map(|member| &member["path"]).collect();
    assert_eq!(paths, ["maps/coast.gml", "maps/sketch.graphml", "maps/terminals.stp"]);
    assert_eq!(hoselab_json(&[&"inspect", &archive, &"--member", &"sketch"])["nodes"], 3);
    let demands = fixture("coast.demands");
    let solved = hoselab_json(&[&"solve", &archive, &"--member", &"coast", &"--endpoints", &demands]);
    assert_eq!(solved["cost"], hoselab_json(&[&"solve", &fixture("coast.json")])["cost"]);
    assert!(hoselab(&[&"compare", &archive, &"--member", &"terminals"]).status.success());
    assert!(String::from_utf8_lossy(&hoselab(&[&"solve", &archive]).stderr).contains("--member"));
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn every_real_map_gives_its_counts() {
    let data = corpus().join("data");
    for row in rows(&data.join("expected.tsv")) {
        let file = &row["file"];
        let (format, counts, _) = summary(&data.join(file));
        assert_eq!(counts, COUNTS.map(|key| row[key].parse::<u64>().unwrap()), "{file}");
        assert_eq!(format == "edge-list", file.contains("Orbis"), "{file} was read as {format}");
    }
    assert_refused(&data.join("sndlib/model-U-U-M-N-C-A-N-N.txt"), "SNDlib model");
    assert_eq!(summary(&data.join("rocketfuel-pop/1239_1239/edges")).2, 0, "warnings on the Sprint map");
    assert_refused(&data.join("rocketfuel-cch/1755.al"), "alias file");
    assert_refused(&data.join("rocketfuel-cch/6461.r1.cch"), "empty");
}

#[test]
fn what_spreadsheets_make_of_a_name_is_never_dropped_in_silence() {
    let solve = |name: &str, rows: &str| {
        let endpoints = support::scratch(name, &format!("node,ingress,egress\n{rows}"));
        support::hoselab(&[&"solve", &support::fixture("example.txt"), &"--endpoints", &endpoints])
    };
    let failed = solve("failed.csv", "1,3,12\n#N/A,12,15\n3,5,8\n");
    assert!(
        String::from_utf8_lossy(&failed.stderr)
            .contains("line 3: The row starts with the spreadsheet error #N/A")
    );
    let links = support::scratch("failed-links.csv", "source,target\na,b\n#REF!,c\nb,d\n");
    assert!(String::from_utf8_lossy(&support::hoselab(&[&"inspect", &links]).stderr).contains("line 3"));
    assert!(
        String::from_utf8_lossy(&solve("decimal.csv", "1.0,3,12\n2E+00,12,15\n").stdout)
            .contains("Cost: 30 Mbps")
    );
}
