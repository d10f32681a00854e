//! The form as its template sees it: every input's fields, with the values and the error to show.
//!
//! All inputs are in the page at once, and the style sheet hides those that are not chosen.

use std::borrow::Cow;

use lincomp_ff::Memory;

use super::catalogue::{
    self, AXIS, Control, Input, OPENING, ORDER, OWN_EXAMPLE, Parameter, SETTINGS, SIGNAL, VARIABLES,
};
use super::message::Problem;
use super::page::sentence;
use super::query::{DATA, Query};
use super::store::Data;

/// A longer pasted text would make the page sluggish, and is kept like a file.
const EDITABLE_BYTES: usize = 4 << 20;

#[derive(Debug)]
pub struct Form<'p> {
    pub query: &'p Query,
    pub data: Option<&'p Data>,
    pub problem: Option<&'p Problem>,
}

#[derive(Debug)]
pub struct Field<'p> {
    pub name: String,
    pub parameter: &'static Parameter,
    pub value: &'p str,
    pub error: Option<String>,
}

impl Field<'_> {
    pub fn choices(&self) -> Vec<String> {
        match self.parameter.control {
            Control::Text => Vec::new(),
            Control::Suggestions(names) | Control::Menu(names) => names(),
        }
    }

    pub fn is_menu(&self) -> bool {
        matches!(self.parameter.control, Control::Menu(_))
    }
}

impl<'p> Form<'p> {
    /// Whether the tab with this value is the chosen one.
    pub fn is_source(&self, tab: &str) -> bool {
        let id = self.query.input.id;
        tab == if self.construction().id == id { "construction" } else { id }
    }

    /// The construction that its menu shows.
    pub fn construction(&self) -> &'static Input {
        catalogue::constructions().find(|input| input.id == self.query.input.id).unwrap_or(OPENING)
    }

    pub fn fields(&self, input: &Input, parameters: &'static [Parameter]) -> Vec<Field<'p>> {
        let field = |parameter: &'static Parameter| {
            let name = control_name(input, parameter);
            match input.id == self.query.input.id {
                true => Field { name, ..self.field(parameter) },
                false => Field { name, parameter, value: parameter.example, error: None },
            }
        };
        parameters.iter().map(field).collect()
    }

    /// Whether folded fields hold a value or an error, or are the way out that an error names.
    pub fn unfolds(&self, fields: &[Field<'_>]) -> bool {
        let message = self.problem.map_or("", |problem| &problem.message);
        let is_named =
            |field: &Field<'_>| message.contains(&format!("--{}", field.parameter.option));
        fields
            .iter()
            .any(|field| !field.value.is_empty() || field.error.is_some() || is_named(field))
    }

    pub fn order(&self) -> Field<'p> {
        let field = self.field(&ORDER);
        let is_known = field.choices().iter().any(|choice| choice == field.value);
        Field { value: if is_known { field.value } else { ORDER.default }, ..field }
    }

    pub fn further_settings(&self) -> Vec<Field<'p>> {
        vec![self.field(&VARIABLES), self.field(&AXIS), self.field(&SIGNAL)]
    }

    fn field(&self, parameter: &'static Parameter) -> Field<'p> {
        let value = self.query.get(parameter.option).unwrap_or_default();
        Field {
            name: parameter.option.into(),
            parameter,
            value,
            error: self.error_at(parameter.option),
        }
    }

    fn error_at(&self, key: &str) -> Option<String> {
        self.problem
            .filter(|problem| problem.key.as_deref() == Some(key))
            .map(|problem| sentence(&problem.message))
    }

    pub fn data_error(&self) -> Option<String> {
        self.error_at(DATA)
    }

    /// The message of a problem that has no field to stand beside.
    pub fn general_error(&self) -> Option<String> {
        let keys = self.query.input.parameters().chain(SETTINGS).map(|parameter| parameter.option);
        let is_placed = keys.chain([DATA]).any(|key| self.error_at(key).is_some());
        self.problem.filter(|_| !is_placed).map(|problem| sentence(&problem.message))
    }

    /// The content of the text area.
    pub fn text(&self) -> Cow<'p, str> {
        match self.data {
            Some(data) if self.kept().is_none() => String::from_utf8_lossy(&data.bytes),
            _ if self.query.input.is_own() => "".into(),
            _ => OWN_EXAMPLE.into(),
        }
    }

    /// The key and description of data that the form cannot hold, and so refers to.
    pub fn kept(&self) -> Option<(&'p str, String)> {
        let data =
            self.data.filter(|data| data.name.is_some() || data.bytes.len() > EDITABLE_BYTES)?;
        Some((self.query.get(DATA)?, describe(data)))
    }
}

pub fn describe(data: &Data) -> String {
    format!(
        "{} ({})",
        data.name.as_deref().unwrap_or("pasted text"),
        Memory::from_bytes(data.bytes.len() as u64)
    )
}

/// The name of a parameter's control, which is unique in the form.
pub fn control_name(input: &Input, parameter: &Parameter) -> String {
    format!("{}-{}", input.id, parameter.option)
}

/// The style rules that hide the fields of each construction while the menu shows another.
pub fn visibility_rules() -> String {
    let rule = |&Input { id, .. }| {
        format!(
            "form:has(#construction :checked:not([value=\"{id}\"])) #input-{id} {{ display: \
             none; }}\n"
        )
    };
    catalogue::constructions().map(rule).collect()
}
