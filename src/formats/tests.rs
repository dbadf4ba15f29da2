//! Every reader: the same problem however it is written, refusals that say why, and no panic on any input.

use proptest::prelude::*;

use super::*;
use crate::engine::tests::{problems, seeded};
use crate::notation::algebra::lines;

fn problem(text: &str) -> Result<Arc<Problem>, String> {
    match read(&decode::printable(text), Told::default())
        .map_err(|fault| fault.located("f", text).to_string())?
        .material
    {
        Material::Program(problem) => Ok(problem),
        other => Err(format!("{other:?}")),
    }
}

#[track_caller]
fn reads(text: &str, wanted: &str) {
    assert_eq!(problem(text).map(|problem| lines(&problem).join("; ")).as_deref(), Ok(wanted), "{text}");
}

#[track_caller]
fn refuses(text: &str, place: &str, cause: &str) {
    let error = problem(text).map(|problem| lines(&problem)).unwrap_err();
    assert!(error.starts_with(&format!("f:{place}")) && error.contains(cause), "{error}");
}

const PLAIN: &str = "max 3 x1 + 2 x2; x1 + x2 <= 4; 1/2 x1 - x2 >= -6; x1, x2 >= 0";

#[test]
fn algebra_is_read_as_people_write_it() {
    for text in [
        "MAXIMISE Z=3X1+2X2\nSUBJECT TO\nX1+x2=<4\n.5x1-x2=>-6",
        "Homework 2: Max's farm\n\nMaximize: z = 3*x1 + 2*x2\nsuch that x1 + x2 ≤ 4,\n ½x₁ − 𝑥₂ ≥ −6,\n x₁, x₂ ≥ 0.",
        "$$\\begin{array}{ll}\\max & 3x_1 + 2x_{2} \\\\ \\text{subject to} & x_1 + x_2 \\leq 4 \\\\ & \\frac12 x_1 - x_2 \\ge -6 \\\\ & x_j \\geq 0 \\end{array}$$",
        "! LINDO\nMAX 3 x1 + 2 x2\nST\n2) x1 + x2 < 4\n3) 0.5 x1 - x2 > -6\nEND",
        "max 3x1 +\n 2x2 s.t.\n(1) x1 + x2 <= 4 # wood\n(2) x1/2 - x2\n >= -6 // glue",
        "Objective: maximize f(x1, x2) = 3x1 + 2x2\nConstraints:\n1. x1 + x2 <= 4\n2. (x1 - 2 x2)/2 >= -6\nall variables non-negative",
        "z = 3x1 + 2x2 -> max\nx1 <= 4 - x2   (1)\n-6 <= 0,5 x1 - x2   (2)\nx1 >= 0 and x2 >= 0",
        "max 2(x1 + x2) + x1; x1 + x2 <= 4e0, 1/2x1 - x2 >= -6; x1, ..., x2 >= 0",
        "Maximize\n 3 x1 + 2 x2\nSubject To\n x1 + x2 <= 4\n x1/2 - x2 >= -6\n x1,x2 >= 0\nEnd",
    ] {
        let lower = problem(text).map(|problem| lines(&problem).join("; ").to_lowercase());
        assert_eq!(lower.as_deref(), Ok(PLAIN), "{text}");
    }
}

#[test]
fn a_sign_condition_is_not_a_row_and_a_named_statement_always_is() {
    reads("min x + y + w; x >= -3; y <= 0; w free", "min x + y + w; x >= -3; y <= 0; x, w free");
    reads("max x; x >= -3; x >= 0", "max x; x >= -3; x >= 0");
    reads("max x; low: x >= -3; sign: x <= 0", "max x; low: x >= -3; sign: x <= 0; x >= 0");
    reads(
        "max x + y + 7; 0 <= x <= 4; 1 <= x - y <= 2; x, y >= 0 and integer",
        "max x + y + 7; x <= 4; x - y >= 1; x - y <= 2; x, y >= 0; integer x, y",
    );
    reads(
        "max x + y; x ∈ {0, 1}; y urs; x + y <= 1 1/2 (cap)",
        "max x + y; cap: x + y <= 3/2; y free; 0 <= x <= 1; integer x",
    );
}

