export interface Weak<Value> {
  deref(): Value | undefined;
}

/** A weak reference, or a strong one on a host that has none, such as a Worker with an old compatibility date. */
export function weakly<Value extends object>(value: Value): Weak<Value> {
  return typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };
}
