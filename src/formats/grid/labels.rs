//! What the words around a grid show: working that is no part of it, a damaged first row, and where the constants are.

use super::cells::Cut;
use super::rows::is_sheet_error;
use super::{Line, Shape, is_number, is_variable};
use crate::engine::subscript;
use crate::formats::decode::plain_name;
use crate::formats::fault::{Fault, offset, quoted};
use crate::formats::number::{self, Comma};

/// How many rows are enough to show that a column is empty.
const SAMPLE: usize = 16;

/// Whether the cell is one of the words, whatever its case and typesetting.
fn among(cell: &str, words: &str) -> bool {
    let name = plain_name(cell).to_lowercase().replace(['_', '.'], "");
    words.split(' ').any(|word| word == name)
}

pub fn is_corner(cell: &str) -> bool {
    among(cell, "basis basic bv base var variable row xb")
}

fn is_rhs(cell: &str) -> bool {
    among(cell, "rhs righthandside right-handside rightside")
}

/// A heading for the constants that might also be a variable's name.
fn may_be_rhs(cell: &str) -> bool {
    is_rhs(cell) || among(cell, "b bi xb value values solution sol quantity qty const constant constants")
}

fn has_subscript(cell: &str) -> bool {
    is_variable(cell) && subscript(&plain_name(cell)).1.is_some()
}

/// What programs write where they have no number.
pub fn is_missing(cell: &str) -> bool {
    is_sheet_error(cell) || among(cell, "nan n/a")
}

pub fn not_a_number(text: &str, cell: &str) -> Fault {
    Fault::new(
        offset(text, cell),
        format!("{} is not a number", quoted(cell)),
        "write a number such as 3, -7/2 or 0.25; if the line is a title, put # before it",
    )
}

/// Refuses the rows and columns that books add to a tableau for their working. The rows begin at `first`.
pub fn refuse_working(text: &str, lines: &[Vec<&str>], first: usize) -> Result<(), Fault> {
    let upper = &lines[..lines.len().saturating_sub(1)];
    let row = |name| upper.iter().map(|cells| cells[0]).find(|cell| among(cell, name));
    let (costs, sums) = (row("cj"), row("zj"));
    let tops = || lines.iter().take(first + 2);
    let beside_basis = |cells: &&Vec<&str>| costs.or(sums).is_some() || cells.iter().any(|cell| is_corner(cell));
    let basic_costs =
        tops().filter(beside_basis).flat_map(|cells| cells.iter().take(3)).copied().find(|cell| among(cell, "cb cbi"));
    let is_heading = |cell: &str| is_variable(cell) || may_be_rhs(cell) || is_corner(cell);
    let ratios = tops()
        .filter(|cells| cells.iter().filter(|cell| !is_heading(cell)).count() <= 2)
        .filter(|cells| cells.iter().any(|cell| has_subscript(cell) || may_be_rhs(cell)))
        .filter_map(|cells| cells.iter().rev().take(2).copied().find(|cell| is_ratio(cell, cells)))
        .next();
    let found: Vec<(&str, &str)> = [(costs, "row"), (basic_costs, "column"), (sums, "row"), (ratios, "column")]
        .into_iter()
        .filter_map(|(cell, kind)| Some((cell?, kind)))
        .collect();
    let Some((cell, _)) = found.first() else { return Ok(()) };
    let named: Vec<String> = found.iter().map(|(cell, kind)| format!("the {} {kind}", quoted(cell))).collect();
    Err(Fault::new(
        offset(text, cell),
        format!("{} is working, and no part of the tableau", named[0]),
        format!("remove {}; keep the variables, the constants and one objective row", named.join(" and ")),
    ))
}

fn is_ratio(cell: &str, headings: &[&str]) -> bool {
    among(cell, "ratio ratios minratio ratiotest θ theta quotient") && !headings.last().is_some_and(|last| is_rhs(last))
}

