//! Tables for LaTeX. They need no package, and names in them stay text.

use crate::model::words::printable;

pub struct LatexTable {
    pub caption: String,
    pub header: Vec<String>,
    /// Cells are plain text. The first column is aligned left, and the others right.
    pub rows: Vec<Vec<String>>,
}

impl LatexTable {
    pub fn write(&self) -> String {
        let line = |cells: &Vec<String>| {
            let cells: Vec<String> = cells.iter().map(|cell| escape(cell)).collect();
            format!("    {} \\\\\n", cells.join(" & "))
        };
        let mut text = String::from("\\begin{table}\n  \\centering\\small\n");
        text += &format!("  \\caption{{{}}}\n", escape(&self.caption));
        text += &format!("  \\begin{{tabular}}{{l{}}}\n", "r".repeat(self.header.len().saturating_sub(1)));
        text += &format!("    \\hline\n{}    \\hline\n", line(&self.header));
        text.extend(self.rows.iter().map(line));
        text + "    \\hline\n  \\end{tabular}\n\\end{table}\n"
    }
}

/// Text that LaTeX prints as it is.
fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in printable(text).chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => out.extend(['\\', c]),
            // At the start of a row these would belong to the `\\` before it.
            '[' | ']' | '*' => out.extend(['{', c, '}']),
            // Two in a row would become a dash.
            '-' if out.ends_with('-') => out += "{}-",
            '\\' => out += "\\textbackslash{}",
            '~' => out += "\\textasciitilde{}",
            '^' => out += "\\textasciicircum{}",
            '`' => out += "\\textasciigrave{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' => out += "\\texttt{\\char34}",
            '±' => out += "$\\pm$",
            'µ' => out += "$\\mu$",
            '·' => out += "$\\cdot$",
            '†' => out += "$^\\dagger$",
            '‡' => out += "$^\\ddagger$",
            '–' => out += "--",
            '’' => out.push('\''),
            _ => out.push(c),
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_character_of_a_name_is_a_command() {
        assert_eq!(escape("AT&T 5% $_#"), r"AT\&T 5\% \$\_\#");
        assert_eq!(escape(r"\input{x}"), r"\textbackslash{}input\{x\}");
        assert_eq!(
            escape("[a]--^^5c\n"),
            r"{[}a{]}-{}-\textasciicircum{}\textasciicircum{}5c\textbackslash{}n"
        );
    }
}
