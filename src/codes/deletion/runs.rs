//! The run-length map, and the two distances.

/// The lengths of the runs, the first of zeros. If the word starts with 1, that run is empty.
pub fn of(bits: &[u8]) -> Vec<u32> {
    let lengths = bits.chunk_by(u8::eq).map(|run| run.len() as u32);
    let empty_run = (bits.first() == Some(&1)).then_some(0);
    empty_run.into_iter().chain(lengths).collect()
}

/// The word with these runs, the first of zeros.
pub fn to_bits(runs: &[u32]) -> Vec<u8> {
    let mut bits = vec![0; runs.iter().sum::<u32>() as usize];
    let mut start = 0;
    for (number, &length) in runs.iter().enumerate() {
        bits[start..][..length as usize].fill(number as u8 % 2);
        start += length as usize;
    }
    bits
}

/// The word without the bits at these places.
pub fn without(bits: &[u8], places: &[usize]) -> Vec<u8> {
    bits.iter()
        .enumerate()
        .filter(|(place, _)| !places.contains(place))
        .map(|(_, &bit)| bit)
        .collect()
}

/// The L1 distance between two lists of runs.
pub fn manhattan(a: &[u32], b: &[u32]) -> u32 {
    a.iter().zip(b).map(|(x, y)| x.abs_diff(*y)).sum()
}

/// The fewest insertions and deletions from one word to the other.
pub fn indel(a: &[u8], b: &[u8]) -> u32 {
    let mut row: Vec<u32> = (0..=b.len() as u32).collect();
    for x in a {
        let mut diagonal = row[0];
        row[0] += 1;
        for (at, y) in b.iter().enumerate() {
            let next = if x == y { diagonal } else { row[at].min(row[at + 1]) + 1 };
            diagonal = std::mem::replace(&mut row[at + 1], next);
        }
    }
    row[b.len()]
}

/// The sum of what each run has beyond the least length, with the weights 0, 1, 2 and so on.
pub fn checksum(runs: &[u32], least: u32) -> i64 {
    runs.iter().zip(0..).map(|(&run, weight)| weight * (i64::from(run) - i64::from(least))).sum()
}
