//! The words by which headers name their columns. All are in lower case, with letters and digits only.

use super::reading::ColumnRole;
use crate::formats::header::{key, name_and_unit};
use crate::formats::numbers::{km_in, mbps_in, ms_in};
use crate::model::Attribute;

/// A column's names, the most telling first.
pub type Names = &'static [&'static str];

#[rustfmt::skip]
const SOURCE: Names = &["source", "src", "from", "sourceid", "sourcenode", "fromnode", "fromnodeid", "origin", "start"];
#[rustfmt::skip]
const TARGET: Names = &["target", "dst", "dest", "destination", "to", "targetid", "targetnode", "tonode", "tonodeid", "end"];
/// Words that mark a column as one end of a link, wherever they stand in its name.
#[rustfmt::skip]
const SIDES: [Names; 2] = [
    &["source", "src", "from", "origin", "orig", "start", "local", "left", "tail", "first", "parent", "sender", "von", "quelle"],
    &["target", "tgt", "dst", "destination", "dest", "to", "end", "remote", "right", "head", "second", "child", "receiver",
      "sink", "peer", "neighbor", "neighbour", "nach", "ziel"],
];
/// Marks that tell the two ends apart, but that nodes have in their own names too.
#[rustfmt::skip]
const MARKS: [[&str; 2]; 8] =
    [["1", "2"], ["a", "b"], ["a", "z"], ["u", "v"], ["i", "j"], ["x", "y"], ["s", "t"], ["0", "1"]];
/// What a column of nodes is called, apart from its side.
#[rustfmt::skip]
const NOUNS: Names = &[
    "node", "device", "router", "switch", "hostname", "host", "vertex", "site", "pop", "city", "location", "station",
    "endpoint", "point", "knoten", "asn", "as", "id", "name", "end", "side", "index",
];
#[rustfmt::skip]
pub const NODE: Names = &[
    "node", "nodeid", "nodename", "nodes", "endpoint", "site", "router", "pop", "id", "name", "label", "city", "location",
    "sitename", "device", "host",
];
const INGRESS: Names =
    &["ingress", "in", "bin", "inbound", "incoming", "receive", "rx", "download", "received"];
const EGRESS: Names = &["egress", "out", "bout", "outbound", "outgoing", "send", "tx", "upload", "sent"];
/// These say that the rows are traffic, and no links.
pub const DEMAND: Names = &["demand", "traffic", "demandvalue"];
const BANDWIDTH: Names = &["bandwidth", "bw", "hose", "rate", "volume", "flow", "load", "capacity", "speed"];
const COST: Names = &["weight", "cost", "price", "metric", "wt", "ospf", "igp", "kosten", "gewicht"];
const CURRENCIES: Names = &["$", "€", "£", "USD", "EUR", "GBP"];
const LENGTH: Names = &["length", "distance", "dist", "len"];
const OFF: Names = &["off", "disabled"];
/// Columns that say whether a link is on.
const ON: Names = &["enabled", "active", "up", "on", "status", "state", "inservice"];
/// Numbers that links often have and that are no attribute.
#[rustfmt::skip]
pub const IGNORED: Names = &["id", "key", "label", "name", "count", "index", "type", "queue", "loss", "port", "vlan", "year"];
/// The length or the rate of these is not the link's.
const OTHER_THINGS: Names = &["queue", "buffer", "packet", "prefix", "error", "loss", "used"];
pub const LONGITUDE: Names = &["longitude", "lon", "lng", "long"];
pub const LATITUDE: Names = &["latitude", "lat"];
/// No column's name is longer, so longer cells need no search.
const LONGEST_NAME: usize = 80;

/// `LinkCost (EUR)` as `link` and `cost`.
pub fn words(name: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut previous = ' ';
    for c in name_and_unit(name).0.chars().take(LONGEST_NAME) {
        if !c.is_alphanumeric() || c.is_uppercase() && previous.is_lowercase() {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| c.is_alphanumeric()) {
            word.extend(c.to_lowercase());
        }
        previous = c;
    }
    words.retain(|word| !word.is_empty());
    words
}

/// The place of a word or its plural among `names`.
fn place(word: &str, names: Names) -> Option<usize> {
    let is = |name: &str| {
        let plural = word.strip_suffix("ies").is_some_and(|stem| name.strip_suffix('y') == Some(stem));
        word == name || plural || name.len() > 2 && word.strip_suffix('s') == Some(name)
    };
    names.iter().position(|name| is(name))
}

/// The place among `names` of a column's whole name.
pub fn rank(name: &str, names: Names) -> Option<usize> {
    (name.len() <= LONGEST_NAME).then(|| place(&key(name), names))?
}

/// Ranks from here on are of names that only have the word in them, as `link_cost` has `cost`.
pub const LOOSE: usize = 100;

