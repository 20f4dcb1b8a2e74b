//! Leaders as monomials.

/// A leader's slots. Under a grading there follow, for each block, the exponent of its homogenising variable: how far
/// the leader's order in that block falls short of its element's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Corner {
    pub powers: Vec<u32>,
    mask: u64,
}

/// A few bits for each power, such that a divisor has no bit that its multiple lacks.
pub(super) fn mask(powers: &[u32]) -> u64 {
    let width = (64 / powers.len().max(1)).clamp(1, 8);
    let bits = |(index, &power): (usize, &u32)| ((1u64 << power.min(width as u32)) - 1) << (index * width % 64);
    powers.iter().enumerate().map(bits).fold(0, |mask, bits| mask | bits)
}

impl Corner {
    pub fn new(powers: Vec<u32>) -> Self {
        Self { mask: mask(&powers), powers }
    }

    fn beside<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u32, u32)> {
        self.powers.iter().copied().zip(other.powers.iter().copied())
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0 && self.beside(other).all(|(own, other)| own <= other)
    }

    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.beside(other).all(|(own, other)| own.min(other) == 0)
    }

    pub fn lcm(&self, other: &Self) -> Self {
        Self { powers: self.beside(other).map(|(own, other)| own.max(other)).collect(), mask: self.mask | other.mask }
    }

    pub fn has_lcm(&self, other: &Self, lcm: &Self) -> bool {
        self.mask | other.mask == lcm.mask
            && self.beside(other).zip(&lcm.powers).all(|((a, b), &both)| a.max(b) == both)
    }

    pub fn degree(&self) -> u64 {
        self.powers.iter().map(|&power| u64::from(power)).sum()
    }
}
