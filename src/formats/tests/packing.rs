//! Writes zip archives and workbooks for the tests.

use std::io::Write;

use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    zip_declaring(files, |size| size)
}

/// `declared` turns each file's size into the one that the archive gives.
pub fn zip_declaring(files: &[(&str, &[u8])], declared: impl Fn(u32) -> u32) -> Vec<u8> {
    let mut archive = Vec::new();
    let mut directory = Vec::new();
    for (path, content) in files {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(content).unwrap();
        let packed = encoder.finish().unwrap();
        let mut checksum = Crc::new();
        checksum.update(content);
        // The version, no flags, deflate and no date; the checksum and sizes; the lengths of the name and of no extras.
        let mut fields = vec![20, 0, 0, 0, 8, 0, 0, 0, 0, 0];
        fields.extend(
            [checksum.sum(), packed.len() as u32, declared(content.len() as u32), path.len() as u32]
                .map(u32::to_le_bytes)
                .as_flattened(),
        );
        let offset = (archive.len() as u32).to_le_bytes();
        directory.extend([b"PK\x01\x02\x14\0", &fields[..], &[0; 10], &offset, path.as_bytes()].concat());
        archive.extend([b"PK\x03\x04", &fields[..], path.as_bytes(), &packed].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let place = [directory.len(), archive.len()].map(|number| (number as u32).to_le_bytes());
    [&archive[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, place.as_flattened(), &[0; 2]].concat()
}

/// The parts of a workbook whose sheets have these names and this XML. A name that starts with `_` is hidden.
pub fn workbook_parts(sheets: &[(&str, String)], shared: &str) -> Vec<(String, Vec<u8>)> {
    let mut listed = String::new();
    let mut relations =
        String::from("<Relationship Id='s' Type='r/sharedStrings' Target='sharedStrings.xml'/>");
    let mut parts = vec![("xl/sharedStrings.xml".to_owned(), format!("<sst>{shared}</sst>").into())];
    for (at, (name, rows)) in sheets.iter().enumerate() {
        let state = if name.starts_with('_') { "hidden" } else { "visible" };
        listed += &format!("<sheet name='{name}' state='{state}' r:id='r{at}'/>");
        relations += &format!("<Relationship Id='r{at}' Type='r/worksheet' Target='worksheets/{at}.xml'/>");
        parts.push((
            format!("xl/worksheets/{at}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").into(),
        ));
    }
    parts.push(("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>").into()));
    parts.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<Relationships>{relations}</Relationships>").into(),
    ));
    parts
}

pub fn borrowed(parts: &[(String, Vec<u8>)]) -> Vec<(&str, &[u8])> {
    parts.iter().map(|(path, content)| (&**path, &**content)).collect()
}

/// A workbook whose sheets have these names, and the cells of these comma-separated texts.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(number) => format!("<c><v>{number}</v></c>"),
        Err(_) => format!("<c t='inlineStr'><is><t>{text}</t></is></c>"),
    };
    let rows = |text: &str| {
        text.lines()
            .map(|line| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>()))
            .collect()
    };
    let sheets: Vec<_> = sheets.iter().map(|&(name, text)| (name, rows(text))).collect();
    zip(&borrowed(&workbook_parts(&sheets, "")))
}
