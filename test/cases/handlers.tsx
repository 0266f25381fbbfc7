import { log, reserve, ship } from './shop';

declare function Text(props: { children?: unknown }): null;
declare function Button(props: { onClick: (id: string) => void; load?: () => unknown }): null;

export const inline = <Button onClick={() => ship('a')} />; // expect: no-unhandled-result
export const named = <Button onClick={reserve} />; // expect: no-unhandled-result
export const fine = <Button onClick={(id) => reserve(id).match(log, log)} load={() => ship('a')} />;

export function Status() {
  const outcome = reserve('a');
  return outcome.isOk() ? <Text>{outcome.value.id}</Text> : <Text>{outcome.error.message}</Text>; // expect: prefer-match
}
