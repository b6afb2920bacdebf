// How changesets words a changelog. Its default starts each note with a commit, which means nothing to one who upgrades.
module.exports = {
  /** @param {{ summary: string }} changeset */
  async getReleaseLine({ summary }) {
    return `- ${summary.trim().replace(/\n(?=.)/g, "\n  ")}`;
  },

  /**
   * @param {unknown} _changesets
   * @param {{ name: string, newVersion: string }[]} dependencies
   */
  async getDependencyReleaseLine(_changesets, dependencies) {
    const names = dependencies.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`);
    return names.length === 0 ? "" : `- Updated direct dependencies: ${names.join(", ")}.`;
  },
};
