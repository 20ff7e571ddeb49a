use super::*;
use crate::model::WeightKind;

fn labels(imported: &Imported) -> Vec<&str> {
    imported.network.nodes().map(|node| &*node.label).collect()
}

#[test]
fn a_pop_map_has_places_for_labels_and_no_placeholder_for_a_weight() {
    let map = read("edges.lat", POP);
    assert_eq!((map.format, &*map.title), ("rocketfuel-pop", "AS64500"));
    assert_eq!(labels(&map), ["Ashby, OR", "Münsing, Freedonia", "Port Selwyn", "St. Clair-Vale, NM"]);
    let weights: Vec<_> = map.network.links().map(|link| link.price().map(|w| w.value())).collect();
    assert_eq!(weights, [Some(1.5), Some(2.25), None, Some(0.0)]);
    assert!(map.warnings[0].contains("Münsing, Freedonia – Port Selwyn"));
}

#[test]
fn the_name_says_what_the_number_means() {
    let meaning = |name: &str, number: &str| {
        let network = read(name, &format!("7018:A -> 7018:B {number}")).network;
        network.link(0).price().map(|_| network.weight_kind())
    };
    for name in ["edges", "lat/edges", "edges (1).txt"] {
        assert_eq!(meaning(name, "7"), None, "{name}");
    }
    for name in ["edges.lat", "C:\\maps\\EDGES (2).LAT.txt"] {
        assert_eq!(meaning(name, "7"), Some(WeightKind::Latency), "{name}");
    }
    for (name, number) in [("edges.wt", "7"), ("", "7"), ("atlanta", "7"), ("edges", "7.5")] {
        assert_eq!(meaning(name, number), Some(WeightKind::Cost), "{name}");
    }
}

#[test]
fn labels_carry_the_as_only_where_there_are_several() {
    let map = read("edges", "1239:Ashby -> 7018:Ashby 3\n");
    assert_eq!(labels(&map), ["Ashby (AS1239)", "Ashby (AS7018)"]);
    assert_eq!(map.title, "Sprint (AS1239) and AT&T (AS7018)");
}

#[test]
fn a_router_map_keeps_undefined_neighbours_and_leaves_out_external_ones() {
    let map = read("", CCH);
    assert_eq!((map.format, &*map.title), ("rocketfuel-cch", "AS64500"));
    assert_eq!(labels(&map), ["Port Selwyn, OR #0", "Port Selwyn, OR #1", "#2", "Ashby-East, OR #5", "#7"]);
    assert_eq!(links(&map.network), ["0|1|", "0|2|", "1|2|", "2|7|"]);
    assert!(map.warnings[0].contains("1 neighbour that the file never defines: #7"));
    assert!(["1 external router", "1 self loop"].iter().all(|said| map.notes.concat().contains(said)));
}

#[test]
fn a_backbone_map_takes_its_title_from_its_folder() {
    let map = read("1239/latencies.intra", INTRA);
    assert_eq!((map.format, &*map.title), ("rocketfuel-intra", "Sprint (AS1239)"));
    assert_eq!(labels(&map), ["Ashby, OR #13", "Port Selwyn, OR #11", "Port Selwyn, OR #12", "Quill #14"]);
    assert_eq!(links(&map.network)[0], "Ashby,+OR13|Port+Selwyn,+OR11|2.5");
    assert_eq!(map.network.weight_kind(), WeightKind::Latency);
    assert_eq!(read("", "r1 r2 5\nr2 r3 1\n").format, "edge-list");
}

#[test]
fn any_line_cut_in_half_is_an_error_with_its_number() {
    for text in [POP, CCH, INTRA] {
        for (at, line) in text.lines().enumerate().filter(|(_, line)| !line.starts_with('#')) {
            let half: String = line.chars().take(line.len() / 2).collect();
            let mut lines: Vec<_> = text.lines().collect();
            lines[at] = &half;
            assert_says(read_network("f", lines.join("\n").as_bytes()), &format!("f, line {}: ", at + 1));
        }
    }
}

#[test]
fn impossible_content_is_refused() {
    assert_says(
        read_network("edges.wt", b"1:A -> 1:B 2\n1:A -> 1:C -2\n"),
        "line 2: The price -2 is negative",
    );
    assert_says(read_network("", format!("{CCH}{CCH}").as_bytes()), "Line 8: Router 0 is defined on line 2");
    assert_says(read_network("", b"-1 =192.0.2.1 r1\n"), "no nodes");
}
