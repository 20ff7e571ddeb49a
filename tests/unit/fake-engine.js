// Stands in for www/engine/client.ts, so that the state can be tested without a worker or the wasm.

export class CancelledError extends Error {}

/** A network of two links, with three endpoints. */
export function documentCalled(title) {
  return {
    network: { title, packed: title, ids: ["a", "b", "c"], ends: [0, 1, 1, 2], linksOn: 2 },
    request: {
      endpoints: [0, 1, 2].map((node) => ({ node, ingress: 10, egress: 10 })),
      metric: "hops",
      settings: { algorithm: "hist", pruning: true, timeLimit: 10 },
    },
    draw: { share: 0.1, ratio: 3, seed: 1 },
    placement: { byForce: false, moved: [[], []] },
  };
}

export const encode = (document) => Buffer.from(JSON.stringify(document)).toString("base64url");

function decode(text) {
  try {
    return JSON.parse(Buffer.from(text, "base64url").toString());
  } catch {
    throw new Error("This link is damaged.");
  }
}

/** Every result has steps 0 to 10, and one question, which is about step 2. Playback passes over 7 and 8. */
function apiFor(client, network) {
  const longCall = (name) => (request, report) =>
    new Promise((resolve, reject) => {
      client.cancel = () => reject(new CancelledError());
      calls.push({ name, network, request, report, resolve, reject, client });
    });
  return {
    openExample: async () => documentCalled("Example"),
    openLink: async (text) => decode(text),
    openDeck: async (text) => (decode(text).deck ? decode(text) : undefined),
    shareDeck: async (networks, deck) =>
      encode({ networks: networks.map((packed) => documentCalled(packed).network), deck }),
    share: async (request, draw, placement) => encode({ network, request, draw, placement }),
    async check({ endpoints }) {
      if (endpoints.some(({ ingress }) => ingress < 0)) throw new Error("A hose is negative.");
    },
    layout: async () => ({ points: new Float32Array(6), bounds: { left: 0, top: 0, right: 1, bottom: 1 } }),
    solve: longCall("solve"),
    unshared: longCall("unshared"),
    outline: async () => ({
      steps: 11,
      milestones: [0, 4, 8, 10],
      failures: [],
      stops: [0, 1, 2, 3, 4, 5, 6, 9, 10].map((step) => ({ step, seconds: step === 6 ? 4 : 1 })),
    }),
    frame: async (step) => ({ step, cutOff: [], spread: [], regions: [] }),
    cut: async (link) => ({ link }),
    virtualCut: async (step, ends) => ({ step, ends }),
    question: async (step) => (step === 2 ? { frame: { step } } : undefined),
    judge: async (_, { option }) => ({ right: option === 1 }),
  };
}

/** The solves that have been started, in order. Each goes on until the test resolves or rejects it. */
export const calls = [];

export class EngineClient {
  stopped = false;
  call = (request) => request(apiFor(this));
  withNetwork = (network, request) => request(apiFor(this, network));
  withRun = (run, request) => request(apiFor(this, run.network));
  stop() {
    this.stopped = true;
    this.cancel?.();
  }
}

export const engine = new EngineClient();
