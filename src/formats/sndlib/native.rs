//! The native format: sections in parentheses, with an entry on each line.

use super::Reader;
use crate::formats::draft::Draft;
use crate::formats::format::Format;
use crate::formats::sections::starts_with;
use crate::formats::source::Source;
use crate::model::words::quoted;
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "sndlib-native", title: "SNDlib native", recognise, read };

fn recognise(source: &Source) -> bool {
    source.sample().next().is_some_and(|first| match starts_with(first, "?SNDlib") {
        true => first.to_ascii_lowercase().contains("network"),
        false => matches!(words(first)[..], ["META" | "NODES", "("]),
    })
}

/// Words and parentheses, up to a remark.
fn words(line: &str) -> Vec<&str> {
    let line = line.split('#').next().unwrap_or_default();
    let mut words = Vec::new();
    for piece in line.split_inclusive(['(', ')']) {
        let (text, bracket) = piece.split_at(piece.strip_suffix(['(', ')']).unwrap_or(piece).len());
        words.extend(text.split_whitespace().chain(Some(bracket).filter(|bracket| !bracket.is_empty())));
    }
    words
}

fn read(source: &Source) -> Result<Draft> {
    let mut reader = Reader::default();
    // The line and the name of the open section.
    let mut section: Option<(usize, String)> = None;
    // How many parentheses are open inside it.
    let mut depth: usize = 0;
    let mut has_links = false;
    for (at, line) in source.lines().filter(|(_, line)| !line.starts_with('?')) {
        let words = words(line);
        match (section.as_ref().map(|open| &*open.1), &words[..]) {
            (None, [name, "(", rest @ ..]) if matches!(rest, [] | [")"]) => {
                has_links |= name.eq_ignore_ascii_case("LINKS");
                section = rest.is_empty().then(|| (at, name.to_ascii_uppercase()));
            }
            (None, _) => return Err(broken(line, "SECTION (").at_line(at)),
            (Some(_), [")"]) if depth == 0 => section = None,
            (Some("META"), _) => {
                if let Some((_, unit)) =
                    line.split_once('=').filter(|(key, _)| key.trim().eq_ignore_ascii_case("unit"))
                {
                    reader.set_unit(unit);
                }
            }
            (Some(name @ ("NODES" | "LINKS" | "DEMANDS")), _) => {
                add(&mut reader, name, &words, line).map_err(|error| error.at_line(at))?
            }
            (Some(_), _) => {
                let times = |bracket| words.iter().filter(|word| **word == bracket).count();
                depth = (depth + times("(")).saturating_sub(times(")"));
            }
        }
    }
    if let Some((at, name)) = section {
        let message = format!("The section {} is never closed. The file may be cut short.", quoted(&name));
        return Err(Error::new(message).at_line(at));
    }
    if !has_links {
        return Err(Error::new("The file has no section LINKS. It may be cut short."));
    }
    reader.finish(false)
}

fn add(reader: &mut Reader, section: &str, words: &[&str], line: &str) -> Result<()> {
    match (section, words) {
        ("NODES", [id] | [id, "(", ")"]) => reader.network.node(id, None).map(drop),
        ("NODES", [id, "(", x, y, ")"]) => {
            reader.network.node(id, Some([x.trim_end_matches(','), y])).map(drop)
        }
        ("NODES", _) => Err(broken(line, "id ( longitude latitude )")),
        ("LINKS", [_, "(", a, b, ")", capacity, _, cost, _, "(", modules @ .., ")"])
            if !modules.contains(&"(") =>
        {
            reader.link([a, b], cost, capacity)
        }
        ("LINKS", _) => {
            Err(broken(line, "id ( source target ) capacity cost routing_cost setup_cost ( modules )"))
        }
        (_, [_, "(", a, b, ")", _, value, _]) => reader.demand([a, b], value),
        _ => Err(broken(line, "id ( source target ) unit value path_length")),
    }
}

fn broken(line: &str, shape: &str) -> Error {
    Error::new(format!("{} does not have the form {shape}. Write one entry on each line.", quoted(line)))
}
