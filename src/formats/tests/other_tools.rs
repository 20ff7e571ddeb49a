//! The files of drawing programs, emulators, planning tools and benchmark collections.

use std::io::Write;

use base64::Engine;

use super::graphs::{hoses, labels};
use super::*;
use crate::model::{Attribute, Coordinates};

const CYTOSCAPE: &str = include_str!("../../../tests/fixtures/ring.cyjs");
const SIF: &str = include_str!("../../../tests/fixtures/ring.sif");
const CONTAINERLAB: &str = include_str!("../../../tests/fixtures/ring.clab.yml");
const DRAWIO: &str = include_str!("../../../tests/fixtures/ring.drawio");
const MERMAID: &str = include_str!("../../../tests/fixtures/ring.mmd");
const DIMACS: &str = include_str!("../../../tests/fixtures/ring.gr");
const METIS: &str = include_str!("../../../tests/fixtures/ring.metis");
const MATRIX_MARKET: &str = include_str!("../../../tests/fixtures/ring.mtx");
const CAIDA: &str = include_str!("../../../tests/fixtures/ring.as-rel.txt");
const NET2PLAN: &str = include_str!("../../../tests/fixtures/ring.n2p");
const PYNTM: &str = include_str!("../../../tests/fixtures/ring.pyntm.csv");
pub const RINGS: [&str; 11] =
    [CYTOSCAPE, SIF, CONTAINERLAB, DRAWIO, MERMAID, DIMACS, METIS, MATRIX_MARKET, CAIDA, NET2PLAN, PYNTM];

const PRICED: [&str; 4] = ["1|2|2", "1|3|3", "2|3|4", "3|4|1"];
const UNPRICED: [&str; 4] = ["1|2|", "1|3|", "2|3|", "3|4|"];

#[test]
fn each_is_known_by_its_content_and_gives_the_same_links() {
    for (text, format, expected) in [
        (CYTOSCAPE, "cytoscape-json", PRICED),
        (SIF, "sif", UNPRICED),
        (CONTAINERLAB, "containerlab", UNPRICED),
        (DRAWIO, "drawio", PRICED),
        (MERMAID, "mermaid", PRICED),
        (DIMACS, "dimacs", PRICED),
        (METIS, "metis", PRICED),
        (MATRIX_MARKET, "matrix-market", PRICED),
        (CAIDA, "caida", UNPRICED),
        (NET2PLAN, "net2plan", PRICED),
        (PYNTM, "pyntm", PRICED),
    ] {
        for text in [text.to_owned(), format!("```\n{text}```\n").replace('\n', "\r\n")] {
            let imported = read("wrong.csv", &text);
            assert_eq!((imported.format, imported.network.node_count()), (format, 4), "{text}");
            assert_eq!(links(&imported.network), expected, "{text}");
            assert_eq!(imported.warnings, [""; 0], "{text}");
        }
    }
}

#[test]
fn labels_positions_capacities_and_demands_come_along() {
    for text in [CYTOSCAPE, DRAWIO, MERMAID, NET2PLAN] {
        assert_eq!(labels(&read("", text)), ["Ashby", "Quill", "Tarn", "Wick"]);
    }
    for text in [CYTOSCAPE, DRAWIO] {
        assert_eq!(read("", text).network.node(0).position, Some([10.0, -80.0]));
    }
    for (text, coordinates) in [(NET2PLAN, Coordinates::Globe), (PYNTM, Coordinates::Drawing)] {
        let Imported { network, endpoints, .. } = read("", text);
        assert_eq!(hoses(&endpoints), [(0, 0.0, 50.0), (3, 50.0, 0.0)]);
        assert_eq!(network.link(0).attributes.get(Attribute::Capacity), Some(10_000.0));
        assert_eq!(network.coordinates(), coordinates);
    }
    assert_eq!(read("", NET2PLAN).network.link(0).attributes.get(Attribute::Latency), Some(0.01));
    assert_eq!(read("", DRAWIO).network.link(2).attributes.get(Attribute::Capacity), Some(622.0));
}

