use super::*;

/// Each endpoint as `id ingress egress`, and the warnings.
fn hoses(network: &str, text: &str) -> Result<(Vec<String>, Vec<String>)> {
    let network = read("", network).network;
    let (endpoints, warnings) = read_endpoints("", text.as_bytes(), &network)?;
    let describe =
        |e: &Endpoint| format!("{} {} {}", network.node(e.node).id, e.ingress.mbps(), e.egress.mbps());
    Ok((endpoints.iter().map(describe).collect(), warnings))
}

#[test]
fn every_way_of_typing_the_table_gives_the_same_endpoints() {
    for text in [
        "node,ingress,egress\n\"64500:Port Selwyn\",1500,2.5\n\"64500:Ashby, OR\",3,0\n",
        "node,ingress,egress\nPORT  SELWYN,1.5 Gbps,2500kbit/s\nashby,or,3,0\n",
        "Our sites\n\nOut;Site;In\n2,5;Port Selwyn;1.500\n;;\n0;Ashby, OR;3\n",
        "node\tIngress (Gbps)\tegress_kbps\nPort Selwyn\t1.5\t2500\nAshby, OR\t0.003\t0\n",
        "Node In (Mbps) Out (Mbps)\nPort Selwyn 1.5 Gbps 2.5\nAshby, OR 3 0\n",
        ",node,ingress,egress,note\n0,Port Selwyn,\"1,500\",2.5,new\n1,\"Ashby, OR\",3,0\n",
        "node,ingress,egress\n-,Gbps,[kbit/s]\nPort Selwyn,1.5,2500\n\"Ashby, OR\",0.003,0\n",
        "# node,egress,ingress\nPort Selwyn,2.5,1500\n\"Ashby, OR\",0,3\n",
    ] {
        let expected = vec!["64500:Port Selwyn 1500 2.5".into(), "64500:Ashby, OR 3 0".into()];
        assert_eq!(hoses(POP, text), Ok((expected, vec![])), "{text}");
        assert!(holds_endpoints(text.as_bytes()), "{text}");
    }
    assert!(NETWORKS.iter().all(|text| !holds_endpoints(text.as_bytes())));
}

#[test]
fn two_units_for_one_column_are_refused() {
    let error = hoses(CCH, "node,in (Mbps),out\n,Gbps,Gbps\n0,1,2\n").unwrap_err().to_string();
    assert!(error.contains("The row under \"in (Mbps)\" gives it another unit"), "{error}");
}

#[test]
fn guesses_are_voiced() {
    for (text, words) in [
        ("0,1,2\n7,3,4\n", "no header"),
        ("node,in,out\n0,1.0004,2\n", "Rounded 1 bandwidth to whole kbit/s: \"1.0004\" on line 2"),
        ("node,in,out\n\"#7\",1,2\n#2,1,2\n", "Line 3 was left out as a comment"),
    ] {
        assert!(hoses(CCH, text).unwrap().1.concat().contains(words), "{text}");
    }
}

#[test]
fn a_bad_row_is_an_error_with_its_line() {
    for (row, words) in [
        (
            "\"Port Selwin, OR #1\",1,1",
            "The network has no node \"Port Selwin, OR #1\". Did you mean \"Port Selwyn, OR #1\"?",
        ),
        ("\"Port Selwyn, OR\",1,1", "\"Port Selwyn, OR\" is ambiguous: it fits \"0\" and \"1\""),
        ("\"port selwyn, or #0\",1,1", "\"Port Selwyn, OR #0\" is an endpoint twice: it is on line 2"),
        ("5,1,1", "No path joins"),
        ("1,-1,1", "The bandwidth -1 is negative"),
        ("1,1", "The row \"1\" has no egress"),
        ("1,1,5,2", "This row has 4 cells"),
        ("1,many,1", "\"many\" is not a number"),
    ] {
        assert_says(hoses(CCH, &format!("node,ingress,egress\n0,1,1\n{row}\n")), &format!("Line 3: {words}"));
    }
}

#[test]
fn a_file_that_lists_no_endpoints_is_told_why() {
    for text in NETWORKS {
        assert_says(hoses(text, text), "seems to be a network");
    }
    assert_says(hoses("1 2 5\n2 3 5\n", "1 2 5\n2 3 5\n"), "seems to be a network");
    assert_says(hoses(CCH, "node,ingress,egress\n"), "no endpoints");
    assert_says(hoses(CCH, "node,ingress,egres\n0,1,1\n"), "Line 1: The header has no column egress");
    assert_says(hoses(CCH, "node,in (MB/s),out\n0,1,1\n"), "Line 1: \"MB/s\" may count bytes");
    assert_says(hoses(CCH, "ingress,egress\n1,1\n"), "Line 1: The header has no column node");
    assert_says(hoses(CCH, "Knoten,Ein,Aus\n0,1,1\n"), "nor a known header");
    assert_says(hoses(CCH, "0,1,1\nnode,in,out\n1,1,1\n"), "Line 1: This endpoint stands above the header");
}
