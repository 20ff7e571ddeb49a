//! Files that no reader takes, and what they seem to be. A network format leaves this list when it
//! gets a reader.

use std::net::Ipv4Addr;

use super::source::{SAMPLE, Source};
use crate::model::Error;
use crate::model::words::quoted;

const UNPACK: &str = "Unpack it and open a file from inside.";
const SAVE_AS_CSV: &str = "Save the table as CSV.";
const CHOOSE_TEXT: &str = "Choose a text file.";

/// Where the signature is, the signature, what it marks, and what to do.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (0, b"\x1f\x8b", "a gzip archive inside another", UNPACK),
    (0, b"\xfd7zXZ", "an xz archive", UNPACK),
    (0, b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (4, b"1AY&SY", "a bzip2 archive", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (
        0,
        b"PK\x03\x04",
        "a zip archive or an office document",
        "Unpack an archive; save a spreadsheet as CSV.",
    ),
    (0, b"\xd0\xcf\x11\xe0", "an Excel or Word document", SAVE_AS_CSV),
    (0, b"{\\rtf", "a rich text document", "Save it as plain text."),
    (0, b"%PDF-", "a PDF document", CHOOSE_TEXT),
    (0, b"\x89PNG", "a PNG picture", CHOOSE_TEXT),
    (0, b"\xff\xd8\xff", "a JPEG picture", CHOOSE_TEXT),
    (0, b"GIF89a", "a GIF picture", CHOOSE_TEXT),
];

pub fn binary(bytes: &[u8]) -> Option<Error> {
    let (_, _, kind, advice) = SIGNATURES
        .iter()
        .find(|(at, mark, ..)| bytes.get(*at..).is_some_and(|rest| rest.starts_with(mark)))?;
    Some(Error::new(format!("This seems to be {kind}. {advice}")))
}

const THROUGH_NETWORKX: &str = "Read it with Python's networkx, and save it with write_graphml.";
const FROM_CYTOSCAPE: &str = "In Cytoscape, export the network as GraphML or as Cytoscape.js JSON.";
const AS_TABLE: &str = "Copy its links into a table with the columns source, target and weight.";

/// What a text is, if it is of a known kind that the table reader could mistake for rows.
pub fn kind(source: &Source) -> Option<&'static str> {
    network_format(source).map(|(kind, _)| kind).or_else(|| other_kind(source))
}

/// A format for networks that has no reader, and a way to convert it.
fn network_format(source: &Source) -> Option<(&'static str, &'static str)> {
    let first = source.sample().next()?.to_ascii_lowercase();
    let starts = |marks: &[&str]| marks.iter().any(|mark| first.starts_with(mark));
    let has = |mark: &str| source.head.contains(mark);
    let has_line = |start: &str| source.sample().any(|line| line.starts_with(start));
    Some(match () {
        () if starts(&["<"]) && has("<gexf") => ("a GEXF file", THROUGH_NETWORKX),
        () if starts(&["<"]) && has("XGMML") => ("an XGMML file", FROM_CYTOSCAPE),
        () if starts(&["<"]) && has("<svg") && has("mxfile") => {
            ("a picture from draw.io", "Open it in draw.io, and save it as a .drawio file.")
        }
        () if starts(&["["]) && (has("\"numberVerification\"") || has("\"CXVersion\"")) => {
            ("a Cytoscape CX file", FROM_CYTOSCAPE)
        }
        () if has_line("*Vertices") || starts(&["*vertices", "*network"]) => {
            ("a Pajek file", THROUGH_NETWORKX)
        }
        () if starts(&["leda.graph"]) => ("a LEDA file", THROUGH_NETWORKX),
        () if starts(&[">>graph6<<", ">>sparse6<<"]) => ("a graph6 or sparse6 file", THROUGH_NETWORKX),
        () if starts(&["nodedef>"]) => ("a GDF file", "Open it in Gephi, and export it as GraphML."),
        () if starts(&["(tlp"]) => ("a Tulip file", "Open it in Tulip, and export it as GML."),
        () if starts(&["dgs00"]) => ("a GraphStream file", AS_TABLE),
        () if starts(&["@startuml"]) => ("a PlantUML diagram", AS_TABLE),
        () if has("```mermaid") || starts(MERMAID_DIAGRAMS) => (
            "a Mermaid diagram that is no flowchart",
            "Write it as graph LR, with a line such as a ---|5| b for each link.",
        ),
        () if has("<NUMBER OF NODES>") => {
            ("a TNTP road network", "Remove the lines above its header, and the header's ~.")
        }
        () if has_line("NODE_COORD_SECTION") || has_line("EDGE_WEIGHT_SECTION") => {
            ("a TSPLIB problem", AS_TABLE)
        }
        () if has_line("p aux ") || has_line("p cnf ") => {
            ("a DIMACS file without links", "Open the graph, which has a line p sp or p edge.")
        }
        () if source.mostly(is_itdk_link) => ("the routers' links of CAIDA's ITDK", AS_TABLE),
        () if has("addLink(") => {
            ("a Mininet script", "Have it print each pair in topo.links() on a line, and open that.")
        }
        () if has("duplex-link ") && has("$") => ("an ns-2 script", AS_TABLE),
        () if has("submodules:") => ("an OMNeT++ network (NED)", AS_TABLE),
        () if is_yaml(source) => ("a YAML file other than a Containerlab topology", AS_TABLE),
        () => return None,
    })
}

