// The mistakes that the rules report, written around a call. Each goes wrong when `given.bad` is set.
import { isSource, operatorFor } from '../../src/lib/dialects/model';
import { resultExpressions, slotsOf, write } from './calls';

const CHAIN_ROLES = ['map', 'map-error', 'flat-map', 'recover', 'tap', 'tap-error', 'filter'];
const isResult = (returnValue) => /^given\.(other|same|sure)/.test(returnValue);

/** The callbacks to put in one slot, by the name of their fault. Variations are tried in one style only. */
function faultyCallbacks(dialect, library, { carrier, operator, returnValue, isLeading }, slot) {
  const { role, flattens, awaits } = operator;
  const given = slot === 'value' || slot === 'error' ? 'it' : '';
  const fn = (body, prefix = '') =>
    role === 'generator'
      ? `${prefix}function* () {\n      ${body}\n    }`
      : `${prefix}(${given}) => {\n      ${body}\n    }`;
  const thrown = (result) => `if (given.bad) throw new Fresh();\n      return ${result};`;
  const make = library.functionNamed(carrier, operatorFor(carrier, 'ok')?.names[0]);
  const isOwn = slot !== 'mapper';
  const takesResult = isOwn && isResult(returnValue);
  const found = {
    throw: (result) => fn(thrown(result)),
    'throw without a parameter': isLeading && given && ((result) => fn(thrown(result)).replace('(it)', '()')),
    'throw beside a plain value': isOwn && flattens && (() => fn(thrown('given.value()'))),
    'throw beside nothing': isOwn && !takesResult && (() => fn('if (given.bad) throw new Fresh();')),
    'throw in an async callback': isOwn && awaits && ((result) => fn(thrown(result), 'async ')),
    'missing else': takesResult && given && ((result) => fn(`if (!given.bad) return ${result};`)),
    'missing else in an async callback':
      takesResult && given && awaits && ((result) => fn(`if (!given.bad) return ${result};`, 'async ')),
    'missing filter':
      takesResult && slot === 'value' && make && (() => `(it) => (!given.bad ? ${make}(it) : undefined)`),
    'async callback': isOwn && !awaits && role !== 'generator' && ((result) => `async () => ${result}`),
    'open switch':
      slot === 'error' &&
      ((result) =>
        fn(`switch (it._tag) {\n        case 'Old':\n          given.note(it);\n      }\n      return ${result};`)),
  };
  if (isOwn && !takesResult)
    for (const inner of resultExpressions(dialect, carrier, ['other']).slice(0, isLeading ? 3 : 1))
      found[`nested ${inner}`] = () => fn(`return ${inner};`);
  if (role === 'generator') {
    const step = `given.other.${carrier.name}()`;
    found['step without yield'] = (result) => fn(`${step};\n      return ${result};`);
    for (const clause of ['catch', 'finally'])
      found[`yield before ${clause}`] = (result) =>
        fn(
          `try {\n        yield* ${step};\n      } ${clause} {\n        given.note(1);\n      }\n      return ${result};`,
        );
  }
  return Object.entries(found).filter(([, change]) => change);
}

function aroundGuard({ carrier, operator }, call) {
  const [first, second] = operator.role === 'is-ok' ? ['ok', 'err'] : ['err', 'ok'];
  const read = (track) => `[${JSON.stringify(track)}, input.${carrier.fields?.[track]}] as unknown`;
  return {
    'uncalled guard': call.endsWith('()') && `return ${call.slice(0, -2)} ? '${first}' : '${second}';`,
    'two branches': carrier.fields && `return ${call} ? (${read(first)}) : (${read(second)});`,
    'one branch': `if (${call}) given.note(1);`
      .replace('input', 'made')
      .replace(/^/, `const made = given.same.${carrier.name}();\n    `),
    'Result as a test': operator.role === 'is-ok' && "return input ? 'ok' : 'err';",
  };
}

/** `onError` says that the fault is reached by a failed input. Where the compiler may reject a fault too, `corrected` is the code without it. */
export function faultsAround(dialect, library, call) {
  const { operator, carrier } = call;
  const { role } = operator;
  const plain = write(call);
  const inCallbacks = slotsOf(operator).flatMap((slot, at) => {
    if (slot === 'other') return [];
    if (slot === 'promise')
      return {
        kind: 'early throw',
        body: `return ${write(call, at, () => "Promise.resolve(JSON.parse(given.bad ? '{' : '1'))")};`,
      };
    if (slot === 'data') {
      const isWrapped = ['ok', 'err', 'map'].includes(role);
      const inner = isWrapped ? [`given.other.${carrier.name}()`, 'given.later()'] : [];
      return inner.map((one) => ({ kind: `nested ${one}`, body: `return ${write(call, at, () => one)};` }));
    }
    return faultyCallbacks(dialect, library, call, slot).map(([kind, change]) => {
      // A wrapper's mapper runs only once its body has failed.
      const returnValue =
        slot === 'mapper' ? call.returnValue.replace('later()', 'later().then(given.work)') : call.returnValue;
      const body = `return ${write({ ...call, returnValue }, at, change)};`;
      const corrected = body.replace('if (!given.bad) ', '').replace(/!given.bad \? (.*) : undefined/, '$1');
      return { kind, body, corrected, onError: slot === 'error' || role === 'fallback' };
    });
  });
  const whole = {
    dropped: `${plain};`,
    returned: !CHAIN_ROLES.includes(role) && !isSource(role) && `return ${plain};`,
    ...((role === 'is-ok' || role === 'is-err') && aroundGuard(call, plain)),
  };
  const around = Object.entries(whole).flatMap(([kind, body]) => (body ? { kind, body } : []));

  return [...inCallbacks, ...around].map((fault) => ({ ...fault, call }));
}
