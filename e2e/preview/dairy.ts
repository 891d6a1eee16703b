// A small project for the designer's window. Milk is on sale from 1 to 7 March 2090.
import { fixture } from '../fixtures/media.ts';
import { makeFolder } from '../support/project.ts';

export const DESIGN = `<?xml version="1.0" encoding="UTF-8"?>
<Design>
  <Configuration><Resolution><Width>1000</Width><Height>500</Height></Resolution></Configuration>
  <AssignmentSlots>
    <Slot name="PRODUCT_1" displayname="Main product" slotType="product" />
    <Slot name="IMAGE_1" displayname="Logo" slotType="image" />
    <Slot name="VIDEO_1" displayname="Film" slotType="video" />
  </AssignmentSlots>
  <Elements>
    <!-- The name stays put. -->
    <Element id="name" type="text" valuetype="variable" slot="PRODUCT_1"
             anchor='10%, 10%' dimensions="400px,100" fontsize="60px" fontcolor="#FFFFFF">[NAME]</Element>
    <Element id="price" type="text" valuetype="variable" slot="PRODUCT_1"
             anchor="100,300" dimensions="300,100" fontsize="60px" fontcolor="#FFFFFF">[NOW]</Element>
    <Element id="logo" type="image" valuetype="assignment" slot="IMAGE_1" anchor="800,0" dimensions="200,100" />
    <Element id="film" type="video" valuetype="assignment" slot="VIDEO_1" anchor="800,400" dimensions="200,100" />
  </Elements>
  <Sequences looping="true">
    <Sequence type="conditional" assignment="PRODUCT_1" variable="LAYOUT" value="SALE" length="2000" />
    <Sequence length="4000">
      <Key start="0" element="price" />
      <Key start="2000" element="price"><Anchor>300,300</Anchor></Key>
    </Sequence>
  </Sequences>
</Design>
`;

export const SETTINGS = `// The dairy counter.
{
  "design": "design.xml",
  "timeZone": "Europe/Copenhagen",
  "slots": {
    "PRODUCT_1": "001", // this week's
    "IMAGE_1": "media/logo.png",
    "VIDEO_1": "media/film.webm"
  },
  "feed": {
    "source": "products.csv",
    "key": "SKU",
    "headers": [
      { "name": "FROM", "type": "ScheduleStart", "format": "dd/MM/yyyy", "schedule": "SALE" },
      { "name": "TO", "type": "ScheduleEnd", "format": "dd/MM/yyyy", "schedule": "SALE" }
    ],
    "fields": {
      // Chooses the sequence.
      "LAYOUT": "IF(INSCHEDULE('SALE'), 'SALE', 'NORMAL')",
      "NOW": "IF([LAYOUT] = 'SALE', [SALE_PRICE], [PRICE])"
    }
  }
}
`;

export const FEED = `SKU,NAME,PRICE,SALE_PRICE,FROM,TO,CODE
001,Milk,9.95,7.50,01/03/2090,07/03/2090,M
002,Crème fraîche,14.00,,,,C
003,Butter from the farm down the long and winding road,24.50,19.00,20/04/2090,25/04/2090,B
`;

export function makeDairy(files: Record<string, unknown> = {}): string {
  return makeFolder({
    'vision4k.json': SETTINGS,
    'design.xml': DESIGN,
    'products.csv': FEED,
    'media/logo.png': fixture('quarters.png'),
    'media/other.jpg': fixture('quarters.jpg'),
    'media/film.webm': fixture('clock-2s.webm'),
    ...files,
  });
}
