/** The engine refuses even `new Function()`, which builds nothing from a text, and on which a callable class rests. */
export function functionWithoutText(RealFunction: FunctionConstructor): unknown {
  function TextlessFunction(...texts: unknown[]): unknown {
    if (texts.some((text) => text !== ""))
      throw new EvalError(
        "An answer may not make code from a string. In a class that extends Function, call super() with no arguments, and return a Proxy or a function of your own.",
      );
    return Object.setPrototypeOf(function anonymous() {}, (new.target ?? RealFunction).prototype);
  }
  Object.assign(RealFunction.prototype, { constructor: TextlessFunction });
  return Object.defineProperties(TextlessFunction, Object.getOwnPropertyDescriptors(RealFunction));
}
