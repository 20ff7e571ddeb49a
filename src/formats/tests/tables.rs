//! A small file for each kind of table that gives a network.

use super::*;
use crate::model::{Attribute, Coordinates, WeightKind};

fn open(text: &str, options: &TableOptions) -> Opened<Imported> {
    open_network("", text.as_bytes(), None, options)
}

/// Each of `texts` gives these links, without doubt.
#[track_caller]
fn assert_all_give(expected: &[&str], texts: &[&str]) {
    let wrong = texts.iter().filter_map(|text| {
        let Opened { reading, result } = open(text, &TableOptions::default());
        let found = result.map(|file| links(&file.network));
        let doubts = reading.map(|reading| reading.doubts);
        let is_right = found.as_ref().is_ok_and(|found| found == expected) && doubts == Some(vec![]);
        (!is_right).then(|| format!("{text:?} gave {found:?} {doubts:?}"))
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

const PRICED: &[&str] = &["a|b|2.5", "a|c|7", "b|c|4", "c|d|1"];
const UNPRICED: &[&str] = &["a|b|", "a|c|", "b|c|", "c|d|"];
const NUMBERED: &[&str] = &["1|2|5", "1|3|7", "2|3|6", "3|4|9"];

/// The links of [`PRICED`], each written by `pattern`, in which `A`, `B` and `W` stand for its parts.
fn rows(pattern: &str) -> String {
    let row = |link: &&str| {
        let parts: Vec<&str> = link.split('|').collect();
        let piece = |c: char| "ABW".find(c).map_or(c.to_string(), |at| parts[at].into());
        pattern.chars().map(piece).collect::<String>() + "\n"
    };
    PRICED.iter().map(row).collect()
}

#[track_caller]
fn assert_patterns_give(expected: &[&str], patterns: &[(&str, &str)]) {
    let texts: Vec<String> =
        patterns.iter().map(|(top, pattern)| format!("{top}{}", rows(pattern))).collect();
    assert_all_give(expected, &texts.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn what_python_writes_is_read_as_python_meant_it() {
    assert_patterns_give(
        PRICED,
        &[
            ("", "A B {'weight': W, 'capacity': 10}"),
            ("", "A,B,{'colour': 'red, or so', 'cost': W}"),
            ("", "A\tB\t{'pos': (1, 2), 'price': W}"),
            ("", "A;B;{\"weight\": W}"),
            ("", "A,B,\"{'weight': W, 'bw': 3}\""),
            ("", "A B {'weight': np.float64(W)}"),
            ("", "A|B|{'weight': W, 'bw': 3}"),
            ("", "A B np.float64(W)"),
            ("", "A B 0 {'weight': W}"),
            ("", "A B weight=W bw=10"),
            ("", "('A', 'B', W)"),
            ("", "('A', 'B', {'weight': np.float64(W), 'bw': 3}),"),
            ("edges = [\n", "    (\"A\", \"B\", W),"),
            ("", "('A', 'B'): W,"),
            ("0,1,2\n", "A,B,W"),
        ],
    );
    assert_all_give(
        NUMBERED,
        &[
            "source,target,weight\n1,2.0,5\n1,3.0,7\n2,3.0,6\n3,4.0,9\n",
            "1.000000e+00 2.000000e+00 5.0e+00\n1.000000e+00 3.000000e+00 7\n2.0 3.0 6\n3.0 4.0 9\n",
            "[(1, 2, 5), (1, 3, 7), (2, 3, 6), (3, 4, 9)]",
            "[[1, 2, 5],\n [1, 3, 7],\n [2, 3, 6],\n [3, 4, 9]]",
            ",0,1,2\n0,1,2,5\n1,1,3,7\n2,2,3,6\n3,3,4,9\n",
            ",source,target,weight,off\n0,1,2,5,False\n1,1,3,7,\n2,2,3,6,False\n3,3,4,9,False\n4,1,4,1,True\n",
        ],
    );
    assert_all_give(&["1.0|1.1|", "1.1|x|"], &["1.0 1.1\n1.1 x\n"]);
    assert_all_give(&["(0, 0)|(0, 1)|", "(0, 1)|(1, 1)|"], &["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n"]);
}

#[test]
fn a_link_may_be_spelled_in_many_ways() {
    let patterns = [
        "A-B W",
        "A-B,W",
        "A--B W",
        "A->B W",
        "A<->B: W",
        "A - B: W",
        "A-B=W",
        "A – B\tW",
        "(A, B) W",
        "(A,B,W)",
        "A,B W",
        "A B,W",
        "A B: W",
        "A,B;W",
        "A\tB W",
        "| A | B | W |",
        "link A B W",
        "A to B W",
        "A B $W",
        "A eth0 B eth1 W",
        "A:eth0 B:eth1 W",
    ];
    assert_patterns_give(PRICED, &patterns.map(|pattern| ("", pattern)));
    assert_patterns_give(
        UNPRICED,
        &["A-B", "A->B", "A:B", "(A, B)", "[A, B]", "A -> B", "A <-> B"].map(|pattern| ("", pattern)),
    );
    assert_patterns_give(
        PRICED,
        &[
            ("| From | To | Cost |\n|:--|---|--:|\n", "| A | B | W |"),
            ("Our links\n\n+---+---+---+\n| u | v | w |\n+---+---+---+\n", "| A | B | W |"),
            ("from  to  cost\n----  --  ----\n", "A B W"),
            ("link,cost\n", "A-B,W"),
        ],
    );
    assert_all_give(
        &["Boston|New York|5", "Boston|Salem|2"],
        &["New York,Boston 5\nBoston,Salem 2\n", "New York - Boston 5\nBoston - Salem 2\n"],
    );
    assert_all_give(&["sw-1|sw-2|", "sw-2|sw-3|"], &["sw-1 sw-2\nsw-2 sw-3\n"]);
    assert_all_give(&["1|A|", "1|B|", "2|A|", "2|B|", "3|A|"], &["1 A\n1 B\nA 2\nA 3\nB 2\n"]);
    assert_all_give(&["5|h-1|", "5|h-2|"], &["h-1 5\nh-2 5\n"]);
}

#[test]
fn what_stands_around_the_cells_is_left_out() {
    assert_patterns_give(
        PRICED,
        &[
            ("", "- A -- B: W"),
            ("", "1. A - B (W)"),
            ("", "A -> B [W]"),
            ("", "A B W;"),
            ("", "'A','B',W"),
            ("int links[][3] = {\n", "  {A, B, W},"),
            ("", "G.add_edge('A', 'B', weight=W)"),
            ("", "c(A,B) = W"),
            ("link,cost\n", "\"(A,B)\",W"),
            ("| **From** | **To** | **Cost** |\n", "| `A` | `B` | W |"),
            ("│ from │ to │ cost │\n├──────┼────┼──────┤\n", "│ A │ B │ W │"),
            ("Topology for Assignment 2\nDue: 12 March\n\n", "A B W"),
            ("node a\nnode b\nnode c\nnode d\n", "link A B W"),
            ("Circuit,A-Site,Z-Site,Rent ($)\n", "x,A,B,W"),
        ],
    );
    assert_all_give(
        NUMBERED,
        &[
            "  from to cost\n0 1 2 5\n1 1 3 7\n2 2 3 6\n3 3 4 9\n",
            "from,to,cost\n1,2,5\n1,3,7\n2,3,6\n3,4,9\nTotal,four links,27\n",
            "1 2 5\n1 3 7\n2 3 6\n3 4 9\n0 0 0\n",
            "N 1 0 0\nN 2 1 0\nN 3 1 1\nN 4 2 2\nL 1 2 5\nL 1 3 7\nL 2 3 6\nL 3 4 9\n",
            "Router link costs\n1,2,5\n1,3,7\n2,3,6\n3,4,9\n",
            "1. 2. 5.\n1. 3. 7.\n2. 3. 6.\n3. 4. 9.\n",
        ],
    );
    assert_all_give(
        &["0|1|4", "0|2|9", "1|2|3", "2|3|7"],
        &[
            "A = [\n0 4 9 Inf;\n4 0 3 Inf;\n9 3 0 7;\nInf Inf 7 0];\n",
            "int g[4][4] = {{0, 4, 9, 0},\n{4, 0, 3, 0},\n{9, 3, 0, 7},\n{0, 0, 7, 0}};\n",
            "Matrix of the network\n0 4 9 0\n4 0 3 0\n9 3 0 7\n0 0 7 0\n",
            "Network with 4 nodes\n0 4 9 0\n4 0 3 0\n9 3 0 7\n0 0 7 0\n",
            "- 4 9 -\n- - 3 -\n- - - 7\n- - - -\n",
        ],
    );
    assert_all_give(
        &["Port 1|Port 2|5", "Port 2|Port 3|2"],
        &["Port 1  Port 2   5\nPort 2  Port 3   2\n", "Port 1 - Port 2: 5\nPort 2 - Port 3: 2\n"],
    );
}

#[test]
fn counts_are_checked_and_are_no_links() {
    let body = "1 2 5\n1 3 7\n2 3 6\n3 4 9\n";
    let tops = [
        "4 4\n",
        "4\n4\n",
        "4\n",
        "4 8\n",
        "Nodes: 4\nLinks: 4\n",
        "n=4 m=4\n",
        "4 nodes, 4 links\n",
        "4 4 # n, m\n",
        "4\n1\n2\n3\n4\n4\n",
    ];
    let texts = tops.map(|top| format!("{top}{body}"));
    assert_all_give(NUMBERED, &texts.each_ref().map(String::as_str));
    assert_all_give(NUMBERED, &[&format!("{body}-1 -1 -1\n"), &format!("4\n{body}END\n")]);
    assert_all_give(&["0|1|", "0|2|", "1|2|", "1|3|", "2|3|"], &["0 1\n0 2\n1 3\n2 3\n1 2\n"]);
    assert_all_give(&["0|1|", "1|2|"], &["3 2\n0 1\n1 2\n"]);
    assert_all_give(&["0|1|5", "0|2|7", "1|2|6"], &["3 3\n0 1 5\n1 2 6\n2 0 7\n"]);
    assert_all_give(&["0|2|1", "1|2|1"], &["3 1 2\n2\n0 2 1Gbps 1ms 0\n1 2 1Gbps 1ms 0\n"]);
    assert_eq!(read("", &format!("6 4\n{body}")).network.node_count(), 6);
}

#[test]
fn nodes_may_be_listed_before_the_links() {
    assert_patterns_give(
        PRICED,
        &[
            ("a\nb\nc\nd\n", "A B W"),
            ("4\na\nb\nc\nd\n4\n", "A B W"),
            ("a b c d\n", "A B W"),
            ("a 0 0\nb 1 5\nc 2 2\nd 7 1\n\n", "A B W"),
            ("id,x,y\na,0,0\nb,1,5\nc,2,2\nd,7,1\n\nsource,target,cost\n", "A,B,W"),
            ("[nodes]\na\nb\nc\nd\n[links]\n", "A B W"),
            ("NODES 4\na b c d\nEDGES 4\n", "A B W"),
            ("Routers:\na, b, c, d\nLinks:\n", "A, B, W"),
            (
                "router\na NA 1 1\nb NA 1 2\nc NA 2 1\nd NA 3 3\nlink\n# from to capacity metric delay queue\n# (a remark)\n",
                "A B 1Mbps W 5ms 20",
            ),
        ],
    );
    let trivial = read("", "1 Port Selwyn\n2 Quill\n3 Tarn\n4 Alone\n#\n1 2 old fibre\n2 3\n").network;
    assert_eq!(
        trivial.nodes().map(|node| &*node.label).collect::<Vec<_>>(),
        ["Port Selwyn", "Quill", "Tarn", "Alone"]
    );
    assert_eq!(links(&trivial), ["1|2|", "2|3|"]);
    let placed = read("", "router\n#name latitude longitude\na 60 10\nb 61 5\nlink\na b\n").network;
    assert_eq!((placed.coordinates(), placed.node(0).position), (Coordinates::Globe, Some([10.0, 60.0])));
    let with_demands = read("", "links\na b 1\nb c 1\ndemands\na c 50\n");
    assert_eq!(links(&with_demands.network), ["a|b|1", "b|c|1"]);
    assert!(with_demands.warnings[0].contains("traffic on line 5"));
}

#[test]
fn an_adjacency_matrix_is_a_network() {
    let named = ",a,b,c,d\na,0,2.5,7,N\nb,2.5,0,4,N\nc,7,4,0,1\nd,N,N,1,0\n";
    let texts = ["0", "", "-", "inf", "∞", "9999", "1e9", "-1", "x", "NaN", "0.0"]
        .map(|none| named.replace('N', none));
    assert_all_give(PRICED, &texts.each_ref().map(String::as_str));
    assert_all_give(
        PRICED,
        &[
            "  a b c d\na 0 2.5 7 0\nb 2.5 0 4 0\nc 7 4 0 1\nd 0 0 1 0\n",
            "Link costs\n\nfrom/to;d;c;b;a\na;;7;2,5\nb;;4;;2,5\nc;1;;4;7\nd;;1\n",
            "\ta\tb\tc\td\na\t\t2.5\t7\nb\t\t\t4\nc\t\t\t\t1\nd\n",
            "Distances in km\n,a,b,c,d\na,0,2.5,7\nb,2.5,0,4\nc,7,4,0,1\nd,,,1,0\n",
            "a,b,c,d\n0,2.5,7,0\n2.5,0,4,0\n7,4,0,1\n0,0,1,0\n",
            "4\na 0 2.5 7 0\nb 2.5 0 4 0\nc 7 4 0 1\nd 0 0 1 0\n",
            "| | a | b | c | d |\n|-|-|-|-|-|\n| a | - | 2.5 | 7 | - |\n| b | 2.5 | - | 4 | - |\n| c | 7 | 4 | - | 1 |\n| d | - | - | 1 | - |\n",
            "a 0\nb 2.5 0\nc 7 4 0\nd 0 0 1 0\n",
        ],
    );
    assert_all_give(
        &["0|1|", "0|2|", "1|2|", "2|3|"],
        &[
            "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
            "0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n",
            "1 1 1 0\n1 1 1 0\n1 1 1 1\n0 0 1 1\n",
            "[[0. 1. 1. 0.]\n [1. 0. 1. 0.]\n [1. 1. 0. 1.]\n [0. 0. 1. 0.]]",
            "0,1,2,3\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
            ",0,1,2,3\n0,False,True,True,False\n1,True,False,True,False\n2,True,True,False,True\n3,False,False,True,False\n",
            "4\n0\n1 0\n1 1 0\n0 0 1 0\n",
        ],
    );
    let capacities = read("", "Capacity (Gbps)\n,a,b\na,0,2\nb,2,0\n").network;
    assert_eq!(
        (capacities.link(0).price(), capacities.link(0).attributes.get(Attribute::Capacity)),
        (None, Some(2000.0))
    );
}

#[test]
fn adjacency_lists_give_a_link_to_each_neighbour() {
    assert_all_give(
        UNPRICED,
        &[
            "a: b c\nb: a c\nc: a b d\nd: c\n",
            "a: b, c\nb: c\nc: d\nd:\n",
            "a:b,c\nb:c\nc:d\n",
            "Node a: b, c\nNode b: c\nNode c: d\n",
            "a -> b, c\nb -> c\nc -> d\n",
            "#networkx\na b c\nb c\nc d\nd\n",
            "a,b,c\nb,a,c\nc,a,b,d\nd,c\n",
            "graph = {\n  'a': ['b', 'c'],\n  'b': ['c'],\n  'c': ['d'],\n  'd': []\n}\n",
            "Router,Neighbour 1,Neighbour 2\na,b,c\nb,c\nc,d\nd\n",
            "node,neighbours\na,\"b, c\"\nb,c\nc,d\n",
            "4\na: b c\nb: c\nc: d\nd:\n",
        ],
    );
    assert_all_give(
        PRICED,
        &[
            "a: b(2.5), c(7)\nb: c(4)\nc: d(1)\n",
            "a: b 2.5, c 7\nb: c 4\nc: d 1\n",
            "a: b:2.5 c:7\nb: c:4\nc: d:1\n",
            "a: (b, 2.5) (c, 7)\nb: (c, 4)\nc: (d, 1)\n",
            "a b 2.5 c 7\nb c 4\nc d 1\n",
            "'a': {'b': 2.5, 'c': 7},\n'b': {'c': 4},\n'c': {'d': 1},\n",
        ],
    );
    assert_all_give(
        &["0|1|", "0|2|", "1|2|", "2|3|"],
        &[
            "0 2 1 2\n1 2 0 2\n2 3 0 1 3\n3 1 2\n",
            "0 1 2\n1 2\n2 3\n3\n",
            "0: 1 2\n1: 2\n2: 3\n",
            "0 1 2\n1 0 2\n2 0 1 3\n3 2\n",
        ],
    );
    assert_all_give(&["Boston|New York|", "Boston|Salem|"], &["New York: Boston\nBoston: New York, Salem\n"]);
}

#[test]
fn headers_are_read_by_their_meaning() {
    let headers = [
        "node1,node2,cost",
        "Site A,Site B,Weights",
        "A End,Z End,km",
        "u,v,w",
        "Router_1,Router_2,OSPF cost",
        "local_device,remote_device,LinkCost",
        "src_node,dst_node,Distance (km)",
        "Von,Nach,Preis",
        "device,neighbor,metric",
        "Origen,Destino,Coste",
        "City,City,Miles",
    ];
    let headers = headers.map(|header| format!("{header}\n"));
    assert_patterns_give(PRICED, &headers.each_ref().map(|header| (&**header, "A,B,W")));
    assert_patterns_give(
        PRICED,
        &[
            ("From Node To Node Link Cost\n", "A B W"),
            ("Node 1 Node 2 Cost\n", "A B W"),
            ("Network topology of the course\n", "A B W"),
            (
                "side_a_device,side_a_name,side_b_device,side_b_name,length,length_unit\n",
                "A,eth0,B,eth1,W,km",
            ),
            ("Node_num: 4\tEdge_num: 4\nLink\tSource\tDestination\tWeights\tBandwidth\n", "7\tA\tB\tW\t100"),
        ],
    );
    assert_patterns_give(
        UNPRICED,
        &[("node1,node2\n", "A,B"), ("Site A\tSite B\n", "A\tB"), ("u v\n", "A B")],
    );
    assert_all_give(&["node1|node2|", "node2|node3|"], &["node1 node2\nnode2 node3\n"]);
}

#[test]
fn a_spreadsheet_s_extras_change_nothing() {
    assert_patterns_give(
        PRICED,
        &[
            ("Price,Site B,Site A\n", "W,B,A"),
            ("source,target,price\n,,-\n", "A,B,W"),
            ("source,target,price,latency\n,,$,ms\n", "A,B,W,1"),
        ],
    );
    let matrix = ",a,b,c,d\na,0,2.5,7,0\nb,2.5,0,4,0\nc,7,4,0,1\nd,0,0,1,0\n";
    let in_capitals = matrix.replace(",a,b,c,d", ",A,B,C,D");
    let remarked = matrix.replace(",d\n", ",d,Remarks\n").replace(",0\n", ",0,checked\n");
    assert_all_give(PRICED, &[&in_capitals, &remarked]);
    let one_end = read("", "Site A,Price,Latency\na,5,1\nb,6,2\na,6,3\n");
    assert!(one_end.warnings[0].contains("\"Price\" was read as an end"), "{:?}", one_end.warnings);
}

#[test]
fn a_simulator_s_own_marks_are_no_links() {
    for text in [
        "switches 3\nhosts 5\na b\nb c\n",
        "a b\nb c\n-1\nc a\n-1\n",
        "SW,a,8\nSW,b,8\nES,c,1\nLINK,e1,a,0,b,0\nLINK,e2,b,0,c,0\n",
    ] {
        assert_eq!(links(&read("", text).network), ["a|b|", "b|c|"], "{text}");
    }
    assert_eq!(read("", "x a 1\ny b 1\nedge a 2\n").network.node_count(), 5);
}

#[test]
fn units_are_converted() {
    for text in [
        "from,to,Latency (µs)\na,b,2500\nb,c,4000\n",
        "from,to,delay_us\na,b,2500\nb,c,4 ms\n",
        "from,to,delay\n,,s\na,b,0.0025\nb,c,0.004\n".replace(",,s", ",,[s]").as_str(),
        "a b 2500 us\nb c 4ms\n",
        "a b 25Gbps 0.0025s 0\nb c 25Gbps 4ms 0\n",
    ] {
        assert_all_give(&["a|b|2.5", "b|c|4"], &[text]);
        assert_eq!(read("", text).network.weight_kind(), WeightKind::Latency, "{text}");
    }
    assert_all_give(
        &["a|b|0.3", "b|c|4"],
        &["a b 300m\nb c 4 km\n", "from,to,length,unit\na,b,300,m\nb,c,4,km\n"],
    );
    let link = |text| *read("", text).network.link(0);
    assert_eq!(link("a b 25Gbps\nb c 1Gbps\n").attributes.get(Attribute::Capacity), Some(25_000.0));
}

#[test]
fn further_columns_without_a_header_are_named_in_a_warning() {
    let file = read("", &rows("A B W 20"));
    assert_eq!(links(&file.network), PRICED);
    assert_eq!(
        file.warnings,
        ["The table has no header, so its columns were taken as source, target, price, ignore."]
    );
}

#[test]
fn a_reading_in_doubt_names_the_other() {
    for (text, words) in [
        ("Id,Label\n1,Ash\n2,Birch\n3,Cedar\n", "No two links share a node"),
        ("57.5 47.6\n57.5 38.5\n61.25 34.1\n", "may be coordinates"),
        ("r1:1 r2:1\nr2:2 r3:1\n", "\"r1:1\" was read as a node and its port"),
        ("0,2,5\n2,0,4\n5,4,0\n", "each row may be a link"),
        (",a,b,c\na,0,1,2\nb,5,0,0\nc,2,0,0\n", "may be a traffic matrix"),
        (",a,b,c\na,0,1,100\nb,1,0,2\nc,100,2,0\n", "100 was read as no link"),
        (",a,b,cc\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "The column \"cc\" has no row"),
        ("4 5\n1 2 5\n2 3 5\n3 4 5\n", "declares 4 and 5 on line 1, but it has 4 nodes and 3 links"),
        ("4 3\n1 2\n2 3\n2 4\n", "counts of nodes and links, but it may be a link"),
        ("0,1,2\n1,2,7\n2,3,4\n3,0,1\n", "but it may be a header"),
        ("Foo;Bar\na;b\nb;c\n", "Line 1 was read as a link"),
        ("hub,a 5\nhub,b 3\n", "the separator is mixed"),
        ("0 1 2 7\n1 2 3 7\n2 3 1 7\n3 1 4 7\n4 2 4 7\n5 3 4 7\n", "the first may number the rows"),
        ("1 -(4)-> 2\n2 -(3)-> 3\n2 -(4)-> 4\n", "\"-(4)->\" on line 1 was read as a node"),
        ("a b 1\nb c 1\na 10 20\nc 5 5\n", "From line 3 on"),
        ("Add Link A B 1\nAdd Link B C 2\n", "many links then come again"),
        ("0 0 0\n1 2 0\n2 1 3\n3 4 1\n4 2 2\n", "from a node to itself"),
        ("3 3 2\n1 2 4\n2 3 9\n1 3 1\n1 3 10\n3 1 20\n", "may be counts"),
        ("from,to,status\na,b,up\nb,c,down\n", "line 3 is used, though its \"status\" is \"down\""),
        ("from,to,cost\na,b,1\n\nfrom,to,demand\na,b,5\n", "Left out lines 4 to 5, below the table"),
        ("0,1,2,3\n1,0,5,0\n2,5,0,1\n3,0,1,0\n", "they may be names"),
        ("a b red\nb c blue\n", "third column has no numbers"),
        ("3 2\n1 2 5\n2 3 6\n1 3\n", "Left out line 4"),
    ] {
        let Opened { reading, result } = open(text, &TableOptions::default());
        let doubts = reading.map(|reading| reading.doubts).unwrap_or_default();
        let warnings = result.unwrap_or_else(|error| panic!("{text}{error}")).warnings;
        assert!(doubts.concat().contains(words), "{text}{doubts:?}");
        assert!(doubts.iter().all(|doubt| warnings.contains(doubt)), "{text}");
    }
}

#[test]
fn a_table_that_fails_still_has_its_reading() {
    for (text, words) in [
        ("name,lat,lon\na,60,10\nb,61,5\n", "list of nodes with their coordinates"),
        ("ingress,egress,traffic\na,b,5\n", "seems to be a demand list"),
        ("src,dst,demand\na,b,5\n", "seems to be a demand list"),
        ("Traffic (Mbps),a,b\na,0,5\nb,5,0\n", "seems to be a traffic matrix"),
        (",a,b,c\na,0,1,1\nb,1,0,one\nc,1,1,0\n", "Line 3: \"one\" is not a number"),
        ("a b c\na 0 1 1\nb 1 0\nc 1 1 0\n", "Line 3: This row of the matrix has 2 numbers where 3"),
        ("0 1 0 0 0 1\n1 0 1 0 0 0\n0 1 0 1 0 0\n0 0 1 0 1 0\n0 0 0 1 0 1\n", "5 rows and 6 columns"),
        ("a-b 5\nb-c 2\nc-d-e 1\n", "Line 3"),
    ] {
        let opened = open(text, &TableOptions::default());
        assert!(opened.reading.is_some(), "{text}");
        assert_says(opened.result, words);
    }
    assert!(
        open(
            "Dear all, here is the map that you asked for.\nIt has four towns in it.\n",
            &TableOptions::default()
        )
        .reading
        .is_none()
    );
}

#[test]
fn options_overrule_the_evidence() {
    use ColumnRole::{Capacity, Ignore, Latency, Node, Off, Price, Source, Target};
    let options = TableOptions::default;
    for (text, options, expected) in [
        ("0,2,5\n2,0,4\n5,4,0\n", options().shape(TableShape::Links), &["0|2|4", "4|5|0"][..]),
        ("1 2 3\n2 3 1\n", options().shape(TableShape::Adjacency), &["1|2|", "1|3|", "2|3|"]),
        ("7 5\n5 7\n", options().shape(TableShape::Matrix), &["0|1|5"]),
        ("9 0 5\n8 5 0\n", options().shape(TableShape::Matrix).columns([Node, Price]), &["8|9|5"]),
        ("src,dst,demand\na,b,5\n", options().shape(TableShape::Links), &["a|b|5"]),
        ("Foo;Bar\na;b\n", options().header(1), &["a|b|"]),
        ("from,to\nx,y\n", options().header(0), &["from|to|", "x|y|"]),
        ("3 2\n0 1\n1 2\n", options().start(1), &["0|1|", "1|2|", "2|3|"]),
        ("\"odd\nq r\na b\n", options().start(3), &["a|b|"]),
        ("1 a b 3 4\n", options().columns([Ignore, Target, Source, Capacity, Price]), &["a|b|4"]),
        ("a b 3 4\n", options().columns([Source, Target, Latency]), &["a|b|3"]),
        ("from,to,enabled\na,b,yes\nb,c,no\n", options().columns([Source, Target, Off]), &["a|b|"]),
        ("hub,a 5\n", options().separator(Separator::Mixed), &["a|hub|5"]),
    ] {
        assert_eq!(open(text, &options).result.map(|file| links(&file.network)).unwrap(), expected, "{text}");
    }
    for (options, words) in [
        (options().columns([Source, Source]), "Two columns have the role source"),
        (options().columns([Source, Ignore]), "No column has the role target"),
        (options().columns([Source, Target, Price, Latency]), "3 columns, but 4 roles"),
        (options().columns([Source, Target, Node]), "has no column for node"),
        (options().header(9), "Line 9: This line is blank or beyond the end"),
        (options().sheet("Links"), "no workbook"),
    ] {
        assert_says(open("a b 1\nb c 2\n", &options).result, words);
    }
}

#[test]
fn the_reading_shows_each_row_for_what_it_is() {
    let reading =
        open("Our network\n3 2\nfrom to km\na b 1\nb c 2\n", &TableOptions::default()).reading.unwrap();
    let kinds: Vec<_> = reading.sample.iter().map(|row| row.kind).collect();
    assert_eq!(kinds, [RowKind::Skipped, RowKind::Counts, RowKind::Header, RowKind::Data, RowKind::Data]);
    let roles: Vec<_> = reading.columns.iter().map(|column| column.role).collect();
    assert_eq!(roles, [ColumnRole::Source, ColumnRole::Target, ColumnRole::Price]);
    assert_eq!((reading.header, reading.start, reading.rows), (Some(3), Some(4), 2));
}
