import { demand, OURS, range, type Case } from '../measure';
import { ourClient } from './filled';

export const leave: Case = {
  title: 'Subscribe {n} listeners to one watcher, and unsubscribe them',
  size: 10_000,
  grows: 'work',
  sides: {
    [OURS](size) {
      const client = ourClient(1);
      const watcher = client.watch('/items/0');
      let calls = 0;
      return {
        run() {
          for (const unsubscribe of range(size).map(() => watcher.subscribe(() => calls++))) unsubscribe();
        },
        check: () => demand(calls === size && !client.inspect()[0]!.watchers, 'each listener came and left'),
        dispose: client.dispose,
      };
    },
  },
};
