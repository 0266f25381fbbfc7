import { err, ok, type Result } from 'neverthrow';
import { Declined, Offline, SoldOut, charge, log, order, reserve, type ShopError } from './shop';

enum Code { Busy, Broken, Banned }
const Reason = { Slow: 'slow', Gone: 'gone' } as const;
type Fault = { kind: 'locked'; detail: { level: 1 | 2 } } | { kind: 'full'; detail: { level: 1 | 2 } };
declare function byLiteral(): Result<number, 'busy' | 'broken' | "it's \\ \"odd\"\n">;
declare function byEnum(): Result<number, { code: Code }>;
declare function byConstant(): Result<number, (typeof Reason)[keyof typeof Reason]>;
declare function byKind(): Result<number, Fault>;
declare function byText(): Result<number, { code: string }>;
declare function assertNever(value: never): never;

export function accessors() {
  const outcome = byKind();
  if (outcome.isOk()) return;
  switch (outcome.error.kind) { // expect: exhaustive-error-switch
    case 'locked':
      log('no');
  }
  switch (outcome.error.detail.level) { // expect: exhaustive-error-switch
    case 1:
      break;
  }
  const { error } = outcome;
  const { kind: tag } = error;
  switch (tag) { // expect: exhaustive-error-switch
  }
  switch (outcome._unsafeUnwrapErr().kind) { case 'full': log('no'); } // expect: exhaustive-error-switch
}

export const literal = byLiteral().mapErr((error) => {
  switch (error) { // expect: exhaustive-error-switch
    case 'busy':
      return 503;
  }
});
export const enumerated = byEnum().mapErr(({ code }) => {
  switch (code) { // expect: exhaustive-error-switch
    case Code.Busy: {
      return 503;
    }
  }
});
export const constant = byConstant().match(log, (reason) => {
  switch (reason) { // expect: exhaustive-error-switch
    case Reason.Slow:
      log('slow');
  }
});
function explain(fault: Fault) {
  switch (fault.kind) { // expect: exhaustive-error-switch
    case 'full':
      return 'full';
  }
}
export const named = byKind().mapErr(explain);

export function classes(error: ShopError) {
  switch (true) { // expect: exhaustive-error-switch
    case error instanceof SoldOut:
      log(409);
  }
  switch (error.constructor) { // expect: exhaustive-error-switch
    case SoldOut:
    case Declined:
      log(402);
  }
  switch (error._tag) { // expect: exhaustive-error-switch
    case 'SoldOut':
      return 409;
    default:
      // @ts-expect-error
      error satisfies never;
  }
}

export function closed(error: ShopError) {
  switch (true) {
    case error instanceof SoldOut || error instanceof Declined:
    case error instanceof Offline:
      log(error);
  }
  if (error._tag === 'Offline') return;
  switch (error._tag) {
    case 'SoldOut':
    case 'Declined':
      return log(error);
    default:
      return assertNever(error);
  }
}

export function catchAll(error: ShopError) {
  switch (error._tag) { // strict: exhaustive-error-switch
    case 'SoldOut':
      return 409;
    case 'Declined':
    default:
      log(error);
      return `${error.message} ${error._tag}`;
  }
}

export function passesOn(error: ShopError) {
  switch (error._tag) {
    case 'SoldOut':
      return ok(0);
    default:
      return err(error);
  }
}

export async function passesResultOn() {
  const outcome = await charge(order);
  if (outcome.isOk()) return outcome;
  switch (outcome.error._tag) {
    case 'SoldOut':
      return ok(order);
    default:
      return outcome;
  }
}

export function chains(error: ShopError) {
  if (error._tag === 'SoldOut') log(409); // strict: exhaustive-error-switch
  else if (error._tag === 'Declined') log(402);

  if (error instanceof SoldOut) log(409); // strict: exhaustive-error-switch
  else if (error instanceof Declined) log(402);
  else log(500);

  if (error._tag === 'SoldOut') log(409);

  if (error._tag === 'SoldOut' || error._tag === 'Offline') log(409);
  else if (error._tag === 'Declined') log(402);

  if (error._tag === 'SoldOut') log(409);
  else if (error._tag === 'Declined') log(402);
  else throw error;
}

export function notErrors(colour: 'red' | 'green', shape: { kind: 'round' | 'flat' }) {
  switch (colour) {
    case 'red':
  }
  switch (shape.kind) {
    case 'flat':
  }
  const outcome = reserve('a').map(() => colour);
  if (outcome.isOk()) { // strict: no-ignored-error
    switch (outcome.value) {
      case 'red':
    }
  }
  return byText().mapErr((error) => {
    switch (error.code) {
      case 'ENOENT':
    }
  });
}
