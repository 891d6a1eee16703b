import { Barcode, Film, Frame, Image, type LucideIcon, QrCode, Tag, Type } from 'lucide-preact';
import type { VNode } from 'preact';
import type { SlotType } from '../../../shared/design/design.ts';
import type { ElementType } from '../../../shared/design/vocabulary-element.ts';

type Kind = ElementType | SlotType;

const ICONS: Partial<Record<Kind, LucideIcon>> = {
  canvas: Frame,
  text: Type,
  image: Image,
  video: Film,
  product: Tag,
  barcode_qr: QrCode,
};

export function iconOf(type: Kind): LucideIcon {
  return ICONS[type] ?? Barcode;
}

export function TypeIcon({ type }: { readonly type: Kind }): VNode {
  const Icon = iconOf(type);
  return <Icon aria-hidden="true" />;
}
