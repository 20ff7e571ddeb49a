//! Where a format's own description says more than its usual files show.

use super::graphs::{hoses, labels};
use super::*;
use crate::model::{Attribute, Coordinates};

fn graphml(keys: &str, content: &str) -> String {
    format!("<graphml>{keys}<graph>\n{content}</graph></graphml>")
}

#[test]
fn graphml_defaults_hold_for_nodes_links_and_the_graph() {
    let keys = r#"<key id="i" for="node" attr.name="ingress"><default>0</default></key>
        <key id="e" attr.name="egress"><default>EGRESS</default></key>
        <key id="o" for="edge" attr.name="off"><default>true</default></key>
        <key id="n" for="graph" attr.name="name"><default>Ring</default></key>"#;
    let content = r#"<node id="a"><data key="i">7</data></node> <node id="b"/>
        <edge source="a" target="b"/> <edge source="a" target="c"><data key="o">false</data></edge>"#;
    let with_egress = |egress| read("", &graphml(&keys.replace("EGRESS", egress), content));
    let imported = with_egress("5");
    assert_eq!(hoses(&imported.endpoints), [(0, 7.0, 5.0), (1, 0.0, 5.0)]);
    assert_eq!((&*imported.title, links(&imported.network)), ("Ring", vec!["a|c|".to_owned()]));
    assert_eq!(hoses(&with_egress("0").endpoints), [(0, 7.0, 0.0)]);
    assert!(with_egress("").warnings[0].ends_with("1 node with only one: \"a\"."));
}

#[test]
fn a_link_is_off_however_its_writer_spells_true() {
    for (off, is_off) in
        [("1", true), ("\"True\"", true), ("\"true\"", true), ("0", false), ("\"False\"", false)]
    {
        let network =
            read("", &format!("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 off {off} ] ]"))
                .network;
        assert_eq!(network.switched_off().len(), usize::from(is_off), "{off}");
    }
}

#[test]
fn an_empty_end_is_named_with_its_line() {
    let text = graphml("", r#"<edge source="" target="b"/>"#);
    assert_says(read_network("", text.as_bytes()), "Line 2: This link's source is empty");
}

#[test]
fn xml_is_decoded_as_it_declares() {
    let file = |encoding: &str, name: &[u8]| {
        let start = format!("<?xml version='1.0' encoding='{encoding}'?>\n<graphml><graph><node id=\"");
        read_network("", &[start.as_bytes(), name, b"\"/></graph></graphml>"].concat())
    };
    for (encoding, bytes, name) in [
        ("ISO-8859-2", &b"Gy\xf5r"[..], "Győr"),
        ("iso-8859-1", b"Gy\xf5r", "Gyõr"),
        ("windows-1251", b"\xce\xec\xf1\xea", "Омск"),
        ("Shift_JIS", b"\x93\x8c\x8b\x9e", "東京"),
        ("ISO-8859-2", "Győr".as_bytes(), "Győr"),
    ] {
        let imported = file(encoding, bytes).unwrap();
        assert_eq!((labels(&imported), imported.warnings.len()), (vec![name], 0));
    }
    assert_says(file("Klingon", b"\xf5"), "Line 1: The file declares the encoding \"Klingon\"");
    assert_says(file("Shift_JIS", b"\x93\xff"), "does not fit its bytes");
}

#[test]
fn brite_may_have_the_nul_of_its_generator() {
    let with_nul = BRITE.replacen("\n\nNodes", "\0\n\nNodes", 1);
    assert_ne!(with_nul, BRITE);
    assert_eq!(read("", &with_nul).network, read("", BRITE).network);
}

#[test]
fn dot_node_defaults_hold_for_later_nodes_of_their_subgraph() {
    let text = "graph { a; node [ingress=1, egress=2]; a -- b; c [egress=3]; g [ingress=\"\", egress=\"\"]
        subgraph s { node [ingress=9] d } e; subgraph s { f } }";
    let expected = [(1, 1.0, 2.0), (2, 1.0, 3.0), (3, 9.0, 2.0), (4, 1.0, 2.0), (5, 9.0, 2.0)];
    assert_eq!(hoses(&read("", text).endpoints), expected);
    assert_eq!(hoses(&read("", "graph { a, b [ingress=1, egress=2] }").endpoints).len(), 2);
}

