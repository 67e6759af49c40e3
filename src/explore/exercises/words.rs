//! Exercises on words and their checks.

use super::{Exercise, Judge, one_of};
use crate::codes::channel::{Channel, Dice, Ends, Noise};
use crate::codes::deletion::{Codebook, Design, Kind, runs};
use crate::codes::lattice_code::describe_error;
use crate::codes::quasi_cross::Arms;
use crate::error::Result;
use crate::explore::trial::Recipe;
use crate::explore::{Link, Task, cross, double, quasi_cross};
use crate::lattice::Group;
use crate::text::{counted, joined, point};

/// Perfect splittings, each as its arms, its order and its splitters. The tests check that they tile.
const SPLITTINGS: [([u32; 2], u64, &[u64]); 5] = [
    ([2, 1], 16, &[1, 3, 4, 5, 7]),
    ([3, 1], 25, &[1, 5, 6, 11, 16, 21]),
    ([2, 2], 13, &[1, 3, 4]),
    ([2, 2], 17, &[1, 3, 4, 5]),
    ([4, 2], 49, &[1, 7, 8, 15, 22, 29, 36, 43]),
];

/// One of those times a unit, which is perfect too.
fn some_splitting(dice: &mut Dice) -> (Arms, u64, Vec<u64>, String) {
    let ([plus, minus], order, splitters) = one_of(dice, &SPLITTINGS);
    let unit =
        one_of(dice, &(1..order).filter(|&unit| num_integer::gcd(unit, order) == 1).collect::<Vec<u64>>());
    let mut splitters: Vec<u64> = splitters.iter().map(|splitter| splitter * unit % order).collect();
    splitters.sort_unstable();
    let link =
        format!("quasi-cross?plus={plus}&minus={minus}&group={order}&splitters={}", joined(&splitters, ","));
    (Arms { plus, minus }, order, splitters, link)
}

fn decoding(
    title: &'static str,
    error: &str,
    recipe: &Recipe,
    link: String,
    dice: &mut Dice,
) -> Result<Exercise> {
    let (code, check) = (recipe.build()?, recipe.check_matrix());
    let mut sent = vec![0; code.length()];
    code.write((0..code.digits()).map(|_| dice.below(code.base().into()) as i64), &mut sent);
    let mut received = sent.clone();
    Channel::new(&code, Noise::EveryWord, Ends::Wrap, dice.below(1 << 32)).damage(&mut received);
    let mut found = Vec::new();
    code.correct(&mut received.clone(), &mut found);
    let syndrome = check.group().name_of(check.syndrome(&received));
    Ok(Exercise {
        title,
        task: format!(
            "Levels wrap round modulo {}, and a codeword times each row of checks sums to 0. {error} Which word was sent?",
            code.levels()
        ),
        given: vec![("Checks", check.rows().clone()), ("Received", vec![received])],
        answer: sent,
        working: format!(
            "The syndrome is {syndrome}, which is that of {}. Take that away.",
            describe_error(found.into_iter())
        ),
        link,
        judge: Judge::Word(check.clone()),
    })
}

pub fn quasi_cross(dice: &mut Dice) -> Result<Exercise> {
    let (Arms { plus, minus }, _, _, link) = some_splitting(dice);
    let recipe = quasi_cross::Page::read(&Link::parse(&link))?.params.run(&mut |_| ())?.code()?;
    decoding(
        "Decode a flash word",
        &format!("One cell rose by at most {plus} or fell by at most {minus}."),
        &recipe,
        link,
        dice,
    )
}

pub fn cross(dice: &mut Dice) -> Result<Exercise> {
    let (n, t, m) = one_of(dice, &[(2, 2, 4), (2, 3, 4), (3, 2, 4), (3, 3, 5), (2, 3, 5)]);
    let link = format!("cross?n={n}&t={t}&m={m}");
    let recipe = cross::Page::read(&Link::parse(&link))?.params.run(&mut |_| ())?.code()?;
    decoding(
        "Decode a cross code",
        &format!("One cell moved by at most {t}, up or down."),
        &recipe,
        link,
        dice,
    )
}

pub fn double(dice: &mut Dice) -> Result<Exercise> {
    let link = format!("double?q={}&checks=3&method=longest", one_of(dice, &[5, 7]));
    let recipe = double::Page::read(&Link::parse(&link))?.params.run(&mut |_| ())?.recipe()?;
    decoding("Decode two errors", "Two cells each moved by 1, up or down.", &recipe, link, dice)
}

pub fn splitting(dice: &mut Dice) -> Result<Exercise> {
    let (arms, order, mut given, link) = some_splitting(dice);
    let mut missing: Vec<u64> =
        (0..2).map(|_| given.remove(dice.below(given.len() as u64) as usize)).collect();
    missing.sort_unstable();
    let group = Group::new(&[order])?;
    let multiples = |splitter: &u64| {
        format!(
            "{splitter} covers {}",
            joined(arms.multipliers().map(|value| group.multiple(value, *splitter)), ", ")
        )
    };
    let signed =
        |splitters: &[u64]| -> Vec<i64> { splitters.iter().map(|&splitter| splitter as i64).collect() };
    Ok(Exercise {
        title: "Complete a splitting",
        task: format!(
            "A splitter covers its multiples by {}, modulo {order}. Add {}, so that every nonzero remainder is covered once.",
            joined(arms.multipliers().map(crate::text::number), ", "),
            counted(missing.len(), "splitter")
        ),
        given: vec![("Splitters so far", vec![signed(&given)])],
        answer: signed(&missing),
        working: format!(
            "Of what is left, {}. There may be other answers.",
            joined(missing.iter().map(multiples), ", and ")
        ),
        link: link + "&large=ring",
        judge: Judge::Splitters { arms, group, given },
    })
}

pub fn deletion(dice: &mut Dice) -> Result<Exercise> {
    let count = one_of(dice, &[4, 5, 6]);
    let bits = 3 * count + one_of(dice, &[2, 3, 4]);
    let book = Codebook::new(Design::new(Kind::Checksum, count, bits, 2))?;
    let (number, place) = (dice.below(book.size().try_into().unwrap_or(1)), dice.below(bits.into()) as usize);
    let sent = book.unrank(number.into());
    let received = runs::without(&sent, &[place]);
    let lengths = runs::of(&received);
    let sum: i64 = lengths.iter().zip(0..).map(|(&run, weight)| weight * (i64::from(run) - 2)).sum();
    let short = (-sum).rem_euclid(count.into());
    Ok(Exercise {
        title: "Restore a lost bit",
        task: format!(
            "A codeword has {bits} bits in {count} runs. Take 2 from the length of each run, and weigh them by {}: the sum is a multiple of {count}. One bit was lost. How long were the runs?",
            joined(0..count, ", ")
        ),
        given: vec![("Received", vec![received.into_iter().map(i64::from).collect()])],
        answer: runs::of(&sent).into_iter().map(i64::from).collect(),
        working: format!(
            "The runs received are {}. Their weighted sum is {}, which is {short} short of a multiple of {count}, so the run of weight {short} lost the bit.",
            point(&lengths),
            crate::text::number(sum)
        ),
        link: format!(
            "deletion?code=checksum&runs={count}&bits={bits}&number={}&deleted={}",
            number + 1,
            place + 1
        ),
        judge: Judge::Runs(lengths),
    })
}