/// Refuses a last row or column that sums up the others.
pub fn refuse_totals(text: &str, above: Option<&Vec<&str>>, body: &[Vec<&str>]) -> Result<(), Fault> {
    let totals = "total totals sum grandtotal average mean rowmin colmax columnmax maximin minimax";
    let headings = above.filter(|cells| cells.len() > 2 || body[0].len() <= 3 && cells.len() == 2);
    let columns = headings.into_iter().flat_map(|cells| cells.last()).map(|cell| (*cell, "column"));
    match columns.chain(body.iter().map(|cells| (cells[0], "row"))).find(|(cell, _)| among(cell, totals)) {
        Some((cell, kind)) => Err(Fault::new(
            offset(text, cell),
            format!("the {} {kind} sums up the others, and is no part of the grid", quoted(cell)),
            format!("remove that {kind}, or give it another name if it belongs"),
        )),
        None => Ok(()),
    }
}

/// Which of a spreadsheet's columns the cell is in, the empty ones counted.
fn field(text: &str, cell: &str, cut: Cut) -> Option<usize> {
    let Cut::At(mark @ (',' | ';')) = cut else { return None };
    let before = text[..offset(text, cell)].rsplit('\n').next()?;
    Some(before.split('"').step_by(2).map(|unquoted| unquoted.matches(mark).count()).sum())
}

/// Refuses a line above the rows that is one of them with a cell spoilt or missing, and so no title.
pub fn refuse_damaged_row(text: &str, line: &[&str], next: &[&str], cut: Cut, shape: Shape) -> Result<(), Fault> {
    if let Some(cell) = line.iter().skip(1).find(|cell| is_missing(cell)) {
        return Err(not_a_number(text, cell));
    }
    let titles = "exercise ex problem example question task homework hw assignment quiz exam week chapter section \
                  page part no figure table tableau iteration step phase pivot game matrix system lp sheet \
                  aufgabe übung exercice ejercicio problema";
    let is_value = |cell: &&str| is_number(cell) && number::numeral(cell, Comma::Decimal, 0).is_ok();
    let Some((last, rest)) = line.split_last().filter(|(_, rest)| !rest.is_empty()) else { return Ok(()) };
    // Some books head the constants with 1 or -1.
    let unit_heading = shape == Shape::Augmented
        && among(last, "1 -1")
        && rest.iter().all(|cell| is_variable(cell.trim_start_matches(['-', '−'])) || is_corner(cell));
    let labelled = !is_number(next[0]);
    let in_sheet = field(text, last, cut).is_some_and(|field| field > 0);
    let fits = line.len() == next.len() || in_sheet || (labelled && line.len() == 2 && shape == Shape::Plain);
    if !fits || unit_heading || !line.iter().any(is_value) || line.iter().any(|cell| among(cell, titles)) {
        return Ok(());
    }
    Err(match line.iter().skip(usize::from(labelled)).find(|cell| !is_value(cell)) {
        Some(cell) => not_a_number(text, cell),
        None => Fault::new(
            offset(text, line[0]),
            "this row has fewer numbers than the next",
            "write one number under each column, 0 included; if the line is a title, put # before it",
        ),
    })
}

/// Refuses a row with no number in it, between the headings and the other rows.
pub fn refuse_wordy_row(text: &str, above: &[Vec<&str>], next: &[&str], cut: Cut) -> Result<(), Fault> {
    let [.., headings, line] = above else { return Ok(()) };
    let end = |cells: &[&str]| field(text, cells.last()?, cut);
    let in_sheet = field(text, headings[0], cut) == Some(1)
        && end(headings) == end(next)
        && headings.len() + 1 == next.len()
        && field(text, line[0], cut) == Some(0);
    let by_name = has_subscript(line[0])
        && !line.iter().skip(1).any(|cell| has_subscript(cell))
        && headings.len() + 2 >= next.len()
        && headings.iter().all(|cell| has_subscript(cell) || may_be_rhs(cell) || is_corner(cell));
    match !is_number(next[0]) && !is_corner(line[0]) && (in_sheet || by_name) {
        true => Err(Fault::new(
            offset(text, line[0]),
            format!("the row of {} lacks its numbers", quoted(line[0])),
            "write one number under each column, 0 included; put # before a remark",
        )),
        false => Ok(()),
    }
}

