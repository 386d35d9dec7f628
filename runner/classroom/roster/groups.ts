// A list of who is in which group, for the platforms whose download and gradebook do not say.
import { KataError } from "../../base/kata-error.ts";
import {
  columnIndex,
  columnsLike,
  type GradebookRow,
  type Roster,
  textAt,
  textsAt,
} from "../gradebook/gradebook.ts";
import { folded } from "../gradebook/names.ts";
import type { Sheet } from "../gradebook/sheet.ts";
import type { Notice } from "../model/notice.ts";
import { firstFound, indexRows } from "./row-index.ts";

const GROUP = /^(group|team)( ?name)?$/;

export function readGroups(path: string, { rows }: Sheet): Roster {
  const at = rows.findIndex((row) => columnIndex(row, GROUP) >= 0 && row.length > 1);
  const header = rows[at] ?? [];
  // A platform's own export says whose ids it has, as in canvas_user_id.
  const own = columnIndex(header, /^(?!sis )\w+ user id$/);
  const ids = own >= 0 ? [own] : columnsLike(header, /^id$/);
  const aliases = columnsLike(
    header,
    /^(sis )?user id$/,
    /^((sis )?login( id)?|user ?name)$/,
    /^student id$/,
    /^org ?defined ?id$/,
    /^e?mail( address)?$/,
  );
  const named = columnsLike(header, /^(student|(full |student )?name)$/, /^last ?name$/, /^first ?name$/);
  // Canvas translates the headers of the names, which stand before its id.
  const leading = [...header.keys()].slice(0, Math.max(0, own));
  const names =
    named.length > 0
      ? named
      : leading.filter((column) => ![columnIndex(header, GROUP), ...aliases].includes(column));
  const members = rows.slice(at + 1).flatMap((row): GradebookRow[] => {
    const name = textsAt(row, names).join(", ");
    const known = textsAt(row, [...ids, ...aliases]).map((text) => text.replace(/^#|(?<=^\d+)[.,]0+$/g, ""));
    const [id = name] = known;
    const group = textAt(row, columnIndex(header, GROUP)) || undefined;
    return id === "" ? [] : [{ id, name: name || id, aliases: known.slice(ids.length), group, lines: [] }];
  });
  if (!members.some(({ group }) => group !== undefined)) {
    throw new KataError(
      `${path} lists no groups. It needs a header, a column "group" or "group_name", and one of "id", "login" or "name". Canvas's download of a group set has those.`,
    );
  }
  const listed = new Map<string, GradebookRow>();
  for (const member of members) {
    const earlier = listed.get(member.id);
    if (earlier?.group !== undefined && member.group !== undefined && earlier.group !== member.group) {
      throw new KataError(
        `${path} has ${member.name} in both "${earlier.group}" and "${member.group}". Keep one of the two rows.`,
      );
    }
    if (earlier?.group === undefined) listed.set(member.id, member);
  }
  const platform = own >= 0 ? folded(textAt(header, own)).split(" ")[0] : undefined;
  return { platform, source: "the list of groups", rows: [...listed.values()] };
}

/** The gradebook's class, with each student's group from the list. */
export function withGroups(roster: Roster, groups: Roster, notices: Notice[]): Roster {
  const index = indexRows(roster.rows);
  const groupOf = new Map<GradebookRow, string | undefined>();
  for (const { id, name, aliases, group } of groups.rows.filter((row) => row.group !== undefined)) {
    const byAlias = aliases.map(index.withAlias);
    // A bare "id" may be the gradebook's own or a student number, so it has to lead to one row either way.
    const byId =
      groups.platform === undefined
        ? [...new Set([...index.withId(id), ...index.withAlias(id)])]
        : groups.platform === roster.platform
          ? index.withId(id)
          : [];
    const [row, ...others] = firstFound(byId, ...byAlias, index.withName(name));
    if (row && others.length === 0) {
      groupOf.set(row, group);
    } else {
      const reason = `${name}, of "${group}", fits ${row ? "several rows" : "no row"} in the gradebook, and so does not get the group's grade there.`;
      notices.push({ kind: "unmatched", file: "groups", reason });
    }
  }
  return { ...roster, rows: roster.rows.map((row) => ({ ...row, group: groupOf.get(row) ?? row.group })) };
}
