// Groups of names and operators that learners mistake for one another.

const GROUPS = `
  < <= > >= | === !== | == === | != !== | == != | + - * / | * ** | / % | && || ?? | ++ -- | = += -= | += *= | = ??= ||=
  some every | find findLast filter findIndex some | map flatMap forEach filter | reduce reduceRight | findIndex findLastIndex
  indexOf lastIndexOf includes | push unshift | pop shift | slice splice | substring slice | push concat | sort toSorted
  reverse toReversed | splice toSpliced | keys values entries | has get | set add | length size | startsWith endsWith includes
  trim trimStart trimEnd | toUpperCase toLowerCase | replace replaceAll | padStart padEnd | min max | floor ceil round trunc abs
  isInteger isSafeInteger isFinite isNaN | freeze seal preventExtensions | keys getOwnPropertyNames ownKeys | call apply bind
  from of | getPrototypeOf setPrototypeOf | test exec | then catch | length byteLength | at charAt | null undefined
  Error TypeError RangeError SyntaxError | Number String BigInt Boolean | parseInt parseFloat Number | Map WeakMap | Set WeakSet | Map Set
  Int8Array Uint8Array Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array | Infinity NaN
  nat integer float double | minLength maxLength | constant constantFrom oneof | map chain | array uniqueArray
  Pick Omit | Extract Exclude | Partial Required Readonly | Map ReadonlyMap | Set ReadonlySet | Array ReadonlyArray
  Parameters ReturnType | ConstructorParameters InstanceType Parameters | string number boolean bigint | unknown never object | void undefined never`
  .split(/\n| \| /)
  .map((group) => group.trim().split(" "));

export function confusedWith(word: string): string[] {
  return [...new Set(GROUPS.filter((group) => group.includes(word)).flat())].filter(
    (other) => other !== word,
  );
}
