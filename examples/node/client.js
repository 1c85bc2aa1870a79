// Calls the daemon from Node.
//
//   npm ci --prefix examples/node
//   node examples/node/client.js 127.0.0.1:50051 'Satoさんは19:30に着く。'   # Read
//   some-llm | node examples/node/client.js 127.0.0.1:50051                # ReadStream

import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const proto = new URL("../../protos/tts_frontend/v1/frontend.proto", import.meta.url);
const definition = protoLoader.loadSync(fileURLToPath(proto), { defaults: true });
const { Frontend } = grpc.loadPackageDefinition(definition).tts_frontend.v1;

async function read(client, text) {
  const call = promisify(client.read.bind(client));
  const { reading } = await call({ text }, { deadline: Date.now() + 30_000 });
  console.log(reading.kana);
  // Offsets count code points, and a JavaScript string is indexed by UTF-16 units.
  const characters = [...text];
  for (const { start, end, kana, confidence } of reading.tokens) {
    console.log([characters.slice(start, end).join(""), kana, confidence.toFixed(2)].join("\t"));
  }
}

async function readStream(client, fragments) {
  await pipeline(
    fragments,
    async function* (texts) {
      for await (const text of texts) yield { text };
    },
    client.readStream(),
    async (replies) => {
      for await (const { offset, reading } of replies) console.log(`${offset}\t${reading.kana}`);
    },
  );
}

const [address = "127.0.0.1:50051", text] = process.argv.slice(2);
const client = new Frontend(address, grpc.credentials.createInsecure());
try {
  await (text ? read(client, text) : readStream(client, process.stdin.setEncoding("utf8")));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  client.close();
}
