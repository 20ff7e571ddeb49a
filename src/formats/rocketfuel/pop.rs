//! PoP maps (`edges`, `edges.lat`, `edges.wt`): `7018:Akron, OH -> 7018:Chicago, IL 12`.

use std::collections::BTreeSet;

use super::{LinkReader, Meaning, broken, is_digits, isp_title, last_word};
use crate::formats::draft::Draft;
use crate::formats::format::Format;
use crate::formats::numbers::is_number;
use crate::formats::source::Source;
use crate::model::Result;
use crate::model::words::some_of;

pub const FORMAT: Format = Format { name: "rocketfuel-pop", title: "Rocketfuel PoP map", recognise, read };

fn recognise(source: &Source) -> bool {
    source.sample().any(|line| line.split_once("->").is_some_and(|(from, _)| pop(from).is_some()))
}

/// The AS and the place.
fn pop(text: &str) -> Option<(&str, &str)> {
    let (asn, place) = text.trim().split_once(':')?;
    (is_digits(asn) && !place.is_empty() && !place.contains("->")).then_some((asn, place.trim()))
}

fn parse(line: &str) -> Option<([(&str, &str); 2], &str)> {
    let number = last_word(line);
    let (from, to) = line.strip_suffix(number)?.split_once("->")?;
    is_number(number).then_some(([pop(from)?, pop(to)?], number))
}

fn read(source: &Source) -> Result<Draft> {
    let has_fractions =
        || source.lines().any(|(_, line)| last_word(line).parse::<f64>().is_ok_and(|n| n.fract() != 0.0));
    let meaning = match Meaning::of(source) {
        // Counts are whole, so this is one of the other two files under a wrong name.
        Meaning::TimesSeen if has_fractions() => Meaning::Unknown,
        meaning => meaning,
    };
    let mut reader = LinkReader::new(source, meaning);
    let systems: BTreeSet<&str> = source
        .lines()
        .filter_map(|(_, line)| parse(line))
        .flat_map(|(ends, _)| ends.map(|end| end.0))
        .collect();
    for (at, line) in source.lines() {
        add(&mut reader, line, systems.len() > 1).map_err(|error| error.at_line(at))?;
    }
    reader.draft.title = Some(some_of(systems.into_iter().map(isp_title)));
    Ok(reader.draft)
}

fn add(reader: &mut LinkReader, line: &str, mixed: bool) -> Result<()> {
    let (ends, number) = parse(line).ok_or_else(|| broken(line, "AS:place -> AS:place number"))?;
    let ends = ends.map(|(asn, place)| (asn, place.split_whitespace().collect::<Vec<_>>().join(" ")));
    let [a, b] = ends.each_ref().map(|(asn, place)| format!("{asn}:{place}"));
    for (node, (asn, place)) in reader.add([&a, &b], number)?.into_iter().zip(ends) {
        reader.draft.builder.set_label(node, &if mixed { format!("{place} (AS{asn})") } else { place })?;
    }
    Ok(())
}
