//! Changes to one field of a certificate that leave its CBOR well-formed.

use std::mem::discriminant;

use ciborium::Value;

/// The ends of the integer types, and the checker's limits.
const EDGE_BITS: [u32; 12] = [1, 4, 6, 7, 8, 10, 15, 16, 24, 31, 40, 63];

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound.max(1)
    }
}

fn parts(value: &mut Value) -> Vec<&mut Value> {
    match value {
        Value::Array(items) => items.iter_mut().collect(),
        Value::Map(entries) => entries.iter_mut().map(|(_, item)| item).collect(),
        _ => Vec::new(),
    }
}

fn visit(value: &mut Value, action: &mut impl FnMut(&mut Value)) {
    parts(value).into_iter().for_each(|part| visit(part, action));
    action(value);
}

fn at(root: &mut Value, position: usize, mut action: impl FnMut(&mut Value)) {
    let mut count = 0;
    visit(root, &mut |value| {
        if count == position {
            action(value);
        }
        count += 1;
    });
}

fn change(value: &mut Value, donor: &Value, random: &mut Random) {
    if discriminant(value) == discriminant(donor) && random.below(3) == 0 {
        return value.clone_from(donor);
    }
    match value {
        Value::Integer(number) => {
            let edge = 1 << EDGE_BITS[random.below(EDGE_BITS.len())];
            let near = [i128::from(*number), i128::from(*number), 0, edge, -edge][random.below(5)];
            *number = (near + random.below(3) as i128 - 1).try_into().unwrap_or(*number);
        }
        Value::Array(items) if !items.is_empty() => {
            let (first, second) = (random.below(items.len()), random.below(items.len()));
            match random.below(3) {
                0 => drop(items.remove(first)),
                1 => items.insert(first, items[second].clone()),
                _ => items.swap(first, second),
            }
        }
        Value::Array(items) => items.push(donor.clone()),
        Value::Bool(flag) => *flag = !*flag,
        _ => value.clone_from(donor),
    }
}

pub fn mutant(bytes: &[u8], seed: u32) -> Option<Vec<u8>> {
    let (mut root, mut random): (Value, _) = (ciborium::from_reader(bytes).ok()?, Random(seed.into()));
    let (mut count, mut donor) = (0, Value::Null);
    visit(&mut root, &mut |_| count += 1);
    at(&mut root, random.below(count), |value| donor = value.clone());
    at(&mut root, random.below(count), |value| change(value, &donor, &mut random));
    let mut mutant = Vec::new();
    ciborium::into_writer(&root, &mut mutant).ok()?;
    Some(mutant)
}
