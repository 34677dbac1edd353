// GitHub's paths, in urls.test-d.ts, have the shapes of openapi-typescript 6. These have those of version 7.
import { createClient, urls } from '@x/core';
import { describe, expectTypeOf, it } from 'vitest';

type None = { query?: never; header?: never; path?: never; cookie?: never };
type Reply<Content> = { headers: Record<string, unknown>; content: Content };
type Empty = { headers: Record<string, unknown>; content?: never };
type Gives<Replies> = { parameters: None; requestBody?: never; responses: Replies };
type Takes<Content> = { parameters: None; requestBody: { content: Content }; responses: { 204: Empty } };
type Pet = { name: string };

interface Paths {
  '/pets/{id}': {
    parameters: None;
    get: Gives<{ 200: Reply<{ 'application/json': Pet }>; 404: Reply<{ 'application/json': string }> }>;
    put: Takes<{ 'application/merge-patch+json': Partial<Pet> }>;
    post?: never;
    delete: Gives<{ 200: Reply<{ 'application/json': Pet }>; 204: Empty }>;
  };
  '/hal': { get: Gives<{ '2XX': Reply<{ 'application/hal+json; charset=utf-8': Pet }> }> };
  '/spring': { get: Gives<{ 200: Reply<{ '*/*': Pet }> }> };
  '/lines': { get: Gives<{ 200: Reply<{ 'application/x-ndjson': Pet }> }> };
  '/vague': { get: Gives<{ default: Reply<{ 'application/json': string }> }> };
  '/forms': {
    post: Takes<{ 'multipart/form-data': { file: string } }>;
    put: Takes<{ 'application/x-www-form-urlencoded': Pet }>;
  };
}

const client = createClient();
const url = urls<Paths>();
const pet = url('/pets/{id}', { id: 1 });

describe('generated paths', () => {
  it('give the JSON of each success, and null for an empty one', () => {
    expectTypeOf(client.get(pet)).toEqualTypeOf<Promise<Pet>>();
    expectTypeOf(client.get(url('/hal'))).toEqualTypeOf<Promise<Pet>>();
    expectTypeOf(client.get(url('/spring'))).toEqualTypeOf<Promise<Pet>>();
    expectTypeOf(client.put(pet, {})).toEqualTypeOf<Promise<null>>();
    expectTypeOf(client.delete(pet)).toEqualTypeOf<Promise<Pet | null>>();
  });

  it('give unknown for what is not JSON, or not said to be a success', () => {
    expectTypeOf(client.get(url('/lines'))).toEqualTypeOf<Promise<unknown>>();
    expectTypeOf(client.get(url('/vague'))).toEqualTypeOf<Promise<unknown>>();
  });

  it('refuse what they mark as never', () => {
    // @ts-expect-error the path has no POST
    void client.post(pet);
    // @ts-expect-error it takes no params
    void client.get(pet, { params: { a: 1 } });
    // @ts-expect-error it takes no body
    void client.delete(pet, { body: {} });
  });

  it('take a form as the object that is sent as one', () => {
    void client.post(url('/forms'), new FormData());
    void client.put(url('/forms'), new URLSearchParams());
    // @ts-expect-error a plain object would go as JSON
    void client.put(url('/forms'), { name: 'Rex' });
  });
});
