//! The many ways of writing one name.

/// Each group's letters are read as its last.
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
    words
        .map(|word| ABBREVIATED.iter().find(|pair| pair.0 == word).map_or(word, |pair| pair.1).to_owned())
        .collect()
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
    ALIASES.iter().find(|pair| pair.0 == key).map(|pair| pair.1)
}

/// How many slips turn the key `written` into `known`, if few enough for a name so long.
pub fn near_miss(written: &str, known: &str) -> Option<usize> {
    let allowed = match written.len() {
        ..5 => return None,
        5..10 => 1,
        10.. => 2,
    };
    let (a, b) = (written.as_bytes(), known.as_bytes());
    // People seldom get the first letter wrong, and different towns often differ in it alone.
    (a.first() == b.first()).then(|| (0..=allowed).find(|&slips| within(a, b, slips)))?
}

/// A slip adds, drops or changes a letter, or swaps two.
fn within(a: &[u8], b: &[u8], slips: usize) -> bool {
    let same = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let (a, b) = (&a[same..], &b[same..]);
    if a.is_empty() || b.is_empty() || slips == 0 {
        return a.len().max(b.len()) <= slips;
    }
    let swapped = a.get(1) == b.first() && b.get(1) == a.first();
    let rest = |(i, j): (usize, usize)| within(&a[i..], &b[j..], slips - 1);
    [(1, 0), (0, 1), (1, 1)].into_iter().chain(swapped.then_some((2, 2))).any(rest)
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
        fn slips_agree_with_the_edit_distance(
            a in prop::collection::vec(0..3u8, 0..7), b in prop::collection::vec(0..3u8, 0..7), slips in 0..3usize
        ) {
            prop_assert_eq!(within(&a, &b, slips), distance_by_table(&a, &b) <= slips);
        }
    }
}
