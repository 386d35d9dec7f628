version: 1
drills:
  equal-signatures:
    diagnoses: [keeps-both]
    vary:
      other: ['["Int", "Any"]', '["Any", "Int"]']
      keys:
        - key: signature
          note: "A `Map` compares arrays by identity, so each of these is a new key"
        - key: signature.join()
          note: "Equal signatures give equal text, and setting a key again replaces its value in place"
        - key: signature.length
          note: "Signatures of one length share a key, and setting a key again replaces its value in place"
    code: |
      const methods = new Map<unknown, string>();
      const define = (signature: string[], body: string) => methods.set($key, body);
      define(["Int", "Any"], "a");
      define(["Int"], "b");
      define($other, "c");
    value: "[...methods.values()]"
    why: $note.
