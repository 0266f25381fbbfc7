import exhaustiveErrorSwitch from './exhaustive-error-switch';
import noIgnoredError from './no-ignored-error';
import noMissingElse from './no-missing-else';
import noMisusedResult from './no-misused-result';
import noNestedResult from './no-nested-result';
import noThrowInMap from './no-throw-in-map';
import noThrowInResultFunction from './no-throw-in-result-function';
import noUnhandledResult from './no-unhandled-result';
import noUnsafeUnwrap from './no-unsafe-unwrap';
import noUntypedError from './no-untyped-error';
import preferMatch from './prefer-match';
import preferTryWrapper from './prefer-try-wrapper';

export const rules = {
  'exhaustive-error-switch': exhaustiveErrorSwitch,
  'no-ignored-error': noIgnoredError,
  'no-missing-else': noMissingElse,
  'no-misused-result': noMisusedResult,
  'no-nested-result': noNestedResult,
  'no-throw-in-map': noThrowInMap,
  'no-throw-in-result-function': noThrowInResultFunction,
  'no-unhandled-result': noUnhandledResult,
  'no-unsafe-unwrap': noUnsafeUnwrap,
  'no-untyped-error': noUntypedError,
  'prefer-match': preferMatch,
  'prefer-try-wrapper': preferTryWrapper,
};

export type RuleName = keyof typeof rules;
