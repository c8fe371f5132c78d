export interface Offer {
  bash: boolean;
  network: boolean;
  git: boolean;
  push: boolean;
}

const FILES = `- \`workspace\` is the path of the project's folder, and relative paths start there. Unless the task says where, put new files in \`outputDir\`: \`blobPath('report.csv')\` gives such a path.
- Await these: \`files.read(path)\` (text), \`files.readBytes(path)\`, \`files.write(path, textOrBytes)\` (makes the folders), \`files.append(path, text)\`, \`files.exists(path)\`, \`files.remove(path)\`, and \`files.list(folder, { recursive })\` (names inside the folder; those of folders end in /).
- Nothing outside the workspace can be reached, nor secrets such as .env, nor .git. Hooks, editor and CI settings and node_modules are read-only.`;

/** It holds no path, so that the prompt is the same wherever the workspace is. */
export function instructionsFor({ bash, network, git, push }: Offer): string {
  const lines = [
    FILES,
    bash &&
      `- \`await bash(command)\` runs in the workspace and gives { success, stdout, stderr, returncode }. It does not throw when the command fails.${network ? '' : ' It has no network.'} Nothing keeps running after it.`,
    git &&
      `- For git, do not use bash. Await \`git.status()\`, \`git.diff()\`, \`git.checkoutBranch(name)\`, \`git.addAll()\`, \`git.commit(message)\`, ${push ? '`git.push()`, ' : ''}and \`git.describePr(title, body)\`, which opens nothing. They answer as bash does, with \`branch\`.`,
  ];
  return lines.filter(Boolean).join('\n');
}
