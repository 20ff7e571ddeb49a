//! Any bytes as a share link's scenario, and as the JSON inside one. No mutation of a whole link would get past
//! its checksum.
#![no_main]

use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::write::ZlibEncoder;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(bytes).unwrap();
    let packed = format!("1.{}", URL_SAFE_NO_PAD.encode(encoder.finish().unwrap()));
    for link in [&packed, &*String::from_utf8_lossy(bytes)] {
        if let Err(error) = hoselab::open_link_to_fuzz(link) {
            assert!(
                !error.to_string().contains(char::is_control),
                "a message is one line of plain text: {error:?}"
            );
        }
    }
});
