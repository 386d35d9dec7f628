import { viaHost, wellFormed } from "./host.ts";

/** Up to this length, bytes are handled sooner as the characters of a string than in a buffer that is lent. */
const SHORT = 256;

export class TextEncoder {
  get encoding(): string {
    return "utf-8";
  }

  encode(input: unknown = ""): Uint8Array {
    const text = `${input}`;
    if (text.length <= SHORT) {
      const characters = /^[\0-\x7f]*$/.test(text) ? text : unescape(encodeURIComponent(wellFormed(text)));
      const bytes = new Uint8Array(characters.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
      return bytes;
    }
    const buffer = new ArrayBuffer(viaHost((host) => host.byteLength(text)));
    viaHost((host) => host.encodeInto(text, buffer));
    return new Uint8Array(buffer);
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
function copyOf(input: unknown): ArrayBuffer | string {
  if (input instanceof Uint8Array && input.length <= SHORT)
    return Reflect.apply(String.fromCharCode, undefined, input);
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
    const bytes = copyOf(input);
    return viaHost((host) => host.decode(this, bytes, Boolean(stream)));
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
