import { FirstAlone } from './first-alone';

function batchOf(mayLead) {
  const batch = new FirstAlone();
  const started = [];
  const add = () =>
    batch
      .run(() => new Promise((resolve, reject) => started.push({ resolve, reject })), mayLead)
      .catch(() => null);
  return { started, add };
}
const settled = () => new Promise((resolve) => setTimeout(resolve));

describe('FirstAlone', () => {
  it.each(['resolve', 'reject'])(
    'starts the others together after the first one’s %s, and then a new batch',
    async (end) => {
      const { started, add } = batchOf(true);
      const all = [add(), add(), add()];
      await settled();
      expect(started).toHaveLength(1);
      started[0][end]();
      await settled();
      all.push(add(), add());
      await settled();
      expect(started).toHaveLength(5);

      started.splice(0).forEach(({ resolve }) => resolve());
      await Promise.all(all);
      void Promise.all([add(), add()]);
      await settled();
      expect(started).toHaveLength(1);
    },
  );

  it('holds nothing back for work that may not lead', async () => {
    const { started, add } = batchOf(false);
    void Promise.all([add(), add()]);
    await settled();
    expect(started).toHaveLength(2);
  });
});
