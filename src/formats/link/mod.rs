//! The part of a share link that holds the scenario: JSON, compressed with zlib, in base64url.
//!
//! Links outlive releases. A field may be added if its absence means what it did before; any other
//! change needs a new [`VERSION`] and a migration from this one. docs/links.md has the format.

mod packed;

use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
pub use packed::{Named, Packed};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::model::words::{printable, quoted};
use crate::model::{Error, Result, limits};

const VERSION: &str = "1";

/// `1.eJy…`
pub fn encode(record: &impl Serialize) -> String {
    let json = serde_json::to_vec(record).expect("records with text keys always serialise");
    let level = if json.len() < 100_000 { Compression::best() } else { Compression::new(4) };
    let mut encoder = ZlibEncoder::new(Vec::new(), level);
    let compressed =
        encoder.write_all(&json).and_then(|()| encoder.finish()).expect("writing to memory succeeds");
    format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(compressed))
}

pub fn decode<T: DeserializeOwned>(text: &str) -> Result<T> {
    let damaged = || {
        Error::new(
            "This link is cut off or damaged, so its scenario cannot be opened. Mail and chat programs \
             often shorten long links: copy the whole link again, or ask for it once more.",
        )
    };
    let (version, payload) = text.split_once('.').ok_or_else(damaged)?;
    if version != VERSION {
        let newer = format!("This link has format version {}, which needs a newer HoseLab.", quoted(version));
        return Err(if version.parse::<u32>().is_ok() { Error::new(newer) } else { damaged() });
    }
    // Mail programs fold long lines, and a link at the end of a sentence picks up its full stop.
    let payload: String = payload.split_whitespace().collect();
    let compressed =
        URL_SAFE_NO_PAD.decode(payload.trim_end_matches(['.', ',', ')', '>'])).map_err(|_| damaged())?;
    let mut json = Vec::new();
    ZlibDecoder::new(&compressed[..])
        .take(limits::BYTES as u64 + 1)
        .read_to_end(&mut json)
        .map_err(|_| damaged())?;
    if json.len() > limits::BYTES {
        return Err(Error::new(format!(
            "This link unpacks to more than {} MB, which is the limit.",
            limits::BYTES >> 20
        )));
    }
    serde_json::from_slice(&json).map_err(|fault| match fault.is_data() {
        true => {
            let cause: String = printable(&fault.to_string()).chars().take(160).collect();
            Error::new(format!("This link does not hold a scenario that this HoseLab knows: {cause}."))
        }
        false => damaged(),
    })
}
