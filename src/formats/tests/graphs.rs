//! The formats that list nodes and links apart.

use super::*;
use crate::model::{Coordinates, limits};

pub fn labels(imported: &Imported) -> Vec<&str> {
    imported.network.nodes().map(|node| &*node.label).collect()
}

pub fn hoses(endpoints: &[Endpoint]) -> Vec<(u32, f64, f64)> {
    endpoints.iter().map(|e| (e.node, e.ingress.mbps(), e.egress.mbps())).collect()
}

#[test]
fn every_format_gives_the_same_links_under_any_name() {
    use Coordinates::{Drawing, Globe, Plane};
    let expected = [Globe, Globe, Globe, Globe, Globe, Globe, Globe, Drawing, Plane, Plane];
    for (text, coordinates) in COASTS.into_iter().zip(expected) {
        let fenced = format!("# A remark\n```\n{text}```\n");
        for network in [read("wrong.csv", text).network, read("", &fenced).network] {
            assert_eq!(links(&network), ["0|1|2.5", "0|2|3", "1|2|4", "2|3|1"], "{text}");
            let first = if coordinates == Globe { [-122.5, 45.5] } else { [10.0, 80.0] };
            assert_eq!(
                (network.coordinates(), network.node(0).position),
                (coordinates, Some(first)),
                "{text}"
            );
        }
    }
    for imported in [GRAPHML, GML, JSON, DOT, SCENARIO].map(|text| read("", text)) {
        assert_eq!(
            (&*imported.title, labels(&imported)),
            ("Coast", vec!["Ashby", "Quill & Sons", "Mörby", "Tarn"])
        );
    }
}

#[test]
fn demands_become_hoses() {
    let expected = [(0, 2.5, 15.0), (1, 10.0, 0.0), (3, 5.0, 2.5)];
    for text in [JSON, SNDLIB, SNDLIB_XML, SCENARIO] {
        assert_eq!(hoses(&read("", text).endpoints), expected, "{text}");
    }
    assert!(holds_endpoints(DEMANDS.as_bytes()));
    let demands = |network: &str| read_endpoints("", DEMANDS.as_bytes(), &read("", network).network);
    assert_eq!(hoses(&demands(REPETITA).unwrap().0), expected);
    assert_says(demands("0 1"), "Line 4: A demand names the node \"3\"");
}

#[test]
fn yed_gives_labels_and_a_drawing_with_y_upward() {
    let sketch = read("", YED);
    assert_eq!(labels(&sketch), ["Upper Ashby", "<Quill>", "Tarn"]);
    assert_eq!(sketch.network.node(1).position, Some([110.0, -75.0]));
    let gml = read("", "graph [ node [ id 1 name \"Z&uuml;&#114;ich & Co\" graphics [ x 5 y 7 ] ] ]");
    assert_eq!((labels(&gml), gml.network.node(0).position), (vec!["Zürich & Co"], Some([5.0, -7.0])));
}

#[test]
fn pairs_are_degrees_unless_plainly_planar() {
    let taken = |a: &str, b: &str, dist: f64| {
        let text = format!(
            r#"{{"nodes": [{{"id": 0, "pos": {a}}}, {{"id": 1, "pos": {b}}}],
                "links": [{{"source": 0, "target": 1, "dist": {dist}}}]}}"#
        );
        let network = read("", &text).network;
        network.node(0).position.map(|_| network.coordinates())
    };
    assert_eq!(taken("[10, 50]", "[13, 54]", 490.0), Some(Coordinates::Globe));
    assert_eq!(taken("[10, 50]", "[13, 54]", 5.0), Some(Coordinates::Plane));
    assert_eq!(taken("[10, 50]", "[13, 540]", 7.0), Some(Coordinates::Plane));
    assert_eq!(taken("[0.1, -1]", "[1, 0.3]", 7.0), Some(Coordinates::Drawing));
    assert_eq!([taken("[0, 0]", "[0, 0]", 7.0), taken("[NaN, NaN]", "[13, 54]", 7.0)], [None, None]);
}

#[test]
fn other_dialects_give_their_links() {
    for (text, expected) in [
        (
            r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}"#,
            &["0|1|"][..],
        ),
        (
            r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}"#,
            &["a|b|"],
        ),
        (r#"{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}"#, &["a|b|"]),
        (
            r#"{"graph": [], "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}"#,
            &["0|2|"],
        ),
        (
            r#"{"nodes": [{"id": [0, 1]}, "b"], "edges": [{"from": [0,1], "to": {"id": "b"}, "cost": "2"}]}"#,
            &["[0,1]|b|2"],
        ),
        (r#"{"nodes": [1, 2,], "links": [{"source": 1.0, "target": 2, "capacity": -Infinity,}]}"#, &["1|2|"]),
        ("digraph { graph [rankdir=LR] a -> b -> c /* -> d */ [delay=\"5ms\"] }", &["a|b|5", "b|c|5"]),
        ("graph{{a b}--\"c\"+\"\\\"\"[weight=1e+1]}", &["a|c\"|10", "b|c\"|10"]),
        ("graph { <<b>a</b>> -- b [metric=high] }", &["a|b|"]),
        ("graph a {'weight': 2}\na b {}", &["a|b|", "a|graph|2"]),
    ] {
        assert_eq!(links(&read("", text).network), expected, "{text}");
    }
}

