import { closeSync, openSync } from "node:fs";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, fromFdPromise, getFileNameLowLevel, type ZipFile } from "yauzl";
import { type FileItem, type Item, ItemTree, LINK_REASON } from "../files/items.ts";
import { type Allowance, megabytes, OverLimit } from "../files/limits.ts";

export interface OpenZip {
  readonly items: Item[];
  close(): void;
}

const UNICODE_PATH_FIELD = 0x7075;
const UTF8_FLAG = 0x800;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** The library would refuse a whole zip over one bad name, so names are read here. */
const OPTIONS = { autoClose: false, decodeStrings: false, validateEntrySizes: true };

function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry, zip: FileItem): string {
  // macOS and Info-ZIP write UTF-8 without setting the flag that says so.
  const isDeclared =
    generalPurposeBitFlag & UTF8_FLAG || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return isDeclared
    ? getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)
    : zip.readName(fileNameRaw);
}

async function unpack(zip: ZipFile, entry: Entry, allowance: Allowance): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error("it is locked with a password");
  // The stream fails as soon as it gives more than was declared, so a false size gains nothing.
  allowance.spendBytes(Math.max(entry.uncompressedSize, entry.compressedSize));
  const bytes = Buffer.alloc(entry.uncompressedSize);
  let filled = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) filled += chunk.copy(bytes, filled);
  if (crc32(bytes) !== entry.crc32) throw new Error("its checksum is wrong, so the zip is damaged");
  return bytes;
}

function itemOf(zip: ZipFile, entry: Entry, name: string, { readName }: FileItem): Item | undefined {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK) {
    return { kind: "refused", name, reason: LINK_REASON };
  }
  if (/[\\/]$/.test(name)) return undefined;
  return {
    kind: "file",
    name,
    size: entry.uncompressedSize,
    readName,
    read: (allowance) => unpack(zip, entry, allowance),
  };
}

async function zipFileOf(file: FileItem, allowance: Allowance): Promise<ZipFile> {
  if (file.location === undefined) return fromBufferPromise(await file.read(allowance), OPTIONS);
  const descriptor = openSync(file.location, "r");
  return fromFdPromise(descriptor, OPTIONS).catch((error) => {
    closeSync(descriptor);
    throw error;
  });
}

/** Reads a zip's table of contents. Its files are unpacked only when they are read. */
export async function openZip(file: FileItem, allowance: Allowance): Promise<OpenZip> {
  allowance.spendArchive();
  const zip = await zipFileOf(file, allowance);
  try {
    allowance.spendEntries(zip.entryCount);
    const tree = new ItemTree();
    let declared = 0;
    for await (const entry of zip.eachEntry()) {
      const path = pathOf(entry, file);
      tree.add(path, itemOf(zip, entry, path, file));
      declared += entry.uncompressedSize;
    }
    if (declared > allowance.mostDeclaredBytes) {
      throw new OverLimit(
        `It would unpack to ${megabytes(declared)}, over the limit of ${megabytes(allowance.mostDeclaredBytes)}, and may be a zip bomb.`,
      );
    }
    return { items: tree.items, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}
