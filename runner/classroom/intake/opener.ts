import { containersIn, type Item } from "../files/items.ts";
import { Allowance, SUBMISSION_LIMITS } from "../files/limits.ts";
import type { OwnWork } from "./own-work.ts";
import { recognisePlatform } from "./recognise.ts";
import { type OpenZip, openZip } from "./zip.ts";

/** Lists folders and zips alike, under one allowance. What it lists can be read until it is closed. */
export class Opener {
  readonly #allowance: Allowance;
  readonly #zips: OpenZip[] = [];

  constructor(scope: "submission" | "download") {
    this.#allowance = new Allowance(scope);
  }

  async open(item: Item): Promise<Item[]> {
    if (item.kind === "folder") return item.list(this.#allowance);
    if (item.kind === "refused") throw new Error(item.reason);
    const zip = await openZip(item, this.#allowance);
    this.#zips.push(zip);
    return zip.items;
  }

  /** Empty for what cannot be opened, since the search for answers lists the reason. */
  peek(item: Item): Promise<Item[]> {
    return this.open(item).catch(() => []);
  }

  /** Goes in through lone folders and zips, until there are several, or a student's work, or a platform's download. */
  async innermost(item: Item, ownWork: OwnWork): Promise<Item[]> {
    let items = await this.peek(item);
    for (let depth = 0; depth < SUBMISSION_LIMITS.archiveDepth; depth++) {
      const [only, ...others] = containersIn(items);
      if (!only || others.length > 0 || ownWork.isAmong(items) || recognisePlatform(items)) break;
      items = await this.peek(only);
    }
    return items;
  }

  close(): void {
    for (const zip of this.#zips) zip.close();
  }
}
