//! Awkward files through the built command: the flags that set a reading, and the corpus of files with known readings.

#![cfg(feature = "cli")]

mod support;

use std::path::{Path, PathBuf};

use regex_lite::RegexBuilder;
use serde_json::Value;
use support::{Argument, corpus, hoselab, hoselab_json, rows, scratch};

#[test]
fn inspect_prints_the_reading_as_flags_that_give_it_again() {
    let file = scratch("reading.txt", "Our links\nA End;Z End;km;owner\na;b;2,5;us\nb;c;4;them\n");
    let printed = String::from_utf8(hoselab(&[&"inspect", &file]).stdout).unwrap();
    let flags =
        "--shape links --separator semicolon --header 2 --start 3 --columns source,target,price,ignore";
    assert!(printed.contains(flags) && printed.contains("left out  Our links"), "{printed}");
    let words: Vec<&str> = flags.split(' ').collect();
    let mut call: Vec<Argument> = vec![&"inspect", &file];
    call.extend(words.iter().map(|word| word as Argument));
    assert_eq!(hoselab_json(&call)["reading"], hoselab_json(&call[..2])["reading"]);
}

#[test]
fn flags_set_the_reading_of_both_tables() {
    let links = scratch("flags-links.txt", "7 1 2 100 3\n8 2 3 100 4\n");
    let hoses = scratch("flags-hoses.txt", "1 3 10\n");
    let solve = |shape: &str| {
        let columns = "ignore,source,target,capacity,price";
        hoselab(&[
            &"solve",
            &links,
            &"--columns",
            &columns,
            &"--metric",
            &"weight",
            &"--endpoints",
            &hoses,
            &"--endpoints-shape",
            &shape,
        ])
    };
    assert!(String::from_utf8_lossy(&solve("demands").stdout).contains("Cost: 70"));
    assert_eq!([solve("links").status.code(), solve("round").status.code()], [Some(1), Some(2)]);
}

/// One row of `expected.tsv`, and all that the command has said about it.
struct Case {
    file: PathBuf,
    endpoints: Option<PathBuf>,
    member: Option<String>,
    said: String,
}

impl Case {
    fn run(&mut self, command: &str, flags: &[Argument]) -> Option<Value> {
        let mut call: Vec<Argument> = vec![&command, &self.file, &"--json"];
        call.extend(self.endpoints.iter().flat_map(|file| [&"--endpoints" as Argument, file]));
        call.extend(self.member.iter().flat_map(|member| [&"--member" as Argument, member]));
        let output = hoselab(&[&call, flags].concat());
        // A file's own name says nothing of how it was read.
        self.said += &String::from_utf8_lossy(&output.stderr).replace(&*self.file.to_string_lossy(), "");
        serde_json::from_slice(&output.stdout).ok().filter(|_| output.status.success())
    }

    /// The cheapest tree that carries 1 Mbps from one node to another is their shortest path.
    fn distance(&mut self, from: &str, to: &str, metric: &str) -> Option<f64> {
        let hoses =
            scratch("inputs-path.csv", &format!("node,ingress,egress\n\"{from}\",0,1\n\"{to}\",1,0\n"));
        self.run("solve", &[&"--endpoints", &hoses, &"--metric", &metric, &"--algorithm", &"optimal"])?["cost"].as_f64()
    }

    fn holds(&mut self, fact: &str) -> Option<bool> {
        let is_near = |found: f64, expected: &str| (found - expected.parse::<f64>().unwrap()).abs() < 1e-6;
        Some(match fact.split_once('=') {
            None if fact == "solves" => self.run("solve", &[]).is_some(),
            None => {
                self.run("inspect", &[]).map(|json| format!("{}/{}", json["nodes"], json["links"]))? == fact
            }
            Some(("cost", cost)) => is_near(self.run("solve", &[])?["cost"].as_f64()?, cost),
            Some(("endpoints", count)) => is_near(self.run("inspect", &[])?["endpoints"].as_f64()?, count),
            Some(("members", count)) => {
                is_near(self.run("inspect", &[])?["members"].as_array()?.len() as f64, count)
            }
            Some(("member", member)) => {
                self.member = Some(member.into());
                true
            }
            Some((ends, length)) => {
                let (from, to) = ends.split_once('>').unwrap();
                let (length, unit) = length.split_once(' ').unwrap_or((length, "weight"));
                is_near(self.distance(from, to, if unit == "km" { "distance" } else { unit })?, length)
            }
        })
    }
}

fn failure(folder: &Path, row: &std::collections::BTreeMap<String, String>) -> Option<String> {
    let file = folder.join(&row["file"]);
    let mut case = match &*row["endpoints_of"] {
        "" => Case { file, endpoints: None, member: None, said: String::new() },
        network => {
            Case { file: folder.join(network), endpoints: Some(file), member: None, said: String::new() }
        }
    };
    case.run("inspect", &[]);
    let is_right =
        !row["right"].is_empty() && row["right"].split("; ").all(|fact| case.holds(fact) == Some(true));
    let pattern = RegexBuilder::new(&row["or_says"]).case_insensitive(true).build().unwrap();
    let says_so = !row["or_says"].is_empty() && pattern.is_match(&case.said);
    (!is_right && !says_so).then(|| format!("{} is not {}: {}", row["file"], row["right"], case.said))
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the cases in HOSELAB_CORPUS")]
fn every_awkward_file_is_read_right_or_says_why_not() {
    let folder = corpus().join("cases/inputs");
    let failures: Vec<String> =
        rows(&folder.join("expected.tsv")).iter().filter_map(|row| failure(&folder, row)).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
