//! JSON, opened a level at a time. A value stays a slice of the file until it is needed, so it
//! takes no memory and knows its line.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{check_elements, line_of, too_deep};
use crate::formats::source::Source;
use crate::model::words::quoted;
use crate::model::{Error, Result, limits};

/// A valid value, and the file that it is in.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    file: &'a str,
    pub raw: &'a str,
}

pub struct Object<'a> {
    pub whole: Json<'a>,
    pub fields: Vec<(String, Json<'a>)>,
    /// How many more were `null`.
    pub nulls: usize,
}

/// The file as strict JSON, line for line: without commas before closing brackets, and without
/// Python's bare `NaN` and `Infinity`. Refuses deep nesting, and more values than fit in memory.
pub fn prepare(source: &Source) -> Result<String> {
    let body = source.body();
    let mut out = "\n".repeat(line_of(source.text, body) - 1);
    let mut depth = 0usize;
    let mut values = 0;
    let mut in_string = false;
    let mut escaped = false;
    let mut copied = 0;
    let mut replace = |at: usize, old: &str, new: &str| {
        if at >= copied && body[at..].starts_with(old) {
            out.extend([&body[copied..at], new]);
            copied = at + old.len();
        }
    };
    for (at, byte) in body.bytes().enumerate() {
        // Each value follows one of these.
        values += usize::from(!in_string && matches!(byte, b'[' | b'{' | b','));
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' if depth == limits::DEPTH => return Err(source.place(too_deep(), &body[at..])),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' if body[at + 1..].trim_start().starts_with([']', '}']) => replace(at, ",", " "),
            b'N' => replace(at, "NaN", "null"),
            b'-' => replace(at, "-Infinity", "\"-Infinity\""),
            b'I' => replace(at, "Infinity", "\"Infinity\""),
            _ => {}
        }
    }
    check_elements(values)?;
    Ok(out + &body[copied..])
}

impl<'a> Json<'a> {
    pub fn parse(file: &'a str) -> Result<Self> {
        let raw: &RawValue = serde_json::from_str(file).map_err(|fault| {
            let said = fault.to_string();
            let cause = said.split(" at line ").next().unwrap_or_default();
            let message = if fault.is_eof() {
                "The JSON ends too early. The file may be cut short, or lack a closing bracket.".into()
            } else {
                format!(
                    "The JSON is broken at column {}: {cause}. Check the commas, brackets and straight double \
                     quotes up to here.",
                    fault.column()
                )
            };
            Error::new(message).at_line(fault.line())
        })?;
        Ok(Self { file, raw: raw.get() })
    }

    pub fn line(self) -> usize {
        line_of(self.file, self.raw)
    }

    pub fn place(self, error: Error) -> Error {
        error.at_line(self.line())
    }

    /// The error for a value that is not what is `wanted` here.
    pub fn is_not(self, wanted: &str) -> Error {
        self.place(Error::new(format!("Expected {wanted}, but found {}.", quoted(&self.text()))))
    }

    pub fn is_string(self) -> bool {
        self.raw.starts_with('"')
    }

    pub fn is_list(self) -> bool {
        self.raw.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.raw.starts_with('{')
    }

    /// A string's content, or anything else as it is written. But pandas makes `7.0` of the id `7`.
    pub fn text(self) -> Cow<'a, str> {
        match self.raw.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) if inside.contains('\\') => {
                serde_json::from_str::<String>(self.raw).map_or(inside.into(), Cow::Owned)
            }
            Some(inside) => inside.into(),
            None => self.raw.strip_suffix(".0").unwrap_or(self.raw).into(),
        }
    }

    pub fn list(self) -> Result<Vec<Self>> {
        let items: Vec<&RawValue> =
            serde_json::from_str(self.raw).map_err(|_| self.is_not("a list in [ ]"))?;
        Ok(items.into_iter().map(|item| Self { raw: item.get(), ..self }).collect())
    }

    /// The fields that are not `null`.
    pub fn object(self) -> Result<Object<'a>> {
        let Fields(fields) = serde_json::from_str(self.raw).map_err(|_| self.is_not("an object in { }"))?;
        let nulls = fields.iter().filter(|field| field.1.get() == "null").count();
        let fields = fields.into_iter().map(|(key, value)| (key, Self { raw: value.get(), ..self }));
        Ok(Object { whole: self, nulls, fields: fields.filter(|field| field.1.raw != "null").collect() })
    }
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Json<'a>> {
        self.all(key).next()
    }

    /// Every value of a key, which may be repeated.
    pub fn all(&self, key: &str) -> impl Iterator<Item = Json<'a>> {
        self.fields.iter().filter(move |(name, _)| name == key).map(|(_, value)| *value)
    }

    pub fn required(&self, key: &str) -> Result<Json<'a>> {
        self.get(key)
            .ok_or_else(|| self.whole.place(Error::new(format!("\"{key}\" is missing here. Add it."))))
    }
}

/// An object's fields in their order, repeats included.
struct Fields<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Fields<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Fields<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> std::result::Result<Self, M::Error> {
        while let Some(field) = map.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_too_many_values_is_refused_before_it_is_parsed() {
        let text = format!("[{}0]", "0,".repeat(10_000_000));
        assert!(prepare(&Source::new("", &text)).unwrap_err().to_string().contains("10,000,000 elements"));
    }
}
