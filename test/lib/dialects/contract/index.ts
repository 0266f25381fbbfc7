// Checks what a dialect says of each operator against what the installed library does.
import { isSource } from '../../../../src/lib/dialects/model';
import { argumentsFor, callStylesOf, compare, outcomeOf, slotsOf, unless } from './calls';
import { argumentProblems, callbackProblems } from './chain-steps';
import { contractByRole } from './other-roles';

/** Whether the operator sees a defect: it calls its error callback with one, or recovers from it. */
async function defectProblems(subject) {
  const { real, operator, call } = subject;
  if (!real.defect || isSource(operator.role) || operator.role === 'run') return [];
  let isCalled = false;
  const handler = () => ((isCalled = true), real.ok(1));
  const args = argumentsFor(subject, (slot) =>
    ['value', 'error', 'result', 'body'].includes(slot) ? handler : undefined,
  );
  const { escaped } = await outcomeOf(real, () => call(real.defect(), args));
  return compare('seeing a defect', !!operator.givesCause, isCalled || !escaped);
}

function contractsOf(operator) {
  const slots = slotsOf(operator);
  const hasCallback =
    slots.some((slot) => ['value', 'error', 'result', 'body'].includes(slot)) ||
    (slots.includes('promise') && operator.catches);
  if (operator.role === 'try' && hasCallback) return [callbackProblems];
  if (contractByRole[operator.role]) return [contractByRole[operator.role]];
  return [
    ...(hasCallback ? [callbackProblems] : []),
    ...(!hasCallback || slots.includes('other') ? [argumentProblems] : []),
  ];
}

/** `real` says how to make, call and run the Results of the carrier. */
export async function operatorProblems(real, carrier, operator, name) {
  const styles = Object.entries(callStylesOf(real, carrier, operator, name));
  const problems = unless(styles.length > 0, 'the library has no such operator');
  for (const [style, call] of styles) {
    for (const contract of [...contractsOf(operator), defectProblems]) {
      const found = await contract({ real, carrier, operator, name, call }).catch((thrown) => [String(thrown)]);
      problems.push(...found.map((problem) => `${problem} (${style})`));
    }
  }
  return problems;
}

function carrierProblems(real, { timing, fields, tag }) {
  const samples = { ok: real.ok(1), err: real.err(2) };
  const isThenable = typeof samples.ok.then === 'function';
  return [
    ...(timing === 'eager' ? ['ok', 'err'] : []).flatMap((track) => [
      ...unless(!fields || fields[track] in samples[track], `no field ${fields?.[track]}`),
      ...unless(!tag || samples[track][tag.field] === tag[track], `wrong tag for ${track}`),
    ]),
    ...unless(timing === 'lazy' || isThenable === (timing === 'async'), 'wrong timing'),
  ];
}

export async function dialectProblems(dialect, realCarriers) {
  const problems = [];
  for (const carrier of dialect.carriers) {
    const real = realCarriers[carrier.name];
    problems.push(...carrierProblems(real, carrier).map((problem) => `${carrier.name}: ${problem}`));
    for (const operator of carrier.operators) {
      for (const name of operator.names) {
        const found = await operatorProblems(real, carrier, operator, name);
        problems.push(...found.map((problem) => `${carrier.name}.${name}: ${problem}`));
      }
    }
  }
  return problems;
}
