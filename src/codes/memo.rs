//! The remembered values of a costly function of a number.

/// The values that are kept. Any more are computed each time, so that memory stays bounded.
const KEPT: usize = 1 << 16;
const SLOT_BITS: u32 = KEPT.ilog2() + 2;
/// 2⁶⁴ over the golden ratio, whose multiples spread any run of keys evenly.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// A hash table with linear probing.
pub struct Memo<V> {
    /// One more than an index in `entries`, or zero if the slot is free.
    slots: Vec<u32>,
    entries: Vec<(u64, V)>,
    /// The latest value that was not kept.
    passing: Option<V>,
}

impl<V> Memo<V> {
    pub fn new() -> Self {
        Self { slots: vec![0; 1 << SLOT_BITS], entries: Vec::new(), passing: None }
    }

    /// The value of `key`. With no key, it is computed and not kept.
    #[inline]
    pub fn get(&mut self, key: Option<u64>, compute: impl FnOnce() -> V) -> &V {
        let Some(key) = key else { return self.passing.insert(compute()) };
        let mut slot = (key.wrapping_mul(SPREAD) >> (64 - SLOT_BITS)) as usize;
        while let Some(index) = (self.slots[slot] as usize).checked_sub(1) {
            if self.entries[index].0 == key {
                return &self.entries[index].1;
            }
            slot = (slot + 1) % (1 << SLOT_BITS);
        }
        self.keep(slot, key, compute())
    }

    #[cold]
    fn keep(&mut self, slot: usize, key: u64, value: V) -> &V {
        let index = self.entries.len();
        if index == KEPT {
            return self.passing.insert(value);
        }
        self.slots[slot] = index as u32 + 1;
        self.entries.push((key, value));
        &self.entries[index].1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_every_value_and_computes_again_only_those_past_its_room() {
        let mut memo = Memo::new();
        let mut computed = 0;
        for key in (0..KEPT as u64 + 10).chain(0..KEPT as u64 + 10).map(|key| key << 40) {
            let compute = || {
                computed += 1;
                !key
            };
            assert_eq!(*memo.get(Some(key), compute), !key);
        }
        assert_eq!(computed, KEPT + 20);
        assert_eq!([*memo.get(None, || 1), *memo.get(None, || 2)], [1, 2]);
    }
}
