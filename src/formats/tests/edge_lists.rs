use super::*;
use crate::model::WeightKind;

#[test]
fn every_way_of_typing_a_list_gives_the_same_links() {
    for text in [
        "a b 1.5\nb c 2\n",
        "  b   a\t1.5 # remark\n\n% remark\nc b 2",
        "```text\na b 1.5\nb c 2\n```\n",
        "a b 1,5\nb c 2,0\n",
        "a, b, 1.5,,\n,,\nb, c, 2 # remark\n",
        ",a,b,1.5\n,b,c,2\n",
        "a;b;1,5\nb;c;2\n",
        "sep=;\nVon;Nach;Weight\na;b;1,5\nb;c;2\n",
        "a\t\tb\t1.5\nb\tc\t\t2\n",
        "a,\tb,\t1.5\nb,\tc,\t2\n",
        "a -> b 1.5\nb -- c 2\n",
        "\"a\",\"b\",\"1,5\"\n“b”,“c”,2\n",
        "a b {'weight': 1.5}\nb c {'colour': 'red', 'weight': 2}\n",
        "u v weight\na b 1.5\nb c 2\n",
        "Links from the north to the south\nFrom To Cost (EUR)\na b 1.5\nb c 2\n",
        "Cost,Capacity,Target,Source,Note\n1.5,10,b,a,\"two\nlines\"\n2,10,c,b\n",
        "# weight source target\n1.5 a b\n2 b c\n",
        "source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2\n",
    ] {
        let list = read("", text);
        assert_eq!(links(&list.network), ["a|b|1.5", "b|c|2"], "{text}");
        assert_eq!(list.warnings, [""; 0], "{text}");
    }
}

#[test]
fn names_may_look_like_other_things() {
    for (text, first) in [
        ("Router 1,Router 2\nRouter 2,Router 3\n", "Router 1|Router 2|"),
        ("R 1\tR 2\nR 2\tR 3\n", "R 1|R 2|"),
        ("Ashby, OR;Quill, NM\n", "Ashby, OR|Quill, NM|"),
        ("Ashby #1,Ashby #2,3\n", "Ashby #1|Ashby #2|3"),
        ("source target\nsource x\nx target\n", "source|target|"),
        ("in out\nout x\n", "in|out|"),
        ("192.0.2.1 192.0.2.2 3\n", "192.0.2.1|192.0.2.2|3"),
        ("source,target,capacity\na,b,100\n", "a|b|"),
        ("source,target,weight\na,1,2\nb,3,4\n", "1|a|2"),
    ] {
        assert_eq!(links(&read("", text).network)[0], first, "{text}");
    }
}

#[test]
fn milliseconds_are_latencies() {
    for text in ["from,to,Latency (ms)\na,b,3\n", "a b 3 ms\n"] {
        assert_eq!(read("", text).network.weight_kind(), WeightKind::Latency, "{text}");
    }
}

#[test]
fn doubts_are_voiced() {
    for (text, words) in [
        ("a b\nB c\nc a\n", "\"B\" and \"b\" were read as two nodes"),
        ("a b\nb. c\nc a\n", "\"b\" and \"b.\" were read as two nodes"),
        ("a b 1\nb c\n", "weight of 1 link: b – c"),
    ] {
        assert!(read("", text).warnings.concat().contains(words), "{text}");
    }
}

#[test]
fn a_broken_row_is_an_error_with_its_line() {
    for (text, words) in [
        ("a b\nc\nd e\n", "Line 2: The row \"c\" does not name two nodes"),
        ("a b 1\nb c x\nc d 2\n", "Line 2: The weight \"x\" is not a number"),
        ("a b 1\r\n\r\nb c -1\r\n", "Line 3: The price -1 is negative"),
        ("a,b,1\nb,c,1,5\n", "Line 2: This row has 4 cells"),
        ("a b 1\nb,c 2\nc d 1\nd a 1\n", "Line 2: The file is separated by blanks"),
        ("a,b\n\"b,c\nc,d\n", "Line 2: The quotes do not match"),
        ("a;b;1.250\n", "Line 1: \"1.250\" is ambiguous"),
        ("source,target,cost,cost\na,b,1,2\n", "Line 1: Two columns"),
        ("source,weight\na,1\n", "Line 1: The header names only one end"),
        ("source,target\n", "no nodes or links"),
    ] {
        assert_says(read_network("", text.as_bytes()), words);
    }
}
