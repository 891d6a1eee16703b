<!-- Contain, cover and stretch; below, the same with round corners and half transparent.
     times: 1500 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="canvas1" type="canvas" anchor="16,6" dimensions="130,126" background="#30000000" />
    <Element id="video2" type="video" valuetype="static" anchor="16,6" dimensions="130,126" fit="contain">clock-4s.mp4</Element>
    <Element id="canvas3" type="canvas" anchor="174,6" dimensions="130,126" background="#30000000" />
    <Element id="video4" type="video" valuetype="static" anchor="174,6" dimensions="130,126" fit="cover">clock-4s.mp4</Element>
    <Element id="canvas5" type="canvas" anchor="332,6" dimensions="130,126" background="#30000000" />
    <Element id="video6" type="video" valuetype="static" anchor="332,6" dimensions="130,126" fit="stretch">clock-4s.mp4</Element>
    <Element id="canvas7" type="canvas" anchor="16,138" dimensions="130,126" background="#30000000" />
    <Element id="video8" type="video" valuetype="static" anchor="16,138" dimensions="130,126" fit="contain" cornerradius="24" opacity="60">clock-4s.mp4</Element>
    <Element id="canvas9" type="canvas" anchor="174,138" dimensions="130,126" background="#30000000" />
    <Element id="video10" type="video" valuetype="static" anchor="174,138" dimensions="130,126" fit="cover" cornerradius="24" opacity="60">clock-4s.mp4</Element>
    <Element id="canvas11" type="canvas" anchor="332,138" dimensions="130,126" background="#30000000" />
    <Element id="video12" type="video" valuetype="static" anchor="332,138" dimensions="130,126" fit="stretch" cornerradius="24" opacity="60">clock-4s.mp4</Element>
  </Elements>
</Design>
