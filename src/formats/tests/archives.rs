use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use proptest::prelude::*;

use super::packing::{workbook, zip, zip_declaring};
use super::properties::mutated;
use super::*;
use crate::algorithms::{Control, Settings, run};
use crate::generate::EndpointDraw;
use crate::model::testing::{checked_cost, seeded};
use crate::model::{Instance, Problem, WeightKind, limits};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn header(size: u64) -> tar::Header {
    let mut header = tar::Header::new_gnu();
    header.set_size(size);
    header
}

fn tar(files: &[(&str, &str)]) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for (path, text) in files {
        builder.append_data(&mut header(text.len() as u64), path, text.as_bytes()).unwrap();
    }
    builder.into_inner().unwrap()
}

fn read_member(file_name: &str, bytes: &[u8], member: &str) -> Result<Imported> {
    open_network(file_name, bytes, Some(member), &TableOptions::default()).result
}

fn paths(archive: &[u8]) -> Vec<String> {
    list_archive("", archive).unwrap().unwrap().into_iter().map(|member| member.path).collect()
}

#[test]
fn only_networks_are_listed() {
    let long = format!("{}/b.gml", "folder".repeat(30));
    let plain =
        tar(&[("z.csv", LINKS_CSV), ("ends.csv", ENDPOINTS), (&long, GML), ("empty", ""), ("a", DOT)]);
    for archive in [gzip(&plain), plain] {
        assert_eq!(paths(&archive), ["a", &long, "z.csv"]);
        assert_says(read_network("", &archive), "holds 3 networks");
    }
    let names: Vec<_> = (0..600).map(|n| format!("{n}.{}", ["csv", "md"][n % 2])).collect();
    let many: Vec<_> =
        names.iter().zip(["a,b", "Hello"].repeat(300)).map(|(name, text)| (&**name, text)).collect();
    assert_eq!(paths(&tar(&many)).len(), 300);
    assert_eq!(paths(&tar(&[("1/paths", "a b"), ("1/edges", POP), ("2/paths", "a b")])), ["1/edges"]);
    assert_eq!(
        [list_archive("", GML.as_bytes()), list_archive("", &gzip(GML.as_bytes()))],
        [Ok(None), Ok(None)]
    );
    assert_says(list_archive("", &tar(&[("ends.csv", ENDPOINTS)])), "holds no network (\"ends.csv\")");
}

#[test]
fn a_member_is_found_by_the_end_of_its_path() {
    let archive = tar(&[
        ("m/7:7/edges", POP),
        ("m/7:7/edges.lat", POP),
        ("m/17:7/edges", POP),
        ("Coast.csv", ENDPOINTS),
        ("Coast.gml", GML),
        ("broken.gml", "graph [\nnode [ ]\n]"),
    ]);
    let member = |name| read_member("all.tar", &archive, name);
    let is_latency = |name| member(name).unwrap().network.weight_kind() == WeightKind::Latency;
    assert_eq!(["m/7:7/edges", "7:7/edges", "edges.lat"].map(is_latency), [false, false, true]);
    assert_eq!(member("coast").unwrap().format, "gml");
    assert_says(member("edges"), "fits \"m/7:7/edges\" and \"m/17:7/edges\"");
    assert_says(member("Coastal"), "no member \"Coastal\". Its networks include \"Coast.gml\".");
    assert_says(member("broken"), "all.tar, broken.gml, line 2: ");
    assert_says(read_member("", GML.as_bytes(), "a"), "not a tar or zip archive");
}

#[test]
fn a_single_file_is_unwrapped() {
    let clean = read("edges.lat", POP).network;
    for bytes in [gzip(POP.as_bytes()), gzip(&tar(&[("README", "Hello"), ("edges.lat", POP)]))] {
        assert_eq!(read_network("edges.lat.gz", &bytes).unwrap().network, clean);
    }
    let network = read("", LINKS_CSV).network;
    let packed = gzip(ENDPOINTS.as_bytes());
    assert!(holds_endpoints(&packed));
    assert_eq!(
        read_endpoints("", &packed, &network).unwrap(),
        read_endpoints("", ENDPOINTS.as_bytes(), &network).unwrap()
    );
}