/// How many numbers a row must have, where the headings leave no doubt.
pub fn stated_width(headings: &[&str]) -> Option<usize> {
    let [first, .., last] = *headings else { return None };
    (is_rhs(last) && (is_corner(first) || has_subscript(first))).then(|| headings.len() - usize::from(is_corner(first)))
}

fn no_constants(text: &str, heading: &str) -> Fault {
    Fault::new(
        offset(text, heading),
        format!("the rows have no numbers under {}", quoted(heading)),
        "write one number under each heading, 0 included",
    )
}

/// Refuses a last heading that stands over nothing.
pub fn refuse_empty_column(text: &str, headings: &[&str], body: &[Vec<&str>], cut: Cut) -> Result<(), Fault> {
    let end = |cells: &[&str]| field(text, cells.last()?, cut);
    // Rows that share a line are not in a spreadsheet's columns.
    if body.get(1).is_some_and(|next| !text[offset(text, body[0][0])..offset(text, next[0])].contains('\n')) {
        return Ok(());
    }
    let limit = end(headings);
    let short = |cells: &Vec<&str>| end(cells).is_some_and(|row| row > 0 && Some(row) < limit);
    // A title may hold the mark too, but not one for each column.
    match headings.last() {
        Some(last)
            if (body[0].len()..=body[0].len() + 1).contains(&headings.len()) && body.iter().take(SAMPLE).all(short) =>
        {
            Err(no_constants(text, last))
        }
        _ => Ok(()),
    }
}

/// Moves the constants, and their heading, to the end of the rows, from wherever the headings put them.
pub fn put_constants_last(text: &str, headings: &mut [&str], rows: &mut [Line], width: usize) -> Result<(), Fault> {
    let [first, .., last] = *headings else { return Ok(()) };
    let labelled = rows.iter().any(|row| row.heading.is_some());
    let in_corner = is_corner(first)
        || (labelled && headings.len() > width && !has_subscript(first) && !among(first, "x a") && !is_rhs(first));
    let names = &mut headings[usize::from(in_corner)..];
    if is_rhs(last) || (may_be_rhs(last) && (has_subscript(first) || !labelled && is_variable(first))) {
        return match names.len() {
            count if count > width => Err(no_constants(text, last)),
            count if count + usize::from(in_corner) < width && is_rhs(last) => Err(Fault::new(
                offset(text, last),
                format!("there are {count} column headings, and the rows have {width} numbers"),
                "head each column, and remove any column after the constants",
            )),
            _ => Ok(()),
        };
    }
    let among_variables = |j: usize| {
        let mut others = names.iter().enumerate().filter(|&(k, _)| k != j);
        let basis = j == 0 && labelled && !in_corner && names[j] == "B";
        !basis && others.all(|(_, name)| is_variable(name) && !among(name, "a b c d q"))
    };
    let sure = names.iter().position(|name| is_rhs(name));
    let likely = names.iter().position(|name| may_be_rhs(name)).filter(|&j| among_variables(j));
    match sure.or(likely) {
        Some(j) if names.len() == width => {
            names[j..].rotate_left(1);
            for row in rows {
                row.cells[j..].rotate_left(1);
                for (_, column) in row.bracketed.iter_mut().filter(|(_, column)| *column >= j) {
                    *column = if *column == j { width - 1 } else { *column - 1 };
                }
            }
            Ok(())
        }
        Some(j) if sure.is_some() && names.iter().any(|name| has_subscript(name)) => Err(Fault::new(
            offset(text, names[j]),
            format!("{} is not the last heading, and the headings do not match the columns", quoted(names[j])),
            "head each column, and write the constants last",
        )),
        _ => Ok(()),
    }
}