#[test]
fn words_around_the_algebra_are_obeyed_or_refused() {
    reads("Minimize cost\nC = 3x + 2y\nx + y >= 4", "min 3 x + 2 y; x + y >= 4; x, y >= 0");
    reads("Maximise the profit\n3x + 2y\nx + y <= 4", "max 3 x + 2 y; x + y <= 4; x, y >= 0");
    reads("max z\nz = 3x - 2y - 20\nx + y <= 4", "max 3 x - 2 y - 20; x + y <= 4; x, y >= 0");
    reads("max x; x = y + 1; y <= 4", "max x; x - y = 1; y <= 4; x, y >= 0");
    reads("max x + y\nx + y <= 4\nx ≥ 0 y ≥ 0", "max x + y; x + y <= 4; x, y >= 0");
    reads("max x + y\nx + y <= 4 (y free)", "max x + y; x + y <= 4; x >= 0; y free");
    reads("max x + y\nx + y <= 4 (free time)", "max x + y; free time: x + y <= 4; x, y >= 0");
    for whole in [
        "max x + y\nx + y <= 4\nx, y >= 0 (integer)",
        "Find integers x, y to\nmax x + y\nx + y <= 4",
        "max = x + y; x + y <= 4; @GIN(x); @GIN(y);",
    ] {
        reads(whole, "max x + y; x + y <= 4; x, y >= 0; integer x, y");
    }
    reads("max x; x <= 5 days; days <= 2", "max x; x - 5 days <= 0; days <= 2; x, days >= 0");
    refuses("max x + y\nx <= 4 y <= 3", "2:10", "run together");
    refuses("max x\nx <= 100 hours", "2:10", "a unit");
    refuses("max x\nx <= 40 % (x + y)", "2:9", "percentage");
    refuses("max x\nx < 4\nend\ngin 1", "4:1", "which variables");
}

#[test]
fn variables_are_ordered_by_subscript() {
    reads("max x10 + x2; x1 + x2 <= 1", "max x2 + x10; x1 + x2 <= 1; x1, x2, x10 >= 0");
}

#[test]
fn what_is_ambiguous_or_not_linear_is_refused_at_its_place() {
    refuses("max x\nx <= 1,000", "2:6", "ambiguous");
    refuses("max x\nx <= 1 000", "2:8", "sign is missing");
    refuses("max x*y\nx <= 1", "1:7", "not linear");
    refuses("max xy\nx + y <= 1", "1:5", "not linear");
    refuses("max x²\nx <= 1", "1:6", "not linear");
    refuses("max x\n1/x <= 1", "2:3", "not linear");
    refuses("max x\nx <= 5% y", "2:7", "percentage");
    refuses("max x + e1\n2e1 + x <= 5", "2:1", "ambiguous");
    refuses("max x\nx + y 4", "2:8", "no <=");
    refuses("max x\nx <= 1/0", "2:8", "zero");
    refuses("max x\nx <= 1\ny free", "3:1", "not a variable");
    refuses("max z = x\nx + z <= 1", "1:5", "names the objective");
    refuses("x + y = 1\nx - y = 0", "1:1", "--as system");
}

