// A round trip to the compiler costs about as much as five questions that travel together. So questions that will
// probably be asked wait in a queue, and are sent along with the next question whose answer is needed.
import type * as Native from '@typescript/native/sync';
import { ask } from './ask';

/** The `.gen` form of an API call, which yields a request and is resumed with the response. */
export type Request<Answer> = Native.APIRequestGenerator<Answer>;

/** `api.batch` takes its requests as arguments, and the stack limits how many those can be. */
const MAX_BATCH = 10_000;

export class RequestQueue {
  private readonly queued: Request<void>[] = [];

  constructor(private readonly api: Native.API) {}

  /** Calls `onAnswer` at once if the API has the answer in its own cache, and otherwise during a later `flush`. */
  add<Answer>(request: Request<Answer>, onAnswer: (answer: Answer) => void, step = ask(() => request.next())): void {
    if (step.done) onAnswer(step.value);
    else this.queued.push(this.resume(request, onAnswer, step.value));
  }

  private *resume<Answer>(
    request: Request<Answer>,
    onAnswer: (answer: Answer) => void,
    message: Native.APIRequestGeneratorYield,
  ): Request<void> {
    let response: unknown;
    try {
      response = yield message;
    } catch {
      // Nothing may ever need this answer. If something does, `send` gets the same error and throws it.
      return;
    }
    this.add(request, onAnswer, request.next(response));
  }

  /** Makes one round trip with the queued requests. Returns false if there were none. */
  flush(): boolean {
    const requests = this.queued.splice(0, MAX_BATCH);
    if (requests.length > 0) ask(() => this.api.batch(...requests));
    return requests.length > 0;
  }

  /** Sends these requests at once, without the queued ones. */
  send<Answer>(requests: readonly Request<Answer>[]): Answer[] {
    return ask(() => this.api.batch(...requests));
  }
}

/** Stands in for an answer that has been requested and has not arrived. */
class Pending<Answer> {
  readonly callbacks: ((answer: Answer) => void)[] = [];
}

/** One kind of question, such as "what are the members of this union?", with the answers received so far. */
export class Query<Subject, Answer> {
  protected readonly answers = new Map<Subject, Answer | Pending<Answer>>();

  /** Called whenever an answer is needed. */
  onUse?: (subject: Subject) => void;
  /** Called when an answer is needed that was not prefetched. It may queue related questions. */
  onMiss?: (subject: Subject) => void;

  constructor(
    protected readonly queue: RequestQueue,
    private readonly request: (subject: Subject) => Request<Answer>,
  ) {}

  isRequested(subject: Subject): boolean {
    return this.answers.has(subject);
  }

  /** The answer, if it has arrived. */
  peek(subject: Subject): Answer | undefined {
    const known = this.answers.get(subject);
    return known instanceof Pending ? undefined : known;
  }

  /** Queues the question unless it has been asked, and calls `onAnswer` once the answer is known. */
  prefetch(subject: Subject, onAnswer?: (answer: Answer) => void): void {
    const isNew = !this.answers.has(subject);
    const known = isNew ? new Pending<Answer>() : (this.answers.get(subject) as Answer);
    if (!(known instanceof Pending)) return onAnswer?.(known);
    if (onAnswer) known.callbacks.push(onAnswer);
    if (!isNew) return;
    this.answers.set(subject, known);
    this.queue.add(
      ask(() => this.request(subject)),
      (answer) => this.receive(subject, answer),
    );
  }

  protected receive(subject: Subject, answer: Answer): void {
    const pending = this.answers.get(subject);
    this.answers.set(subject, answer);
    if (pending instanceof Pending) for (const callback of pending.callbacks) callback(answer);
  }

  get(subject: Subject): Answer {
    this.onUse?.(subject);
    const known = this.answers.get(subject);
    if (known !== undefined ? !(known instanceof Pending) : this.answers.has(subject)) return known as Answer;
    if (!known) this.onMiss?.(subject);
    this.prefetch(subject);
    while (this.answers.get(subject) instanceof Pending) {
      if (!this.queue.flush()) this.receive(subject, this.queue.send([this.request(subject)])[0] as Answer);
    }
    return this.answers.get(subject) as Answer;
  }
}

/** A question that the API accepts for a whole list of subjects, which is cheaper than a request for each. */
export class ListQuery<Subject, Answer> extends Query<Subject, Answer> {
  constructor(
    queue: RequestQueue,
    private readonly requestAll: (subjects: readonly Subject[]) => Request<readonly Answer[]>,
  ) {
    super(queue, (subject) => mapAnswer(requestAll([subject]), ([answer]) => answer as Answer));
  }

  /** Queues the question for the subjects that it has not been asked about, and calls `onAnswer` for each of those. */
  prefetchAll(subjects: readonly Subject[], onAnswer?: (answer: Answer, subject: Subject) => void): void {
    const fresh = subjects.filter((one) => !this.answers.has(one) && this.answers.set(one, new Pending()));
    if (fresh.length === 0) return;
    this.queue.add(
      ask(() => this.requestAll(fresh)),
      (answers) =>
        fresh.forEach((subject, index) => {
          this.receive(subject, answers[index] as Answer);
          onAnswer?.(answers[index] as Answer, subject);
        }),
    );
  }
}

export function* mapAnswer<Raw, Answer>(request: Request<Raw>, convert: (raw: Raw) => Answer): Request<Answer> {
  return convert(yield* request);
}
