// Each rule's mistake in every place where a statement or an expression can stand.

const HEAD = `import { ok, ResultAsync, type Result } from 'neverthrow';
declare function save(): Result<number, Error>;
declare function send(): Promise<Result<number, Error>>;
declare function find(): Result<number, 'Gone' | 'Locked'>;
declare function note(...values: unknown[]): void;
declare const flag: boolean;
declare const held: Result<number, Error>;

`;

/** Mistakes that are expressions. They are tried as statements too. */
const EXPRESSIONS = {
  'no-unhandled-result': ['void save()', 'void send()', '(save(), 1)'],
  'no-missing-else': ['note(held.andThen((n) => { if (n) return ok(n); }))'],
  'no-misused-result': ['note(!save())'],
  'no-nested-result': ['note(held.map(save))'],
  'no-throw-in-map': ["note(held.map((n) => { if (n) throw new Error('n'); return n; }))"],
  'no-unsafe-unwrap': ['note(save()._unsafeUnwrap())'],
  'no-untyped-error': ['note(held as Result<number, unknown>)'],
  'prefer-match': ['note(held.isOk() ? held.value : held.error.message.length)'],
  'prefer-try-wrapper': ["note(ResultAsync.fromSafePromise(new Promise((_, reject) => reject(new Error('n')))))"],
  'no-throw-in-result-function': ["note(function (): Result<1, Error> { throw new Error('n'); })"],
};

const STATEMENTS = {
  'no-unhandled-result': ['save();', 'send();', 'flag && save();', '{ const unread = save(); }'],
  'no-ignored-error': ['{ const saved = save(); if (saved.isOk()) note(1); }', 'save().match(note, () => {});'],
  'exhaustive-error-switch': [
    "{ const found = find(); if (found.isErr()) switch (found.error) { case 'Gone': note(1); } }",
  ],
};

const STATEMENT_PLACES = [
  '$',
  '{ $ }',
  'if (flag) $',
  'if (flag) note(1); else $',
  'for (const _ of [1]) $',
  'for (const _ in {}) $',
  'while (flag) $',
  'do $ while (flag);',
  'label: $',
  'switch (note.length) { case 1: $ }',
  'switch (note.length) { case 1: $ function inner() {} break; default: inner(); }',
  'try { $ } catch { note(1); }',
  'try { note(1); } catch { $ }',
  'try { note(1); } finally { $ }',
  'namespace Space# { $ }',
  'function plain#() { $ }',
  'async function later#() { $ }',
  'function* steps#() { $ }',
  'async function* stream#() { $ }',
  'function returning#(): Result<number, Error> { $ return ok(1); }',
  'note(() => { $ });',
  'note({ method() { $ } });',
  'note({ get field() { $ return 1; } });',
  'class Static# { static { $ } }',
  'class Built# { constructor() { $ } }',
  'class Setter# { set field(_: number) { $ } }',
  'class Private# { #method() { $ } }',
];

const EXPRESSION_PLACES = [
  'note($);',
  'note([$]);',
  'note({ field: $ });',
  'note({ [String($)]: 1 });',
  'note(`${$}`);',
  'note(flag ? $ : 1);',
  'note(flag && $);',
  'note(() => $);',
  'for ($; flag; );',
  'for (; flag; $);',
  'switch (note.length as unknown) { case $: }',
  'const { field# = $ } = {} as { field#?: unknown };',
  'function defaults#(_ = $) {}',
  'class Field# { field = $; }',
  'class StaticField# { static field = $; }',
  'class Derived# extends (note($), Object) {}',
  'enum Member# { A = Number($) }',
];

function linesFor(mistakes, places) {
  return Object.entries(mistakes).flatMap(([rule, codes]) =>
    codes.flatMap((code) => places.map((place) => ({ rule, code: place.replace(/\$(?!\{)/, () => code) }))),
  );
}

const asStatements = Object.fromEntries(
  Object.entries(EXPRESSIONS).map(([rule, codes]) => [rule, codes.map((code) => `${code};`)]),
);
const lines = [
  ...linesFor(STATEMENTS, STATEMENT_PLACES),
  ...linesFor(asStatements, STATEMENT_PLACES),
  ...linesFor(EXPRESSIONS, EXPRESSION_PLACES),
].map(({ rule, code }, index) => ({ rule, code: code.replace(/(?<=\w)#/g, `${index}`) }));

/** A program with one mistake on each line after its head. */
export const everyPlace = HEAD + lines.map(({ code }) => `${code}\n`).join('');

/** The line and the rule of each report that `strict` must give. */
export const everyPlaceReports = lines.map(({ rule }, index) => `${HEAD.split('\n').length + index} ${rule}`);