#[test]
fn doubtful_nodes_are_kept_with_a_warning() {
    let imported = read("", &GML.replace("id 3", "id 2").replace("Latitude 45.5", "Latitude 145.5"));
    let said = imported.warnings.join("\n");
    for words in ["never defines: \"3\"", "more than once: \"2\"", "1 position beyond the poles"] {
        assert!(said.contains(words), "{said}");
    }
    assert_eq!(read("", &JSON.replace("10,", "NaN,")).warnings, ["Left out 1 demand without a number."]);
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (text, good, bad, words) in [
        (GRAPHML, ">2.5<", ">-2.5<", "Line 15: The price -2.5 is negative"),
        (GRAPHML, " target=\"3\"", "", "Line 19: This edge has no target"),
        (GRAPHML, "Tarn</data>", "Tarn", "Line 14: \"node\" is closed while \"data\""),
        (GRAPHML, "Tarn", "a < b", "Line 14: The XML is broken"),
        (GRAPHML, "?>", "?> stray", "Line 1: The XML is broken"),
        (GML, "weight 3", "weight \"low\"", "Line 11: \"low\" is not a number"),
        (GML, "id 2 ", "", "Line 7: This node has no id"),
        (GML, "weight 3 ]", "weight 3 ] ]", "Line 14: This closes nothing"),
        (JSON, "\"weight\": 4},", "\"weight\": 4}", "Line 13: The JSON is broken at column 5"),
        (JSON, "\"source\": 1, ", "", "Line 12: \"source\" is missing"),
        (JSON, "\"weight\": 4", "\"weight\": Infinity", "Line 12: \"Infinity\" is not a number"),
        (DOT, "1 -- 2", "1 -- ;", "Line 10: Expected a name, but found \";\""),
        (SNDLIB, "0.00 3.00", "3.00", "Line 18: \"L3 ( 2 0 )"),
        (SNDLIB, "D3 ( 3", "D3 ( 9", "Line 25: A demand names the node \"9\""),
        (REPETITA, "e4 2 3", "e4 2 4", "Line 14: \"4\" is not the row of a node"),
        (REPETITA, "NODES 4", "NODES 3", "Line 6: Expected the heading EDGES"),
        (BRITE, "Edges: ( 4 )", "Edges: ( 3 )", "Line 14: There are more rows"),
        (INET, "4 4", "4 5", "ends after 4 rows of the 5 declared"),
        (SCENARIO, "\"version\": 1", "\"version\": 2", "newer HoseLab"),
        (SCENARIO, "\"format\": \"hoselab-scenario\",", "", "seems to be a scenario"),
        (SCENARIO, "\"globe\"", "\"earth\"", "Line 6: Expected drawing or plane or globe"),
        (SCENARIO, "\"id\": \"3\"", "\"id\": 2", "Line 12: Two nodes have the id \"2\""),
        (SCENARIO, "\"node\": \"3\"", "\"node\": \"Tarn\"", "Line 24: No node has the id \"Tarn\""),
        (SCENARIO, "\"node\": \"3\"", "\"node\": \"0\"", "Line 24: \"0\" is an endpoint twice"),
        (SCENARIO, "\"weight\": 3", "\"weight\": 3, \"weight\": 4", "Line 16: \"weight\" is given twice"),
        (SCENARIO, "true", "1", "Line 19: Expected true or false"),
    ] {
        assert_says(read_network("", text.replacen(good, bad, 1).as_bytes()), words);
    }
    assert!(read("", &SCENARIO.replace("\"off\"", "\"of\"")).warnings[0].contains("unknown field: \"of\""));
}

#[test]
fn a_file_that_is_cut_short_never_passes_for_another_network() {
    for text in COASTS {
        let whole = read("", text);
        // The first lines of some formats are edge lists too.
        for (end, _) in text.match_indices('\n').skip(2) {
            if let Ok(cut) = read_network("", &text.as_bytes()[..end]) {
                assert_eq!(cut.network, whole.network, "{}", &text[..end]);
            }
        }
    }
}

#[test]
fn excess_is_refused() {
    let nested = |depth: usize| {
        [
            ("<graphml><graph><node id=\"a\"/></graph>", "<a>", "</a>", "</graphml>"),
            ("graph [ node [ id 1 ] ", "a [ ", "] ", "]"),
            ("{\"nodes\": [1], \"links\": [], \"a\": ", "[", "]", "}"),
            ("graph { a ", "{", "}", "}"),
        ]
        .map(|(start, open, close, end)| {
            [start, &open.repeat(depth - 1), &close.repeat(depth - 1), end].concat()
        })
    };
    for text in nested(limits::DEPTH) {
        assert_eq!(read("", &text).network.node_count(), 1);
    }
    for text in nested(limits::DEPTH + 1).into_iter().chain(nested(100_000)) {
        assert_says(read_network("", text.as_bytes()), "200 levels deep");
    }
    let crowd: String = (0..2_100).map(|node| format!("{node} ")).collect();
    for (text, words) in [
        (INET.replace("4 4", "4 99999999999"), "the limit is 4,000,000"),
        (BRITE.replace("Nodes: ( 4 )", "Nodes: ( 200001 )"), "the limit is 200,000"),
        (REPETITA.replace("NODES 4", "NODES 99999999999999999999"), "the limit is 200,000"),
        (format!("graph {{ {{{crowd}}} -- {{{crowd}}} }}"), "more than 2,000,000 links"),
        ("<!DOCTYPE graphml [<!ENTITY a \"&b;&b;\">]><graphml>&a;</graphml>".into(), "defines entities"),
    ] {
        assert_says(read_network("", text.as_bytes()), words);
    }
}
