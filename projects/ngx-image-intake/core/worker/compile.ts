import { binaryStringToBytes } from '../src/convert/binary-string';

const modules = new Map<string, WebAssembly.Module | null>();

/** Compiles base64 once. Gives null where the browser or the page's CSP allows no WebAssembly SIMD. */
export function compile(base64: string): WebAssembly.Module | null {
  if (!modules.has(base64)) {
    try {
      modules.set(base64, new WebAssembly.Module(binaryStringToBytes(atob(base64))));
    } catch {
      modules.set(base64, null);
    }
  }
  return modules.get(base64) ?? null;
}
