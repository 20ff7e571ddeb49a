//! Two steps of the wasm's build:
//!
//! - `xtask bindings MODULE.wasm FOLDER` writes the module's bindings and types into the folder.
//! - `xtask compress MODULE.wasm FILE.xz` packs the module for the page.

use std::error::Error;
use std::fs::{self, File};
use std::io::Write;

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use wasm_bindgen_cli_support::Bindgen;

/// Its window of 8 MB holds the whole module. A larger one would only take more of the browser's memory.
const XZ_PRESET: u32 = 6;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.as_slice() {
        [step, module, folder] if step == "bindings" => {
            Bindgen::new().input_path(module).web(true)?.typescript(true).generate(folder)?;
        }
        [step, module, packed] if step == "compress" => {
            let mut options = XzOptions::with_preset(XZ_PRESET);
            options.set_check_sum_type(CheckType::Crc32);
            let mut writer = XzWriter::new(File::create(packed)?, options)?;
            writer.write_all(&fs::read(module)?)?;
            writer.finish()?;
        }
        _ => {
            return Err(
                "usage: xtask bindings MODULE.wasm FOLDER, or xtask compress MODULE.wasm FILE.xz".into()
            );
        }
    }
    Ok(())
}