#[test]
fn a_grid_is_read_from_a_spreadsheet_a_table_or_a_ruled_page() {
    for text in [
        "1/2 3 9\n2 1 8\n-1 -1 0",
        "Tableau 1\n\n\"\",\"x1\",\"x2\",\"RHS\"\n\"x3\",\"0,5\",\"3\",\"9\"\nx4,2,1,8\n,,,\nz,-1,-1,0",
        "sep=;\nBasis;x1;x2;b\nx3;0,5;3;9\nx4;2;1;8\nF;−1;−1;0",
        "| | x₁ | x₂ | value |\n|---|--:|--:|--:|\n| x₃ | ½ | 3 | 9 |\n| x₄ | **2** | 1 | 8 |\n| F | -1 | -1 | 0 |",
        "     1   2\n3 | 0.5  3 | 9\n4 | (2)  1 | 8\n--+--------+--\nF | -1  -1 | 0",
        "\tx1\tx2\t\nz\t-1\t-1\t0\nx3\t1/2\t3\t9\nx4\t2\t1\t8",
        "x1 x2 x3 x4 z rhs\n0.5 3 1 0 0 9\n2 1 0 1 0 8\n-1 -1 0 0 1 0",
        "x1 x2 x3 x4\nx3 0.5 3 1 0 9\nx4 2 1 0 1 8\n-z 1 1 0 0 0",
    ] {
        reads(text, "max x1 + x2; 1/2 x1 + 3 x2 <= 9; 2 x1 + x2 <= 8; x1, x2 >= 0");
        assert_eq!(problem(text).unwrap().rows[1].slack.as_deref(), Some("x4"), "{text}");
    }
    reads("x1 x2\nx3 1 3 9\nx5 2 1 8", "x1 + 3 x2 <= 9; 2 x1 + x2 <= 8; x1, x2 >= 0");
    refuses("x1 x2\nx3 1 3 9\nx4 2 8\nF -1 -1 0", "3:1", "x4 has 2 numbers, and 3 are needed");
    refuses("1;3;1,000\n-1;-1;0", "1:5", "ambiguous");
    refuses("x1 x2\nx3 1 3 9\nx3 2 1 8\nF -1 -1 0", "3:1", "twice");
}

#[test]
fn any_encoding_and_line_end_gives_the_same_text() {
    let wide = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [
        b"max caf\xe9\r\nx".to_vec(),
        "\u{feff}max cafe\u{301}\rx".into(),
        wide(u16::to_le_bytes, "\u{feff}max café\r\nx"),
        wide(u16::to_be_bytes, "max café\nx"),
    ] {
        assert_eq!(decode::decode(&bytes).as_deref(), Some("max café\nx"));
    }
}

const LP: &str = "\\ a comment\nMinimize\n obj: 2 x - y + 3\nSubject To\n c1: x + y\n  >= 2.5e0\n c2: -1 <= x - z <= 4\n x < 0\nBounds\n -inf <= y <= 5\n z free\n x >= -2\nGenerals\n z\nBinaries\n b\nEnd\n";

#[test]
fn an_lp_file_follows_its_own_rules() {
    reads(
        LP,
        "min 2 x - y + 3 + 0 b; c1: x + y >= 5/2; c2: -1 <= x - z <= 4; 1 x <= 0; z free; x >= -2; y <= 5, y free; 0 <= b <= 1; integer z, b",
    );
    refuses(&LP.replace("- y", "+ [ x ^ 2 ] / 2"), "3:13", "quadratic");
    refuses(&LP.replace("Binaries", "Semi-continuous"), "15:1", "semi-continuous");
    refuses(&LP.replace("x < 0", "x <= 2 y + z >= 1"), "8:9", "end of the row");
}

const MPS: &str = "NAME T\nOBJSENSE\n MAX\nROWS\n N obj\n L a\n G b\n E c\n E d\n N spare\nCOLUMNS\n x obj 1.5D1 a 1\n x spare 9 b 1\n M 'MARKER' 'INTORG'\n i c 1 d 1\n M 'MARKER' 'INTEND'\n y a 1\n z a 1\n w a 1\nRHS\n r a 4 b 1\n r c 2 d 2\n r obj -7\nRANGES\n g a -3 b 3\n g c 1 d -1\nBOUNDS\n UP s x -1\n MI s y\n UP s y 1e30\n FX s z 2\n LI s w -4\nENDATA\n";

#[test]
fn an_mps_file_follows_its_own_rules() {
    reads(
        MPS,
        "max 15 x + 7; a: 1 <= x + y + z + w <= 4; b: 1 <= x <= 4; c: 2 <= i <= 3; d: 1 <= i <= 2; y free; x <= -1, x free; 0 <= i <= 1; z = 2; w >= -4; integer i, w",
    );
    let fixed = "NAME\nROWS\n N  COST\n L  LIM 1\nCOLUMNS\n    MY X      COST               -1.   LIM 1               2.\nRHS\n              LIM 1               8.\nENDATA";
    reads(fixed, "min -MY_X; LIM 1: 2 MY_X <= 8; MY_X >= 0");
    refuses(&MPS.replace("FX s", "SC s"), "31:2", "semi-continuous");
    refuses(&MPS.replace("y a 1", "y e 1"), "17:4", "not a row");
    refuses(&MPS.replace("ENDATA", ""), "32:", "cut short");
}

