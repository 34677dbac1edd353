import { fortune, type Fields, type HookContext } from './fortune';
import { generateRecords } from './generate';
import { validate } from './validate';

const recordTypes = () => ({
  application: {
    application_id: String,
    name: String,
    owner_email: String,
    plan_name: String,
    plan_version: Number,
    created_at: Date,
    deployments: [Array('deployment'), 'application'],
    tags: [Array('tag'), 'applications'],
  },
  deployment: {
    version: String,
    environment: String,
    status: String,
    deployed_at: Date,
    application: ['application', 'deployments'],
  },
  tag: { name: String, applications: [Array('application'), 'tags'] },
  todo: { title: String, done: Boolean },
  product: { name: String, category: String, price: Number },
  user: { name: String, email: String, posts: [Array('post'), 'author'] },
  post: { title: String, body: String, published_at: Date, author: ['user', 'posts'] },
});

/** What the server fills in when a new record does not bring it. */
const DEFAULTS: Record<string, (id: string) => Fields> = {
  application: (id) => ({ application_id: `app_${id.padStart(4, '0')}`, created_at: new Date() }),
  todo: () => ({ done: false }),
  post: () => ({ published_at: new Date() }),
};

/** A Fortune store in memory, filled with generated records. */
export async function createStore() {
  const lastIds = new Map<string, number>();

  async function input(
    { request: { method, type }, transaction }: HookContext,
    record: Fields,
    update?: { replace?: Fields },
  ) {
    if (method === 'update') await validate(transaction, type, { ...record, ...update?.replace });
    if (method !== 'create') return;

    await validate(transaction, type, record);
    // Counted ids keep the adapter's order the same as the order of creation.
    const count = (lastIds.get(type) ?? 0) + 1;
    lastIds.set(type, count);
    const id = String(record.id ?? count);
    return { ...DEFAULTS[type]?.(id), ...record, id };
  }

  const types = recordTypes();
  const store = fortune(types, {
    // By default the adapter drops the oldest records past 1,000.
    adapter: [fortune.adapters.memory, { recordsPerType: 0 }],
    hooks: Object.fromEntries(Object.keys(types).map((type) => [type, [input]])),
  });
  for (const [type, records] of Object.entries(generateRecords())) await store.create(type, records);
  return store;
}
