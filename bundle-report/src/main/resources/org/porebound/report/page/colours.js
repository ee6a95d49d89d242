// Colours of maps are 32-bit pixels as a canvas stores them: alpha, blue, green, red.
const pixel = (red, green, blue) => (0xff << 24 | blue << 16 | green << 8 | red) >>> 0;
const css = colour => `rgb(${colour & 255} ${colour >> 8 & 255} ${colour >> 16 & 255})`;

/** Moves a light colour a quarter of the way to black, and a dark one as far towards white. */
const contrasted = colour =>
    colour - (colour >> 2 & 0x3f3f3f) + ((colour >> 8 & 255) < 110 ? 0x3f3f3f : 0);

const BELOW_COLOUR = pixel(20, 70, 255);
const ABOVE_COLOUR = pixel(240, 25, 25);
const INACTIVE_COLOUR = pixel(205, 208, 212);
const RAMP_STEPS = 256;

/** Converts from Oklab (Ottosson, 2020), in which equal distances look equally different. */
function fromOklab(lightness, a, b) {
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.2914855480 * b) ** 3;
  const srgb = linear => Math.round(255 * Math.min(1, Math.max(0,
      linear < 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055)));
  return pixel(
      srgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
      srgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
      srgb(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
}

/** A helix in Oklab. Lightness and hue change at steady rates, so all its steps look alike. */
function ramp(lightness, chroma, degrees) {
  return Uint32Array.from({length: RAMP_STEPS}, (_, step) => {
    const between = ([from, to]) => from + (to - from) * step / (RAMP_STEPS - 1);
    const hue = between(degrees) * Math.PI / 180;
    return fromOklab(between(lightness), chroma * Math.cos(hue), chroma * Math.sin(hue));
  });
}

// The saturation's ramp keeps clear of the blue and the red that flag cells out of bounds.
const RAMPS = {
  saturation: ramp([0.94, 0.36], 0.072, [88, 236]),
  pressure: ramp([0.30, 0.94], 0.125, [285, 465]),
  speed: ramp([0.26, 0.93], 0.105, [290, 110]),
  permeability: ramp([0.34, 0.93], 0.055, [35, 95]),
};

// Okabe and Ito's colours, which stay apart for colour-blind readers; then dashes take over.
const LINE_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#1d2730'];
const LINE_DASHES = [[], [6, 3], [2, 3]];
const lineStyle = index => ({
  colour: LINE_COLOURS[index % LINE_COLOURS.length],
  dash: LINE_DASHES[Math.floor(index / LINE_COLOURS.length) % LINE_DASHES.length],
});

/** Returns the CSS background of a line's sample in a legend, so that its dashes show there too. */
const lineSample = ({colour, dash: [on, off] = []}) =>
    on ? `repeating-linear-gradient(90deg, ${colour} 0 ${on}px, #0000 0 ${on + off}px)` : colour;
