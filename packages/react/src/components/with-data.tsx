import type { DataOf, IfTyped, NoUrl, State } from '@x/core';
import type { UnknownMeta } from '@x/core/internal';
import { forwardRef, type ComponentType } from 'react';
import { useData } from '../read/use-data';
import type { RoutedSource } from './Data';

/** What the builder must give: the type that the component takes as `data`. */
type DataProp<Props> = Props extends { data?: infer Output } ? Exclude<Output, undefined> : unknown;

type Fitting<Data, Taken, Route> = IfTyped<
  Route,
  [Data] extends [Taken] ? unknown : { url: 'This path gives other data than the component takes' }
>;

/**
 * `useData` as a higher-order component. The state's fields arrive as props, beside the component's own.
 *
 * @example
 * const UserCard = withData(Card, ({ id }: { id: string }) => ({ builder: userBuilder, url: path`/users/${id}` }));
 */
export function withData<
  Props extends object,
  Own extends object = Omit<Props, keyof State>,
  Meta = UnknownMeta,
  Route = unknown,
  Given extends PropertyKey = never,
>(
  Component: ComponentType<Props>,
  sourceOf: (
    props: Own,
  ) =>
    | (RoutedSource<DataProp<Props>, Meta, Route, Given, NoUrl> &
        Fitting<DataOf<Route, Given, never>, DataProp<Props>, Route>)
    | NoUrl,
): ComponentType<Own & Omit<Props, keyof State>> {
  const Inner = Component as ComponentType<object>;
  const WithData = forwardRef((props, ref) => {
    const source = sourceOf(props as Own);
    return (
      <Inner
        {...props}
        {...useData((source && { ...source, url: source.url }) as never)}
        {...(ref && { ref })}
      />
    );
  });
  WithData.displayName = `withData(${Inner.displayName ?? Inner.name})`;
  return WithData as unknown as ComponentType<Own & Omit<Props, keyof State>>;
}
