// Preloaded into a player, whose wall clock then runs ahead by the milliseconds in a file.
import { readFileSync } from 'node:fs';

const trueNow = Date.now;
Date.now = () => trueNow() + Number(readFileSync(process.env.CLOCK_SHIFT_FILE, 'utf8'));
