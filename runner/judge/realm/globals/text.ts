import { viaHost } from "./host.ts";

const SHORT = 256;

export class TextEncoder {
  get encoding(): string {
    return "utf-8";
  }

  encode(input: unknown = ""): Uint8Array {
    const text = `${input}`;
    const bytes = new Uint8Array(viaHost((host) => host.byteLength(text)));
    // Short ASCII is copied sooner than a buffer can be lent.
    if (bytes.length === text.length && text.length <= SHORT) {
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      return bytes;
    }
    const { buffer } = bytes;
    viaHost((host) => host.encodeInto(text, buffer));
    return bytes;
  }

  encodeInto(input: unknown, target: Uint8Array): { read: number; written: number } {
    const text = `${input}`;
    const bytes = new Uint8Array(target.length);
    const counts = JSON.parse(viaHost((host) => host.encodeInto(text, bytes.buffer)));
    target.set(bytes.subarray(0, counts.written));
    return counts;
  }
}

/** The host gets a buffer of its own, on which an answer can have planted nothing. */
function copyOf(input: unknown): ArrayBuffer {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)).buffer;
  if (input instanceof ArrayBuffer || input instanceof SharedArrayBuffer)
    return new Uint8Array(new Uint8Array(input)).buffer;
  throw new TypeError('The "input" argument must be an instance of ArrayBuffer or ArrayBufferView.');
}

export class TextDecoder {
  constructor(label: unknown = "utf-8", { fatal = false, ignoreBOM = false } = {}) {
    const encoding = `${label}`;
    viaHost((host) => host.makeDecoder(this, encoding, Boolean(fatal), Boolean(ignoreBOM)));
  }

  get encoding(): unknown {
    return viaHost((host) => host.get(this, "encoding"));
  }

  get fatal(): unknown {
    return viaHost((host) => host.get(this, "fatal"));
  }

  get ignoreBOM(): unknown {
    return viaHost((host) => host.get(this, "ignoreBOM"));
  }

  decode(input: unknown = new ArrayBuffer(0), { stream = false } = {}): string {
    const buffer = copyOf(input);
    return viaHost((host) => host.decode(this, buffer, Boolean(stream)));
  }
}

export function atob(input: unknown): string {
  const text = `${input}`;
  return viaHost((host) => host.atob(text));
}

export function btoa(input: unknown): string {
  const text = `${input}`;
  return viaHost((host) => host.btoa(text));
}
