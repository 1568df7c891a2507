import { basename } from 'node:path';
import { InputError } from '../../src-core/base/input-error';

type Explanation = readonly [code: string, reason: string, remedy: string];

const NOT_FOUND: Explanation = [
  'file-not-found',
  'it is not there',
  'Check whether it was moved, renamed or deleted.',
];
const NOT_PERMITTED: Explanation = [
  'file-not-permitted',
  'you are not allowed to read it',
  'Ask its owner for a copy.',
];
const NO_FOLDER: Explanation = ['folder-not-found', 'its folder does not exist', 'Choose another folder.'];
const READ_ONLY: Explanation = [
  'read-only',
  'the file or its folder is read-only, or another program is using it',
  'Choose another name or folder, or close that program.',
];
const FULL: Explanation = ['disk-full', 'the disk is full', 'Free some space, or choose another disk.'];
const FOLDER: Explanation = ['not-a-file', 'it is a folder', 'Choose a file.'];

const EXPLANATIONS: Record<'read' | 'saved', Record<string, Explanation | undefined>> = {
  read: {
    ENOENT: NOT_FOUND,
    ENOTDIR: NOT_FOUND,
    EACCES: NOT_PERMITTED,
    EPERM: NOT_PERMITTED,
    EBUSY: ['file-in-use', 'another program is using it', 'Close it there, and try again.'],
    EISDIR: FOLDER,
  },
  saved: {
    ENOENT: NO_FOLDER,
    ENOTDIR: NO_FOLDER,
    EACCES: READ_ONLY,
    EPERM: READ_ONLY,
    EROFS: READ_ONLY,
    EBUSY: READ_ONLY,
    ENOSPC: FULL,
    EDQUOT: FULL,
    EFBIG: ['disk-full', 'the disk has no room for a file of this size', FULL[2]],
    EISDIR: FOLDER,
  },
};

/** The system's error in plain words. Anything else is returned as it is. */
export function explainDiskError(error: unknown, path: string, action: 'read' | 'saved'): unknown {
  const systemCode = (error as NodeJS.ErrnoException | undefined)?.code;
  if (systemCode === undefined) return error;
  const [code, reason, remedy] = EXPLANATIONS[action][systemCode] ?? [
    'disk-error',
    `the system reported ${systemCode}`,
    'Check that the disk is connected, and try again.',
  ];
  const comfort = action === 'saved' ? ' Nothing was overwritten.' : '';
  return new InputError({
    code,
    problem: `"${basename(path)}" could not be ${action}: ${reason}.${comfort}`,
    remedy,
  });
}
