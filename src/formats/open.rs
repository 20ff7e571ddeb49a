//! Opens a file that may be an archive.

use super::archive::{self, Member};
use super::gzip;
use super::import::import;
use super::imported::Imported;
use super::table::{Opened, TableOptions};
use crate::model::words::{count, printable};
use crate::model::{Error, Result};

/// Reads a network in any known format, also from gzip or from an archive. `file_name` may be a path, or
/// empty for pasted text.
///
/// `member` is a path in the archive, or the end of one with or without the extension. An archive of
/// one network needs none.
pub fn open_network(
    file_name: &str,
    bytes: &[u8],
    member: Option<&str>,
    options: &TableOptions,
) -> Opened<Imported> {
    Opened::flatten(open(file_name, bytes, member, options)).in_file(file_name)
}

fn open(
    file_name: &str,
    bytes: &[u8],
    member: Option<&str>,
    options: &TableOptions,
) -> Result<Opened<Imported>> {
    let (path, content) = match (archive::is_archive(bytes), member) {
        (false, None) => return import(file_name, bytes, options),
        (false, Some(_)) => {
            gzip::gunzip(bytes)?;
            return Err(Error::new(
                "This is not a tar or zip archive, so it has no members. Open it without naming one.",
            ));
        }
        (true, Some(member)) => archive::extract(bytes, member)?,
        (true, None) => archive::extract(bytes, &only_network(bytes)?.path)?,
    };
    let place = format!("{file_name}, {path}");
    Ok(Opened::flatten(import(&path, &content, options)).in_file(place.trim_start_matches(", ")))
}

fn only_network(bytes: &[u8]) -> Result<Member> {
    match <[Member; 1]>::try_from(archive::list(bytes)?) {
        Ok([only]) => Ok(only),
        Err(several) => Err(Error::new(format!(
            "This archive holds {}: {}. Choose one; on the command line, with --member NAME.",
            count(several.len(), "network"),
            archive::candidates(several.into_iter().map(|member| member.path).collect())
        ))),
    }
}

/// [`open_network`] where there is nothing to choose.
pub fn read_network(file_name: &str, bytes: &[u8]) -> Result<Imported> {
    open_network(file_name, bytes, None, &TableOptions::default()).result
}

/// The networks in an archive, sorted by path, or `None` for any other file. An archive without
/// networks is an error.
pub fn list_archive(file_name: &str, bytes: &[u8]) -> Result<Option<Vec<Member>>> {
    let members = archive::is_archive(bytes).then(|| archive::list(bytes));
    members.transpose().map_err(|error| error.in_file(&printable(file_name)))
}
