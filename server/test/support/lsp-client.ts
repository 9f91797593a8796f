import { type ClientOptions, TestClient } from '../../scripts/editor/client';

export * from '../../scripts/editor/client';

/** Call inside `describe`. Gives a function that starts clients, which are stopped after each test. */
export function useClients(): (options?: ClientOptions) => Promise<TestClient> {
  const started: TestClient[] = [];
  afterEach(() => Promise.all(started.splice(0).map((client) => client.stop())));
  return async (options) => {
    const client = await TestClient.start(options);
    started.push(client);
    return client;
  };
}
