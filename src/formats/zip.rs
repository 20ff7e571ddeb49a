//! zip archives, as PKWARE's APPNOTE describes them: the directory at the end, and stored or deflated files.

use std::io::{self, Read};

use flate2::CrcReader;
use flate2::bufread::DeflateDecoder;

use super::gzip::damaged;
use crate::model::words::quoted;
use crate::model::{Error, Result};

const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
const END: &[u8] = b"PK\x05\x06";
const END_64: &[u8] = b"PK\x06\x06";
const LOCATOR_64: &[u8] = b"PK\x06\x07";
/// In a field of four bytes, this says that the number is in a zip64 field of eight.
const SEE_64: u64 = 0xffff_ffff;
const STORED: u64 = 0;
const DEFLATED: u64 = 8;

pub struct Zip<'a> {
    bytes: &'a [u8],
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub path: String,
    /// What it declares that it unpacks to. No more is ever unpacked.
    pub size: u64,
    packed_size: u64,
    offset: u64,
    method: u64,
    checksum: u64,
    is_encrypted: bool,
}

fn slice(bytes: &[u8], start: u64, length: u64) -> Option<&[u8]> {
    bytes.get(usize::try_from(start).ok()?..)?.get(..usize::try_from(length).ok()?)
}

/// A little-endian number of `width` bytes.
fn number(bytes: &[u8], at: u64, width: u64) -> Option<u64> {
    Some(slice(bytes, at, width)?.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)))
}

fn broken() -> Error {
    damaged(io::ErrorKind::InvalidData.into())
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(LOCAL_HEADER) || bytes.starts_with(END)
}

impl<'a> Zip<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut directory = directory(bytes).ok_or_else(broken)?;
        let mut entries = Vec::new();
        while directory.starts_with(DIRECTORY_ENTRY) {
            entries.push(next_entry(&mut directory).ok_or_else(broken)?);
        }
        if directory.starts_with(END) || directory.starts_with(END_64) {
            Ok(Self { bytes, entries })
        } else {
            Err(broken())
        }
    }

    pub fn find(&self, path: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.path.eq_ignore_ascii_case(path))
    }

    /// Reading it to its end checks its size and its checksum.
    pub fn content(&self, entry: &Entry) -> Result<Box<dyn Read + 'a>> {
        let packed = self.packed(entry).ok_or_else(broken)?;
        let unpacked: Box<dyn Read> = match entry.method {
            _ if entry.is_encrypted => {
                return Err(Error::new(format!(
                    "{} needs a password. Unpack it first.",
                    quoted(&entry.path)
                )));
            }
            STORED => Box::new(packed),
            DEFLATED => Box::new(DeflateDecoder::new(packed)),
            _ => {
                let path = quoted(&entry.path);
                return Err(Error::new(format!(
                    "{path} is packed by another method than deflate. Unpack it first."
                )));
            }
        };
        Ok(Box::new(Checked { inner: CrcReader::new(unpacked), left: entry.size, checksum: entry.checksum }))
    }

    fn packed(&self, entry: &Entry) -> Option<&'a [u8]> {
        let header = slice(self.bytes, entry.offset, 30).filter(|header| header.starts_with(LOCAL_HEADER))?;
        slice(
            self.bytes,
            entry.offset + 30 + number(header, 26, 2)? + number(header, 28, 2)?,
            entry.packed_size,
        )
    }
}

/// The bytes from the directory's first entry on.
fn directory(bytes: &[u8]) -> Option<&[u8]> {
    // Only a comment of up to 64 kB follows the end record.
    let end =
        (0..bytes.len().saturating_sub(21)).rev().take(1 << 16).find(|&at| bytes[at..].starts_with(END))?;
    let locator =
        end.checked_sub(20).map(|at| &bytes[at..]).filter(|locator| locator.starts_with(LOCATOR_64));
    let start = match locator {
        Some(locator) => number(bytes, number(locator, 8, 8)?.checked_add(48)?, 8)?,
        None => number(&bytes[end..], 16, 4)?,
    };
    bytes.get(usize::try_from(start).ok()?..)
}

fn next_entry(directory: &mut &[u8]) -> Option<Entry> {
    let record = *directory;
    let name_length = number(record, 28, 2)?;
    let extra = slice(record, 46 + name_length, number(record, 30, 2)?)?;
    *directory = record.get(46 + name_length as usize + extra.len() + number(record, 32, 2)? as usize..)?;
    let mut wide = zip64_field(extra).unwrap_or_default().chunks_exact(8);
    let mut widened = |at| match number(record, at, 4)? {
        SEE_64 => number(wide.next()?, 0, 8),
        narrow => Some(narrow),
    };
    Some(Entry {
        // Windows has written its own slashes here.
        path: String::from_utf8_lossy(slice(record, 46, name_length)?).replace('\\', "/"),
        size: widened(24)?,
        packed_size: widened(20)?,
        offset: widened(42)?,
        method: number(record, 10, 2)?,
        checksum: number(record, 16, 4)?,
        is_encrypted: number(record, 8, 2)? & 1 == 1,
    })
}

fn zip64_field(mut extra: &[u8]) -> Option<&[u8]> {
    loop {
        let field = slice(extra, 4, number(extra, 2, 2)?)?;
        if number(extra, 0, 2)? == 1 {
            return Some(field);
        }
        extra = &extra[4 + field.len()..];
    }
}

/// Fails if the content is longer or shorter than declared, or has another checksum.
struct Checked<R> {
    inner: CrcReader<R>,
    left: u64,
    checksum: u64,
}

impl<R: Read> Read for Checked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.left = self.left.checked_sub(read as u64).ok_or(io::ErrorKind::InvalidData)?;
        let is_at_end = self.left == 0 || read == 0 && !buffer.is_empty();
        if is_at_end && (self.left > 0 || u64::from(self.inner.crc().sum()) != self.checksum) {
            return Err(io::ErrorKind::InvalidData.into());
        }
        Ok(read)
    }
}
