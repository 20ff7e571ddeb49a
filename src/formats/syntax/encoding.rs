//! What a format says about its own bytes, which has to be heeded before they are taken as text.

use std::borrow::Cow;

use crate::model::words::quoted;
use crate::model::{Error, Result};

/// An XML declaration, or BRITE's heading, is within this many bytes of the start.
const HEAD_BYTES: usize = 1_000;
const ESCAPE: u8 = 0x1b;

/// XML in UTF-8, if it declares another encoding; BRITE without the NUL that its C++ generator writes after the
/// line `Model`; any other file as it is.
pub fn as_declared(bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
    let (head, rest) = bytes.split_at(bytes.len().min(HEAD_BYTES));
    let start = String::from_utf8_lossy(head);
    if start.contains("Topology: (") && head.contains(&0) {
        return Ok(head.iter().filter(|&&byte| byte != 0).chain(rest).copied().collect());
    }
    // An editor that saves a file as UTF-8 leaves its declaration as it was. Other encodings hardly ever pass for
    // UTF-8, but for those that switch alphabets by escapes.
    let is_utf_8 = || std::str::from_utf8(bytes).is_ok() && !bytes.contains(&ESCAPE);
    let names_utf = |label: &&str| label.to_ascii_lowercase().starts_with("utf");
    let Some(label) = declared_encoding(&start).filter(|label| !names_utf(label) && !is_utf_8()) else {
        return Ok(bytes.into());
    };
    let text = decode(label, bytes).ok_or_else(|| {
        Error::new(format!(
            "The file declares the encoding {}, which is unknown or does not fit its bytes. Save it as UTF-8.",
            quoted(label)
        ))
    });
    Ok(text.map_err(|error| error.at_line(1))?.into_bytes().into())
}

/// `ISO-8859-2` of `<?xml version="1.0" encoding="ISO-8859-2"?>`.
fn declared_encoding(start: &str) -> Option<&str> {
    let declaration = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?.0;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// Decodes as the WHATWG Encoding Standard says. `None` if the label is unknown or the bytes are malformed.
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Cow::into_owned)
}

/// Browsers and Node have that standard's tables already, so the page need not carry them.
#[cfg(all(feature = "web", target_arch = "wasm32"))]
fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let options = web_sys::TextDecoderOptions::new();
    options.set_fatal(true);
    web_sys::TextDecoder::new_with_label_and_options(label, &options).ok()?.decode_with_u8_array(bytes).ok()
}
