import type { ReplyEvent } from "@tinfo/input";
import type { Output } from "@tinfo/tputs";
import { checkWait } from "./errors.ts";
import type { Keyboard } from "./input/keyboard.ts";
import { Lease } from "./lease.ts";
import type { Display } from "./output/display.ts";
import type { Input, Stop } from "./streams.ts";

/** A terminal that is being asked questions. Meanwhile it is in raw mode, and no view is shown. */
export interface Conversation {
  /**
   * Sends requests as UTF-8, and DA1 after them. Gives the replies, DA1's last, or `undefined` if that has not come
   * within `timeout` milliseconds or the terminal has hung up. A late reply never becomes a key.
   */
  ask(requests: string, timeout: number): Promise<ReplyEvent[] | undefined>;
  /** Restores the terminal. What was typed meanwhile goes to whoever reads keys, or else back into the stream. */
  end(): {
    /** What was typed, if it could go to neither. */
    readonly unread: Uint8Array;
    /** How many positions of the cursor were asked for and have not come. */
    readonly owedPositions: number;
  };
}

interface Failable {
  on?(event: "error", listener: () => void): unknown;
  off?(event: "error", listener: () => void): unknown;
}

export function converseWith(output: Output, input: Input): Conversation {
  const lease = new Lease({ output, input }, true);
  const { keyboard, display } = lease as { keyboard: Keyboard; display: Display };
  let hasHungUp = false;
  const hangUp = (): void => {
    hasHungUp = true;
    keyboard.questions.giveUp();
  };
  const send = (requests: string): void => {
    try {
      if (!display.isOpen || Reflect.get(output, "destroyed")) hangUp();
      else display.outbox.write(new TextEncoder().encode(requests));
    } catch {
      // The caller learns of it from its own first write.
      hangUp();
    }
  };
  const errorWatches = [output, input].map((stream) => watchErrors(stream, hangUp));
  lease.acquire();

  return {
    async ask(requests: string, timeout: number): Promise<ReplyEvent[] | undefined> {
      checkWait("timeout", timeout);
      return hasHungUp || !lease.isActive ? undefined : keyboard.ask(requests, send, timeout);
    },
    end() {
      lease.release(false);
      // On a line that has gone, our last write may fail later still.
      if (!hasHungUp && !keyboard.hasEnded) for (const stop of errorWatches) stop();
      return { unread: keyboard.returnTypeahead(), owedPositions: keyboard.questions.owedPositions };
    },
  };
}

/** Hears a stream's errors, which would otherwise end the process. */
function watchErrors(stream: object, onError: () => void): Stop {
  const failable: Failable = stream;
  failable.on?.("error", onError);
  return () => failable.off?.("error", onError);
}
