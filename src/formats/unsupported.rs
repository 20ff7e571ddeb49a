//! Files that no reader takes, and what they seem to be. A network format leaves this list when it
//! gets a reader.

use std::net::Ipv4Addr;

use super::source::Source;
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

/// What a text is, if it is of a known kind that the table reader could mistake for rows.
pub fn kind(source: &Source) -> Option<&'static str> {
    let first = source.sample().next()?.to_ascii_lowercase();
    let starts = |marks: &[&str]| marks.iter().any(|mark| first.starts_with(mark));
    Some(match () {
        () if starts(&["<!doctype html", "<html"]) => "a web page",
        () if starts(&["<"]) && source.head.contains("<svg") => "an SVG picture",
        () if starts(&["<"]) && source.head.contains("<gexf") => "a GEXF file",
        () if starts(&["<"]) && first.contains('>') => "an XML file",
        () if starts(&["{", "[{", "[[", "[\""]) || first == "[" => "a JSON file",
        () if starts(&["?sndlib"]) => "an SNDlib model or solution",
        () if starts(&["*vertices", "*network"]) => "a Pajek file",
        () if starts(&["%%matrixmarket"]) => "a Matrix Market file",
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
    match kind(source).or_else(|| source.mostly(is_prose).then_some("prose")) {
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
