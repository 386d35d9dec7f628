/** The values that vitest.d.ts declares. */
export const VITEST_NAMES = `describe suite test it expect expectTypeOf assert assertType vi vitest
  beforeAll beforeEach afterEach afterAll onTestFinished`.split(/\s+/);
