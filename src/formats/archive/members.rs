//! Goes through the files in a tar or zip archive, a member at a time, and never unpacks it whole.

use std::io::{self, Read};

use tar::{Archive, EntryType, PaxExtensions};

use crate::formats::gzip::{damaged, read_up_to, stream, too_large};
use crate::formats::table::is_workbook;
use crate::formats::text;
use crate::formats::zip::{Zip, is_zip};
use crate::model::words::count;
use crate::model::{Error, Result};

/// Bytes in a whole archive after decompression. Each member has [`crate::model::limits::BYTES`].
const STREAM_BYTES: u64 = 1 << 30;
const MOST_MEMBERS: usize = 200_000;
const PATH_BYTES: usize = 1_000;
const PAX_BYTES: u64 = 16 << 10;
const BLOCK: u64 = 512;

pub fn is_archive(bytes: &[u8]) -> bool {
    if is_zip(bytes) {
        return !is_workbook(bytes);
    }
    read_up_to(&mut stream(bytes), BLOCK).is_ok_and(|block| is_tar_header(&block))
}

/// The oldest tar files have no signature, but every header has a checksum.
fn is_tar_header(block: &[u8]) -> bool {
    const CHECKSUM: std::ops::Range<usize> = 148..156;
    let has_signature = matches!(block.get(257..263), Some(b"ustar\0" | b"ustar "));
    let has_checksum = || {
        let declared = std::str::from_utf8(block.get(CHECKSUM)?).ok()?.trim_matches([' ', '\0']);
        let bytes =
            block.iter().enumerate().map(|(at, &byte)| if CHECKSUM.contains(&at) { b' ' } else { byte });
        Some(u32::from_str_radix(declared, 8).ok()? == bytes.map(u32::from).sum::<u32>())
    };
    block.contains(&0) && (has_signature || has_checksum() == Some(true))
}

pub enum Content<'a> {
    /// Its size, and its bytes.
    File(u64, &'a mut dyn Read),
    /// tar stores a file once, and gives its other names as hard links to this path.
    SameAs(&'a str),
}

/// Is called with each member's path and content.
pub type Visitor<'a> = &'a mut dyn FnMut(&str, Content) -> Result<()>;

pub fn walk(bytes: &[u8], visit: Visitor) -> Result<()> {
    text::check_size(bytes)?;
    if is_zip(bytes) { walk_zip(bytes, visit) } else { walk_tar(bytes, visit) }
}

fn check_limits(members: usize, bytes: u64) -> Result<()> {
    if bytes > STREAM_BYTES {
        return Err(too_large("The archive", STREAM_BYTES));
    }
    if members > MOST_MEMBERS {
        let limit = count(MOST_MEMBERS, "member");
        return Err(Error::new(format!("The archive has more than {limit}, which is the limit.")));
    }
    Ok(())
}

fn walk_zip(bytes: &[u8], visit: Visitor) -> Result<()> {
    const DOCUMENTS: [(&str, &str); 5] = [
        ("META-INF/manifest.xml", "an OpenDocument file. Save its table as .xlsx or CSV"),
        ("xl/workbook.bin", "a binary Excel workbook. Save it as .xlsx or CSV"),
        ("Index/Document.iwa", "a Numbers, Pages or Keynote document. Export its table as .xlsx or CSV"),
        ("word/document.xml", "a Word document. Copy its table and paste that"),
        ("ppt/presentation.xml", "a PowerPoint presentation. Copy its table and paste that"),
    ];
    let zip = Zip::open(bytes)?;
    if let Some((_, kind)) = DOCUMENTS.iter().find(|(part, _)| zip.find(part).is_some()) {
        return Err(Error::new(format!("This seems to be {kind}.")));
    }
    check_limits(zip.entries.len(), zip.entries.iter().fold(0, |sum, entry| entry.size.saturating_add(sum)))?;
    for entry in
        zip.entries.iter().filter(|entry| !entry.path.ends_with('/') && entry.path.len() <= PATH_BYTES)
    {
        visit(entry.path.trim_start_matches("./"), Content::File(entry.size, &mut zip.content(entry)?))?;
    }
    Ok(())
}

fn path_of(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&bytes[..bytes.len().min(PATH_BYTES)])
        .trim_end_matches('\0')
        .trim_start_matches("./")
        .into()
}

fn walk_tar(bytes: &[u8], visit: Visitor) -> Result<()> {
    let mut archive = Archive::new(stream(bytes));
    let mut total = 0u64;
    let mut long_path = None;
    let mut long_target = None;
    // Raw, since the library would otherwise load a long name of any size.
    for (index, entry) in archive.entries().map_err(damaged)?.raw(true).enumerate() {
        let mut entry = entry.map_err(damaged)?;
        let size = entry.size();
        total = total.saturating_add(size).saturating_add(BLOCK);
        check_limits(index + 1, total)?;
        match entry.header().entry_type() {
            EntryType::GNULongName => long_path = Some(path_of(&read_up_to(&mut entry, PATH_BYTES as u64)?)),
            EntryType::GNULongLink => {
                long_target = Some(path_of(&read_up_to(&mut entry, PATH_BYTES as u64)?))
            }
            EntryType::XHeader => {
                let fields = read_up_to(&mut entry, PAX_BYTES)?;
                let field = |key: &[u8]| {
                    let mut fields = PaxExtensions::new(&fields).map_while(io::Result::ok);
                    fields.find(|field| field.key_bytes() == key).map(|field| path_of(field.value_bytes()))
                };
                long_path = field(b"path").or(long_path);
                long_target = field(b"linkpath").or(long_target);
            }
            kind => {
                let path = long_path.take().unwrap_or_else(|| path_of(&entry.header().path_bytes()));
                let target = long_target.take().or_else(|| Some(path_of(&entry.header().link_name_bytes()?)));
                if kind.is_hard_link() {
                    visit(&path, Content::SameAs(&target.unwrap_or_default()))?;
                } else if (kind.is_file() || kind.is_contiguous()) && !path.ends_with('/') {
                    visit(&path, Content::File(size, &mut entry))?;
                }
            }
        }
    }
    // gzip checks its sum only at the very end, past tar's padding.
    read_up_to(&mut archive.into_inner(), 1 << 20).map(drop)
}
