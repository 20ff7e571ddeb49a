//! The readers as their callers see them: whole files in, networks and messages out.

mod archives;
mod attributes;
mod descriptions;
mod edge_lists;
mod endpoints;
mod graphs;
mod other_tools;
mod packing;
mod properties;
mod rocketfuel;
mod round_trips;
mod shapes;
mod tables;
mod workbooks;
mod writers;

use super::*;
use crate::model::{Endpoint, Metric, Network, Result};

const POP: &str = include_str!("../../../tests/fixtures/edges.lat");
const CCH: &str = include_str!("../../../tests/fixtures/routers.cch");
const INTRA: &str = include_str!("../../../tests/fixtures/weights.intra");
const LINKS_CSV: &str = include_str!("../../../tests/fixtures/links.csv");
const LINKS_TXT: &str = include_str!("../../../tests/fixtures/links.txt");
const ENDPOINTS: &str = include_str!("../../../tests/fixtures/endpoints.csv");
const NETWORKS: [&str; 5] = [POP, CCH, INTRA, LINKS_CSV, LINKS_TXT];
const YED: &str = include_str!("../../../tests/fixtures/sketch.graphml");
const DEMANDS: &str = include_str!("../../../tests/fixtures/coast.demands");
const GRAPHML: &str = include_str!("../../../tests/fixtures/coast.graphml");
const GML: &str = include_str!("../../../tests/fixtures/coast.gml");
const JSON: &str = include_str!("../../../tests/fixtures/coast.json");
const SCENARIO: &str = include_str!("../../../tests/fixtures/coast.hoselab.json");
const SNDLIB: &str = include_str!("../../../tests/fixtures/coast-sndlib.txt");
const SNDLIB_XML: &str = include_str!("../../../tests/fixtures/coast-sndlib.xml");
const REPETITA: &str = include_str!("../../../tests/fixtures/coast.graph");
const DOT: &str = include_str!("../../../tests/fixtures/coast.dot");
const BRITE: &str = include_str!("../../../tests/fixtures/coast.brite");
const INET: &str = include_str!("../../../tests/fixtures/coast.inet");
/// One network in every format that has nodes of its own.
const COASTS: [&str; 10] = [GRAPHML, GML, JSON, SCENARIO, SNDLIB, SNDLIB_XML, REPETITA, DOT, BRITE, INET];

fn read(name: &str, text: &str) -> Imported {
    read_network(name, text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn read_endpoints(name: &str, bytes: &[u8], network: &Network) -> Result<(Vec<Endpoint>, Vec<String>)> {
    open_endpoints(name, bytes, network, &TableOptions::default()).result
}

/// Each link as `a|b|weight`.
fn links(network: &Network) -> Vec<String> {
    let describe = |link: &crate::model::Link| {
        let [a, b] = link.ends.map(|end| &network.node(end).id);
        format!("{a}|{b}|{}", link.price().map(|weight| weight.value().to_string()).unwrap_or_default())
    };
    network.links().map(describe).collect()
}

#[track_caller]
fn assert_says<T: std::fmt::Debug>(result: Result<T>, words: &str) {
    let message = result.expect_err(words).to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}

#[test]
fn a_file_that_is_no_network_is_told_what_it_seems_to_be() {
    let files: [(&[u8], &str); 15] = [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (b"# nothing\n", "empty but for comments"),
        (b"1 192.0.2.1 a.example.net\n1 192.0.2.2 192.0.2.2\n", "alias file"),
        (b"\x1f\x8b\x08\0", "damaged or cut short"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01", "binary file"),
        (
            b"Dear all, here is the map that you asked for.\nIt has four towns, and it is not large.\n",
            "prose",
        ),
        (ENDPOINTS.as_bytes(), "endpoints file"),
        (b"a,1,2\nb,3,4\n", "endpoints file"),
        (b"<?xml version=\"1.0\"?>\n<svg>\n</svg>\n", "SVG picture"),
        (b"?SNDlib native format; type: model; version: 1.0\nDEMAND_MODEL = UNDIRECTED\n", "SNDlib model"),
        (b"DEMANDS 1\nlabel src dest bw\nd 0 1 5\n", "REPETITA demands"),
        (b"{\"name\": \"a package\"}", "JSON file"),
        (b"{\"cluster\": {\"nodes\": []}}", "JSON of another kind"),
        (b"one\ntwo\nthree\n", "line 1: \"one\" is not the start of a network"),
    ];
    for (bytes, words) in files {
        assert_says(read_network("f", bytes), words);
    }
}

#[test]
fn the_title_falls_back_on_the_name() {
    assert_eq!([read("maps/ring.txt", "a b").title, read("", "a b").title], ["ring.txt", "Pasted network"]);
}
