export { Data, type DataProps, type DataSource } from './components/Data';
export { StateContainer, type StateContainerProps } from './components/StateContainer';
export { withData } from './components/with-data';
export { useClient, type ClientOption } from './provider/client-context';
export { DataProvider, type DataProviderProps } from './provider/DataProvider';
export { useAllData, useSuspenseAllData, type DataRequest } from './read/use-all-data';
export { useData, type UseDataOptions } from './read/use-data';
export { useFetching } from './read/use-fetching';
export { useInfiniteData, type InfiniteState, type UseInfiniteDataOptions } from './read/use-infinite-data';
export { useSuspenseData, type SuspenseState, type UseSuspenseDataOptions } from './read/use-suspense-data';
export {
  useSuspenseInfiniteData,
  type SuspenseInfiniteState,
  type UseSuspenseInfiniteDataOptions,
} from './read/use-suspense-infinite-data';
export type { RouteApi } from './write/route-api';
export { useApi, type Api } from './write/use-api';
export { useMutation, type Mutation, type UseMutationOptions } from './write/use-mutation';
export { useWrites } from './write/use-writes';
