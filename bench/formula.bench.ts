// One after the other, so that neither disturbs the other's timing.
await import('./formula/prices.ts');
await import('./formula/rows.ts');

export {};
