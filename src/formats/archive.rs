//! tar archives. An archive is read as a stream, a member at a time, and never unpacked whole.

use std::io::{self, Read};

use serde::Serialize;
use tar::{Archive, EntryType, PaxExtensions};

use super::format::Format;
use super::gzip::{damaged, read_up_to, stream, too_large};
use super::import::import;
use super::imported::Imported;
use super::registry::FORMATS;
use super::source::Source;
use super::{edge_list, text};
use crate::model::words::{count, printable, quoted, some_of};
use crate::model::{Error, Result, limits};

/// Bytes in a whole archive after decompression. Each member has [`limits::BYTES`].
const STREAM_BYTES: u64 = 1 << 30;
const MOST_MEMBERS: usize = 200_000;
const PATH_BYTES: usize = 1_000;
/// A member is recognised by this much of its start.
const HEAD_BYTES: usize = 16 << 10;
/// Recognising an edge list takes milliseconds, which is too long for every member of a large archive.
const MOST_TRIALS: usize = 500;
const BLOCK: u64 = 512;

/// A network in an archive.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Member {
    pub path: String,
    pub format_title: &'static str,
}

pub fn is_archive(bytes: &[u8]) -> bool {
    let is_header =
        |block: Vec<u8>| matches!(block.get(257..263), Some(b"ustar\0" | b"ustar ")) && block.contains(&0);
    read_up_to(&mut stream(bytes), BLOCK).is_ok_and(is_header)
}

/// Is called with a member's path, its size and its content.
type Visitor<'a> = &'a mut dyn FnMut(&str, u64, &mut dyn Read) -> Result<()>;

fn walk(bytes: &[u8], visit: Visitor) -> Result<()> {
    text::check_size(bytes)?;
    let mut archive = Archive::new(stream(bytes));
    let mut total = 0u64;
    let mut long_path = None;
    // Raw, since the library would otherwise load a long name of any size.
    for (index, entry) in archive.entries().map_err(damaged)?.raw(true).enumerate() {
        let mut entry = entry.map_err(damaged)?;
        let size = entry.size();
        total = total.saturating_add(size).saturating_add(BLOCK);
        if total > STREAM_BYTES {
            return Err(too_large("The archive", STREAM_BYTES));
        }
        if index == MOST_MEMBERS {
            let limit = count(MOST_MEMBERS, "member");
            return Err(Error::new(format!("The archive has more than {limit}, which is the limit.")));
        }
        match entry.header().entry_type() {
            EntryType::GNULongName => long_path = Some(read_up_to(&mut entry, PATH_BYTES as u64)?),
            EntryType::XHeader => {
                let fields = read_up_to(&mut entry, HEAD_BYTES as u64)?;
                let path =
                    PaxExtensions::new(&fields).map_while(io::Result::ok).find(|f| f.key_bytes() == b"path");
                long_path = path.map(|path| path.value_bytes().iter().copied().take(PATH_BYTES).collect());
            }
            kind => {
                let path = long_path.take().unwrap_or_else(|| entry.header().path_bytes().into());
                if kind.is_file() {
                    let path = String::from_utf8_lossy(&path);
                    visit(path.trim_end_matches('\0').trim_start_matches("./"), size, &mut entry)?;
                }
            }
        }
    }
    // gzip checks its sum only at the very end, past tar's padding.
    read_up_to(&mut archive.into_inner(), 1 << 20).map(drop)
}