#[test]
fn dot_gives_the_links_that_graphviz_draws() {
    for (text, expected) in [
        ("strict graph { a -- b [weight=1]; b -- a [weight=9] }", &["a|b|9"][..]),
        ("strict graph { a -- b [weight=9]; edge [weight=1]; a -- b -- c }", &["a|b|9", "b|c|1"]),
        ("strict digraph { a -> b [weight=1]; b -> a [weight=9] }", &["a|b|1"]),
        ("graph { a -- b [weight=1]; a -- b [weight=9] }", &["a|b|1"]),
        ("graph { subgraph s { x } a -- subgraph s { y } }", &["a|x|", "a|y|"]),
        ("graph { subgraph s { { x } } subgraph t { y } subgraph s {} -- a }", &["a|x|"]),
        ("graph { subgraph s { edge [weight=4] } a -- b; subgraph s { c -- d } }", &["a|b|", "c|d|4"]),
    ] {
        assert_eq!(links(&read("", text).network), expected, "{text}");
    }
    let strict = read("", "strict graph { a -- b [capacity=10, weight=2]; a -- b [capacity=40] }").network;
    assert_eq!(
        (links(&strict), strict.link(0).attributes.get(Attribute::Capacity)),
        (vec!["a|b|2".into()], Some(40.0))
    );
    assert!(read("", "graph { a -- b [style=invis] }").warnings[0].contains("1 invisible link"));
}

#[test]
fn dot_labels_are_the_text_that_is_seen() {
    let text = r#"graph { node [label="Site \N"]; a
        b [label=<<table><tr><td><b>Up</b>per</td><td>Ashby<br/>&amp;&nbsp;Quill</td></tr></table>>]
        c [label="Tarn\lC:\\net &amp; more\l"] }"#;
    assert_eq!(labels(&read("", text)), ["Site a", "Upper Ashby & Quill", "Tarn C:\\net & more"]);
}

#[test]
fn weights_may_have_units_or_be_labels() {
    for (first, second, expected) in [
        ("delay=\"4 ms\"", "delay=\"250 µs\"", ["a|b|4", "b|c|0.25"]),
        ("length=\"2 km\"", "length=\"500 m\"", ["a|b|2", "b|c|0.5"]),
        ("label=5", "label=\"7.5\"", ["a|b|5", "b|c|7.5"]),
        ("label=5", "label=uplink", ["a|b|", "b|c|"]),
        ("label=5, weight=1", "label=7, weight=2", ["a|b|1", "b|c|2"]),
    ] {
        let text = format!("graph {{ a -- b [{first}]; b -- c [{second}] }}");
        assert_eq!(links(&read("", &text).network), expected, "{text}");
    }
    let link = *read("", "graph { a -- b [label=\"10 Gbps\"] }").network.link(0);
    assert_eq!((link.price(), link.attributes.get(Attribute::Capacity)), (None, Some(10_000.0)));
}

#[test]
fn longitudes_and_latitudes_may_be_a_plane() {
    let taken = |second: &str, link: &str| {
        let text = format!(
            "graph [ node [ id 0 lon 10 lat 20 ] node [ id 1 {second} ] edge [ source 0 target 1 {link} ] ]"
        );
        let imported = read("", &text);
        assert!(imported.network.node(1).position.is_some());
        (imported.network.coordinates(), imported.warnings.concat())
    };
    assert_eq!(taken("lon 13 lat 24", "dist 540"), (Coordinates::Globe, String::new()));
    assert_eq!(taken("lon 13 lat 24", "weight 1 dist 5"), (Coordinates::Plane, String::new()));
    assert_eq!(taken("lon 310 lat 420", "dist 500"), (Coordinates::Plane, String::new()));
    let (coordinates, warning) = taken("lon 45.5 lat -122.5", "");
    assert!(coordinates == Coordinates::Plane && warning.ends_with("may be swapped."), "{warning}");
}

#[test]
fn json_has_its_ids_and_fields_where_its_writer_puts_them() {
    for text in [
        r#"{"nodes": [{"key": "1", "attributes": {"label": "A"}}, {"key": "2"}],
            "edges": [{"source": "1", "target": "2", "attributes": {"weight": 5}}]}"#,
        r#"{"nodes": [{"group": 1, "node_id": 1, "name": "A"}, {"group": 1, "node_id": 2}], "links": [{"src": 1, "dst": 2, "cost": 5}]}"#,
        r#"{"graph": {"nodes": {"1": {"label": "A"}, "2": {}}, "edges": [{"source": "1", "target": "2", "metadata": {"cost": 5}}]}}"#,
        r#"{"nodes": [{"id": 1, "name": "A"}, 2], "edges": [[1, 2, 5]]}"#,
    ] {
        let imported = read("", text);
        assert_eq!(
            (labels(&imported), links(&imported.network)),
            (vec!["A", "2"], vec!["1|2|5".to_owned()]),
            "{text}"
        );
        assert_eq!(imported.warnings, [""; 0]);
    }
    let nameless = br#"{"nodes": [{"colour": "red"}], "links": [{"source": "a", "target": "b"}]}"#;
    assert_says(read_network("", nameless), "This node has no \"id\"");
}
