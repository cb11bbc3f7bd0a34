// How coarsely each coefficient is kept. The numbers were fitted so that a quality looks as it does from libjpeg,
// with the fewest bytes, by butteraugli, SSIMULACRA 2 and PSNR together. `npm run bench -- --only=bytes` checks them.
import { scaleTable, ZIGZAG } from '../jpeg/tables';

export interface Quantiser {
  /** The quantisation table, in the order of a file. */
  steps: number[];
  /** The kernels' record of it. */
  record: Float32Array;
}

/** A component at quality 0.85. A frequency is the distance from a block's mean, in columns and rows. */
interface Sensitivity {
  meanStep: number;
  step(frequency: number): number;
  /** How far past half a step a coefficient may still become zero, as a share of the block's tolerance. */
  deadZone(frequency: number): number;
  /** A block's tolerance, and what the roughness of its calmest quarter and of the whole adds. */
  tolerance: [base: number, byCalmest: number, byWhole: number];
}

const LUMA: Sensitivity = {
  meanStep: 3,
  step: (frequency) => 4.3 * 1.16 ** frequency,
  deadZone: (frequency) => 1.13 * 0.96 ** frequency,
  tolerance: [-0.02, 0.06, 0.04],
};

function chroma(firstStep: number): Sensitivity {
  return {
    meanStep: 5.2,
    step: (frequency) => firstStep * frequency ** 0.6,
    deadZone: (frequency) => 2.2 * 0.75 ** frequency,
    tolerance: [0.1, 0, 0],
  };
}

/** The eye sees less of a pattern that runs aslant. */
const SLANT = 0.012;
/** Halving colour blurs it, and so does a decoder's doubling. This much for each frequency makes up for that. */
const SHARPENING = 0.033;
/** From here up, colour keeps its full resolution, as with Firefox's canvas. */
const FULL_COLOUR_QUALITY = 0.9;

/** libjpeg's scale for its tables, against that of quality 0.85. These tables need to follow it less closely. */
function coarseness(quality: number): number {
  const scale = quality < 0.5 ? 0.5 / Math.max(0.01, quality) : 2 - 2 * quality;
  return (scale / 0.3) ** 0.84;
}

/** A white ground that came out as 254 would show as a box on a white page. A mean is eight times a sample. */
function keepsWhiteAndBlack(meanStep: number): boolean {
  return [127, 128].every((sample) => meanStep * Math.ceil((8 * sample) / meanStep - 0.5) > 8 * sample - 4);
}

function quantiserOf(sensitivity: Sensitivity, coarse: number, sharpening: number): Quantiser {
  const exact = ZIGZAG.map(([column, row], at) => {
    const step = sensitivity.step(Math.hypot(column, row)) * Math.exp(SLANT * column * row);
    return coarse * (at ? step : sensitivity.meanStep);
  });
  const steps = exact.map((step) => Math.max(1, Math.min(255, Math.round(step))));
  while (!keepsWhiteAndBlack(steps[0])) steps[0]--;
  const scales = scaleTable(steps, 8);
  const record = new Float32Array(4 + 2 * 64);
  const [factors, deadZones] = [record.subarray(4), record.subarray(4 + 64)];
  record.set(sensitivity.tolerance);
  ZIGZAG.forEach(([column, row], at) => {
    const [place, frequency] = [8 * column + row, Math.hypot(column, row)];
    factors[place] = (1 + sharpening * frequency) / (64 * scales[place]);
    // A step that should be finer than 1 is coarse enough without a dead zone.
    if (at) deadZones[place] = sensitivity.deadZone(frequency) * Math.min(1, exact[at]);
  });
  return { steps, record };
}

/** The quantisers of Y, Cb and Cr, and how many samples of brightness there are to one of colour, along a side. */
export function quantisersFor(quality: number): { side: number; quantisers: Quantiser[] } {
  const coarse = coarseness(quality);
  const isHalved = quality < FULL_COLOUR_QUALITY;
  const colours = [6.2, 5.6].map((firstStep) =>
    isHalved
      ? quantiserOf(chroma(firstStep), coarse, SHARPENING)
      : quantiserOf(chroma(firstStep), 1.8 * coarse, 0),
  );
  return { side: isHalved ? 2 : 1, quantisers: [quantiserOf(LUMA, coarse, 0), ...colours] };
}
