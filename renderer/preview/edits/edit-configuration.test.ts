import { expect, it } from 'vitest';
import { setOrientation, setResolution } from './edit-configuration.ts';
import { sourceOf } from './testing/source.ts';

it('makes the tags that a resolution and an orientation need', () => {
  const text = setOrientation(setResolution('<Design/>', { width: 1920, height: 1080 }), '90');
  expect(sourceOf(text).design).toMatchObject({
    orientation: 90,
    canvas: { width: 1080, height: 1920 },
  });
});
