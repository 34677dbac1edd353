import { buildArrayModel, buildObjectModel } from '@x/core';
import { z } from 'zod';

const Product = z.object({
  id: z.string(),
  name: z.string(),
  category: z.string(),
  price: z.number(),
});

const Post = z.object({
  id: z.string(),
  title: z.string(),
  publishedAt: z.coerce.date(),
});

const User = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
});

const Message = z.object({
  id: z.string(),
  author: z.string(),
  text: z.string(),
  // The server gives it, so a message on its way has none.
  number: z.number().optional(),
});

const Tag = z.object({ id: z.string(), name: z.string() });

export type Product = z.infer<typeof Product>;
export type Post = z.infer<typeof Post>;
export type Message = z.infer<typeof Message>;
export type Tag = z.infer<typeof Tag>;

export const productsBuilder = buildArrayModel(Product);
export const postsBuilder = buildArrayModel(Post);
export const postBuilder = buildObjectModel(
  Post.extend({ body: z.string().nullish() }),
);
export const messagesBuilder = buildArrayModel(Message);
export const userBuilder = buildObjectModel(User);
export const usersBuilder = buildArrayModel(User);
export const tagsBuilder = buildArrayModel(Tag);
export const countBuilder = z.object({ count: z.number() });
