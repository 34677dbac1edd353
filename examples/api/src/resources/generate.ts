import type { Fields } from './fortune';
import { PLANS } from './validate';

const words = (text: string) => text.split(' ');

const AREAS = words(
  'Billing Search Checkout Inventory Support Analytics Identity Shipping Catalog Payroll Booking Messaging Reporting Onboarding Media Fleet',
);
const KINDS = words(
  'API Portal Worker Gateway Dashboard Sync Console Service Scheduler Mobile Importer Monitor Webhooks Archive Studio',
);
const TAGS = words('internal public beta critical legacy batch');
const MATERIALS = words('Bamboo Ceramic Copper Cotton Glass Leather Oak Steel Walnut Wool');
const GOODS = {
  Kitchen: words('Bowl Mug Tray'),
  Office: words('Desk Lamp Notebook'),
  Home: words('Basket Chair Clock'),
  Travel: words('Bag Bottle Wallet'),
};
const TOPICS = words('caching retries paging polling time-outs validation prefetching streaming');
const ANGLES = [
  'Notes on',
  'A closer look at',
  'Questions about',
  'Getting started with',
  'Mistakes in',
  'Measuring',
  'Testing',
];

const HOUR = 3_600_000;
const START = Date.UTC(2024, 0, 8, 9);

const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));
const pick = (list: string[], index: number) => String(list[index % list.length]);

/** The same records at every start, in an order that lets each link to those before it. Ids count from 1. */
export function generateRecords(): Record<string, Fields[]> {
  const applications = times(240, (index) => ({
    name: `${pick(AREAS, index)} ${pick(KINDS, index)}`,
    owner_email: `${pick(AREAS, index).toLowerCase()}-team@example.com`,
    plan_name: pick(PLANS, index * 3 + Math.floor(index / 7)),
    plan_version: 1 + ((index + Math.floor(index / 5)) % 3),
    created_at: new Date(START + index * 61 * HOUR),
    tags: times(index % 3, (offset) => String(1 + ((Math.floor(index / 3) + offset * 2) % TAGS.length))),
  }));

  return {
    tag: TAGS.map((name) => ({ name })),
    application: applications,
    deployment: applications.flatMap((application, index) =>
      times((index + 2) % 6 === 5 ? 0 : 2 + (index % 4), (release) => ({
        version: `${1 + (index % 3)}.${release}.${(index + release) % 5}`,
        environment: release % 2 ? 'staging' : 'production',
        status: (index + release) % 8 === 0 ? 'failed' : 'succeeded',
        deployed_at: new Date(application.created_at.getTime() + (release + 1) * 53 * HOUR),
        application: String(index + 1),
      })),
    ),
    todo: [
      { title: 'Tick a box', done: true },
      { title: 'Make the server slow', done: false },
      { title: 'Add a row while offline', done: false },
    ],
    product: Object.entries(GOODS)
      .flatMap(([category, goods]) =>
        goods.flatMap((good) => MATERIALS.map((material) => ({ name: `${material} ${good}`, category }))),
      )
      .map((product, index) => ({ ...product, price: 8.5 + ((index * 37) % 140) })),
    user: times(10, (index) => ({ name: `User ${index + 1}`, email: `user${index + 1}@example.com` })),
    post: times(55, (index) => ({
      title: `${pick(ANGLES, index)} ${pick(TOPICS, index)}`,
      body: `Generated post number ${index + 1}, on ${pick(TOPICS, index)}.`,
      published_at: new Date(START + index * 29 * HOUR),
      author: String(1 + (index % 10)),
    })),
  };
}
