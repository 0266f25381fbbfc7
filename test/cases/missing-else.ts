import { err, ok, okAsync } from 'neverthrow';
import { Declined, charge, flag, ids, log, order, reserve, type Order } from './shop';

declare function crash(reason: string): never;
declare const tier: 'basic' | 'plus';

// @ts-expect-error
export const noElse = reserve('a').andThen((o) => {
  if (o.total > 0) { // expect: no-missing-else
    return ok(o);
  }
});
// @ts-expect-error
export const chainWithoutEnd = reserve('a').andThen((o) => {
  if (o.total > 100) return err(new Declined());
  else if (o.total > 0) return ok(o); // expect: no-missing-else
  log('fell through');
});
// @ts-expect-error
export const inner = reserve('a').andThen((o) => {
  if (flag) {
    if (o.total > 0) return ok(o); // expect: no-missing-else
  } else {
    return err(new Declined());
  }
});
// @ts-expect-error
export const elseOnlyLogs = reserve('a').andThen((o) => {
  if (flag) return ok(o); // expect: no-missing-else
  else log(o);
});
// @ts-expect-error
export const forgottenReturn = reserve('a').andThen((o) => {
  if (flag) return ok(o);
  else err(new Declined()); // expect: no-unhandled-result
});
// @ts-expect-error
export const bareReturn = charge(order).andThen((o) => {
  if (o.total === 0) return; // expect: no-missing-else
  return okAsync(o);
});
// @ts-expect-error
export const shortCircuit = reserve('a').andThen((o) => o.total > 0 && ok(o)); // expect: no-missing-else
// @ts-expect-error
export const nullArm = reserve('a').andThen((o) => (o.total > 0 ? null : ok(o))); // expect: no-missing-else
// @ts-expect-error
export const recovery = reserve('a').orElse((error) => {
  if (error._tag === 'Offline') return ok(order); // expect: no-missing-else
});
// @ts-expect-error
export const openSwitch = reserve('a').andThen((o) => {
  switch (tier) { // expect: no-missing-else
    case 'basic':
      return ok(o);
  }
});
// @ts-expect-error
export const errorSwitch = reserve('a').orElse((error) => {
  switch (error._tag) { // expect: exhaustive-error-switch
    case 'Offline':
      return ok(order);
  }
});
// @ts-expect-error
export const swallowed = reserve('a').andThen((o) => {
  try {
    return ok(JSON.stringify(o));
  } catch (cause) { // expect: no-missing-else
    log(cause);
  }
});
// @ts-expect-error
export const search = reserve('a').andThen((o) => {
  for (const id of ids) if (id === o.id) return ok(o); // expect: no-missing-else
});
function positive(o: Order) {
  if (o.total > 0) return ok(o); // expect: no-missing-else
}
// @ts-expect-error
export const byName = reserve('a').andThen(positive);

export const closedSwitch = reserve('a').andThen((o) => {
  switch (tier) {
    case 'basic':
      return ok(o);
    case 'plus':
      return err(new Declined());
  }
});
export const endsInNever = reserve('a').andThen((o) => {
  if (o.total > 0) return ok(o);
  crash('negative total');
});
export const endless = reserve('a').andThen((o) => {
  while (true) if (flag) return ok(o);
});
export const innerFunction = reserve('a').andThen((o) => {
  ids.forEach((id) => {
    if (!id) return;
  });
  return ok(o);
});
export const plainMap = reserve('a').map((o) => {
  if (o.total > 0) return o;
});
export const tap = reserve('a').andTee((o) => {
  if (flag) return;
  log(o);
});

declare const key: string | number | (() => void);
export const everyKind = reserve('a').andThen((o) => {
  switch (typeof key) {
    case 'string':
    case 'number':
      return ok(o);
    case 'function':
      return err(new Declined());
  }
});
// @ts-expect-error
export const everyKindByTests = (id: string | number) => reserve('a').andThen((o) => {
  if (typeof id === 'string') return ok(o);
  else if (typeof id === 'number') return err(new Declined());
});
// @ts-expect-error
export const someKinds = reserve('a').andThen((o) => {
  switch (typeof key) { // expect: no-missing-else
    case 'string':
      return ok(o);
  }
});

declare const cached: ReturnType<typeof reserve> | undefined;
export const resultOnTheLeft = reserve('a').andThen((o) => cached || ok(o));
