use proptest::prelude::*;

use super::packing::{borrowed, workbook, workbook_parts, zip, zip_declaring};
use super::properties::mutated;
use super::*;
use crate::model::limits;
use crate::model::testing::seeded;

const SHARED: &str = "<si><t>from</t></si><si><t>to</t></si><si><r><t>A &amp;</t></r><r><t xml:space='preserve'> B</t></r>\
    <rPh><t>sound</t></rPh></si><si/><si><t>Zu\u{308}rich </t></si>";
const ROWS: &str = "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='E3' t='str'><v>cost</v></c>\
    <c t='str'><v>off</v></c></row>\
    <row r='5'><c r='A5' s='1'/><c r='B5' t='s'><v>2</v></c><c r='C5' t='s'><v>4</v></c><c r='E5'><f>1+0.1</f><v>1.1000000000000001</v></c></row>\
    <row><c r='B6' t='s'><v>2</v></c><c><v>7</v></c><c r='E6'><v>3</v></c><c t='b'><v>1</v></c></row>";

fn of_xml(rows: &str) -> Vec<u8> {
    zip(&borrowed(&workbook_parts(&[("Sheet1", rows.into())], SHARED)))
}

#[test]
fn cells_are_read_as_excel_shows_them() {
    let file = read_network("", &of_xml(ROWS)).unwrap();
    assert_eq!((links(&file.network), file.network.node_count()), (vec!["A & B|Zürich|1.1".into()], 3));
    assert_says(
        read_network("w.xlsx", &of_xml(&ROWS.replace("<v>3</v>", "<v>-3</v>"))),
        "w.xlsx, line 6: The price -3",
    );
    assert_says(
        read_network("", &of_xml(&ROWS.replace("<v>3</v>", "<f>A1</f>"))),
        "Line 6: A formula here has no value",
    );
    assert_says(read_network("", &of_xml(&ROWS.replace("<v>4</v>", "<v>9</v>"))), "damaged");
    assert_eq!(
        links(&read_network("", &workbook(&[("Pasted", "a b 1\nb c 2")])).unwrap().network),
        ["a|b|1", "b|c|2"]
    );
}

#[test]
fn the_sheet_that_fits_is_read() {
    let book = workbook(&[
        ("Read me", "These are the links of our network"),
        ("Sites", "site,in,out\na,1,2\nc,3,4"),
        ("_Old", "from,to\nx,y"),
        ("Plan", "from,to\na,b\nb,c"),
    ]);
    let Opened { reading, result } = open_network("", &book, None, &TableOptions::default());
    let network = result.unwrap().network;
    assert_eq!(reading.map(|reading| (reading.sheet, reading.doubts)), Some((Some("Plan".into()), vec![])));
    assert_eq!(read_endpoints("", &book, &network).unwrap().0.len(), 2);
    let sheet = |name: &str| open_network("", &book, None, &TableOptions::default().sheet(name)).result;
    assert_eq!([sheet("_old"), sheet("3")].map(|file| links(&file.unwrap().network)), [["x|y|"]; 2]);
    assert_says(sheet("Links"), "no sheet \"Links\". It has \"Read me\"");

    let twins = read_network("", &workbook(&[("2025", "from,to\na,b"), ("2026", "from,to\na,c")])).unwrap();
    assert_eq!(twins.warnings, ["Read the sheet \"2025\", but \"2026\" would do as well."]);
    assert!(holds_endpoints(&workbook(&[("Sites", "site,in,out\na,1,2")])) && !holds_endpoints(&book));
}

#[test]
fn a_workbook_may_not_unpack_past_the_limits() {
    let parts = workbook_parts(&[("A", ROWS.into())], SHARED);
    assert_says(
        read_network("", &zip_declaring(&borrowed(&parts), |_| limits::BYTES as u32 + 1)),
        "unpacks to more than 64 MB",
    );
    assert_says(read_network("", &zip_declaring(&borrowed(&parts), |size| size - 1)), "damaged");
    let far_cells = "<row><c><v>1</v></c><c r='XFD1'><v>1</v></c></row>".repeat(3_000);
    assert_says(read_network("", &of_xml(&far_cells)), "more than 40,000,000 cells");
    let long_text = format!("<si><t>{}</t></si>", "a".repeat(1 << 20));
    let repeats = "<row><c t='s'><v>0</v></c></row>".repeat(200);
    assert_says(
        read_network("", &zip(&borrowed(&workbook_parts(&[("A", repeats)], &long_text)))),
        "more than 128 MB of text",
    );
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn a_damaged_workbook_is_read_or_refused_in_one_line(sheet in mutated(vec![ROWS]), whole in mutated(vec![of_xml(ROWS)])) {
        for bytes in [of_xml(&String::from_utf8_lossy(&sheet)), whole] {
            match read_network("f", &bytes) {
                Ok(imported) => prop_assert!(imported.network.node_count() > 0),
                Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error}"),
            }
        }
    }
}
