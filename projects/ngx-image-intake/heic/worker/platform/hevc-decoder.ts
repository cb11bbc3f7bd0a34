import { codecError } from '../../../core/src/codec/codec';
import type { ColourTransform } from '../../../core/src/codec/colour-transform';
import type { Size } from '../../../core/src/crop/image-edit';
import type { Rows } from '../reduce';
import { rowsOf } from './frame-rows';
import { bytesIn } from './heif-items';
import type { VideoSignal } from './video-signal';

/** A tile takes milliseconds, and a decoder may take a second to start. */
const PATIENCE_MS = 4000;
const [MAIN, MAIN_STILL] = [1, 3];

/** Decoders hide damage, so a picture whose units do not add up to its data is not given to them. */
function checkUnits(data: DataView, config: DataView): void {
  let at = 0;
  while (at < data.byteLength) at += 4 + data.getUint32(at);
  if (!at || at > data.byteLength || (config.getUint8(21) & 3) !== 3)
    throw new Error('The units are damaged.');
}

/** Decodes HEVC pictures of 8 bits with WebCodecs, one at a time. */
export class HevcDecoder {
  private frame?: VideoFrame;
  private configuration = '';
  private count = 0;
  private readonly decoder = new VideoDecoder({
    output: (frame) => {
      this.frame?.close();
      this.frame = frame;
    },
    // The same error rejects `flush`.
    error: () => undefined,
  });

  /** `config` is the picture's `hvcC` box. */
  async decode(
    data: DataView,
    config: DataView,
    size: Size,
    signal: VideoSignal,
    transform?: ColourTransform,
  ): Promise<Rows> {
    checkUnits(data, config);
    this.configure(config, size, signal);
    this.decoder.decode(new EncodedVideoChunk({ type: 'key', timestamp: 1000 * this.count++, data }));
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(
          () => reject(codecError('render-failed', 'heic', 'took too long to decode')),
          PATIENCE_MS,
        );
        this.decoder.flush().then(resolve, reject);
      });
      if (!this.frame) throw new Error('The decoder gave no picture.');
      return await rowsOf(this.frame, signal, transform);
    } finally {
      clearTimeout(timer);
      this.frame?.close();
      this.frame = undefined;
    }
  }

  close(): void {
    if (this.decoder.state !== 'closed') this.decoder.close();
  }

  private configure(config: DataView, { width, height }: Size, { fullRange }: VideoSignal): void {
    const description = bytesIn(config);
    const configuration = [description, width, height, fullRange].join();
    if (configuration === this.configuration) return;
    const profile = config.getUint8(1) & 31;
    if (profile !== MAIN && profile !== MAIN_STILL) throw new Error(`The profile is ${profile}.`);
    this.decoder.configure({
      // Every decoder of Main decodes Main Still Picture, though not all say so.
      codec: `hvc1.1.6.L${config.getUint8(12)}.B0`,
      description,
      codedWidth: width,
      codedHeight: height,
      colorSpace: { fullRange, matrix: 'smpte170m', primaries: 'bt709', transfer: 'iec61966-2-1' },
      optimizeForLatency: true,
    });
    this.configuration = configuration;
  }
}
