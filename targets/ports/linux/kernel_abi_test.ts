/** The TypeScript port lays the kernel's structs out by hand, so its numbers meet the headers here. */
import assert from "node:assert/strict";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import gpio from "./runtime/typescript/gpio_chip.ts" with { type: "text" };
import i2c from "./runtime/typescript/i2c_file.ts" with { type: "text" };
import spi from "./runtime/typescript/spi_file.ts" with { type: "text" };

function struct(name: string, fields: Record<string, string>): Record<string, string> {
  const offsets = Object.entries(fields).map((
    [key, to],
  ) => [key, `offsetof(struct ${name}, ${to})`]);
  return { ...Object.fromEntries(offsets), size: `sizeof(struct ${name})` };
}

const MEANINGS: Record<string, string | Record<string, string>> = {
  GPIO: {
    chipInfo: "GPIO_GET_CHIPINFO_IOCTL",
    claim: "GPIO_V2_GET_LINE_IOCTL",
    configure: "GPIO_V2_LINE_SET_CONFIG_IOCTL",
    get: "GPIO_V2_LINE_GET_VALUES_IOCTL",
    set: "GPIO_V2_LINE_SET_VALUES_IOCTL",
  },
  INFO: struct("gpiochip_info", { label: "label", lineCount: "lines" }),
  CLAIM: struct("gpio_v2_line_request", {
    consumer: "consumer",
    config: "config",
    count: "num_lines",
    file: "fd",
  }),
  CONFIG: struct("gpio_v2_line_config", {
    attributes: "num_attrs",
    id: "attrs[0].attr.id",
    levels: "attrs[0].attr.values",
    mask: "attrs[0].mask",
  }),
  VALUES: struct("gpio_v2_line_values", { mask: "mask" }),
  FLAG: { input: "GPIO_V2_LINE_FLAG_INPUT", output: "GPIO_V2_LINE_FLAG_OUTPUT" },
  OUTPUT_VALUES: "GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES",
  I2C_SLAVE: "I2C_SLAVE",
  I2C_SMBUS: "I2C_SMBUS",
  SMBUS_CALL_SIZE: "(sizeof(struct i2c_smbus_ioctl_data) + 7) / 8 * 8",
  SPI: {
    message: "SPI_IOC_MESSAGE(0)",
    mode: "SPI_IOC_WR_MODE",
    bitsPerWord: "SPI_IOC_WR_BITS_PER_WORD",
    maxSpeed: "SPI_IOC_WR_MAX_SPEED_HZ",
  },
  TRANSFER: struct("spi_ioc_transfer", {
    length: "len",
    bits: "bits_per_word",
    changesSelect: "cs_change",
  }),
};

function assertions(): string[] {
  const constants = [gpio, i2c, spi].join().matchAll(/^const ([A-Z\d_]+) = (\d\w*|\{[^}]*\});/gm);
  return [...constants].flatMap(([, name, value]) => {
    const meaning = MEANINGS[name];
    if (typeof meaning === "string") return [`${meaning} == ${value}`];
    return [...value.matchAll(/(\w+): (\w+)/g)].map(([, key, is]) => `${meaning[key]} == ${is}`);
  }).map((claim) => `_Static_assert(${claim}, "");`);
}

/** x86 and Arm share the generic ioctl numbers and integer types, so one set of headers serves. */
for (const [machine, compiler] of [["this host", "cc"], ["32-bit Arm", "arm-none-eabi-gcc"]]) {
  const ignore = Deno.build.os !== "linux" || !hasTool(compiler) || !hasTool("cc");
  Deno.test(`the TypeScript port's requests fit the kernel's on ${machine}`, { ignore }, () => {
    const headers = ["stddef", "linux/gpio", "linux/i2c-dev", "linux/spi/spidev"];
    const claims = assertions();
    assert.ok(claims.length > Object.keys(MEANINGS).length);
    const content = [...headers.map((name) => `#include <${name}.h>`), ...claims, ""].join("\n");
    using folder = temporaryFolder([{ path: "abi.c", content }]);
    const own = `/usr/include/${runTool("cc", ["-print-multiarch"]).trim()}`;
    const paths = ["-idirafter", "/usr/include", "-idirafter", own];
    assert.equal(runTool(compiler, [...paths, "-fsyntax-only", "abi.c"], folder.path), "");
  });
}
