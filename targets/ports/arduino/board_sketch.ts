/** What a sketch does differently on a board that has the display built in. */
import type { Board, BoardPin } from "../../../compiler/plan/board.ts";

const BUS_OBJECTS = { spi: "SPI", i2c: "Wire" };

/** The core whose functions the sketch calls. */
export const CORE_NAMES: Record<Board["platform"], string> = {
  esp32: "Espressif's ESP32 core",
  rp2: "the Arduino-Pico core",
  samd: "the board's own core",
};

/** A pin as the sketch names it. */
export function sketchPin({ arduino }: Board, pin: BoardPin): string {
  return arduino?.pins[pin] ?? String(pin);
}

/** The object of the display's bus, such as `SPI1`, if it has one. */
export function busObject({ arduino, block, platform, unit }: Board): string | undefined {
  if (block === undefined) return undefined;
  return arduino?.bus ?? BUS_OBJECTS[block] + (platform === "rp2" && unit > 0 ? unit : "");
}

/** The statements that come before `display.begin()`. */
export function boardSetup(board: Board): string[] {
  const outputs = board.outputs.flatMap(({ pin, level, purpose }) => [
    `pinMode(${sketchPin(board, pin)}, OUTPUT);`,
    `digitalWrite(${sketchPin(board, pin)}, ${level ? "HIGH" : "LOW"}); // ${purpose}`,
  ]);
  // Under an RTOS, delay may return a millisecond early.
  const wait = board.waitMs > 0 ? [`delay(${board.waitMs + 1});`] : [];
  return [...outputs, ...wait, ...busSetup(board)];
}

function busSetup(board: Board): string[] {
  const { block, platform, pins: { SCL, SDA, SDO = -1 } } = board;
  const bus = busObject(board);
  if (bus === undefined || platform === "samd") return [];
  if (platform === "esp32") {
    return block === "spi"
      ? [`${bus}.begin(/* SCK */ ${SCL}, /* MISO */ ${SDO}, /* MOSI */ ${SDA});`]
      : [`${bus}.begin(/* SDA */ ${SDA}, /* SCL */ ${SCL});`];
  }
  return block === "spi"
    ? [`${bus}.setSCK(${SCL});`, `${bus}.setTX(${SDA});`]
    : [`${bus}.setSDA(${SDA});`, `${bus}.setSCL(${SCL});`];
}
