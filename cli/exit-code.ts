export enum ExitCode {
  Accepted = 0,
  Rejected = 1,
  WrongCall = 2,
  Incomplete = 3,
}
