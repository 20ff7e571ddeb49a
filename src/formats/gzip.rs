//! Decompresses gzip, within a limit.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};

use flate2::bufread::GzDecoder;

use crate::model::words::number;
use crate::model::{Error, Result, limits};

fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

/// The content of gzip data. Any other is its own content.
pub fn stream<'a>(mut packed: impl BufRead + 'a) -> Box<dyn Read + 'a> {
    if packed.fill_buf().is_ok_and(is_gzip) {
        Box::new(Members(Some(GzDecoder::new(packed))))
    } else {
        Box::new(packed)
    }
}

/// gzip files may be joined, and tar pads one with zeros when it writes to a pipe.
struct Members<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let read = member.read(buffer)?;
            if read > 0 || buffer.is_empty() {
                return Ok(read);
            }
            let has_more = member.get_mut().fill_buf()?.first().is_some_and(|&byte| byte != 0);
            self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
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
