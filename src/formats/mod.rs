//! Readers and writers. A file is decoded once, recognised by its content, and then read by that
//! format's reader alone: a line that it cannot read is an error, never a reason to try another.

mod draft;
mod edge_list;
mod endpoints;
mod foreign;
mod header;
pub mod link;
mod names;
mod numbers;
mod rocketfuel;
mod source;
mod steiner;
mod table;
mod text;
mod write;

pub use endpoints::{holds_endpoints, read_endpoints};
pub use numbers::{parse_bandwidth, parse_number};
pub use write::write_edge_list;

use crate::model::words::printable;
use crate::model::{Endpoint, Error, Metric, Network, Result};
use draft::Draft;
use source::Source;

/// A network as a file gave it, and what its reader has to say.
#[derive(Clone, Debug)]
pub struct Imported {
    pub network: Network,
    /// For programs: `rocketfuel-pop`.
    pub format: &'static str,
    /// For people: `Rocketfuel PoP map`.
    pub format_title: &'static str,
    /// `AT&T (AS7018)`, or else the file's name.
    pub title: String,
    /// Empty unless the format has endpoints of its own.
    pub endpoints: Vec<Endpoint>,
    /// The metric to use unless another is chosen.
    pub metric: Metric,
    /// Ordinary facts: what was merged or left out, and what the numbers were taken to mean.
    pub notes: Vec<String>,
    /// Things that are off.
    pub warnings: Vec<String>,
}

struct Format {
    name: &'static str,
    title: &'static str,
    /// Must hold for a file with a few broken lines too, so that `read` can point at them.
    recognise: fn(&Source) -> bool,
    read: fn(&Source) -> Result<Draft>,
}

/// The first that recognises a file reads it, so the least particular comes last.
const FORMATS: &[Format] = &[
    steiner::FORMAT,
    rocketfuel::pop::FORMAT,
    rocketfuel::cch::FORMAT,
    rocketfuel::intra::FORMAT,
    edge_list::FORMAT,
];

fn format_of(source: &Source) -> Option<&'static Format> {
    FORMATS.iter().find(|format| (format.recognise)(source))
}

/// Reads a network in any known format. `file_name` may be a path, or empty for pasted text.
pub fn read_network(file_name: &str, bytes: &[u8]) -> Result<Imported> {
    import(file_name, bytes).map_err(|error| error.in_file(&printable(file_name)))
}

fn import(path: &str, bytes: &[u8]) -> Result<Imported> {
    let decoded = text::decode(bytes)?;
    let source = Source::new(path, &decoded.text);
    let format = format_of(&source).ok_or_else(|| not_a_network(&source))?;
    let mut draft = (format.read)(&source)?;
    if decoded.guessed {
        draft.warnings.push(
            "The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8."
                .into(),
        );
    }
    draft.finish(format, &source)
}

fn not_a_network(source: &Source) -> Error {
    if endpoints::recognise(source) {
        return Error::new(
            "This seems to be an endpoints file, not a network. Open it together with its network. \
             If its rows are links, put the header source,target,weight above them.",
        );
    }
    let known: Vec<_> = FORMATS.iter().map(|format| format.title).collect();
    foreign::refusal(source, "a network", &format!("Use one of these formats: {}.", known.join(", ")))
}

#[cfg(test)]
mod tests;
