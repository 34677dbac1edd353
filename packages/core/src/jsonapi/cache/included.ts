import type { ResourceRecord } from '../../records/record';
import type { Entry } from '../../store/entry';
import { Linkage, refsOf, type Ref } from '../document/linkage';
import type { Edge, GraphNode } from './nodes';
import { includedPaths } from './query-names';

/** Drupal's stand-ins for a deleted resource and for the root of a tree. No reply ever holds them. */
export const isPlaceholder = ({ id }: Ref): boolean => id === 'missing' || id === 'virtual';

interface Replied {
  readonly entry: Entry;
  readonly primary: Edge['to'];
  readonly nodes: Map<ResourceRecord, GraphNode>;
  findNode(ref: Ref): GraphNode | undefined;
}

/** Tells which relationships an entry's reply included, so that their new members have to come with fields. */
export class Included {
  readonly #reply: Replied;
  readonly #paths: string[][];
  #byName: Map<string, boolean> | undefined;

  constructor(reply: Replied) {
    this.#reply = reply;
    this.#paths = includedPaths(reply.entry.url);
  }

  /** Whether it included this linkage of one of its resources. */
  inOne(type: string, name: string, linkage: Linkage): boolean {
    return this.#judge(type, name, linkage) ?? this.inAll(type, name) ?? this.#paths.length > 0;
  }

  /** Whether it included the relationship wherever it had members. */
  inAll(type: string, name: string): boolean | undefined {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const { record, sent } of this.#reply.nodes.values()) {
        for (const [field, value] of Object.entries(sent ?? {})) {
          const key = `${record.type} ${field}`;
          if (!(value instanceof Linkage) || this.#byName.get(key) === false) continue;
          const verdict = this.#judge(record.type, field, value);
          if (verdict !== undefined) this.#byName.set(key, verdict);
        }
      }
    }
    return this.#byName.get(`${type} ${name}`);
  }

  #judge(type: string, name: string, linkage: Linkage): boolean | undefined {
    const { primary } = this.#reply;
    const isHeld = (ref: Ref): boolean => !!this.#reply.findNode(ref)?.sent;
    const refs = refsOf(linkage).filter((ref) => isHeld(ref) || !isPlaceholder(ref));
    if (!refs.length) return undefined;
    if (refs.every(isHeld)) return true;
    // A server leaves out the members that this user may not see, though they were asked for.
    const isPrimaryType = (Array.isArray(primary) ? primary[0] : primary)?.record.type === type;
    return this.#paths.some(
      (path) => (isPrimaryType && path[0] === name) || (path.includes(name) && refs.some(isHeld)),
    );
  }
}
