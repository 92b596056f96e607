const OFFLINE = { autoinstall_known_extensions: "false", autoload_known_extensions: "false", threads: "1" };

/** A connection to DuckDB, where it has a build for this machine. It fetches no extension. */
export const duckdb = await import("@duckdb/node-api").then(
  async ({ DuckDBInstance }) => (await DuckDBInstance.create(":memory:", OFFLINE)).connect(),
  () => undefined,
);

/** POINT (1 2) as a blob of WKB. */
export const POINT = "unhex('0101000000000000000000f03f0000000000000040')";

export async function sql(text: string) {
  return (await duckdb.runAndReadAll(text)).getRowObjectsJson();
}
