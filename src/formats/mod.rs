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
mod table;
mod text;
mod write;

pub use endpoints::{holds_endpoints, read_endpoints};
pub use numbers::{parse_bandwidth, parse_number};
pub use write::write_edge_list;

use crate::model::words::printable;
use crate::model::{Endpoint, Error, Metric, Network, Result};
use draft::Draft;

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
const FORMATS: &[Format] =
    &[rocketfuel::pop::FORMAT, rocketfuel::cch::FORMAT, rocketfuel::intra::FORMAT, edge_list::FORMAT];

/// A decoded file.
struct Source<'a> {
    path: &'a str,
    text: &'a str,
}

impl<'a> Source<'a> {
    /// The file's own name, then the folders above it.
    fn path_upward(&self) -> impl Iterator<Item = &'a str> {
        self.path.rsplit(['/', '\\'])
    }

    fn name(&self) -> &'a str {
        self.path_upward().next().unwrap_or_default()
    }

    /// The lines that are neither blank nor comments, trimmed, with their numbers.
    fn lines(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        (1..).zip(self.text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !is_comment(line))
    }

    /// Enough lines to recognise a format by.
    fn sample(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.lines().take(SAMPLE).map(|(_, line)| line)
    }

    /// Whether at least half of the sample fits.
    fn mostly(&self, fits: impl Fn(&str) -> bool) -> bool {
        2 * self.sample().filter(|line| fits(line)).count() >= self.sample().count().max(1)
    }

    fn format(&self) -> Option<&'static Format> {
        FORMATS.iter().find(|format| (format.recognise)(self))
    }
}

/// How many lines or rows are looked at to tell what a file is.
const SAMPLE: usize = 100;

fn is_comment(line: &str) -> bool {
    // A table copied from a chat or a README comes in a Markdown fence.
    ["#", "% ", "//", "```"].iter().any(|mark| line.starts_with(mark))
}

/// Reads a network in any known format. `file_name` may be a path, or empty for pasted text.
pub fn read_network(file_name: &str, bytes: &[u8]) -> Result<Imported> {
    import(file_name, bytes).map_err(|error| error.in_file(&printable(file_name)))
}

fn import(path: &str, bytes: &[u8]) -> Result<Imported> {
    let decoded = text::decode(bytes)?;
    let source = Source { path, text: &decoded.text };
    let format = source.format().ok_or_else(|| not_a_network(&source))?;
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
