//! Reads the formulas that the checker prints, and lays them out.
//!
//! Nothing is simplified or reordered. Brackets go only where a fraction bar or a script takes their place.

use super::math::Math;

/// Anything wider is set so that it can break across lines: with plain brackets, and a slash for a fraction bar.
const MAX_UNBROKEN: usize = 56;
const MAX_DEPTH: usize = 200;
const RELATIONS: [(&str, char); 7] =
    [("!=", '≠'), (">=", '≥'), ("<=", '≤'), ("->", '→'), ("=", '='), (">", '>'), ("<", '<')];

/// None if the text is no formula.
pub(super) fn parse(text: &str) -> Option<Math> {
    let mut reader = Reader { rest: text, depth: 0 };
    let items = reader.list()?;
    reader.rest.trim().is_empty().then(|| breakable(listed(items)))
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

/// Something that is multiplied.
struct Factor {
    math: Math,
    /// Whether it would seem to take in what follows it, as a sum or a derivative does.
    open: bool,
}

fn closed(math: Math) -> Factor {
    Factor { math, open: false }
}

fn bracketed(math: Math) -> Math {
    Math::Brackets(Box::new(math))
}

fn bare(math: Math) -> Math {
    if let Math::Brackets(inner) = math { *inner } else { math }
}

fn listed(items: Vec<Math>) -> Math {
    Math::row(items.into_iter().flat_map(|item| [Math::Comma, item]).skip(1))
}

fn is_sum(math: &Math) -> bool {
    let is_sign = |item: &Math| matches!(item, Math::Operator('+' | '−') | Math::Symbol('−'));
    math.items().iter().any(is_sign)
}

/// Opens up wide brackets.
fn breakable(math: Math) -> Math {
    let opened = |inner: Math, close| Math::row([Math::Symbol('('), breakable(inner), close]);
    Math::row(math.into_items().into_iter().map(|item| match item {
        Math::Brackets(inner) if inner.width() > MAX_UNBROKEN => opened(*inner, Math::Symbol(')')),
        Math::Power(base, exponent) if base.width() > MAX_UNBROKEN && matches!(*base, Math::Brackets(_)) => {
            opened(bare(*base), Math::Power(Box::new(Math::Symbol(')')), exponent))
        }
        other => other,
    }))
}

fn starts_with_digit(math: &Math) -> bool {
    match math {
        Math::Row(items) => items.first().is_some_and(starts_with_digit),
        Math::Power(base, _) => starts_with_digit(base),
        _ => matches!(math, Math::Number(_) | Math::Fraction(..)),
    }
}

fn multiplied(factors: Vec<Factor>) -> Math {
    let (count, mut items) = (factors.len(), Vec::new());
    for (position, Factor { math, open }) in factors.into_iter().enumerate() {
        match items.last() {
            None => {}
            Some(_) if starts_with_digit(&math) => items.push(Math::Operator('⋅')),
            Some(Math::Number(_)) => {}
            Some(_) => items.push(Math::Gap),
        }
        items.push(if open && position + 1 < count { bracketed(math) } else { math });
    }
    Math::row(items)
}

fn divided(above: Vec<Factor>, below: Vec<Factor>) -> Factor {
    let several = below.len() > 1;
    let is_open = above.last().is_some_and(|factor| factor.open);
    let (above, below) = (multiplied(above), multiplied(below));
    if above.width().max(below.width()) <= MAX_UNBROKEN {
        return closed(Math::Fraction(Box::new(bare(above)), Box::new(bare(below))));
    }
    let [above, below] =
        [(above, is_open), (below, several)].map(|(part, wrap)| if wrap { bracketed(part) } else { part });
    Factor { math: Math::row([above, Math::Operator('/'), below]), open: true }
}

/// `diff(u, x, x, t, 12)` as operators before their function.
fn derivative(function: &Math, variables: &[Math]) -> Math {
    let operator = |run: &[Math]| {
        let single = Math::Subscript(Box::new(Math::Symbol('∂')), Box::new(run[0].clone()));
        match run {
            [_] => single,
            [_, count @ Math::Number(_)] => Math::Power(Box::new(single), Box::new(count.clone())),
            _ => Math::Power(Box::new(single), Box::new(Math::Number(run.len().to_string()))),
        }
    };
    let continues = |own: &Math, next: &Math| own == next || matches!(next, Math::Number(_));
    let is_plain =
        !function.items().iter().any(|item| matches!(item, Math::Operator(_) | Math::Gap | Math::Symbol('−')));
    let function = if is_plain { function.clone() } else { bracketed(function.clone()) };
    Math::row(variables.chunk_by(continues).map(operator).chain([function]))
}

/// The checker keeps these five words from being names.
fn applied(name: &str, arguments: Vec<Math>) -> Factor {
    let boxed = |math: &Math| Box::new(math.clone());
    match (name, arguments.as_slice()) {
        ("diff", [function, variables @ ..]) if !variables.is_empty() => {
            Factor { math: derivative(function, variables), open: true }
        }
        ("factorial", [Math::Row(_)]) => closed(Math::row([bracketed(listed(arguments)), Math::Symbol('!')])),
        ("factorial", [single]) => closed(Math::row([single.clone(), Math::Symbol('!')])),
        ("binomial", [top, bottom]) => closed(Math::Binomial(boxed(top), boxed(bottom))),
        ("sum" | "product", [body, index, low, high]) => {
            let start = Math::row([index.clone(), Math::Operator('='), low.clone()]);
            let sign = Math::Large(if name == "sum" { '∑' } else { '∏' }, Box::new(start), boxed(high));
            Factor {
                math: Math::row([sign, if is_sum(body) { bracketed(body.clone()) } else { body.clone() }]),
                open: true,
            }
        }
        _ => closed(Math::row([Math::name(name), bracketed(listed(arguments))])),
    }
}

impl<'a> Reader<'a> {
    fn eat(&mut self, token: &str) -> bool {
        let found = self.rest.trim_start().strip_prefix(token).filter(|rest| token != "-" || !rest.starts_with('>'));
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let text = self.rest.trim_start();
        let taken;
        (taken, self.rest) = text.split_at(text.find(|letter| !belongs(letter)).unwrap_or(text.len()));
        taken
    }

    fn list(&mut self) -> Option<Vec<Math>> {
        self.depth += 1;
        (self.depth <= MAX_DEPTH).then_some(())?;
        let mut items = vec![self.relation()?];
        while self.eat(",") {
            items.push(self.relation()?);
        }
        self.depth -= 1;
        Some(items)
    }

    fn enclosed(&mut self, close: &str) -> Option<Vec<Math>> {
        if self.eat(close) { Some(Vec::new()) } else { self.list().filter(|_| self.eat(close)) }
    }

    /// The left side may be missing, as it is where an equation goes on from the line before.
    fn relation(&mut self) -> Option<Math> {
        let mut items = if self.rest.trim_start().starts_with('=') { Vec::new() } else { vec![self.sum()?] };
        while let Some((_, sign)) = RELATIONS.into_iter().find(|(token, _)| self.eat(token)) {
            items.extend([Math::Operator(sign), self.sum()?]);
        }
        Some(Math::row(items))
    }

    fn sum(&mut self) -> Option<Math> {
        let mut items = Vec::from_iter(self.eat("-").then_some(Math::Symbol('−')));
        items.push(self.product()?);
        while let Some((_, sign)) = [("+", '+'), ("-", '−')].into_iter().find(|(token, _)| self.eat(token)) {
            items.extend([Math::Operator(sign), self.product()?]);
        }
        Some(Math::row(items))
    }

    fn product(&mut self) -> Option<Math> {
        let mut factors = vec![self.power()?];
        loop {
            let mut divisors = Vec::new();
            while self.eat("/") {
                divisors.push(self.power()?);
            }
            if !divisors.is_empty() {
                factors = vec![divided(factors, divisors)];
            }
            if !self.eat("*") {
                return Some(multiplied(factors));
            }
            factors.push(self.power()?);
        }
    }

    fn power(&mut self) -> Option<Factor> {
        let base = self.primary()?;
        if !self.eat("^") {
            return Some(base);
        }
        let sign = self.eat("-").then_some(Math::Symbol('−'));
        let exponent = self.primary()?.math;
        let exponent = if sign.is_some() { Math::row(sign.into_iter().chain([exponent])) } else { bare(exponent) };
        // The exponent of a function's value goes on its closing bracket.
        let mut items = if base.open { vec![bracketed(base.math)] } else { base.math.into_items() };
        let last = items.pop()?;
        items.push(Math::Power(Box::new(last), Box::new(exponent)));
        Some(closed(Math::row(items)))
    }

    fn primary(&mut self) -> Option<Factor> {
        if self.eat("...") {
            return Some(closed(Math::Symbol('…')));
        }
        if self.eat("ℚ") {
            return self.arguments_of(Math::Symbol('ℚ'));
        }
        if self.eat("(") {
            return Some(closed(bracketed(listed(self.enclosed(")")?))));
        }
        if self.eat("[") {
            let items = listed(self.enclosed("]")?);
            return self.arguments_of(Math::row([Math::Symbol('['), items, Math::Symbol(']')]));
        }
        let digits = self.take(|letter| letter.is_ascii_digit());
        if !digits.is_empty() {
            return Some(closed(Math::Number(digits.to_owned())));
        }
        let name = self.take(|letter| letter.is_ascii_alphanumeric() || letter == '_');
        match self.rest.strip_prefix('(') {
            _ if name.is_empty() => None,
            Some(rest) => {
                self.rest = rest;
                Some(applied(name, self.enclosed(")")?))
            }
            None => Some(closed(Math::name(name))),
        }
    }

    fn arguments_of(&mut self, head: Math) -> Option<Factor> {
        Some(closed(if self.eat("(") { Math::row([head, bracketed(listed(self.enclosed(")")?))]) } else { head }))
    }
}
