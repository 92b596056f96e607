// What is used of sql.js. Its published types bring in those of the DOM and of Node.

declare module "sql.js/dist/sql-wasm-browser.js" {
  export type Value = boolean | number | bigint | string | Uint8Array | null;

  export interface Statement {
    bind(values: readonly Value[]): void;
    run(values: readonly Value[]): void;
    step(): boolean;
    get(values: null, options: { useBigInt: true }): Value[];
    getBlob(column: number): Uint8Array;
    free(): void;
  }

  export interface Database {
    run(sql: string, values?: readonly Value[]): void;
    prepare(sql: string): Statement;
    export(): Uint8Array;
    close(): void;
  }

  export default function start(options: {
    wasmBinary: Uint8Array;
  }): Promise<{ Database: new (file?: Uint8Array) => Database }>;
}

declare module "sql.js/dist/sql-wasm-browser.wasm?url&inline" {
  const dataUrl: string;
  export default dataUrl;
}
