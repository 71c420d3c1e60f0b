// Runs a job from standard input on an emulated RP2040, and prints what happens on its pins.
//
// A line is a kind, the time in nanoseconds and a value:
//   command, data   bytes that have left SPI0 with the panel selected, in hex
//   reset, frame    the new level of GP21 or GP22
//   fault           something that real hardware would not forgive
//   cycles          an address, and the cycles spent there in the profiled frames
//   stack, ram      at the end: the most stack ever used, and all of RAM in hex
import { readFileSync } from 'node:fs';
import { GPIOPinState, RP2040 } from 'rp2040js';

const [SELECT, DATA_COMMAND, RESET, FRAME] = [17, 20, 21, 22];
const FLASH = 0x10000000;
const VECTORS = FLASH + 0x100;
const CYCLE_NS = 8;
/** Pixels are reported in runs of this many bytes, which keeps their times within 15 us. */
const LONGEST_RUN = 16;

const job = JSON.parse(readFileSync(0, 'utf8'));
const mcu = new RP2040();
const { clock, core, gpio } = mcu;
const lines = [];
let run = { kind: 'data', end: 0, bytes: [] };

function endRun() {
  if (run.bytes.length > 0) {
    lines.push(`${run.kind} ${Math.round(run.end)} ${Buffer.from(run.bytes).toString('hex')}`);
    run.bytes = [];
  }
}

function report(kind, value) {
  endRun();
  lines.push(`${kind} ${Math.round(clock.nanos)} ${value}`);
}

let isOver = false;
function fault(message) {
  report('fault', `${message}, at ${core.PC.toString(16)}`);
  isOver = true;
}

const ignore = () => {};
mcu.logger = {
  debug: ignore,
  warn: ignore,
  error: (_, message) => fault(message),
  // rp2040js only logs this instruction, and an executor would then sleep through its wake-ups.
  info: (_, message) => (core.eventRegistered ||= message === 'SEV'),
};
mcu.onBreak = () => fault('the firmware panicked');

const isHigh = (pin) => gpio[pin].value !== GPIOPinState.Low;
const spi = mcu.spi[0];
let shifting = null;
const shifted = clock.createAlarm(() => {
  if (!isHigh(SELECT)) {
    const kind = isHigh(DATA_COMMAND) ? 'data' : 'command';
    const isAfterPause = clock.nanos - run.end > 16e9 / spi.clockFrequency;
    if (kind !== run.kind || run.bytes.length === LONGEST_RUN || isAfterPause) endRun();
    run = { kind, end: clock.nanos, bytes: run.bytes };
    run.bytes.push(shifting);
  }
  shifting = null;
  spi.completeTransmit(0);
});
spi.onTransmit = (byte) => {
  // The chip samples on the rising edge, so polarity and phase must agree.
  const mode = (spi.control0 >> 6) & 3;
  if (mode === 1 || mode === 2) fault('SPI is not in mode 0 or 3');
  if (spi.clockFrequency > job.fastest_hz) fault(`SPI runs at ${spi.clockFrequency} Hz`);
  shifting = byte;
  shifted.schedule(8e9 / spi.clockFrequency);
};
for (const pin of [SELECT, DATA_COMMAND]) {
  gpio[pin].addListener(() => shifting === null || fault(`GP${pin} moved in the middle of a byte`));
}
gpio[RESET].addListener(() => report('reset', Number(isHigh(RESET))));

let framesEnded = 0;
let isInFrame = false;
let isProfiled = false;
gpio[FRAME].addListener((state) => {
  if (isInFrame === (state === GPIOPinState.High)) return;
  isInFrame = !isInFrame;
  if (!isInFrame && shifting !== null) fault('a frame ended before its last byte');
  report('frame', Number(isInFrame));
  isProfiled = isInFrame && framesEnded >= job.profile[0] && framesEnded < job.profile[1];
  if (!isInFrame) framesEnded += 1;
  isOver ||= framesEnded >= job.frames || (!isInFrame && clock.nanos >= job.nanos);
});

for (const pin of job.pulled_up) gpio[pin].setInputValue(true);
for (const [nanos, pin, level] of job.edges) {
  clock.createAlarm(() => gpio[pin].setInputValue(level)).schedule(nanos);
}
// A frame that is under way gets another five seconds to end in.
clock.createAlarm(() => (isOver ||= !isInFrame)).schedule(job.nanos);
clock.createAlarm(() => fault('the last frame never ended')).schedule(job.nanos + 5e9);

// There is no boot ROM, so the core starts where the second-stage loader would send it.
mcu.flash.set(Buffer.from(job.flash, 'hex'));
core.VTOR = VECTORS;
core.SP = mcu.readUint32(VECTORS);
core.PC = mcu.readUint32(VECTORS + 4) & ~1;

const stackTop = core.SP;
let lowestStack = stackTop;
const cyclesAt = new Map();
while (!isOver) {
  if (core.waiting) {
    clock.tick(clock.nanosToNextAlarm);
    continue;
  }
  const address = core.PC;
  const cycles = core.executeInstruction();
  if (isProfiled) cyclesAt.set(address, (cyclesAt.get(address) ?? 0) + cycles);
  if (core.SP < lowestStack) lowestStack = core.SP;
  clock.tick(cycles * CYCLE_NS);
}

for (const [address, cycles] of cyclesAt) report('cycles', `${address} ${cycles}`);
report('stack', stackTop - lowestStack);
report('ram', Buffer.from(mcu.sram).toString('hex'));
process.stdout.write(`${lines.join('\n')}\n`);
