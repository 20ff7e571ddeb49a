//! Router maps (`.cch`): `7 @Perth,+Australia + bb (2) &1 -> <8> <9> {-5} =name r0`, and `-5 =address r1`
//! for a router of another network.

use std::collections::{BTreeSet, HashMap};

use super::{broken, is_digits, isp_title, router_label, title_from_path};
use crate::formats::draft::Draft;
use crate::formats::format::Format;
use crate::formats::source::Source;
use crate::model::words::{count, some_of};
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "rocketfuel-cch", title: "Rocketfuel router map", recognise, read };

enum Line<'a> {
    Internal { uid: &'a str, place: &'a str, neighbours: Vec<&'a str> },
    External,
}

fn recognise(source: &Source) -> bool {
    let starts_router = |line: &str| {
        let (uid, rest) = line.split_once([' ', '\t']).unwrap_or_default();
        is_digits(uid) && rest.trim_start().starts_with('@') && rest.contains('(')
    };
    source.sample().any(|line| starts_router(line) || parse(line).is_some())
}

/// The digits in a word like `<8>`.
fn between<'a>(word: &'a str, before: &str, after: &str) -> Option<&'a str> {
    word.strip_prefix(before)?.strip_suffix(after).filter(|digits| is_digits(digits))
}

fn parse(line: &str) -> Option<Line<'_>> {
    let mut words = line.split_whitespace().peekable();
    let uid = words.next()?;
    let parsed = if between(uid, "-", "").is_some() {
        Line::External
    } else {
        let place = words.next()?.strip_prefix('@').filter(|_| is_digits(uid))?;
        words.next_if_eq(&"+");
        words.next_if_eq(&"bb");
        // The two counts describe the map before it was trimmed, so they check nothing.
        between(words.next()?, "(", ")")?;
        words.next_if(|word| between(word, "&", "").is_some());
        words.next_if_eq(&"->")?;
        let mut neighbours = Vec::new();
        while let Some(word) = words.next_if(|word| !word.starts_with('=')) {
            if between(word, "{-", "}").is_none() {
                neighbours.push(between(word, "<", ">")?);
            }
        }
        Line::Internal { uid, place, neighbours }
    };
    words.next()?.strip_prefix('=')?;
    between(words.next()?, "r", "")?;
    words.next().is_none().then_some(parsed)
}

#[derive(Default)]
struct Reader<'a> {
    draft: Draft,
    defined_on: HashMap<&'a str, usize>,
    mentioned: BTreeSet<&'a str>,
    externals: usize,
}

impl<'a> Reader<'a> {
    fn add(&mut self, at: usize, line: &'a str) -> Result<()> {
        let parsed = parse(line).ok_or_else(|| broken(line, "uid @place (n) -> <uid> <uid> =name r0"))?;
        let Line::Internal { uid, place, neighbours } = parsed else {
            self.externals += 1;
            return Ok(());
        };
        let node = self.draft.builder.node(uid)?;
        if let Some(earlier) = self.defined_on.insert(uid, at) {
            return Err(Error::new(format!(
                "Router {uid} is defined on line {earlier} too. Keep one of the two lines."
            )));
        }
        self.draft.builder.set_label(node, &router_label(place, uid))?;
        for neighbour in neighbours {
            self.draft.link([uid, neighbour], None)?;
            self.mentioned.insert(neighbour);
        }
        Ok(())
    }
}

fn read(source: &Source) -> Result<Draft> {
    let mut reader = Reader::default();
    for (at, line) in source.lines() {
        reader.add(at, line).map_err(|error| error.at_line(at))?;
    }
    let Reader { mut draft, defined_on, mut mentioned, externals } = reader;
    mentioned.retain(|uid| !defined_on.contains_key(uid));
    for uid in &mentioned {
        let node = draft.builder.node(uid)?;
        draft.builder.set_label(node, &router_label("", uid))?;
    }
    if !mentioned.is_empty() {
        draft.warnings.push(format!(
            "Kept {} that the file never defines: {}. The file may be cut short.",
            count(mentioned.len(), "neighbour"),
            some_of(mentioned.iter().map(|uid| router_label("", uid)))
        ));
    }
    if externals > 0 {
        draft.notes.push(format!("Left out {}.", count(externals, "external router")));
    }
    // A full map ends with `#in 1221, saw ...`.
    let asn = source.text.lines().find_map(|line| between(line.split_once(',')?.0, "#in ", ""));
    draft.title = asn.map(isp_title).or_else(|| title_from_path(source));
    Ok(draft)
}
