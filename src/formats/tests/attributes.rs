//! Latency and capacity, from every format that has them.

use super::*;
use crate::model::{Attribute, Edit};

/// Each link as `price|latency|capacity`.
fn values(network: &Network) -> Vec<String> {
    let describe = |link: &crate::model::Link| {
        let text =
            |attribute| link.attributes.get(attribute).map(|value| value.to_string()).unwrap_or_default();
        [Attribute::Price, Attribute::Latency, Attribute::Capacity].map(text).join("|")
    };
    network.all_links().map(describe).collect()
}

#[test]
fn names_and_units_are_understood() {
    for text in [
        "source,target,price,latency,capacity\na,b,2,1.5,2500\n",
        "Bandwidth (Gbps);Delay [µs];From;To;Cost\n2,5;1500;a;b;2\n",
        "source\ttarget\tweight\tlatency_us\tcapacity_kbps\na\tb\t2\t1500\t2500000\n",
        "source,target,cost,delay (s),bw (kbps)\na,b,2,1.5 ms,2.5G\n",
        "source target weight latency capacity\na b 2 1.5 ms 2.5 Gbps\n",
        "a b {'weight': 2, 'capacity': '2.5 Gbps', 'delay': 1.5}\nb a {}\n",
        "graph { edge [capacity=\"2.5Gbps\"]; a -- b [cost=2, delay=\"1500us\"] }",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 2 Latency 1.5 LinkSpeed \"2.5\" LinkSpeedRaw 2.5e9 ] ]",
        r#"{"nodes": [1, 2], "links": [{"source": 1, "target": 2, "price": 2, "latency_ms": 1.5, "bw": 2500}]}"#,
        r#"<graphml><key id="c" for="edge" attr.name="capacity"><default>2500</default></key><graph><node id="a"/><node id="b"/>
           <edge source="a" target="b"><data key="weight">2</data><data key="delay">1.5</data></edge></graph></graphml>"#,
    ] {
        let imported = read("", text);
        assert_eq!(values(&imported.network), ["2|1.5|2500"], "{text}");
        assert_eq!(imported.warnings, [""; 0], "{text}");
    }
}

#[test]
fn a_third_column_with_any_name_of_the_capacity_is_no_price() {
    for name in Attribute::Capacity.description().aliases {
        let network = read("", &format!("source,target,{name}\na,b,5 Mbps\nb,c,2000000")).network;
        assert!(network.links().all(|link| link.price().is_none()), "{name}");
        assert_eq!(network.link(0).attributes.get(Attribute::Capacity), Some(5.0), "{name}");
    }
}

#[test]
fn formats_with_fixed_columns_give_theirs_in_their_own_units() {
    let first = |name: &str, text: &str| values(&read(name, text).network).remove(0);
    assert_eq!(first("", BRITE), "2.5|2.5|10");
    assert_eq!(first("", &BRITE.replace("2.5\t10.0", "2.5\t-1")), "2.5|2.5|");
    assert_eq!(first("", REPETITA), "2.5|0.012|40");
    let unplaced =
        "NODES 2\nlabel x y\na 0 0\nb 0 0\nEDGES 1\nlabel src dest weight bw delay\ne 0 1 5 2000 29\n";
    assert_eq!(first("", unplaced), "5|29|2");
    assert_eq!(first("", &unplaced.replace(" bw delay", "").replace(" 2000 29", "")), "5||");
    assert_eq!(first("latencies.intra", "a1 b2 7"), "7|7|");
    assert_eq!(first("weights.intra", "a1 b2 7"), "7||");

    assert_eq!(first("", SNDLIB), "2.5||");
    let installed = read("", &SNDLIB.replace("( 0 1 ) 0.00", "( 0 1 ) 2.5")).network;
    assert_eq!(values(&installed)[..2], ["2.5||2500", "3||0"]);
    let xml = "<network><networkStructure><nodes><node id='a'/><node id='b'/></nodes><links><link><source>a</source>\
        <target>b</target><preInstalledModule><capacity>40</capacity></preInstalledModule></link></links></networkStructure></network>";
    assert_eq!(first("", xml), "||40");
}

#[test]
fn parallel_links_add_their_capacities_and_the_two_directions_do_not() {
    for (rows, expected) in [
        ("a,b,3,1,10\na,b,2,4,40", "2|1|50"),
        ("a,b,1,1,10\nb,a,1,1,10", "1|1|10"),
        ("a,b,1,1,10\nb,a,1,1,4", "1|1|4"),
        ("a,b,1,1,10\nb,a,1,1,10\nb,a,1,1,40\na,b,1,1,40", "1|1|50"),
        ("b,a,1,1,10\nb,a,1,1,10\na,b,1,1,10", "1|1|20"),
        ("a,b,1,,10\nb,a,1,2,\na,b,1,,unlimited", "1|2|10"),
        ("a,b,1,1,1e9\na,b,1,1,1e9", "1|1|1000000000"),
    ] {
        let text = format!("source,target,price,latency,capacity\n{rows}");
        assert_eq!(values(&read("", &text).network), [expected], "{rows}");
    }
}

