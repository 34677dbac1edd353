/** Who a state is tracked for. */
export interface Reader<State> {
  /** A list, since a state has few fields and a set costs each component more. */
  readonly fieldsRead: (keyof State)[];
  /** What the component is given for a field. */
  present(field: keyof State, value: unknown): unknown;
}

/** A state as a component sees it: through a proxy that notes which fields it reads. It is that proxy's handler. */
export class Tracked<State extends object> implements ProxyHandler<State> {
  readonly proxy: State;

  constructor(
    public state: State,
    readonly reader: Reader<State>,
  ) {
    this.proxy = new Proxy(state, this);
  }

  get(_first: State, name: PropertyKey): unknown {
    const field = name as keyof State;
    const { fieldsRead } = this.reader;
    if (!fieldsRead.includes(field)) fieldsRead.push(field);
    return this.reader.present(field, this.state[field]);
  }

  /**
   * Moves to the next state. If no field that was read differs, the proxy stays the same, so React renders
   * nothing; a field that is first read later still gives its current value.
   */
  advance(next: State): Tracked<State> {
    if (this.state === next) return this;
    for (const field of this.reader.fieldsRead)
      if (!Object.is(this.state[field], next[field])) return new Tracked(next, this.reader);
    this.state = next;
    return this;
  }
}
