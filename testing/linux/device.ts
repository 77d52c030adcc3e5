import type { Buffer } from "node:buffer";

/** Linux's error numbers, from asm-generic/errno-base.h and errno.h. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  ENXIO: 6,
  EACCES: 13,
  EBUSY: 16,
  EINVAL: 22,
  ENOTTY: 25,
  EMSGSIZE: 90,
  EOPNOTSUPP: 95,
  ETIMEDOUT: 110,
  EREMOTEIO: 121,
} as const;

/** A system call's result, with a negative errno for a failure, or bytes for the caller. */
export type Answer = number | Uint8Array;

/** An open device file of the fake kernel. */
export interface Device {
  ioctl(request: number, argument: Buffer): Answer;
  write?(bytes: Buffer): Answer;
  read?(count: number): Answer;
  close?(): void;
}
