// listr2, from the path that is the argument, with a renderer that draws through live().
// Each task runs until there is a file of its name in $HOME.
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { live } from "@tinfo/inline";

const { Listr, ListrEventType, ProcessOutput } = await import(String(process.argv[2]));

/** It takes over the process's output as listr2's default renderer does, and writes to the copy that it is left with. */
class LiveRenderer {
  static nonTTY = false;
  static rendererOptions = {};
  static rendererTaskOptions = {};
  #output = new ProcessOutput();
  #region = live({ output: this.#output.stdout });

  /**
   * @param {{ title: string, isCompleted(): boolean }[]} tasks
   * @param {unknown} _options
   * @param {{ on(event: string, listener: () => void): void }} events
   */
  constructor(tasks, _options, events) {
    this.tasks = tasks;
    this.events = events;
  }

  render() {
    this.#output.hijack();
    this.events.on(ListrEventType.SHOULD_REFRESH_RENDER, () => this.#update());
    this.#update();
  }

  end() {
    this.#update();
    this.#region.done();
    this.#output.release();
  }

  #update() {
    const lines = this.tasks.map((task) => `${task.isCompleted() ? "done" : "todo"} ${task.title}`);
    this.#region.update(lines.join("\n"));
  }
}

const tasks = ["fetch", "build", "test"].map((name) => ({
  title: `${name} ${".".repeat(40)}`,
  async task() {
    while (!existsSync(`${process.env.HOME}/${name}`)) await sleep(10);
    if (name === "build") console.log("logged by build");
  },
}));
await new Listr(tasks, { renderer: LiveRenderer }).run();
