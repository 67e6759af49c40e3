//! The JavaScript module: the command line's four commands, without the app.

#[cfg(target_arch = "wasm32")]
mod exports {
    use serde::{Deserialize, Serialize};
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(typescript_custom_section)]
    const TYPES: &str = include_str!("../../static/module/types.d.ts");

    fn thrown(kind: &str, message: &str) -> JsValue {
        let error = js_sys::Error::new(message);
        let _ = js_sys::Reflect::set(&error, &"kind".into(), &kind.into());
        error.into()
    }

    fn failure(error: lattice_lab::Error) -> JsValue {
        thrown(&format!("{:?}", error.kind()).to_lowercase(), &error.to_string())
    }

    /// A wrong type would otherwise be read as garbage.
    fn text(value: &JsValue, name: &str) -> Result<String, JsValue> {
        value.as_string().ok_or_else(|| thrown("input", &format!("The {name} must be a string.")))
    }

    /// The facts about the code that a link describes.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn show(
        #[wasm_bindgen(unchecked_param_type = "string")] link: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(lattice_lab::show(&text(&link, "link")?)
            .map_err(failure)?
            .serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
    }

    /// The codewords of some bytes, or of a string's UTF-8, a line each.
    #[wasm_bindgen]
    pub fn encode(
        #[wasm_bindgen(unchecked_param_type = "string")] link: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | string")] data: JsValue,
    ) -> Result<String, JsValue> {
        let bytes = data
            .as_string()
            .map(String::into_bytes)
            .or(data.dyn_ref().map(js_sys::Uint8Array::to_vec));
        let bytes =
            bytes.ok_or_else(|| thrown("input", "The data must be a Uint8Array or a string."))?;
        let mut words = Vec::new();
        lattice_lab::encode(&text(&link, "link")?, &bytes[..], &mut words).map_err(failure)?;
        Ok(String::from_utf8(words).unwrap_or_default())
    }

    /// Corrects what `encode` gave, and returns the bytes. It throws if the damage is too much.
    #[wasm_bindgen]
    pub fn decode(
        #[wasm_bindgen(unchecked_param_type = "string")] link: JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] words: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        let mut data = Vec::new();
        lattice_lab::decode(&text(&link, "link")?, text(&words, "words")?.as_bytes(), &mut data)
            .map_err(failure)?;
        Ok(data)
    }

    #[derive(Default, Deserialize)]
    struct FigureOptions {
        format: Option<String>,
        part: Option<usize>,
        width: Option<u32>,
        height: Option<u32>,
    }

    /// A figure of a link's page, as the text of a file.
    #[wasm_bindgen]
    pub fn figure(
        #[wasm_bindgen(unchecked_param_type = "string")] link: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FigureOptions")] options: JsValue,
    ) -> Result<String, JsValue> {
        let options: Option<FigureOptions> = serde_wasm_bindgen::from_value(options)
            .map_err(|error| thrown("input", &format!("The options are wrong. {error}")))?;
        let FigureOptions { format, part, width, height } = options.unwrap_or_default();
        lattice_lab::figure_text(
            &text(&link, "link")?,
            format.as_deref().unwrap_or("svg"),
            part.unwrap_or(1),
            [width, height],
        )
        .map_err(failure)
    }
}

fn main() {}
