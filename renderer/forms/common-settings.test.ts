import { expect, test } from 'vitest';
import { battery } from '../../core/kinds/built-in/battery.ts';
import { generator } from '../../core/kinds/built-in/generator.ts';
import { tank } from '../../core/kinds/built-in/tank.ts';
import { type Configured, commonSettings } from './common-settings.ts';
import { MIXED } from './field-props.ts';

const capacityOf = (...all: Configured[]) => commonSettings(all).find(({ key }) => key === 'capacity');
const plainBattery = { fields: battery.fields, values: {} };

test('a key that means different things is not common', () => {
  expect(capacityOf(plainBattery, { fields: tank.fields, values: {} })).toBeUndefined();
});

test('different defaults are mixed, and a value that equals a default is not', () => {
  expect(capacityOf(plainBattery, { fields: generator.fields, values: {} })?.value).toBe(MIXED);
  expect(capacityOf(plainBattery, { fields: generator.fields, values: { capacity: 40_000 } })?.value).toBe(40_000);
});
