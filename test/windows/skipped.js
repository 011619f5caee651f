// The tests that are skipped under Wine: by reason, then by file, a part of each one's name.
export const skipped = {
  'Wine cannot make a symbolic link.': {
    'cli/command': ['replaces the file behind a link'],
    'core/encodings': ['a dangling link gets', 'a loop of links gets'],
    'language-server/features': ['a file gets the schema through a link'],
    'language-server/navigation': ['in JSON, and through a link'],
    'loader/packages': ["through pnpm's links", 'a link that an install points elsewhere'],
    'watch/rules': ['a short soak passes'],
    'watch/saves': [
      'a ConfigMap update never mixes its files',
      'a ConfigMap swap that takes something away',
      'cut short just after a swap',
      'a swap in the middle of a read',
      'a parent link is retargeted',
    ],
  },
  'Under Wine, projects share their packages for want of links, so one cannot be taken away.': {
    'cli/layouts': ['finds a zod that only a shared package has'],
    'cli/definitions': ['says so if zod is missing'],
  },
  'Under Wine, a folder that is removed stays in place while it is watched, so it is not made anew.': {
    'watch/rules': ['a folder that comes back file by file'],
    'loader/packages': ['an edit, a change of exports, a reinstall'],
  },
  'Windows has no pipes or devices among its files.': {
    'core/encodings': ['a pipe gets', 'a device gets'],
    'loader/dotenv': ['a .env that is a pipe'],
  },
  'It needs a POSIX shell.': {
    'cli/command': ['nothing beside it, when the write fails', 'may close the pipe'],
  },
  'It needs POSIX users and modes. access.test.js has the same for Windows.': {
    'loader/files': ['a file that may not be read', 'a folder that may not be searched'],
  },
  "On Windows, the letter case of a variable or of a file's name is no slip.": {
    'loader/advice': ['unknown-variable APP_A (environment)'],
    'loader/start-up-checks': ['for the mode Production'],
  },
}
