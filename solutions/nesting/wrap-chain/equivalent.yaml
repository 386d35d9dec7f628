- why: A link is never undefined.
  mutants:
    - [
        "for (let link = chain; link !== null; link = link.inner) values.push(link.value);",
        "for (let link = chain; link != null; link = link.inner) values.push(link.value);",
      ]
- why: One more field on a link changes neither its value nor its inner chain.
  mutants:
    - [
        "return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);",
        "return values.reduceRight<Chain<T>>((inner, value) => ({ enumerable: true, value, inner }), core);",
      ]
    - [
        "return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);",
        "return values.reduceRight<Chain<T>>((inner, value) => ({ writable: true, value, inner }), core);",
      ]
    - [
        "return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);",
        "return values.reduceRight<Chain<T>>((inner, value) => ({ configurable: true, value, inner }), core);",
      ]