fn format_among(formats: &'static [Format], path: &str, bytes: &[u8]) -> Option<&'static Format> {
    // JSON may name its nodes anywhere, and UTF-16 cannot be cut at any newline byte.
    let head = bytes.get(..HEAD_BYTES).filter(|head| !head[..8].contains(&b'{') && !head[..8].contains(&0));
    let head = head.and_then(|head| Some(&head[..head.iter().rposition(|&byte| byte == b'\n')?]));
    let decoded = text::decode(head.unwrap_or(bytes)).ok()?;
    let source = Source::new(path, &decoded.text);
    formats.iter().find(|format| (format.recognise)(&source))
}

/// Tells edge lists from other text. After [`MOST_TRIALS`] members it goes by the extensions seen so far.
#[derive(Default)]
struct EdgeListFinder {
    trials: usize,
    extensions: Vec<String>,
}

impl EdgeListFinder {
    fn is_edge_list(&mut self, path: &str, bytes: &[u8]) -> bool {
        let extension = path.rsplit_once('.').map(|split| split.1).filter(|end| !end.contains('/'));
        let extension = extension.unwrap_or_default().to_owned();
        self.trials += 1;
        if self.trials > MOST_TRIALS {
            return self.extensions.contains(&extension);
        }
        let found = format_among(&[edge_list::FORMAT], path, bytes).is_some();
        self.extensions.extend(found.then_some(extension));
        found
    }
}

/// The networks in an archive, in the order of their paths. There is at least one.
pub fn list(bytes: &[u8]) -> Result<Vec<Member>> {
    let mut members = Vec::new();
    let mut others = Vec::new();
    let mut edge_lists = EdgeListFinder::default();
    let mut has_rocketfuel = false;
    let mut oversized = None;
    walk(bytes, &mut |path, size, content| {
        if size > limits::BYTES as u64 {
            oversized = Some(too_large(&quoted(path), limits::BYTES as u64));
            return Ok(());
        }
        let bytes = read_up_to(content, size)?;
        let format = format_among(&FORMATS[..FORMATS.len() - 1], path, &bytes);
        // Rocketfuel's maps come with thousands of tables of paths, which could pass for edge lists.
        has_rocketfuel |= format.is_some_and(|format| format.name.starts_with("rocketfuel"));
        match format.or_else(|| {
            (!has_rocketfuel && edge_lists.is_edge_list(path, &bytes)).then_some(&edge_list::FORMAT)
        }) {
            Some(format) => members.push(Member { path: path.to_owned(), format_title: format.title }),
            None => others.push(quoted(path)),
        }
        Ok(())
    })?;
    members.retain(|member| !has_rocketfuel || member.format_title != edge_list::FORMAT.title);
    if members.is_empty() {
        let found = if others.is_empty() { "it has no files".into() } else { some_of(others.into_iter()) };
        return Err(oversized.unwrap_or_else(|| {
            Error::new(format!(
                "This archive holds no network ({found}). Unpack it and open a file to see why."
            ))
        }));
    }
    members.sort_by(|a, b| a.path.cmp(&b.path));
    members.dedup_by(|a, b| a.path == b.path);
    Ok(members)
}

/// How well a name fits a path, the best being 0: as the whole, as its tail, or without an extension.
fn fit(path: &str, name: &str) -> Option<usize> {
    let is_tail = |path: &str, name: &str| {
        path.strip_suffix(name).is_some_and(|folder| folder.is_empty() || folder.ends_with('/'))
    };
    let lower = path.to_lowercase();
    let lower_name = name.to_lowercase();
    let stem = lower.rsplit_once('.').map_or(&*lower, |(stem, _)| stem);
    [path == name, is_tail(path, name), is_tail(&lower, &lower_name), is_tail(stem, &lower_name)]
        .iter()
        .position(|&fits| fits)
}

pub fn candidates(paths: Vec<String>) -> String {
    some_of(paths.iter().map(|path| quoted(path)))
}

/// Reads the member that `name` fits best.
pub fn read(file_name: &str, bytes: &[u8], name: &str) -> Result<Imported> {
    let name = name.trim_start_matches("./");
    // The lowest rank wins: first a network over any other file, such as `1755.cch` over `1755.al`,
    // and then the better fit.
    let mut best = (true, usize::MAX);
    let mut paths = Vec::new();
    let mut chosen = Ok(Vec::new());
    let mut trials = 0;
    walk(bytes, &mut |path, size, content| {
        let Some(fit) = fit(path, name) else { return Ok(()) };
        trials += 1;
        let limit = limits::BYTES as u64;
        let content =
            if size > limit { Err(too_large("The file", limit)) } else { Ok(read_up_to(content, size)?) };
        let is_other = fit > 1
            && trials <= MOST_TRIALS
            && !content.as_ref().is_ok_and(|bytes| format_among(FORMATS, path, bytes).is_some());
        let rank = (is_other, fit);
        if rank < best {
            best = rank;
            paths.clear();
        }
        if rank == best {
            // tar appends a file's new version, so the last of one path counts.
            if paths.last().is_none_or(|last| last != path) {
                paths.push(path.to_owned());
            }
            chosen = content;
        }
        Ok(())
    })?;
    match &paths[..] {
        [path] => chosen.and_then(|bytes| import(path, &bytes)).map_err(|error| {
            error.in_file(&printable(format!("{file_name}, {path}").trim_start_matches(", ")))
        }),
        [] => Err(unknown(name, list(bytes)?)),
        _ => Err(Error::new(format!("{} fits {}. Give more of the path.", quoted(name), candidates(paths)))),
    }
}

fn unknown(name: &str, members: Vec<Member>) -> Error {
    let mut paths: Vec<String> = members.into_iter().map(|member| member.path).collect();
    let start: String = name.to_lowercase().chars().take(4).collect();
    let is_near = |path: &String| path.to_lowercase().contains(&start);
    if paths.iter().any(is_near) {
        paths.retain(is_near);
    }
    Error::new(format!(
        "The archive has no member {}. Its networks include {}.",
        quoted(name),
        candidates(paths)
    ))
}
