// The Linux console, in a virtual machine. The program runs here, and a serial line joins its tty to the console.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { listen, questioner } from "./channel.ts";
import type { Launch, Launcher } from "./driver.ts";
import { type Glyph, PLAIN, type Row } from "./dump.ts";
import { onPty } from "./emulators.ts";
import { installed } from "./installed.ts";
import { until } from "./processes.ts";
import type { Size } from "./tty.ts";

const END = "the end of an answer";

/** The first serial port is the console's, and the second takes commands. */
const INIT = `#!/busybox sh
/busybox mkdir -p /bin /dev /proc; /busybox --install -s /bin
mount -t devtmpfs dev /dev; mount -t proc proc /proc
exec 3<>/dev/ttyS0 4<>/dev/tty1 5<>/dev/ttyS1
for port in 3 4 5; do stty raw -echo clocal <&$port; done
# The kernel keeps a cell's code point only once someone has asked for one.
cat /dev/vcsu1 >/dev/null
dd bs=4096 <&4 >&3 &
dd bs=4096 <&3 >&4 &
writer=$!
echo ready >&5
while read -r line; do eval "$line"; printf '${END}'; done <&5 >&5 2>&5
`;

const KERNEL_PARAMETERS = [
  "console=ttyS1 quiet panic=-1",
  // In a graphics mode with no driver the console draws nothing, and so is quick and can take any size.
  "vga=0x311 initcall_blacklist=sysfb_init",
  // The check of the timer fails on a busy host, and the others slow an emulated processor.
  "no_timer_check cryptomgr.notests mitigations=off",
];

/** QEMU's names for X's keys, where they are more than the same in small letters. */
const KEY_NAMES: Record<string, string> = {
  ...{ Return: "ret", Escape: "esc", space: "spc", Prior: "pgup", Next: "pgdn", underscore: "shift+minus" },
  ...{ bracketleft: "bracket_left", bracketright: "bracket_right" },
};

/** VGA has red and blue the other way round. */
const FROM_VGA = [0, 4, 2, 6, 1, 5, 3, 7];

export const linux: Launcher = async (launch) => {
  const { serial, run, monitor } = await boot(launch);
  let size = launch.size;
  let sent = 0;
  const resize = async (wanted: Size): Promise<void> => {
    const complaint = await run(`stty rows ${wanted.lines} cols ${wanted.columns} <&4`);
    if (complaint.length > 0) throw new Error(String(complaint));
    size = wanted;
  };
  await resize(size);
  const driver = await onPty(launch, (reply) => {
    serial.on("data", reply);
    return {
      env: { TERM: "linux" },
      async write(bytes: Uint8Array): Promise<void> {
        sent += bytes.length;
        serial.write(bytes);
      },
      async read(withScrollback: boolean): Promise<Row[]> {
        if (withScrollback) throw new Error("The Linux console has no scrollback.");
        return toRows(gunzipSync(await run("cat /dev/vcsu1 /dev/vcsa1 | gzip -1")), size);
      },
      resize,
    };
  });
  return {
    ...driver,
    // The console has no title, but its kernel counts the bytes that it has been given.
    async hasTitle(title: string): Promise<boolean> {
      if (!(await driver.hasTitle(title))) return false;
      const wanted = sent;
      const counts = await run("{ read -r _; read -r _ written; } </proc/$writer/io; echo $written");
      return Number(String(counts)) >= wanted;
    },
    async press(keys: string[]): Promise<void> {
      for (const key of keys) {
        await monitor("input-send-event", { events: keyEvents(key) });
        // The keyboard holds only 16 bytes. The kernel has taken them before it lets the shell answer.
        await run(":");
      }
    },
  };
};

interface Machine {
  readonly serial: NodeJS.ReadWriteStream;
  run(command: string): Promise<Buffer>;
  monitor(command: string, args?: object): Promise<void>;
}

async function boot(launch: Launch): Promise<Machine> {
  const [data, shell, qmp] = [listen(launch, "console"), listen(launch, "shell"), listen(launch, "qmp")];
  const hardware = ["-nodefaults", "-vga", "std", "-m", "256", "-display", "none", "-no-reboot"];
  const ports = ["-serial", `unix:${data.path}`, "-serial", `unix:${shell.path}`, "-qmp", `unix:${qmp.path}`];
  const system = ["-kernel", installed("linux/vmlinuz"), "-initrd", makeInitrd(launch.folder)];
  const command = [
    "qemu-system-x86_64",
    ...hardware,
    ...ports,
    ...system,
    "-append",
    KERNEL_PARAMETERS.join(" "),
  ];
  launch.processes.start([...command, ...launch.args], launch.env);

  const commands = await shell.accepted();
  let log = "";
  const record = (bytes: Buffer): void => {
    log += bytes;
  };
  commands.on("data", record);
  await until(
    () => `Linux to boot: ${log}`,
    () => log.includes("ready\n") || launch.processes.assertAlive(),
  );
  commands.off("data", record);
  const askShell = questioner(commands, END);
  await askShell("dmesg -n 1");

  const askMonitor = questioner(await qmp.accepted(), '"id": "last"');
  const monitor = async (execute: string, args: object = {}): Promise<void> => {
    const answer = await askMonitor(JSON.stringify({ execute, arguments: args, id: "last" }));
    if (!answer.includes('"return"')) throw new Error(`QEMU refused ${execute} ${JSON.stringify(args)}`);
  };
  await monitor("qmp_capabilities");
  return { serial: await data.accepted(), run: askShell, monitor };
}

function makeInitrd(folder: string): string {
  const [root, initrd, busybox] = [join(folder, "root"), join(folder, "initrd"), installed("linux/busybox")];
  mkdirSync(root);
  copyFileSync(busybox, join(root, "busybox"));
  writeFileSync(join(root, "init"), INIT, { mode: 0o755 });
  const options = { cwd: root, input: "busybox\ninit\n", stdio: "pipe" } as const;
  execFileSync(busybox, ["cpio", "-o", "-H", "newc", "-F", initrd], options);
  return initrd;
}

function keyEvents(key: string): object[] {
  const codes = key.split("+").flatMap((part) => {
    const name = KEY_NAMES[part] ?? (/^[A-Z]$/.test(part) ? `shift+${part}` : part);
    return name.toLowerCase().split("+");
  });
  const event = (data: string, down: boolean): object => ({
    type: "key",
    data: { down, key: { type: "qcode", data } },
  });
  return [...codes.map((code) => event(code, true)), ...codes.reverse().map((code) => event(code, false))];
}

/**
 * Reads vcs(4): a code point for each cell, a header of four bytes, and a glyph and an attribute for each cell.
 * A wide character is followed by a blank. Reverse video, underlining and italics have become colours.
 */
function toRows(dump: Buffer, { lines, columns }: Size): Row[] {
  const attributes = dump.subarray(4 * lines * columns + 4);
  const glyph = (index: number): Glyph => {
    const attribute = attributes.readUInt8(2 * index + 1);
    return {
      ...PLAIN,
      text: String.fromCodePoint(dump.readUInt32LE(4 * index)),
      width: 1,
      foreground: FROM_VGA[attribute & 7] as number,
      background: FROM_VGA[(attribute >> 4) & 7] as number,
      bold: (attribute & 8) !== 0,
    };
  };
  return Array.from({ length: lines }, (_, y) =>
    Array.from({ length: columns }, (_, x) => glyph(y * columns + x)),
  );
}
