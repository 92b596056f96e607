/** Character codes. */
export enum Ascii {
  /** Stands for the end of a text. */
  End = -1,
  Tab = 9,
  Return = 13,
  Space = 32,
  Open = 40,
  Close = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Semicolon = 59,
}
