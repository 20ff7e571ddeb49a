//! The ISP maps of the Rocketfuel project (Spring, Mahajan and Wetherall, 2002), in their three formats.

pub mod cch;
pub mod intra;
pub mod pop;

use super::draft::Draft;
use super::numbers::Notation;
use super::source::Source;
use crate::model::words::quoted;
use crate::model::{Error, NodeId, Price, Result, WeightKind};

/// Stands in for a weight or latency that was not measured.
const PLACEHOLDER: f64 = 100_000.0;

/// The ISPs that Rocketfuel mapped router by router, by their names of the time.
const ISPS: &[(&str, &str)] = &[
    ("1221", "Telstra"),
    ("1239", "Sprint"),
    ("1755", "Ebone"),
    ("2914", "Verio"),
    ("3257", "Tiscali"),
    ("3356", "Level 3"),
    ("3967", "Exodus"),
    ("4755", "VSNL"),
    ("6461", "AboveNet"),
    ("7018", "AT&T"),
];

/// `AT&T (AS7018)`, or `AS209`.
fn isp_title(asn: &str) -> String {
    match ISPS.iter().find(|isp| isp.0 == asn) {
        Some((_, name)) => format!("{name} (AS{asn})"),
        None => format!("AS{asn}"),
    }
}

/// The title for a file like `7018.r0.cch` or `1239/weights.intra`, whose content names no AS.
fn title_from_path(source: &Source) -> Option<String> {
    let mut numbers = source.path_upward().take(2).flat_map(|part| part.split(|c: char| !c.is_ascii_digit()));
    numbers.find(|number| ISPS.iter().any(|isp| isp.0 == *number)).map(isp_title)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit())
}

/// `San Jose, CA #4062`. `T` marks an ambiguous place and `?` an unknown one.
fn router_label(place: &str, uid: &str) -> String {
    match place {
        "" | "T" | "?" => format!("#{uid}"),
        _ => format!("{} #{uid}", place.replace('+', " ")),
    }
}

/// The error for a line that does not have this `shape`.
fn broken(line: &str, shape: &str) -> Error {
    Error::new(format!("{} does not have the form {shape}. Mend the line or remove it.", quoted(line)))
}

/// What the number at the end of a line is. Only the file's name tells.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    TimesSeen,
    Latency,
    Weight,
    Unknown,
}

impl Meaning {
    /// Goes by the words of the name, since browsers and editors make `edges (1).lat.txt` of it.
    fn of(source: &Source) -> Self {
        let name = source.name().to_ascii_lowercase();
        let has =
            |words: &[&str]| name.split(|c: char| !c.is_ascii_alphabetic()).any(|word| words.contains(&word));
        match (has(&["lat", "latency", "latencies"]), has(&["wt", "weight", "weights"])) {
            (true, false) => Self::Latency,
            (false, true) => Self::Weight,
            (false, false) if has(&["edges"]) => Self::TimesSeen,
            _ => Self::Unknown,
        }
    }

    fn note(self) -> &'static str {
        match self {
            Self::TimesSeen => {
                "The numbers count how often a link was seen. They are no price and were left out."
            }
            Self::Latency => "The numbers are latencies in ms, offered as the metric weight.",
            Self::Weight => "The numbers are routing weights, offered as the metric weight.",
            Self::Unknown => {
                "The file's name does not say what its numbers are. They are offered as the metric weight."
            }
        }
    }
}

/// Reads the links of a file whose lines end with a number.
struct LinkReader {
    draft: Draft,
    meaning: Meaning,
    notation: Notation,
}

impl LinkReader {
    fn new(source: &Source, meaning: Meaning) -> Self {
        let mut draft = Draft::default();
        draft.notes.push(meaning.note().into());
        draft.in_place_of_weight = (meaning != Meaning::TimesSeen).then_some("the placeholder 100000");
        if meaning == Meaning::Latency {
            draft.builder.weight_kind = WeightKind::Latency;
        }
        let mut notation = Notation::default();
        source.lines().for_each(|(_, line)| notation.observe(last_word(line)));
        Self { draft, meaning, notation }
    }

    fn add(&mut self, ends: [&str; 2], number: &str) -> Result<[NodeId; 2]> {
        if self.meaning == Meaning::TimesSeen {
            return self.draft.link(ends, None);
        }
        let number = self.notation.number(number)?;
        self.draft.link(ends, (number != PLACEHOLDER).then(|| Price::new(number)).transpose()?)
    }
}

fn last_word(line: &str) -> &str {
    line.split_whitespace().next_back().unwrap_or_default()
}
