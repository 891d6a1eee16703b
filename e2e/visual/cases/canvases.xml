<!-- Depth, nesting, inherited opacity, round corners, hidden parts and unclipped children.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="canvas1" type="canvas" anchor="60,50" dimensions="120,90" background="#2060C0" z-index="2" cornerradius="20" />
    <Element id="canvas2" type="canvas" anchor="10,10" dimensions="120,90" background="#C02020" z-index="1" />
    <Element id="canvas3" type="canvas" anchor="110,90" dimensions="120,90" background="#8020A040" z-index="2" cornerradius="200" />
    <Element id="group" type="canvas" anchor="55%,5%" dimensions="35%,60%" background="#202020" opacity="50">
      <Element id="canvas4" type="canvas" anchor="50%,50%" dimensions="70%,70%" background="#E08000" />
      <Element id="text5" type="text" valuetype="static" anchor="10,10" dimensions="140,40" fontsize="32px" fontcolor="#FFFFFF">Child</Element>
    </Element>
    <Element id="canvas6" type="canvas" anchor="0,0" dimensions="480,270" background="#000000" hidden="true" />
    <Element id="canvas7" type="canvas" anchor="0,0" dimensions="480,270" background="#000000" visible="false" />
    <Element id="text8" type="text" valuetype="static" anchor="10,205" dimensions="220,54" fontsize="32px" background="#102060" fontcolor="#FFFFFF" cornerradius="27" fonthalign="center" fontvalign="center">Pill</Element>
  </Elements>
</Design>
