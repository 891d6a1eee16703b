<!-- Every symbology on a dark ground, which shows the quiet zones.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="canvas1" type="canvas" anchor="0,0" dimensions="480,270" background="#305030" />
    <Element id="ean132" type="barcode_ean13" valuetype="static" anchor="6,6" dimensions="240,96">4006381333931</Element>
    <Element id="upca3" type="barcode_upca" valuetype="static" anchor="250,6" dimensions="228,96">036000291452</Element>
    <Element id="ean84" type="barcode_ean8" valuetype="static" anchor="6,108" dimensions="170,90" cornerradius="8">96385074</Element>
    <Element id="code1285" type="barcode_code128" valuetype="static" anchor="6,204" dimensions="300,60">SKU-01001</Element>
    <Element id="qr6" type="barcode_qr" valuetype="static" anchor="310,108" dimensions="164,156">https://example.com/p/1</Element>
    <Element id="ean137" type="barcode_ean13" valuetype="static" anchor="182,108" dimensions="122,24">4006381333931</Element>
  </Elements>
</Design>
