//! Reads one file: decodes it, finds its format and runs that reader.

use super::endpoints::is_endpoints_file;
use super::imported::Imported;
use super::registry::{FORMATS, format_of};
use super::source::Source;
use super::{gzip, repetita, text, unsupported};
use crate::model::{Error, Result};

pub fn import(path: &str, bytes: &[u8]) -> Result<Imported> {
    let decoded = text::decode(&gzip::gunzip(bytes)?)?;
    let source = Source::new(path.strip_suffix(".gz").unwrap_or(path), &decoded.text);
    let format = format_of(&source).ok_or_else(|| not_a_network(&source))?;
    let mut draft = (format.read)(&source)?;
    if decoded.guessed {
        draft.warnings.push(
            "The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8."
                .into(),
        );
    }
    Imported::new(draft, format, &source)
}

fn not_a_network(source: &Source) -> Error {
    if repetita::holds_demands(source) {
        return Error::new(
            "These are REPETITA demands, not a network. Open them as the endpoints of their graph.",
        );
    }
    if is_endpoints_file(source) {
        return Error::new(
            "This seems to be an endpoints file, not a network. Open it together with its network. \
             If its rows are links, put the header source,target,weight above them.",
        );
    }
    let known: Vec<_> = FORMATS.iter().map(|format| format.title).collect();
    unsupported::refusal(source, "a network", &format!("Use one of these formats: {}.", known.join(", ")))
}