#[test]
fn a_zip_archive_is_read_as_a_tar_archive_is() {
    let book = workbook(&[("Links", "from,to\na,b")]);
    let files: [(&str, &[u8]); 5] = [
        ("maps/", b""),
        ("maps\\coast.gml", GML.as_bytes()),
        ("maps/ends.csv", ENDPOINTS.as_bytes()),
        ("__MACOSX/maps/._coast.gml", b"\0\x05\x16\x07\0\x02\0\0Mac OS X \0\0\0\x01"),
        ("plan.xlsx", &book),
    ];
    let archive = zip(&files);
    assert_eq!(paths(&archive), ["maps/coast.gml", "plan.xlsx"]);
    assert_eq!(read_member("", &archive, "coast").unwrap().network, read("", GML).network);
    assert_eq!(links(&read_member("", &archive, "plan").unwrap().network), ["a|b|"]);
    assert_says(read_network("", &archive[..archive.len() - 30]), "cut short");
    assert_says(read_network("", &zip_declaring(&files, |_| 1 << 29)), "unpacks to more than 1,024 MB");
    assert_says(read_member("", &zip_declaring(&files, |size| size / 2), "coast"), "damaged");
    assert_says(read_network("", &zip(&[("word/document.xml", b"<w/>")])), "a Word document");
    assert_says(read_network("", &zip(&[])), "it has no files");
}

#[test]
fn tar_is_read_as_its_programs_write_it() {
    let mut builder = tar::Builder::new(Vec::new());
    let packed = gzip(GML.as_bytes());
    builder.append_data(&mut header(packed.len() as u64), "a.gml.gz", &packed[..]).unwrap();
    let mut link = header(0);
    link.set_entry_type(tar::EntryType::Link);
    builder.append_link(&mut link, "twin.gml.gz", "a.gml.gz").unwrap();
    let mut oldest = tar::Header::new_old();
    oldest.set_size(DOT.len() as u64);
    let mut first = tar::Builder::new(Vec::new());
    first.append_data(&mut oldest, "old.dot", DOT.as_bytes()).unwrap();
    assert_eq!(read_network("", &first.into_inner().unwrap()).unwrap().format, "dot");

    let padded = [gzip(&builder.into_inner().unwrap()), vec![0; 10_000]].concat();
    assert_eq!(paths(&padded), ["a.gml.gz", "twin.gml.gz"]);
    for name in ["a", "a.gml", "twin"] {
        assert_eq!(read_member("", &padded, name).unwrap().network, read("", GML).network);
    }
}

#[test]
fn bombs_and_damage_are_refused() {
    let zeros = gzip(&vec![0; 1 << 20]).repeat(1 + (limits::BYTES >> 20));
    assert_says(read_network("", &zeros), "unpacks to more than 64 MB");
    let declaring = |size: u64| {
        let mut header = header(size);
        header.set_path("big").unwrap();
        header.set_cksum();
        [gzip(header.as_bytes()), zeros.clone()].concat()
    };
    assert_says(read_network("", &declaring(1 << 40)), "The archive unpacks to more than 1,024 MB");
    let oversized = declaring(limits::BYTES as u64 + 1);
    assert_says(read_network("", &oversized), "\"big\" unpacks to more than 64 MB");
    assert_says(read_member("", &oversized, "big"), "more than 64 MB");
    let whole = gzip(&tar(&[("a", GML), ("b", DOT)]));
    for end in [20, whole.len() / 2, whole.len() - 2] {
        assert_says(read_member("", &whole[..end], "a"), "cut short");
    }
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn a_damaged_archive_is_read_or_refused_in_one_line(
        bytes in mutated(vec![tar(&[("a.gml", GML), (&"b".repeat(120), INET)]), gzip(&tar(&[("a", DOT)])), zip(&[("a", DOT.as_bytes())])]),
    ) {
        for result in [read_network("f", &bytes), read_member("f", &bytes, "a")] {
            match result {
                Ok(imported) => prop_assert!(imported.network.node_count() > 0),
                Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error}"),
            }
        }
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs the real maps in HOSELAB_CORPUS")]
fn every_zoo_network_opens_alike_from_both_archives_and_solves() {
    let [gml, graphml] = ["gml", "graphml"].map(|format| {
        let file = crate::model::testing::corpus().join(format!("data/topology-zoo/{format}.tar.gz"));
        let archive = super::gzip::gunzip(&std::fs::read(file).unwrap()).unwrap().into_owned();
        paths(&archive).iter().map(|path| read_member("", &archive, path).unwrap()).collect::<Vec<_>>()
    });
    assert_eq!([gml.len(), graphml.len()], [276; 2]);
    for (a, b) in gml.into_iter().zip(graphml) {
        assert!(a.network == b.network, "{} differs between the archives", a.title);
        let endpoints = EndpointDraw::default().draw(&a.network).unwrap();
        let metric = *Metric::offered_by(&a.network).last().unwrap();
        let instance =
            Instance::new(&Problem { network: a.network, endpoints, metric, ..Problem::default() }).unwrap();
        let outcome = run(&instance, &Settings::default(), &mut Control::idle()).unwrap();
        // This fails unless the links are a tree that joins the endpoints.
        checked_cost(&instance, &outcome.plan.tree);
    }
}
