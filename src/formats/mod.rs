//! Readers and writers. A file is decoded once, recognised by its content, and then read by that
//! format's reader alone: a line that it cannot read is an error, never a reason to try another.

mod archive;
mod attributed;
mod brite;
mod demands;
mod dot;
mod draft;
mod edge_list;
mod endpoints;
mod escapes;
mod foreign;
mod gml;
mod graphml;
mod header;
mod inet;
mod keywords;
pub mod link;
mod link_attributes;
mod names;
mod node_link;
mod numbers;
mod positions;
mod repetita;
mod rocketfuel;
mod roster;
mod scenario;
mod sections;
mod sndlib;
mod source;
mod steiner;
mod syntax;
mod table;
mod text;
mod write;

pub use archive::Member;
pub use endpoints::{holds_endpoints, read_endpoints};
pub use escapes::for_table;
pub use graphml::write_graphml;
#[allow(unused_imports)]
pub use link_attributes::parse_attribute;
pub use numbers::{parse_bandwidth, parse_number};
pub use scenario::write_scenario;
pub use write::{write_edge_list, write_endpoints, write_reservations};

use crate::model::words::{count, printable};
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
    /// Where a scenario file says that its network came from.
    pub origin: Option<String>,
    /// A scenario file's settings, for the caller to interpret.
    pub settings: Option<serde_json::Value>,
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
    scenario::FORMAT,
    node_link::FORMAT,
    graphml::FORMAT,
    sndlib::xml::FORMAT,
    sndlib::native::FORMAT,
    steiner::FORMAT,
    dot::FORMAT,
    gml::FORMAT,
    brite::FORMAT,
    repetita::FORMAT,
    inet::FORMAT,
    rocketfuel::pop::FORMAT,
    rocketfuel::cch::FORMAT,
    rocketfuel::intra::FORMAT,
    edge_list::FORMAT,
];

fn format_of(source: &Source) -> Option<&'static Format> {
    FORMATS.iter().find(|format| (format.recognise)(source))
}

/// Reads a network in any known format, also from gzip or from an archive that holds only one.
/// `file_name` may be a path, or empty for pasted text.
pub fn read_network(file_name: &str, bytes: &[u8]) -> Result<Imported> {
    let imported = match list_archive(file_name, bytes)?.as_deref() {
        None => import(file_name, bytes),
        Some([only]) => archive::read(file_name, bytes, &only.path),
        Some(several) => Err(Error::new(format!(
            "This archive holds {}: {}. Choose one; on the command line, with --member NAME.",
            count(several.len(), "network"),
            archive::candidates(several.iter().map(|member| member.path.clone()).collect())
        ))),
    };
    imported.map_err(|error| error.in_file(&printable(file_name)))
}

/// The networks in an archive, sorted by path, or `None` for any other file. An archive without
/// networks is an error.
pub fn list_archive(file_name: &str, bytes: &[u8]) -> Result<Option<Vec<Member>>> {
    let members = archive::is_archive(bytes).then(|| archive::list(bytes));
    members.transpose().map_err(|error| error.in_file(&printable(file_name)))
}

/// Reads a network from an archive. `member` is its path, or the end of it with or without the extension.
pub fn read_member(file_name: &str, bytes: &[u8], member: &str) -> Result<Imported> {
    let imported = if archive::is_archive(bytes) {
        archive::read(file_name, bytes, member)
    } else {
        let plain =
            Error::new("This is not a tar archive, so it has no members. Open it without naming one.");
        Err(archive::gunzip(bytes).err().unwrap_or(plain))
    };
    imported.map_err(|error| error.in_file(&printable(file_name)))
}

fn import(path: &str, bytes: &[u8]) -> Result<Imported> {
    let decoded = text::decode(&archive::gunzip(bytes)?)?;
    let source = Source::new(path.strip_suffix(".gz").unwrap_or(path), &decoded.text);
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
    if repetita::holds_demands(source) {
        return Error::new(
            "These are REPETITA demands, not a network. Open them as the endpoints of their graph.",
        );
    }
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
