//! The matrices of LaTeX and plain TeX, rewritten as the rest of the reader knows them. The prose
//! round them is dropped, once it is clear that no formula multiplies or transposes them.

use super::error::fault;
use super::tokens::{JOINED, ROW_END};
use crate::error::Result;
use crate::text::quoted;

const FACTOR: &str = "a factor stands before the matrix: multiply it in, or remove it";
const CHANGED: &str =
    "the matrix is transposed or changed after it is written: paste the result instead";

/// Commands that only change the look of what follows.
const STYLES: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr \
    lbrack rbrack lbrace rbrace lparen rparen vert hline hdashline vline toprule midrule \
    bottomrule mathbf mathrm mathit mathtt mathsf textbf textit boldsymbol bm bf rm it tt num \
    hfill hfil displaystyle textstyle scriptstyle small footnotesize scriptsize tiny centering \
    noindent nonumber notag strut relax ensuremath";
/// Commands whose one argument puts no number on the page.
const WITH_ARGUMENT: &str = "phantom hphantom vphantom label tag hspace vspace cline cmidrule \
    noalign color textcolor cellcolor rowcolor caption";
/// Commands that end one part of a formula.
const BREAKS: &str = "equiv sim simeq cong approx to mapsto rightarrow Rightarrow coloneqq \
    triangleq in colon pmod bmod mod par item [ ] ( ) \\";

fn is_among(names: &str, command: &str) -> bool {
    names.split(' ').any(|name| name == command)
}

pub fn is_latex(text: &str) -> bool {
    let commands = text.split('\\').skip(1);
    commands.filter_map(|rest| Some(rest.split_once('{')?.0.trim_end())).any(|command| {
        command == "begin" || is_among("matrix pmatrix bmatrix bordermatrix", command)
    })
}

/// A matrix becomes rows in brackets. A `tabular` becomes a table, since it may have labels.
pub fn from_latex(text: &str) -> Result<String> {
    let mut source = Source { text, rest: text, out: String::new(), copied: 0 };
    // The part of a formula, or of a sentence, that has been read since the last break.
    let mut phrase = String::new();
    let mut follows_matrix = false;
    while let Some(piece) = source.piece() {
        let is_break = match piece {
            Piece::Begin(layout) => {
                if layout != Layout::Table && (follows_matrix || !ends_in_prose(&phrase)) {
                    return Err(fault(source.line(), FACTOR));
                }
                source.matrix(layout)?;
                phrase.clear();
                follows_matrix = layout != Layout::Table;
                continue;
            }
            Piece::Letter('_') if follows_matrix => {
                source.argument();
                continue;
            }
            Piece::Letter('\n') => source.rest.trim_start_matches(' ').starts_with('\n'),
            Piece::Letter(letter) => "=$&:,;.`".contains(letter) && !source.is_in_number(),
            Piece::Command(command) => is_among(BREAKS, command),
            Piece::Environment => true,
        };
        let letter = match piece {
            Piece::Letter(letter) => letter,
            Piece::Command("text" | "mbox" | "textrm" | "quad" | "qquad") => ' ',
            _ => '*',
        };
        if is_break {
            phrase.clear();
            follows_matrix = false;
        } else if letter.is_whitespace() || "()[]{}".contains(letter) {
            phrase.push(' ');
        } else if follows_matrix && !starts_word(letter, source.rest) {
            return Err(fault(source.line(), CHANGED));
        } else {
            phrase.push(letter);
            follows_matrix = false;
        }
    }
    Ok(source.out)
}

/// Whether a phrase is empty or ends in a word, and not in a number or a symbol.
fn ends_in_prose(phrase: &str) -> bool {
    let last = phrase.split_whitespace().next_back();
    last.is_none_or(|word| word.chars().count() > 1 && word.chars().all(char::is_alphabetic))
}

fn starts_word(first: char, rest: &str) -> bool {
    first.is_alphabetic() && rest.starts_with(char::is_alphabetic)
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Matrix,
    /// Plain TeX's, which ends at its closing brace.
    Braced,
    Table,
}

#[derive(Clone, Copy)]
enum Piece<'a> {
    Letter(char),
    Command(&'a str),
    Begin(Layout),
    /// The start of an environment that is no matrix, or the end of any.
    Environment,
}

struct Source<'a> {
    text: &'a str,
    rest: &'a str,
    out: String,
    /// The length of the text whose line endings are in `out`.
    copied: usize,
}

