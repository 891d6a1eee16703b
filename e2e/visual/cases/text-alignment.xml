<!-- Every pair of alignments, each on two lines.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="6,6" dimensions="152,82" fontsize="22px" fonthalign="left" fontvalign="top" background="#CFE3F5">top and&#10;left</Element>
    <Element id="text2" type="text" valuetype="static" anchor="164,6" dimensions="152,82" fontsize="22px" fonthalign="center" fontvalign="top" background="#CFE3F5">top and&#10;center</Element>
    <Element id="text3" type="text" valuetype="static" anchor="322,6" dimensions="152,82" fontsize="22px" fonthalign="right" fontvalign="top" background="#CFE3F5">top and&#10;right</Element>
    <Element id="text4" type="text" valuetype="static" anchor="6,94" dimensions="152,82" fontsize="22px" fonthalign="left" fontvalign="center" background="#CFE3F5">center and&#10;left</Element>
    <Element id="text5" type="text" valuetype="static" anchor="164,94" dimensions="152,82" fontsize="22px" fonthalign="center" fontvalign="center" background="#CFE3F5">center and&#10;center</Element>
    <Element id="text6" type="text" valuetype="static" anchor="322,94" dimensions="152,82" fontsize="22px" fonthalign="right" fontvalign="center" background="#CFE3F5">center and&#10;right</Element>
    <Element id="text7" type="text" valuetype="static" anchor="6,182" dimensions="152,82" fontsize="22px" fonthalign="left" fontvalign="bottom" background="#CFE3F5">bottom and&#10;left</Element>
    <Element id="text8" type="text" valuetype="static" anchor="164,182" dimensions="152,82" fontsize="22px" fonthalign="center" fontvalign="bottom" background="#CFE3F5">bottom and&#10;center</Element>
    <Element id="text9" type="text" valuetype="static" anchor="322,182" dimensions="152,82" fontsize="22px" fonthalign="right" fontvalign="bottom" background="#CFE3F5">bottom and&#10;right</Element>
  </Elements>
</Design>
