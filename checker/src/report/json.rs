//! JSON output. It is written here because the checker keeps its dependencies few.

use std::fmt::{self, Display, Write};

use num_bigint::BigInt;

#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    Bool(bool),
    Number(BigInt),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn text(value: impl Display) -> Self {
        Self::Text(value.to_string())
    }

    pub fn number(value: impl Into<BigInt>) -> Self {
        Self::Number(value.into())
    }

    pub fn texts(values: &[impl Display]) -> Self {
        Self::List(values.iter().map(Self::text).collect())
    }
}

impl Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(value) => write!(out, "{value}"),
            Self::Number(value) => write!(out, "{value}"),
            Self::Text(text) => {
                out.write_char('"')?;
                for letter in text.chars() {
                    match letter {
                        '\n' => out.write_str("\\n")?,
                        '"' | '\\' => write!(out, "\\{letter}")?,
                        '\0'..' ' => write!(out, "\\u{:04x}", u32::from(letter))?,
                        _ => out.write_char(letter)?,
                    }
                }
                out.write_char('"')
            }
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(Self::to_string).collect();
                write!(out, "[{}]", items.join(", "))
            }
            Self::Object(fields) => {
                let field = |(key, value): &(String, Self)| format!("{}: {value}", Self::text(key));
                write!(out, "{{{}}}", fields.iter().map(field).collect::<Vec<_>>().join(", "))
            }
        }
    }
}
