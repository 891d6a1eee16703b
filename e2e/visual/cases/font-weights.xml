<!-- Light, normal and bold in a family that has all three.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="10,4" dimensions="460,84" fontsize="56px" font="Noto Sans Arabic" fontweight="light" fontvalign="center">خبز طازج كل يوم</Element>
    <Element id="text2" type="text" valuetype="static" anchor="10,92" dimensions="460,84" fontsize="56px" font="Noto Sans Arabic" fontweight="normal" fontvalign="center">خبز طازج كل يوم</Element>
    <Element id="text3" type="text" valuetype="static" anchor="10,180" dimensions="460,84" fontsize="56px" font="Noto Sans Arabic" fontweight="bold" fontvalign="center">خبز طازج كل يوم</Element>
  </Elements>
</Design>
