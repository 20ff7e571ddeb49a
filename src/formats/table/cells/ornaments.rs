//! What stands around a table's cells and is no part of them: bullets, rules, frames and emphasis.

use crate::formats::numbers::is_quantity;
use crate::formats::source::Source;

/// A line that is drawn, as under the header of a Markdown table.
pub fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=+|:_ \t".contains(c) || ('─'..='╿').contains(&c);
    line.chars().all(is_stroke)
        && (["--", "==", "__", "──", ":-", "-:", "|-|"].iter().any(|stroke| line.contains(stroke))
            || line.starts_with("| - |"))
}

/// A line that only opens or closes an array in a program, such as `A = [` or `];`.
pub fn is_frame(line: &str) -> bool {
    let opens = line.strip_suffix(['[', '{']).is_some_and(|before| before.trim_end().ends_with('='));
    opens || matches!(line.trim_end_matches(';'), "]" | "}")
}

/// The rest of a line that starts with `- ` or `3. `.
pub fn after_bullet(line: &str) -> Option<&str> {
    let (mark, rest) = line.trim_start_matches(' ').split_once(' ')?;
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    (["-", "*", "•"].contains(&mark) || mark.strip_suffix(['.', ')']).is_some_and(is_digits)).then_some(rest)
}

/// Whether all lines but the titles have a bullet.
pub fn has_bullets(text: &str) -> bool {
    // A matrix may have `-` for no link, and numpy writes 1 as `1.`.
    let is_item = |line: &str| {
        let first = after_bullet(line).and_then(|rest| rest.split_whitespace().next());
        first.is_some_and(|word| word.contains(char::is_alphanumeric) && !word.ends_with('.'))
    };
    let lines: Vec<&str> = Source::new("", text).sample().collect();
    let titles = lines.iter().take(2).take_while(|line| !is_item(line)).count();
    lines.len() > titles + 1 && lines[titles..].iter().all(|line| is_item(line))
}

/// `'a'`, `` `a` `` or `**a**` as `a`.
pub fn without_emphasis(cell: &str) -> &str {
    let inside = |mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark).filter(|inside| !inside.is_empty());
    ["'", "`", "**"].into_iter().find_map(inside).unwrap_or(cell)
}

/// `(5)` or `[5]` as `5`.
pub fn bare_number(cell: &str) -> &str {
    let inside = cell.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    inside.filter(|inside| is_quantity(inside)).unwrap_or(cell)
}

/// Whether a lone `-` is an entry, as in a matrix. Otherwise it joins two names, as in `a - b 5`.
pub fn has_dashes_for_entries(text: &str) -> bool {
    Source::new("", text).sample().any(|line| {
        let words = || line.split_whitespace().enumerate();
        words().any(|(at, word)| at != 1 && word == "-")
            && words().skip(1).all(|(_, word)| word == "-" || is_quantity(word))
    })
}
