//! Takes one member out of an archive, by its name.

use super::list::{Member, Recogniser, list};
use super::members::{Content, walk};
use crate::formats::gzip::{read_up_to, too_large};
use crate::model::words::{quoted, some_of};
use crate::model::{Error, Result, limits};

/// How well a name fits a path, the best being 0: as the whole, as its tail, or without an extension.
fn fit(path: &str, name: &str) -> Option<usize> {
    let is_tail = |path: &str, name: &str| {
        path.strip_suffix(name).is_some_and(|folder| folder.is_empty() || folder.ends_with('/'))
    };
    let lower = path.to_lowercase();
    let lower_name = name.to_lowercase();
    let unpacked = lower.strip_suffix(".gz").unwrap_or(&lower);
    let stem = unpacked.rsplit_once('.').map_or(unpacked, |(stem, _)| stem);
    let fits_in_any_case = is_tail(&lower, &lower_name) || is_tail(unpacked, &lower_name);
    [path == name, is_tail(path, name), fits_in_any_case, is_tail(stem, &lower_name)]
        .iter()
        .position(|&fits| fits)
}

pub fn candidates(paths: Vec<String>) -> String {
    some_of(paths.iter().map(|path| quoted(path)))
}

enum Found {
    Bytes(Result<Vec<u8>>),
    SameAs(String),
}

/// The path and the bytes of the member that `name` fits best.
pub fn extract(bytes: &[u8], name: &str) -> Result<(String, Vec<u8>)> {
    let (path, mut found) = find(bytes, name.trim_start_matches("./"))?;
    if let Found::SameAs(target) = &found {
        found = find(bytes, target)?.1;
    }
    match found {
        Found::Bytes(content) => Ok((path, content?)),
        Found::SameAs(_) => Err(Error::new(format!("{} is only a link to another link.", quoted(&path)))),
    }
}

fn find(bytes: &[u8], name: &str) -> Result<(String, Found)> {
    // The lowest rank wins: first a network over any other file, such as `1755.cch` over `1755.al`,
    // and then the better fit.
    let mut best = (true, usize::MAX);
    let mut paths = Vec::new();
    let mut chosen = Found::Bytes(Ok(Vec::new()));
    let mut recogniser = Recogniser::default();
    walk(bytes, &mut |path, content| {
        let Some(fit) = fit(path, name) else { return Ok(()) };
        let limit = limits::BYTES as u64;
        let found = match content {
            Content::SameAs(target) => Found::SameAs(target.to_owned()),
            Content::File(size, _) if size > limit => Found::Bytes(Err(too_large(&quoted(path), limit))),
            Content::File(size, content) => Found::Bytes(Ok(read_up_to(content, size + 1)?)),
        };
        let is_other = fit > 1
            && match &found {
                Found::Bytes(content) => {
                    !content.as_ref().is_ok_and(|bytes| recogniser.kind(path, &mut &bytes[..]).is_some())
                }
                Found::SameAs(_) => false,
            };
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
            chosen = found;
        }
        Ok(())
    })?;
    match &paths[..] {
        [path] => Ok((path.clone(), chosen)),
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