#[test]
fn a_bad_value_is_left_out_with_a_warning_that_names_its_place() {
    let table = |rows: &str| format!("source,target,price,latency,capacity\n{rows}");
    for (text, words) in [
        (
            table("a,b,1,2,fast\nb,c,1,2,slow"),
            "capacity of 2 links, first on line 2: \"fast\" is not a number",
        ),
        (table("a,b,1,-2,5"), "latency of 1 link, on line 2: The latency -2 is negative"),
        (table("a,b,1,2 km,5"), "\"km\" is not a unit of time"),
        (table("a,b,1,2,5 MB/s"), "may count bytes or bits"),
        (table("a,b,1,2,\"1,000\""), "\"1,000\" is ambiguous"),
        (table("a,b,1,2,1e10"), "too large"),
        ("source,target,cost,bw,bw\na,b,1,2,3".into(), "capacity of every link. Line 1: Two columns"),
        (GML.replace("weight 3", "weight 3 capacity \"high\""), "on line 11: \"high\""),
        (REPETITA.replace("10000 5", "10000 x"), "on the link \"2\" – \"3\": \"x\""),
        (SCENARIO.replace("\"weight\": 3", "\"weight\": 3, \"latency\": []"), "on line 16"),
        (SCENARIO.replace("\"weight\": 3", "\"weight\": 3, \"latency\": 1, \"latency\": 2"), "given twice"),
    ] {
        let imported = read("", &text);
        assert!(matches!(&imported.warnings[..], [only] if only.contains(words)), "{:?}", imported.warnings);
        assert!(imported.network.links().all(|link| link.price().is_some()), "{text}");
    }
}

#[test]
fn typed_values_take_the_units_of_their_attribute() {
    assert_eq!(parse_attribute(Attribute::Capacity, "10 Gbps"), Ok(Some(10_000.0)));
    assert_eq!(parse_attribute(Attribute::Capacity, "70 bps"), Ok(Some(0.001)));
    assert_eq!(parse_attribute(Attribute::Latency, "250 µs"), Ok(Some(0.25)));
    assert_eq!(parse_attribute(Attribute::Price, " 2,5 "), Ok(Some(2.5)));
    assert_eq!(parse_attribute(Attribute::Price, " "), Ok(None));
    assert_says(parse_attribute(Attribute::Price, "5 Gbps"), "\"5 Gbps\" is not a number");
    assert_says(parse_attribute(Attribute::Latency, "5 Gbps"), "not a unit of time");
    assert_says(parse_attribute(Attribute::Capacity, "-1"), "The capacity -1 is negative");
}

#[test]
fn a_link_without_a_latency_gets_an_estimate_from_its_length() {
    let latency = |text: &str| {
        let network = read("", text).network;
        network.latency(network.link(0)).map(|latency| (latency.ms, latency.is_estimate))
    };
    // The first link of both is 50 km long.
    assert_eq!(latency(BRITE), Some((2.5, false)));
    assert_eq!(latency(INET), Some((0.25, true)));
    assert_eq!(latency("a b 3"), None);
}

#[test]
fn an_edit_sets_one_attribute_unless_the_prices_are_the_latencies() {
    let edited = |text: &str, attribute, value| {
        values(
            &read("", text)
                .network
                .edited(&Edit::SetAttribute { link: 0, attribute, value })
                .unwrap()
                .network,
        )
    };
    assert_eq!(edited("a b\nb c", Attribute::Capacity, Some(5.0)), ["||5", "||"]);
    assert_eq!(edited("a b\nb c", Attribute::Price, Some(5.0)), ["5||", "1||"]);
    assert_eq!(edited("a b 2", Attribute::Latency, Some(5.0)), ["2|5|"]);
    assert_eq!(edited("a b 2 ms", Attribute::Latency, Some(5.0)), ["5|5|"]);
    assert_eq!(edited("a b 2 ms", Attribute::Price, Some(5.0)), ["5|5|"]);
    assert_eq!(edited("a b 2 ms", Attribute::Latency, None), ["||"]);
}

#[test]
fn weights_that_are_latencies_give_those_latencies() {
    let scenario = read("", &SCENARIO.replace("\"cost\"", "\"latency\"")).network;
    assert_eq!(values(&scenario), ["2.5|2.5|", "3|3|", "4|4|", "1|1|", "2|2|"]);
    let columns =
        r#"{"columns": {"ids": ["a", "b"], "links": [[1], []], "weights": [7], "weightKind": "latency"}}"#;
    let packed: link::Packed = serde_json::from_str(columns).unwrap();
    assert_eq!(values(&packed.unpack().unwrap().network), ["7|7|"]);
}
