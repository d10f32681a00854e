//! PNG images of two levels, in any colour type and depth. The lighter level is 1.

use std::io::Cursor;

use png::{Decoder, DecodingError, Transformations};

use super::{inflate, raw};
use crate::read::declaration::Declaration;
use crate::read::entries::Alphabet;
use crate::read::options::Options;
use crate::read::table::{self, Table};

/// The weights of red, green and blue in the lightness of a colour, from ITU-R BT.601.
const WEIGHTS: [u64; 3] = [299, 587, 114];

pub(super) fn read(
    bytes: &[u8],
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let damaged = |error: DecodingError| format!("the PNG image is damaged or cut short: {error}");
    let mut decoder = Decoder::new(Cursor::new(bytes));
    // Palettes and small depths become whole samples. Text and profiles could be compressed bombs.
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let mut reader = decoder.read_info().map_err(damaged)?;
    if reader.info().is_animated() {
        return Err("the PNG image is animated; save one frame".into());
    }
    let shape = [reader.info().height as usize, reader.info().width as usize];
    let size = table::checked_size(&shape, options.max_entries)?;
    let length = reader.output_buffer_size().unwrap_or(usize::MAX);
    let mut raster = vec![0; inflate::check_length(length, options.max_expanded_bytes)?];
    let frame = reader.next_frame(&mut raster).map_err(damaged)?;

    let pixel_bytes = length / size;
    let layout = Layout { sample_bytes: pixel_bytes / frame.color_type.samples() };
    let light = layout.light_level(raster.chunks_exact(pixel_bytes), &shape)?;
    notes.push(match light.map(|pixel| layout.lightness(pixel)) {
        Some(lightness) if lightness < layout.white() => {
            "the lighter of the image's two levels counts as white, and white is read as 1".into()
        }
        _ => "white is read as 1, and black as 0; --map 0=1,1=0 swaps them".to_owned(),
    });
    let alphabet = Alphabet::new(options, &Declaration::default())?;
    let bit =
        |index: usize| Ok((Some(&raster[index * pixel_bytes..][..pixel_bytes]) == light).into());
    let place = |index| format!("pixel {}", table::point(index, &shape));
    Ok(Table { shape: shape.into(), ..raw::numbers(size, &alphabet, bit, place)? })
}

/// A pixel is one sample of grey or three of colour, and perhaps one more of opacity.
#[derive(Clone, Copy, Debug)]
struct Layout {
    sample_bytes: usize,
}

impl Layout {
    /// The pixel that stands for 1. A black image has none.
    fn light_level<'r>(
        self,
        pixels: impl Iterator<Item = &'r [u8]>,
        shape: &[usize],
    ) -> Result<Option<&'r [u8]>, String> {
        let mut levels = Vec::new();
        for (index, pixel) in pixels.enumerate() {
            if levels.contains(&pixel) {
                continue;
            }
            let point = table::point(index, shape);
            if !self.is_opaque(pixel) {
                return Err(format!(
                    "pixel {point} is transparent; flatten the image to black and white"
                ));
            }
            if levels.len() == 2 {
                return Err(format!(
                    "pixel {point} has a third level; reduce the image to two levels"
                ));
            }
            levels.push(pixel);
        }
        levels.sort_by_key(|pixel| self.lightness(pixel));
        match levels[..] {
            [dark, light] if self.lightness(dark) < self.lightness(light) => Ok(Some(light)),
            [only] if self.lightness(only) == self.white() => Ok(Some(only)),
            [only] if self.lightness(only) == 0 => Ok(None),
            _ => {
                Err("the image is neither black nor white, and no level of it is the lighter"
                    .into())
            }
        }
    }

    fn samples(self, pixel: &[u8]) -> Vec<u64> {
        let value = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
        pixel.chunks(self.sample_bytes).map(value).collect()
    }

    fn full(self) -> u64 {
        (1 << (8 * self.sample_bytes)) - 1
    }

    fn white(self) -> u64 {
        self.full() * WEIGHTS.iter().sum::<u64>()
    }

    fn is_opaque(self, pixel: &[u8]) -> bool {
        match self.samples(pixel)[..] {
            [_, opacity] | [_, _, _, opacity] => opacity == self.full(),
            _ => true,
        }
    }

    fn lightness(self, pixel: &[u8]) -> u64 {
        let samples = self.samples(pixel);
        let colour = if samples.len() < 3 { &[samples[0]; 3] } else { &samples[..3] };
        colour.iter().zip(WEIGHTS).map(|(sample, weight)| sample * weight).sum()
    }
}
