type FileClass = typeof File;

let found: FileClass | undefined;

/**
 * The platform's own `File`, whatever the global of that name is now. cordova-plugin-file puts a class
 * there that holds no bytes, and polyfills replace `Blob` too. The platform's `Blob` is what it extends.
 */
export function nativeFile(): FileClass {
  return (found ??=
    fromNode() ??
    fromFormData(() => new Blob([])) ??
    fromFormData(() => new File([], '')) ??
    fromFrame() ??
    File);
}

function fromNode(): FileClass | undefined {
  // jsdom and Electron have a `process` too, but their pages take only their own files.
  if (typeof document !== 'undefined') return undefined;
  const { process } = globalThis as { process?: { getBuiltinModule?(id: string): { File?: FileClass } } };
  return process?.getBuiltinModule?.('node:buffer').File;
}

/** A form gives a real Blob back as a real File, and anything else as text. */
function fromFormData(sample: () => Blob): FileClass | undefined {
  try {
    const form = new FormData();
    form.append('sample', sample());
    const entry = form.get('sample');
    return typeof entry === 'string' ? undefined : (entry?.constructor as FileClass | undefined);
  } catch {
    return undefined;
  }
}

/** A new frame has untouched globals. It stays in the page, as its files cannot be read once it is gone. */
function fromFrame(): FileClass | undefined {
  if (typeof document === 'undefined') return undefined;
  const frame = document.createElement('iframe');
  frame.style.setProperty('display', 'none', 'important');
  document.documentElement.append(frame);
  return (frame.contentWindow as typeof globalThis | null)?.File;
}
