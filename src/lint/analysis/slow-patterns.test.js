import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SlowPatternFinder } from './slow-patterns.ts';

const list = (text) => text.trim().split(/\s+/);

const SLOW = list(String.raw`^([a-z]+-?)+$ ^(\d{1,3})+$ ^(a|b|ab)*$ ^(\w|\d)+$ ^(.*a){20}$ ^(?!x)(a+)+$ ^(?=(a+)+$)
  ^(\p{L}+\s?)+$ ^([一-龥]+)*$ ^(a+)+\1$ ^.*,.*,.*,.*;$`);
const SAFE = list(String.raw`^([\da-f]{2})+$ ^([\da-f]{64})+$ ^(\w+\s)*\w+$ ^(/[^/]+)+$ ^(\d{1,3}\.){3}\d{1,3}$ (a+)+
  ^((?!ab).|ab)*$ ^(\p{L}|\d)+$ ^"([^"\\]|\\.)*"$ ^\S+@\S+\.\S+$ ^.{0,2048}$ ^\s*\w+\s*\d+\s*\w+$`);

for (const source of [...SLOW, ...SAFE]) {
  const isSlow = SLOW.includes(source);
  it(`${source} is ${isSlow ? 'slow' : 'not slow'}`, () =>
    assert.equal(new SlowPatternFinder().isSlow(source), isSlow));
}