const MERMAID_DIAGRAMS: &[&str] = &[
    "sequencediagram",
    "classdiagram",
    "statediagram",
    "erdiagram",
    "architecture-beta",
    "block-beta",
    "c4context",
];

/// `link L1: N1:192.0.2.1 N2`.
fn is_itdk_link(line: &str) -> bool {
    let id = line.strip_prefix("link L").and_then(|rest| rest.split_once(':'));
    id.is_some_and(|(number, _)| number.parse::<u64>().is_ok())
}

/// Whether keys are nested in keys or lists, or the nodes and links are each a list in brackets.
fn is_yaml(source: &Source) -> bool {
    let lines: Vec<&str> = source.head.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE).collect();
    let has_key = |line: &str| line.split_whitespace().next().is_some_and(|word| word.ends_with(':'));
    let is_nested = |outer: &str, inner: &str| {
        let is_key_alone = outer.trim_end().ends_with(':') && !outer.trim().contains(' ');
        let opens_entry = outer.strip_prefix("- ").is_some_and(has_key);
        let is_inner_key = inner.starts_with(' ') && has_key(inner);
        is_key_alone && inner.trim_start().starts_with("- ") || (is_key_alone || opens_entry) && is_inner_key
    };
    let has_list = |key: &str| lines.iter().any(|line| line.starts_with(&format!("{key}: [")));
    lines.windows(2).any(|pair| is_nested(pair[0], pair[1]))
        || has_list("nodes") && (has_list("links") || has_list("edges"))
}

fn other_kind(source: &Source) -> Option<&'static str> {
    let first = source.sample().next()?.to_ascii_lowercase();
    let starts = |marks: &[&str]| marks.iter().any(|mark| first.starts_with(mark));
    Some(match () {
        () if starts(&["<!doctype html", "<html"]) => "a web page",
        () if starts(&["<"]) && source.head.contains("<svg") => "an SVG picture",
        () if starts(&["<"]) && first.contains('>') || starts(&["<?xml", "<!--"]) => "an XML file",
        () if starts(&["{", "[{", "[[", "[\""]) || first == "[" => "a JSON file",
        () if starts(&["?sndlib"]) => "an SNDlib model or solution",
        () if starts(&["version https://git-lfs"]) => "a Git LFS pointer",
        () if source.mostly(is_alias) => {
            "a Rocketfuel alias file (the addresses of the routers in a .cch map)"
        }
        () => return None,
    })
}

/// The error for a text that is not what was `wanted`.
pub fn refusal(source: &Source, wanted: &str, advice: &str) -> Error {
    let Some((number, line)) = source.lines().next() else {
        return Error::new(format!("The file is empty but for comments. {advice}"));
    };
    if let Some((kind, conversion)) = network_format(source) {
        return Error::new(format!("This seems to be {kind}, which HoseLab does not read. {conversion}"));
    }
    match other_kind(source).or_else(|| source.mostly(is_prose).then_some("prose")) {
        Some(kind) => {
            Error::new(format!("This seems to be {kind}, which cannot be read as {wanted}. {advice}"))
        }
        None => {
            Error::new(format!("{} is not the start of {wanted}. {advice}", quoted(line))).at_line(number)
        }
    }
}

/// Whether this reads as a sentence or part of one.
pub fn is_prose(text: &str) -> bool {
    let is_word =
        |word: &&str| word.trim_end_matches([',', '.', '!', '?']).bytes().all(|c| c.is_ascii_lowercase());
    text.split(' ').filter(|word| !word.is_empty()).filter(is_word).count() >= 4
}

/// `uid address hostname`.
fn is_alias(line: &str) -> bool {
    let words: Vec<_> = line.split_whitespace().take(4).collect();
    matches!(words[..], [uid, address, host]
        if uid.parse::<i64>().is_ok() && address.parse::<Ipv4Addr>().is_ok() && host.parse::<f64>().is_err())
}
