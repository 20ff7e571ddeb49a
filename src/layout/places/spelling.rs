//! The many ways of writing one name.

/// In each group, the accented letters are read as the plain one at its end.
const ACCENTED: &[&str] = &[
    "àáâãäåāăąa",
    "çćčc",
    "ďđðd",
    "èéêëēėęěe",
    "ğg",
    "ìíîïīıi",
    "łl",
    "ñńňn",
    "òóôõöøōőo",
    "řr",
    "śşšșs",
    "ţťțt",
    "ùúûüūůűu",
    "ýÿy",
    "źżžz",
];

const ABBREVIATED: &[(&str, &str)] = &[("saint", "st"), ("sankt", "st"), ("fort", "ft"), ("mount", "mt")];

/// From one of these words on, a name is often left off: Frankfurt am Main, New York City.
const QUALIFIERS: &[&str] =
    &["am", "an", "im", "upon", "on", "de", "city", "village", "township", "county", "d"];

/// Names in another language or of another time, each with the one that GeoNames uses.
const ALIASES: &[(&str, &str)] = &[
    ("antwerp", "antwerpen"),
    ("bangalore", "bengaluru"),
    ("bombay", "mumbai"),
    ("bruxelles", "brussels"),
    ("calcutta", "kolkata"),
    ("cologne", "koln"),
    ("firenze", "florence"),
    ("geneva", "geneve"),
    ("gothenburg", "goteborg"),
    ("lisboa", "lisbon"),
    ("madras", "chennai"),
    ("milano", "milan"),
    ("munchen", "munich"),
    ("napoli", "naples"),
    ("nuremberg", "nurnberg"),
    ("praha", "prague"),
    ("roma", "rome"),
    ("torino", "turin"),
    ("wien", "vienna"),
];

/// In lower case, without accents or punctuation, and abbreviated.
fn words(name: &str) -> Vec<String> {
    let unaccented =
        |letter: char| match ACCENTED.iter().find(|group| !letter.is_ascii() && group.contains(letter)) {
            Some(group) => group.chars().next_back().unwrap_or(letter),
            None => letter,
        };
    let plain: String = name.chars().flat_map(char::to_lowercase).map(unaccented).collect();
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| replacement(ABBREVIATED, word).unwrap_or(word).to_owned()).collect()
}

/// The same for `St. Louis` and `Saint Louis`, and for `United Kingdom` and `UnitedKingdom`.
pub fn key(name: &str) -> String {
    words(name).concat()
}

/// The key of the name without its qualifier, if it has one.
pub fn short_key(name: &str) -> Option<String> {
    let words = words(name);
    let end = (1..words.len()).find(|&i| QUALIFIERS.contains(&words[i].as_str()))?;
    Some(words[..end].concat())
}

pub fn alias(key: &str) -> Option<&'static str> {
    replacement(ALIASES, key)
}

fn replacement(table: &[(&str, &'static str)], word: &str) -> Option<&'static str> {
    table.iter().find(|(from, _)| *from == word).map(|&(_, to)| to)
}

/// The edit distance from the key `written` to `known`, if it is small enough to be a misspelling of a
/// name so long.
pub fn misspelling_distance(written: &str, known: &str) -> Option<usize> {
    let most_edits = match written.len() {
        ..5 => return None,
        5..10 => 1,
        10.. => 2,
    };
    // People seldom get the first letter wrong, and different towns often differ in it alone.
    if written.bytes().next() != known.bytes().next() {
        return None;
    }
    (0..=most_edits).find(|&edits| within_edits(written.as_bytes(), known.as_bytes(), edits))
}

/// An edit adds, drops or changes a letter, or swaps two neighbouring ones.
fn within_edits(a: &[u8], b: &[u8], edits: usize) -> bool {
    let common_prefix = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let a = &a[common_prefix..];
    let b = &b[common_prefix..];
    if a.is_empty() || b.is_empty() || edits == 0 {
        return a.len().max(b.len()) <= edits;
    }
    let rest_matches = |skip_a: usize, skip_b: usize| within_edits(&a[skip_a..], &b[skip_b..], edits - 1);
    let swapped = a.get(1) == b.first() && b.get(1) == a.first();
    rest_matches(1, 0) || rest_matches(0, 1) || rest_matches(1, 1) || (swapped && rest_matches(2, 2))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    fn distance_by_table(a: &[u8], b: &[u8]) -> usize {
        let mut table: Vec<Vec<_>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
        for (i, j) in (1..=a.len()).flat_map(|i| (1..=b.len()).map(move |j| (i, j))) {
            let changed = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = changed.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
        table[a.len()][b.len()]
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn edits_agree_with_the_full_table(
            a in prop::collection::vec(0..3u8, 0..7), b in prop::collection::vec(0..3u8, 0..7), edits in 0..3usize
        ) {
            prop_assert_eq!(within_edits(&a, &b, edits), distance_by_table(&a, &b) <= edits);
        }
    }
}
