// Imports a folder of tables, solves it, and prints the timetable.
//
//   npm ci
//   node client.mjs 127.0.0.1:5081 autumn ../tiny
//
// Set EXAMS_TOKEN to a bearer token if the platform asks for one.
import { randomUUID } from "node:crypto";
import { createReadStream, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import loader from "@grpc/proto-loader";

const [address, id, folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node client.mjs HOST:GRPC_PORT TIMETABLE FOLDER");
  process.exit(2);
}

const protos = fileURLToPath(new URL("../../protos", import.meta.url));
const definitions = loader.loadSync(
  ["timetable", "solve", "history"].map((service) => `examplatform/v1/${service}_service.proto`),
  { includeDirs: [protos, join(protos, "third_party")], longs: String, enums: String, defaults: true },
);
const api = grpc.loadPackageDefinition(definitions).examplatform.v1;
const [timetables, solves, history] = [api.TimetableService, api.SolveService, api.HistoryService].map(
  (Service) => new Service(address, grpc.credentials.createInsecure()),
);
const headers = grpc.Metadata.fromHttp2Headers(
  process.env.EXAMS_TOKEN ? { authorization: `Bearer ${process.env.EXAMS_TOKEN}` } : {},
);
const call = (client, method, request) => promisify(client[method]).call(client, request, headers);
const parent = `timetables/${id}`;

// The first message names the timetable; the rest are pieces of files.
const imported = await new Promise((resolve, reject) => {
  const upload = timetables.uploadProblem(headers, (error, answer) => (error ? reject(error) : resolve(answer)));
  const send = async () => {
    upload.write({ parent });
    for (const filename of readdirSync(folder).filter((name) => name.endsWith(".csv"))) {
      for await (const content of createReadStream(join(folder, filename))) {
        upload.write({ files: [{ filename, content }] });
      }
    }
    upload.end();
  };
  send().catch(reject);
});
for (const { file, row, message } of imported.report.findings) {
  console.error(`${file} row ${row}: ${message}`);
}
if (!imported.accepted) {
  process.exit(2);
}

let solve = await call(solves, "startSolve", { parent, settings: { seconds: 2 }, requestId: randomUUID() });
for await (solve of solves.watchSolve({ name: solve.name }, headers)) {
  console.error(solve.progress.stage, solve.progress.bestRaw ?? "");
}
if (!solve.revision) {
  console.error(solve.failure?.message ?? "The solve was cancelled.");
  process.exit(1);
}

const { number, score, placements } = await call(history, "getRevision", { name: solve.revision });
console.log(`revision ${number}: raw cost ${score.raw}, ${score.feasible ? "feasible" : "not feasible"}`);
for (const { exam, slot, rooms } of placements) {
  console.log(`${exam} in slot ${slot}, ${rooms.map((share) => share.room).join(" and ")}`);
}

const { valid } = await call(history, "verifyHistory", { parent });
console.log(valid ? "The history verifies." : "The history does not verify.");
process.exitCode = valid && score.feasible ? 0 : 1;
