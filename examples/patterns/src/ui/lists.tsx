import type { Post, Product } from '../demos/models';

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

export function ProductList({ products }: { products: Product[] }) {
  return (
    <ul className="list">
      {products.map(({ id, name, category, price }) => (
        <li key={id}>
          <b>{name}</b>
          <span className="tag">{category}</span>
          <span className="price">{money.format(price)}</span>
        </li>
      ))}
    </ul>
  );
}

export function PostList({ posts, hrefOf }: { posts: Post[]; hrefOf?: (id: string) => string }) {
  return (
    <ul className="list">
      {posts.map(({ id, title, publishedAt }) => (
        <li key={id}>
          <b>{hrefOf ? <a href={hrefOf(id)}>{title}</a> : title}</b>
          <time dateTime={publishedAt.toISOString()}>{day.format(publishedAt)}</time>
        </li>
      ))}
    </ul>
  );
}
