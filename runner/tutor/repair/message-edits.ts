import { descendants } from "../../syntax/nodes.ts";
import { type EditMaker, replace } from "./edit.ts";
import { isVariable } from "./name-edits.ts";

/** A message that reached a failing check may have to name a value, most likely one from the test that leads to it. */
export const messageEdits: EditMaker = function* (node, tree, words) {
  if (node.type !== "ThrowStatement" || node.argument.type !== "NewExpression") return;
  const [message] = node.argument.arguments;
  if (message?.type !== "StringLiteral" && message?.type !== "TemplateLiteral") return;
  const text = tree.textOf(message).slice(1, -1);
  if (!text.split(/\$\{.*?\}/).every((piece) => words.heard.includes(piece))) return;
  const guard = tree.ancestorsOf(node).find((one) => one.type === "IfStatement");
  const tested = (guard ? descendants(guard.test) : [])
    .filter(
      (one) =>
        isVariable(one, tree) ||
        (one.type === "MemberExpression" && /\.(length|size)$/.test(tree.textOf(one))),
    )
    .map((one) => tree.textOf(one));
  const locals = [...words.valuesAt(node)].flatMap(([name, depth]) => (depth < 3 ? name : []));
  const named = descendants(message).flatMap((one) =>
    one.type === "TemplateElement" ? [] : tree.textOf(one),
  );
  for (const value of new Set([...tested.reverse(), ...locals])) {
    // A function prints as its source, in which a check may find any word.
    const isCode = /^[A-Z]/.test(value) || tree.text.includes(`${value}(`);
    if (!isCode && !named.includes(value)) yield replace(message, `\`${text}: \${${value}}\``, 3);
  }
};
