//! What the command prints about a file.

mod support;

use support::{hoselab, hoselab_json, scratch};

#[test]
fn a_missing_weight_is_warned_of_once() {
    let text = "1:Ashby -> 1:Quill 3\n1:Quill -> 1:Tarn 100000\n";
    let file = scratch("placeholder.lat", text);
    for metric in ["hops", "weight"] {
        for command in ["solve", "compare"] {
            let said = String::from_utf8(hoselab(&[&command, &file, &"--metric", &metric]).stderr).unwrap();
            assert_eq!(said.matches("Quill – Tarn").count(), 1, "{said}");
            assert!(said.contains("placeholder 100000") && said.contains("median, 3"), "{said}");
        }
    }
}

#[test]
fn no_name_reorders_the_terminal() {
    let text = r#"{"graph": {"name": "t\u2067"}, "nodes": [{"id": "a\u202eb"}],
        "links": [{"source": "a\u202eb", "target": "c\u200f", "x\u202d": 1}]}"#;
    let file = scratch("reordering.json", text);
    let calls: [&[&str]; 4] = [&["inspect"], &["inspect", "--json"], &["solve"], &["solve", "--json"]];
    for call in calls {
        let mut arguments: Vec<support::Argument> = call.iter().map(|word| word as _).collect();
        arguments.push(&file);
        let output = hoselab(&arguments);
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.success() && printed.contains("200f"), "{printed}");
        assert!(!printed.contains(['\u{2067}', '\u{202e}', '\u{202d}', '\u{200f}']), "{printed:?}");
    }
    assert_eq!(hoselab_json(&[&"solve", &file])["links"][0]["source"], "a\u{202e}b");
}