impl<'a> Source<'a> {
    fn read_so_far(&self) -> &'a str {
        &self.text[..self.text.len() - self.rest.len()]
    }

    fn line(&self) -> usize {
        1 + self.read_so_far().matches('\n').count()
    }

    /// Whether the mark just read has a digit on each side, as in 0.5.
    fn is_in_number(&self) -> bool {
        let is_digit = |letter: char| letter.is_ascii_digit();
        let before = self.read_so_far().strip_suffix(['.', ',']);
        before.is_some_and(|before| before.ends_with(is_digit)) && self.rest.starts_with(is_digit)
    }

    /// Writes a letter, on the line where the source has got to.
    fn write(&mut self, letter: char, line_end: char) {
        let read = self.read_so_far();
        self.out.extend(read[self.copied..].matches('\n').map(|_| line_end));
        self.copied = read.len();
        self.out.push(letter);
    }

    fn letter(&mut self) -> Option<char> {
        let letter = self.rest.chars().next()?;
        self.rest = &self.rest[letter.len_utf8()..];
        Some(letter)
    }

    /// What follows a backslash: a word, or else one character.
    fn command(&mut self) -> &'a str {
        let word = self.rest.find(|letter: char| !letter.is_ascii_alphabetic());
        let first = self.rest.chars().next().map_or(0, char::len_utf8);
        let (command, rest) = self.rest.split_at(word.unwrap_or(self.rest.len()).max(first));
        self.rest = rest;
        command
    }

    /// What stands in the next braces, with any braces inside them, or else the next letter.
    fn argument(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let start = self.rest;
        let mut depth = 0;
        while let Some(letter) = self.letter() {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            if depth <= 0 {
                break;
            }
        }
        start[..start.len() - self.rest.len()].trim_matches(['{', '}'])
    }

    /// Skips an option in square brackets, if one comes next.
    fn option(&mut self) {
        if let Some(inside) = self.rest.strip_prefix('[') {
            self.rest = inside.split_once(']').map_or("", |(_, after)| after);
        }
    }

    /// The next thing that is more than a matter of style.
    fn piece(&mut self) -> Option<Piece<'a>> {
        loop {
            match self.letter()? {
                '\\' => {}
                '~' => return Some(Piece::Letter(' ')),
                letter => return Some(Piece::Letter(letter)),
            }
            match self.command() {
                "begin" => return Some(self.environment()),
                "end" => {
                    self.argument();
                    return Some(Piece::Environment);
                }
                "matrix" | "pmatrix" | "bmatrix" | "bordermatrix" => {
                    self.rest = self.rest.trim_start().strip_prefix('{').unwrap_or(self.rest);
                    return Some(Piece::Begin(Layout::Braced));
                }
                "\\" | "cr" | "crcr" | "tabularnewline" => {
                    self.option();
                    return Some(Piece::Command("\\"));
                }
                "left" | "right" => self.rest = self.rest.strip_prefix('.').unwrap_or(self.rest),
                "setlength" | "newcommand" | "renewcommand" | "setcounter" => {
                    self.argument();
                    self.option();
                    self.argument();
                }
                "multicolumn" if self.rest.starts_with("{1}") => {
                    self.argument();
                    self.argument();
                }
                "arraycolsep" => {
                    let is_length = |letter| matches!(letter, '=' | '.' | '0'..='9' | 'a'..='z');
                    self.rest = self.rest.trim_start_matches(is_length);
                }
                "," | ";" | ":" | " " | "\n" => return Some(Piece::Letter(' ')),
                "!" | "{" | "}" => {}
                command if is_among(WITH_ARGUMENT, command) => _ = self.argument(),
                command if is_among(STYLES, command) => {}
                command => return Some(Piece::Command(command)),
            }
        }
    }

    /// Reads what follows `\begin`, up to the first entry.
    fn environment(&mut self) -> Piece<'a> {
        let name = self.argument().to_lowercase();
        let is_table = name.contains("tabular") || name == "longtable";
        let has_columns = is_table || name.ends_with("array") && name != "eqnarray";
        if is_among("tabular* tabularx tabulary", &name) {
            self.argument();
        }
        self.option();
        if has_columns {
            self.argument();
        }
        match () {
            () if is_table => Piece::Begin(Layout::Table),
            () if has_columns || name.contains("matrix") => Piece::Begin(Layout::Matrix),
            () => Piece::Environment,
        }
    }

    /// Rewrites the entries, up to the end of the matrix.
    fn matrix(&mut self, layout: Layout) -> Result<()> {
        let [open, between_entries, between_rows, close] = match layout {
            Layout::Table => [ROW_END, '\t', ROW_END, ROW_END],
            _ => ['[', ',', ';', ']'],
        };
        self.write(ROW_END, '\n');
        self.out.push(open);
        let mut depth = 0;
        loop {
            let letter = match self.piece() {
                Some(Piece::Environment) if layout != Layout::Braced => break,
                Some(Piece::Letter('}')) if layout == Layout::Braced && depth == 0 => break,
                Some(Piece::Letter(mark @ ('{' | '}' | '$'))) => {
                    depth += i32::from(mark == '{') - i32::from(mark == '}');
                    continue;
                }
                Some(Piece::Letter('&')) => between_entries,
                Some(Piece::Letter('\n' | '\t') | Piece::Command("quad" | "qquad")) => ' ',
                Some(Piece::Letter(letter)) => letter,
                Some(Piece::Command("\\")) => between_rows,
                Some(Piece::Command("text" | "mbox")) => continue,
                Some(Piece::Command(command)) if command.ends_with("dots") => '…',
                Some(Piece::Command(command)) => {
                    let command = quoted(&format!("\\{command}"));
                    return Err(fault(self.line(), &format!("{command} is not a number")));
                }
                Some(Piece::Begin(_) | Piece::Environment) => {
                    let cause = "this is a matrix of blocks: write it as one matrix of numbers";
                    return Err(fault(self.line(), cause));
                }
                None => return Err(fault(self.line(), "the matrix has no end")),
            };
            self.write(letter, JOINED);
        }
        self.write(close, JOINED);
        Ok(())
    }
}
