//! Decompresses gzip, within a limit.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

use crate::model::words::number;
use crate::model::{Error, Result, limits};

fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

pub fn stream(bytes: &[u8]) -> Box<dyn Read + '_> {
    if is_gzip(bytes) { Box::new(MultiGzDecoder::new(bytes)) } else { Box::new(bytes) }
}

pub fn damaged(_: io::Error) -> Error {
    Error::new("This archive is damaged or cut short. Fetch it again.")
}

pub fn too_large(what: &str, limit: u64) -> Error {
    Error::new(format!(
        "{what} unpacks to more than {} MB, which is the limit.",
        number((limit >> 20) as f64)
    ))
}

pub fn read_up_to(reader: &mut dyn Read, most: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(most).read_to_end(&mut bytes).map_err(damaged)?;
    Ok(bytes)
}

/// The content of a gzip file. Any other is its own content.
pub fn gunzip(bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
    if !is_gzip(bytes) || bytes.len() > limits::BYTES {
        return Ok(bytes.into());
    }
    let content = read_up_to(&mut stream(bytes), limits::BYTES as u64 + 1)?;
    if content.len() > limits::BYTES {
        Err(too_large("The file", limits::BYTES as u64))
    } else {
        Ok(content.into())
    }
}
