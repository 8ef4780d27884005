import type { Formula, FromCard, ToCard } from '../messages';

type Question = { type: 'file'; name: string } | { type: 'formulas'; formulas: Formula[] };

const awaited = new Map<number, (value: unknown) => void>();
let port: MessagePort | undefined;
let lastId = 0;

export const tell = (message: FromCard): void => port?.postMessage(message);

export function ask<Answer>(question: Question): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    awaited.set(++lastId, resolve as (value: unknown) => void);
    tell({ ...question, id: lastId });
  });
}

export function connect(receive: (message: ToCard) => void): void {
  addEventListener('message', function take({ ports, source }) {
    // Another card's frame can post here too. The app is two frames up, or posts through the cage.
    if (!ports[0] || (source !== parent && source !== parent.parent)) return;
    removeEventListener('message', take);
    port = ports[0];
    port.onmessage = ({ data }: MessageEvent<ToCard>) => {
      if (data.type !== 'reply') return receive(data);
      awaited.get(data.id)?.(data.value);
      awaited.delete(data.id);
    };
  });
}
