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

const LINE: &str = "Ash Birch\nBirch Cedar\nCedar Dale\n";

#[test]
fn demands_add_up_to_hoses() {
    let sndlib = "<network xmlns='http://sndlib.zib.de/network'><networkStructure><nodes><node id='Ash'/><node id='Birch'/>\
        <node id='Dale'/></nodes><links/></networkStructure><demands>\
        <demand><source>Ash</source><target>Dale</target><demandValue>20</demandValue></demand>\
        <demand><source>Dale</source><target>Ash</target><demandValue>5</demandValue></demand>\
        <demand><source>Ash</source><target>Birch</target><demandValue>10</demandValue></demand></demands></network>";
    let telling = [
        "src,dst,demand\nAsh,Dale,20\nDale,Ash,5\nAsh,Birch,10\n",
        "id;To;From;Traffic (Gbps)\n1;dale;ash;0,02\n2;Ash;Dale;5 Mbps\n3;Birch;Ash;0,01\n",
        "Traffic matrix in kbit/s\n,Ash,Birch,Dale\nAsh,0,10000,20000\nBirch,0,0,0\nDale,5000,0,0\n",
        sndlib,
    ];
    assert!(telling.iter().all(|text| holds_endpoints(text.as_bytes())));
    for text in telling.into_iter().chain([
        "Ash Dale 20\nDale Ash 5\nAsh Birch 10\nAsh Ash 99\n",
        "Ash->Dale 20\nDale->Ash 5\nAsh->Birch 10\n",
        "from,to,Mbps\nAsh,Dale,15\nDale,Ash,5\nAsh,Birch,10\nAsh,Dale,5\n",
        ",Ash,Birch,Dale\nAsh,-,10,20\nBirch,,-,\nDale,5,,-\n",
        "from/to,Dale,Birch,Ash,Total\nAsh,20,10,0,30\nDale,0,0,5,5\nTotal,20,10,5,35\n",
        "0 10 0 20\n0 0 0 0\n0 0 0 0\n5 0 0 0\n",
        "links\nAsh Birch\ndemands\nAsh Dale 20\nDale Ash 5\nAsh Birch 10\n",
    ]) {
        assert_eq!(
            hoses(LINE, text).map(|read| read.0),
            Ok(["Ash 5 30", "Birch 10 0", "Dale 20 5"].map(String::from).into()),
            "{text}"
        );
    }
    assert_says(
        hoses(LINE, "src,dst,demand\nAsh,Dale,1\nAsh,Elm,1\n"),
        "Line 3: The network has no node \"Elm\"",
    );
    assert_says(hoses(LINE, "src,dst,demand\nAsh,Dale,0\n"), "no demand above 0");
    assert_says(hoses("a b\nx y\n", "src,dst,demand\na,y,1\n"), "No path joins");
    assert_says(hoses(LINE, &"0 0 0 0 0\n".repeat(5)), "5 rows and no names, but the network has 4 nodes");
}

#[test]
fn one_bandwidth_for_each_node_is_a_symmetric_hose() {
    for text in [
        "node,bandwidth\nAsh,20\nDale,1500\n",
        "Site\tHose (Gbps)\nAsh\t0.02\nDale\t1.5\n",
        "Mbps;Site\n20;Ash\n1500;Dale\n",
        "site,demand,note\nAsh,20,new\nDale,1.5G\n",
        "Ash 20\nDale 1.5 Gbps\n",
        "Ash: 20\nDale: 1500\n",
    ] {
        assert_eq!(
            hoses(LINE, text).map(|read| read.0),
            Ok(vec!["Ash 20 20".into(), "Dale 1500 1500".into()]),
            "{text}"
        );
    }
    assert!(holds_endpoints(b"node,bandwidth\nAsh,20\n"));
}

#[test]
fn a_name_that_is_one_id_and_another_label_is_pointed_out() {
    let shifted = "graph [ node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] edge [ source 0 target 1 ] ]";
    let (endpoints, warnings) = hoses(shifted, "node,ingress,egress\n1,5,5\n").unwrap();
    assert_eq!(endpoints, ["1 5 5"]);
    assert!(warnings[0].contains("also the label of the node with the id \"0\""), "{warnings:?}");
    assert_eq!(hoses(shifted, "node,ingress,egress,label\n1,5,5,2\n").unwrap().1, [""; 0]);
}
