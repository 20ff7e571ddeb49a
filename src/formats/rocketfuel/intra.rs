//! Backbone maps (`weights.intra`, `latencies.intra`): `San+Jose,+CA4062 Anaheim,+CA4101 2.5`.

use super::{LinkReader, Meaning, broken, router_label, title_from_path};
use crate::formats::draft::Draft;
use crate::formats::format::Format;
use crate::formats::numbers::is_number;
use crate::formats::source::Source;
use crate::model::Result;

pub const FORMAT: Format =
    Format { name: "rocketfuel-intra", title: "Rocketfuel backbone map", recognise, read };

/// `r1 r2 5` fits the grammar too, so some place must be written in Rocketfuel's way.
fn recognise(source: &Source) -> bool {
    source.mostly(|line| parse(line).is_some())
        && (source.text.contains(",+") || source.name().ends_with(".intra"))
}

/// The place and the uid.
fn router(id: &str) -> Option<(&str, &str)> {
    let (place, uid) = id.split_at(id.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (place.starts_with(|c: char| c.is_alphabetic() || c == '?') && !uid.is_empty()).then_some((place, uid))
}

fn parse(line: &str) -> Option<([&str; 2], &str)> {
    let mut words = line.split_whitespace();
    let a = words.next()?;
    let b = words.next()?;
    let number = words.next()?;
    (router(a).and(router(b)).is_some() && is_number(number) && words.next().is_none())
        .then_some(([a, b], number))
}

fn read(source: &Source) -> Result<Draft> {
    // Only PoP maps have counts.
    let meaning = Some(Meaning::of(source)).filter(|&meaning| meaning != Meaning::TimesSeen);
    let mut reader = LinkReader::new(source, meaning.unwrap_or(Meaning::Unknown));
    for (at, line) in source.lines() {
        add(&mut reader, line).map_err(|error| error.at_line(at))?;
    }
    reader.draft.title = title_from_path(source);
    Ok(reader.draft)
}

fn add(reader: &mut LinkReader, line: &str) -> Result<()> {
    let (ends, number) = parse(line).ok_or_else(|| broken(line, "Place123 Place456 number"))?;
    for (node, (place, uid)) in reader.add(ends, number)?.into_iter().zip(ends.into_iter().filter_map(router))
    {
        reader.draft.builder.set_label(node, &router_label(place, uid))?;
    }
    Ok(())
}