#[test]
fn each_limit_is_named() {
    refuses(&format!("max x; x <= {}", "9".repeat(1001)), "1:13", "1,000 digits");
    refuses("max x; x <= 1e999999999999999999999", "1:13", "1,000 digits");
    refuses(&format!("max {}x{}; x <= 1", "(".repeat(65), ")".repeat(65)), "1:69", "limit of 64");
    refuses(
        &format!("max x0\n{}", (0..1001).map(|k| format!("x{k} <= 1\n")).collect::<String>()),
        "1001:",
        "1,000,000 entries",
    );
    refuses(&("1 ".repeat(1001) + "\n").repeat(1001), "1000:", "1,000,000 entries");
    let bounds: String = (0..1001).map(|k| format!("x{k} <= 1\n")).collect();
    refuses(&format!("Maximize\n x0\nSubject To\n x0 + x1 <= 1\nBounds\n{bounds}End"), "", "1,000,000 entries");
    assert!(problem(&format!("max {}x{}; x <= 1e998", "(".repeat(64), ")".repeat(64))).is_ok());
    assert!(decode::read_stream("f", std::io::repeat(b' ')).unwrap_err().cause.contains("16 MiB"));
}

/// A sample with pieces of text cut out of it and put into it.
pub fn mangled(samples: Vec<String>) -> impl Strategy<Value = String> {
    let pieces = "\n|\n\n| |,|;|:|(|)|{|}|[|\\|\\frac|=|<=|>|-|+|/|*|.|...|0|1|e|M|x|_|é|½|₁|∈|\"|#|\t|free|max|st|end|int|and|for|RHS|BOUNDS|z|F|\u{0}";
    let edit = (
        any::<prop::sample::Index>(),
        0..6usize,
        prop::sample::select(pieces.split('|').chain(["", "|"]).collect::<Vec<_>>()),
    );
    (prop::sample::select(samples), prop::collection::vec(edit, 1..5)).prop_map(|(sample, edits)| {
        let mut chars: Vec<char> = sample.chars().collect();
        for (at, cut, piece) in edits {
            let at = at.index(chars.len() + 1);
            chars.splice(at..(at + cut * cut / 3).min(chars.len()), piece.chars());
        }
        chars.into_iter().collect()
    })
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn no_input_makes_a_reader_panic(text in mangled([
        PLAIN, LP, MPS, "T\n\\max z = \\frac{1}{2}x_{1} + 1 1/2 y (a)\nc: 1 <= x_1 - y <= 2, y free\nx_1, ..., x_2 ∈ {0, 1}",
        "x1 x2 x3\nx3 1 3 1 9\nF -1 -1 0 0\n\n x1 x2 x3\nx1 1 3 1 9\nF 0 2-M 1 9", "1;2\n3 | 0,5;2;1\n4;1;1;1\nF;1;1;1", "1 2\n3 4", "x + y = 1\nx = 2",
    ].map(String::from).into())) {
        let text = decode::printable(&text);
        for &kind in <Kind as strum::VariantArray>::VARIANTS {
            match read(&text, Told { kind, ..Told::default() }) {
                Ok(reading) => drop(crate::tutor::Attempt::new(&reading.material, Default::default(), Arc::default()).map(|attempt| attempt.scene(None))),
                Err(fault) => prop_assert!(!fault.located("f", &text).to_string().replace('\n', "").contains(char::is_control)),
            }
        }
        let _ = crate::tutor::review::written_work(&text, Default::default(), None);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_printed_problem_reads_back_with_the_same_answer(written in problems()) {
        let value = |problem: Arc<Problem>| {
            let form = crate::engine::Form::inequalities(problem);
            let mut tableau = form.start.clone();
            let pattern = crate::engine::solve::finish(&mut tableau).pattern();
            (pattern, (pattern == crate::engine::Pattern::Optimal).then(|| form.value(&tableau)))
        };
        prop_assert_eq!(value(problem(&lines(&written).join("\n")).unwrap()), value(Arc::new(written)));
    }
}
