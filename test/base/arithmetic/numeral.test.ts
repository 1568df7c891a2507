import Fraction from 'fraction.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ExactSum } from '../../../src-core/base/arithmetic/exact-sum';
import {
  fractionToNumber,
  isNumeral,
  toFraction,
  toNumber,
  toNumeral,
} from '../../../src-core/base/arithmetic/numeral';
import { seeded } from '../../support/random-problems';

describe('numerals', () => {
  it.each(
    Object.entries({
      '0.1': '1/10',
      '.5': '1/2',
      '2.': '2',
      '-2.5e-3': '-1/400',
      '1E+2': '100',
      '2/6': '1/3',
    }),
  )('reads %s as exactly %s', (numeral, exact) => {
    expect(toFraction(numeral).toFraction()).toBe(exact);
    expect(toNumber(numeral)).toBe(new Fraction(exact).valueOf());
  });

  it.each(['', '.', 'e5', '1/0', '0x10', 'Infinity', '1,5', '1e99999'])('refuses "%s"', (text) => {
    expect(isNumeral(text)).toBe(false);
  });

  it('writes any fraction so that it reads back the same', () => {
    const denominators = fc.oneof(fc.bigInt(1n, 999n), fc.constantFrom(8n, 50n, 10n ** 30n));
    const property = fc.property(fc.bigInt(-(10n ** 20n), 10n ** 20n), denominators, (n, d) => {
      expect(toFraction(toNumeral(new Fraction(n, d))).equals(new Fraction(n, d))).toBe(true);
    });
    fc.assert(property, seeded(200));
  });

  it('sums short decimals, long ones, powers and ratios exactly', () => {
    const numeral = fc.oneof(
      fc.stringMatching(/^\d{1,16}(\.\d{0,16})?$/),
      fc.constantFrom('999999999999999', '.5', '-2', '1e-3', '1/3'),
    );
    const property = fc.property(fc.array(numeral, { maxLength: 60, size: 'max' }), (numerals) => {
      const sum = new ExactSum();
      for (const one of numerals) sum.addNumeral(one);
      expect(sum.total()).toEqual(
        numerals.reduce((total, one) => total.add(toFraction(one)), new Fraction(0)),
      );
    });
    fc.assert(property, seeded(200));
  });

  it('converts a ratio whose parts both overflow a double', () => {
    expect(fractionToNumber(new Fraction(3n * 10n ** 400n + 1n, 10n ** 400n))).toBe(3);
  });
});
