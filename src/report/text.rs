//! Scenes and verdicts as lines, for a pipe or a screen reader.

use unicode_width::UnicodeWidthStr;

use super::charset::{Charset, stand_in};
use super::plot::{Glyph, plot};
use crate::notation::{Grid, Mark};
use crate::tutor::picture::Picture;
use crate::tutor::review::Review;
use crate::tutor::{Figure, Pane, Remark, Scene};

/// What stands before and after a cell's text, so that no mark depends on colour.
pub fn brackets(mark: Mark) -> (String, char) {
    match mark {
        Mark::Pivot => ("(".into(), ')'),
        Mark::Corner(letter) => (format!("{letter}:"), ' '),
        Mark::Good | Mark::Notable | Mark::Bad => (String::new(), '*'),
        _ => (String::new(), ' '),
    }
}

/// A padded cell with its brackets put close around its text, in a margin of two and one.
pub fn bracketed(padded: &str, (before, after): (String, char)) -> String {
    let text = padded.trim();
    let lead = padded.len() - padded.trim_start().len();
    format!("{:>lead$}{text}{after}{}", before, " ".repeat(padded.len() - lead - text.len()), lead = lead + 2)
}

pub fn grid(grid: &Grid) -> Vec<String> {
    let mut lines = vec![String::new(); grid.rows.len()];
    let mut rule = String::new();
    for col in 0..grid.width() {
        if grid.bars.contains(&col) {
            lines.iter_mut().for_each(|line| line.push_str(" |"));
            rule.push_str("-+");
        }
        let texts = grid.column(col);
        rule.push_str(&"-".repeat(texts.first().map_or(0, |text| text.width()) + 3));
        for (row, (line, text)) in lines.iter_mut().zip(texts).enumerate() {
            line.push_str(&bracketed(&text, brackets(grid.cell(row, col).map_or(Mark::Plain, |cell| cell.mark))));
        }
    }
    let ruled = lines
        .into_iter()
        .enumerate()
        .flat_map(|(row, line)| grid.rules.contains(&row).then(|| rule.clone()).into_iter().chain([line]));
    ruled.map(|line| line.trim_end().into()).collect()
}

/// The picture in ASCII, which any pipe and any font can carry.
pub fn drawing(picture: &Picture) -> Vec<String> {
    let line = |glyphs: Vec<Glyph>| glyphs.into_iter().map(|(c, _)| stand_in(c)).collect::<String>().trim_end().into();
    plot(picture, 64, 22, Charset::Ascii).into_iter().map(line).collect()
}

pub fn review(review: &Review) -> Vec<String> {
    let mistakes = review
        .mistakes
        .iter()
        .map(|mistake| format!("Tableau {} ({}). {}", mistake.tableau + 1, mistake.code, mistake.text));
    review.remarks.iter().cloned().chain(mistakes).chain([review.summary.clone()]).collect()
}

pub fn figure(figure: &Figure) -> Vec<String> {
    match figure {
        Figure::Grid(shown) => [format!("{}:", shown.title)].into_iter().chain(grid(shown)).collect(),
        Figure::Picture(picture) => [format!("{}:", picture.title)].into_iter().chain(drawing(picture)).collect(),
    }
}

pub fn pane(pane: &Pane) -> Vec<String> {
    [format!("{}:", pane.title)].into_iter().chain(pane.lines.iter().map(|(line, _)| format!("  {line}"))).collect()
}

/// The grid, and what stands with it. The panes are left to the caller, who knows whether they are news.
pub fn scene(scene: &Scene) -> Vec<String> {
    let mut lines: Vec<String> = scene.beside.iter().flat_map(figure).collect();
    lines.push(format!("{} ({}):", scene.grid.title, scene.status.join(", ")));
    lines.extend(grid(&scene.grid));
    lines.extend(scene.notes.iter().map(|note| format!("  {note}")));
    lines
}

pub fn remark(remark: &Remark) -> String {
    let parts = [remark.title.as_str(), remark.text.as_str()];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": ")
}
