/** The page's only link to the world outside it. */
import type { FromView, ToView } from '../../shared/src/proof-view';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

const editor = acquireVsCodeApi();

export const send = (message: FromView): void => editor.postMessage(message);

export function listen(receive: (message: ToView) => void): () => void {
  const listener = ({ data }: MessageEvent<ToView>): void => receive(data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}