/// As [`rank`], but the name may have other words before this one, or `per` after it.
fn loose_rank(name: &str, names: Names) -> Option<usize> {
    rank(name, names).or_else(|| {
        let words = words(name);
        let last = words.iter().take_while(|word| !["per", "in"].contains(&word.as_str())).last()?;
        let is_other = words.iter().any(|word| OTHER_THINGS.contains(&word.as_str()));
        place(last, names).filter(|_| !is_other).map(|place| LOOSE + place)
    })
}

/// As [`rank`], but the word may be anywhere in the name.
pub fn rank_of_any_word(name: &str, names: Names) -> Option<usize> {
    rank(name, names)
        .or_else(|| words(name).iter().filter_map(|word| place(word, names)).min().map(|at| LOOSE + at))
}

/// The unit that a column's name states, or is.
pub fn unit(name: &str) -> &str {
    let is_unit =
        |word: &str| ["ms", "us", "µs", "km"].contains(&word) || word.len() > 2 && mbps_in(word).is_ok();
    match name_and_unit(name) {
        (name, "") if is_unit(name.trim()) => name.trim(),
        (_, unit) => unit.trim_start_matches("in "),
    }
}

/// Whether a column's name is only a unit, which `converts` knows.
fn is_only_unit(name: &str, converts: impl Fn(&str) -> bool) -> Option<usize> {
    let bare = name.trim_matches(['(', ')', '[', ']']);
    (bare.len() > 1 && converts(bare)).then_some(2 * LOOSE)
}

/// How well a name fits a role, the best being 0.
pub fn fit(name: &str, role: ColumnRole) -> Option<usize> {
    let is_rate = |unit: &str| unit.len() > 2 && mbps_in(unit).is_ok();
    match role {
        ColumnRole::Source => rank(name, SOURCE),
        ColumnRole::Target => rank(name, TARGET),
        ColumnRole::Price => {
            loose_rank(name, COST).or_else(|| CURRENCIES.contains(&unit(name)).then_some(2 * LOOSE))
        }
        ColumnRole::Latency => loose_rank(name, Attribute::Latency.description().aliases)
            .or_else(|| is_only_unit(name, |unit| unit.ends_with('s') && ms_in(unit).is_ok())),
        ColumnRole::Capacity => loose_rank(name, Attribute::Capacity.description().aliases)
            .or_else(|| rank(name, &["cap", "rate", "datarate", "bitrate", "linkrate"]).map(|at| LOOSE + at))
            .or_else(|| is_only_unit(name, is_rate)),
        ColumnRole::Off => rank(name, OFF),
        ColumnRole::Node => rank(name, NODE),
        ColumnRole::Ingress => rank_of_direction(name, INGRESS),
        ColumnRole::Egress => rank_of_direction(name, EGRESS),
        ColumnRole::Bandwidth => rank_of_any_word(name, DEMAND)
            .or_else(|| loose_rank(name, BANDWIDTH).map(|rank| rank + DEMAND.len()))
            .or_else(|| is_only_unit(name, is_rate)),
        ColumnRole::Ignore => rank(name, IGNORED),
    }
}

/// `Max ingress` and `traffic_out` name a direction, and `Bandwidth in Mbps` does not.
fn rank_of_direction(name: &str, names: Names) -> Option<usize> {
    let is_in_unit = name.contains(" in ") && !unit(name).is_empty();
    let is_about_traffic = |word: &String| {
        [names, DEMAND, BANDWIDTH, &["max", "total", "limit", "peak", "b"]]
            .iter()
            .any(|list| place(word, list).is_some())
    };
    let whole = key(name);
    let joined = names.iter().position(|word| whole.strip_suffix("bandwidth") == Some(word));
    rank(name, names).or(joined).or_else(|| {
        rank_of_any_word(name, names).filter(|_| !is_in_unit && words(name).iter().all(is_about_traffic))
    })
}

pub fn is_status(name: &str) -> bool {
    rank(name, ON).is_some()
}

/// Whether a cell says that its link is off. In a column such as `enabled`, "no" says so.
pub fn says_off(cell: &str, is_status: bool) -> bool {
    let answers: Names =
        if is_status { &["false", "no", "0", "0.0"] } else { &["true", "yes", "1", "1.0", "x"] };
    answers.iter().chain(&["down", "off", "disabled", "inactive"]).any(|word| cell.eq_ignore_ascii_case(word))
}

/// How well a name fits a link's length, which is its price if it has no other.
pub fn fit_as_length(name: &str) -> Option<usize> {
    loose_rank(name, LENGTH).or_else(|| is_only_unit(name, |unit| km_in(unit).is_some()))
}

/// Whether a name is that of a number which links have.
pub fn is_link_value(name: &str) -> bool {
    Attribute::ALL.into_iter().any(|attribute| fit(name, ColumnRole::of(attribute)).is_some())
        || fit_as_length(name).is_some()
}