#[test]
fn their_other_spellings_give_their_links() {
    for (text, expected) in [
        (r#"[{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}]"#, &["a|b|"][..]),
        (r#"{"elements": [{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}]}"#, &["a|b|"]),
        ("New York\tleases\tOslo\nOslo\tleases\tRome\n", &["New York|Oslo|", "Oslo|Rome|"]),
        ("graph TD;a-->b;a & b-.-c-1", &["a|b|", "a|c-1|", "b|c-1|"]),
        ("Our lab:\n\n```mermaid\ngraph\n  a o--o b\n  b -. 5 .-> c\n```\nThat is all.", &["a|b|", "b|c|5"]),
        ("%%{init: {\n 'theme': 'base'\n}}%%\nflowchart TB\n a === b", &["a|b|"]),
        ("graph LR\n%% 19\" racks\nsubgraph s[\"x;\ny\"]\n a[\"two\nlines\"] --- b\nend", &["a|b|"]),
        (
            "topology:\n nodes:\n  a:\n   config: |\n    {{ .x }}\n  b:\n links:\n - endpoints: [a:1, b:1]",
            &["a|b|"],
        ),
        ("p graph 3 2\ne 1 2\ne 2 3\n", &["1|2|", "2|3|"]),
        ("p edge 3 2\ne 1 2\ne 2 3\n", &["1|2|", "2|3|"]),
        ("p tw 3 2\n1 2\n2 3\n", &["1|2|", "2|3|"]),
        ("p max 2 1\nn 1 s\nn 2 t\na 1 2 40\n", &["1|2|"]),
        ("p min 2 1\na 1 2 0 40 7\n", &["1|2|7"]),
        ("4 2\n2\n1 4\n\n2\n", &["1|2|", "2|4|"]),
        ("3 2 010 2\n7 7 2\n8 8 1 3\n9 9 2\n", &["1|2|", "2|3|"]),
        ("%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n3 2\n", &["1|2|", "2|3|"]),
        ("%%MatrixMarket matrix array real symmetric\n3 3\n0\n5\n0\n0\n6\n0\n", &["1|2|5", "2|3|6"]),
    ] {
        assert_eq!(links(&read("", text).network), expected, "{text}");
    }
}

#[test]
fn an_edge_list_that_looks_like_one_of_them_stays_an_edge_list() {
    for text in [
        "1 hub 2\n2 hub 3\n3 hub 1\n",
        "a hub 5\nb hub 3\n",
        "1|2|1\n2|3|2\n",
        "p q 1\nq r 2\n",
        "graph LR 5\nLR b 2\n",
    ] {
        assert_eq!(read("", text).format, "edge-list", "{text}");
    }
}

#[test]
fn a_spreadsheet_or_an_editor_changes_none_of_them() {
    for (text, changed) in [
        (CAIDA, CAIDA.replace('|', ";") + ";;;\n"),
        (CAIDA, CAIDA.replace('|', ".0|").replace('-', "\u{2212}")),
        (CAIDA, CAIDA.replace("|bgp", "").replace("|mlp", "").replace('|', "\t")),
        (PYNTM, format!("Our model\n{}", PYNTM.to_lowercase().replace('\t', ",").replace('\n', ",\n"))),
        (MERMAID, MERMAID.replace('\n', " \n")),
    ] {
        assert_eq!(read("", &changed).network, read("", text).network, "{changed}");
    }
}

#[test]
fn a_compressed_drawio_page_is_unpacked() {
    let model = &DRAWIO[DRAWIO.find("<mxGraphModel").unwrap()..DRAWIO.find("</diagram").unwrap()];
    let escaped: String = model.bytes().map(|byte| format!("%{byte:02X}")).collect();
    let mut deflater = flate2::write::DeflateEncoder::new(Vec::new(), flate2::Compression::fast());
    deflater.write_all(escaped.as_bytes()).unwrap();
    let packed = base64::engine::general_purpose::STANDARD.encode(deflater.finish().unwrap());
    assert_eq!(read("", &DRAWIO.replace(model, &packed)).network, read("", DRAWIO).network);
    assert_says(read_network("", DRAWIO.replace(model, &packed[4..]).as_bytes()), "damaged");
}

#[test]
fn what_is_left_out_of_a_drawing_gets_a_warning() {
    assert!(
        read("", &DRAWIO.replace(" target=\"4\"", "")).warnings[0].contains("1 connector with a loose end")
    );
    assert!(read("", &format!("{MERMAID} 4 --> west")).warnings[0].contains("1 subgraph"));
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (text, good, bad, words) in [
        (CONTAINERLAB, ", \"2:eth1\"", "", "line 15: A Containerlab link has two ends"),
        (
            CONTAINERLAB,
            "    4:\n",
            "{{ range $i := seq 4 }}\n",
            "line 13: This Containerlab file is a template",
        ),
        (MERMAID, "1 ~~~ 4", "1 -> 4", "line 10: Expected an arrow"),
        (MERMAID, "[The west]", "[\"The west]", "line 6: A quote on this line is never closed"),
        (PYNTM, "\tcost", "\tmetric", "line 2: The header of pyNTM's INTERFACES_TABLE has no column cost"),
        (MERMAID, "Ashby]", "Ashby", "line 7: Expected a closing ]"),
        (DIMACS, "a 3 4 1", "a 3 5 1", "line 7: There is no node 5"),
        (DIMACS, "a 3 4 1", "", "declares 4 links but lists 3"),
        (MATRIX_MARKET, "4 4 4", "4 5 4", "line 3: This Matrix Market file has 4 rows and 5 columns"),
        (MATRIX_MARKET, "4 3 1", "", "declares 4 values but lists 3"),
        (CAIDA, "3|4|-1", "3|four|-1", "line 5: \"3|four|-1|bgp\" should have the form"),
        (NET2PLAN, "\"4.0\"", "\"far\"", "line 11: \"far\" is not a number"),
        (PYNTM, "3-to-4\t1", "3-to-4\t", "line 7: This row of pyNTM's INTERFACES_TABLE has no cost"),
        (SIF, "3 pd 4", "3 pd", "line 3: \"3 pd\" should have the form node relation node"),
    ] {
        assert_says(read_network("ring.sif", text.replacen(good, bad, 1).as_bytes()), words);
    }
    let cut_short = "6 12\n2 3 4 5\n1 3 4 6\n1 2 5 6\n1 2 5 6\n1 3 4 6\n";
    assert_says(read_network("", cut_short.as_bytes()), "declares 12 links but lists 10");
}

#[test]
fn a_format_without_a_reader_is_named_with_a_way_to_convert_it() {
    for (text, name, way) in [
        ("*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", "Pajek", "write_graphml"),
        ("<gexf><graph/></gexf>", "GEXF", "write_graphml"),
        ("[{\"CXVersion\": \"2.0\"}]", "Cytoscape CX", "export the network"),
        ("sequenceDiagram\n a->>b: hello\n", "Mermaid", "graph LR"),
        ("links:\n- a b\n- b c\n", "YAML", "table"),
        ("- from: a\n  to: b\n", "YAML", "table"),
        ("nodes: [a, b]\nlinks: [a-b]\n", "YAML", "table"),
        ("topo.addLink(a, b)\ntopo.addLink(b, c)\n", "Mininet", "topo.links()"),
        ("p aux sp co 2\nv 1 5 5\nv 2 6 6\n", "DIMACS", "p sp"),
    ] {
        assert_says(read_network("", text.as_bytes()), name);
        assert_says(read_network("", text.as_bytes()), way);
    }
}
