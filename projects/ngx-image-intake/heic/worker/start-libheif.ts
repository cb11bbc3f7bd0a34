import type { Libheif } from './libheif';

const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** What Emscripten's factory takes. The bundle adds `wasmBinary` to it. */
interface Options {
  wasmBinary?: Uint8Array<ArrayBuffer>;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, compiled: WebAssembly.Module) => void,
  ): WebAssembly.Exports;
}

export interface Started {
  libheif: Libheif;
  compiled?: WebAssembly.Module;
}

/** Runs libheif on the code that another worker has `compiled`, or else compiles it. */
export async function startLibheif(library: unknown, compiled?: WebAssembly.Module): Promise<Started> {
  // Throws where WebAssembly is forbidden. Inside the factory, that would leave an unhandled rejection.
  new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(EMPTY_MODULE)));
  const libheif = await (library as (options: Options) => Libheif | Promise<Libheif>)({
    instantiateWasm(imports, done) {
      compiled ??= new WebAssembly.Module(this.wasmBinary as Uint8Array<ArrayBuffer>);
      const instance = new WebAssembly.Instance(compiled, imports);
      done(instance, compiled);
      return instance.exports;
    },
  });
  return { libheif, compiled };
}