/// Whether a name is that of any column.
pub fn is_known(name: &str) -> bool {
    use ColumnRole::{Bandwidth, Egress, Ignore, Ingress, Node, Off};
    let has_role =
        [Off, Node, Ingress, Egress, Bandwidth, Ignore].iter().any(|&role| fit(name, role).is_some());
    has_role || is_link_value(name) || SIDES.iter().any(|sides| named_side(name, sides).is_some())
}

/// The best place among [`NOUNS`] if the text is made of those alone. Empty text comes first.
fn nouns(text: &str) -> Option<usize> {
    fn best(text: &str, words_left: usize) -> Option<usize> {
        if text.is_empty() {
            return Some(NOUNS.len());
        }
        let rest = |(at, noun): (usize, &&str)| {
            Some(at.min(best(text.strip_prefix(noun)?, words_left.checked_sub(1)?)?))
        };
        NOUNS.iter().enumerate().filter_map(rest).min()
    }
    if text.is_empty() { Some(0) } else { best(text, 3).map(|place| place + 1) }
}

/// The rest of a column's name, if it is `mark` among nouns: `sidedevice` for `side_a_device`.
fn without_mark(name: &str, mark: &str) -> Option<String> {
    let key = Some(name).filter(|name| name.len() <= LONGEST_NAME).map(key)?;
    let mut rests = key.match_indices(mark).map(|(at, _)| [&key[..at], &key[at + mark.len()..]]);
    rests.find(|rest| rest.iter().all(|part| nouns(part).is_some())).map(|rest| rest.concat())
}

/// How well a name with one of `sides` in it fits a column of nodes.
fn named_side(name: &str, sides: Names) -> Option<usize> {
    sides.iter().filter_map(|side| nouns(&without_mark(name, side)?)).min()
}

/// Whether two words together name one column, as `From Node` and `Site A` do.
pub fn is_one_name(first: &str, second: &str) -> bool {
    let both = format!("{first} {second}");
    let is_noun = |word: &str| NOUNS.contains(&&*key(word));
    let has_side = || {
        SIDES.iter().any(|sides| named_side(&both, sides).is_some())
            || MARKS.as_flattened().contains(&&*key(second))
    };
    is_noun(first) != is_noun(second) && has_side() || key(first) == "link" && is_link_value(second)
}

/// How sure it is that two columns are the ends of links.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EndNames {
    /// `source` and `target`, `from_device` and `to_device`.
    Sides,
    /// `node1` and `node2`, which may be the names of two nodes.
    Numbered,
    /// `a` and `b`, which are likely to be.
    Letters,
}

/// The best of the columns to which `rank` gives a rank.
pub fn best_column(names: &[String], rank: impl Fn(&str) -> Option<usize>) -> Option<usize> {
    let ranked = names.iter().enumerate().filter_map(|(column, name)| Some((rank(name)?, column)));
    ranked.min().map(|(_, column)| column)
}

/// The columns whose names are those of a link's two ends.
pub fn ends(names: &[String]) -> Option<([usize; 2], EndNames)> {
    let side = |exact: Names, sides: Names| {
        best_column(names, |name| rank(name, exact).or_else(|| Some(LOOSE + named_side(name, sides)?)))
    };
    let source = side(SOURCE, SIDES[0]);
    let target = side(TARGET, SIDES[1]);
    if let Some((source, target)) = source.zip(target).filter(|(source, target)| source != target) {
        return Some(([source, target], EndNames::Sides));
    }
    marked_pair(names).or_else(|| {
        // `device` and `neighbor`, or `node` twice.
        let is_noun = |name: &String| nouns(&key(name)).is_some_and(|place| (1..=12).contains(&place));
        let first = names.iter().position(is_noun)?;
        let twin = (first + 1..names.len()).find(|&at| key(&names[at]) == key(&names[first]));
        Some(([first, target.filter(|&target| target > first).or(twin)?], EndNames::Numbered))
    })
}

fn marked_pair(names: &[String]) -> Option<([usize; 2], EndNames)> {
    let mut pairs = Vec::new();
    for [first, second] in MARKS {
        for (a, name) in names.iter().enumerate() {
            let Some(rest) = without_mark(name, first) else { continue };
            let is_partner = |&b: &usize| without_mark(&names[b], second).as_ref() == Some(&rest);
            let Some(b) = (a + 1..names.len()).chain(0..a).find(is_partner) else { continue };
            if !rest.is_empty() {
                pairs.push((nouns(&rest), [a, b], EndNames::Numbered));
            } else if b == a + 1 && (a == 0 || first != "x") && first.starts_with(char::is_alphabetic) {
                pairs.push((Some(LOOSE), [a, b], EndNames::Letters));
            }
        }
    }
    pairs
        .into_iter()
        .min_by_key(|&(rank, columns, _)| (rank, columns))
        .map(|(_, columns, kind)| (columns, kind))
}
