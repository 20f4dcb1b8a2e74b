//! Sums whose keys fit one number, which is where a large proof spends its time.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// An integer, with its value as a machine word if it is one.
#[derive(Clone, Copy)]
pub(super) struct Factor<'a>(Option<i64>, &'a BigInt);

impl<'a> From<&'a BigInt> for Factor<'a> {
    fn from(value: &'a BigInt) -> Self {
        Self(value.to_i64(), value)
    }
}

/// Stands for `small`, plus `columns[i] * 2^(64*i)` if `long` names a list of columns. The key 0 marks a free slot.
#[derive(Clone, Copy, Default)]
struct Slot {
    key: u128,
    small: i64,
    long: usize,
}

/// A hash table from nonzero keys to integers, with linear probing. At most half of its slots are in use.
#[derive(Default)]
pub(super) struct WordSum {
    slots: Vec<Slot>,
    pub len: usize,
    /// Carries wait until the end: a column has room for 2^63 words.
    columns: Vec<Vec<i128>>,
}

impl WordSum {
    /// The slot that has the key, or the free one that would take it.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "a hash only chooses where to look first")]
    fn slot(slots: &mut [Slot], key: u128) -> &mut Slot {
        let mixed = u128::from(key as u64 ^ 0x243f_6a88_85a3_08d3) * ((key >> 64) ^ 0x9e37_79b9_7f4a_7c15);
        let mut index = (mixed ^ mixed >> 64) as usize & (slots.len() - 1);
        while slots[index].key != key && slots[index].key != 0 {
            index = (index + 1) & (slots.len() - 1);
        }
        &mut slots[index]
    }

    /// Adds `factor` times each summand, under its key plus `raise`.
    pub fn add(&mut self, raise: u128, factor: Factor<'_>, summands: &[(u128, Factor<'_>)]) {
        let most = self.len + summands.len();
        if 2 * most > self.slots.len() {
            let mut slots = vec![Slot::default(); (3 * most).next_power_of_two()];
            self.slots.iter().filter(|slot| slot.key != 0).for_each(|slot| *Self::slot(&mut slots, slot.key) = *slot);
            self.slots = slots;
        }
        let (slots, mut fresh) = (self.slots.as_mut_slice(), 0);
        for (key, value) in summands {
            let slot = Self::slot(slots, key + raise);
            if slot.key == 0 {
                (slot.key, fresh) = (key + raise, fresh + 1);
            }
            if let Some(sum) = factor.0.zip(value.0).and_then(|(a, b)| a.checked_mul(b)?.checked_add(slot.small)) {
                slot.small = sum;
                continue;
            }
            if slot.long == 0 {
                self.columns.push(Vec::new());
                slot.long = self.columns.len();
            }
            add_product(&mut self.columns[slot.long - 1], factor.1, value.1);
        }
        self.len += fresh;
    }

    /// The nonzero sums.
    pub fn finish(self) -> impl Iterator<Item = (u128, BigInt)> {
        let value = move |slot: Slot| {
            let long = slot.long.checked_sub(1).map_or(BigInt::ZERO, |index| carried(&self.columns[index]));
            (slot.key, long + slot.small)
        };
        self.slots
            .into_iter()
            .filter(|slot| slot.small != 0 || slot.long != 0)
            .map(value)
            .filter(|(_, sum)| !sum.is_zero())
    }
}

fn add_product(columns: &mut Vec<i128>, left: &BigInt, right: &BigInt) {
    let lengths = [left, right].map(|factor| factor.iter_u64_digits().len());
    if lengths[0].min(lengths[1]) > 24 {
        return add_product(columns, &1.into(), &(left * right));
    }
    columns.resize(columns.len().max(lengths[0] + lengths[1]), 0);
    let negative = left.sign() != right.sign();
    for (offset, a) in left.iter_u64_digits().enumerate() {
        let (mut digits, mut carry) = (right.iter_u64_digits(), 0);
        for column in &mut columns[offset..=offset + lengths[1]] {
            let digit;
            (digit, carry) = a.carrying_mul(digits.next().unwrap_or(0), carry);
            *column += if negative { -i128::from(digit) } else { i128::from(digit) };
        }
    }
}

fn carried(columns: &[i128]) -> BigInt {
    let (mut bytes, mut carry) = (Vec::new(), 0);
    for column in columns {
        bytes.extend(&(column + carry).to_le_bytes()[..8]);
        carry = (column + carry) >> 64;
    }
    bytes.extend(carry.to_le_bytes());
    BigInt::from_signed_bytes_le(&bytes)
}
