import type { PropertyName } from '../../../shared/design/vocabulary-element.ts';

type Group = 'Box' | 'Text' | 'Look';

/** Each property's section and label, in the order in which they are shown. */
export const PROPERTY_LABELS: Readonly<Record<PropertyName, readonly [Group, string]>> = {
  anchor: ['Box', 'Position'],
  dimensions: ['Box', 'Size'],
  'z-index': ['Box', 'Z-index'],
  font: ['Text', 'Font'],
  fontsize: ['Text', 'Font size'],
  fontcolor: ['Text', 'Colour'],
  fontweight: ['Text', 'Weight'],
  fontstyle: ['Text', 'Style'],
  fonthalign: ['Text', 'Across'],
  fontvalign: ['Text', 'Down'],
  minfontsize: ['Text', 'Shrink to'],
  maxlines: ['Text', 'Most lines'],
  strikethrough: ['Text', 'Struck out'],
  fontoutlinecolor: ['Text', 'Outline'],
  fontoutlinewidth: ['Text', 'Outline width'],
  collapsespaces: ['Text', 'Tidy spaces'],
  fit: ['Look', 'Fit'],
  background: ['Look', 'Background'],
  opacity: ['Look', 'Opacity'],
  cornerradius: ['Look', 'Corners'],
  hidden: ['Look', 'Hidden'],
  visible: ['Look', 'Visible if'],
};
