//! The named values of a node, a link or a graph.

/// Names and values. Of two with one name, the first counts.
pub type Fields<'a> = [(&'a str, &'a str)];

/// The value of the first of `names` that is filled, and that name's place among them.
pub fn find<'a>(fields: &Fields<'a>, names: &[&str]) -> Option<(usize, &'a str)> {
    names.iter().enumerate().find_map(|(rank, name)| {
        let mut named = fields.iter().filter(|(key, _)| key.eq_ignore_ascii_case(name));
        Some((rank, named.find(|(_, value)| !value.trim().is_empty())?.1))
    })
}

pub fn get<'a>(fields: &Fields<'a>, names: &[&str]) -> Option<&'a str> {
    find(fields, names).map(|found| found.1)
}

pub fn is_among(name: &str, names: &[&str]) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// XML writes `true` or `1`, Python `True`, and DOT `yes` too.
pub fn is_true(value: &str) -> bool {
    is_among(value.trim(), &["true", "1", "1.0", "yes"])
}

pub fn borrowed(values: &[(impl AsRef<str>, impl AsRef<str>)]) -> Vec<(&str, &str)> {
    values.iter().map(|(key, value)| (key.as_ref(), value.as_ref())).collect()
}
