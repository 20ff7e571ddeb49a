//! Opens a file that may be an archive.

use super::archive::Member;
use super::import::import;
use super::imported::Imported;
use super::{archive, gzip};
use crate::model::words::{count, printable};
use crate::model::{Error, Result};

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
        Err(gzip::gunzip(bytes).err().unwrap_or(plain))
    };
    imported.map_err(|error| error.in_file(&printable(file_name)))
}
