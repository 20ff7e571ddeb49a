//! Finds the networks among an archive's members.

use std::collections::BTreeMap;
use std::io::{BufReader, Read};

use serde::Serialize;

use super::members::{Content, walk};
use crate::formats::gzip::{read_up_to, stream, too_large};
use crate::formats::registry::format_of;
use crate::formats::source::Source;
use crate::formats::table::{Table, is_workbook};
use crate::formats::zip::is_zip;
use crate::formats::{repetita, text};
use crate::model::words::{quoted, some_of};
use crate::model::{Error, Result, limits};

/// A member is recognised by this much of its start.
const HEAD_BYTES: usize = 16 << 10;
/// JSON may name its nodes anywhere, and a workbook has its directory at the end. Those are read whole,
/// until so many bytes have been.
const WHOLE_BYTES: usize = limits::BYTES;
/// Recognising a table takes milliseconds, which is too long for every member of a large archive.
const MOST_TRIALS: usize = 500;

/// A network in an archive.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Member {
    pub path: String,
    pub format_title: &'static str,
}

#[derive(Clone, Copy)]
pub struct Kind {
    title: &'static str,
    is_table: bool,
}

/// Tells networks from other files. After [`MOST_TRIALS`] tables it goes by the extensions seen so far.
#[derive(Default)]
pub struct Recogniser {
    whole_bytes: usize,
    trials: usize,
    by_extension: BTreeMap<String, Kind>,
    /// Rocketfuel's maps come with thousands of tables of paths, which could pass for edge lists.
    has_rocketfuel: bool,
}

impl Recogniser {
    /// `None` unless the member is a network.
    pub fn kind(&mut self, path: &str, content: &mut dyn Read) -> Option<Kind> {
        let path = path.strip_suffix(".gz").unwrap_or(path);
        let bytes = self.start_of(content)?;
        if is_zip(&bytes) {
            return is_workbook(&bytes).then_some(Kind { title: "Excel workbook", is_table: true });
        }
        let decoded = text::decode(&bytes).ok()?;
        let source = Source::new(path, &decoded.text);
        if let Some(format) = format_of(&source) {
            self.has_rocketfuel |= format.name.starts_with("rocketfuel");
            return Some(Kind { title: format.title, is_table: false });
        }
        if self.has_rocketfuel || repetita::holds_demands(&source) {
            return None;
        }
        let extension = path.rsplit_once('.').map(|split| split.1).filter(|end| !end.contains('/'));
        let extension = extension.unwrap_or_default();
        self.trials += 1;
        if self.trials > MOST_TRIALS {
            return self.by_extension.get(extension).copied();
        }
        let shape = Table::Text(&source).shape().filter(|shape| shape.is_network())?;
        let kind = Kind { title: shape.title(), is_table: true };
        self.by_extension.insert(extension.to_owned(), kind);
        Some(kind)
    }

    /// As much of a member as it takes to recognise it, out of gzip if need be.
    fn start_of(&mut self, content: &mut dyn Read) -> Option<Vec<u8>> {
        let mut content = stream(BufReader::new(content));
        let mut bytes = read_up_to(&mut content, HEAD_BYTES as u64).ok()?;
        if bytes.len() < HEAD_BYTES {
            return Some(bytes);
        }
        if (bytes[..8].contains(&b'{') || is_zip(&bytes)) && self.whole_bytes < WHOLE_BYTES {
            let rest = read_up_to(&mut content, (limits::BYTES - HEAD_BYTES) as u64);
            self.whole_bytes += rest.as_ref().map_or(limits::BYTES, Vec::len);
            bytes.extend(rest.ok()?);
        } else if !bytes[..8].contains(&0) {
            // UTF-16 cannot be cut at a newline byte, but it can be cut here.
            let end = bytes.iter().rposition(|&byte| byte == b'\n').or(bytes.iter().rposition(u8::is_ascii));
            bytes.truncate(end?);
        }
        Some(bytes)
    }
}

/// The networks in an archive, in the order of their paths. There is at least one.
pub fn list(bytes: &[u8]) -> Result<Vec<Member>> {
    let mut networks = BTreeMap::<String, Kind>::new();
    let mut others = Vec::new();
    let mut recogniser = Recogniser::default();
    let mut oversized = None;
    walk(bytes, &mut |path, content| {
        let kind = match content {
            Content::SameAs(target) => networks.get(target).copied(),
            Content::File(size, _) if size > limits::BYTES as u64 => {
                oversized = Some(too_large(&quoted(path), limits::BYTES as u64));
                return Ok(());
            }
            Content::File(_, content) => recogniser.kind(path, content),
        };
        match kind {
            Some(kind) => drop(networks.insert(path.to_owned(), kind)),
            None => others.push(quoted(path)),
        }
        Ok(())
    })?;
    networks.retain(|_, kind| !(recogniser.has_rocketfuel && kind.is_table));
    if networks.is_empty() {
        let found = if others.is_empty() { "it has no files".into() } else { some_of(others.into_iter()) };
        return Err(oversized.unwrap_or_else(|| {
            Error::new(format!(
                "This archive holds no network ({found}). Unpack it and open a file to see why."
            ))
        }));
    }
    Ok(networks.into_iter().map(|(path, kind)| Member { path, format_title: kind.title }).collect())
}
