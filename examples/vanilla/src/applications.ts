import { buildArrayModel } from '@x/core';
import { z } from 'zod';

const Application = z.object({
  id: z.string(),
  applicationId: z.string(),
  name: z.string(),
  ownerEmail: z.string(),
  planName: z.string(),
  planVersion: z.number(),
  createdAt: z.iso.datetime().transform((text) => new Date(text)),
});

export const applicationsBuilder = buildArrayModel(Application, (application) => ({
  ...application,
  get plan() {
    return `${application.planName} v${application.planVersion}`;
  },
}));

export const FIRST_PAGE = '/applications?page[offset]=0&page[limit]=10';

export const options = { metaBuilder: z.object({ count: z.number() }), keepPrevious: true };

export function cellsOf({
  applicationId,
  name,
  ownerEmail,
  plan,
  createdAt,
}: ReturnType<typeof applicationsBuilder>[number]) {
  return [applicationId, name, ownerEmail, plan, createdAt.toISOString().slice(0, 10)];
}
