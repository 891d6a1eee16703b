<!-- Contain, cover and stretch; below, the same with round corners and half transparent.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="canvas1" type="canvas" anchor="16,6" dimensions="130,126" background="#30000000" />
    <Element id="image2" type="image" valuetype="static" anchor="16,6" dimensions="130,126" fit="contain">disc.svg</Element>
    <Element id="canvas3" type="canvas" anchor="174,6" dimensions="130,126" background="#30000000" />
    <Element id="image4" type="image" valuetype="static" anchor="174,6" dimensions="130,126" fit="cover">disc.svg</Element>
    <Element id="canvas5" type="canvas" anchor="332,6" dimensions="130,126" background="#30000000" />
    <Element id="image6" type="image" valuetype="static" anchor="332,6" dimensions="130,126" fit="stretch">disc.svg</Element>
    <Element id="canvas7" type="canvas" anchor="16,138" dimensions="130,126" background="#30000000" />
    <Element id="image8" type="image" valuetype="static" anchor="16,138" dimensions="130,126" fit="contain" cornerradius="24" opacity="60">disc.svg</Element>
    <Element id="canvas9" type="canvas" anchor="174,138" dimensions="130,126" background="#30000000" />
    <Element id="image10" type="image" valuetype="static" anchor="174,138" dimensions="130,126" fit="cover" cornerradius="24" opacity="60">disc.svg</Element>
    <Element id="canvas11" type="canvas" anchor="332,138" dimensions="130,126" background="#30000000" />
    <Element id="image12" type="image" valuetype="static" anchor="332,138" dimensions="130,126" fit="stretch" cornerradius="24" opacity="60">disc.svg</Element>
  </Elements>
</Design>
